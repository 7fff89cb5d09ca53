## What only the command says. A fault follows "hufflab: ", so it has no capital and no full stop.

command-about = { $name }: { $news }
command-system-error = { $reason }
command-standard-input = standard input
command-standard-output = standard output
command-pick = To pick a reading, add { $flag } and its name, as in { $flag } { $example }.
command-read-as = read { $name } as { $encoding }
command-file-empty = the file is empty
command-file-too-long = too long to follow step by step: use hufflab compress
command-needs-input = give { $input } or --file PATH; see hufflab { $view } --help
command-input-twice = give the { $input } or a file, not both
command-tree-extent = ({ $shown } of { $total } nodes)
command-left-out = (too long to show here: see --json)
command-no-site = the key’s links start at their #; --site URL puts the page’s address before them
command-exercise-formats = an exercise is exported as latex, moodle or gift
command-paper-formats = a paper is exported as latex, moodle, gift, csv or toml
command-every-variant = this format holds every variant: leave out --variant, or give --variants
command-range-needs-slides = --from and --to go with --export beamer or pages; for one step, use --step
command-common-mistake = { $count } × question { $question }, such as: { $said }
paper-example =
    version = 1
    title = "Lossless compression: midterm"
    heading = "One hour. No documents."
    variants = 24
    {"# Another seed draws other exercises."}
    seed = 1
    {""}
    {"[[question]]"}
    topic = "huffman"
    task = "weights"
    require = "no-ties"
    marks = 4
    {""}
    {"[[question]]"}
    topic = "lzw"
    task = "decode"
    difficulty = "medium"
    marks = 3
    {""}
    {"# An exercise on your own text, the same in every variant."}
    {"[[question]]"}
    topic = "bwt"
    text = "abracadabra"
    marks = 2
    {""}
    {"# A free question. Without an answer, it is left for you to mark."}
    {"[[question]]"}
    ask = "How many nodes has a Huffman tree with 6 leaves?"
    answer = "11"
    marks = 1

## Arguments that cannot be parsed

usage-needs-value = { $flag } needs a value
usage-unknown-value = “{ $found }” is not a value of { $flag }; its values are { $known }
usage-bad-value = “{ $found }” does not suit { $flag }; see --help
usage-unknown-argument = the argument “{ $flag }” is not expected here; see --help
usage-unknown-command = there is no command called “{ $command }” here; see --help
usage-missing = give { $flag }; see --help
usage-repeated = { $flag } is given more than once
usage-clash = give either { $flag } or { $other }, not both
usage-not-utf8 = an argument is not valid UTF-8

## compress and decompress

command-one-output = -o names one output, so it takes one FILE; try -c instead
command-z-not-joined = .Z files cannot be joined, so -c takes one FILE
command-foreign-suffix = this name promises a .{ $suffix } file, which Hufflab does not write; end it in .hlab, .gz, .bz2 or .Z
command-suffix-clash = this name promises a .{ $promised } file, and --format asks for .{ $format }; change one of them
command-limit-needs-decompress = --limit applies when decompressing; add -d
command-is-folder = is a folder; -r takes each of its files, and tar packs them into one
command-not-a-file = is a folder; name a file
command-output-is-input = is also the input, which is never overwritten
command-output-exists = already exists; -f overwrites it
command-compressed-to-terminal = compressed data is not written to a terminal; redirect it, use -o FILE, or force it with -f
command-compressed-from-terminal = compressed data is not read from a terminal; name a FILE, or force it with -f
command-binary-to-terminal = binary data is not written to a terminal; redirect it, or force it with -f
command-over-limit = { $cause } (--limit)
command-before-garbage = { $cause } (-c writes it out)
command-no-suffix = no known suffix to remove, so the original is in { $output }
command-left = left
command-method = { $method } over { $symbols }
command-sizes = { $original } bytes, { $compressed } as .{ $format } ({ $method })
command-saves = { $sizes }: { $share }% of the original, saves { $change }%
command-adds = { $sizes }: { $share }% of the original, adds { $change }%
command-parts = container { $container }, code header { $header }, payload { $payload }
command-blocks = { $parts }; blocks { $blocks }, stored { $stored }
command-list-compressed = compressed
command-list-original = uncompressed
command-list-saved = saved
command-list-name = name
command-list-totals = (totals)

## compare

command-one-chart = --chart is of one input, and { $count } were given
command-nothing-to-compare = nothing to compare on: give a FILE, --text or --source
command-no-round-trip = { $method } did not give the input back

## test: one run

trial-cannot-start = the program cannot be started: { $cause }
trial-hung = was still running after { $seconds } s, and was stopped (--timeout)
trial-flooded = wrote more than { $limit } bytes, and was stopped (--max-output)
trial-exited = ended with status { $status }
trial-signalled = was ended by signal { $signal }

## test TOPIC

trial-column-case = Case
trial-column-text = Text
trial-column-outcome = Result
trial-case = { $name ->
    [empty] empty
    [one] one symbol
    [two] two symbols
    [ties] ties
    [capitals] capitals
    [spaces] spaces
    [lines] line breaks
    [digits] digits
    [punctuation] punctuation
    [accents] accents
    [words] a word
    [runs] long runs
    [special] special case
    [random] random
   *[long] long
}
trial-outcome = { $name ->
    [right] right
    [wrong] WRONG
    [unreadable] UNREADABLE
    [hung] HUNG
    [flooded] TOO MUCH OUTPUT
    [crashed] CRASHED
    [undecided] undecided
   *[untried] not tried
}
trial-total = { $passed } of { $count } cases passed.
trial-undecided = { $count ->
    [one] One answer could not be decided, and does not count as a failure.
   *[other] { $count } answers could not be decided, and do not count as failures.
}
trial-untried = The program kept hanging, so { $count ->
    [one] one case was
   *[other] { $count } cases were
} not tried.
trial-follows = The program follows { $options }.
trial-follows-instead = The program follows { $options }, and not the options that you gave.
trial-follows-none = Its answers are right, though no one set of options gives exactly those.
trial-judged-under = Its answers were held against { $options }.
trial-own-option = It chooses its own { $option } for each text, which its decoder will need.
trial-shortest = { $count ->
    [0] The shortest text that fails is the empty one.
    [one] The shortest failing text found has one character: { $text }
   *[other] The shortest failing text found has { $count } characters: { $text }
}
trial-printed = { $any ->
    [yes] The program printed:
   *[no] The program printed nothing.
}
trial-mishap = The program { $cause }.
trial-complained = Its standard error ends with:
trial-link = Step by step: { $link }

## test files

trial-table = Round trips
trial-column-file = File
trial-column-program = Program
trial-column-original = Original
trial-column-compressed = Compressed
trial-column-ratio = Ratio (%)
trial-column-compress = Compress (ms)
trial-column-decompress = Decompress (ms)
trial-your-program = Your program
trial-stage = { $stage ->
    [compress] the compressor
   *[decompress] the decompressor
} { $cause }
trial-no-output = wrote no file at {"{"}out{"}"}
trial-restored-differs = byte { $position } comes back as { $found } in place of { $expected } (hexadecimal); the lengths are { $count } and { $length }
trial-restored-short = the end is missing: the length is { $count } in place of { $length }
trial-restored-long = more follows the original: the length is { $count } in place of { $length }
trial-files-total = { $passed } of { $count } { $count ->
    [one] file
   *[other] files
} came back whole.
