nav-bwt = Burrows–Wheeler

bwt-input-decode = Last column
bwt-input-decode-hint = A last column, such as annb$aa
bwt-input-row = Row of the text
bwt-input-row-hint = A number; not needed with a sentinel
bwt-add-row = Row of the text
bwt-option-first-row = Rows count from
bwt-option-first-row-0 = 0
bwt-option-first-row-1 = 1
bwt-option-sentinel = Sentinel after the text
bwt-option-sentinel-hint = None; often $
bwt-option-sentinel-order = The sentinel sorts
bwt-option-sentinel-order-first = Before every symbol
bwt-option-sentinel-order-last = After every symbol

bwt-copy-last = Copy the last column
bwt-picture = The matrix of rotations, with its first and last columns picked out.
bwt-headline = row of the text
bwt-runs = Runs: { $before } in the text, { $after } in the last column.
bwt-chain-heading = Entropy, in bits per symbol

why-bwt-runs = Why equal symbols come together
why-bwt-runs-text =
    A row’s last symbol is the one that stands just before its first in the text. Sorting puts side by side the rows that start alike, so the last column lists each symbol by what follows it. In English, most rows that start with “he ” end with t.
why-bwt-back = Why it can be undone
why-bwt-back-text =
    Take the rows that end with a, and move that a to their front. They stay in the same order, and they are now the rows that start with a. So the third a of the last column is the third a of the first.

    The first column is only the last one sorted. From any row, the decoder can thus find the row that starts one symbol earlier, and read the text backwards. All that it lacks is where to begin: the row’s number, or a sentinel.
why-bwt-chain = Where the compression is
why-bwt-chain-text =
    The transform only reorders the symbols, so Huffman’s code gains nothing from it. But move-to-front turns its runs into small ranks, mostly zeros, and these have a much lower entropy. bzip2 is that chain, with run lengths and Huffman’s code at the end.
why-bwt-cost = What it costs
why-bwt-cost-text =
    The matrix is never written. A rotation is a position in the text, and a suffix array sorts them all in O(N). Comparing rotations one against another can take O(N² log N), on a text such as aaaa….

    The whole block must be read before anything is sent. bzip2 takes up to 900 KB at a time.

## Practice

check-form-bwt = Give the last column, then the row that holds the text.
check-form-bwt-hint = yxxz 2
check-form-bwt-column = Give the last column, with its sentinel.
check-form-bwt-column-hint = yx$xz
