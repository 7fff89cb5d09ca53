nav-arithmetic = Arithmetic

arithmetic-input-decode = Number to decode
arithmetic-input-decode-hint = Bits such as 0111, or a number such as 0.43
arithmetic-add-weights = Weights
arithmetic-input-weights-hint = In order, such as A:0.3 B:0.5 C:0.2
arithmetic-input-length = Length of the text
arithmetic-input-length-hint = A number of symbols
arithmetic-add-length = Length of the text
arithmetic-option-end = Symbol that ends the text
arithmetic-option-end-hint = None
arithmetic-option-model = Model
arithmetic-option-model-static = Fixed weights
arithmetic-option-model-adaptive = Adaptive
arithmetic-option-ending = Bits for an exact interval
arithmetic-option-ending-midpoint = Its midpoint
arithmetic-option-ending-interval = The shortest word that fits inside
arithmetic-option-ending-point = The shortest fraction inside
arithmetic-option-precision = Precision: bits in a register
arithmetic-option-precision-hint = Exact fractions
arithmetic-option-flush = Registers end with
arithmetic-option-flush-two-bits = Two bits
arithmetic-option-flush-low = All of low

panel-arithmetic-model = Model
arithmetic-picture = One bar for each symbol, each an enlargement of a part of the one before. The last goes from { $low } to { $high }.
arithmetic-binary = binary
arithmetic-earlier = { $count } earlier { $count ->
    [one] symbol
   *[other] symbols
}
arithmetic-later = and { $count } more { $count ->
    [one] symbol
   *[other] symbols
}

why-arithmetic-width = Why the width is the text’s probability
why-arithmetic-width-text =
    Each symbol keeps a part p of the interval, so the last width is the product of all the probabilities. Texts of one length get intervals that do not overlap, so any number inside names one text.

    An interval of width w always holds a word of ⌈log₂ 1/w⌉ + 1 bits. That is the sum of the symbols’ −log₂ p, plus less than 2 bits for the whole text.
why-arithmetic-huffman = Why it beats Huffman’s code
why-arithmetic-huffman-text =
    Huffman’s code rounds each symbol to whole bits, so a symbol of probability 0.9 costs 1 bit in place of 0.15. Here the rounding happens once, at the end.

    The model is also apart from the coder. It may change at every symbol, or depend on those before, as long as the decoder can do the same.
why-arithmetic-stop = Why the decoder must be told when to stop
why-arithmetic-stop-text =
    A number lies in one interval for every length, so it decodes for ever. Either the length is sent first, or the model keeps a small part for a symbol that means “end”.
why-arithmetic-registers = How a few bits do for any text
why-arithmetic-registers-text =
    Once the interval lies in one half, its first bit is settled. Send that bit and double the half: E1 for the lower, E2 for the upper.

    It may instead shrink around the middle. Then it starts with 01 or 10: double the middle half (E3), and remember that the next bit will be followed by its opposite. So the range always stays wider than a quarter, and rounding costs next to nothing.

## Practice

check-form-arithmetic = Give any number in the last interval, as bits, a decimal or a fraction. The interval itself is an answer too.
check-form-arithmetic-hint = 0110…, 0.38 or [0.37, 0.39)
