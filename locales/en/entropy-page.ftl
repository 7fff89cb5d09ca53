nav-entropy = Entropy

entropy-option-block = Longest block, in symbols
entropy-option-block-hint = 1

entropy-headline = bits per symbol
entropy-picture = A tower for each symbol, as wide as its probability and as high as its information. Their area is the entropy.
entropy-towers = Width p, height −log₂ p: the area is the entropy
entropy-key-huffman = Huffman’s length
entropy-others = others
entropy-huffman-mean = Huffman’s mean length
entropy-percent = { $percent }%
panel-entropy-tables = Blocks and contexts
entropy-no-tables = Give a longest block of 2 or more under “Options”, or a text, and go past the step on Huffman’s code.

why-entropy-bits = Why −log₂ p
why-entropy-bits-text =
    One choice among 8 equal ones takes 3 bits, and log₂ 8 = 3. A symbol of probability p is as surprising as one choice among 1/p. Probabilities of independent symbols multiply, and the logarithm makes their bits add up.
why-entropy-bound = Why no code does better
why-entropy-bound-text =
    A word of length n takes up 2⁻ⁿ of all the room that a decodable code has. Sharing out that room at the least mean length gives each symbol exactly p of it, which is a word of −log₂ p bits.

    Lengths must be whole. Rounding each one up still fits, and costs less than one bit. Huffman’s code is at least as good, so its mean length is from H to under H + 1. It is H only when every probability is a power of ½.
why-entropy-blocks = Why blocks close the gap
why-entropy-blocks-text =
    A block of n independent symbols has entropy nH, and Huffman’s code still loses less than one bit on it: under 1/n for each symbol. The gap need not shrink at every size, but that bound does.

    The table of words grows exponentially with n. Arithmetic coding makes the whole text one block, with no table at all.
why-entropy-context = Why gzip can go below the entropy
why-entropy-context-text =
    This entropy takes the symbols as independent. In a real text, q tells that u is coming. Measured within each context, the entropy is lower, and that is what dictionaries and context models gain.

    On a short text, the figure is too good: most contexts come only once, and so seem to predict perfectly. A real coder would have to learn them, or be sent them.

## Practice

practice-task-measure = Measure a source
practice-task-blocks = Code blocks
check-form-entropy = Give the entropy in bits per symbol. Lines such as “Efficiency: 94%” or “Variance: 0.2” are checked too.
check-form-entropy-hint = 1.58
check-form-entropy-blocks = Give the bits per symbol for each block size in order, or the entropy.
check-form-entropy-blocks-hint = 1 0.78 0.73
