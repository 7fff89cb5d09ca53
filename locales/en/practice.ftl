## Statements

ask-coded = { $decoding ->
    [yes] Decode these bits
   *[no] Encode this text
} with the code below.
given-space = The space, written ␣, is a symbol too.

## Worksheets and their keys

sheet-variant = Variant { $number }
sheet-key = Key to variant { $number }
sheet-name = Name:
sheet-answer = Answer

## Doing it yourself: any lesson

play-strip-encoding = Text, and what is sent
play-strip-decoding = What is received, and the text
play-field-bits = Bits
play-blank = Fill in your answer first.
play-not-bits = Write only 0s and 1s.
play-not-a-number = Write a whole number.
play-pick-two = Pick two different nodes.

## Sending and reading code words

play-send = Which bits are sent for { $symbol }?
play-send-hint = Go down from the root to the leaf { $symbol }, and note the bit on each edge: { $length ->
    [one] there is one.
   *[other] there are { $length }.
}
play-send-hint-new = { $symbol } is new, so send { $length ->
    [0] only
   *[other] the path to #, then
} its literal, { $literal }.
play-send-no-literal = That leads to #, which only says that a new symbol is coming. The decoder still has to learn which.
play-send-bad-literal = The decoder would wait for a literal, but yours does not spell { $symbol }.
play-send-past = You go on after reaching the leaf { $symbol }: a known symbol needs nothing more.
play-send-new = { $symbol } has no leaf yet, so its bits must first lead the decoder to #.
play-send-other = { $code } leads to { $other }, not to { $symbol }.
play-send-known = That leads to #, which announces a new symbol, but { $symbol } already has a leaf.
play-send-short = These bits stop before they reach a leaf.
play-stands-for = { $code } stands for { $symbol }.
play-read = Which symbol do the next bits give?
play-read-hint = Start at the root, and follow the bits { $code }.
play-read-hint-new = { $length ->
    [0] The tree is only #,
   *[other] The first bits lead to #,
} so a literal follows: { $literal }.
play-read-other = { $symbol } has the code { $code }, and the next bits do not start so.
play-read-literal = The literal that comes next does not spell { $symbol }.
play-read-no-leaf = The next bits lead to a symbol’s leaf, and { $symbol } has none.

## Decoding a piece

play-decode = The decoder reads { $coded }. What does it write?
