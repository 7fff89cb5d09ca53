nav-huffman = Huffman

input-weights = Poids
input-weights-hint = a:20 b:15, ou des lignes collées depuis un tableur
input-tree = Arbre
input-tree-hint = En parcours préfixe : # pour un nœud interne, * puis le symbole pour une feuille
input-table = Table
input-table-hint = a=0 b=10 c=11

option-order = Entre feuilles de même poids
option-order-symbol = Ordre des caractères
option-order-appearance = Ordre d’apparition
option-ties = Entre arbres de même poids
option-ties-oldest = Les feuilles, puis l’arbre le plus ancien (variance minimale)
option-ties-newest = L’arbre le plus récent, puis les feuilles
option-first = Le premier arbre retiré va
option-first-left = À gauche
option-first-right = À droite
option-left = Bits sur les branches
option-left-0 = 0 à gauche, 1 à droite
option-left-1 = 1 à gauche, 0 à droite
option-end = Fin du texte
option-end-none = Les bits s’arrêtent
option-end-eof = Un symbole de fin, EOF
option-max-length = Longueur maximale d’un code, en bits
option-max-length-hint = Sans limite

panel-sending = Transmettre le code
copy-preorder = Copier l’arbre en préordre
sending-headers = Le décodeur a besoin du code : un en-tête précède donc le texte. L’arbre coûte un bit par nœud, plus ses symboles. Le dictionnaire donne pour chaque symbole sa longueur sur 5 bits, le symbole et son code, puis 5 bits de fin ; les longueurs seules, c’est la même chose sans les codes. Le prix de l’en-tête ne dépend pas de la longueur du texte : voilà pourquoi un texte court peut grossir.
sending-no-header = Un en-tête épelle des caractères ou des octets isolés : il n’y en a donc pas pour cette entrée.
sending-watch-header = Voir l’arbre s’écrire
sending-watch-rebuild = Voir l’arbre se reconstruire
sending-canonical = Le code canonique a les mêmes longueurs, donc le même coût. Ses mots se suivent dans l’ordre, des plus courts aux plus longs : les longueurs suffisent à le retrouver. Avec une limite, l’algorithme package-merge trouve les longueurs les moins coûteuses qui la respectent.

why-huffman-prefix = Pourquoi les bits ne se lisent que d’une façon
why-huffman-prefix-text =
    Les symboles ne sont que sur les feuilles : aucun code n’est le début d’un autre, c’est un code préfixe. Le décodeur descend depuis la racine, bit après bit. Avant une feuille, aucun symbole n’est complet ; sur une feuille, aucun code plus long n’est possible. Il n’a jamais le choix, et se passe donc de séparateurs.
why-huffman-greedy = Pourquoi fusionner les deux plus légers est optimal
why-huffman-greedy-text =
    Prenons un arbre optimal. Son niveau le plus profond contient deux feuilles sœurs. Échangeons-les avec les deux symboles les plus légers : les légers descendent, les lourds remontent, et le coût ne peut pas augmenter. Il existe donc un arbre optimal où les deux plus légers sont frères.

    Remplaçons cette paire par un seul symbole, de poids leur somme. Le coût de tous ces arbres baisse exactement de cette somme : il reste le même problème, avec un symbole de moins. Les égalités donnent des arbres différents, tous de même coût.
why-huffman-cost = Ce que cela coûte en temps et en mémoire
why-huffman-cost-text =
    Pour un texte de N symboles dont n différents, le comptage demande un parcours, en O(N). Il y a n − 1 fusions, chacune en O(log n) avec un tas : la construction est en O(n log n). L’arbre a 2n − 1 nœuds. Coder et décoder demandent une étape par bit.
why-huffman-header = À quelle distance de l’entropie
why-huffman-header-text =
    Un symbole de probabilité p mérite log₂(1/p) bits ; la moyenne de cette quantité est l’entropie H. Les codes ont des longueurs entières, si bien que la moyenne de Huffman est comprise entre H et H + 1. Elle vaut H quand chaque probabilité est une puissance de ½.

    L’en-tête s’y ajoute. Aucune méthode ne raccourcit toutes les entrées : il existe 2ⁿ suites de n bits, et seulement 2ⁿ − 1 suites plus courtes.
