## The box for an answer

check-answer = Your answer
check-submit = Check
check-file = Check a file
check-waiting = The verdict appears here: what is right, or where exactly it first goes wrong.
check-working = Checking…
check-switch = Switch to
check-show-step = Show step { $step } in the player
check-by-hand = Do it yourself, step by step
check-more = Practise on new exercises
error-answer-too-long = { $name } has more than { $limit } bytes, which is longer than any right answer.

## What to type, and a sample of the notation

check-space = You can type _ for the space.
check-form-huffman = Give your code as a table, or your tree in preorder. Every optimal code is right, however you broke the ties.
check-form-huffman-hint = x=0 y=10 z=11  or  #*x#*y*z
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
