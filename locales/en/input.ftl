## Notes on how a typed table was understood.

input-comment = “{ $found }” was taken for a comment and skipped.
input-heading = “{ $heading }” was taken for a heading and skipped.
input-named =
    { $count ->
        [one] No symbol was given, so it is called A.
       *[other] No symbols were given, so the { $count } entries are called A, B…
    }
input-total = The “{ $label }” entry is the sum of the others, so it was skipped.
input-total-kept = “{ $label }” is not the sum of the other entries, so it was kept as a symbol.
input-zero =
    { $others ->
        [0] “{ $label }” has weight 0: it is kept, and gets a code word that costs nothing.
        [one] “{ $label }” and one other symbol have weight 0: they are kept, and get code words that cost nothing.
       *[other] “{ $label }” and { $others } other symbols have weight 0: they are kept, and get code words that cost nothing.
    }
input-sum = The weights add up to { $percent }%, not 100%. Only their proportions matter.
input-point = { $found } was read with a decimal point. If it means { $whole }, leave the point out.
input-mixed = Percentages stand beside weights of 1 or more: 30% counts as 0.3, not as 30.
input-column = The column “{ $name }” was read, and the others were left aside.
input-name = “{ $name }” was read as the character { $symbol }.
input-unquoted = The symbol on line { $line } was read as { $symbol }.
input-numbered = The symbols were read as numbers. If they are the numbers of characters, such as 97 for a, pick the reading “{ $reading }”.
input-tree-numbers = The tree’s numbers were read as { $reading ->
    [weights] symbols. If they are weights
   *[symbols] weights. If they are symbols
}, pick the reading “{ $reading }”.
input-digit-runs = The numbers were read in pairs, so the first run is the symbol { $symbol }, { $count } times. For the other order, pick the reading “{ $reading }”. Lengths alone, with no symbols, are another format.
input-empty = The table is empty.
input-tree-sum = A node has the weight { $found }, but those of its two subtrees add up to { $sum }.
input-packed = The bytes were read as packed bits, highest first.{ $zeros ->
    [0] { "" }
   *[other] { " " }Up to { $zeros } zeros at the end may be padding: those that spell a symbol were decoded.
}
grid-incomplete = Row { $row } is left out until both of its cells are filled.
