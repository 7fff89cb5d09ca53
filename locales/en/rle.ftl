rle-title = Run-length encoding

## Tables and strips

rle-runs = Runs
rle-packet-table = Packets
rle-strip-pairs = Runs and pairs
rle-strip-packets = Bytes and packets
rle-column-plain = Bytes before
rle-column-coded = Bytes after
rle-column-action = Action
rle-column-content = Content
rle-column-packet = Packet
rle-action-repeat = repeat
rle-action-copy = copy
rle-action-skip = skip
rle-baseline-bytes = The raw data

## Steps

rle-start-pairs = Cut the text into runs, each as long as its symbol keeps repeating.
rle-start-expand = Each pair gives a symbol and how many times to write it.
rle-start-pack = PackBits cuts the bytes into packets: a header byte says whether to repeat one byte or to copy several.
rle-start-unpack = Each packet starts with a header byte, which says what to do with the bytes after it.
rle-balance = { $coded } { $coded ->
    [one] byte
   *[other] bytes
} instead of { $plain }
rle-balance-even = { $coded } bytes, as before
rle-pair = { $symbol } { $count ->
    [one] stands alone, but still needs a pair,
   *[other] comes { $count } times in a row, so write
} { $pair }: { $balance }.
rle-pair-long = { $symbol } comes { $count } times in a row; a byte counts only up to 255, so this costs { $pairs } pairs: { $balance }.
rle-expand = The pair { $pair } gives { $text }.
rle-pack-repeat = { $symbol } comes { $count } times in a row, so write the header { $header } (257 − { $count } = { $value }) and the byte once: { $balance }.
rle-pack-literal = { $count ->
    [one] { $text } starts no run of three, so write the header { $header } (1 − 1 = 0) and copy it
   *[other] No run of three starts in { $text }, so write the header { $header } ({ $count } − 1 = { $value }) and copy these bytes
}: { $balance }.
rle-unpack-repeat = The header { $header } is { $value }, above 128, so write the next byte, { $symbol }, 257 − { $value } = { $count } times.
rle-unpack-literal = The header { $header } is { $value }, below 128, so copy { $count ->
    [one] the next byte
   *[other] the next { $value } + 1 = { $count } bytes
}: { $text }.
rle-unpack-skip = The header 80 is 128, which stands for nothing, so go on to the next one.
rle-pairs = { $count } { $count ->
    [one] pair
   *[other] pairs
}
rle-packets = { $count } { $count ->
    [one] packet
   *[other] packets
}
rle-result = In all, { $pieces }: { $balance }.
rle-result-decoded = { $pieces } { $count ->
    [one] gives
   *[other] give
} { $symbols } { $symbols ->
    [0] symbols.
    [one] symbol: { $text }.
   *[other] symbols: { $text }.
}
rle-result-fault = { $count ->
    [0] Decoding stops at the very first packet.
   *[other] Decoding stops after { $pieces }, with { $text } written.
}
rle-result-empty = With no symbols, there are no runs.

## Results

rle-verdict-pairs = Pairs take { $balance }: the average run has length { $average }{ $loses ->
    [yes] , too short to pay for its count.
   *[no] .
}
rle-verdict-packbits = PackBits takes { $balance }{ $loses ->
    [yes] : its headers cost more than the runs save.
   *[no] .
}

## Pseudocode

rle-line-each-run = for each run of equal symbols
rle-line-pair = write the pair (symbol, length)
rle-line-each-pair = to decode, for each pair (symbol, n)
rle-line-expand = write the symbol n times
rle-line-while = while some bytes are left, take up to 128
rle-line-pack-repeat = if the next n ≥ 3 are equal, write 257 − n and one of them
rle-line-pack-literal = if not, write n − 1 and the n bytes before such a run
rle-line-each-header = to decode, for each header h
rle-line-unpack-literal = if h < 128, copy the next h + 1 bytes
rle-line-unpack-repeat = if h > 128, write the next byte 257 − h times
rle-line-unpack-skip = if h = 128, do nothing

## Rows of pixels

rle-rows = Rows
rle-picture = The picture
rle-strip-lengths = Runs and lengths
rle-column-row = Row
rle-column-pixels = Pixels
rle-column-lengths = Lengths
rle-baseline-pixels = One bit per pixel
rle-note-spelt = This text has no 0 or 1, so each of its bytes is drawn as a row of eight bits.
rle-start-lengths = Runs of 0 and of 1 take turns, and each row starts with a run of 0, so their lengths are enough.
rle-length = { $count ->
    [0] Row { $row } starts with 1, so its first run, of { $symbol }, is empty: write 0.
   *[other] In row { $row }, the next run of { $symbol } has length { $count }: write only that.
}
rle-paint = { $first ->
    [yes] Row { $row } starts with a run of { $symbol }
   *[no] The colour changes to { $symbol }
}, and the length is { $count }.
rle-result-lengths = { $pixels } { $pixels ->
    [one] pixel
   *[other] pixels
} for { $count } { $count ->
    [one] length
   *[other] lengths
}, and no symbol is written.
rle-verdict-lengths = A length from 0 to { $width } is priced at { $bits } { $bits ->
    [one] bit
   *[other] bits
}.
rle-line-colours = each row starts with a run of 0, which may be empty
rle-line-length = write its length
rle-line-each-length = to decode, for each length n
rle-line-paint = paint n pixels, and change colour
example-pixel-rows = A picture, by its lengths alone

## Gallery

example-aaaabccbbb = Four runs
example-digit-runs = Runs of digits
example-packbits = PackBits on bytes
example-rle-loses = When runs lose
example-rle-decode = A row of pixels from its pairs
example-packbits-long = A run longer than a packet

## The drawings, as tables

rle-ribbon = Running totals
rle-column-step = Step

## Practice

ask-runs = { $decoding ->
    [yes] Give the text that these pairs (symbol, length) stand for.
   *[no] Write this text as pairs (symbol, length). With a byte for each symbol and a byte for each length, is it shorter?
}
ask-packets = { $decoding ->
    [yes] Unpack these PackBits bytes, which are in hexadecimal.
   *[no] Pack this text with PackBits, and give the bytes in hexadecimal.
}
given-packbits = A run of n ≥ 3 equal bytes is written as 257 − n, then the byte. Any n bytes between such runs are written as n − 1, then the bytes. The symbols are these bytes:
given-bytes = Bytes
play-field-text = Text
play-not-hex = Write bytes in hexadecimal, such as FE 61.
play-run = Give the next run.
play-run-hint = The next run is { $text }.
play-run-symbol = What is left of the text starts with another symbol.
play-run-short = The run goes on: take it as far as its symbol repeats.
play-run-long = The symbol changes before that.
play-packet = Give the next packet, in hexadecimal.
play-packet-hint = { $copy ->
    [yes] Copy { $text }: the header is { $length } − 1.
   *[no] { $text } is a run: the header is 257 − { $length }.
}
play-packet-header = The header is wrong: it is 257 − n for a run of n ≥ 3 equal bytes, and n − 1 for n bytes that are copied.
play-packet-body = The header is right. After it comes the repeated byte once, or each copied byte.
play-expand = What does the next { $unit ->
    [bytes] packet
   *[other] pair
} give?
play-expand-hint = { $copy ->
    [yes] The header announces bytes to copy as they are, and their number is { $length }.
   *[no] Write a single symbol, in a run of length { $length }.
}
play-expand-length = Your text has length { $length }, which is not the length announced.
play-expand-symbols = The length is right, but not the symbols.
check-split-run = Your runs do give the text back, but each run should be as long as it can be.
check-right-packing = Right: your { $count } bytes unpack to the text. Hufflab cuts the packets differently, in { $best } bytes.
check-longer-packing = Your packets do give the text back, but in { $count } bytes where { $best } are enough.
check-read-pairs = It was read as one byte for each symbol and one for its count.
ask-counts-first = { $decoding ->
    [yes] Each run is written as its length, then its symbol. Give the text.
   *[no] Write each run of this text as its length, then its symbol.
}
ask-lengths = { $decoding ->
    [yes] Each line gives the lengths of a row’s runs, that of 0 first. Give the rows of 0 and 1.
   *[no] For each row, give the lengths of its runs, that of 0 first.
}
check-no-empty-run = A row that starts with 1 starts with a run of 0 whose length is 0. Without it, the decoder would swap the colours.
play-length = In row { $row }, how long is the next run of { $symbol }?
play-colour = In row { $row }, the next length is { $count }. Is it a run of 0 or of 1?
play-other-colour = The colours take turns, and each row starts again with 0.
