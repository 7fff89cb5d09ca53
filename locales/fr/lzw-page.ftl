nav-lzw = LZW

lzw-input-decode = Codes
lzw-input-decode-hint = Codes à décoder, par exemple 1 0 3 4
input-decode-bits = Bits
input-decode-bits-hint = Les bits des codes à décoder
input-alphabet = Alphabet
input-alphabet-hint = abpr, " " a-z, ou bytes
add-alphabet = Alphabet de départ

option-first-code = Code de la première entrée
option-first-code-hint = 0
option-max-phrase = Plus long motif, en symboles
option-max-phrase-hint = Sans limite
option-width = Bits par code
option-width-growing = Croissant avec le dictionnaire
option-width-fixed = Nombre fixe
option-max-entries = Nombre maximal d’entrées, alphabet compris
option-max-entries-hint = Sans limite
option-reserved = Codes réservés aux signaux
option-reserved-none = Aucun
option-reserved-stop = Arrêt
option-reserved-clear-stop = Effacement et arrêt, comme dans GIF
option-base = Les codes s’écrivent en
option-base-decimal = Décimal
option-base-hex = Hexadécimal
option-when-full = Quand le dictionnaire est plein
option-when-full-freeze = Le figer
option-when-full-reset = Repartir de l’alphabet

lzw-tree-weight = code { $weight }
lzw-copy-codes = Copier les codes
lzw-letters-left-out = { $count ->
    [one] Un symbole inutilisé n’est pas affiché.
   *[other] { $count } symboles inutilisés ne sont pas affichés.
}
lzw-lag = Le décodeur a une étape de retard
lzw-lag-unknown = { $code } arrive avant d’être défini

why-lzw-behind = Pourquoi le dictionnaire n’a pas à être transmis
why-lzw-behind-text =
    Chaque nouvelle entrée est le motif qu’on vient d’émettre, suivi du symbole d’après. Le décodeur connaît déjà ce motif, et le symbole d’après est le premier du motif suivant. Il crée donc la même entrée, sous le même code, une étape plus tard. Il suffit que les deux côtés conviennent de l’alphabet et des options.
why-lzw-unknown = Pourquoi un code pas encore défini se lit quand même
why-lzw-unknown-text =
    Il manque au décodeur une entrée au plus : celle que le codeur vient de créer. Un code inconnu ne peut être que celle-là, c’est-à-dire le motif précédent suivi d’un symbole. Ce symbole est le premier du motif en cours de lecture, lequel commence comme le précédent. C’est donc le motif précédent suivi de son propre premier symbole.

    Tout code plus grand est impossible : le codeur ne l’avait pas non plus.
why-lzw-gain = Quand on y gagne, et quand on y perd
why-lzw-gain-text =
    Chaque fois qu’un motif sert, le dictionnaire en apprend un plus long d’un symbole. Ce qui revient souvent tient bientôt en un seul code : LZW peut ainsi descendre sous l’entropie des symboles pris un à un, ce que Huffman ne peut pas faire.

    Mais un code prend plus de bits qu’un symbole de l’alphabet, si bien qu’un texte court ou aléatoire grossit. C’est inévitable : il y a 2ⁿ suites de n bits et seulement 2ⁿ − 1 plus courtes, donc aucune méthode sans perte ne les raccourcit toutes.
why-lzw-cost = Ce que cela coûte en temps et en mémoire
why-lzw-cost-text =
    Tout préfixe d’une entrée est aussi une entrée : le dictionnaire est un arbre préfixe (un trie), où chaque entrée se réduit au code de son père et à un symbole. Le codeur suit une arête par symbole, soit O(N) pour N symboles, en une seule passe. Le décodage est linéaire lui aussi.

    Chaque code émis ajoute une entrée. En pratique on fixe donc une limite, souvent 4 096 ou 65 536 entrées, puis on fige le dictionnaire ou on le réinitialise. Il n’y a pas de fenêtre glissante : c’est LZ77 qui en a une.
