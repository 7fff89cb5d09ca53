## Units

check-unit = { $unit ->
   *[bits] bit
    [codes] code
    [bytes] byte
    [runs] run
    [symbols] symbol
}
check-units = { $count } { check-unit }{ $count ->
    [one] { "" }
   *[other] s
}

## Answers that follow the algorithm step by step

check-right = Right: { check-units }, with no mistake.
check-differs = Your answer first goes wrong at { check-unit } { $position }.
check-instead = { $given } should give { $expected }, and you have { $found }.
check-too-short = { $count ->
    [0] Your answer is empty.
   *[other] Right so far, but your answer stops too soon, after { check-units }.
}
check-next = Next, { $given } should give { $expected }.
check-too-long = Your answer should stop after { check-units }, but goes on with { $found }.
check-right-otherwise = Your answer is right under other options ({ $options }), but not under the current ones.
check-nearer = Under other options ({ $options }), its first { $count } steps are right: you may have been taught those.
check-renumbered = Your phrases are the right ones, but every new entry is numbered { $shift } too { $up ->
    [yes] high, as when codes are kept for signals
   *[no] low
}.
check-split-run = Your runs do give the text back, but each run should be as long as it can be.
check-right-packing = Right: your { $count } bytes unpack to the text. Hufflab cuts the packets differently, in { $best } bytes.
check-longer-packing = Your packets do give the text back, but in { $count } bytes where { $best } are enough.
check-see-step = To see that moment, run the algorithm’s own command with --step { $step }.
check-unreadable = Your answer could not be read.
check-wrong-form = Your answer is not in the form that this question asks for.
check-read-bits = It was read as the bits of the codes.
check-read-hex = It was read as bytes in hexadecimal.
check-read-hex-codes = It was read as codes in hexadecimal.
check-read-file = The file was read as raw bytes.
check-read-bytes = It was read as the bytes of the text.
check-read-low-first = It was read as bytes filled from their lowest bit.
check-read-words = It was read as codes of 16 bits.
check-read-pairs = It was read as one byte for each symbol and one for its count.

## Codes

check-yours = Your tree
check-optimal-tree = An optimal tree
check-optimal = Right: your code is optimal. { $weights ->
    [yes] Its cost is { $cost }
   *[no] The text’s size in bits is { $cost }
}, and no prefix code does better.
check-convention = { $current ->
    [yes] It is what the current conventions give
   *[no] It is what other conventions give
}: equal leaves { $appearance ->
   *[no] in character order
    [yes] in order of appearance
}, { $newest ->
   *[no] oldest
    [yes] newest
} tree first on a tie, first tree on the { $right ->
   *[no] left
    [yes] right
}, and { $one ->
    [yes] 1
   *[no] 0
} on left edges.
check-no-convention = None of the sixteen usual conventions gives these very words: you chose sides or broke ties your own way, which is just as good.
check-costlier = This is a prefix code, but not an optimal one. { $weights ->
    [yes] It costs { $cost }
   *[no] The text takes { $cost } bits
}, which is { $excess } more than the optimum, { $best }.
check-missing = No code word is given for { $symbols }.
check-stranger = { $symbols } { $count ->
    [one] is
   *[other] are
} not among the symbols to code.
check-clash = This is not a prefix code: { $short }={ $shortWord } is the start of { $long }={ $longWord }.
check-same-word = This is not a prefix code: { $short } and { $long } have the same word, { $shortWord }.
check-word-too-long = The word of { $symbol } has { $length } bits, and the limit is { $limit }.
check-subtree = { $name } (weight { $weight }, depth { $depth })
check-shorten = The branch { $path }, which leads to { $name }, has no sibling, so its last bit tells nothing: drop it.
check-swap = Exchange { $heavy } with { $light }: the heavier one should be nearer the root.
check-regroup = Pair the lightest nodes of each level together, which costs nothing, then exchange { $heavy } with { $light }.
check-improved = That gives { $table }, and saves { $saving }.
check-bits-code = Your bits come from the code { $table }.
check-bits-no-code = No prefix code was found that turns the text into these bits (you have { $count }; the optimum is { $best }). Give your table or your tree to see what is wrong.
check-right-words = Right: every symbol has its word.
check-other-word = The word of { $symbol } should be { $expected }, not { $found }.

## Kinds of code, and readings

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
