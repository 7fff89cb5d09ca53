code-title = Codes préfixes

phase-words = Arbre
phase-checks = Kraft, préfixe
phase-rounds = Tours
phase-verdict = Verdict

## Figures et tableaux

code-trie = Arbre du code
code-trie-part = Partie de l’arbre : les premiers mots
code-rounds = Sardinas-Patterson
code-counts = Lectures jusqu’ici
code-listed = Premières lectures
code-comparison = Face aux autres codes
code-strip-first = Les bits et leur première lecture
code-column-word = Mot
code-column-share = Part
code-column-round = Tour
code-column-longer = De
code-column-shorter = On ôte
code-column-suffix = Suffixe
code-column-status = État
code-column-read = Bits lus
code-column-last = Dernier symbole
code-column-readings = Lectures
code-column-number = Nº
code-column-reading = Lecture
code-column-average = Bits par symbole
code-suffix-new = nouveau
code-suffix-old = déjà vu
code-suffix-word = le mot de { $symbol }
code-countless = plus de 10¹⁹
code-method-given = Ce code
code-method-fixed = Longueur fixe
code-method-shannon-fano = Shannon-Fano
code-method-huffman = Huffman
code-method-entropy = Entropie

## Remarques

code-note-shannon-fano = Faute de code donné, voici celui de Shannon-Fano : on trie par poids, on coupe là où les deux moitiés s’équilibrent le mieux, et on recommence dans chacune.
code-note-empty = Les lectures sont comptées sans le mot vide, qui se glisserait partout autant de fois qu’on veut.

## Étapes

code-word = Le mot { $word } de { $symbol } est un chemin depuis la racine ; il occupe { $share } de l’intervalle, ce qui porte la somme de Kraft à { $sum }.
code-word-empty = Le mot de { $symbol } est vide : placé sur la racine, il occupe tout l’intervalle, ce qui porte la somme de Kraft à { $sum }.
code-kraft-below = La somme de Kraft vaut { $sum }, moins de 1 : il existe un code préfixe ayant ces longueurs, et il lui reste de la place.
code-kraft-full = La somme de Kraft vaut exactement 1 : il existe un code préfixe ayant ces longueurs, et il est complet.
code-kraft-above = La somme de Kraft vaut { $sum }, plus de 1 : aucun code aux mots aussi courts n’est uniquement décodable.
code-prefix-free = Aucun mot n’est le début d’un autre : c’est un code préfixe.
code-clash = Le mot { $word } de { $symbol } est le début du mot { $longer } de { $other } : ce n’est pas un code préfixe.
code-clash-same = { $symbol } et { $other } ont le même mot, { $word } : rien ne les distingue, et ce n’est pas un code préfixe.
code-clash-empty = Le mot de { $symbol } est vide, et le mot vide est le début de toute suite de bits : ce n’est pas un code préfixe.
code-round-none = Tour 1 : aucun mot n’étant le début d’un autre, il ne reste aucun suffixe.
code-round-empty = Tour { $round } : aucun des nouveaux suffixes ne commence un mot ni ne commence par un mot, il ne reste donc rien.
code-round-words = Tour 1 : le mot { $shorter } est le début du mot { $longer } et laisse le suffixe { $suffix }{ $ending }
code-round-word-begins = Tour { $round } : le mot { $shorter } est le début du suffixe { $longer } et laisse { $suffix }{ $ending }
code-round-suffix-begins = Tour { $round } : le suffixe { $shorter } est le début du mot { $longer } et laisse { $suffix }{ $ending }
code-round-word = , qui est justement le mot de { $symbol }.
code-round-old = , déjà vu : ce tour n’apporte rien de nouveau.
code-round-new = { $count ->
    [one] , le seul qui soit nouveau.
   *[other] , l’un des { $count } nouveaux suffixes.
}
code-unique-prefix = Le code est uniquement décodable : comme dans tout code préfixe, chaque mot se reconnaît dès son dernier bit.
code-unique = Aucun suffixe n’est un mot : le code est uniquement décodable, même s’il faut lire plus loin pour trancher.
code-ambiguous = Le code est ambigu : { $bits } se lit { $one } ou bien { $other }, et aucune suite plus courte n’a deux lectures.
code-ambiguous-empty = Le code est ambigu : { $other } ne prend aucun bit et peut donc se lire partout, autant de fois qu’on veut.
code-encode = On écrit { $word } pour { $symbol }, soit { $size } jusqu’ici.
code-readings = { $count } { $count ->
    [one] lecture
   *[other] lectures
}
code-readings-many = { $count } lectures
code-readings-vast = { $count } lectures (un nombre de { $digits } chiffres)
code-cut-one = Seul { $words } peut finir au bit { $end }, ce qui fait { $readings } jusqu’ici.
code-cut-several = Au bit { $end } peuvent finir { $words } ; on additionne les lectures de ce qui précède chacun : { $terms } = { $readings }.
code-cut-countless = Le bit { $end } peut terminer { $words }, ce qui fait plus de 10¹⁹ lectures jusqu’ici.
code-result-empty = Le code n’a encore aucun mot.
code-result-text = Le texte prend { $size }, contre { $fixed } en longueur fixe, { $shannonFano } avec Shannon-Fano et { $huffman } avec Huffman ; la borne de l’entropie est { $bound }.
code-result-weights = Le code coûte { $cost }, contre { $fixed } en longueur fixe, { $shannonFano } pour Shannon-Fano et { $huffman } pour Huffman ; la borne de l’entropie est { $bound }.
code-result-no-bits = Sans aucun bit, on lit le texte vide.
code-result-reading = Ces bits ont une seule lecture : { $text }.
code-result-readings = Ces bits ont { $readings } ; la première est { $text }.
code-stuck-after = { $read ->
    [0] dès le départ
   *[other] après le bit { $read }, une fois lu { $text }
}
code-stuck-no-word = Ces bits n’ont aucune lecture : { $reached }, aucun mot ne commence par { $rest }.
code-stuck-cut-short = Ces bits n’ont aucune lecture : { $reached }, il ne reste que { $rest }, qui n’est pas un mot entier.

## Pseudo-code

code-line-word = ajouter chaque mot de n bits à l’arbre, et 1/2ⁿ à la somme
code-line-kraft = si la somme dépasse 1, le code est ambigu
code-line-prefix = si aucun mot n’en commence un autre, le code est préfixe
code-line-first-round = relever ce qui reste quand un mot en commence un autre
code-line-repeat = répéter avec les nouveaux suffixes
code-line-next-round = relever ce qui reste quand un mot en commence un, ou l’inverse
code-line-ambiguous = si un suffixe est un mot, le code est ambigu
code-line-unique = si aucun n’est nouveau, il est uniquement décodable
code-line-encode = pour coder, écrire le mot de chaque symbole
code-line-count = pour compter les lectures, additionner à chaque bit celles d’avant chaque mot qui y finit

## Construire un code

phase-cuts = Coupes
code-cuts = Les parties obtenues
code-sums = Des sommes aux mots
code-column-probability = p
code-column-before = Somme avant
code-column-midpoint = Milieu
code-split = La coupe la plus équilibrée passe entre { $first } ({ $firstWeight }) et { $second } ({ $secondWeight }) : on ajoute { $firstBit } aux mots de la première partie, et { $secondBit } à ceux de la seconde.
code-word-shannon = { $symbol } a pour probabilité { $probability }, donc un mot de longueur { $length }. Ceux qui le précèdent totalisent { $number }, dont les bits après la virgule commencent par { $word }.
code-word-elias = { $symbol } a pour probabilité { $probability }, donc un mot de longueur { $length }. Le milieu de sa part est { $number }, dont les bits après la virgule commencent par { $word }.
code-line-cut = trier par poids décroissant, et couper chaque partie au plus juste
code-line-shannon = trier par poids décroissant ; un mot est fait de ⌈log₂ 1/p⌉ bits de la somme qui le précède
code-line-elias = un mot est fait de ⌈log₂ 1/p⌉ + 1 bits du milieu de sa part
code-note-not-built = Un code n’est construit qu’à partir d’un texte ou de poids, quand aucun code n’est saisi.
example-cut-by-cut = Shannon–Fano, coupe par coupe
example-shannon-code = Le code de Shannon
example-elias-code = Le code de Shannon–Fano–Elias
error-code-zero-weight = « { $label } » a un poids nul, donc son mot n’aurait pas de fin : retirez-le

## Galerie

example-two-readings = Une ambiguïté bien cachée
example-fixed-length = Un code de longueur fixe : 54 bits
example-variable-length = Des mots courts pour les lettres fréquentes : 48 bits
example-many-readings = 18 bits, 4 181 lectures
example-not-prefix = Décodable sans être préfixe
example-shannon-fano = Shannon-Fano battu par Huffman
example-stuck = Des bits sans lecture

## Erreurs.

error-too-many-words = le code a { $count } mots, et la limite est de { $limit }
error-word-too-long = le mot { $position } du code a { $length } bits, et la limite est de { $limit }
error-too-many-bits-to-read = il y a { $count } bits à lire, et la limite est de { $limit } : lisez-les en plusieurs fois

## Les dessins, en tableaux

code-interval = Intervalle de Kraft
code-interval-part = Intervalle de Kraft, pour les premiers mots
code-column-from = De
code-column-to = À
code-two-readings = Deux lectures des mêmes bits
code-aligned = Où chaque lecture coupe les bits
code-column-cut = Mots

## Practice

ask-class = Ce code est-il préfixe ? Sinon, est-il uniquement décodable ? S’il est ambigu, donnez des bits qui se lisent de deux façons.
key-class = En bref, { check-class }.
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
check-class = { $class ->
   *[prefix] c’est un code préfixe
    [decodable] ce code est uniquement décodable, sans être préfixe
    [ambiguous] ce code est ambigu
}
check-class-right = C’est juste : { check-class }.
check-class-wrong = Pas tout à fait : { check-class }.
check-witness = { $count ->
    [0] Ces bits ne se lisent pas du tout : ils ne prouvent rien.
    [1] Ces bits ne se lisent que d’une façon : ils ne prouvent rien.
   *[other] C’est juste : ces bits se lisent de plusieurs façons.
}
check-count-right = C’est juste : le nombre de lectures est { $count }.
check-count-wrong = Pas tout à fait : le nombre de lectures est { $count }.
check-reading-right = { $only ->
    [yes] C’est juste : c’est la seule lecture.
   *[no] C’est juste : c’est l’une des { $count } lectures.
}
check-reading-wrong = Écrit avec ce code, votre texte s’écarte des bits donnés au bit { $position }.
check-class-half = C’est juste : { $class ->
    [prefix] ce code est uniquement décodable.
   *[other] ce n’est pas un code préfixe.
}
