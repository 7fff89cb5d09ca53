## Le panneau Exporter

export-tree = Arbre à cette étape
export-picture = Dessin à cette étape
export-the-picture = le dessin
export-table = Tableau à cette étape
export-sheet = Planche des étapes
export-embed = Intégrer à une page de cours
export-which-tree = Arbre
export-which-table = Tableau
export-which-sheet = Étapes
export-every-step = Toutes
export-needs-input = Corrigez la saisie pour pouvoir l’exporter.

export-svg = net à toute taille
export-png = diaporamas et documents
export-tikz = LaTeX, avec forest
export-dot = Graphviz
export-csv = tableurs
export-markdown = notes et forums
export-latex = avec booktabs

export-source = Résultat, pour tester votre programme
export-python = tuples et dictionnaires
export-ocaml = un type somme et des listes
export-the-source = le résultat
export-the-tree = l’arbre
export-the-table = le tableau
export-the-sheet = la planche
export-copy = Copier { $what } en { $format }
export-download = Télécharger { $what } en { $format }

export-sheet-hint = Étapes { $first } à { $last }, chacune avec son arbre et sa phrase.
export-sheet-limit = Une planche contient au plus { $limit } étapes : choisissez la première avec le lecteur.
export-sheet-title = { $view } : étapes { $first } à { $last }
export-step = Étape { $step }

export-embed-hint = Collez ce code HTML dans votre page : il n’affiche que l’arbre et le lecteur.
export-embed-local = Cette adresse est celle d’un fichier de votre ordinateur. Mettez le fichier en ligne, et utilisez sa nouvelle adresse.
export-embed-copy = Copier le code HTML
export-single-file = Télécharger Hufflab en un seul fichier HTML, pour une clé USB ou une plateforme de cours

error-too-large-for-png = Cette image est trop grande pour un PNG lisible : exportez-la en SVG.
error-export-not-copied = Le navigateur a refusé la copie : utilisez le téléchargement.

export-slides = Diapositives
export-the-slides = les diapositives
export-which-slides = Phase
export-from = De l’étape
export-to = À l’étape
export-beamer = une diapositive par étape
export-pages = une page par étape
export-print = Imprimer une étape par page
export-slides-hint = Un nœud garde sa place d’une diapositive à l’autre, sauf si l’algorithme le déplace.
