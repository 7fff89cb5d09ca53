## Inputs

compare-tab-source = Generated
compare-tab-text = Text
compare-tab-files = Files
compare-source = { $source ->
    [uniform] Uniform
    [fibonacci] Fibonacci
    [runs] Runs
    [drifting] Drifting
   *[skewed] Skewed
}
compare-source-about = { $source ->
    [uniform] Every symbol is as likely as any other. No code can then do much better than one of fixed length.
    [fibonacci] The counts follow Fibonacci’s numbers, which makes the deepest Huffman tree there can be.
    [runs] Runs of 1 to 32 equal symbols. Huffman sees only counts, so RLE and LZW get under its entropy.
    [drifting] Skewed, but each symbol in turn is the favourite. No single code suits the whole text.
   *[skewed] A few symbols take most of the text: the k-th has a probability in proportion to 1/k². This is where Huffman shines.
}
compare-source-name = Generated source: { $source }
compare-length = Length
compare-alphabet = Alphabet
compare-seed = Seed
compare-typed-text = Typed text
compare-drop-hint = One or many, of any kind. They stay on this device.
compare-no-files = Drop or choose files to see every method on each of them.

## The tables

compare-table = Sizes and speeds
compare-overview = Ratios, file by file
compare-total = All { $count }
compare-running = Comparing… { $share }
compare-no-result = There is no result for this input.
compare-measure-again = Measure again
compare-save = Download as { $format }: { $what }
compare-overhead = Container and code header
compare-table-about = Sizes are those of whole files, and a symbol is a byte. Hufflab’s smallest is in bold. Real gzip is this browser’s own, and speeds are this device’s.

## The charts

chart-title = { $kind ->
    [ratio] Ratio against input length
    [compress-time] Compression time against input length
    [decompress-time] Decompression time against input length
    [cost] Adaptive against static cost, along the text
    [total-cost] Adaptive against static cost, in total
    [swaps] Swaps per update against tree depth
    [swaps-by-leaf] Swaps per update against leaf depth
   *[size] Size against input length
}
chart-view = { $kind ->
    [ratio] Ratio
    [compress-time] Compress
    [decompress-time] Decompress
    [cost] Per symbol
    [total-cost] Total
    [swaps] Tree
    [swaps-by-leaf] Leaf
   *[size] Bytes
}
chart-about = { $kind ->
    [compress-time] { chart-about-time }
    [decompress-time] { chart-about-time }
    [cost] The mean cost of a symbol in each stretch of the text. Adaptive codes pay for new symbols as they come; the static code’s header is not counted here.
    [total-cost] The bits sent so far. The static code starts with its header; adaptive codes start from nothing.
    [swaps] { chart-about-swaps }
    [swaps-by-leaf] { chart-about-swaps }
   *[other] Each method compresses longer and longer starts of the input. Before its break-even point, the file that it makes is no smaller than the original.
}
chart-about-time = Measured on this device, as the best of a few runs. A flat start is a fixed cost; a curve that then rises tenfold for each tenfold length is linear time.
chart-about-swaps = The mean number of swaps in an adaptive update, by the depth just before it. One of Vitter’s slides counts as one swap.
chart-y-axis = { $kind ->
    [size] Compressed size (bytes)
    [ratio] Compressed size over original
    [cost] Bits per symbol
    [total-cost] Bits sent
    [swaps] Swaps per update
    [swaps-by-leaf] Swaps per update
   *[other] Time (ms)
}
chart-log = { $axis }, log scale
chart-pays-from = { $name }: from { $count } B
chart-never-pays = { $name }: no gain
chart-mean-of = { $mean } (n = { $count })
chart-subtitle = { $name } · { files-bytes }
chart-subtitle-start = { $name } · the first { files-bytes }
chart-label = { $title }. The left and right arrows read its values.
chart-measuring = Measuring…
chart-empty = There is nothing to plot.
