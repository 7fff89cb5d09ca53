## Choosing an exercise

practice-choose = Choose an exercise
practice-topic = Topic
practice-task = Task
practice-task-encode = Encode a text
practice-task-weights = From weights
practice-task-classify = Classify a code
practice-task-decode = Decode
practice-difficulty = Difficulty
practice-difficulty-easy = Easy
practice-difficulty-medium = Medium
practice-difficulty-hard = Hard
practice-require-no-ties = No ties, so that there is one answer
practice-require-swap = With at least one swap
practice-require-undefined-code = With a code that is not yet defined
practice-seed = Exercise number
practice-new = New exercise
practice-words = Words to code
practice-words-en = English
practice-words-fr = French
practice-edit = Use my own input
practice-draw = Back to drawn exercises

## Working on it

practice-statement = Exercise
practice-tab-steps = Step by step
practice-tab-answer = My answer
practice-tab-key = Solution
practice-tab-worksheet = Worksheet
practice-loading = Making the exercise…
practice-none = There is no exercise to show. Change the options, or ask for a new one.
practice-next = Next exercise
practice-open-player = Open in the player

game-restart = Start again
game-back = Previous question
game-progress = Progress
game-question = Question { $number } of { $turns }
game-score = Done: { $unaided } of { $turns } at the first try
game-hint = Hint
game-answer = Show the answer
game-yes = Yes
game-no = No
game-no-swap = Nothing moves
game-pick-first = Click a node, or reach it with Tab and press Enter.
game-tap-first = Tap a node.
game-pick-second = Now the second one. Pick the first again to drop it.
game-tone-right = Right.
game-tone-reason = Not quite.
game-tone-hint = Here is a hint.
game-tone-answer = Here is the answer.

## Worksheets

sheets-side = Document
sheets-sheet = Exercises
sheets-key = Answer key
sheets-variants = Variants
sheets-layout = On paper
sheets-pages = One to a page
sheets-compact = One after another
sheets-print = Print
sheets-partial = These are the first { $shown } variants. Printing and the files give all { $variants }.
