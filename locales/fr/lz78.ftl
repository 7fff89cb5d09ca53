lz78-title = LZ78

## Figures et tableaux

lz78-trie = Le dictionnaire en arbre
lz78-trie-part = Derniers motifs
lz78-dictionary = Dictionnaire
lz78-strip = Motifs et couples
lz78-column-index = Indice
lz78-column-pair = Couple
lz78-column-entry = Entrée
lz78-empty-phrase = vide

## Étapes

lz78-start = Au départ, le dictionnaire ne contient que le motif vide, d’indice 0.
lz78-send-new = Aucun motif ne commence encore par { $phrase } : on émet { $pair }, et il devient le motif { $new }.
lz78-send = { $known } est le motif { $index } mais { $phrase } est nouveau : on émet { $pair }, et { $phrase } devient le motif { $new }.
lz78-send-index = Le texte finit par { $phrase }, qui est déjà le motif { $index } : on émet { $pair }, sans symbole.
lz78-send-again = Le texte finit par { $phrase }, déjà connu : on émet de nouveau le couple qui l’a créé, { $pair }.
lz78-read-new = { $pair } part du motif vide : on écrit { $phrase }, qui devient le motif { $new }.
lz78-read = { $pair } est le motif { $index }, { $known }, suivi d’un symbole : on écrit { $phrase }, qui devient le motif { $new }.
lz78-read-last = { $pair } n’a pas de symbole : on écrit le motif { $index }, { $phrase }, et le texte est fini.
lz78-result = { $symbols } { $symbols ->
    [one] symbole devient
   *[other] symboles deviennent
} { $pairs } { $pairs ->
    [one] couple
   *[other] couples
}, soit { $size } ; les couples suffisent au décodeur pour reconstruire le dictionnaire.

## Pseudo-code

lz78-line-start = partir du motif vide, d’indice 0
lz78-line-while = tant qu’il reste du texte
lz78-line-find = chercher le plus long motif connu par lequel il commence
lz78-line-send = émettre son indice et le symbole suivant, et en faire un motif
lz78-line-last = s’il ne reste aucun symbole, émettre le motif tel quel
lz78-line-each = pour décoder, pour chaque couple
lz78-line-write = écrire son motif et son symbole, et en faire un motif

## Galerie

example-abbabbabbbaababaa = Chaque motif en prolonge un autre
example-1011010100010 = Des bits qui deviennent d’autres bits
example-babaabrrra = Un dernier motif inachevé
example-lz78-decode = Décoder à la main

## Erreurs

error-lz78-undefined = le couple { $position } emploie le motif { $index }, qui n’est pas encore défini : le plus grand indice y est { $highest }
error-lz78-no-symbol = le couple { $position } n’a pas de symbole, et seul le dernier peut s’en passer
error-lz78-too-long = le couple { $position } porte le texte au-delà de la limite de { $limit } symboles
error-lz78-unknown-symbol = « { $symbol } », dans le couple { $position }, n’est pas dans l’alphabet : ajoutez-le
error-lz78-cut-pair = les bits s’arrêtent au milieu du couple { $position }
error-lz78-no-such-symbol = le couple { $position } désigne le symbole numéro { $number }, mais l’alphabet n’en compte que { $count }

## Practice

ask-lz78 = { $decoding ->
    [yes] Décodez ces couples LZ78.
   *[no] Codez ce texte par LZ78. Donnez les couples.
}
given-lz78 = Un couple est (indice, symbole). Le motif vide a l’indice 0, et les autres sont numérotés à partir de 1. Un dernier motif déjà connu est émis { $last ->
   *[index] par son indice, sans symbole.
    [pair] par le couple qui l’a créé.
}
play-lz78 = Quel couple émet-on ensuite ?
play-lz78-hint = { $length ->
    [0] Aucun motif ne commence par le prochain symbole : le couple part du motif vide.
   *[other] Le couple part d’un motif connu de longueur { $length }.
}
play-lz78-unreadable = Écrivez un entier et un symbole.
play-lz78-undefined = Aucun motif n’a encore cet indice.
play-lz78-not-next = Le reste du texte ne commence pas par ce motif.
play-lz78-short = Ce motif convient, mais un plus long aussi.
play-lz78-as-pair = Avec ces options, le dernier motif est émis par le couple qui l’a créé.
play-lz78-no-symbol = Le motif est juste, mais aucun symbole ne le suit : laissez la case vide.
play-lz78-other-symbol = Le motif est juste, mais pas le symbole qui le suit.
play-lz78-read-hint = { $length ->
    [0] Le motif 0 est vide : on n’écrit que le symbole.
   *[other] L’indice désigne { $known }. Le symbole du couple, s’il en a un, vient après.
}
play-lz78-other-text = Ce n’est pas ce que désigne ce couple.
