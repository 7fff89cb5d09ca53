nav-code = Codes

input-code = Code
input-code-hint = A=0 B=10 C=11, or nothing for the Shannon–Fano code
code-input-text-hint = Made of the code’s symbols
add-weights = Compare on weights

code-is-prefix-yes = Prefix code
code-is-prefix-no = Not a prefix code
code-is-unique-yes = Uniquely decodable
code-is-unique-no = Ambiguous

code-kraft = Kraft’s sum
code-kraft-is-below = { $sum } < 1
code-kraft-is-full = = 1
code-kraft-is-above = { $sum } > 1
code-kraft-legend = A word of n bits covers 1/2ⁿ of the interval.
code-kraft-overlap = Shares overlap where one word begins another.
code-kraft-figure = The interval from 0 to 1, with the share of each word. The shares add up to { $sum }.

code-workings = Workings
code-round = Round { $round }
code-rounds-legend = Strike out the start, and a suffix is left dangling.
code-leaves = struck out leaves
code-no-suffix = no suffix
code-witness = A shortest string with two readings

code-readings-unit = { $count ->
    [one] reading
   *[other] readings
}
code-readings-digits = Readings: a number of { $digits } digits
code-copy-first = Copy the first reading
code-copy-count = Copy the number of readings
code-stuck-at = Reading gets stuck at bit { $bit }.
code-listed-first = The first { $listed }
code-listed-all = All of them
code-bits-shown = bits { $first } to { $last }

why-code-prefix = Why a prefix code decodes in one way
why-code-prefix-text =
    Suppose that some bits had two readings, and look at the first place where they differ. Two different words start there, on the same bits, so the shorter one begins the longer. A prefix code forbids exactly that.

    In the trie, its words are all on leaves: the decoder goes down from the root, and a leaf tells it at once that the word is over. Other codes can have a single reading too, such as 0, 01, 011, but their decoder must look ahead.
why-code-kraft = Why Kraft’s sum cannot pass 1
why-code-kraft-text =
    Read a word as the first binary digits of a number between 0 and 1. The numbers that start with a word of n bits fill a stretch of length 1/2ⁿ. Two stretches overlap only if one word begins the other, so those of a prefix code fit side by side, and add up to 1 at most.

    McMillan showed that the bound holds for every uniquely decodable code. And lengths that respect it always have a prefix code: lay the stretches down from the left, widest first. So keeping to prefix codes never costs a bit. A sum of 1 or less does not prove that a code is decodable, though.
why-code-rounds = Why Sardinas–Patterson gives the answer
why-code-rounds-text =
    Follow two readings of the same bits that start with different words. One is ahead by a few bits: the dangling suffix. The one behind adds a word, which either falls short or overtakes, and leaves a new suffix. They can end together exactly when a suffix is itself a word.

    Each suffix is the end of some word, so there are only so many. The rounds must come to a word, or to nothing new.
why-code-cost = What it costs in time and space
why-code-cost-text =
    If the words have L bits in all, the trie has at most L + 1 nodes, and there are fewer than L suffixes, each followed up once.

    The number of readings can grow exponentially, so they are counted and not listed: the readings of the first i bits are the sum, over each word that ends at bit i, of the readings before that word. For N bits and words of at most m bits, that takes O(N m) additions.
option-build = With no code, make one by
option-build-at-once = Shannon–Fano, at once
option-build-shannon-fano = Shannon–Fano, cut by cut
option-build-shannon = Shannon’s sums
option-build-elias = Shannon–Fano–Elias
option-cut = Of two cuts that are as even
option-cut-earlier = The earlier
option-cut-later = The later
code-option-left = The first part of a cut gets
code-option-left-0 = 0
code-option-left-1 = 1
