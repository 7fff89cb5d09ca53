nav-adaptive = Adaptatif

option-variant = Variante
option-variant-level = Par niveaux (ordre GDBH)
option-variant-fgk = FGK (manuel de Sayood)
option-variant-vitter = Vitter
option-literal = Un nouveau symbole s’écrit en
option-literal-utf8 = UTF-8 (8 bits pour l’ASCII)
option-literal-ascii7 = ASCII 7 bits
option-literal-letters5 = 5 bits, de a à z
option-literal-sayood = 4 ou 5 bits de Sayood, de a à z
option-grain = Taille d’une étape
option-grain-symbol = Par symbole
option-grain-operation = Par opération
option-sides = Arbres affichés
option-sides-one = Un arbre
option-sides-both = Codeur et décodeur

adaptive-row = Les nœuds dans l’ordre : les poids ne décroissent jamais, et les frères sont côte à côte
adaptive-row-number = N°
adaptive-legend-code = code
adaptive-legend-escape = code de #
adaptive-legend-literal = code initial

why-adaptive-sibling = Pourquoi l’arbre reste un arbre de Huffman
why-adaptive-sibling-text =
    Numérotons les nœuds de sorte que les poids ne décroissent jamais et que les frères se suivent : c’est la propriété de fratrie, que montre la rangée sous l’arbre. Elle donne un ordre dans lequel l’algorithme de Huffman aurait pu fusionner les nœuds ; un arbre qui la vérifie est donc un arbre de Huffman.

    Ajouter 1 à un nœud ne respecte l’ordre que si le suivant est plus lourd. On échange donc d’abord le nœud avec la fin de son bloc. Tous deux ayant le même poids, l’échange ne modifie aucun autre poids.
why-adaptive-ancestor = Pourquoi on n’échange jamais un nœud avec un ancêtre
why-adaptive-ancestor-text =
    Un père pèse autant que ses deux fils réunis : il est plus lourd que chacun, donc hors de leur bloc. La seule exception est le frère de la feuille spéciale, puisqu’elle pèse 0. Chaque variante traite cette feuille à part, avant de remonter.

    La remontée fait ensuite au plus un échange par nœud du chemin vers la racine : une mise à jour ne fait pas plus d’échanges que l’arbre n’a de niveaux.
why-adaptive-literal = Pourquoi la longueur du code initial doit être connue
why-adaptive-literal-text =
    Un code se termine sur une feuille, mais un nouveau symbole n’en a pas encore : l’arbre ne peut pas dire au décodeur où s’arrête son code initial. Il faut en convenir d’avance : une longueur fixe, ou des premiers bits qui annoncent la longueur, comme en UTF-8. Un seul bit lu en trop, et toute la suite est mal lue.
why-adaptive-cost = Ce que cela coûte, et ce que l’on gagne
why-adaptive-cost-text =
    Le décodeur fait les mêmes mises à jour à partir des mêmes symboles : son arbre est toujours celui du codeur. Il n’y a pas d’en-tête, et un seul parcours du texte suffit.

    Une mise à jour suit un seul chemin : son temps est proportionnel à la longueur du code si l’on trouve la fin de bloc immédiatement ; renuméroter par niveaux ajoute O(n) par échange. Pour n symboles différents, l’arbre a 2n + 1 nœuds.
option-letters = Décoder 5 bits en
option-letters-small = a à z
option-letters-capitals = A à Z
