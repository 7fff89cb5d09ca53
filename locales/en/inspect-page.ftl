## What is inspected

inspect-tab-gzip = Text
inspect-tab-png = PNG
inspect-tab-gif = GIF
inspect-tab-jpeg = JPEG
inspect-tab-file = File
inspect-text-hint = Type a text: it is gzipped as you type
inspect-example-png = A drawing as a PNG. Each row is turned into differences, and all of them then go through DEFLATE, as in gzip.
inspect-example-gif = The drawing as a GIF. Each pixel is an index in a palette, and the indices go through LZW.
inspect-example-jpeg = The drawing as a JPEG. Each 8×8 block becomes 64 rounded frequencies, sent with run lengths and Huffman codes.
inspect-open = Open or drop your own file
inspect-open-hint = gzip, zlib, zip, PNG, GIF or JPEG
inspect-download = Download this file
inspect-reading = Reading { $name }…
inspect-retry = Read it again
inspect-one-file = One file is inspected at a time: this is { $name }.
inspect-lost = Your files are never stored, so { $name } must be opened again.
error-inspect-no-link = Your file stays in your browser, so no link leads to it. Share the file itself.
error-inspect-text-and-example = The link gives both a text and an example. The text is shown.
error-inspect-no-such-step = There is no step { $step }: the last one is { $last }.

## The map

inspect-map = Map of the file
inspect-map-title = { $format ->
    [gzip] A gzip file
    [zlib] A zlib stream
    [zip] A zip archive
    [png] A PNG
    [gif] A GIF
   *[jpeg] A JPEG
}
inspect-sections = From start to end
inspect-show-fault = Show the fault
inspect-part-about = { $part ->
    [container] The format’s own fields: signatures, sizes, palettes.
    [metadata] Names, dates and comments, which decoding does not need.
    [tables] The price of telling the decoder which Huffman codes are used.
    [control] Signals for the decoder: start, stop, or begin afresh.
    [literals] Bytes or pixels that are sent one at a time.
    [matches] Copies of earlier output, each a length and a distance.
    [phrases] Codes for several pixels, from the dictionary.
    [dc] The mean level of each block.
    [ac] The detail within each block, from coarse to fine.
    [stored] Data that is kept as it is.
    [checksums] What lets a decoder notice damage.
    [padding] Bits that only fill a byte or a gap.
    [skipped] Encrypted, or coded in a way that is not read here.
    [trailing] What follows the end of the data.
   *[unread] What the fault leaves out of reach.
}
inspect-byte-at = byte { $offset }

## The stage

inspect-panes = What is shown of the step
inspect-pane-trees = Trees
inspect-pane-tables = Tables
inspect-pane-bytes = Bytes
inspect-output = Output
inspect-per-character = Bits per character
inspect-per-byte = Bits per byte
inspect-per-pixel = Bits per pixel
inspect-per-block = Bits per 8×8 block
inspect-mark-match = match
inspect-mark-source = source
inspect-character = { $bits } { $bits ->
    [one] bit
   *[other] bits
}{ $copied ->
    [yes] , in a match. Click to see it, and again to go to its source.
   *[no] { "" }
}
inspect-to-source = Go to the source
inspect-back-to-match = Back to the copy
inspect-sent-lengths = Lengths sent so far
inspect-sent-lengths-about = Under each symbol is the length of its word; 0 means none.
inspect-costs = Cost
inspect-picture = Picture
inspect-layer = Layer
inspect-component = Component
inspect-all = All
inspect-picture-label = The picture. A click, or Shift with an arrow, goes to the step that gives a pixel.
inspect-not-drawn = The browser cannot draw this picture.
inspect-filter-lanes = Each row’s filter: None, Sub, Up, Average or Paeth
inspect-divided-by = Each was divided by:
inspect-growth = Dictionary size
inspect-growth-now = { $count } entries; a drop is a clear
inspect-growth-steps = steps { $first } to { $last }; a drop is a clear
inspect-level = { $size }: { $bits } { $bits ->
    [one] bit
   *[other] bits
}
inspect-step-bits = The bits of this step
inspect-no-bits = This step reads no bit: the tree follows from the lengths alone.
inspect-around-fault = These are the bytes at the fault. Go back a step for the last thing that could be read.
inspect-how-to = { $format ->
    [png] Click a pixel to see the bits that wrote it. Where a row’s filter predicts well, its bytes repeat and cost little.
    [gif] Click a pixel to see its LZW code. A tick marks the start of each code, and a green line each clear.
    [jpeg] Click a block of the picture to follow it from bits to coefficients. Edges and fine detail cost most.
    [none] Click a byte, a part or a section to see what it is for.
   *[other] DEFLATE is LZ77, then Huffman: the text becomes literals and matches, and each is written as a path in a tree. Click a character to see its bits.
} Or press Play, to read the file from its first byte as a decoder does.

## The player’s phases

phase-inspect-before = Start
phase-inspect-block = Header
phase-inspect-lengths = Lengths
phase-inspect-trees = Trees
phase-inspect-tokens = Tokens
phase-inspect-bytes = Bytes
phase-inspect-codes = Codes
phase-inspect-scan = Blocks
phase-inspect-after = Next
phase-inspect-fault = Fault
