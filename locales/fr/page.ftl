## Autour de chaque page

nav = Vues
nav-files = Fichiers
nav-group-methods = Méthodes
nav-group-codes = Codes
nav-group-dictionaries = Dictionnaires
nav-group-transforms = Transformées
nav-group-files = Fichiers
nav-group-course = Cours
nav-inspect = Inspecter
nav-compare = Comparer
nav-learn = Leçons
nav-paper = Épreuves
nav-practice = S’entraîner
files-title = Compresser des fichiers
compare-title = Comparer les méthodes
inspect-title = Dans un fichier
learn-title = Leçons
practice-title = S’entraîner
paper-title = Composer et corriger une épreuve
welcome = Voyez un texte se compresser.
welcome-lesson = Suivre la leçon
skip = Aller au contenu
examples = Exemples
close = Fermer
copy-link = Copier le lien
link-copied = Lien copié. Il ouvre ce qui est à l’écran, à cette étape.
error-link-too-long = Cette entrée est trop longue pour tenir dans un lien. Partagez-la sous forme de fichier.
link-copied-long = Lien copié. Il est trop long pour Firefox : un fichier serait plus sûr.
not-copied = Rien n’a été copié.
error-nothing-to-copy = Il n’y a pas encore de résultat.
work-not-kept = Ce navigateur n’a pas la place de garder votre travail. Copiez-le avant de recharger la page.
copied = Copié.
copy-by-hand = Copiez ceci :
theme-dark = Thème sombre
theme-light = Thème clair
licences = Licences
privacy = Tout se passe dans votre navigateur. Rien de ce que vous tapez ou ouvrez n’en sort.

# Each line is the id of a definition in terms-page.ftl, then its forms in lower case.
terms =
    prefix-code, code préfixe, codes préfixes
    entropy, entropie
    header, en-tête, en-têtes
    decodable, uniquement décodable
    kraft, somme de kraft
    suffix, suffixe, suffixes
    leaf, feuille, feuilles
    root, racine
    weight, poids
    preorder, parcours préfixe
    canonical, code canonique, codes canoniques
    escape, échappement, feuille spéciale
    literal, littéral, littéraux, code initial
    sibling, propriété de fratrie
    redundancy, redondance
    efficiency, efficacité
    variance, variance
    dictionary, dictionnaire
    window, fenêtre
    look-ahead, tampon de lecture
    token, jeton, jetons
    run, plage, plages
    interval, intervalle
    rotation, rotation, rotations
    sentinel, sentinelle
    rank, rang, rangs
    checksum, somme de contrôle, sommes de contrôle

## Entrée

inputs = Entrée
input-text = Texte
input-text-hint = Tapez ou collez un texte
input-decode = Bits à décoder
input-decode-hint = Des 0 et des 1 ; espaces et sauts de ligne sont ignorés
input-follows = Rempli d’après « { $source } », qu’il suit tant que vous ne le modifiez pas.
input-follow = Remplacer par ce que donne « { $source } »
add-text = Coder un texte
add-decode = Décoder des bits
remove = Retirer « { $name } »
open-file = Ouvrir un fichier texte
file-read = { $name } a été lu en { $encoding }.
options = Options
carry = Essayer ce texte dans…
option-reading = Lecture, si la saisie en a deux
option-reading-hint = L’en-tête d’une colonne
reading-column = Lire la colonne { $name }
reading-rows = Lire en lignes
reading-columns = Lire en colonnes
reading-thousands = Lire des milliers
reading-decimals = Lire des décimales
reading-characters = Lire des caractères
reading-symbols = Lire des symboles
reading-weights = Lire des poids
reading-count-first = Lire la longueur d’abord
reading-symbol-first = Lire le symbole d’abord
option-symbols = Symboles
option-symbols-chars = Caractères
option-symbols-bytes = Octets (UTF-8)
grid = Modifier en grille
grid-remove = Supprimer la ligne { $row }
grid-too-long = La grille contient au plus { $limit } lignes. Modifiez ce tableau sous forme de texte.

## Résultat

bits-unit = { $count ->
    [one] bit
   *[other] bits
}
headline-cost = coût
size-original = Original
size-coded = Codé
size-header = + en-tête ({ $bits } bits)
size-per-symbol = Bits par symbole
size-beside-entropy = { $average } ; entropie { $entropy }
copy-bits = Copier tous les bits
copy-text = Copier le texte décodé
decoded-text = Texte décodé
table-search = Chercher
table-search-in = Chercher dans « { $table } »
table-sort = Trier selon cette colonne
table-no-match = Aucune ligne ne correspond.
page-before = Page précédente
page-after = Page suivante

## Arbre

tree-label = { $title }, { $count } { $count ->
    [one] nœud
   *[other] nœuds
}. Plus et moins règlent le zoom, 0 ajuste la vue, Maj et une flèche la déplacent.
tree-as-text = Afficher l’arbre sous forme de texte
tree-inner = nœud
tree-leaf = feuille
tree-escape = feuille spéciale
tree-empty = place libre
tree-weight = poids { $weight }
tree-number = n° { $number }
tree-focus = en cours
tree-folded = déplier { $count ->
    [one] sa feuille
   *[other] ses { $count } feuilles
}
tree-skipped = afficher la suite (encore { $count })
zoom-in = Zoom avant
zoom-out = Zoom arrière
zoom-fit = Voir tout l’arbre

## Lecteur

opening = Ouverture du lien…
busy = Calcul en cours
player = Lecteur
step-first = Première étape
step-back = Étape précédente
step-forward = Étape suivante
step-last = Dernière étape
play = Lecture
pause = Pause
scrubber = Étape
step-number = Aller à l’étape
step-not-a-number = « { $found } » n’est pas une étape. Tapez un nombre entier de 0 à { $last }.
beats = Moment de l’étape
beat-send = 1. Envoi
beat-read = 1. Lecture
beat-update = 2. Mise à jour
speed = Vitesse
present = Mode présentation
pseudocode = Algorithme

## Volets

panel-why = Pourquoi ça marche
panel-check = Vérifier ma réponse
panel-export = Exporter

## Erreurs que la page détecte elle-même

go-to-files = Passer à la compression de fichiers
error-wasm-missing = WebAssembly est désactivé dans ce navigateur, et Hufflab en a besoin pour calculer. Activez-le, ou changez de navigateur.
error-wasm-failed = Le module WebAssembly n’a pas pu être chargé : aucun nouveau calcul n’est possible. Vérifiez la connexion, puis rechargez la page. Le navigateur indique : { $reason }
error-worker-died = Le calcul s’est interrompu ({ $reason }). Votre saisie est toujours là : modifiez-la pour réessayer.
error-worker-restarted = Le calcul a été relancé. Votre saisie est toujours là : modifiez-la pour réessayer.
error-sandboxed = Ce cadre est isolé. La page qui le contient doit ajouter allow-same-origin à son attribut sandbox.
error-cancelled = Annulé.
error-page-failed = Cette partie de Hufflab n’a pas pu être chargée. Vérifiez la connexion, puis rechargez la page. Le navigateur indique : { $reason }
error-unexpected = Une erreur s’est produite : { $reason }
error-file-too-long = { $name } compte { $bytes } octets, et le pas à pas s’arrête à 1 000 000 de symboles.
error-file-damaged = Ce fichier commence comme un texte en { $encoding }, mais il est abîmé ou n’est pas un texte.
