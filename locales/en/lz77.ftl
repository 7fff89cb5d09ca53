lz77-title = LZ77 and LZSS

## Tables

lz77-strip = Text and tokens
lz77-tape = Window and look-ahead
lz77-candidates = Candidates
lz77-column-match = Match
lz77-column-copied = Copied
lz77-column-distance = Distance
lz77-column-window = Window
lz77-column-ahead = Look-ahead

## Notes and sizes

lz77-note-read-as = The tokens were read as { $lzss ->
    [yes] LZSS’s symbols and pairs
   *[no] triples
}, since that is their shape.
lz77-note-beyond = Token { $position } goes beyond the option { $option }. It was decoded all the same.
lz77-widths = A triple is priced at { $distance } bits for a distance in the window, { $length } for a length up to the longest match, and { $symbol } for one of the text’s symbols.
lz77-widths-lzss = A token is priced at 1 bit for its kind, then either { $symbol } for one of the text’s symbols, or { $distance } for a distance in the window and { $length } for a length.

## Steps

lz77-start = Both sides keep a window on what came before, with a length of { $window }. { $preloaded ->
    [0] It starts empty.
   *[other] It starts with { $text }.
}
lz77-send-new = { $symbol } is not in the window, so there is no match: send { $token }.
lz77-send-last = Only { $symbol } is left, and a triple must end with a symbol: send { $token }.
lz77-found = The longest match is { $match }, from { $distance } back{ $overlaps ->
    [yes] , running into the text that it makes
   *[no] {""}
}{ $cut ->
    [limit] ; it may be no longer
    [overlap] ; it may not overlap
    [end] ; it stops short, to leave a last symbol
   *[nothing] {""}
}.
lz77-send-triple = { lz77-found } Then comes { $symbol }, so send { $token }.
lz77-send-pair = { lz77-found } Send { $token }.
lz77-send-literal = No match of length { $least } or more starts here, so send { $symbol } as it is.
lz77-write = { $token } has nothing to copy: write { $symbol }.
lz77-copy = { $token }: go { $distance } back and copy { $match }{ $overlaps ->
    [yes] , one symbol at a time, which takes in those just written
   *[no] {""}
}{ $follows ->
    [yes] ; then write { $symbol }
   *[no] {""}
}.
lz77-result = { $symbols } { $symbols ->
    [one] symbol becomes
   *[other] symbols become
} { $tokens } { $tokens ->
    [one] token
   *[other] tokens
}, or { $size }; the text itself was the dictionary.

## Pseudocode

lz77-line-start = start with the window empty, or preloaded
lz77-line-while = while some text is left
lz77-line-find = find the longest match that starts in the window
lz77-line-triple = send its distance, its length and the next symbol
lz77-line-pair = if it is long enough, send its distance and length
lz77-line-literal = if not, send one symbol
lz77-line-each = to decode, for each token
lz77-line-copy = copy its match, one symbol at a time
lz77-line-write = write its symbol, if it has one

## Gallery

example-ababcbababaa = Pointers back into the text
example-aacaacabcabaaac = A window of six symbols
example-dabrarrarrad = A window that starts full
example-abaababaabbb = A match that overlaps itself
example-abbabbabbbaababa = LZSS: a symbol or a pair
example-abababababababa = Thirteen symbols from one pair

## Practice

ask-lz77 = { $decoding ->
    [yes] Decode these LZ77 tokens.
   *[no] Encode this text with LZ77. Give the tokens.
}
given-lz77-tokens = { $lzss ->
    [yes] As in LZSS, a token is a symbol or a pair (start, length).
   *[no] A token is (start, length, next symbol), or (0, 0, symbol) if there is no match.
} The start is { $pointer ->
   *[distance] a distance back: 1 is the previous symbol.
    [position] a position from 0 in a window of { $window }, whose last place holds the previous symbol.
}
given-lz77-matches = A match starts at most { $window } back, has a length of at most { $longest }, and { $overlap ->
   *[yes] may
    [no] may not
} run into the text that it makes. { $lzss ->
    [yes] Send a pair only for a length of { $least } or more.
   *[no] Shorten the last match to leave a symbol.
} Any of the longest matches will do.
given-lz77-preload = At the start, the window holds:
play-lz77 = { $lzss ->
    [yes] What is sent next: a symbol, or a pair such as (3,2)?
   *[no] Which triple is sent next?
}
play-lz77-position = Position
play-lz77-hint = { $length ->
    [0] No match can be sent here, so the symbol goes as it is.
   *[other] The longest match has length { $length }.
}
play-lz77-copy-hint = { $length ->
    [0] There is nothing to copy: only the symbol is written.
   *[other] Go { $distance } back from the end of the text, and copy { $length } in a row. What you write can be copied in its turn.
}
play-lz77-other-text = That is not what this token stands for.
play-lz77-unreadable = { $lzss ->
    [yes] Write one symbol, or one pair such as (3,2).
   *[no] Write two whole numbers and one symbol.
}
lz77-outside-window = That match would start outside the window.
lz77-no-match = What stands there does not match the next symbols over that length.
lz77-too-long = That is longer than a match may be.
lz77-overlaps = That match runs into the text that it makes, which these options forbid.
lz77-not-longest = The window holds a longer match.
lz77-too-short = That match is too short to be worth a pair.
lz77-leaves-nothing = A triple must end with a symbol, so the last match stops one short.
lz77-other-symbol = { $lzss ->
    [yes] That is not what comes next.
   *[no] The match is right, but not the symbol that follows it.
}
check-lz77-other-match = Token { $position } is another of the longest matches. The coder sends { $token }.
check-lz77-no-last-symbol = Your last match goes to the end, as some courses have it. The coder shortens it, and sends { $token }.
check-lz77-length-first = It was read with each length before its distance.
