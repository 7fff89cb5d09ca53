## Taking files

files-loading = Loading the compressors…
files-drop = Drop files here, or choose some
files-drop-hint = Any file is compressed. A .hlab, .Z, .gz or .bz2 file is restored.
files-no-folders = A folder cannot be opened. Drop the files that are in it.
files-bytes = { $count } { files-bytes-unit }
files-bytes-unit = { $count ->
    [one] byte
   *[other] bytes
}
files-mib = { $count } MiB
files-gib = { $count } GiB

## Settings

files-method = Method
files-method-name = { $method ->
    [fgk] Adaptive, FGK
    [vitter] Adaptive, Vitter
    [level] Adaptive, level order
    [arithmetic] Arithmetic
    [lzw] LZW
    [rle] RLE
    [deflate] DEFLATE
    [bwt] Burrows–Wheeler
   *[huffman] Huffman
}
files-method-detail = { $format ->
    [Z] .Z, as Unix compress
    [gz] .gz, for any archiver
    [bz2] .bz2, as bzip2
   *[hlab] .hlab, by { $symbols ->
        [chars] character
       *[bytes] byte
    }
}
files-method-context = .hlab, context of { $context }
files-method-about = { $name ->
    [level] The tree learns as the file goes by, and is renumbered level by level after each swap, as French courses do it. That makes it much slower.
    [arithmetic] The whole block becomes one number, so a byte can cost less than a bit. The counts are learnt as the file goes by.
    [arithmetic-1] Arithmetic coding with separate counts for each previous byte. It goes below the entropy of single bytes.
    [arithmetic-2] Arithmetic coding with separate counts for each two previous bytes. It learns slowly, and then beats gzip on long prose.
    [huffman-chars] One code for each UTF-8 character rather than for each byte. It does better on accents and other scripts, and still takes any file.
    [fgk] The tree learns as the file goes by, so no code is sent ahead of it. This is the update of Faller, Gallager and Knuth.
    [vitter] The tree learns as the file goes by, so no code is sent ahead of it. Vitter’s update keeps it as shallow as it can be.
    [lzw] A phrase that has been seen before is sent as its number in a dictionary. On long texts, it beats any code for single symbols.
    [rle] A run of equal bytes is sent as a count and a byte (PackBits). It suits flat images, and does little for text.
    [deflate] What gzip does, from Hufflab’s own parts: LZ77 finds the repeats, then Huffman codes what is left. Any archiver opens the file.
    [bwt] What bzip2 does, from Hufflab’s own parts: Burrows–Wheeler brings like bytes together, move-to-front turns them into small numbers, and Huffman codes those. The level is the size of a block, in hundreds of KB.
    [Z] LZW in the format of Unix compress, which gzip also opens. It has no checksum, and a file without repeats can grow by a third or more.
    [gz] Hufflab’s Huffman codes in a file that any archiver opens. DEFLATE also looks for repeats, and so does better.
   *[huffman] Common bytes get short codes, and rare ones long codes. The code is sent in front of each block.
}
files-max-width = Widest code
files-level = Level
files-level-name = { $level ->
    [1] 1, fastest
    [9] 9, smallest
   *[other] { $level }
}
files-limit = Output limit
files-limit-about = Decompression stops past { $limit }, since a small file can stand for a huge one.

## One file

files-example = Example
files-direction = What to do with this file
files-compress = Compress
files-decompress = Decompress
files-download = Download
files-cancel = Cancel
files-retry = Start again
files-action-on = { $action }: { $name }
files-waiting = Waiting…
files-running = { $direction ->
    [decompress] Decompressing
   *[compress] Compressing
}… { $share }
files-failed = There is nothing to download.
files-from-to = { $from } → { $to }
files-saves = { $share } of the original, saves { $change }
files-grows = { $share } of the original, grows by { $change }
files-was-empty = the original is empty
files-restored = restored from { $format ->
    [gz] .gz
   *[other] .{ $format } ({ $method })
}{ $format ->
    [Z] {""}
   *[other] , checksum verified
}
files-time = { $seconds } s, { $speed } MB/s
files-note-unchecked = A .Z file has no checksum and no stated length, so damage to it can go unnoticed.
files-note-foreign = This file is in { $format } format. Hufflab unpacks only .hlab, .Z, .gz and .bz2, so it has compressed the file as it is.
files-note-grown = No method shrinks every file. This one is too short, already compressed, or not of the kind that this method suits.

## Where the bytes went

files-breakdown = Where the bytes went
files-part-baseline = Original
files-part-container = Container
files-part-header = Code header
files-part-payload = Payload
files-original-about = Before compression
files-container-about = { $format ->
    [Z] Magic number and widest code
   *[other] Magic number, lengths, checksums
}
files-header-about = { $method ->
    [huffman] Tells the decoder the code
    [deflate] Tells the decoder the code
    [bwt] Tells the decoder the code
   *[other] This method needs none
}
files-header-uncounted = Counted in the payload
files-payload-about = Bits per original byte: { $bits }
files-stored = Blocks stored as they were, since coding would not shorten them: { $count } of { $blocks }

## The original

files-histogram = Bytes of the original
files-histogram-about = { $distinct } different; entropy in bits per byte: { $entropy }
files-histogram-bar = Byte { $byte } ({ $name }): { $count }, or { $share }
files-commonest = The commonest bytes
files-scale = Scale of the counts
files-scale-linear = Linear
files-scale-log = Log
files-start = Step through its start
files-start-text = { $count } { $count ->
    [one] character
   *[other] characters
}, read as { $encoding }
files-start-binary = { files-bytes }, each shown as its Latin-1 character
files-compare = Compare every method on this file
files-inspect = See inside { $name }, bit by bit

## The example

files-sample-name = example.txt
files-sample =
    A file is a row of bytes, and every byte takes eight bits, whether it is common or rare. In a text like this one, the space and the letter e turn up all the time, while the letter z hardly ever does. So why should they all cost the same?

    Huffman’s idea is to give the common bytes short codes and the rare bytes long codes. Count the bytes. Join the two rarest under a new node, and count that node as one. Do it again, and again, until there is only one tree. The path from the root to a leaf is the code of the byte on that leaf, and no code is the start of another code.

    There is a price. The decoder needs the same tree, so the tree has to travel in front of the text. On a short text, the tree costs more than it saves. On a long text, it is hardly noticed. An adaptive coder sends no tree at all: the coder and the decoder both start with nothing, and both update the tree in the same way after every byte.

    LZW looks for something else: the phrases that come back, like “the tree”, “the code” and “the decoder” in this text. Run-length encoding looks for the same byte many times in a row, and here it finds almost nothing. No method wins on every file. Try them all, and see where the bytes go.

## Faults

error-file-unreadable = This file cannot be read. If it has been moved or changed since you chose it, choose it again.
error-output-limit = The original is larger than the output limit of { $limit } bytes. Raise the limit if you trust the file.
error-no-room = The browser has no room left for the result. Remove other files from the list, leave private browsing, or use the hufflab command.
error-setting-unknown = This page has no setting called “{ $name }”; its settings are { $known }.
error-setting-value = “{ $found }” is not a value of { $name }; its values are { $known }.
error-setting-not-a-number = The setting { $name } must be a whole number, not “{ $found }”.
error-setting-too-large = The setting { $name } cannot be as large as { $found }.
error-settings-clash = The settings in this link do not go together: .Z is always LZW, .gz is Huffman or DEFLATE, .bz2 is always Burrows–Wheeler, only Huffman in .hlab codes characters, only LZW has a widest code, only arithmetic coding has a context, and only DEFLATE and Burrows–Wheeler have levels.
