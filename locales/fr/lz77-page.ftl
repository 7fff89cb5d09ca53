nav-lz77 = LZ77

lz77-input-decode = Jetons
lz77-input-decode-hint = Par exemple (0,0,a) (1,3,b), ou a b (2,5)
lz77-option-tokens = Jetons
lz77-option-tokens-triples = LZ77 : triplets
lz77-option-tokens-lzss = LZSS : symboles et couples
lz77-option-window = Fenêtre, sans le tampon de lecture
lz77-option-window-hint = 4096
lz77-option-max-match = Longueur maximale (pour un tampon de n : n, ou n − 1 s’il contient aussi le symbole suivant)
lz77-option-max-match-hint = 255
lz77-option-min-match = Longueur minimale, pour LZSS
lz77-option-min-match-hint = 2
lz77-option-match = Parmi les plus longues répétitions
lz77-option-match-nearest = La plus proche
lz77-option-match-farthest = La plus lointaine
lz77-option-overlap = Une répétition peut déborder sur le texte qu’elle produit
lz77-option-overlap-yes = Oui
lz77-option-overlap-no = Non
lz77-option-pointer = Début d’une répétition
lz77-option-pointer-distance = Distance en arrière
lz77-option-pointer-position = Position depuis la gauche de la fenêtre
lz77-option-preload = Dans la fenêtre au départ
lz77-option-preload-hint = Rien

lz77-copy-tokens = Copier les jetons
lz77-picture = Le texte, avec un arc de chaque répétition vers sa source.
lz77-back = recul { $distance }
lz77-ahead = Tampon
lz77-candidate = Distance { $distance }, longueur { $length }.

why-lz77-window = Pourquoi aucun dictionnaire n’est transmis
why-lz77-window-text =
    Un jeton renvoie à du texte que le décodeur a déjà écrit : ce texte est le dictionnaire. Le décodeur n’a besoin d’aucune règle de choix et ne cherche rien, car toute répétition qui existe bel et bien se décode. C’est pourquoi décoder est bien plus rapide que coder, et pourquoi deux codeurs peuvent différer en ayant tous deux raison.
why-lz77-overlap = Pourquoi une longueur peut dépasser la distance
why-lz77-overlap-text =
    Le décodeur copie un symbole à la fois. Quand il lui faut un symbole de la répétition elle-même, il vient de l’écrire. La distance 1 répète donc un symbole, comme le codage par plages, et la distance 2 en répète deux.
why-lz77-sizes = Retrouver les tailles de votre cours
why-lz77-sizes-text =
    Ici, la fenêtre n’est que le tampon de recherche. Si votre cours donne une seule fenêtre pour les deux tampons, retranchez-en le tampon de lecture.

    Avec un tampon de lecture de n, certains cours autorisent une répétition de n symboles. D’autres réservent la dernière case au symbole du triplet, et s’arrêtent à n − 1. Réglez la longueur maximale comme le vôtre.
why-lz77-gzip = De LZ77 à gzip
why-lz77-gzip-text =
    Un triplet dépense un renvoi même pour un symbole isolé. LZSS dépense un bit pour dire s’il vient un symbole ou un renvoi, et n’emploie un renvoi que s’il est rentable.

    DEFLATE, qu’utilisent gzip, zip et PNG, est LZSS avec une fenêtre de 32 ko, suivi du code de Huffman sur ses symboles, longueurs et distances. Les renvois ôtent ce qui se répète, et Huffman raccourcit ce qui est fréquent. Aucun des deux ne fait aussi bien seul.

## Practice

practice-require-overlap = Avec une répétition qui se chevauche
check-form-lz77 = Donnez vos triplets. Toute répétition de longueur maximale est juste.
check-form-lz77-hint = (0,0,x) (1,2,y)…
check-form-lzss = Donnez vos symboles et vos couples. Toute répétition de longueur maximale est juste.
check-form-lzss-hint = x y (2,3)…
