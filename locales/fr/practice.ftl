## Énoncés

ask-huffman = Construisez un arbre de Huffman pour ce texte. Donnez le code de chaque symbole et la taille du texte codé, en bits.
ask-weights = Construisez un arbre de Huffman pour ces poids. Donnez le code de chaque symbole et le coût : la somme des poids × longueur du code.
ask-words = Donnez le mot de code de chaque symbole.
ask-class = Ce code est-il préfixe ? Sinon, est-il uniquement décodable ? S’il est ambigu, donnez des bits qui se lisent de deux façons.
ask-coded = { $decoding ->
    [yes] Décodez ces bits
   *[no] Codez ce texte
} avec le code ci-dessous.
ask-adaptive = { $decoding ->
    [yes] Décodez ces bits, produits par un codage de Huffman adaptatif. Donnez le texte
   *[no] Codez ce texte par l’algorithme de Huffman adaptatif. Donnez les bits transmis
} et l’arbre après chaque symbole.
ask-lzw = { $decoding ->
    [yes] Décodez ces codes LZW. Donnez le texte
   *[no] Codez ce texte par LZW. Donnez les codes émis
} et les entrées ajoutées au dictionnaire.
ask-runs = { $decoding ->
    [yes] Donnez le texte que représentent ces couples (symbole, longueur).
   *[no] Écrivez ce texte sous forme de couples (symbole, longueur). Avec un octet par symbole et un octet par longueur, est-ce plus court ?
}
ask-packets = { $decoding ->
    [yes] Décompressez ces octets PackBits, écrits en hexadécimal.
   *[no] Compressez ce texte par PackBits et donnez les octets en hexadécimal.
}
given-space = L’espace, notée ␣, est aussi un symbole.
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
given-dictionary = La première entrée ajoutée reçoit le code { $next }. Au départ, le dictionnaire contient { $bytes ->
    [yes] les 256 octets, dont :
   *[no] ces symboles :
}
given-max-phrase = On n’ajoute aucune entrée de longueur supérieure à { $count }.
given-max-entries = Le dictionnaire est plein à { $count } entrées, alphabet compris. Il { $full ->
   *[freeze] reste alors tel quel.
    [reset] repart alors de l’alphabet, au lieu de recevoir l’entrée suivante.
}
given-packbits = Une plage de n ≥ 3 octets égaux s’écrit 257 − n, puis l’octet. Entre deux telles plages, n octets s’écrivent n − 1, puis ces octets. Les symboles sont les octets suivants :
given-bytes = Octets

## Feuilles d’exercices et corrigés

sheet-title = { $topic ->
   *[huffman] Codage de Huffman
    [adaptive] Huffman adaptatif
    [code] Codes préfixes
    [lzw] LZW
    [rle] Codage par plages
}
sheet-variant = Sujet { $number }
sheet-key = Corrigé du sujet { $number }
sheet-name = Nom :
sheet-answer = Réponse
key-any-optimal = Tout autre code préfixe de même total est optimal lui aussi.
key-class = En bref, { check-class }.
key-after = { $step }. Après { $symbol }

## À vous de jouer : toutes les leçons

play-strip-encoding = Le texte, et ce qui est transmis
play-strip-decoding = Ce qui est reçu, et le texte
play-field-bits = Bits
play-field-text = Texte
play-field-entry = Entrée { $code }
play-blank = Écrivez d’abord votre réponse.
play-not-bits = N’écrivez que des 0 et des 1.
play-not-a-number = Écrivez un nombre entier.
play-not-hex = Écrivez des octets en hexadécimal, comme FE 61.
play-pick-two = Choisissez deux nœuds différents.

## Construire un arbre de Huffman

play-tree = { $name } ({ $weight })
play-join = Choisissez les deux arbres à fusionner. Le premier ira à gauche.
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

## Transmettre et lire des mots de code

play-send = Quels bits transmet-on pour { $symbol } ?
play-send-hint = Descendez de la racine à la feuille { $symbol } en notant le bit de chaque branche : il y en a { $length }.
play-send-hint-new = { $symbol } est nouveau : on transmet { $length ->
    [0] seulement
   *[other] le chemin vers #, puis
} son code initial, { $literal }.
play-send-no-literal = Cela mène à #, qui annonce seulement un nouveau symbole. Le décodeur doit encore apprendre lequel.
play-send-bad-literal = Le décodeur attend un code initial, mais le vôtre ne désigne pas { $symbol }.
play-send-past = Vous continuez après la feuille { $symbol } : un symbole connu ne demande rien de plus.
play-send-new = { $symbol } n’a pas encore de feuille : ses bits doivent d’abord mener le décodeur à #.
play-send-other = { $code } mène à { $other }, et non à { $symbol }.
play-send-known = Cela mène à #, qui annonce un nouveau symbole, or { $symbol } a déjà une feuille.
play-send-short = Ces bits s’arrêtent avant d’atteindre une feuille.
play-stands-for = { $code } désigne { $symbol }.
play-read = Quel symbole donnent les bits suivants ?
play-read-hint = Partez de la racine et suivez les bits { $code }.
play-read-hint-new = { $length ->
    [0] L’arbre se réduit à #,
   *[other] Les premiers bits mènent à #,
} donc un code initial suit : { $literal }.
play-read-other = { $symbol } a pour code { $code }, et les bits suivants ne commencent pas ainsi.
play-read-literal = Le code initial qui suit ne désigne pas { $symbol }.
play-read-no-leaf = Les bits suivants mènent à la feuille d’un symbole, et { $symbol } n’en a pas.

## Mettre à jour l’arbre adaptatif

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

## Nature d’un code

play-prefix = Ce code est-il préfixe ?
play-prefix-reason = Dans un code préfixe, aucun mot n’est le début d’un autre. Comparez chaque mot aux mots plus longs.
play-prefix-hint = Triez les mots comme dans un dictionnaire : si l’un est le début d’un autre, il est le début du suivant.
play-decodable = Est-il tout de même uniquement décodable ?
play-decodable-reason = Un code est uniquement décodable quand aucune suite de bits ne se découpe en mots de deux façons. Qu’il ne soit pas préfixe ne suffit pas à conclure.
play-decodable-hint = Quand un mot est le début d’un autre, notez le suffixe qui reste. Confrontez de même chaque suffixe aux mots. Le code n’est ambigu que si un suffixe est lui-même un mot.
play-decodable-is = { $decodable ->
    [yes] Aucune suite de bits n’a deux lectures.
   *[no] Certaines suites de bits ont deux lectures.
}
play-witness = Prouvez-le : donnez des bits qui se lisent de deux façons.
play-witness-hint = L’une des plus courtes réponses compte { $length } bits et commence par { $start }.
play-class = Conclusion : { check-class }.

## LZW

play-lzw-send = Remplissez la ligne suivante du tableau du codeur.
play-lzw-read = Le décodeur lit { $code }. Remplissez sa ligne.
play-lzw-not-next = Le reste du texte ne commence pas par { $phrase }.
play-lzw-short = { $phrase } est dans le dictionnaire, mais un motif plus long convient aussi.
play-lzw-unknown = { $phrase } n’est pas encore dans le dictionnaire.
play-lzw-other-phrase = Dans le dictionnaire, { $code } ne désigne pas { $phrase }.
play-lzw-undefined = { $code } n’est pas encore complet dans le dictionnaire : c’est l’entrée en cours, et ce n’est pas { $phrase }.
play-lzw-other-code = Le motif est juste, mais { $phrase } a un autre code dans le dictionnaire.
play-lzw-other-entry = Tout est juste sauf la nouvelle entrée : c’est { $decoding ->
    [yes] le motif précédent suivi du premier symbole de celui-ci.
   *[no] le motif suivi du prochain symbole du texte.
}
play-lzw-hint = Le plus long motif connu compte { $length } { $length ->
    [one] symbole
   *[other] symboles
}. On émet son code ; une nouvelle entrée est ce motif suivi du symbole d’après.
play-lzw-hint-first = Le premier code désigne toujours un seul symbole de l’alphabet.
play-lzw-hint-read = { $undefined ->
    [yes] Le motif est la nouvelle entrée elle-même : { $previous }, suivi du premier symbole de { $previous }.
   *[no] Cherchez le code dans le dictionnaire. Une nouvelle entrée est { $previous }, suivi du premier symbole trouvé.
}

## Plages

play-run = Donnez la plage suivante.
play-run-hint = La plage suivante est { $text }.
play-run-symbol = Le reste du texte commence par un autre symbole.
play-run-short = La plage continue : allez aussi loin que son symbole se répète.
play-run-long = Le symbole change avant cela.
play-packet = Donnez le paquet suivant, en hexadécimal.
play-packet-hint = { $copy ->
    [yes] On copie { $text } : l’en-tête vaut { $length } − 1.
   *[no] { $text } est une plage : l’en-tête vaut 257 − { $length }.
}
play-packet-header = L’en-tête est faux : il vaut 257 − n pour une plage de n ≥ 3 octets égaux, et n − 1 pour n octets copiés.
play-packet-body = L’en-tête est juste. Il est suivi de l’octet répété, une seule fois, ou de chaque octet copié.
play-expand = Que donne le { $unit ->
    [bytes] paquet
   *[other] couple
} suivant ?
play-expand-hint = { $copy ->
    [yes] L’en-tête annonce des octets à copier tels quels, au nombre de { $length }.
   *[no] Écrivez un même symbole, en une plage de longueur { $length }.
}
play-expand-length = Votre texte est de longueur { $length }, ce qui n’est pas la longueur annoncée.
play-expand-symbols = La longueur est juste, mais pas les symboles.

## Erreurs

error-too-long-to-play = Cela fait { $count } étapes, et l’on en fait au plus { $limit } à la main : prenez une entrée plus courte.
error-not-playable = On ne lit des bits à la main qu’avec un code préfixe, et celui-ci n’en est pas un.
error-no-such-task = Le thème { $topic } n’a pas de tâche { $found } ; ses tâches sont { $known }.
error-cannot-require = require={ $found } ne va pas avec topic={ $topic } et task={ $task }.
error-no-exercise = Aucun exercice ne respecte ces options : assouplissez-en une, ou changez de difficulté.
error-bad-seed = Le numéro de l’exercice doit être un entier de 0 à { $limit }, pas « { $found } ».
error-not-an-exercise-link = Ce lien ne mène pas à un exercice : il devrait commencer par #/practice.
error-variant-count = Une feuille compte de 1 à { $limit } sujets, pas { $found }.
error-own-input-has-no-variants = Un exercice sur vos propres données n’a qu’un sujet : retirez-les pour en obtenir davantage.
error-too-few-exercises = Seuls { $found } exercices différents ont été trouvés : demandez-en moins, ou de plus difficiles.
