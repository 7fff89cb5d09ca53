nav-arithmetic = Arithmétique

arithmetic-input-decode = Nombre à décoder
arithmetic-input-decode-hint = Des bits comme 0111, ou un nombre comme 0,43
arithmetic-add-weights = Poids
arithmetic-input-weights-hint = Dans l’ordre, par exemple A:0,3 B:0,5 C:0,2
arithmetic-input-length = Longueur du texte
arithmetic-input-length-hint = Un nombre de symboles
arithmetic-add-length = Longueur du texte
arithmetic-option-end = Symbole de fin du texte
arithmetic-option-end-hint = Aucun
arithmetic-option-model = Modèle
arithmetic-option-model-static = Poids fixes
arithmetic-option-model-adaptive = Adaptatif
arithmetic-option-ending = Bits d’un intervalle exact
arithmetic-option-ending-midpoint = Son milieu
arithmetic-option-ending-interval = Le plus court mot qui y tient
arithmetic-option-ending-point = La plus courte fraction qui s’y trouve
arithmetic-option-precision = Précision : bits par registre
arithmetic-option-precision-hint = Fractions exactes
arithmetic-option-flush = Les registres finissent par
arithmetic-option-flush-two-bits = Deux bits
arithmetic-option-flush-low = Toute la borne basse

panel-arithmetic-model = Modèle
arithmetic-picture = Une barre par symbole, chacune agrandissant une part de la précédente. La dernière va de { $low } à { $high }.
arithmetic-binary = binaire
arithmetic-earlier = { $count } { $count ->
    [one] symbole
   *[other] symboles
} avant
arithmetic-later = et { $count } { $count ->
    [one] symbole
   *[other] symboles
} de plus

why-arithmetic-width = Pourquoi la largeur est la probabilité du texte
why-arithmetic-width-text =
    Chaque symbole garde une part p de l’intervalle : la dernière largeur est le produit de toutes les probabilités. Les textes d’une même longueur ont des intervalles disjoints, si bien que tout nombre de l’un désigne un seul texte.

    Un intervalle de largeur w contient toujours un mot de ⌈log₂ 1/w⌉ + 1 bits. C’est la somme des −log₂ p des symboles, plus moins de 2 bits pour tout le texte.
why-arithmetic-huffman = Pourquoi il bat le code de Huffman
why-arithmetic-huffman-text =
    Le code de Huffman arrondit chaque symbole à un nombre entier de bits : un symbole de probabilité 0,9 coûte 1 bit au lieu de 0,15. Ici, on n’arrondit qu’une fois, à la fin.

    De plus, le modèle est séparé du codeur. Il peut changer à chaque symbole, ou dépendre des précédents, pourvu que le décodeur puisse en faire autant.
why-arithmetic-stop = Pourquoi il faut dire au décodeur quand s’arrêter
why-arithmetic-stop-text =
    Un nombre appartient à un intervalle pour chaque longueur : il se décode donc sans fin. Soit on transmet d’abord la longueur, soit le modèle réserve une petite part à un symbole qui signifie « fin ».
why-arithmetic-registers = Comment quelques bits suffisent à tout texte
why-arithmetic-registers-text =
    Dès que l’intervalle tient dans une moitié, son premier bit est acquis. On l’émet, et on double cette moitié : E1 pour la basse, E2 pour la haute.

    Il peut aussi se resserrer autour du milieu. Il commence alors par 01 ou 10 : on double la moitié centrale (E3), en retenant que le prochain bit sera suivi de son contraire. La plage reste ainsi plus large qu’un quart, et les arrondis ne coûtent presque rien.

## Practice

check-form-arithmetic = Donnez un nombre du dernier intervalle, en bits, en décimal ou en fraction. L’intervalle lui-même est aussi une réponse.
check-form-arithmetic-hint = 0110…, 0,38 ou [0,37 ; 0,39[
