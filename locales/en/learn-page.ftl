## The list of lessons

learn-heading = Compression, from the start
learn-about = Each lesson takes about ten minutes, and needs no maths beyond fractions. You try first, and the method comes after. This browser keeps your place.
learn-length = { $count } screens
learn-resume = You are on screen { $number } of { $count }
learn-done = Finished
learn-forget = Start afresh
error-lesson-unknown = There is no lesson called “{ $name }”. Here are the ones there are.

## A screen

learn-place = { $number } of { $count }
learn-screens = The lesson’s screens
learn-give-away = Show me
learn-skip = Skip
learn-continue = Continue
learn-finish = Finish the lesson
learn-solved = Done. The explanation follows.
learn-reached = You did it
learn-answers = Answers
learn-right = Yes.
learn-wrong = Not quite.
learn-update = Update the tree
learn-open-view = Open this in the playground

## Inventing a code

learn-word-of = Code of { $symbol }
learn-words-left = Type 0s and 1s in each box: { $count } to go.
learn-same-word = Two symbols have the word { $word }, so nobody could tell them apart.
learn-against-stored = Your code takes { bits }, against { $stored }.
learn-is-prefix = No word begins another, so these { bits } can be read in only one way.
learn-behind = That can be read, and takes { bits }. Huffman needs only { $best }.
learn-level = { $best } bits: level with Huffman.
