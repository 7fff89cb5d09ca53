## Around every page

nav = Views
nav-files = Files
nav-group-methods = Methods
nav-group-codes = Codes
nav-group-dictionaries = Dictionaries
nav-group-transforms = Transforms
nav-group-files = Files
nav-group-course = Course
nav-inspect = Inspect
nav-compare = Compare
nav-learn = Lessons
nav-paper = Papers
nav-practice = Practice
files-title = Compress files
compare-title = Compare the methods
inspect-title = Inside a file
learn-title = Lessons
practice-title = Practice
paper-title = Set and mark a paper
welcome = Watch a text being compressed.
welcome-lesson = Start the lesson
skip = Skip to the content
examples = Examples
close = Close
copy-link = Copy link
link-copied = Link copied. It opens what is on screen, at this step.
error-link-too-long = This input is too long to fit in a link. Share it as a file.
link-copied-long = Link copied. It is too long for Firefox, so a file would be safer.
not-copied = Nothing was copied.
error-nothing-to-copy = There is no result yet.
work-not-kept = This browser has no room to keep your work. Copy it before you reload.
copied = Copied.
copy-by-hand = Copy this:
theme-dark = Dark theme
theme-light = Light theme
licences = Licences
privacy = Everything runs in your browser. Nothing that you type or open leaves it.

# Each line is the id of a definition in terms-page.ftl, then its forms in lower case.
terms =
    prefix-code, prefix code, prefix codes
    entropy, entropy
    header, header, headers
    decodable, uniquely decodable
    kraft, kraft’s sum
    suffix, dangling suffix, dangling suffixes
    leaf, leaf, leaves
    root, root
    weight, weight, weights
    preorder, preorder
    canonical, canonical code, canonical codes
    escape, escape
    literal, literal, literals
    sibling, sibling property
    redundancy, redundancy
    efficiency, efficiency
    variance, variance
    dictionary, dictionary
    window, window
    look-ahead, look-ahead
    token, token, tokens
    run, a run, run of
    interval, interval
    rotation, rotation, rotations
    sentinel, sentinel
    rank, rank, ranks
    checksum, checksum, checksums

## Input

inputs = Input
input-text = Text
input-text-hint = Type or paste any text
input-decode = Bits to decode
input-decode-hint = 0s and 1s; spaces and line breaks are ignored
input-follows = Filled from “{ $source }”, which it follows until you edit it.
input-follow = Replace with what “{ $source }” gives
add-text = Encode a text
add-decode = Decode bits
remove = Remove “{ $name }”
open-file = Open a text file
file-read = { $name } was read as { $encoding }.
options = Options
carry = Try this text in…
option-reading = Reading, if the input has two
option-reading-hint = A column’s heading
reading-column = Read column { $name }
reading-rows = Read by rows
reading-columns = Read by columns
reading-thousands = Read as thousands
reading-decimals = Read as decimals
reading-characters = Read as characters
reading-symbols = Read as symbols
reading-weights = Read as weights
reading-count-first = Read counts first
reading-symbol-first = Read symbols first
option-symbols = Symbols
option-symbols-chars = Characters
option-symbols-bytes = Bytes (UTF-8)
grid = Edit as a grid
grid-remove = Remove row { $row }
grid-too-long = The grid holds up to { $limit } rows. Edit this table as text.

## Result

bits-unit = { $count ->
    [one] bit
   *[other] bits
}
headline-cost = cost
size-original = Original
size-coded = Coded
size-header = + { $bits }-bit header
size-per-symbol = Per symbol
size-beside-entropy = { $average } bits; entropy { $entropy }
copy-bits = Copy all the bits
copy-text = Copy the decoded text
decoded-text = Decoded text
table-search = Search
table-search-in = Search in “{ $table }”
table-sort = Sort by this column
table-no-match = No row matches.
page-before = Previous page
page-after = Next page

## Tree

tree-label = { $title }, { $count } { $count ->
    [one] node
   *[other] nodes
}. Plus and minus zoom, 0 fits, Shift with an arrow pans.
tree-as-text = Show the tree as text
tree-inner = node
tree-leaf = leaf
tree-escape = escape
tree-empty = empty place
tree-weight = weight { $weight }
tree-number = no. { $number }
tree-focus = current
tree-folded = unfold its { $count } { $count ->
    [one] leaf
   *[other] leaves
}
tree-skipped = show more ({ $count } hidden)
zoom-in = Zoom in
zoom-out = Zoom out
zoom-fit = Fit the whole tree

## Player

opening = Opening the link…
busy = Computing
player = Player
step-first = First step
step-back = Previous step
step-forward = Next step
step-last = Last step
play = Play
pause = Pause
scrubber = Step
step-number = Go to step
step-not-a-number = “{ $found }” is not a step. Type a whole number from 0 to { $last }.
beats = Moment of the step
beat-send = 1. Send
beat-read = 1. Read
beat-update = 2. Update
speed = Speed
present = Presentation mode
pseudocode = Algorithm

## Panels

panel-why = Why it works
panel-check = Check my answer
panel-export = Export

## Faults that the page finds by itself

go-to-files = Go to file compression
error-wasm-missing = This browser has WebAssembly turned off, and Hufflab needs it to compute. Turn it on, or use another browser.
error-wasm-failed = The WebAssembly module could not be loaded, so nothing new can be computed. Check the connection, then reload the page. The browser says: { $reason }
error-worker-died = The computation stopped unexpectedly ({ $reason }). Your input is still here: edit it to try again.
error-worker-restarted = The computation was restarted. Your input is still here: edit it to try again.
error-sandboxed = This frame is sandboxed. The page that holds it must add allow-same-origin to its sandbox attribute.
error-cancelled = Cancelled.
error-page-failed = This part of Hufflab could not be loaded. Check the connection, then reload the page. The browser says: { $reason }
error-unexpected = Something went wrong: { $reason }
error-file-too-long = { $name } has { $bytes } bytes, and steps stop at 1,000,000 symbols.
error-file-damaged = This file starts as { $encoding } text but is damaged, or is not a text file.
