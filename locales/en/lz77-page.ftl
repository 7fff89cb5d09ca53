nav-lz77 = LZ77

lz77-input-decode = Tokens
lz77-input-decode-hint = Such as (0,0,a) (1,3,b), or a b (2,5)
lz77-option-tokens = Tokens
lz77-option-tokens-triples = LZ77: triples
lz77-option-tokens-lzss = LZSS: symbols and pairs
lz77-option-window = Window, without the look-ahead
lz77-option-window-hint = 4096
lz77-option-max-match = Longest match (for a look-ahead of n: n, or n − 1 if it also holds the next symbol)
lz77-option-max-match-hint = 255
lz77-option-min-match = Shortest match, for LZSS
lz77-option-min-match-hint = 2
lz77-option-match = Among the longest matches
lz77-option-match-nearest = The nearest
lz77-option-match-farthest = The farthest
lz77-option-overlap = A match may run into the text that it makes
lz77-option-overlap-yes = Yes
lz77-option-overlap-no = No
lz77-option-pointer = Where a match starts
lz77-option-pointer-distance = As a distance back
lz77-option-pointer-position = As a position from the window’s left
lz77-option-preload = In the window at the start
lz77-option-preload-hint = Nothing

lz77-copy-tokens = Copy the tokens
lz77-picture = The text, with an arc from each match back to its source.
lz77-back = { $distance } back
lz77-ahead = Look-ahead
lz77-candidate = { $distance } back, length { $length }.

why-lz77-window = Why no dictionary is sent
why-lz77-window-text =
    A token points into text that the decoder has already written, so that text is the dictionary. The decoder needs no rule for choosing matches, and searches for nothing: any match that is really there decodes. That is why decoding is much faster than encoding, and why two encoders can differ and both be right.
why-lz77-overlap = Why a match can be longer than its distance
why-lz77-overlap-text =
    The decoder copies one symbol at a time. When it comes to need a symbol of the match itself, it has just written it. So a distance of 1 repeats one symbol, as run-length encoding does, and a distance of 2 repeats two.
why-lz77-sizes = Matching your course’s sizes
why-lz77-sizes-text =
    Here the window is only the search buffer. If your course gives one window for both buffers, take the look-ahead away from it.

    With a look-ahead of n, some courses allow a match of n symbols. Others keep the last place for the triple’s symbol, and allow n − 1. Set the longest match to whichever yours does.
why-lz77-gzip = From here to gzip
why-lz77-gzip-text =
    A triple spends a pointer even on a lone symbol. LZSS spends one bit to say whether a symbol or a pointer comes, and uses a pointer only where it pays.

    DEFLATE, which gzip, zip and PNG use, is LZSS with a window of 32 KB, followed by Huffman’s code on its symbols, lengths and distances. Matches remove what repeats, and Huffman shortens what is common. Neither alone does as well.

## Practice

practice-require-overlap = With a match that overlaps
check-form-lz77 = Give your triples. Any of the longest matches is right.
check-form-lz77-hint = (0,0,x) (1,2,y)…
check-form-lzss = Give your symbols and pairs. Any of the longest matches is right.
check-form-lzss-hint = x y (2,3)…
