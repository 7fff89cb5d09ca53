arithmetic-title = Arithmetic coding

## Phases and tables

phase-ending = Send
arithmetic-model = Model
arithmetic-strip = Symbols and their probabilities
arithmetic-ruler = Binary words that meet the interval
arithmetic-ruler-early = Binary words that meet an early interval
arithmetic-column-low = Low
arithmetic-column-high = High
arithmetic-column-from = From
arithmetic-column-to = To
arithmetic-column-rescaling = Rescaling
arithmetic-column-value = Value
arithmetic-column-lies = Its interval
arithmetic-lies = { $inside ->
    [yes] fits inside
   *[no] sticks out
}

## Notes

arithmetic-note-end = The end symbol { $symbol } was put after the text.
arithmetic-note-decimal = This was read as a decimal number. For bits, leave out the 0 and the point.
arithmetic-information = Under this model, the text’s information is { $bits } bits.

## Steps

arithmetic-interval = {"["}{ $low }, { $high })
arithmetic-start = Start with { $registers ->
    [yes] the whole range of the registers, { $low } to { $high }
   *[no] the whole interval from 0 to 1
}. Each symbol has a part of it, { $adaptive ->
    [yes] and all parts are equal at first
   *[no] as wide as its probability
}.
arithmetic-narrow = { $symbol } has the part from { $from } to { $to } of the interval, which narrows to { arithmetic-interval }.
arithmetic-narrow-range = { $symbol } has the part from { $from } to { $to }, so the range narrows to { $low }–{ $high }. { $rescaling }
arithmetic-rescale = { $count ->
    [0] It lies in no half, so nothing is sent.
   *[other] Rescaling by { $names } widens it to { $low }–{ $high }{ $sends ->
    [yes] {" "}and sends { $bits }
   *[no] {""}
}{ $pending ->
    [0] {""}
   *[other] , with { $pending } pending
}.
}
arithmetic-ending = Any number in { arithmetic-interval } stands for the text. { $rule ->
   *[midpoint] Its midpoint, cut to ⌈log₂ 1/width⌉ + 1 bits, is
    [interval] The shortest word whose whole interval fits inside is
    [point] The shortest binary fraction inside has the bits
} { $bits }.
arithmetic-flush = To finish, send { $rule ->
   *[two-bits] two bits that name a quarter inside the range
    [low] all the bits of low
}, with any pending bits after the first: { $bits }.
arithmetic-read = { $number } lies in the part of { $symbol }, { arithmetic-interval }: write { $symbol }, and go on within that part.
arithmetic-read-range = The value { $number } lies in the part of { $symbol }, { $low }–{ $high }: write { $symbol }{ $shifts ->
    [0] {""}
    [one] , rescale, and read one more bit
   *[other] , rescale, and read { $shifts } more bits
}.
arithmetic-result = { $count } { $count ->
    [one] symbol becomes
   *[other] symbols become
} one number of { $size }, { $bits }. The decoder needs the model, and must know when to stop.

## Pseudocode

arithmetic-line-start = start with the whole interval
arithmetic-line-each = for each symbol
arithmetic-line-narrow = cut the interval by the model, and keep the symbol’s part
arithmetic-line-rescale = while it lies in the lower, upper or middle half, double that half: send 0, send 1, or hold a bit back
arithmetic-line-count = add 1 to the symbol’s count
arithmetic-line-send = send a number inside the interval
arithmetic-line-until = to decode, until the text is over
arithmetic-line-read = write the symbol whose part holds the number, and keep that part
arithmetic-line-again = rescale as the encoder did, reading a bit each time

## Gallery

example-cabbage = A word becomes a number
example-bacb = Four symbols, by hand
example-1321 = A rare symbol narrows the most
example-bill-gates = Ten symbols, ten decimals
example-1321-registers = In registers of eight bits
example-aaaaabaaaa = Less than a bit per symbol
example-abaaba-adaptive = A model that learns
example-arithmetic-decode = Decode a decimal number

## Practice

ask-arithmetic = Encode this text by arithmetic coding. { $precision ->
    [0] Find its interval, and give a number inside it, as bits or as a decimal.
   *[other] Give the bits.
}
ask-arithmetic-decode = This was sent by arithmetic coding. Find the text, of length { $length }.
given-arithmetic = The parts come in this order{ $adaptive ->
    [yes] . Each count starts at 1, and goes up by 1 once its symbol is coded
   *[no] , and never change
}:
given-arithmetic-registers = The registers have { $precision } bits. With r = high − low + 1, a part from a to b gives high = low + ⌊r·b⌋ − 1 and low = low + ⌊r·a⌋. Rescale by E1, E2 and E3. The coder ends with { $rule ->
   *[two-bits] two bits
    [low] all the bits of low
}, and the pending ones after the first.
play-arithmetic-where = { $registers ->
    [yes] The range is { $low }–{ $high }.
   *[no] The interval is { arithmetic-interval }.
}
play-arithmetic = { play-arithmetic-where } What does { $symbol } narrow it to{ $registers ->
    [yes] , before any rescaling
   *[no] {""}
}?
play-arithmetic-hint = { $symbol } has the part from { $from } to { $to }. { $registers ->
    [yes] Multiply each by high − low + 1, round down and add low; then take 1 from the new high.
   *[no] Multiply each by the width, and add the lower end.
}
play-arithmetic-not-numbers = Write two numbers, such as 0.35 or 7/20.
play-arithmetic-other-end = { $low ->
    [yes] The lower end is not right.
   *[no] The lower end is right, but not the upper one.
}
play-arithmetic-ending = { play-arithmetic-where } { $registers ->
    [yes] What are all the bits, from the first symbol to the end?
   *[no] Give the bits of any binary fraction inside it.
}
play-arithmetic-ending-hint = { $registers ->
    [yes] Take the bits of the table, and add those that pick a value in this range.
   *[no] Double a number of the interval again and again: each whole part is the next bit.
} { $count } bits are enough.
play-arithmetic-read = { play-arithmetic-where } In which symbol’s part does { $number } lie?
play-arithmetic-read-hint = Along the interval, from 0 to 1, the number is at { $along }. Look that up in the model.
play-arithmetic-other-symbol = The number does not lie in that symbol’s part.
check-arithmetic-inside = Right: your number stands for the text. { $rule ->
    [midpoint] It is the midpoint, cut to ⌈log₂ 1/width⌉ + 1 bits (the ending “midpoint”).
    [interval] It is the shortest word whose whole interval fits inside (the ending “interval”).
    [point] It is the shortest binary fraction inside (the ending “point”).
    [two-bits] It ends with two bits and the pending ones (the flush “two-bits”).
    [low] It ends with all of low (the flush “low”).
    [lower-end] It is the interval’s lower end.
    [middle] It is the interval’s exact midpoint.
   *[other] No usual rule gives it, but any number in the interval decodes.
}
check-arithmetic-outside = Your number first goes wrong at symbol { $position }: it lies in the part of { $found }, not in that of { $symbol }.
check-arithmetic-interval = The interval is right: { arithmetic-interval }.
check-arithmetic-ends = Your interval first goes wrong at symbol { $position }, or has too few digits to tell.
part-number = Number
part-interval = Interval
