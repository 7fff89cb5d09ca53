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
