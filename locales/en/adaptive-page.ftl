nav-adaptive = Adaptive

option-variant = Variant
option-variant-level = Level by level (GDBH)
option-variant-fgk = FGK (Sayood’s textbook)
option-variant-vitter = Vitter
option-literal = A new symbol is spelt in
option-literal-utf8 = UTF-8 (8 bits for ASCII)
option-literal-ascii7 = 7-bit ASCII
option-literal-letters5 = 5 bits, a to z
option-literal-sayood = Sayood’s 4 or 5 bits, a to z
option-grain = Size of a step
option-grain-symbol = By symbol
option-grain-operation = By operation
option-sides = Trees shown
option-sides-one = One tree
option-sides-both = Encoder and decoder

adaptive-row = The nodes in order: weights never decrease, and siblings are side by side
adaptive-row-number = No.
adaptive-legend-code = code
adaptive-legend-escape = escape
adaptive-legend-literal = literal

why-adaptive-sibling = Why the tree stays a Huffman tree
why-adaptive-sibling-text =
    Number the nodes so that weights never decrease and siblings are neighbours: that is the sibling property, and the row under the tree shows it. It lists the nodes in an order in which Huffman’s algorithm could have joined them, so a tree that has it is a Huffman tree.

    Adding 1 to a node keeps the order only if the next node is heavier. So the node first changes places with the end of its block. Both have the same weight, so the swap changes no other weight.
why-adaptive-ancestor = Why a swap never involves an ancestor
why-adaptive-ancestor-text =
    A parent weighs as much as its two children together, so it is heavier than each of them, and lies outside their blocks. The one exception is the escape’s sibling, since the escape weighs 0. Every variant treats that leaf apart, before it climbs.

    The climb then makes at most one swap per node on its way to the root, so an update makes no more swaps than the tree has levels.
why-adaptive-literal = Why a literal must have a known length
why-adaptive-literal-text =
    A code ends on a leaf, but a new symbol has no leaf yet, so the tree cannot tell the decoder where its literal stops. Both sides must agree beforehand: a fixed length, or first bits that give the length, as in UTF-8. If the decoder reads one bit too many, it misreads all that follows.
why-adaptive-cost = What it costs, and what it saves
why-adaptive-cost-text =
    The decoder makes the same updates from the same symbols, so its tree always equals the encoder’s: there is no header, and one pass is enough.

    An update follows one path, so it takes time in proportion to the code’s length when the end of a block is found at once; renumbering level by level adds O(n) per swap. For n different symbols the tree has 2n + 1 nodes.
option-letters = Decode 5 bits as
option-letters-small = a to z
option-letters-capitals = A to Z
