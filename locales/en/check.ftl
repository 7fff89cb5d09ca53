## Units

check-unit = { $unit ->
   *[bits] bit
    [codes] code
    [bytes] byte
    [runs] run
    [tokens] token
    [ranks] rank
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
check-see-step = To see that moment, run the algorithm’s own command with --step { $step }.
check-unreadable = Your answer could not be read.
check-from-1 = All your numbers are 1 too high. They would be right in a course that counts from 1, but here they count from 0.
part-tokens = Tokens
check-wrong-form = Your answer is not in the form that this question asks for.
check-read-bits = It was read as the bits of the codes.
check-read-hex = It was read as bytes in hexadecimal.
check-read-hex-codes = It was read as codes in hexadecimal.
check-read-file = The file was read as raw bytes.
check-read-bytes = It was read as the bytes of the text.
check-read-low-first = It was read as bytes filled from their lowest bit.
check-read-words = It was read as codes of 16 bits.

## Codes

check-missing = No code word is given for { $symbols }.
check-stranger = { $symbols } { $count ->
    [one] is
   *[other] are
} not among the symbols to code.
check-clash = This is not a prefix code: { $short }={ $shortWord } is the start of { $long }={ $longWord }.
check-same-word = This is not a prefix code: { $short } and { $long } have the same word, { $shortWord }.
check-right-words = Right: every symbol has its word.
check-other-word = The word of { $symbol } should be { $expected }, not { $found }.

check-signal = A signal should come there: { $expected }.
check-read-decimal = It was read as codes in decimal.
check-read-letters = Each letter was read as what is sent for it.
check-read-case = Your symbols differ from the question’s only in case, and were read as the same.
check-right-without-break = Your answer is right for the text without its last line break, which is a symbol like any other.

## The parts of an answer

check-partial = Partly right.
check-part-missing = { $part ->
    [code] No code was given.
    [size] The size was not given.
    [entropy] The entropy was not given.
    [average] The mean length was not given.
    [cost] The cost was not given.
    [proof] No bits that read in two ways were given.
    [prefix] It remains to say whether it is a prefix code.
    [decodable] It remains to say whether it is uniquely decodable.
   *[other] The coded text was not given.
}
check-unchecked = “{ $found }” was not checked.
check-measure = { $part ->
    [cost] The cost
    [average] The mean length
   *[entropy] The entropy
} is { $right ->
    [yes] right: { $value }.
   *[no] wrong: it should be { $value }.
}
check-size = The size is { $right ->
    [yes] right:
   *[no] wrong: it should be
} { $bits } bits, or { $bytes } in whole bytes.
check-size-with-header = The size is right with the tree in preorder: { $total } bits, of which { $bits } are the text’s.
check-ratio = The ratio is { $right ->
    [yes] right:
   *[no] wrong:
} { $bits } bits against { $original } ({ $baseline }) { $form ->
   *[share] is { $value } of the original
    [saving] saves { $value } of the original
    [factor] divides the size by { $value }
}.

## A student’s compressed file

field-at = Bit
field-bytes = Bytes
field-meaning = Read as
field = { $role ->
    [magic] A magic number
    [payload] The payload
    [padding] Padding
   *[unknown] Not understood
} ({ field-size })
field-size = { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
}
field-number = { $name ->
   *[symbols] The text’s length
    [bytes] The text’s length in bytes
    [codes] The number of codes
    [distinct] The number of different symbols
    [last-symbol] The number of different symbols, less one
    [nodes] The number of nodes
    [padding] The number of padding bits
    [last-bits] The bits used in the last byte
    [payload-bits] The payload’s length in bits
    [payload-bytes] The payload’s length in bytes
    [code-bits] The header’s length in bits
    [code-bytes] The header’s length in bytes
    [file-bytes] The file’s length
}: { $value } ({ field-size })
check-file-trailer = The file holds the right bits, then bytes that were not understood. If they are no part of the payload, say how many there are (trailer).
check-assumed = Assumed: { $layout }. To change that, use --layout.
