## A paper

paper-untitled = Paper
paper-question = Question { $number } ({ $marks })
paper-marks = { $marks } { $marks ->
    [1] mark
   *[other] marks
}
paper-total = Total: { $marks }
paper-repeats = Question { $number } has only { $count } different exercises, so some variants share one. A harder one has more.
paper-place = { $line ->
    [0] question { $question }
   *[other] line { $line }{ $question ->
        [0] {""}
       *[other] , question { $question }
    }
}
paper-part = { $part ->
    [average] Mean length
    [bits] Bits
    [blocks] Bits per symbol
    [bytes] Bytes
    [code] Code
    [codes] Codes
    [column] Last column
    [cost] Cost
    [entropy] Entropy
    [kind] Kind of code
    [number] Number
    [proof] Proof
    [ranks] Ranks
    [row] Row
    [runs] Runs
    [size] Size
    [text] Text
    [tokens] Tokens
   *[other] Answer
}

## A quiz asks only for what has one answer

quiz-ask = { $what ->
    [size] Build a Huffman tree for this text.
    [cost] Build a Huffman tree for these weights.
    [adaptive-encode] Encode this text with adaptive Huffman coding.
    [adaptive-decode] Decode these bits, which were sent with adaptive Huffman coding.
    [lzw-encode] Encode this text with LZW.
    [lzw-decode] Decode these LZW codes.
    [runs] Write this text as pairs (symbol, length).
    [class] What is the most that can be said of this code?
    [source] Consider this source of symbols.
    [blocks] The symbols of this source are independent. A Huffman code is built on blocks of them.
    [interval] Encode this text by arithmetic coding, starting from [0, 1), and find its last interval.
   *[bwt] Find the Burrows–Wheeler transform of this text.
}
quiz-hint = { $form ->
    [bits] Write bits with no spaces, as in 0110.
    [numbers] Write the numbers in order, with one space between them, as in 3 0 12.
    [hex] Write each value in hexadecimal with at least two digits, and one space between them, as in 0A 41 FE.
    [runs] Write the pairs with one space between them and none inside, as in (x,3) (y,1).
    [counts-first] Write each length and then its symbol, with single spaces, as in 3 x 1 y.
    [triples] Write the tokens with one space between them and none inside, as in (0,0,x) (1,2,y).
    [lzss] Write the tokens with one space between them and none inside, as in x y (2,3).
    [pairs] Write the pairs with one space between them and none inside, as in (0,x) (1,y). A last index with no symbol is written (2,).
    [lengths] Write the lengths with one space between them, and a slash between rows, as in 1 2 1 / 0 4.
    [pixels] Write each row with no spaces, and a slash between rows, as in 0110 / 1111.
    [real] Write decimal numbers, rounded to { $decimals } { $decimals ->
        [1] decimal
       *[other] decimals
    }.
    [whole] Answer with a number alone.
    [word] Answer in one word.
   *[text] Write the symbols one after another, with nothing between them and no quotes.
}{ $spaces ->
    [yes] {" "}Write _ for the symbol ␣.
   *[no] {""}
}
quiz-prompt = { $label }:
quiz-word-of = Code word of { $symbol }
quiz-huffman-total = { $part ->
    [cost] Cost (the sum of weight × code length)
   *[size] Size of the coded text, in bits
}
quiz-measure = { $part ->
    [average] Mean length of its Huffman code
   *[entropy] Entropy
}, in bits per symbol
quiz-text-row = Number of the row that holds the text
quiz-block-rate = Bits per symbol, with blocks of { $size }
quiz-interval-end = { $upper ->
    [yes] Upper end
   *[no] Lower end
}
quiz-lz77-ties = If several matches are the longest, take the { $match ->
    [farthest] farthest
   *[nearest] nearest
}.
quiz-class = { $class ->
    [prefix] It is a prefix code
    [decodable] It is uniquely decodable, but not a prefix code
   *[ambiguous] It is ambiguous
}
quiz-open = Work through this exercise step by step

## Sheets of answers and of marks

mark-name = Name
mark-variant = Variant
mark-paper = Paper
mark-column = Q{ $number } { $what }
mark-by-hand-column = Mark
mark-total = Total /{ $marks }
mark-so-far = Marks so far
mark-undecided = Marks set aside
mark-out-of = /{ $marks }
mark-of-part = { $part } (marks)
mark-answer = As written
mark-first-mistake = First mistake
mark-link = Link
mark-set-aside = set aside
mark-question = Question
mark-part = Part
mark-students = Students
mark-example = Example
mark-summary = { $students } { $students ->
    [one] student
   *[other] students
}; { $aside ->
    [0] no answer is
    [one] 1 answer is
   *[other] { $aside } answers are
} set aside.

## Why an answer loses marks, or is set aside

mark-part-missing = Not given: { $part }.
mark-other-number = The answer is { $expected }.
mark-by-hand = { $expected ->
    [yes] This is not the expected answer word for word, and may still be right.
   *[no] This question is marked by hand.
}
mark-not-in-file = The file has no answer to this question.
mark-altered = A spreadsheet may have taken this answer for a number or a formula, and altered it.
mark-other-paper = This answers another paper, or this one before its questions were changed.
mark-answered-twice = The row answers this question twice.
mark-extra-cells = The row has { $count } cells under { $headings } headings: an answer may lack its quotes.
mark-no-variant = { $blank ->
    [yes] The row does not give its variant.
   *[no] “{ $found }” is not a variant: they go from 1 to { $last }.
}
mark-row-skipped = { $file }, line { $line }: this is no student’s row, and was left out.
mark-row-again = { $file }, line { $line }: this student also has an earlier row. Both are marked.
mark-column-skipped = The column “{ $heading }” matches nothing in the paper, and was left out.
