nav-mtf = Move-to-front

mtf-input-decode = Ranks
mtf-input-decode-hint = Ranks from 0, such as 2 1 0 0
mtf-input-alphabet = Alphabet
mtf-input-alphabet-hint = A-F, " " a-z, or bytes
mtf-add-alphabet = Starting list

mtf-copy-ranks = Copy the ranks
mtf-picture = The list after each move, with a thread for each symbol. It is now { $list }.
mtf-zeros = { $count ->
    [one] zero
   *[other] zeros
} in { $total } { $total ->
    [one] rank
   *[other] ranks
}
mtf-row-sent = sent
mtf-text-entropy = Entropy of the text, in bits per symbol
mtf-rank-entropy = Entropy of the ranks

why-mtf-same = Why the decoder keeps up
why-mtf-same-text =
    Both sides start with the same list. A rank then names one symbol, and both move that symbol to the front, so their lists are the same again before the next. Nothing else has to be sent.
why-mtf-gain = What it is for
why-mtf-gain-text =
    It shortens nothing: there are as many ranks as symbols. But a symbol’s rank is the number of other symbols seen since it last came. A run of any symbol becomes zeros, and a stretch that uses few symbols becomes small numbers. One code for the whole text can then profit from what was only true here and there.

    On ordinary text it makes things worse. It pays after the Burrows–Wheeler transform, which gathers equal symbols.
why-mtf-cost = What it costs
why-mtf-cost-text =
    Finding a symbol and moving it take as many steps as its rank. That is little when the method is of any use, and at worst the size of the alphabet.

## Practice

check-form-mtf = Give your ranks, counted from 0.
check-form-mtf-hint = 2 0 1…
