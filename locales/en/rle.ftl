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

## Gallery

example-aaaabccbbb = Four runs
example-digit-runs = Runs of digits
example-packbits = PackBits on bytes
example-rle-loses = When runs lose
example-rle-decode = A row of pixels from its pairs
example-packbits-long = A run longer than a packet
