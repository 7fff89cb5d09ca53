entropy-title = Entropie

## Phases et tableaux

phase-information = Information
phase-entropy = Entropie
phase-lengths = Huffman
phase-blocks = Blocs
phase-context = Contexte
entropy-symbols = Symboles
entropy-blocks = Huffman par blocs
entropy-contexts = Entropie en contexte
entropy-measures = Mesures
entropy-column-information = −log₂ p
entropy-column-length = Huffman
entropy-column-size = Taille des blocs
entropy-column-order = Symboles précédents
entropy-column-rate = Bits par symbole
entropy-column-measure = Mesure
entropy-column-value = Valeur
entropy-so-far = Entropie partielle
entropy-mean = Longueur moyenne
entropy-efficiency = Efficacité
entropy-redundancy = Redondance
entropy-variance = Variance
entropy-note-zero = { $count ->
    [one] Un symbole de poids nul est écarté
   *[other] { $count } symboles de poids nul sont écartés
}.

## Étapes

entropy-start = La source compte { $count } { $count ->
    [one] symbole
   *[other] symboles
}. Plus un symbole est rare, plus il en apprend quand il vient.
entropy-symbol = { $symbol } a pour probabilité { $probability } : son information, en bits, vaut −log₂ { $probability } = { $information }. Pondérée par cette probabilité, elle ajoute { $part }.
entropy-sum = La somme est l’entropie, { $entropy } en bits par symbole : aucun code symbole par symbole ne peut dépenser moins.
entropy-huffman = Les mots de Huffman ont des longueurs entières, de moyenne { $mean } : c’est { $redundancy } de plus que l’entropie, soit une efficacité de { $percent } %.
entropy-block = Par blocs de { $size }, la longueur moyenne du code de Huffman est de { $length } par bloc, soit { $rate } par symbole.
entropy-context = Connaissant { $order ->
    [one] le symbole précédent
   *[other] les { $order } symboles précédents
}, l’entropie d’un symbole de ce texte vaut { $given }.
entropy-result = En bits par symbole, l’entropie vaut { $entropy }. Le code de Huffman en dépense { $mean }{ $size ->
    [1] {""}
   *[other] , ou { $rate } par blocs de { $size }
}.
entropy-result-empty = Sans symbole, il n’y a rien à mesurer.

## Pseudo-code

entropy-line-each = pour chaque symbole, de probabilité p
entropy-line-information = son information vaut −log₂ p
entropy-line-sum = l’entropie est la somme des p × information
entropy-line-huffman = lui comparer la longueur moyenne de Huffman
entropy-line-blocks = construire le code de Huffman sur des blocs de plus en plus longs
entropy-line-context = mesurer de nouveau l’entropie dans chaque contexte

## Galerie

example-mississippi = L’entropie d’un mot
example-biased-coin = Un bit pour un demi-bit d’information
example-three-weights = Des blocs de deux
example-powers-of-two = Quand Huffman est parfait
example-abcdabcdabcd = Le contexte dit tout

## Erreurs

error-entropy-no-block = la taille des blocs doit valoir au moins 1
error-entropy-long-block = les blocs de { $block } de ces symboles sont trop nombreux pour être codés : la taille peut aller jusqu’à { $most }
error-entropy-no-weight = tous les poids sont nuls : il n’y a pas de probabilités

## Practice

ask-entropy = Donnez l’entropie de cette source et la longueur moyenne de son code de Huffman, en bits par symbole, avec deux décimales.
ask-entropy-blocks = Les symboles de cette source sont indépendants. Pour chaque taille de bloc de 1 à { $size }, donnez le nombre de bits par symbole d’un code de Huffman par blocs, avec deux décimales.
play-entropy-symbol = Que vaut l’information de { $symbol }, avec deux décimales ?
play-entropy-symbol-hint = C’est log₂ 1/p, et ici 1/p vaut { $inverse }.
play-entropy-sum = Que vaut l’entropie, avec deux décimales ?
play-entropy-sum-hint = Multipliez chaque information par sa probabilité, et faites la somme.
play-entropy-rate = { $size ->
    [1] Quelle est la longueur moyenne du code de Huffman ?
   *[other] Combien de bits par symbole le code de Huffman dépense-t-il par blocs de { $size } ?
}
play-entropy-rate-hint = { $size ->
    [1] Construisez l’arbre. La longueur moyenne est la somme des probabilités de ses nœuds internes.
   *[other] La probabilité d’un bloc est le produit de celles de ses symboles. Construisez leur arbre, et divisez sa longueur moyenne par { $size }.
}
play-entropy-other = Ce n’est pas cela, même en arrondissant.
play-entropy-not-a-number = Écrivez un nombre, par exemple 1,58.
check-entropy-base = Vous semblez avoir pris le logarithme { $unit ->
   *[nats] népérien
    [digits] décimal
}. Pour des bits, il faut la base 2.
check-entropy-measure = { $name } : { $right ->
    [yes] c’est juste,
   *[no] c’est faux, il faut trouver
} { $value }.
check-entropy-last-block = C’est juste : c’est le nombre de bits par symbole par blocs de { $size }.
check-entropy-rates = C’est juste, pour toutes les tailles de bloc jusqu’à { $count }.
check-entropy-count = Donnez un nombre par taille de bloc, de 1 à { $count }.
check-entropy-rate = La première erreur porte sur les blocs de { $size }{ $undivided ->
    [yes] {" "}: c’est le nombre de bits par bloc, et non par symbole
   *[no] {""}
}.
part-blocks = Blocs
part-efficiency = Efficacité
part-redundancy = Redondance
part-variance = Variance
