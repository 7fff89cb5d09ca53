## The Export panel

export-tree = Tree at this step
export-picture = Picture at this step
export-the-picture = the picture
export-table = Table at this step
export-sheet = Contact sheet
export-embed = Embed in a course page
export-which-tree = Tree
export-which-table = Table
export-which-sheet = Steps
export-every-step = All
export-needs-input = Mend the input to export it.

export-svg = sharp at any size
export-png = for slides and documents
export-tikz = LaTeX, with forest
export-dot = Graphviz
export-csv = spreadsheets
export-markdown = notes and forums
export-latex = with booktabs

export-source = Result, for your program’s tests
export-python = tuples and dictionaries
export-ocaml = a variant type and lists
export-the-source = the result
export-the-tree = the tree
export-the-table = the table
export-the-sheet = the sheet
export-copy = Copy { $what } as { $format }
export-download = Download { $what } as { $format }

export-sheet-hint = Steps { $first } to { $last }, each with its tree and its sentence.
export-sheet-limit = A sheet holds up to { $limit } steps: move the player to choose the first.
export-sheet-title = { $view }: steps { $first } to { $last }
export-step = Step { $step }

export-embed-hint = Paste this HTML into your page: it shows only the tree and the player.
export-embed-local = This address is a file on your computer. Put the file online, and use its address there.
export-embed-copy = Copy the HTML
export-single-file = Download Hufflab as one HTML file, for a USB stick or a course platform

error-too-large-for-png = This picture is too large for a legible PNG: export it as SVG.
error-export-not-copied = The browser would not copy this: download it instead.

export-slides = Slides
export-the-slides = the slides
export-which-slides = Phase
export-from = From step
export-to = To step
export-beamer = a frame for each step
export-pages = a page for each step
export-print = Print, a step to a page
export-slides-hint = A node keeps its place from slide to slide, unless the algorithm moves it.
