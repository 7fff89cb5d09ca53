huffman-title = Huffman coding

phase-count = Count
phase-join = Join
phase-rebuild = Rebuild
phase-codes = Codes
phase-header = Header

## Steps

huffman-count = { $count ->
    [1] { $symbol } appears for the first time, so it gets a leaf of weight 1.
   *[other] { $symbol } appears again, so its weight goes up to { $count }.
}
huffman-queue = { $count ->
    [1] The queue holds a single leaf, so there is nothing to join.
   *[other] The { $count } leaves line up in a queue, lightest first.
}
huffman-take = Take the two lightest trees, { $first } ({ $firstWeight }) and { $second } ({ $secondWeight }).
huffman-take-tie = Take the two lightest trees, { $first } ({ $firstWeight }) and { $second } ({ $secondWeight }); { $winner } ties with { $loser }, and goes first because { $reason }.
huffman-tie-symbol = it comes earlier in character order
huffman-tie-appearance = it appears earlier
huffman-tie-leaf-first = leaves go before joined trees
huffman-tie-tree-first = joined trees go before leaves
huffman-tie-older = it was made earlier
huffman-tie-newer = it was made later
huffman-side = { $side ->
    [left] left
   *[right] right
}
huffman-join = Join them, with { $first } on the { huffman-side }, and put the new tree of weight { $firstWeight } + { $secondWeight } = { $weight } back in the queue.
huffman-join-last = Join them, with { $first } on the { huffman-side }: one tree of weight { $firstWeight } + { $secondWeight } = { $weight } is left, the Huffman tree.
huffman-code = The path from the root down to { $symbol } spells its code, { $code }.
huffman-code-alone = { $symbol } is the only symbol, and an empty code could not be counted, so it gets { $code }.
huffman-encode = Write { $code } for { $symbol }, which makes { $total } { $total ->
    [one] bit
   *[other] bits
} so far.
huffman-header-inner = This node is a fork, so write # (the bit 0); its left subtree comes next, then its right one.
huffman-header-leaf = This node is a leaf, so write * (the bit 1) and spell out { $symbol }: { $bits } bits.
huffman-rebuild-inner = # is a fork: it fills the leftmost empty place and opens two more.
huffman-rebuild-leaf = * announces a leaf: { $symbol } fills the leftmost empty place{ $last ->
    [yes] , the last one, so the tree is complete.
   *[no] .
}
huffman-decode-down = The next bit is { $bit }, so go down to the { huffman-side }; this is not a leaf yet.
huffman-decode-leaf = The next bit is { $bit }, so go down to the { huffman-side }: { $code } ends on the leaf { $symbol }, so write it and go back to the root.
huffman-decode-alone = Each { $bit } stands for the only symbol, { $symbol }.
huffman-result = { $symbols } { $symbols ->
    [one] symbol takes
   *[other] symbols take
} { $bits } { $bits ->
    [one] bit
   *[other] bits
}{ $optimal ->
    [yes] , and no prefix code can do it in fewer.
   *[no] { " " }in this code.
}
huffman-result-decoded = { $bits } { $bits ->
    [one] bit reads
   *[other] bits read
} as { $text }, and in no other way.
huffman-result-cost = The cost, the sum of weight × code length, is { $cost }; no prefix code costs less.
huffman-result-code = This tree gives a code to { $symbols } { $symbols ->
    [one] symbol
   *[other] symbols
}.
huffman-result-empty = With no symbols there is no tree, and nothing to send.
huffman-variance = The lengths have variance { $variance }. No Huffman code has less than that of the default ties.

## Sending the code

huffman-preorder = The tree in preorder
huffman-headers = Headers
huffman-canonical = Canonical code
huffman-column-form = Form
huffman-column-header = Header bits
huffman-column-total = With the text
huffman-column-canonical = Canonical
huffman-column-limited = Limited
huffman-form-preorder = Tree in preorder
huffman-form-dictionary = Dictionary
huffman-form-canonical = Lengths only
huffman-limit = With no code longer than { $length }, the least cost is { $cost }, which is { $extra } more than Huffman’s.
huffman-limit-free = A length limit of { $length } costs nothing: the cost stays { $cost }.

## Pseudocode

huffman-line-count = count how often each symbol appears
huffman-line-queue = put one leaf per symbol in a queue
huffman-line-while = while the queue holds several trees
huffman-line-take = take out the two lightest
huffman-line-join = join them, and put the result back
huffman-line-codes = a leaf’s code is its path from the root
huffman-line-encode = write the code of each symbol of the text
huffman-line-write = to send the tree, for each node in preorder
huffman-line-write-inner = if it is a fork, write #
huffman-line-write-leaf = if it is a leaf, write * and its symbol
huffman-line-read = to rebuild the tree, for each sign
huffman-line-read-inner = on #, add a fork with two empty places
huffman-line-read-leaf = on *, add a leaf with the next symbol
huffman-line-decode = to decode, start at the root; for each bit
huffman-line-down = follow the edge that bears it
huffman-line-leaf = on a leaf, write its symbol and start again

## Gallery

example-abracadabra = A first tree
example-cherchecha = Newest tree first, 1 on the left
example-bacadaeafabbaaagah = 42 bits instead of 54
example-five-weights = From five weights
example-six-weights = From six weights
example-exact-ties = 0.1 + 0.2 ties with 0.3
example-comb-5 = Powers of two make a comb
example-comb-8 = A comb, and a length limit
example-preorder = Rebuild a tree, then decode
example-canonical = A canonical code

## Practice

ask-huffman = Build a Huffman tree for this text. Give the code of each symbol, and the size of the coded text in bits.
ask-weights = Build a Huffman tree for these weights. Give the code of each symbol, and the cost: the sum of weight × code length.
ask-words = Give the code word of each symbol.
given-edges = { $one ->
    [yes] 1 on left edges and 0 on right ones
   *[no] 0 on left edges and 1 on right ones
}
given-sides = Put the lighter tree on the { $right ->
   *[no] left
    [yes] right
}, and write { given-edges }.
given-ties = On a tie, take { $newest ->
   *[no] leaves first, then the oldest tree
    [yes] the newest tree first, then leaves
}; take equal leaves in { $appearance ->
   *[no] character order
    [yes] order of appearance
}.
given-preorder = The tree is written in preorder, with # for a fork and * before the symbol of a leaf. It has { given-edges }.
key-any-optimal = Any other prefix code with the same total is optimal too.
play-tree = { $name } ({ $weight })
play-join = Pick the two trees to join. The lighter one will go on the { $right ->
   *[no] left
    [yes] right
}.
play-join-tie = { $tree } must wait: the rule for ties takes another tree of that weight first.
play-join-heavy = { $tree } must wait: you have left out a lighter tree.
play-join-hint = Always join the two lightest. Here they weigh { $one } and { $other }.
play-joined = { $left } and { $right } make a tree of weight { $weight }.
play-word = What is the code of { $symbol }?
play-cost = { $weights ->
    [yes] What is the cost of this code?
   *[no] How many bits does the whole text take?
}
play-cost-off = That is too { $high ->
    [yes] many
   *[no] few
}: each symbol counts as often as its weight says.
play-cost-hint = Add up weight × code length for every symbol: { $term } + …
play-cost-is = { $sum } = { $cost }.
check-yours = Your tree
check-optimal-tree = An optimal tree
check-optimal = Right: your code is optimal. { $weights ->
    [yes] Its cost is { $cost }
   *[no] The text’s size in bits is { $cost }
}, and no prefix code does better.
check-optimal-unsized = Right: your code is optimal.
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
check-word-too-long = The word of { $symbol } has { $length } bits, and the limit is { $limit }.
check-subtree = { $name } (weight { $weight }, depth { $depth })
check-shorten = The branch { $path }, which leads to { $name }, has no sibling, so its last bit tells nothing: drop it.
check-swap = Exchange { $heavy } with { $light }: the heavier one should be nearer the root.
check-regroup = Pair the lightest nodes of each level together, which costs nothing, then exchange { $heavy } with { $light }.
check-improved = That gives { $table }, and saves { $saving }.
check-bits-no-code = No prefix code was found that turns the text into these bits, and no optimal one does (you have { $count }; the optimum is { $best }). Give your table or your tree to see what is wrong.
check-bits-undecided = These { $count } bits may come from an optimal code, but the search for it gave up. Send your table or your tree with them.
check-bits-padded = The last { $extra ->
    [one] bit was
   *[other] { $extra } bits were
} taken for padding.
check-bits-extra = Your answer has { $extra ->
    [one] one bit
   *[other] { $extra } bits
} too many: its first { $best } are right.
check-bits-otherwise = Taken whole, it would come from another code.
check-own-bits = Your bits { $right ->
    [yes] are
   *[no] are not
} the text in your own code.
check-right-counts = The counts are right.
check-right-lengths = These are the lengths of an optimal code.
check-other-count = The count of { $symbol } should be { $expected }, not { $found }.
check-no-count = No count is given for { $symbols }.
check-right-weights = The weights on your tree are right.
check-other-weight = { $count ->
    [one] The leaf
   *[other] The node above
} { $symbols } should weigh { $expected } ({ $share } of the whole), not { $found }.
field-code = { $form ->
   *[preorder] The tree in preorder
    [postorder] The tree in post-order
    [counts] A table of counts
    [codes] A table of code words
    [lengths] A table of lengths
}: { $count } symbols of { $width } bits ({ field-size })
check-file-payload = The payload’s { $count } bits are the text in the file’s own code.
check-file-departs = The payload is not the text in the file’s own code.
check-file-wrong = No optimal code turns the text into this payload, which has { $count } bits with its padding. The optimum is { $best }.
check-file-unknown = No layout was found in which the file holds the text in an optimal code. Say where its payload starts, or send your table or your tree, or the bits as text.
given-end = Add an end symbol, EOF, of weight 1. It sorts last, and is sent after the text.
check-bits-code = Your bits come from the code { $table }.
