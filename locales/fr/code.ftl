phase-words = Arbre
phase-checks = Kraft, préfixe
phase-rounds = Tours
phase-verdict = Verdict

## Figures et tableaux

code-trie = Arbre du code
code-trie-part = Arbre des premiers mots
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
