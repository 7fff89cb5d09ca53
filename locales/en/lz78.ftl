lz78-title = LZ78

## Figures and tables

lz78-trie = The dictionary as a trie
lz78-trie-part = Trie: newest phrases
lz78-dictionary = Dictionary
lz78-strip = Phrases and pairs
lz78-column-index = Index
lz78-column-pair = Pair
lz78-column-entry = Entry
lz78-empty-phrase = empty

## Steps

lz78-start = The dictionary starts with only the empty phrase, whose index is 0.
lz78-send-new = No phrase starts with { $phrase } yet, so send { $pair }, and add it as phrase { $new }.
lz78-send = { $known } is phrase { $index } but { $phrase } is new, so send { $pair }, and add { $phrase } as phrase { $new }.
lz78-send-index = The text ends with { $phrase }, which is already phrase { $index }: send { $pair }, with no symbol.
lz78-send-again = The text ends with { $phrase }, which is already known: send again the pair that made it, { $pair }.
lz78-read-new = { $pair } starts from the empty phrase: write { $phrase }, which becomes phrase { $new }.
lz78-read = { $pair } is phrase { $index }, { $known }, plus one symbol: write { $phrase }, which becomes phrase { $new }.
lz78-read-last = { $pair } has no symbol: write phrase { $index }, { $phrase }, and the text is over.
lz78-result = { $symbols } { $symbols ->
    [one] symbol becomes
   *[other] symbols become
} { $pairs } { $pairs ->
    [one] pair
   *[other] pairs
}, or { $size }; the decoder rebuilds the dictionary from the pairs alone.

## Pseudocode

lz78-line-start = start with the empty phrase, as 0
lz78-line-while = while some text is left
lz78-line-find = find the longest known phrase that it starts with
lz78-line-send = send its index and the next symbol, and add that as a phrase
lz78-line-last = if no symbol is left, send the phrase as it is
lz78-line-each = to decode, for each pair
lz78-line-write = write its phrase and its symbol, and add that as a phrase

## Gallery

example-abbabbabbbaababaa = Each phrase extends an earlier one
example-1011010100010 = Bits that become other bits
example-babaabrrra = An unfinished last phrase
example-lz78-decode = Decode by hand

## Practice

ask-lz78 = { $decoding ->
    [yes] Decode these LZ78 pairs.
   *[no] Encode this text with LZ78. Give the pairs.
}
given-lz78 = A pair is (index, symbol). The empty phrase is 0, and the others count from 1. A last phrase that is already known is sent as { $last ->
   *[index] its index, with no symbol.
    [pair] the pair that first made it.
}
play-lz78 = Which pair is sent next?
play-lz78-hint = { $length ->
    [0] No phrase starts with the next symbol, so the pair starts from the empty one.
   *[other] The pair starts from a known phrase of length { $length }.
}
play-lz78-unreadable = Write a whole number and one symbol.
play-lz78-undefined = No phrase has that index yet.
play-lz78-not-next = What is left of the text does not start with that phrase.
play-lz78-short = That phrase fits, but so does a longer one.
play-lz78-as-pair = With these options, the last phrase is sent as the pair that first made it.
play-lz78-no-symbol = The phrase is right, but no symbol follows it: leave that blank.
play-lz78-other-symbol = The phrase is right, but not the symbol that follows it.
play-lz78-read-hint = { $length ->
    [0] Phrase 0 is empty, so only the symbol is written.
   *[other] The index stands for { $known }. The pair’s symbol, if it has one, comes after it.
}
play-lz78-other-text = That is not what this pair stands for.
