nav-lz78 = LZ78

lz78-input-decode = Pairs
lz78-input-decode-hint = Such as (0,a) (1,b) (2,)
lz78-input-decode-bits = Bits
lz78-input-decode-bits-hint = The bits of the pairs to decode
lz78-input-alphabet = Alphabet
lz78-input-alphabet-hint = 01, a-z, or bytes
lz78-add-alphabet = Alphabet of the bits
lz78-option-last = A last phrase that is already known
lz78-option-last-index = Its index alone
lz78-option-last-pair = The pair that made it

lz78-tree-weight = phrase { $weight }
lz78-copy-pairs = Copy the pairs

why-lz78-dictionary = Why the dictionary need not be sent
why-lz78-dictionary-text =
    Each pair is itself the definition of the next phrase: an earlier one, plus a symbol. The decoder reads it, writes that phrase, and numbers it as the encoder did. Every start of a phrase is a phrase too, so the dictionary is a trie, and encoding follows one edge for each symbol.
why-lz78-bits = How many bits an index takes
why-lz78-bits-text =
    When pair n is sent, the dictionary has n phrases, the empty one included, and the decoder knows that. So ⌈log₂ n⌉ bits are enough, and the first pair needs none. The symbol takes a fixed-length code, in the order of the alphabet.
why-lz78-universal = Why it learns any source, slowly
why-lz78-universal-text =
    No two phrases are the same, so they must grow longer, and they grow fastest along what the source says most often. For any stationary ergodic source, the bits per symbol tend to its entropy rate, though the coder is told no probability.

    But a phrase gains only one symbol each time it is used. N copies of one letter still take about √(2N) pairs, and a short text usually grows.
why-lz78-family = Beside LZ77 and LZW
why-lz78-family-text =
    LZ77 can point to any stretch of a window, and forgets what leaves it. LZ78 can point only to whole phrases, and forgets none.

    LZW is LZ78 without the symbol. Its dictionary starts with the alphabet, so an index is always enough, and the next symbol starts the next phrase.

## Practice

practice-require-unfinished = With an unfinished last phrase
check-form-lz78 = Give your pairs, or their bits.
check-form-lz78-hint = (0,x) (1,y)…
