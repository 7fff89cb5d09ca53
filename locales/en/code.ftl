phase-words = Trie
phase-checks = Kraft, prefix
phase-rounds = Rounds
phase-verdict = Verdict

## Figures and tables

code-trie = Trie
code-trie-part = Trie of the first words
code-rounds = Sardinas–Patterson
code-counts = Readings so far
code-listed = First readings
code-comparison = Against other codes
code-strip-first = Bits and their first reading
code-column-word = Word
code-column-share = Share
code-column-round = Round
code-column-longer = From
code-column-shorter = Take off
code-column-suffix = Suffix
code-column-status = Status
code-column-read = Bits read
code-column-last = Last symbol
code-column-readings = Readings
code-column-number = No.
code-column-reading = Reading
code-column-average = Bits per symbol
code-suffix-new = new
code-suffix-old = seen before
code-suffix-word = the word of { $symbol }
code-countless = over 10¹⁹
code-method-given = This code
code-method-fixed = Fixed length
code-method-shannon-fano = Shannon–Fano
code-method-huffman = Huffman
code-method-entropy = Entropy

## Notes

code-note-shannon-fano = No code was given, so this is the Shannon–Fano code: sort by weight, cut where the halves weigh most nearly the same, and repeat in each half.
code-note-empty = Readings are counted without the empty word, which would fit anywhere any number of times.

## Steps

code-word = The word { $word } of { $symbol } is a path from the root; it takes { $share } of the interval, which brings Kraft’s sum to { $sum }.
code-word-empty = The word of { $symbol } is empty, so it sits on the root and takes the whole interval, which brings Kraft’s sum to { $sum }.
code-kraft-below = Kraft’s sum is { $sum }, below 1: a prefix code with these lengths exists, and has room to spare.
code-kraft-full = Kraft’s sum is exactly 1: a prefix code with these lengths exists, and wastes nothing.
code-kraft-above = Kraft’s sum is { $sum }, above 1: no code with words this short can be uniquely decodable.
code-prefix-free = No word begins another, so this is a prefix code.
code-clash = The word { $word } of { $symbol } begins the word { $longer } of { $other }, so this is not a prefix code.
code-clash-same = { $symbol } and { $other } have the same word, { $word }, so this is not a prefix code and nothing tells them apart.
code-clash-empty = The word of { $symbol } is empty, and the empty word begins every string, so this is not a prefix code.
code-round-none = Round 1: since no word begins another, no suffix is left dangling.
code-round-empty = Round { $round }: no new suffix begins a word or begins with one, so nothing is left.
code-round-words = Round 1: the word { $shorter } begins the word { $longer } and leaves { $suffix } dangling{ $ending }
code-round-word-begins = Round { $round }: the word { $shorter } begins the suffix { $longer } and leaves { $suffix }{ $ending }
code-round-suffix-begins = Round { $round }: the suffix { $shorter } begins the word { $longer } and leaves { $suffix }{ $ending }
code-round-word = , which is itself the word of { $symbol }.
code-round-old = ; this round finds nothing new.
code-round-new = { $count ->
    [one] , the only new suffix.
   *[other] , one of { $count } new suffixes.
}
code-unique-prefix = The code is uniquely decodable: as in any prefix code, each word is known as soon as its last bit is read.
code-unique = No dangling suffix is a word, so the code is uniquely decodable, though its decoder has to look ahead.
code-ambiguous = The code is ambiguous: { $bits } reads as { $one } and as { $other }, and no shorter string has two readings.
code-ambiguous-empty = The code is ambiguous: { $other } takes no bits, so it can be read anywhere, any number of times.
code-encode = Write { $word } for { $symbol }, which makes { $size } so far.
code-readings = { $count } { $count ->
    [one] reading
   *[other] readings
}
code-readings-many = { $count } readings
code-readings-vast = { $count } readings (a number of { $digits } digits)
code-cut-one = Only { $words } can end at bit { $end }, which makes { $readings } up to here.
code-cut-several = Bit { $end } can end any of { $words }, so add the counts from before each: { $terms } = { $readings }.
code-cut-countless = Bit { $end } can end { $words }, which makes over 10¹⁹ readings up to here.
code-result-empty = The code has no words yet.
code-result-text = The text takes { $size }, against { $fixed } at fixed length, { $shannonFano } with Shannon–Fano and { $huffman } with Huffman; the entropy allows { $bound }.
code-result-weights = The code costs { $cost }, against { $fixed } at fixed length, { $shannonFano } for Shannon–Fano and { $huffman } for Huffman; the entropy allows { $bound }.
code-result-no-bits = No bits read as the empty text.
code-result-reading = These bits have a single reading: { $text }.
code-result-readings = These bits have { $readings }; the first is { $text }.
code-stuck-after = { $read ->
    [0] from the start
   *[other] after bit { $read }, having read { $text }
}
code-stuck-no-word = These bits have no reading: { $reached }, no word begins with { $rest }.
code-stuck-cut-short = These bits have no reading: { $reached }, only { $rest } is left, which is not a whole word.

## Pseudocode

code-line-word = add each word of n bits to the trie, and 1/2ⁿ to the sum
code-line-kraft = if the sum passes 1, the code is ambiguous
code-line-prefix = if no word begins another, it is a prefix code
code-line-first-round = collect what is left when a word begins another
code-line-repeat = repeat with the new suffixes
code-line-next-round = collect what is left when a word begins one, or one begins a word
code-line-ambiguous = if a suffix is a word, the code is ambiguous
code-line-unique = if none is new, it is uniquely decodable
code-line-encode = to encode, write the word of each symbol
code-line-count = to count readings, add at each bit the counts from before each word that ends there

## Gallery

example-two-readings = An ambiguity that is hard to spot
example-fixed-length = A fixed-length code: 54 bits
example-variable-length = Short words for common letters: 48 bits
example-many-readings = 18 bits, 4,181 readings
example-not-prefix = Decodable, yet not a prefix code
example-shannon-fano = Shannon–Fano loses to Huffman
example-stuck = Bits with no reading
