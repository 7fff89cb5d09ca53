arithmetic-title = Codage arithmétique

## Phases et tableaux

phase-ending = Émettre
arithmetic-model = Modèle
arithmetic-strip = Symboles et probabilités
arithmetic-ruler = Mots binaires qui rencontrent l’intervalle
arithmetic-ruler-early = Mots binaires qui rencontrent un des premiers intervalles
arithmetic-column-low = Bas
arithmetic-column-high = Haut
arithmetic-column-from = De
arithmetic-column-to = À
arithmetic-column-rescaling = Dilatations
arithmetic-column-value = Valeur
arithmetic-column-lies = Son intervalle
arithmetic-lies = { $inside ->
    [yes] y tient
   *[no] en déborde
}

## Remarques

arithmetic-note-end = Le symbole de fin { $symbol } a été ajouté après le texte.
arithmetic-note-decimal = Ceci a été lu comme un nombre décimal. Pour des bits, omettez le 0 et la virgule.
arithmetic-information = Selon ce modèle, l’information du texte, en bits, vaut { $bits }.

## Étapes

arithmetic-interval = {"["}{ $low } ; { $high }[
arithmetic-start = On part de { $registers ->
    [yes] toute la plage des registres, de { $low } à { $high }
   *[no] tout l’intervalle de 0 à 1
}. Chaque symbole en a une part, { $adaptive ->
    [yes] et toutes sont égales au départ
   *[no] large comme sa probabilité
}.
arithmetic-narrow = { $symbol } a la part de { $from } à { $to } de l’intervalle, qui se réduit à { arithmetic-interval }.
arithmetic-narrow-range = { $symbol } a la part de { $from } à { $to } : la plage se réduit à { $low }–{ $high }. { $rescaling }
arithmetic-rescale = { $count ->
    [0] Elle ne tient dans aucune moitié : on n’émet rien.
   *[other] La dilater par { $names } la porte à { $low }–{ $high }{ $sends ->
    [yes] {" "}et émet { $bits }
   *[no] {""}
}{ $pending ->
    [0] {""}
   *[other] , avec { $pending } en attente
}.
}
arithmetic-ending = Tout nombre de { arithmetic-interval } représente le texte. { $rule ->
   *[midpoint] Son milieu, tronqué à ⌈log₂ 1/largeur⌉ + 1 bits, est
    [interval] Le plus court mot dont tout l’intervalle y tient est
    [point] La plus courte fraction binaire qui s’y trouve a pour bits
} { $bits }.
arithmetic-flush = Pour finir, on émet { $rule ->
   *[two-bits] deux bits qui désignent un quart inclus dans la plage
    [low] tous les bits de la borne basse
}, avec les bits en attente après le premier : { $bits }.
arithmetic-read = { $number } est dans la part de { $symbol }, { arithmetic-interval } : on écrit { $symbol }, et on continue dans cette part.
arithmetic-read-range = La valeur { $number } est dans la part de { $symbol }, { $low }–{ $high } : on écrit { $symbol }{ $shifts ->
    [0] {""}
    [one] , on dilate, et on lit un bit de plus
   *[other] , on dilate, et on lit { $shifts } bits de plus
}.
arithmetic-result = { $count } { $count ->
    [one] symbole devient
   *[other] symboles deviennent
} un seul nombre de { $size }, { $bits }. Il faut au décodeur le modèle, et savoir quand s’arrêter.

## Pseudo-code

arithmetic-line-start = partir de l’intervalle entier
arithmetic-line-each = pour chaque symbole
arithmetic-line-narrow = découper l’intervalle selon le modèle, et garder la part du symbole
arithmetic-line-rescale = tant qu’il tient dans la moitié basse, haute ou centrale, la doubler : émettre 0, émettre 1, ou mettre un bit en attente
arithmetic-line-count = ajouter 1 à l’effectif du symbole
arithmetic-line-send = émettre un nombre de l’intervalle
arithmetic-line-until = pour décoder, jusqu’à la fin du texte
arithmetic-line-read = écrire le symbole dont la part contient le nombre, et garder cette part
arithmetic-line-again = dilater comme le codeur, en lisant un bit à chaque fois

## Galerie

example-cabbage = Un mot devient un nombre
example-bacb = Quatre symboles, à la main
example-1321 = Un symbole rare resserre le plus
example-bill-gates = Dix symboles, dix décimales
example-1321-registers = Dans des registres de huit bits
example-aaaaabaaaa = Moins d’un bit par symbole
example-abaaba-adaptive = Un modèle qui apprend
example-arithmetic-decode = Décoder un nombre décimal

## Erreurs

error-arithmetic-too-long = les fractions exactes s’arrêtent à { $limit } symboles : pour un texte plus long, réglez la précision (precision), par exemple à 32
error-arithmetic-zero = « { $symbol } », en position { $position }, est de poids nul : il n’a aucune part de l’intervalle
error-arithmetic-no-share = le symbole en position { $position } est de poids nul : il n’a aucune part de l’intervalle
error-arithmetic-fine-weights = les poids ont trop de chiffres : arrondissez-les à 18 ou moins
error-arithmetic-no-weights = pour décoder, indiquez les poids qui ont servi au codage, non tous nuls
error-arithmetic-no-stop = un nombre ne dit pas où son texte s’arrête : indiquez la longueur, ou le symbole de fin
error-arithmetic-unknown-end = le symbole de fin « { $symbol } » doit être l’un des symboles du modèle
error-arithmetic-early-end = le symbole de fin « { $symbol } » figure en position { $position }, avant la fin du texte
error-arithmetic-no-end = le symbole de fin n’est pas venu après { $count } symboles : vérifiez le nombre et les poids
error-arithmetic-not-a-number = « { $found } » n’est ni une suite de bits, ni un nombre de 0 à 1 exclu, comme 0,43 ou 3/7
error-arithmetic-needs-bits = les registres lisent des bits : donnez des bits, ou retirez la précision pour décoder un nombre
error-arithmetic-precision = la précision doit aller de 2 à 64 bits, et non { $found }
error-arithmetic-range-empty = le symbole en position { $position } n’obtient aucune part de la plage : portez la précision à { $enough } bits
error-arithmetic-block-damaged = le code arithmétique est endommagé à l’octet { $position } du résultat
error-arithmetic-block-end = le code arithmétique ne finit pas avec la longueur attendue, { $expected }

## Practice

ask-arithmetic = Codez ce texte par codage arithmétique. { $precision ->
    [0] Trouvez son intervalle, et donnez un nombre qui s’y trouve, en bits ou en décimal.
   *[other] Donnez les bits.
}
ask-arithmetic-decode = Ceci a été émis par codage arithmétique. Retrouvez le texte, de longueur { $length }.
given-arithmetic = Les parts sont dans cet ordre{ $adaptive ->
    [yes] . Chaque effectif part de 1, et augmente de 1 une fois son symbole codé
   *[no] , et ne changent pas
} :
given-arithmetic-registers = Les registres ont { $precision } bits. Avec r = haut − bas + 1, une part de a à b donne haut = bas + ⌊r·b⌋ − 1 et bas = bas + ⌊r·a⌋. On dilate par E1, E2 et E3. Le codeur finit par { $rule ->
   *[two-bits] deux bits
    [low] tous les bits de la borne basse
}, avec les bits en attente après le premier.
play-arithmetic-where = { $registers ->
    [yes] La plage est { $low }–{ $high }.
   *[no] L’intervalle est { arithmetic-interval }.
}
play-arithmetic = { play-arithmetic-where } Quelles sont ses bornes après { $symbol }{ $registers ->
    [yes] , avant toute dilatation
   *[no] {""}
} ?
play-arithmetic-hint = { $symbol } a la part de { $from } à { $to }. { $registers ->
    [yes] Multipliez chaque nombre par haut − bas + 1, arrondissez par défaut et ajoutez bas ; ôtez ensuite 1 à la borne haute.
   *[no] Multipliez chaque nombre par la largeur, et ajoutez la borne basse.
}
play-arithmetic-not-numbers = Écrivez deux nombres, comme 0,35 ou 7/20.
play-arithmetic-other-end = { $low ->
    [yes] La borne basse est fausse.
   *[no] La borne basse est juste, mais pas la borne haute.
}
play-arithmetic-ending = { play-arithmetic-where } { $registers ->
    [yes] Quels sont tous les bits, du premier symbole à la fin ?
   *[no] Donnez les bits d’une fraction binaire qui s’y trouve.
}
play-arithmetic-ending-hint = { $registers ->
    [yes] Prenez les bits du tableau, et ajoutez ceux qui désignent une valeur de cette plage.
   *[no] Doublez plusieurs fois un nombre de l’intervalle : chaque partie entière est le bit suivant.
} Il suffit d’une longueur de { $count }.
play-arithmetic-read = { play-arithmetic-where } Dans la part de quel symbole se trouve { $number } ?
play-arithmetic-read-hint = Le long de l’intervalle, de 0 à 1, le nombre est à { $along }. Cherchez cela dans le modèle.
play-arithmetic-other-symbol = Le nombre n’est pas dans la part de ce symbole.
check-arithmetic-inside = C’est juste : votre nombre représente le texte. { $rule ->
    [midpoint] C’est le milieu, tronqué à ⌈log₂ 1/largeur⌉ + 1 bits (terminaison « midpoint »).
    [interval] C’est le plus court mot dont tout l’intervalle y tient (terminaison « interval »).
    [point] C’est la plus courte fraction binaire de l’intervalle (terminaison « point »).
    [two-bits] Il finit par deux bits et ceux en attente (vidage « two-bits »).
    [low] Il finit par toute la borne basse (vidage « low »).
    [lower-end] C’est la borne basse de l’intervalle.
    [middle] C’est le milieu exact de l’intervalle.
   *[other] Aucune règle usuelle ne le donne, mais tout nombre de l’intervalle se décode.
}
check-arithmetic-outside = La première erreur est au symbole { $position } : votre nombre est dans la part de { $found }, et non dans celle de { $symbol }.
check-arithmetic-interval = L’intervalle est juste : { arithmetic-interval }.
check-arithmetic-ends = Votre intervalle est faux à partir du symbole { $position }, ou a trop peu de chiffres pour en juger.
part-number = Nombre
part-interval = Intervalle
