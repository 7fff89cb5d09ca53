## The whole file

inspect-bytes = { $count } { $count ->
    [one] byte
   *[other] bytes
}
inspect-bits = { $bits } { $bits ->
    [one] bit
   *[other] bits
}
inspect-verdict = This { $format } file has { $size } bytes, and each of its { $bits } bits is accounted for. { $of ->
    [bytes] It holds { inspect-bytes }, at { $each } bits each.
    [pixels] It holds { $count } { $count ->
        [one] pixel
       *[other] pixels
    }, at { $each } bits each.
   *[nothing] Nothing was decoded from it.
}
inspect-size = { $width } × { $height } pixels.
inspect-entries = { $count } { $count ->
    [one] entry
   *[other] entries
}, of which { $skipped } skipped.
inspect-blocks = Blocks: { $dynamic } dynamic, { $fixed } fixed, { $stored } stored.
inspect-tokens = { $literals } { $literals ->
    [one] literal
   *[other] literals
} and { $matches } { $matches ->
    [one] match
   *[other] matches
}; { inspect-bytes } decoded.
inspect-filters = Rows by filter: None { $none }, Sub { $sub }, Up { $up }, Average { $average }, Paeth { $paeth }.
inspect-frames = { $frames } { $frames ->
    [one] frame
   *[other] frames
}, { $codes } { $codes ->
    [one] code
   *[other] codes
}, { $clears } { $clears ->
    [one] clear
   *[other] clears
}.
inspect-jpeg-blocks = { $count } { $count ->
    [one] block
   *[other] blocks
} of 8×8 decoded.
inspect-jpeg-loss = The loss happened before any Huffman coding, when each coefficient was divided by its quantiser and rounded. { $subsampled ->
    [yes] Before that, colour was kept only once for every { $across } × { $down } pixels.
   *[no] No component was subsampled.
}
inspect-not-decoded = { $why ->
    [progressive] This JPEG is progressive: each block is spread over several scans, a few coefficients or bits at a time, so no stretch of bits is one block.
    [arithmetic-coded] This JPEG uses arithmetic coding, not Huffman codes.
    [late-height] This JPEG gives its height only after its data.
   *[other] This JPEG is lossless or hierarchical, not baseline.
} Its tables and parts are shown, and its scans are skipped.
inspect-skipped = { $name } is skipped: { $encrypted ->
    [yes] it is encrypted
   *[no] its method is { inspect-method }
}.
inspect-method = { $method ->
    [9] Deflate64
    [12] bzip2
    [14] LZMA
    [93] Zstandard
    [95] XZ
    [98] PPMd
   *[other] number { $method }
}
inspect-part = { $part ->
    [container] Container
    [metadata] Metadata
    [tables] Code tables
    [control] Control
    [literals] Literals
    [matches] Matches
    [phrases] Phrases
    [dc] DC coefficients
    [ac] AC coefficients
    [stored] Stored
    [checksums] Checksums
    [padding] Padding
    [skipped] Skipped
    [trailing] After the end
   *[unread] Unread
}
inspect-section = { $name ->
    [gzip-header] Member { $number }: header
    [gzip-trailer] Member { $number }: checks
    [zlib-header] zlib header
    [zlib-trailer] zlib checksum
    [stored] Block { $number }: stored
    [fixed] Block { $number }: fixed codes
    [dynamic] Block { $number }: dynamic codes
    [entry] Entry { $label }
    [descriptor] Descriptor of { $label }
    [encrypted] Skipped, encrypted: { $label }
    [other-method] Skipped, method { $number }: { $label }
    [gap] Outside the entries
    [directory] Central directory
    [directory-end] End of the directory
    [signature] Signature
    [chunk] Chunk { $label }
    [idat-chunks] Rest of the IDAT { $number ->
        [one] chunk
       *[other] chunks
    }
    [screen] Header and screen
    [extension] Extension
    [frame] Frame { $number }
    [metadata] Metadata
    [quantisation-tables] Quantisation table
    [jpeg-frame] Size and components
    [huffman-tables] Huffman table
    [restart-interval] Restart interval
    [scan] Scan { $number }
    [end] End
    [after] After the end
    [fault] Unread, from the fault on
   *[segment] Other segment
}

## Fields, and the other things that bits are read as

inspect-field = { $name }: { $value }. { $about }
inspect-plain = { $value }
inspect-sum = { $least } + { $extra } = { $total }
inspect-yes = { $yes ->
    [yes] yes
   *[no] no
}
inspect-type = { $type ->
    [stored] 0, stored
    [fixed] 1, fixed
   *[dynamic] 2, dynamic
}
inspect-order = { $order ->
    [little] This number is stored with its lowest byte first.
    [big] This number is stored with its highest byte first.
    [low-first] Each byte is read from right to left. A number comes lowest bit first, so read it backwards.
    [low-first-word] Each byte is read from right to left. A code word comes root first; a number comes lowest bit first, so read it backwards.
    [high-first] Each byte is read from left to right. A number that starts with 0 is negative: invert its bits to get its size.
   *[bytes] This field is made of whole bytes.
}
inspect-name = { $name ->
    [gzip-signature] Signature
    [zip-signature] Signature
    [png-signature] Signature
    [gif-signature] Signature
    [method] Method
    [png-method] Method
    [gzip-flags] Flags
    [zip-flags] Flags
    [screen-flags] Flags
    [frame-flags] Flags
    [unix-time] Date
    [dos-time] Time and date
    [effort] Effort
    [system] System
    [extra-length] Length of the extra data
    [extra] Extra data
    [name-length] Length of the name
    [name] Name
    [comment-length] Length of the comment
    [comment] Comment
    [header-check] Header check
    [crc] CRC-32
    [adler] Adler-32
    [original-size] Original size
    [packed-size] Compressed size
    [zeros] Zeros
    [trailing] Leftover data
    [version-needed] Version needed
    [made-by] Made by
    [disk] Disk
    [disk-count] Disks
    [attributes] Attributes
    [entry-offset] Offset of the entry
    [end-offset] Offset of the zip64 record
    [entries-here] Entries on this disk
    [entries] Entries
    [directory-size] Size of the directory
    [directory-offset] Offset of the directory
    [stored-entry] Stored data
    [encrypted] Encrypted data
    [other-method] Data of another method
    [gap] Other data
    [chunk-length] Length of the chunk
    [chunk-type] Type of the chunk
    [chunk-data] Data of the chunk
    [animation] Later frame
    [width] Width
    [height] Height
    [depth] Bits per sample
    [colour-type] Colour type
    [filter-method] Filter method
    [interlace] Interlacing
    [palette] Palette
    [background] Background colour
    [aspect] Shape of the pixels
    [extension] Extension
    [graphic-control] Frame settings
    [sub-block-length] Length of a sub-block
    [terminator] End of the sub-blocks
    [frame-start] Start of a frame
    [left] Left
    [top] Top
    [colour-bits] Bits per colour index
    [gif-trailer] End of the file
    [lzw-code] LZW code
    [clear] Clear
    [end] End
    [marker] Marker
    [fill] Fill
    [stuffing] Stuffed byte
    [segment-length] Length of the segment
    [segment-data] Data of the segment
    [components] Components
    [component] Component
    [scan-component] Component
    [spectrum] Coefficients sent
    [restart-interval] Restart interval
    [huffman-table] Huffman table
    [quantisation-table] Quantisation table
    [undecoded-scan] Coded data
    [size] Size
    [run-size] Run/size
    [difference] Difference
    [coefficient] Coefficient
    [zlib-header] zlib header
    [window] Window
    [level] Level
    [last-block] Last block
    [block-type] Block type
    [table-sizes] Table sizes
    [hlit] Literals and lengths
    [hdist] Distances
    [hclen] Code lengths
    [word-length] Length of the word
    [word] Code word
    [literal] Literal
    [length] Length
    [distance] Distance
    [extra-bits] Extra bits
    [complement] Complement
    [stored-byte] Byte
    [padding] Padding
   *[nothing] unused
}
inspect-about = { $name ->
    [gzip-signature] Every gzip member starts with these two bytes.
    [zip-signature] Each record of a zip starts with “PK”, and two bytes that give its kind.
    [png-signature] It spells “PNG”, among bytes that a careless transfer would change.
    [gif-signature] It names the format and the year of its version.
    [method] 8 is DEFLATE: LZ77, then Huffman codes. In a zip, 0 is no compression.
    [png-method] 0, the only one, is DEFLATE: LZ77, then Huffman codes.
    [gzip-flags] Their bits say which optional fields follow: 02 a check, 04 extra data, 08 a name, 10 a comment.
    [zip-flags] In the first byte, 01 means encrypted, and 08 that the sizes come after the data.
    [screen-flags] The highest bit says whether a palette follows, and the lowest three give its size.
    [frame-flags] 80 means that the frame has its own palette, and 40 that its rows are interlaced.
    [unix-time] It counts seconds from 1970; 0 means no date.
    [dos-time] They are packed as MS-DOS did it, to the nearest two seconds.
    [effort] 2 says that the encoder tried its hardest, and 4 its fastest. A decoder does not care.
    [system] 3 is Unix, 0 is MS-DOS or Windows, and 255 is unknown.
    [crc] A decoder computes the same sum from the data, and so notices damage.
    [original-size] It is in bytes, and checked against what was decoded.
    [zeros] They only pad the file.
    [trailing] The format’s own data has ended, so a decoder ignores this.
    [stored-entry] This entry is not compressed at all.
    [encrypted] It cannot be read without its password, and is skipped.
    [other-method] It is not DEFLATE, and is skipped.
    [gap] It belongs to no entry. It may be a program that extracts them, or a signature.
    [chunk-length] A PNG is a row of chunks, each with a length, a type, data and a CRC.
    [chunk-type] IHDR describes the picture, IDAT holds its pixels, and IEND ends the file.
    [chunk-data] The pixels can be decoded without it.
    [animation] Only the first picture of an animated PNG is decoded here.
    [colour-type] 0 is grey, 2 is red, green and blue, and 3 is a palette; 4 and 6 add opacity.
    [filter-method] Each row will choose one of five ways to predict its bytes.
    [interlace] With 1, the picture comes in seven passes, from coarse to fine.
    [palette] Each colour takes three bytes, and a pixel is then only a colour’s index.
    [graphic-control] They give its delay and its transparent colour.
    [sub-block-length] A GIF cuts its data into pieces of up to 255 bytes.
    [colour-bits] The dictionary starts with every such index, and codes start one bit wider.
    [marker] Each segment of a JPEG starts with FF, and a byte that gives its kind.
    [component] Its id; how many of its blocks go across and down in a unit; its quantisation table.
    [scan-component] Its id, then the numbers of its DC and AC Huffman tables.
    [spectrum] 00 3F 00 means all 64, in full. A progressive scan sends only some.
    [restart-interval] After so many units comes a marker, from which a decoder can start afresh.
    [undecoded-scan] Only the scans of a sequential JPEG with Huffman codes are decoded here.
   *[other] { "" }
}

## DEFLATE

inspect-zlib-header = The zlib header announces DEFLATE, with a window of { $window } bytes. Its level, { $level } of 3, only tells how hard the encoder tried.
inspect-block-start = { $last ->
    [yes] The last block starts.
   *[no] A block starts, and others will follow.
} { $type ->
    [stored] It is stored: its bytes are not compressed.
    [fixed] It uses the fixed codes, which every decoder knows, so no tree is sent.
   *[dynamic] It is dynamic: it first describes two Huffman codes made for its own data.
}
inspect-stored-length = The block holds { inspect-bytes }. The same number follows with every bit inverted, as a check.
inspect-stored-byte = { $symbol } is stored as it is, in 8 bits.
inspect-sizes = A canonical code needs only its lengths: { $literals } will come for literals and match lengths, and { $distances } for distances. They are written in a small third code, whose { $lengths } lengths come first.
inspect-code-length = In the code-length code, { $symbol } ({ $meaning }) { $length ->
    [0] is not used
   *[other] has a word of { $length } { $length ->
        [one] bit
       *[other] bits
    }
}.
inspect-code-length-tree = These lengths alone give the tree: words are handed out from left to right, shortest first, and in the order of the symbols among equals.
inspect-one-length = The path leads to { $symbol }, so { $first } { $length ->
    [0] is not used in this block
   *[other] will have a word of { $length } { $length ->
        [one] bit
       *[other] bits
    }
}.
inspect-run-of-lengths = The path leads to { $symbol }, and extra bits make it { $count } times: the symbols from { $first } to { $last } { $length ->
    [0] are not used in this block
   *[other] repeat the length { $length }
}.
inspect-literal-tree = The same rule builds the main tree, of { $count } { $count ->
    [one] leaf
   *[other] leaves
}: literal bytes, match lengths (L), and the end of the block (EOB).
inspect-distance-tree = { $count ->
    [0] The distance tree is empty, as this block has no match.
   *[other] The last lengths build the distance tree, of { $count } { $count ->
        [one] leaf
       *[other] leaves
    }. It is used only just after a match’s length.
}
inspect-literal = A path of { inspect-bits } leads to the literal { $symbol }, which is written out.
inspect-match = A match: go back { $distance } and copy { $length } bytes, { $text }. It takes { inspect-bits }, or { $each } a byte. { $overlaps ->
    [yes] It overlaps its own output, and so repeats it.
   *[no] { "" }
}
inspect-end-of-block = The path leads to the end of the block. Its codes are now forgotten, but its output can still be copied.
inspect-padding = Padding takes { inspect-bits }, so that what follows starts on a whole byte.
inspect-adler = The Adler-32 checksum, { $value }, agrees with the one computed from the output.
inspect-leftover = The coded data has ended, and { inspect-bits } are left over. A decoder ignores them.
inspect-waste = This block’s words take { $spent } bits, and those of the best Huffman codes { $best }: { $wasted } wasted. The entropy is { $entropy }. { $type ->
    [fixed] In return, it sends no table.
   *[dynamic] Its tables add { $tables }.
}
inspect-row = { $starts ->
    [yes] Row { $row } starts here, with a byte that names its filter,
   *[no] Row { $row } has the filter
} { $filter ->
    [0] None: its bytes are the pixels themselves.
    [1] Sub: each byte is a difference from the pixel on the left.
    [2] Up: each byte is a difference from the pixel above.
    [3] Average: each byte is a difference from the mean of the pixels left and above.
   *[4] Paeth: each byte is a difference from the likeliest of three neighbours.
}
inspect-code-lengths = Code-length code
inspect-literals = Literals and lengths
inspect-distances = Distances
inspect-meaning = Meaning
inspect-means-code-length = { $symbol ->
    [0] no word
    [16] the last length, 3 to 6 times
    [17] 3 to 10 zeros
    [18] 11 to 138 zeros
   *[other] a length of { $symbol }
}
inspect-means-byte = byte { $value }
inspect-means-end = end of the block
inspect-means-nothing = never used
inspect-means-length = length { inspect-range }
inspect-means-distance = distance { inspect-range }
inspect-range = { $extra ->
    [0] { $least }
   *[other] { $least } to { $most }
}

## GIF

inspect-clear = Code { $code } clears the dictionary. It is left with the { $count } single colours, and codes are as narrow as they can be.
inspect-end-code = Code { $code } ends the frame.
inspect-pixels = Code { $code } gives { $count ->
    [one] one pixel, of colour { $colours }
   *[other] { $count } pixels, { $colours }
}. { $news ->
    [first] Nothing is learnt yet, as no code comes before it.
    [full] The dictionary is full, and learns nothing until a clear.
    [itself] That entry is the one being made: the last phrase, plus its own first pixel.
   *[added] The last phrase, plus the first of these pixels, becomes entry { $entry }.
} { $widens ->
    [yes] Codes now take { $width } bits.
   *[no] { "" }
}
inspect-dictionary = Dictionary, newest first
inspect-colours = Colours
inspect-this-step = This step
inspect-entry = { $used ->
    [no] added
   *[yes] { inspect-entry-used }
}
inspect-entry-used = { $new ->
    [yes] added and read
   *[no] read
}

## JPEG

inspect-huffman-table = { $class ->
    [0] DC
   *[1] AC
} table { $number } gives how many words have 1, 2, 3… bits, { $counts }, and then its { $count } { $count ->
    [one] symbol
   *[other] symbols
} in order. That is enough to build the canonical tree.
inspect-quantisation-table = This is where the loss happens: each coefficient of a block is divided by its cell of table { $number }, from { $least } to { $most }, and rounded. Fine detail, at the bottom right, is usually divided most.
inspect-quantisers = Quantisation table { $number }
inspect-block-title = { $component } block ({ $column }, { $row }): { inspect-bits }
inspect-dc = A block of { $component } starts with its DC, or mean level. The path gives the size { $size }, and so the difference { $difference }. The last DC was { $before }, so this one is { $value }.
inspect-ac = The path gives (run { $run }, size { $size }): skip { $run } { $run ->
    [one] zero
   *[other] zeros
}, then read { $size } { $size ->
    [one] bit
   *[other] bits
} as the coefficient { $value }. Times its quantiser { $quantiser }, it stands for about { $product }.
inspect-zeros = The path leads to ZRL: the next sixteen coefficients are 0.
inspect-rest-is-zero = The path leads to the end of the block: in { inspect-bits }, it says that { $count ->
    [one] the last coefficient is
   *[other] the last { $count } coefficients are
} 0.
inspect-restart = Restart marker { $number }: each DC is predicted from 0 again, so that damage before it does not spread.
inspect-loss = Huffman coding loses nothing. The loss came before, in dividing and rounding, which left { $zeros } of this block’s 64 coefficients at 0.
inspect-dc-code = DC: sizes
inspect-ac-code = AC: runs of zeros, and sizes
inspect-means-dc = a difference of { $size } { $size ->
    [one] bit
   *[other] bits
}
inspect-means-ac = { $run } { $run ->
    [one] zero
   *[other] zeros
}, then { $size } { $size ->
    [one] bit
   *[other] bits
}
inspect-means-zeros = 16 zeros

## Damage

inspect-fault = { $kind ->
    [preset-dictionary] Reading stops
   *[other] The file is damaged
} at bit { $bit } (byte { $byte }): { $cause }.
inspect-cause = { $kind ->
    [cut-short] it is cut short
    [data-ends] the coded data ends before it is complete
    [checksum] the checksum says { $stated }, but the data gives { $computed }
    [size] the size is given as { $stated } bytes, but is { $found }
    [zlib-header] this is not a zlib header
    [preset-dictionary] the data needs a preset dictionary, which the file does not hold
    [block-type] there is no block of type 3
    [stored-length] a stored block’s length disagrees with its complement
    [too-many-symbols] the header announces more symbols than DEFLATE has
    [overfull-code] the lengths just given ask for more words than a prefix code can have
    [incomplete-code] the lengths just given leave part of the tree empty
    [no-end-code] the block’s code has no word for the end of the block
    [nothing-to-repeat] the first length repeats an earlier one
    [too-many-lengths] a run gives more lengths than were announced
    [no-such-word] these bits lead to no leaf of the tree
    [no-such-symbol] symbol { $symbol } means nothing here
    [distance] a match goes back { $distance }, but the output has only { $written } { $written ->
        [one] byte
       *[other] bytes
    }
    [no-record] nothing that the format knows starts here
    [no-entry] the directory lists an entry where there is none
    [chunk-order] a chunk is missing, misplaced or of the wrong length
    [filter] row { $row } has the filter { $filter }, and the last is 4
    [too-many-pixels] the data goes on after the last pixel
    [too-few-pixels] the data ends before the last pixel
    [unknown-code] code { $code } is not in the dictionary, whose next entry is { $next }
    [no-marker] a segment’s marker should be here
    [segment-order] this segment is out of place
    [table-number] no table has this kind or number
    [no-table] the scan uses a table that has not been given
    [block-too-long] a block has more than 64 coefficients
    [restart] the next restart marker should be here
    [scan-too-long] the data goes on after the last block
   *[value] the field “{ $field }” cannot have this value
}

## The command

inspect-column-part = Part
inspect-column-bits = Bits
inspect-column-share = Share
inspect-column-step = Step
inspect-column-section = Section
inspect-column-wasted = Wasted
inspect-total = Total
inspect-no-input = name a FILE to inspect, or try --example png
inspect-no-such-byte = there is no byte at offset { $offset }: the last is at { $last }
