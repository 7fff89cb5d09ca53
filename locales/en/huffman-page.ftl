nav-huffman = Huffman

input-weights = Weights
input-weights-hint = a:20 b:15, or rows pasted from a spreadsheet
input-tree = Tree
input-tree-hint = In preorder: # for a fork, * then the symbol for a leaf
input-table = Table
input-table-hint = a=0 b=10 c=11

option-order = Between leaves of equal weight
option-order-symbol = Character order
option-order-appearance = Order of appearance
option-ties = Between trees of equal weight
option-ties-oldest = Leaves first, then the oldest tree (least variance)
option-ties-newest = The newest tree first, then leaves
option-first = The first tree taken goes
option-first-left = On the left
option-first-right = On the right
option-left = Bits on the edges
option-left-0 = 0 on the left, 1 on the right
option-left-1 = 1 on the left, 0 on the right
option-end = End of the text
option-end-none = The bits run out
option-end-eof = An end symbol, EOF
option-max-length = Longest code allowed, in bits
option-max-length-hint = No limit

panel-sending = Sending the code
copy-preorder = Copy the tree in preorder
sending-headers = The decoder needs the code, so a header goes before the text. The tree takes one bit per node, plus its symbols. The dictionary takes a 5-bit length, the symbol and its code for each symbol, then 5 bits to end; lengths only is the same without the codes. The header’s price does not depend on the text’s length, which is why a short text can grow.
sending-no-header = A header spells out single characters or bytes, so there is none for this input.
sending-watch-header = Watch the tree being written
sending-watch-rebuild = Watch the tree being rebuilt
sending-canonical = The canonical code has the same lengths, so it costs the same. Its words count upwards, shortest first, so the lengths are enough to rebuild it. With a limit, package-merge finds the cheapest lengths that fit.

why-huffman-prefix = Why the bits read in only one way
why-huffman-prefix-text =
    Symbols sit only on leaves, so no code is the start of another. The decoder goes down from the root, one bit at a time. Before it reaches a leaf, no symbol is complete; once it reaches one, no longer code can follow. It never has a choice, so it needs no separators.
why-huffman-greedy = Why joining the two lightest is the best move
why-huffman-greedy-text =
    Take any best tree. Its deepest level has two sibling leaves. Exchange them with the two lightest symbols: lighter symbols go down and heavier ones come up, so the cost cannot rise. Some best tree therefore has the two lightest as siblings.

    Now treat that pair as one symbol with their total weight. The cost of every such tree drops by exactly that total, so what remains is the same problem with one symbol fewer. Ties give different trees, all with the same cost.
why-huffman-cost = What it costs in time and space
why-huffman-cost-text =
    For a text of N symbols, n of them different, counting takes one pass, O(N). There are n − 1 joins, each O(log n) with a heap, so building takes O(n log n). The tree has 2n − 1 nodes. Encoding and decoding take one step per bit.
why-huffman-header = How close it comes to the entropy
why-huffman-header-text =
    A symbol of probability p deserves log₂(1/p) bits, and the average of that is the entropy H. Codes have whole lengths, so Huffman’s average lies between H and H + 1. It equals H when every probability is a power of ½.

    The header comes on top. No method shortens every input: there are 2ⁿ strings of n bits, and only 2ⁿ − 1 shorter ones.
