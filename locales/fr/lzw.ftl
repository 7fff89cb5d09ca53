## Figures et tableaux

lzw-trie = Le dictionnaire en arbre
lzw-trie-part = Dernières entrées
lzw-encoder-table = Codeur
lzw-decoder-table = Décodeur
lzw-dictionary = Dictionnaire
lzw-strip = Motifs et codes
lzw-column-phrase = Motif
lzw-column-next = Suivant
lzw-column-sent = Code émis
lzw-column-added = Entrée ajoutée
lzw-column-bits = Bits
lzw-column-read = Code lu
lzw-column-written = Motif écrit
lzw-column-remark = Remarque
lzw-not-yet-defined = pas encore défini
lzw-change-too-long = aucune : trop longue
lzw-change-frozen = aucune : plein
lzw-change-reset = plein : remise à zéro

## Remarques

lzw-note-alphabet = L’alphabet lu compte { $count ->
    [one] un symbole
   *[other] { $count } symboles
} : { $letters }
lzw-note-never-full = Sans limite au nombre d’entrées, le dictionnaire n’est jamais plein, donc jamais remis à zéro.

## Étapes

lzw-start = { $count ->
    [0] Le texte n’a aucun symbole : le dictionnaire de départ est vide.
    [one] Au départ, le dictionnaire contient le seul symbole de l’alphabet, sous le code { $first }.
   *[other] Au départ, le dictionnaire contient les { $count } symboles de l’alphabet, sous les codes { $first } à { $last }.
}
lzw-send-add = { $phrase } est dans le dictionnaire mais pas { $longer } : on émet { $code } pour { $phrase } et on ajoute { $longer } sous le code { $new }.
lzw-send-last = Le texte finit par { $phrase } : on émet son code, { $code }, et il n’y a rien à ajouter.
lzw-send-too-long = On émet { $code } pour { $phrase } sans rien ajouter : { $longer } dépasserait la longueur permise.
lzw-send-frozen = On émet { $code } pour { $phrase } ; le dictionnaire étant plein, on n’ajoute pas { $longer }.
lzw-send-reset = On émet { $code } pour { $phrase } ; faute de place pour { $longer }, le dictionnaire repart de l’alphabet.
lzw-read-first = Le décodeur part du seul alphabet : { $code } désigne { $phrase }, et il faut attendre le symbole suivant pour créer une entrée.
lzw-read-add = { $code } désigne { $phrase }, dont le premier symbole complète l’entrée que le codeur a créée une étape plus tôt : { $new } vaut { $previous } + { $symbol }.
lzw-read-unknown = { $code } n’est pas encore défini, c’est donc l’entrée en cours : le motif précédent { $previous } suivi de son propre premier symbole { $symbol }, soit { $entry }.
lzw-read-too-long = { $code } désigne { $phrase } ; le motif précédent avait déjà la longueur maximale, on n’ajoute donc rien.
lzw-read-frozen = { $code } désigne { $phrase } ; le dictionnaire étant plein, on n’ajoute rien.
lzw-read-reset = Le dictionnaire est plein : comme le codeur, le décodeur repart de l’alphabet, où { $code } désigne { $phrase }.
lzw-codes = { $codes } { $codes ->
    [one] code
   *[other] codes
}
lzw-result = { $symbols } { $symbols ->
    [one] symbole devient
   *[other] symboles deviennent
} { lzw-codes }, soit { $size } ; l’alphabet suffit au décodeur pour reconstruire le dictionnaire.
lzw-result-decoded = À partir de { lzw-codes }, le décodeur retrouve le dictionnaire et le texte : { $text }.
lzw-result-fault = { $codes ->
    [0] Le décodage s’arrête dès le premier code.
   *[other] Le décodage s’arrête après { lzw-codes }, en ayant écrit { $text }.
}
lzw-result-empty = Sans symbole, il n’y a aucun code.

## Pseudo-code

lzw-line-start = mettre l’alphabet dans le dictionnaire
lzw-line-while = tant qu’il reste du texte
lzw-line-send = émettre le code du plus long motif connu
lzw-line-add = ajouter ce motif suivi du symbole d’après
lzw-line-reset = s’il n’y a plus de place, repartir de l’alphabet
lzw-line-each = pour décoder, pour chaque code
lzw-line-known = s’il est connu, écrire son motif
lzw-line-unknown = sinon, écrire le motif précédent suivi de son premier symbole
lzw-line-complete = ajouter le motif précédent suivi du premier symbole écrit

## Galerie

example-barbapapabap = Des motifs qui reviennent
example-barbapapabap-bytes = En partant des 256 octets
example-aaaa = Un code employé avant d’être défini
example-tobeornot = Des codes qui passent de 5 à 6 bits
example-lzw-decode = Décoder à la main
example-lzw-reset = Un dictionnaire qui se remplit
