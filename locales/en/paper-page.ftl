## The page

papers-tab-build = 1. Build and print
papers-tab-hand-out = 2. Hand out
papers-tab-mark = 3. Mark
papers-new = New
papers-own = Set a paper of your own
papers-open = Open a file
papers-save = Save
papers-loading = Making the paper…
papers-mend = Mend the paper’s fault to go on.
papers-in-file = file { $file }
papers-fault = { $place }: { $cause }
error-papers-file-too-long = The file { $name } is too large to be a paper or a class’s answers.
papers-file-sheet = variants
papers-file-key = key
papers-file-answers = answers
papers-file-marks = marks
papers-file-mistakes = mistakes

## Building

papers-first-title = Lossless compression
papers-settings = The whole paper
papers-title = Title
papers-heading = Heading: course, date, instructions
papers-variants = Variants
papers-seed = Draw number
papers-reseed = Draw again
papers-question = Question { $number }
papers-marks = Marks
papers-free = Free question
papers-ask = Your question
papers-answer = Expected answer (optional)
papers-other-answers = Other right answers, one to a line
papers-lead = Your words, before the statement
papers-add-lead = Add words
papers-add-exercise = Exercise
papers-add-free = Free question
papers-move-up = Move question { $number } up
papers-move-down = Move question { $number } down
papers-undo = Undo the last change
papers-preview = The paper, as it is printed
papers-shown = Variant shown
papers-print = { $count ->
    [one] Print
   *[other] Print all { $count }
}

## Handing out

papers-by-link = As a link
papers-by-link-text = { $count ->
    [one] Students answer
   *[other] Give each student a variant’s number. They answer
} in this page, and save a small file to send you.
papers-by-link-remark = This link leaves out your free questions’ answers, which the address of this page holds. It cannot hide the exercises’ answers: Hufflab solves any exercise for anyone. Supervise what counts.
papers-copy-link = Copy the students’ link
papers-try = Try it
papers-by-moodle = In Moodle
papers-by-moodle-text = Import the file in the question bank. Each question has its own category: add one random question from each to your quiz, and give it its marks.
papers-by-moodle-remark = Only what has one answer is asked for. GIFT has one gap to a question, so prefer XML.
papers-by-sheet = On paper
papers-by-sheet-text = Print the variants from the first tab. Then type the answers into this sheet, a row for each student.
papers-by-sheet-remark = Format the cells as text first: a spreadsheet drops the zeros at the start of bits.
papers-blank-sheet = Blank answer sheet

## Answering

papers-your-name = Your name
papers-your-variant = Your variant
papers-choose-variant = Choose the variant that you were given, to see its questions.
papers-hand-in = Save my answers
papers-hand-in-text = This page sends nothing: save your answers, and give the file to your teacher.
papers-blanks = { $count ->
    [one] One question has no answer yet.
   *[other] { $count } questions have no answer yet.
}
papers-handed-in = Saved. Now give that file to your teacher.
error-papers-no-name = Write your name first, at the top of the page.

## Marking

papers-drop = CSV files: your students’ own, the answer sheet, or Moodle’s Responses report with the question text.
papers-private = Names and answers stay in this tab. They are sent nowhere, and are in no link.
papers-marking = Marking…
papers-save-marks = Marks (CSV)
papers-save-mistakes = Mistakes (CSV)
papers-row = { $file }, line { $line }
papers-mean = Mean
papers-at-least = ≥ { $marks }
papers-mistakes = Commonest mistakes
papers-mistakes-remark = Each kind is shown by one student’s example.
papers-no-mistake = No mistake was found.
papers-mistake = { $count } { $count ->
    [one] student
   *[other] students
} · Question { $question } · { $part }
papers-see = See it
papers-set-aside = Set aside for you
papers-set-aside-remark = These are not given 0. A student has no total until you have marked them.
papers-your-mark = Your mark, out of { $marks }
