## The box for an answer

check-answer = Your answer
check-submit = Check
check-file = Check a file
check-needs-input = Mend the input to check an answer against it.
check-waiting = The verdict appears here: what is right, or where exactly it first goes wrong.
check-working = Checking…
check-switch = Switch to
check-show-step = Show step { $step } in the player
check-by-hand = Do it yourself, step by step
check-more = Practise on new exercises
error-answer-file-too-long = { $name } has more than { $limit } bytes, which is longer than any right answer.

## What to type, and a sample of the notation

check-space = You can type _ for the space.
check-form-huffman = Give your code as a table or a tree, as you or your program wrote it, or check your compressed file. Every optimal code is right, however you broke the ties.
check-form-huffman-hint = x=0 y=10 z=11  or  (x,(y,z))
check-form-adaptive = Give your bits, written by hand or printed by your program. Hexadecimal and raw files work too.
check-form-adaptive-hint = 0110 0010…
check-form-lzw = Give your codes, written by hand or printed by your program. Their bits, hexadecimal and raw files work too.
check-form-lzw-hint = 3 0 5…
check-form-runs = Give your runs, as pairs of a symbol and a length.
check-form-runs-hint = (x,3) (y,1)…
check-form-packets = Give your packets, in hexadecimal or as a raw file.
check-form-packets-hint = FE 78 00 79…
check-form-text = Give the text that you decoded.
check-form-text-hint = The decoded text
check-form-reading = Give any one reading of the bits, or the number of readings.
check-form-reading-hint = A text, or a number
check-form-words = Give the word of each symbol.
check-form-words-hint = x=0 y=10 z=11
check-form-bits = Give the bits of the coded text.
check-form-bits-hint = 0110 0010…
check-form-class = Say whether the code is prefix, decodable (uniquely, though not a prefix code) or ambiguous. Bits that read in two ways are an answer too.
check-form-class-hint = prefix, decodable or ambiguous

## The parts of an answer

check-mark = { $part }: { $outcome ->
    [right] right
    [missing] not given
    [unreadable] not understood
    [undecided] undecided
   *[wrong] wrong
}
part-average = Mean length
part-bits = Bits
part-bytes = Bytes
part-code = Code
part-codes = Codes
part-cost = Cost
part-cost-field = Cost: the sum of weight × code length
part-counts = Counts
part-decodable = Unique decoding
part-entropy = Entropy
part-kind = Kind
part-lengths = Lengths
part-prefix = Prefix property
part-proof = Proof
part-proof-field = If it is ambiguous, bits that read in two ways
part-ratio = Ratio
part-runs = Runs
part-size = Size
part-size-field = Size of the coded text, in bits
part-text = Text
part-weights = Weights

## The layout of a file

layout-title = Your file, field by field
layout-assumed = What was assumed
layout-found = Found: { $value }
layout-find = To be found
layout-reset = Find everything again
layout-bit-order = Bytes are filled from
layout-bit-order-high = the highest bit
layout-bit-order-low = the lowest bit
layout-header = The header holds
layout-header-none = no code
layout-header-preorder = a preorder tree
layout-header-postorder = a post-order tree
layout-header-counts = counts
layout-header-codes = code words
layout-header-lengths = lengths
layout-leaf-bits = Bits for each of its symbols
layout-end = End symbol
layout-end-none = none
layout-end-eof = EOF
layout-symbols = Symbols
layout-symbols-chars = characters
layout-symbols-bytes = bytes
layout-payload-at = The payload starts at bit
layout-trailer = Bytes after the payload
