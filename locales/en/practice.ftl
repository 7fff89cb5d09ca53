## Statements

ask-huffman = Build a Huffman tree for this text. Give the code of each symbol, and the size of the coded text in bits.
ask-weights = Build a Huffman tree for these weights. Give the code of each symbol, and the cost: the sum of weight × code length.
ask-words = Give the code word of each symbol.
ask-class = Is this a prefix code? If not, is it uniquely decodable? If it is ambiguous, give bits that read in two ways.
ask-coded = { $decoding ->
    [yes] Decode these bits
   *[no] Encode this text
} with the code below.
ask-adaptive = { $decoding ->
    [yes] Decode these bits, which were sent with adaptive Huffman coding. Give the text,
   *[no] Encode this text with adaptive Huffman coding. Give the bits sent,
} and the tree after each symbol.
ask-lzw = { $decoding ->
    [yes] Decode these LZW codes. Give the text,
   *[no] Encode this text with LZW. Give the codes sent,
} and the entries added to the dictionary.
ask-runs = { $decoding ->
    [yes] Give the text that these pairs (symbol, length) stand for.
   *[no] Write this text as pairs (symbol, length). With a byte for each symbol and a byte for each length, is it shorter?
}
ask-packets = { $decoding ->
    [yes] Unpack these PackBits bytes, which are in hexadecimal.
   *[no] Pack this text with PackBits, and give the bytes in hexadecimal.
}
given-space = The space, written ␣, is a symbol too.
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
given-dictionary = The first new entry gets the code { $next }. The dictionary starts with { $bytes ->
    [yes] the 256 bytes, among them:
   *[no] these symbols:
}
given-max-phrase = No entry longer than { $count } is added.
given-max-entries = The dictionary is full at { $count } entries, the alphabet included. It then { $full ->
   *[freeze] stays as it is.
    [reset] goes back to the alphabet, instead of taking the next entry.
}
given-packbits = A run of n ≥ 3 equal bytes is written as 257 − n, then the byte. Any n bytes between such runs are written as n − 1, then the bytes. The symbols are these bytes:
given-bytes = Bytes

## Worksheets and their keys

sheet-title = { $topic ->
   *[huffman] Huffman coding
    [adaptive] Adaptive Huffman coding
    [code] Prefix codes
    [lzw] LZW
    [rle] Run-length encoding
}
sheet-variant = Variant { $number }
sheet-key = Key to variant { $number }
sheet-name = Name:
sheet-answer = Answer
key-any-optimal = Any other prefix code with the same total is optimal too.
key-class = In short, { check-class }.
key-after = { $step }. After { $symbol }

## Doing it yourself: any lesson

play-strip-encoding = Text, and what is sent
play-strip-decoding = What is received, and the text
play-field-bits = Bits
play-field-text = Text
play-field-entry = Entry { $code }
play-blank = Fill in your answer first.
play-not-bits = Write only 0s and 1s.
play-not-a-number = Write a whole number.
play-not-hex = Write bytes in hexadecimal, such as FE 61.
play-pick-two = Pick two different nodes.

## Building a Huffman tree

play-tree = { $name } ({ $weight })
play-join = Pick the two trees to join. The first one goes on the left.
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

## Updating the adaptive tree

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

## Kinds of code

play-prefix = Is this a prefix code?
play-prefix-reason = In a prefix code, no word is the start of another. Compare each word with the longer ones.
play-prefix-hint = Sort the words as in a dictionary: if one starts another, it starts the one just after it.
play-decodable = Is it uniquely decodable all the same?
play-decodable-reason = A code is uniquely decodable when no string of bits can be cut into words in two ways. Not being a prefix code does not settle that.
play-decodable-hint = Where a word starts another, note the suffix left over. Match each suffix against the words in the same way. The code is ambiguous only if some suffix is itself a word.
play-decodable-is = { $decodable ->
    [yes] No string of bits has two readings.
   *[no] Some bits have two readings.
}
play-witness = Prove it: give bits that read in two ways.
play-witness-hint = One shortest answer has { $length } bits, and starts with { $start }.
play-class = So { check-class }.

## LZW

play-lzw-send = Fill in the next row of the encoder’s table.
play-lzw-read = The decoder reads { $code }. Fill in its row.
play-lzw-not-next = What is left of the text does not start with { $phrase }.
play-lzw-short = { $phrase } is in the dictionary, but so is a longer phrase that fits.
play-lzw-unknown = { $phrase } is not in the dictionary yet.
play-lzw-other-phrase = In the dictionary, { $code } does not stand for { $phrase }.
play-lzw-undefined = { $code } is not complete in the dictionary yet: it is the very entry being made, and it is not { $phrase }.
play-lzw-other-code = The phrase is right, but { $phrase } has another code in the dictionary.
play-lzw-other-entry = All is right but the new entry, which is { $decoding ->
    [yes] the previous phrase plus the first symbol of this one.
   *[no] the phrase plus the next symbol of the text.
}
play-lzw-hint = The longest known phrase has { $length } { $length ->
    [one] symbol
   *[other] symbols
}. Send its code; a new entry is that phrase plus the next symbol.
play-lzw-hint-first = The first code always stands for a single symbol of the alphabet.
play-lzw-hint-read = { $undefined ->
    [yes] The phrase is the new entry itself: { $previous }, plus the first symbol of { $previous }.
   *[no] Look the code up. A new entry is { $previous }, plus the first symbol that you find.
}

## Runs

play-run = Give the next run.
play-run-hint = The next run is { $text }.
play-run-symbol = What is left of the text starts with another symbol.
play-run-short = The run goes on: take it as far as its symbol repeats.
play-run-long = The symbol changes before that.
play-packet = Give the next packet, in hexadecimal.
play-packet-hint = { $copy ->
    [yes] Copy { $text }: the header is { $length } − 1.
   *[no] { $text } is a run: the header is 257 − { $length }.
}
play-packet-header = The header is wrong: it is 257 − n for a run of n ≥ 3 equal bytes, and n − 1 for n bytes that are copied.
play-packet-body = The header is right. After it comes the repeated byte once, or each copied byte.
play-expand = What does the next { $unit ->
    [bytes] packet
   *[other] pair
} give?
play-expand-hint = { $copy ->
    [yes] The header announces bytes to copy as they are, and their number is { $length }.
   *[no] Write a single symbol, in a run of length { $length }.
}
play-expand-length = Your text has length { $length }, which is not the length announced.
play-expand-symbols = The length is right, but not the symbols.
