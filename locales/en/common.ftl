## Numbers

bits = { $count } { $count ->
    [one] bit
   *[other] bits
}
value = { $value }
decimal = { $whole }.{ $decimals }

## Invisible symbols

symbol-space = space
symbol-newline = line break
symbol-return = carriage return
symbol-tab = tab
symbol-no-break-space = no-break space
symbol-narrow-space = narrow no-break space
symbol-non-joiner = zero-width non-joiner
symbol-joiner = zero-width joiner
symbol-byte-order-mark = byte-order mark
symbol-emoji-selector = emoji selector
symbol-combining = combining mark
symbol-invisible = invisible character

## Phases, figures, tables and strips that several views have

phase-start = Start
phase-encode = Encode
phase-decode = Decode
phase-result = Result
figure-tree = Tree
table-codes = Codes
strip-bits = Text and bits
strip-decoded = Bits and decoded text
column-symbol = Symbol
column-count = Count
column-weight = Weight
column-probability = Probability
column-code = Code
column-length = Length
column-spent = Bits spent
column-cost = Cost

## Sizes

baseline-ascii7 = 7-bit ASCII
baseline-utf8 = UTF-8
baseline-fixed = Fixed-length code
size-saves = { $percent }% of the original, saves { $change }%
size-grows = { $percent }% of the original, grows by { $change }%
size-against = { $baseline } takes { $bits } { $bits ->
    [one] bit
   *[other] bits
}: { $share }.
size-against-with-header = { size-against } With the header: { $total }.
size-entropy = Bits per symbol: { $average }; the entropy is { $entropy }.

## Around a step

step-of = Step { $step } of { $last }
extent = { $first }–{ $last } of { $total }
result-preorder = Preorder: { $value }
result-codes = Codes: { $value }
result-encoded = Encoded: { $value }
result-bits = Bits: { $value }
result-text = Text: { $value }
