## What several of the later views say

table-encoder = Encoder
table-decoder = Decoder
column-number = No.
column-token = Token
column-phrase = Phrase
column-bits = Bits
column-entropy = Entropy
exchange-empty = With no symbols, there is nothing to send.
exchange-decoded = The decoder has rebuilt the text: { $text }.
exchange-fault = { $count ->
    [0] Decoding stops at the very start.
   *[other] Decoding stops with { $text } written.
}
