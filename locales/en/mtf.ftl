mtf-title = Move-to-front

## Tables

mtf-strip = Symbols and ranks
mtf-list = The list
mtf-list-front = The front of the list
mtf-column-rank = Rank
mtf-column-after = List after the move
mtf-result-ranks = Ranks: { $value }
mtf-entropies = In bits per symbol, the entropy of the text is { $text }, and that of the ranks { $ranks }.

## Steps

mtf-start = { $count ->
    [0] With no symbols, the list is empty.
   *[other] Both sides start with the same list, { $list }, whose ranks count from 0.
}
mtf-send = { $rank ->
    [0] { $symbol } is already in front: send 0, and nothing moves.
   *[other] { $symbol } has rank { $rank }: send { $rank }, and move it to the front.
}
mtf-read = { $rank ->
    [0] 0 is the symbol in front: write { $symbol }, and nothing moves.
   *[other] Rank { $rank } holds { $symbol }: write it, and move it to the front as the encoder did.
}
mtf-result = The text becomes { $count } { $count ->
    [one] rank
   *[other] ranks
}, with { $zeros } { $zeros ->
    [one] zero
   *[other] zeros
}. It is no shorter yet, but a code can now give small ranks short words.

## Pseudocode

mtf-line-start = start the list with the alphabet
mtf-line-each-symbol = for each symbol
mtf-line-send = send its rank, and move it to the front
mtf-line-each-rank = to decode, for each rank
mtf-line-write = write the symbol there, and move it to the front

## Gallery

example-ard-rcaaaabb = After Burrows–Wheeler
example-caaabcccaccf = A list of six letters
example-aaabbbaaacccaaa = Runs become zeros
example-mtf-decode = Decode by hand

## Practice

ask-mtf = { $decoding ->
    [yes] Decode these move-to-front ranks.
   *[no] Encode this text with move-to-front. Give the ranks.
}
given-mtf = Ranks count from 0. At the start, the list is:
given-mtf-named = Ranks count from 0. At the start, the list holds { $name ->
    [ascii] the 128 ASCII characters
   *[bytes] the 256 bytes
}, in order: A has rank 65, and a has rank 97.
play-mtf = Which rank is sent for { $symbol }?
play-mtf-hint = The list is now { $list }, and its first rank is 0.
play-mtf-from-0 = Nearly: ranks count from 0.
play-mtf-other-rank = That is not its rank in the list as it stands now.
play-mtf-other-symbol = That is not the symbol at this rank in the list as it stands now.
part-ranks = Ranks
