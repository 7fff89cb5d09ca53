bwt-title = Burrows–Wheeler transform

## Phases and tables

phase-rotate = Rotate
phase-sort = Sort
phase-match = First column
phase-chain = Chain
bwt-rotations = Rotations
bwt-sorted = Sorted rotations
bwt-mapping = From last to first
bwt-read-so-far = Read so far
bwt-chain-table = The chain
bwt-text = Text
bwt-last = Last column
bwt-ranks = Move-to-front ranks
bwt-strip-text = Text, and the row that gives each symbol
bwt-strip-ranks = Last column, and its move-to-front ranks
bwt-column-shift = Shift
bwt-column-row = Row
bwt-column-rotation = Rotation
bwt-column-first = First
bwt-column-last = Last
bwt-column-next = Leads to
bwt-column-stage = Stage
bwt-column-start = Start
bwt-result-last = Last column: { $value }

## Steps

bwt-start = { $ended ->
    [yes] With its sentinel, the
   *[no] The
} text has { $count } { $count ->
    [one] symbol
   *[other] symbols
}, and so as many rotations.
bwt-start-decoding = The decoder has only the last column, of length { $count }.
bwt-rotate = { $start ->
    [0] The first rotation is the text itself, { $rotation }.
   *[other] Move { $symbol } from the front to the back, which gives { $rotation }.
}
bwt-sort = Sort the rotations as in a dictionary. The text itself lands in row { $row }.
bwt-read = Row { $row }, { $rotation }, ends with { $symbol }{ $repeats ->
    [yes] , as does the row above
   *[no] {""}
}.
bwt-match = Sorting the last column gives the first. The text is in row { $row }{ $ended ->
    [yes] , which ends with the sentinel
   *[no] {""}
}, so the way back starts there.
bwt-back = Row { $row } ends with { $symbol }, so the text { $ends ->
    [yes] is
   *[no] ends with
} { $text }. That is { $symbol } no. { $occurrence } in both columns, which leads to row { $next }.
bwt-chain = The last column has the text’s own entropy, { $text } bits per symbol. Its move-to-front ranks have { $ranks }{ $gains ->
    [yes] , and that is the gain
   *[no] : this text is too short or too irregular to gain
}.
bwt-result = The transform is { $last }, with the text in row { $row }. The number of runs goes from { $before } to { $after }.

## Pseudocode

bwt-line-rotate = write every rotation of the text
bwt-line-sort = sort them, and note the text’s row
bwt-line-read = send the last symbol of each row
bwt-line-match = to decode, sort the last column to get the first
bwt-line-repeat = from the text’s row, for each symbol from the end
bwt-line-back = write the row’s last symbol, and go to the row that starts with that same occurrence
bwt-line-chain = to compress, go on with move-to-front and an entropy coder

## Gallery

example-abracadabra-bwt = Equal symbols come together
example-banana = With a sentinel
example-banana-last = A sentinel that sorts last
example-abcba = Rows counted from 1
example-annb-aa = Decode by hand
example-woodchuck = Long enough to gain

## Practice

ask-bwt = Give the Burrows–Wheeler transform of this text: the last column{ $ended ->
    [yes] .
   *[no] , then the row that holds the text.
}
ask-bwt-decode = Find the text whose Burrows–Wheeler transform has this last column{ $ended ->
    [yes] .
   *[no] , with the text in row { $row }.
}
given-bwt = Rotations are sorted by code point, and rows count from { $first }.{ $ended ->
    [yes] {" "}The sentinel { $sentinel } is put after the text.
   *[no] {""}
}{ $ended ->
    [yes] {" "}It sorts { $order ->
   *[first] before
    [last] after
} every other symbol.
   *[no] {""}
}
play-bwt-sort = Which rotation goes in row { $row }? Give its shift.
play-bwt-sort-hint = It is the smallest of those that are left, and starts with { $start }.
play-bwt-no-rotation = Give a shift from the table of rotations.
play-bwt-placed = That rotation already has its row.
play-bwt-later = Another rotation that is left sorts before that one.
play-bwt-row = Which row holds the text itself?
play-bwt-row-hint = Look for { $text } among the sorted rows.
play-bwt-back = Row { $row } ends with { $symbol }. Which row starts with this very { $symbol }?
play-bwt-back-hint = Equal symbols keep their order. In the last column, the number of { $symbol } above this one is { $above }.
play-bwt-other-first = That row does not start with { $symbol }.
play-bwt-other-occurrence = That row starts with { $symbol }, but with another one.
check-bwt-column = The last column is right.
check-bwt-first-column = That is the first column. The transform is the last one.
check-bwt-row = The row is right.
check-bwt-other-row = The text is not in row { $row }.
check-bwt-no-row = With no sentinel, a decoder also needs the text’s row: write it after the column.
part-column = Last column
part-row = Row
