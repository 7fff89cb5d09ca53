nav-rle = RLE

input-hex = Bytes
input-hex-hint = In hexadecimal, such as AA×3 80 00
rle-input-decode = Decode
rle-input-decode-hint = Pairs such as (a,4) (b,1), or PackBits bytes such as FE AA
rle-option-format = How runs are written
rle-option-format-pairs = Pairs
rle-option-format-packbits = PackBits

rle-copy = Copy the result
rle-legend-header = header
rle-legend-data = data
rle-side-plain = Plain:
rle-side-coded = Coded:
rle-bytes = { $count } { $count ->
    [one] byte
   *[other] bytes
}
rle-bytes-read = { rle-bytes } read of { $total }
rle-on-this-page = on this page

why-rle-pairs = Why runs are pairs
why-rle-pairs-text =
    A symbol and a count say all there is to know about a run, so nothing is lost. But the decoder must be able to tell one from the other. Pasted into the text as digits, the runs of 22333 would give 2233, which also means a 2 written 233 times. So each has its own place: here a count takes one byte, and a run longer than 255 costs several pairs.

    Each direction is one pass, O(N) for N symbols, and remembers only the current run.
why-rle-loses = When runs lose
why-rle-loses-text =
    A pair of a one-byte symbol takes two bytes, whatever its count. A run of three or more gains, a run of two breaks even, and a lone symbol doubles. So pairs pay only if the average run is longer than 2.

    Drawings, masks and scanned pages have long runs. Prose has almost none, and nearly doubles.
why-rle-packbits = How PackBits limits the loss
why-rle-packbits-text =
    It gathers the bytes that do not repeat into one packet, behind a single header byte. The header says which kind of packet follows, and how long it is: 0 to 127 for 1 to 128 bytes to copy, 129 to 255 for a byte to repeat 128 down to 2 times.

    At worst, the data grows by one byte for every 128.
why-rle-everything = Why no method shortens everything
why-rle-everything-text =
    There are 2ⁿ strings of n bits, and only 1 + 2 + … + 2ⁿ⁻¹ = 2ⁿ − 1 shorter ones. If all got shorter, two would get the same result, and no decoder could tell them apart. By the same count, a lossless method that shortens one input must lengthen another.

    Compression is a bet on which inputs will come. Random data, and data that is already compressed, lose that bet.
rle-option-format-count-first = Count first
rle-option-format-lengths = Pixels
rle-click-pixel = Click a pixel to change it.
check-form-rows = Give the lengths, row by row.
check-form-rows-hint = 1 2 1 / 0 1 2 1…
