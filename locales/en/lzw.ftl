lzw-title = LZW

## Figures and tables

lzw-trie = The dictionary as a trie
lzw-trie-part = Part of the trie: the newest entries
lzw-encoder-table = Encoder
lzw-decoder-table = Decoder
lzw-dictionary = Dictionary
lzw-strip = Phrases and codes
lzw-column-phrase = Phrase
lzw-column-next = Next
lzw-column-sent = Code sent
lzw-column-added = Entry added
lzw-column-bits = Bits
lzw-column-read = Code read
lzw-column-written = Phrase written
lzw-column-remark = Remark
lzw-not-yet-defined = not yet defined
lzw-change-too-long = none: too long
lzw-change-frozen = none: full
lzw-change-reset = full: reset

## Notes

lzw-note-alphabet = The alphabet was read as { $count ->
    [one] one symbol
   *[other] { $count } symbols
}: { $letters }
lzw-note-after-stop = { $count ->
    [one] One code follows the stop code, and was
   *[other] { $count } codes follow the stop code, and were
} not read.
lzw-signal = { $clear ->
    [yes] clear code
   *[no] stop code
}
lzw-signal-step = { $decoder ->
    [yes] Read
   *[no] Send
} { $code }, the { lzw-signal }: { $clear ->
    [yes] the dictionary holds only the alphabet.
   *[no] the text is over.
}
lzw-note-never-full = With no limit on its entries, the dictionary is never full, so it is never reset.

## Steps

lzw-start = { $count ->
    [0] The text has no symbols, so the dictionary starts empty.
    [one] The dictionary starts with the alphabet’s only symbol, under the code { $first }.
   *[other] The dictionary starts with the { $count } symbols of the alphabet, under the codes { $first } to { $last }.
}
lzw-send-add = { $phrase } is in the dictionary but { $longer } is not, so send { $code } for { $phrase } and add { $longer } as { $new }.
lzw-send-last = The text ends with { $phrase }, so send its code, { $code }; there is nothing to add.
lzw-send-too-long = Send { $code } for { $phrase }, and add nothing: { $longer } would be longer than a phrase may be.
lzw-send-frozen = Send { $code } for { $phrase }; the dictionary is full, so { $longer } is not added.
lzw-send-reset = Send { $code } for { $phrase }; there is no room for { $longer }, so the dictionary goes back to the alphabet.
lzw-read-first = The decoder starts from the alphabet alone: { $code } stands for { $phrase }, and no entry can be made until the next symbol is known.
lzw-read-add = { $code } stands for { $phrase }, whose first symbol completes the entry that the encoder made a step ago: { $new } is { $previous } + { $symbol }.
lzw-read-unknown = { $code } is not defined yet, so it is the very entry being made: the previous phrase { $previous } plus its own first symbol { $symbol }, that is { $entry }.
lzw-read-too-long = { $code } stands for { $phrase }; the previous phrase was already as long as allowed, so nothing is added.
lzw-read-frozen = { $code } stands for { $phrase }; the dictionary is full, so nothing is added.
lzw-read-reset = The dictionary is full, so the decoder goes back to the alphabet as the encoder did, then reads { $code } as { $phrase }.
lzw-codes = { $codes } { $codes ->
    [one] code
   *[other] codes
}
lzw-result = { $symbols } { $symbols ->
    [one] symbol becomes
   *[other] symbols become
} { lzw-codes }, or { $size }; the decoder needs only the alphabet to rebuild the dictionary.
lzw-result-decoded = From { lzw-codes }, the decoder rebuilds the dictionary and the text: { $text }.
lzw-result-fault = { $codes ->
    [0] Decoding stops at the very first code.
   *[other] Decoding stops after { lzw-codes }, with { $text } written.
}
lzw-result-empty = With no symbols, there are no codes.

## Pseudocode

lzw-line-start = start the dictionary with the alphabet
lzw-line-while = while some text is left
lzw-line-send = send the code of the longest known phrase
lzw-line-add = add that phrase plus the next symbol
lzw-line-reset = if there is no room, go back to the alphabet
lzw-line-each = to decode, for each code
lzw-line-known = if it is known, write its phrase
lzw-line-unknown = if not, write the previous phrase plus its first symbol
lzw-line-complete = add the previous phrase plus the first symbol just written

## Gallery

example-barbapapabap = Phrases that come back
example-barbapapabap-bytes = Starting from the 256 bytes
example-aaaa = A code used before it is defined
example-tobeornot = Codes that grow from 5 to 6 bits
example-lzw-decode = Decode by hand
example-lzw-reset = A dictionary that fills up

## The drawings, as tables

lzw-behind = The entry that the decoder has yet to finish
lzw-worked-out = The entry that the decoder has just worked out

## Practice

ask-lzw = { $decoding ->
    [yes] Decode these LZW codes. Give the text,
   *[no] Encode this text with LZW. Give the codes sent,
} and the entries added to the dictionary.
given-dictionary = The first new entry gets the code { $next }. The dictionary starts with { $bytes ->
    [yes] the 256 bytes, among them:
   *[no] these symbols:
}
given-max-phrase = No entry longer than { $count } is added.
given-max-entries = The dictionary is full at { $count } entries, the alphabet included. It then { $full ->
   *[freeze] stays as it is.
    [reset] goes back to the alphabet, instead of taking the next entry.
}
play-field-entry = Entry { $code }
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
check-renumbered = Your phrases are the right ones, but every new entry is numbered { $shift } too { $up ->
    [yes] high, as when codes are kept for signals
   *[no] low
}.
play-lzw-hint-signal = This row is a signal: it has a code, and no phrase.
given-signals = { $reserved ->
    [stop] The code { $first } ends the text.
   *[other] The code { $first } starts the text and empties the dictionary, and { $second } ends it.
}
given-hex = Codes are written in hexadecimal.
