code-title = Prefix codes

phase-words = Trie
phase-checks = Kraft, prefix
phase-rounds = Rounds
phase-verdict = Verdict

## Figures and tables

code-trie = Trie
code-trie-part = Part of the trie: the first words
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

## Making a code

phase-cuts = Cuts
code-cuts = The parts so far
code-sums = Words from sums
code-column-probability = p
code-column-before = Sum before
code-column-midpoint = Midpoint
code-split = The most even cut is between { $first } ({ $firstWeight }) and { $second } ({ $secondWeight }): add { $firstBit } to the first part’s words, and { $secondBit } to the second’s.
code-word-shannon = { $symbol } has probability { $probability }, so its word has length { $length }. Those before it add up to { $number }, whose bits after the point start with { $word }.
code-word-elias = { $symbol } has probability { $probability }, so its word has length { $length }. The midpoint of its share is { $number }, whose bits after the point start with { $word }.
code-line-cut = sort by falling weight, and cut each part as evenly as can be
code-line-shannon = sort by falling weight; a word is ⌈log₂ 1/p⌉ bits of the sum before it
code-line-elias = a word is ⌈log₂ 1/p⌉ + 1 bits of the midpoint of its share
code-note-not-built = A code is made only from a text or weights, when no code is typed.
example-cut-by-cut = Shannon–Fano, cut by cut
example-shannon-code = Shannon’s code
example-elias-code = The Shannon–Fano–Elias code

## Gallery

example-two-readings = An ambiguity that is hard to spot
example-fixed-length = A fixed-length code: 54 bits
example-variable-length = Short words for common letters: 48 bits
example-many-readings = 18 bits, 4,181 readings
example-not-prefix = Decodable, yet not a prefix code
example-shannon-fano = Shannon–Fano loses to Huffman
example-stuck = Bits with no reading

## The drawings, as tables

code-interval = Kraft’s interval
code-interval-part = Kraft’s interval, for the first words
code-column-from = From
code-column-to = To
code-two-readings = Two readings of the same bits
code-aligned = Where each reading cuts the bits
code-column-cut = Words

## Practice

ask-class = Is this a prefix code? If not, is it uniquely decodable? If it is ambiguous, give bits that read in two ways.
key-class = In short, { check-class }.
play-prefix = Is this a prefix code?
play-prefix-reason = In a prefix code, no word is the start of another. Compare each word with the longer ones.
play-prefix-hint = Sort the words as in a dictionary: if one starts another, it starts the one just after it.
play-decodable = Is it uniquely decodable all the same?
play-decodable-reason = A code is uniquely decodable when no string of bits can be cut into words in two ways. Not being a prefix code does not settle that.
play-decodable-hint = Where a word starts another, note the suffix left over. Match each suffix against the words in the same way. The code is ambiguous only if some suffix is itself a word.
play-decodable-is = { $decodable ->
    [yes] No string of bits has two readings.
   *[no] Some bits have two readings.
}
play-witness = Prove it: give bits that read in two ways.
play-witness-hint = One shortest answer has { $length } bits, and starts with { $start }.
play-class = So { check-class }.
check-class = { $class ->
   *[prefix] this is a prefix code
    [decodable] this code is uniquely decodable, though not a prefix code
    [ambiguous] this code is ambiguous
}
check-class-right = Right: { check-class }.
check-class-wrong = Not quite: { check-class }.
check-witness = { $count ->
    [0] These bits cannot be read at all, so they prove nothing.
    [1] These bits read in one way only, so they prove nothing.
   *[other] Right: these bits read in more than one way.
}
check-count-right = Right: the number of readings is { $count }.
check-count-wrong = Not quite: the number of readings is { $count }.
check-reading-right = { $only ->
    [yes] Right: this is the only reading.
   *[no] Right: this is one of the { $count } readings.
}
check-reading-wrong = Written with this code, your text departs from the given bits at bit { $position }.
check-class-half = Right: { $class ->
    [prefix] this code is uniquely decodable.
   *[other] this is not a prefix code.
}
