huffman-title = Codage de Huffman

phase-count = Comptage
phase-join = Fusions
phase-rebuild = Reconstruction
phase-codes = Codes
phase-header = En-tête

## Étapes

huffman-count = { $count ->
    [1] { $symbol } apparaît pour la première fois : il reçoit une feuille de poids 1.
   *[other] { $symbol } apparaît de nouveau : son poids passe à { $count }.
}
huffman-queue = { $count ->
    [1] La file ne contient qu’une feuille : il n’y a rien à fusionner.
   *[other] Les { $count } feuilles se rangent dans une file, de la plus légère à la plus lourde.
}
huffman-take = On prend les deux arbres les plus légers, { $first } ({ $firstWeight }) et { $second } ({ $secondWeight }).
huffman-take-tie = On prend les deux arbres les plus légers, { $first } ({ $firstWeight }) et { $second } ({ $secondWeight }) ; à poids égal, { $winner } passe avant { $loser }, car { $reason }.
huffman-tie-symbol = il le précède dans l’ordre des caractères
huffman-tie-appearance = il apparaît plus tôt
huffman-tie-leaf-first = les feuilles précèdent les arbres fusionnés
huffman-tie-tree-first = les arbres fusionnés précèdent les feuilles
huffman-tie-older = il est plus ancien
huffman-tie-newer = il est plus récent
huffman-side = { $side ->
    [left] gauche
   *[right] droite
}
huffman-join = On les fusionne, avec { $first } à { huffman-side }, et le nouvel arbre, de poids { $firstWeight } + { $secondWeight } = { $weight }, retourne dans la file.
huffman-join-last = On les fusionne, avec { $first } à { huffman-side } : il reste un seul arbre, de poids { $firstWeight } + { $secondWeight } = { $weight }, l’arbre de Huffman.
huffman-code = Le chemin de la racine à la feuille { $symbol } donne son code, { $code }.
huffman-code-alone = { $symbol } est le seul symbole, et un code vide ne pourrait pas se compter : il reçoit { $code }.
huffman-encode = On écrit { $code } pour { $symbol }, ce qui fait { $total } { $total ->
    [one] bit
   *[other] bits
} jusqu’ici.
huffman-header-inner = Ce nœud est interne : on écrit # (le bit 0), puis viendront son sous-arbre gauche et son sous-arbre droit.
huffman-header-leaf = Ce nœud est une feuille : on écrit * (le bit 1) puis { $symbol } en clair, soit { $bits } bits.
huffman-rebuild-inner = # est un nœud interne : il occupe la place libre la plus à gauche et en ouvre deux autres.
huffman-rebuild-leaf = * annonce une feuille : { $symbol } occupe la place libre la plus à gauche{ $last ->
    [yes] , la dernière, et l’arbre est complet.
   *[no] .
}
huffman-decode-down = Le bit suivant est { $bit } : on descend à { huffman-side }, et ce n’est pas encore une feuille.
huffman-decode-leaf = Le bit suivant est { $bit } : on descend à { huffman-side } ; { $code } mène à la feuille { $symbol }, qu’on écrit avant de repartir de la racine.
huffman-decode-alone = Chaque { $bit } représente l’unique symbole, { $symbol }.
huffman-result = { $symbols } { $symbols ->
    [one] symbole tient
   *[other] symboles tiennent
} en { $bits } { $bits ->
    [one] bit
   *[other] bits
}{ $optimal ->
    [yes] , et aucun code préfixe ne fait mieux.
   *[no] { " " }avec ce code.
}
huffman-result-decoded = { $bits } { $bits ->
    [one] bit se lit
   *[other] bits se lisent
} { $text }, et d’aucune autre façon.
huffman-result-cost = Le coût, somme des produits poids × longueur du code, vaut { $cost } ; aucun code préfixe ne coûte moins.
huffman-result-code = Cet arbre donne un code à { $symbols } { $symbols ->
    [one] symbole
   *[other] symboles
}.
huffman-result-empty = Sans symbole, il n’y a pas d’arbre et rien à transmettre.
huffman-variance = Les longueurs ont pour variance { $variance }. Aucun code de Huffman n’en a moins que celui du départage par défaut.

## Transmettre le code

huffman-preorder = L’arbre en parcours préfixe
huffman-headers = En-têtes
huffman-canonical = Code canonique
huffman-column-form = Forme
huffman-column-header = Bits d’en-tête
huffman-column-total = Avec le texte
huffman-column-canonical = Canonique
huffman-column-limited = Borné
huffman-form-preorder = Parcours préfixe
huffman-form-dictionary = Dictionnaire
huffman-form-canonical = Longueurs seules
huffman-limit = Avec des codes de longueur au plus { $length }, le coût minimal est { $cost }, soit { $extra } de plus que celui de Huffman.
huffman-limit-free = Borner la longueur à { $length } ne coûte rien : le coût reste { $cost }.

## Pseudo-code

huffman-line-count = compter les occurrences de chaque symbole
huffman-line-queue = mettre une feuille par symbole dans une file
huffman-line-while = tant que la file contient plusieurs arbres
huffman-line-take = en retirer les deux plus légers
huffman-line-join = les fusionner, et remettre le résultat
huffman-line-codes = le code d’une feuille est son chemin
huffman-line-encode = écrire le code de chaque symbole du texte
huffman-line-write = pour transmettre l’arbre, en parcours préfixe
huffman-line-write-inner = pour un nœud interne, écrire #
huffman-line-write-leaf = pour une feuille, écrire * et son symbole
huffman-line-read = pour reconstruire l’arbre, à chaque signe
huffman-line-read-inner = sur #, ajouter un nœud et deux places libres
huffman-line-read-leaf = sur *, ajouter la feuille du symbole suivant
huffman-line-decode = pour décoder, partir de la racine ; à chaque bit
huffman-line-down = suivre la branche qui le porte
huffman-line-leaf = sur une feuille, écrire son symbole et repartir

## Galerie

example-abracadabra = Un premier arbre
example-cherchecha = Arbre récent d’abord, 1 à gauche
example-bacadaeafabbaaagah = 42 bits au lieu de 54
example-five-weights = À partir de cinq poids
example-six-weights = À partir de six poids
example-exact-ties = 0,1 + 0,2 à égalité avec 0,3
example-comb-5 = Les puissances de deux font un peigne
example-comb-8 = Un peigne, et une longueur bornée
example-preorder = Reconstruire un arbre, puis décoder
example-canonical = Un code canonique

## Erreurs

error-no-code = Il n’y a aucun code pour décoder : donnez un texte, des poids, un arbre ou une table.
error-no-such-word = Aucun mot de code ne correspond aux bits { $start } à { $end }.
error-symbol-without-code = Le symbole { $position }, « { $symbol } », n’a pas de code.
error-not-prefix-free = « { $short } » est un préfixe de « { $long } » : ce n’est pas un code préfixe, et il n’a pas d’arbre.
error-limit-too-small = { $symbols } symboles ne tiennent pas dans des codes de longueur { $limit } : il faut au moins { $needed }.
error-preorder-stray = On attend # ou * au caractère { $position } de l’arbre, et non « { $found } ».
error-preorder-cut-short = L’arbre s’arrête après le caractère { $position } : il lui manque { $missing } { $missing ->
    [one] sous-arbre
   *[other] sous-arbres
}.
error-preorder-too-long = L’arbre est complet avant le caractère { $position }, mais le texte continue.
error-preorder-repeat = « { $symbol } » a une seconde feuille au caractère { $position } de l’arbre.
error-header-code-too-long = Un code de { $length } bits est trop long pour cet en-tête, limité à { $limit }.
error-header-damaged = L’en-tête est tronqué ou abîmé au bit { $position }.

## Practice

ask-huffman = Construisez un arbre de Huffman pour ce texte. Donnez le code de chaque symbole et la taille du texte codé, en bits.
ask-weights = Construisez un arbre de Huffman pour ces poids. Donnez le code de chaque symbole et le coût : la somme des poids × longueur du code.
ask-words = Donnez le mot de code de chaque symbole.
given-edges = { $one ->
    [yes] 1 sur les branches gauches et 0 sur les droites
   *[no] 0 sur les branches gauches et 1 sur les droites
}
given-sides = Placez l’arbre le plus léger à { $right ->
   *[no] gauche
    [yes] droite
}, et notez { given-edges }.
given-ties = En cas d’égalité, prenez { $newest ->
   *[no] d’abord les feuilles, puis l’arbre le plus ancien
    [yes] d’abord l’arbre le plus récent, puis les feuilles
} ; prenez les feuilles de même poids dans l’ordre { $appearance ->
   *[no] des caractères
    [yes] d’apparition
}.
given-preorder = L’arbre est donné par son parcours préfixe, avec # pour un nœud interne et * devant le symbole d’une feuille. Il porte { given-edges }.
key-any-optimal = Tout autre code préfixe de même total est optimal lui aussi.
play-tree = { $name } ({ $weight })
play-join = Choisissez les deux arbres à fusionner. Le plus léger ira à { $right ->
   *[no] gauche
    [yes] droite
}.
play-join-tie = { $tree } doit attendre : en cas d’égalité, la règle prend d’abord un autre arbre de ce poids.
play-join-heavy = { $tree } doit attendre : vous avez laissé de côté un arbre plus léger.
play-join-hint = On fusionne toujours les deux plus légers. Ici, ils pèsent { $one } et { $other }.
play-joined = { $left } et { $right } forment un arbre de poids { $weight }.
play-word = Quel est le code de { $symbol } ?
play-cost = { $weights ->
    [yes] Quel est le coût de ce code ?
   *[no] Combien de bits le texte entier occupe-t-il ?
}
play-cost-off = C’est { $high ->
    [yes] trop
   *[no] trop peu
} : chaque symbole compte autant de fois que l’indique son poids.
play-cost-hint = Additionnez poids × longueur du code pour tous les symboles : { $term } + …
play-cost-is = { $sum } = { $cost }.
check-yours = Votre arbre
check-optimal-tree = Un arbre optimal
check-optimal = C’est juste : votre code est optimal. { $weights ->
    [yes] Son coût vaut { $cost }
   *[no] La taille du texte, en bits, est de { $cost }
}, et aucun code préfixe ne fait mieux.
check-optimal-unsized = C’est juste : votre code est optimal.
check-convention = { $current ->
    [yes] C’est celui que donnent les conventions actuelles
   *[no] C’est celui que donnent d’autres conventions
} : feuilles de même poids { $appearance ->
   *[no] dans l’ordre des caractères
    [yes] dans l’ordre d’apparition
}, arbre le plus { $newest ->
   *[no] ancien
    [yes] récent
} d’abord en cas d’égalité, premier arbre à { $right ->
   *[no] gauche
    [yes] droite
}, et { $one ->
    [yes] 1
   *[no] 0
} sur les branches gauches.
check-no-convention = Aucune des seize conventions usuelles ne donne exactement ces mots : vous avez choisi les côtés ou tranché les égalités à votre façon, ce qui est tout aussi bon.
check-costlier = C’est un code préfixe, mais il n’est pas optimal. { $weights ->
    [yes] Il coûte { $cost }
   *[no] Le texte prend { $cost } bits
}, soit { $excess } de plus que l’optimum, { $best }.
check-word-too-long = Le mot de { $symbol } compte { $length } bits, et la limite est de { $limit }.
check-subtree = { $name } (poids { $weight }, profondeur { $depth })
check-shorten = La branche { $path }, qui mène à { $name }, n’a pas de sœur : son dernier bit n’apprend rien, supprimez-le.
check-swap = Échangez { $heavy } et { $light } : le plus lourd doit être plus près de la racine.
check-regroup = À chaque niveau, appariez les nœuds les plus légers, ce qui ne coûte rien, puis échangez { $heavy } et { $light }.
check-improved = On obtient { $table }, et le gain est de { $saving }.
check-bits-no-code = Aucun code préfixe n’a été trouvé qui change le texte en ces bits, et aucun code optimal ne le fait (vous en avez { $count } ; l’optimum est { $best }). Donnez votre table ou votre arbre pour voir ce qui ne va pas.
check-bits-undecided = Ces { $count } bits viennent peut-être d’un code optimal, mais sa recherche n’a pas abouti. Joignez-y votre table ou votre arbre.
check-bits-padded = { $extra ->
    [one] Le dernier bit a été pris
   *[other] Les { $extra } derniers bits ont été pris
} pour du remplissage.
check-bits-extra = Votre réponse a { $extra ->
    [one] un bit
   *[other] { $extra } bits
} de trop : les { $best } premiers sont justes.
check-bits-otherwise = Prise en entier, elle viendrait d’un autre code.
check-own-bits = Vos bits { $right ->
    [yes] sont bien
   *[no] ne sont pas
} le texte écrit dans votre propre code.
check-right-counts = Les effectifs sont justes.
check-right-lengths = Ce sont les longueurs d’un code optimal.
check-other-count = L’effectif de { $symbol } devrait être { $expected }, et non { $found }.
check-no-count = Aucun effectif n’est donné pour { $symbols }.
check-right-weights = Les poids de votre arbre sont justes.
check-other-weight = { $count ->
    [one] La feuille
   *[other] Le nœud au-dessus de
} { $symbols } devrait peser { $expected } ({ $share } du total), et non { $found }.
field-code = { $form ->
   *[preorder] L’arbre en parcours préfixe
    [postorder] L’arbre en parcours postfixe
    [counts] Une table d’effectifs
    [codes] Une table de mots de code
    [lengths] Une table de longueurs
} : { $count } symboles de { $width } bits ({ field-size })
check-file-payload = Les { $count } bits de données sont le texte écrit dans le code du fichier.
check-file-departs = Les données ne sont pas le texte écrit dans le code du fichier.
check-file-wrong = Aucun code optimal ne change le texte en ces données, qui ont { $count } bits, remplissage compris. L’optimum est { $best }.
check-file-unknown = Aucune disposition n’a été trouvée où le fichier contienne le texte dans un code optimal. Indiquez où commencent ses données, ou envoyez votre table, votre arbre, ou les bits sous forme de texte.
given-end = Ajoutez un symbole de fin, EOF, de poids 1. Il est classé dernier, et émis après le texte.
check-bits-code = Vos bits proviennent du code { $table }.
