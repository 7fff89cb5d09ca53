adaptive-title = Huffman adaptatif

adaptive-encoder = Codeur
adaptive-decoder = Décodeur
adaptive-encoder-updated = Codeur, après la mise à jour
adaptive-decoder-updated = Décodeur, après la mise à jour
figure-tree-updated = Arbre après la mise à jour
table-codes-updated = Codes après la mise à jour
adaptive-escape = # (spéciale)

## Étapes

adaptive-start = Codeur et décodeur partent du même arbre : la feuille spéciale #, qui représente tous les symboles pas encore vus.
adaptive-first = { $role ->
   *[encoder] { $symbol } est le premier symbole et le code de # est encore vide : on transmet seulement son code initial { $literal }
    [decoder] L’arbre se réduit à # : on lit aussitôt un code initial, { $literal }, qui désigne { $symbol }
    [both] Le codeur transmet le code initial { $literal } du premier symbole, et le décodeur y lit { $symbol }
}{ $ending }
adaptive-new = { $role ->
   *[encoder] { $symbol } est nouveau : on transmet le code de #, { $code }, puis son code initial { $literal }
    [decoder] { $code } mène à # : un code initial suit, { $literal }, qui désigne { $symbol }
    [both] { $symbol } est nouveau : le codeur transmet { $code }, qui mène le décodeur à #, puis le code initial { $literal }
}{ $ending }
adaptive-known = { $role ->
   *[encoder] { $symbol } a déjà une feuille : on transmet son code actuel, { $code }
    [decoder] { $code } mène à la feuille { $symbol } : on l’écrit
    [both] Le codeur transmet { $code } pour { $symbol }, ce qui mène le décodeur à la même feuille
}{ $ending }
adaptive-full-stop = .
adaptive-then-update = { "\u00A0" }{ $swaps ->
    [0] ; la mise à jour se fait sans échange.
    [one] ; la mise à jour demande un échange.
   *[other] ; la mise à jour demande { $swaps } échanges.
}
adaptive-leaf = la feuille { $symbol } (nº { $number })
adaptive-node = le nœud nº { $number }
adaptive-split = La feuille spéciale devient un nœud interne, avec # à gauche et, à droite, { $node }, de poids { $weight }.
adaptive-block = On ne peut pas incrémenter { $node } : son bloc de poids { $weight } continue, et la fin de bloc est { $end }.
adaptive-last-leaf = Sœur de #, { $node } pèse autant que son père ; on ne regarde donc que les feuilles, et la dernière de poids { $weight } est { $end }.
adaptive-leader = La dernière des feuilles de poids { $weight } est { $end } : { $node } doit d’abord prendre sa place.
adaptive-before-parent = Sœur de #, { $node } a pour fin de bloc son propre père, qui la suit : on l’incrémente sans échange ; les polycopiés qui oublient cet incrément cassent l’ordre des poids.
adaptive-far-from-parent = Sœur de #, { $node } a pour fin de bloc son propre père (nº { $parent }) : on l’échange d’abord avec le nœud qui le précède ; les polycopiés qui oublient ce cas cassent l’ordre des poids.
adaptive-postpone = Sœur de #, { $node } dépasserait son propre père : elle sera incrémentée en dernier.
adaptive-swap = Les deux sous-arbres de poids { $weight } échangent leurs places{ $renumber ->
    [yes] , puis on renumérote dans l’ordre GDBH
   *[no] { " " }et leurs numéros
} : ce sont maintenant { $node } et { $other }.
adaptive-slide-leaf = Avant son incrément, { $node } passe devant { $passed ->
    [one] le nœud interne
   *[other] les { $passed } nœuds internes
} de même poids, { $weight }.
adaptive-slide-inner = À poids égal, les feuilles viennent d’abord : { $node } passe donc devant { $passed ->
    [one] la feuille
   *[other] les { $passed } feuilles
} dont il va atteindre le poids.
adaptive-increment = Le nœud suivant pèse { $next } : { $node } est donc incrémentable, et passe de { $before } à { $weight }.
adaptive-increment-ahead = On fait passer { $node } de { $before } à { $weight } ; son père, juste après, va suivre.
adaptive-increment-root = La racine passe de { $before } à { $weight }, le nombre de symboles lus.
adaptive-result = { $symbols } { $symbols ->
    [one] symbole tient
   *[other] symboles tiennent
} en { $bits } bits, sans en-tête : le décodeur construit le même arbre de son côté.
adaptive-result-decoded = { $bits } bits donnent { $symbols } { $symbols ->
    [one] symbole
   *[other] symboles
}, et le même arbre final que chez le codeur.
adaptive-result-empty = Sans symbole, l’arbre se réduit à la feuille spéciale.

## Pseudo-code

adaptive-line-start = partir de la seule feuille spéciale #
adaptive-line-each = pour chaque symbole
adaptive-line-send-known = s’il a une feuille, transmettre son code
adaptive-line-send-new = sinon, le code de # puis son code initial
adaptive-line-read-known = suivre les bits ; sur une feuille, l’écrire
adaptive-line-read-new = sur #, lire un code initial et l’écrire
adaptive-line-split = s’il est nouveau, scinder # pour sa feuille
adaptive-line-ends-at-parent = si finBloc(Q) est son père P
adaptive-line-before-parent = si Q précède P, ajouter 1, passer à P
adaptive-line-far-from-parent = sinon, échanger Q et le nœud avant P
adaptive-line-last-leaf = si Q est frère de #, l’échanger avec la dernière feuille de même poids, ajouter 1, passer au père
adaptive-line-leader = chercher la dernière feuille du poids de Q
adaptive-line-postpone = si Q est frère de #, le garder pour la fin
adaptive-line-climb = pour chaque nœud Q jusqu’à la racine
adaptive-line-block = chercher la fin de bloc de Q
adaptive-line-swap = si ce n’est pas Q, les échanger
adaptive-line-slide = faire glisser Q après ceux qu’il doit suivre
adaptive-line-increment = ajouter 1 à Q

## Galerie

example-abracadabra-level = Dans l’ordre GDBH
example-abracadabra-fgk = FGK : les mêmes 45 bits
example-abracadabra-vitter = Vitter : d’autres bits
example-gmaleaagam-level = Où GDBH et FGK divergent : GDBH
example-gmaleaagam-fgk = Où GDBH et FGK divergent : FGK
example-okgqmioccqqcgi = Le cas oublié des polycopiés
example-aardvark = L’exemple du manuel de Sayood
example-abb = Vitter sur trois lettres
example-ete = Au-delà de l’ASCII
example-lockstep = Codeur et décodeur côte à côte

## Erreurs

error-literal-cannot-send = Le code initial { $literal } ne peut pas transmettre « { $symbol } », le symbole { $position } ; utf8 transmet n’importe quel symbole.
error-cut-mid-literal = Les bits s’arrêtent au bit { $end }, avant la fin du code initial attendu à partir du bit { $start }.
error-literal-unassigned = Les bits { $start } à { $end } ne désignent aucun symbole dans le code initial { $literal }.
error-literal-repeated = Les bits { $start } à { $end } présentent « { $symbol } » comme nouveau, alors qu’il a déjà une feuille.

## Practice

ask-adaptive = { $decoding ->
    [yes] Décodez ces bits, produits par un codage de Huffman adaptatif. Donnez le texte
   *[no] Codez ce texte par l’algorithme de Huffman adaptatif. Donnez les bits transmis
} et l’arbre après chaque symbole.
given-variant = { $variant ->
   *[level] Numérotez les nœuds dans l’ordre GDBH (de gauche à droite, de bas en haut), et renumérotez-les après chaque échange.
    [fgk] Mettez l’arbre à jour par l’algorithme FGK.
    [vitter] Mettez l’arbre à jour par l’algorithme de Vitter.
} La feuille spéciale # se place à gauche d’une nouvelle feuille, et la gauche vaut 0.
given-literal = Pour un nouveau symbole, on transmet le code de #, puis { $literal ->
   *[utf8] son UTF-8 : 8 bits pour l’ASCII, avec a = 01100001.
    [ascii7] son code ASCII sur 7 bits, avec a = 1100001.
    [letters5] son rang dans l’alphabet sur 5 bits : a = 00000, b = 00001, …, z = 11001.
    [sayood] 5 bits de a = 00000 à t = 10011, ou 4 bits de u = 1010 à z = 1111.
}
key-after = { $step }. Après { $symbol }
play-swap = { $first ->
    [yes] Mettez maintenant l’arbre à jour pour { $symbol }.
   *[no] Il reste à incrémenter le nœud déplacé et ses ancêtres.
} { $variant ->
    [vitter] Si un nœud doit bouger, choisissez-le, ainsi que celui dont il prend la place.
   *[other] Si deux nœuds doivent être échangés, choisissez-les.
}
play-swap-needed = Un nœud n’est pas incrémentable là où il est : il pèserait plus qu’un nœud de numéro supérieur.
play-swap-ancestor = On n’échange jamais un nœud avec l’un de ses ancêtres.
play-swap-weights = Les nœuds nº { $node } et nº { $other } n’ont pas le même poids, or un échange se fait à l’intérieur d’un bloc.
play-swap-aside = Aucun de ces nœuds n’est sur le chemin de la feuille { $symbol } à la racine.
play-swap-partner = L’un de ces nœuds est bien le prochain à bouger, mais pas vers cette place.
play-swap-needless = Ces deux nœuds ne sont pas à échanger à ce stade.
play-swap-hint = Regardez le nœud nº { $node } : une fois incrémenté, quels nœuds de numéro supérieur dépasserait-il ?
play-swap-hint-none = Vérifiez chaque nœud jusqu’à la racine : peut-on lui ajouter 1 sans qu’il dépasse le suivant ?
play-swapped = Les nœuds nº { $node } et nº { $other } échangent leurs places, avec leurs sous-arbres.
play-no-swap = { $first ->
    [yes] Rien ne bouge :
   *[no] Plus rien ne bouge :
} chaque nœud restant jusqu’à la racine est incrémenté sur place.
check-earlier = { $new ->
    [yes] Le code de l’échappement
   *[no] Le code de { $symbol }
} se lit sur l’arbre : cherchez l’erreur dans les mises à jour qui l’ont changé, de la plus récente à la plus ancienne.
check-earlier-update = La mise à jour après le symbole { $position }, { $sent } (étape { $step }), { $moved ->
    [yes] l’a changé de { $before } en { $after }.
   *[no] lui a donné la valeur { $after }.
}
