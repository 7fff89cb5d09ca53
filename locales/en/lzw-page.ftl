nav-lzw = LZW

lzw-input-decode = Codes
lzw-input-decode-hint = Codes to decode, such as 1 0 3 4
input-decode-bits = Bits
input-decode-bits-hint = The bits of the codes to decode
input-alphabet = Alphabet
input-alphabet-hint = abpr, " " a-z, or bytes
add-alphabet = Starting alphabet

option-first-code = Code of the first entry
option-first-code-hint = 0
option-max-phrase = Longest phrase, in symbols
option-max-phrase-hint = No limit
option-width = Bits per code
option-width-growing = Growing with the dictionary
option-width-fixed = Fixed
option-max-entries = Most entries, alphabet included
option-max-entries-hint = No limit
option-reserved = Codes kept for signals
option-reserved-none = None
option-reserved-stop = Stop
option-reserved-clear-stop = Clear and stop, as in GIF
option-base = Codes are written in
option-base-decimal = Decimal
option-base-hex = Hexadecimal
option-when-full = When the dictionary is full
option-when-full-freeze = Keep it as it is
option-when-full-reset = Go back to the alphabet

lzw-tree-weight = code { $weight }
lzw-copy-codes = Copy the codes
lzw-letters-left-out = { $count ->
    [one] One unused symbol is not shown.
   *[other] { $count } unused symbols are not shown.
}
lzw-lag = The decoder is one step behind
lzw-lag-unknown = { $code } arrives before it is defined

why-lzw-behind = Why the dictionary need not be sent
why-lzw-behind-text =
    Each new entry is the phrase just sent plus the next symbol. The decoder has that phrase already, and the next symbol is the first of the phrase that follows. So it makes the same entry, under the same code, one step later. The two sides only have to agree on the alphabet and the options.
why-lzw-unknown = Why a code that is not yet defined can be read
why-lzw-unknown-text =
    The decoder lacks one entry at most: the one that the encoder has just made. An unknown code can only be that one, which is the previous phrase plus one symbol. That symbol is the first of the phrase being read, and this phrase starts as the previous one does. So it is the previous phrase plus its own first symbol.

    Any higher code is impossible: the encoder did not have it either.
why-lzw-gain = When it gains, and when it loses
why-lzw-gain-text =
    Each time a phrase is used, the dictionary learns it one symbol longer. Whatever comes back often is soon sent as one code, so LZW can go below the entropy of single symbols, where Huffman cannot.

    But a code takes more bits than a symbol of the alphabet, so a short or random text grows. Something has to: there are 2ⁿ strings of n bits and only 2ⁿ − 1 shorter ones, so no lossless method shortens them all.
why-lzw-cost = What it costs in time and space
why-lzw-cost-text =
    Every prefix of an entry is an entry too, so the dictionary is a trie, and an entry is stored as its parent’s code and one symbol. The encoder follows one edge per symbol: O(N) for N symbols, in one pass. Decoding is linear too.

    Each code sent adds one entry, so real coders set a limit, often 4,096 or 65,536 entries, and then freeze the dictionary or start again. There is no sliding window: that is LZ77.
