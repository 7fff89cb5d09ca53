entropy-title = Entropy

## Phases and tables

phase-information = Information
phase-entropy = Entropy
phase-lengths = Huffman
phase-blocks = Blocks
phase-context = Context
entropy-symbols = Symbols
entropy-blocks = Huffman on blocks
entropy-contexts = Entropy in context
entropy-measures = Measures
entropy-column-information = −log₂ p
entropy-column-length = Huffman
entropy-column-size = Block size
entropy-column-order = Symbols before
entropy-column-rate = Bits per symbol
entropy-column-measure = Measure
entropy-column-value = Value
entropy-so-far = Entropy so far
entropy-mean = Mean length
entropy-efficiency = Efficiency
entropy-redundancy = Redundancy
entropy-variance = Variance
entropy-note-zero = { $count ->
    [one] One symbol has weight 0, and is
   *[other] { $count } symbols have weight 0, and are
} left out.

## Steps

entropy-start = The source has { $count } { $count ->
    [one] symbol
   *[other] symbols
}. The rarer one is, the more it tells when it comes.
entropy-symbol = { $symbol } has probability { $probability }, so its information is −log₂ { $probability } = { $information } bits. Weighted by that probability, it adds { $part }.
entropy-sum = The sum is the entropy, { $entropy } bits per symbol: no code for single symbols can spend less.
entropy-huffman = Huffman’s words have whole lengths, and a mean of { $mean } bits: that is { $redundancy } above the entropy, for an efficiency of { $percent }%.
entropy-block = On blocks of { $size }, Huffman’s code spends { $length } bits a block, or { $rate } a symbol.
entropy-context = Given the { $order ->
    [one] symbol
   *[other] { $order } symbols
} before it, a symbol of this text has an entropy of { $given } bits.
entropy-result = The entropy is { $entropy } bits per symbol. Huffman’s code spends { $mean }{ $size ->
    [1] {""}
   *[other] , or { $rate } on blocks of { $size }
}.
entropy-result-empty = With no symbols, there is nothing to measure.

## Pseudocode

entropy-line-each = for each symbol, of probability p
entropy-line-information = its information is −log₂ p
entropy-line-sum = the entropy is the sum of p × information
entropy-line-huffman = set Huffman’s mean length beside it
entropy-line-blocks = build Huffman’s code on longer and longer blocks
entropy-line-context = measure the entropy again within each context

## Gallery

example-mississippi = The entropy of a word
example-biased-coin = One bit for half a bit’s worth
example-three-weights = Blocks of two
example-powers-of-two = Where Huffman is perfect
example-abcdabcdabcd = Context tells everything

## Practice

ask-entropy = Give the entropy of this source and the mean length of its Huffman code, in bits per symbol, to two decimals.
ask-entropy-blocks = The symbols of this source are independent. For each block size from 1 to { $size }, give the bits per symbol that a Huffman code on blocks spends, to two decimals.
play-entropy-symbol = What is the information of { $symbol }, to two decimals?
play-entropy-symbol-hint = It is log₂ 1/p, and here 1/p is { $inverse }.
play-entropy-sum = What is the entropy, to two decimals?
play-entropy-sum-hint = Multiply each information by its probability, and add them up.
play-entropy-rate = { $size ->
    [1] What is the mean length of Huffman’s code?
   *[other] How many bits per symbol does Huffman’s code spend on blocks of { $size }?
}
play-entropy-rate-hint = { $size ->
    [1] Build the tree. The mean length is the sum of the probabilities of its inner nodes.
   *[other] A block’s probability is the product of its symbols’. Build their tree, and divide its mean length by { $size }.
}
play-entropy-other = That is not it, even rounded.
play-entropy-not-a-number = Write a number, such as 1.58.
check-entropy-base = You seem to have used { $unit ->
   *[nats] the natural logarithm
    [digits] the logarithm in base 10
}. Bits need base 2.
check-entropy-measure = { $name }: { $right ->
    [yes] right,
   *[no] wrong, it should be
} { $value }.
check-entropy-last-block = Right: that is the bits per symbol on blocks of { $size }.
check-entropy-rates = Right, for every block size up to { $count }.
check-entropy-count = Give one number for each block size from 1 to { $count }.
check-entropy-rate = Your answer first goes wrong at blocks of { $size }{ $undivided ->
    [yes] : that is the bits per block, not per symbol
   *[no] {""}
}.
part-blocks = Blocks
part-efficiency = Efficiency
part-redundancy = Redundancy
part-variance = Variance
