bwt-title = Transformée de Burrows–Wheeler

## Phases et tableaux

phase-rotate = Rotations
phase-sort = Tri
phase-match = Première colonne
phase-chain = Chaîne
bwt-rotations = Rotations
bwt-sorted = Rotations triées
bwt-mapping = De la dernière à la première
bwt-read-so-far = Lu jusqu’ici
bwt-chain-table = La chaîne
bwt-text = Texte
bwt-last = Dernière colonne
bwt-ranks = Rangs move-to-front
bwt-strip-text = Texte, et ligne qui donne chaque symbole
bwt-strip-ranks = Dernière colonne, et ses rangs move-to-front
bwt-column-shift = Décalage
bwt-column-row = Ligne
bwt-column-rotation = Rotation
bwt-column-first = Premier
bwt-column-last = Dernier
bwt-column-next = Mène à
bwt-column-stage = Stade
bwt-column-start = Début
bwt-result-last = Dernière colonne : { $value }

## Étapes

bwt-start = { $ended ->
    [yes] Avec sa sentinelle, le
   *[no] Le
} texte compte { $count } { $count ->
    [one] symbole
   *[other] symboles
}, donc autant de rotations.
bwt-start-decoding = Le décodeur ne dispose que de la dernière colonne, de longueur { $count }.
bwt-rotate = { $start ->
    [0] La première rotation est le texte lui-même, { $rotation }.
   *[other] On fait passer { $symbol } du début à la fin, ce qui donne { $rotation }.
}
bwt-sort = On trie les rotations dans l’ordre lexicographique. Le texte lui-même arrive en ligne { $row }.
bwt-read = La ligne { $row }, { $rotation }, finit par { $symbol }{ $repeats ->
    [yes] , comme celle du dessus
   *[no] {""}
}.
bwt-match = Trier la dernière colonne donne la première. Le texte est en ligne { $row }{ $ended ->
    [yes] , celle qui finit par la sentinelle
   *[no] {""}
} : le chemin du retour part de là.
bwt-back = La ligne { $row } finit par { $symbol }, donc le texte { $ends ->
    [yes] est
   *[no] finit par
} { $text }. C’est le { $symbol } n° { $occurrence } dans les deux colonnes, ce qui mène à la ligne { $next }.
bwt-chain = La dernière colonne a l’entropie du texte, { $text } bits par symbole. Celle de ses rangs move-to-front vaut { $ranks }{ $gains ->
    [yes] , et c’est là le gain
   *[no] {" "}: ce texte est trop court ou trop irrégulier pour y gagner
}.
bwt-result = La transformée est { $last }, avec le texte en ligne { $row }. Le nombre de plages passe de { $before } à { $after }.

## Pseudo-code

bwt-line-rotate = écrire toutes les rotations du texte
bwt-line-sort = les trier, et noter la ligne du texte
bwt-line-read = émettre le dernier symbole de chaque ligne
bwt-line-match = pour décoder, trier la dernière colonne pour avoir la première
bwt-line-repeat = depuis la ligne du texte, pour chaque symbole en partant de la fin
bwt-line-back = écrire le dernier symbole de la ligne, et aller à celle qui commence par cette même occurrence
bwt-line-chain = pour compresser, enchaîner move-to-front et un codeur entropique

## Galerie

example-abracadabra-bwt = Les symboles égaux se regroupent
example-banana = Avec une sentinelle
example-banana-last = Une sentinelle classée en dernier
example-abcba = Des lignes comptées à partir de 1
example-annb-aa = Décoder à la main
example-woodchuck = Assez long pour y gagner

## Erreurs

error-bwt-long-sentinel = la sentinelle doit être un seul symbole, et non « { $found } »
error-bwt-sentinel-in-text = la sentinelle « { $symbol } » figure dans le texte, en position { $position } : choisissez-en une autre
error-bwt-sentinel-twice = la colonne contient deux fois la sentinelle « { $symbol } », la seconde en position { $position }
error-bwt-no-sentinel = la colonne ne contient pas la sentinelle « { $symbol } »
error-bwt-no-row = pour décoder une colonne, indiquez la ligne qui contient le texte, ou la sentinelle
error-bwt-other-row = le texte est en ligne { $due }, celle qui finit par la sentinelle, et non en ligne { $row }
error-bwt-no-such-row = il n’y a pas de ligne { $row } : les lignes vont de { $first } à { $last }
error-bwt-no-transform = cette colonne n’est la transformée d’aucun texte : le chemin du retour revient à la ligne { $row } après { $steps } de ses { $length } symboles, sans jamais passer par la ligne { $missed }

## Practice

ask-bwt = Donnez la transformée de Burrows–Wheeler de ce texte : la dernière colonne{ $ended ->
    [yes] .
   *[no] , puis la ligne qui contient le texte.
}
ask-bwt-decode = Retrouvez le texte dont la transformée de Burrows–Wheeler a cette dernière colonne{ $ended ->
    [yes] .
   *[no] , le texte étant en ligne { $row }.
}
given-bwt = Les rotations sont triées par point de code, et les lignes numérotées à partir de { $first }.{ $ended ->
    [yes] {" "}La sentinelle { $sentinel } est placée après le texte.
   *[no] {""}
}{ $ended ->
    [yes] {" "}Elle se classe { $order ->
   *[first] avant
    [last] après
} tous les autres symboles.
   *[no] {""}
}
play-bwt-sort = Quelle rotation va en ligne { $row } ? Donnez son décalage.
play-bwt-sort-hint = C’est la plus petite de celles qui restent, et elle commence par { $start }.
play-bwt-no-rotation = Donnez un décalage du tableau des rotations.
play-bwt-placed = Cette rotation a déjà sa ligne.
play-bwt-later = Une autre des rotations restantes se classe avant celle-là.
play-bwt-row = Quelle ligne contient le texte lui-même ?
play-bwt-row-hint = Cherchez { $text } parmi les lignes triées.
play-bwt-back = La ligne { $row } finit par { $symbol }. Quelle ligne commence par ce même { $symbol } ?
play-bwt-back-hint = Les symboles égaux gardent leur ordre. Dans la dernière colonne, le nombre de { $symbol } au-dessus de celui-ci est { $above }.
play-bwt-other-first = Cette ligne ne commence pas par { $symbol }.
play-bwt-other-occurrence = Cette ligne commence par { $symbol }, mais par un autre.
check-bwt-column = La dernière colonne est juste.
check-bwt-first-column = C’est la première colonne. La transformée est la dernière.
check-bwt-row = La ligne est juste.
check-bwt-other-row = Le texte n’est pas en ligne { $row }.
check-bwt-no-row = Sans sentinelle, il faut aussi au décodeur la ligne du texte : écrivez-la après la colonne.
part-column = Dernière colonne
part-row = Ligne
