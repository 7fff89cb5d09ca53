adaptive-title = Adaptive Huffman coding

adaptive-encoder = Encoder
adaptive-decoder = Decoder
adaptive-encoder-updated = Encoder, after the update
adaptive-decoder-updated = Decoder, after the update
figure-tree-updated = Tree after the update
table-codes-updated = Codes after the update
adaptive-escape = # (escape)

## Steps

adaptive-start = Encoder and decoder start from the same tree: the escape leaf #, which stands for every symbol not yet seen.
adaptive-first = { $role ->
   *[encoder] { $symbol } is the first symbol and the escape’s code is still empty, so send only the literal { $literal }
    [decoder] The tree is only the escape, so read a literal at once: { $literal } spells { $symbol }
    [both] The encoder sends the literal { $literal } for the first symbol, and the decoder reads it as { $symbol }
}{ $ending }
adaptive-new = { $role ->
   *[encoder] { $symbol } is new, so send the escape’s code { $code }, then the literal { $literal }
    [decoder] { $code } leads to the escape, so a literal follows: { $literal } spells { $symbol }
    [both] { $symbol } is new, so the encoder sends { $code }, which leads the decoder to the escape, then the literal { $literal }
}{ $ending }
adaptive-known = { $role ->
   *[encoder] { $symbol } already has a leaf, so send its current code, { $code }
    [decoder] { $code } leads to the leaf { $symbol }, so write it
    [both] The encoder sends { $code } for { $symbol }, which leads the decoder to the same leaf
}{ $ending }
adaptive-full-stop = .
adaptive-then-update = { $swaps ->
    [0] ; the update needs no swap.
    [one] ; the update makes one swap.
   *[other] ; the update makes { $swaps } swaps.
}
adaptive-leaf = leaf { $symbol } (no. { $number })
adaptive-node = node no. { $number }
adaptive-split = The escape becomes a fork, with # on its left and the new { $node }, of weight { $weight }, on its right.
adaptive-block = Adding 1 to { $node } would break the order, because its block of weight { $weight } goes on up to { $end }.
adaptive-last-leaf = As the escape’s sibling, { $node } weighs as much as its parent, so look only at leaves: the last of weight { $weight } is { $end }.
adaptive-leader = Among the leaves of weight { $weight }, the last is { $end }, so { $node } must take its place first.
adaptive-before-parent = The block of { $node }, the escape’s sibling, ends at its own parent just after it, so add 1 without a swap; handouts that omit this “add 1” break the sibling property.
adaptive-far-from-parent = The block of { $node }, the escape’s sibling, ends at its own parent (no. { $parent }), so first swap it with the node just before that; handouts that omit this case break the sibling property.
adaptive-postpone = As the escape’s sibling, { $node } would slide past its own parent, so it is incremented last.
adaptive-swap = The two subtrees of weight { $weight } change places{ $renumber ->
    [yes] { " " }and the nodes are renumbered level by level
   *[no] { " " }and numbers
}: they are now { $node } and { $other }.
adaptive-slide-leaf = Before it grows, { $node } slides past { $passed ->
    [one] the inner node
   *[other] the { $passed } inner nodes
} of its weight, { $weight }.
adaptive-slide-inner = Leaves come first among equal weights, so { $node } slides past { $passed ->
    [one] the leaf
   *[other] the { $passed } leaves
} whose weight it is about to reach.
adaptive-increment = The next node weighs { $next }, so { $node } can go from { $before } to { $weight } and the order holds.
adaptive-increment-ahead = The weight of { $node } goes from { $before } to { $weight }; its parent, just after it, catches up next.
adaptive-increment-root = The root goes from { $before } to { $weight }, the number of symbols so far.
adaptive-result = { $symbols } { $symbols ->
    [one] symbol takes
   *[other] symbols take
} { $bits } bits, with no header: the decoder grows the same tree by itself.
adaptive-result-decoded = { $bits } bits give { $symbols } { $symbols ->
    [one] symbol
   *[other] symbols
}, and the tree that the encoder ended with.
adaptive-result-empty = With no symbols, the tree is still just the escape.

## Pseudocode

adaptive-line-start = start with the escape leaf # alone
adaptive-line-each = for each symbol
adaptive-line-send-known = if it has a leaf, send that leaf’s code
adaptive-line-send-new = if not, send the code of #, then its literal
adaptive-line-read-known = follow the bits; on a leaf, write its symbol
adaptive-line-read-new = on #, read a literal and write that
adaptive-line-split = if it is new, split # to give it a leaf
adaptive-line-ends-at-parent = if Q’s block ends at its parent P
adaptive-line-before-parent = if Q is just before P, add 1, go to P
adaptive-line-far-from-parent = if not, swap Q with the node before P
adaptive-line-last-leaf = if Q is beside #, swap it with the last leaf of its weight, add 1, go to its parent
adaptive-line-leader = find the last leaf with the weight of Q
adaptive-line-postpone = if Q is beside #, leave it for last
adaptive-line-climb = for each node Q up to the root
adaptive-line-block = find the end of Q’s block
adaptive-line-swap = if that is not Q, swap the two
adaptive-line-slide = slide Q past the nodes that it must follow
adaptive-line-increment = add 1 to Q

## Gallery

example-abracadabra-level = Level by level
example-abracadabra-fgk = FGK: the same 45 bits
example-abracadabra-vitter = Vitter: other bits
example-gmaleaagam-level = Where level and FGK part: level
example-gmaleaagam-fgk = Where level and FGK part: FGK
example-okgqmioccqqcgi = The case that handouts omit
example-aardvark = Sayood’s textbook example
example-abb = Vitter on three letters
example-ete = Literals beyond ASCII
example-lockstep = Encoder and decoder in lockstep

## Practice

ask-adaptive = { $decoding ->
    [yes] Decode these bits, which were sent with adaptive Huffman coding. Give the text,
   *[no] Encode this text with adaptive Huffman coding. Give the bits sent,
} and the tree after each symbol.
given-variant = { $variant ->
   *[level] Number the nodes level by level, from the bottom and from the left, and again after each swap.
    [fgk] Update the tree with the FGK algorithm.
    [vitter] Update the tree with Vitter’s algorithm.
} The escape leaf # goes on the left of a new leaf, and left is 0.
given-literal = A new symbol is sent as the code of #, then { $literal ->
   *[utf8] its UTF-8: 8 bits for ASCII, with a = 01100001.
    [ascii7] its ASCII code on 7 bits, with a = 1100001.
    [letters5] its place in the alphabet on 5 bits: a = 00000, b = 00001, …, z = 11001.
    [sayood] 5 bits from a = 00000 to t = 10011, or 4 bits from u = 1010 to z = 1111.
}
key-after = { $step }. After { $symbol }
play-swap = { $first ->
    [yes] Now update the tree for { $symbol }.
   *[no] The node just moved and those above it have yet to gain 1.
} { $variant ->
    [vitter] If a node has to move, pick it and the node whose place it takes.
   *[other] If two nodes have to be swapped, pick them.
}
play-swap-needed = One node cannot gain 1 where it stands: it would outweigh a node with a higher number.
play-swap-ancestor = A node never changes places with its own ancestor.
play-swap-weights = Nodes no. { $node } and no. { $other } have different weights, and swaps stay within a block of equal weights.
play-swap-aside = Neither node is on the way from the leaf { $symbol } to the root.
play-swap-partner = One of these does move next, but not to that place.
play-swap-needless = These two do not change places at this point.
play-swap-hint = Look at node no. { $node }: which nodes with higher numbers would it outweigh after gaining 1?
play-swap-hint-none = Check each node on the way to the root: can it gain 1 without outweighing the next one?
play-swapped = Nodes no. { $node } and no. { $other } change places, with their subtrees.
play-no-swap = { $first ->
    [yes] Nothing moves:
   *[no] Nothing else moves:
} each node left on the way to the root gains 1 where it stands.
check-earlier = { $new ->
    [yes] The escape’s code
   *[no] The code of { $symbol }
} is read off the tree, so look for the mistake in the updates that changed it, latest first.
check-earlier-update = The update after symbol { $position }, { $sent } (step { $step }), { $moved ->
    [yes] changed it from { $before } to { $after }.
   *[no] made it { $after }.
}
