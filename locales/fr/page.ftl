## Autour de chaque page

nav = Vues
nav-huffman = Huffman
nav-adaptive = Adaptatif
nav-code = Codes
nav-lzw = LZW
nav-rle = RLE
nav-files = Fichiers
nav-compare = Comparer
nav-practice = S’entraîner
title-huffman = Codage de Huffman
title-adaptive = Codage de Huffman adaptatif
title-code = Codes préfixes
title-lzw = LZW
title-rle = Codage par plages (RLE)
title-files = Compresser des fichiers
title-compare = Comparer les méthodes
title-practice = S’entraîner
skip = Aller au contenu
examples = Exemples
close = Fermer
copy-link = Copier le lien
link-copied = Lien copié. Il ouvre ce qui est à l’écran, à cette étape.
link-too-long = Cette entrée est trop longue pour tenir dans un lien. Partagez-la sous forme de fichier.
copied = Copié.
copy-by-hand = Copiez ceci :
theme-dark = Thème sombre
theme-light = Thème clair
licences = Licences
privacy = Tout se passe dans votre navigateur. Rien de ce que vous tapez ou ouvrez n’en sort.

## Entrée

inputs = Entrée
input-text = Texte
input-text-hint = Tapez ou collez un texte
input-decode = Bits à décoder
input-decode-hint = Des 0 et des 1 ; espaces et sauts de ligne sont ignorés
add-text = Coder un texte
add-decode = Décoder des bits
remove = Retirer « { $name } »
open-file = Ouvrir un fichier texte
file-read = { $name } a été lu en { $encoding }.
options = Options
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
error-cancelled = Annulé.
error-page-failed = Cette partie de Hufflab n’a pas pu être chargée. Vérifiez la connexion, puis rechargez la page. Le navigateur indique : { $reason }
error-unexpected = Une erreur s’est produite : { $reason }
error-file-too-long = { $name } compte { $bytes } octets, et le pas à pas s’arrête à 1 000 000 de symboles.
error-file-damaged = Ce fichier commence comme un texte en { $encoding }, mais il est abîmé ou n’est pas un texte.
