## What is compared

compare-name = { $name ->
    [huffman] Huffman
    [huffman-chars] Huffman, characters
    [fgk] FGK
    [vitter] Vitter
    [level] Level order
    [static] Static Huffman
    [lzw] LZW
    [rle] RLE
    [arithmetic] Arithmetic
    [arithmetic-1] Arithmetic, context 1
    [arithmetic-2] Arithmetic, context 2
    [Z] LZW in .Z
    [gz] Huffman in .gz
    [deflate] DEFLATE in .gz
    [bwt] BWT in .bz2
    [gzip] Real gzip
    [ascii7] 7-bit ASCII
    [entropy] Entropy
    [entropy-chars] Entropy, characters
   *[original] Original
}
compare-about = { $count } { $count ->
    [one] byte
   *[other] bytes
}, { $distinct } different
compare-about-characters = { $count } { $count ->
    [one] character
   *[other] characters
}, { $distinct } different

## The table

compare-input = Input
compare-input-bytes = Input bytes
compare-method = Method
compare-bytes = Bytes
compare-ratio = Ratio
compare-bits-per-symbol = Bits/symbol
compare-bits-per-character = Bits/character
compare-payload-bytes = Payload bytes
compare-compress-speed = Compress MB/s
compare-decompress-speed = Decompress MB/s
compare-round-trip = Round trip
compare-verified = verified
compare-failed = FAILED
compare-timed-on = Speeds are measured on the first { $count } bytes.

## The charts

compare-x-axis = { $kind ->
    [swaps] Depth of the tree
    [swaps-by-leaf] Depth of the symbol’s leaf
    [cost] { compare-position }
    [total-cost] { compare-position }
   *[other] Input length (bytes)
}
compare-position = Position in the text ({ $symbols ->
    [chars] characters
   *[bytes] bytes
})
compare-series = { $series } ({ $kind ->
    [size] bytes
    [ratio] ratio
    [cost] bits/symbol
    [total-cost] bits
    [swaps] swaps/update
    [swaps-by-leaf] swaps/update
   *[other] ms
})
compare-updates = { $series } (updates)
compare-break-even = Break-even point
compare-chart-of-start = This covers the first { $count } bytes of the input.
