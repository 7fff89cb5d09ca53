rle-title = Codage par plages

## Tableaux et bandes

rle-runs = Plages
rle-packet-table = Paquets
rle-strip-pairs = Plages et couples
rle-strip-packets = Octets et paquets
rle-column-plain = Octets avant
rle-column-coded = Octets après
rle-column-action = Action
rle-column-content = Contenu
rle-column-packet = Paquet
rle-action-repeat = répéter
rle-action-copy = copier
rle-action-skip = ignorer
rle-baseline-bytes = Données brutes

## Étapes

rle-start-pairs = On découpe le texte en plages, chacune durant tant que son symbole se répète.
rle-start-expand = Chaque couple donne un symbole et le nombre de fois qu’il faut l’écrire.
rle-start-pack = PackBits découpe les octets en paquets : un octet d’en-tête dit s’il faut répéter un octet ou en copier plusieurs.
rle-start-unpack = Chaque paquet commence par un octet d’en-tête, qui dit quoi faire des octets suivants.
rle-balance = { $coded } { $coded ->
    [one] octet
   *[other] octets
} au lieu de { $plain }
rle-balance-even = { $coded } octets, comme avant
rle-pair = { $symbol } { $count ->
    [one] est isolé, mais il lui faut quand même un couple,
   *[other] apparaît { $count } fois de suite, on écrit donc
} { $pair } : { $balance }.
rle-pair-long = { $symbol } apparaît { $count } fois de suite ; un octet ne compte que jusqu’à 255, cela coûte donc { $pairs } couples : { $balance }.
rle-expand = Le couple { $pair } donne { $text }.
rle-pack-repeat = { $symbol } apparaît { $count } fois de suite, on écrit donc l’en-tête { $header } (257 − { $count } = { $value }) puis l’octet une seule fois : { $balance }.
rle-pack-literal = { $count ->
    [one] { $text } ne commence aucune plage de trois, on écrit donc l’en-tête { $header } (1 − 1 = 0) et on le copie
   *[other] Aucune plage de trois ne commence dans { $text }, on écrit donc l’en-tête { $header } ({ $count } − 1 = { $value }) et on copie ces octets
} : { $balance }.
rle-unpack-repeat = L’en-tête { $header } vaut { $value }, plus de 128 : on écrit l’octet suivant, { $symbol }, 257 − { $value } = { $count } fois.
rle-unpack-literal = L’en-tête { $header } vaut { $value }, moins de 128 : on copie { $count ->
    [one] l’octet suivant
   *[other] les { $value } + 1 = { $count } octets suivants
}, { $text }.
rle-unpack-skip = L’en-tête 80 vaut 128 et ne représente rien : on passe au suivant.
rle-pairs = { $count } { $count ->
    [one] couple
   *[other] couples
}
rle-packets = { $count } { $count ->
    [one] paquet
   *[other] paquets
}
rle-result = En tout, { $pieces } : { $balance }.
rle-result-decoded = { $pieces } { $count ->
    [one] donne
   *[other] donnent
} { $symbols } { $symbols ->
    [0] symbole.
    [one] symbole : { $text }.
   *[other] symboles : { $text }.
}
rle-result-fault = { $count ->
    [0] Le décodage s’arrête dès le premier paquet.
   *[other] Le décodage s’arrête après { $pieces }, en ayant écrit { $text }.
}
rle-result-empty = Sans symbole, il n’y a aucune plage.

## Résultats

rle-verdict-pairs = Les couples prennent { $balance } : la longueur moyenne des plages est de { $average }{ $loses ->
    [yes] , trop peu pour amortir le compteur.
   *[no] .
}
rle-verdict-packbits = PackBits prend { $balance }{ $loses ->
    [yes] , car ses en-têtes coûtent plus que les plages ne rapportent.
   *[no] .
}

## Pseudo-code

rle-line-each-run = pour chaque plage de symboles égaux
rle-line-pair = écrire le couple (symbole, longueur)
rle-line-each-pair = pour décoder, pour chaque couple (symbole, n)
rle-line-expand = écrire n fois le symbole
rle-line-while = tant qu’il reste des octets, en prendre au plus 128
rle-line-pack-repeat = si les n ≥ 3 suivants sont égaux, écrire 257 − n et l’un d’eux
rle-line-pack-literal = sinon, écrire n − 1 et les n octets qui précèdent une telle plage
rle-line-each-header = pour décoder, pour chaque en-tête h
rle-line-unpack-literal = si h < 128, copier les h + 1 octets suivants
rle-line-unpack-repeat = si h > 128, écrire 257 − h fois l’octet suivant
rle-line-unpack-skip = si h = 128, ne rien faire

## Lignes de pixels

rle-rows = Lignes
rle-picture = L’image
rle-strip-lengths = Plages et longueurs
rle-column-row = Ligne
rle-column-pixels = Pixels
rle-column-lengths = Longueurs
rle-baseline-pixels = Un bit par pixel
rle-note-spelt = Ce texte n’a ni 0 ni 1, donc chacun de ses octets est dessiné comme une ligne de huit bits.
rle-start-lengths = Les plages de 0 et de 1 alternent, et chaque ligne commence par une plage de 0 : leurs longueurs suffisent.
rle-length = { $count ->
    [0] La ligne { $row } commence par 1, donc sa première plage, de { $symbol }, est vide : on écrit 0.
   *[other] En ligne { $row }, la plage de { $symbol } suivante a pour longueur { $count } : on n’écrit que cela.
}
rle-paint = { $first ->
    [yes] La ligne { $row } commence par une plage de { $symbol }
   *[no] La couleur passe à { $symbol }
}, et la longueur est { $count }.
rle-result-lengths = { $pixels } { $pixels ->
    [one] pixel
   *[other] pixels
} pour { $count } { $count ->
    [one] longueur
   *[other] longueurs
}, sans écrire aucun symbole.
rle-verdict-lengths = Une longueur de 0 à { $width } compte { $bits } { $bits ->
    [one] bit
   *[other] bits
}.
rle-line-colours = chaque ligne commence par une plage de 0, peut-être vide
rle-line-length = écrire sa longueur
rle-line-each-length = pour décoder, pour chaque longueur n
rle-line-paint = peindre n pixels, et changer de couleur
example-pixel-rows = Une image, par ses seules longueurs
error-rle-not-a-pixel = « { $symbol } », en ligne { $row }, n’est pas un pixel : écrivez des lignes de 0 et de 1, comme 0110 / 1001

## Galerie

example-aaaabccbbb = Quatre plages
example-digit-runs = Des plages de chiffres
example-packbits = PackBits sur des octets
example-rle-loses = Quand les plages font perdre
example-rle-decode = Une ligne de pixels à partir de ses couples
example-packbits-long = Une plage plus longue qu’un paquet

## Les dessins, en tableaux

rle-ribbon = Totaux cumulés
rle-column-step = Étape

## Practice

ask-runs = { $decoding ->
    [yes] Donnez le texte que représentent ces couples (symbole, longueur).
   *[no] Écrivez ce texte sous forme de couples (symbole, longueur). Avec un octet par symbole et un octet par longueur, est-ce plus court ?
}
ask-packets = { $decoding ->
    [yes] Décompressez ces octets PackBits, écrits en hexadécimal.
   *[no] Compressez ce texte par PackBits et donnez les octets en hexadécimal.
}
given-packbits = Une plage de n ≥ 3 octets égaux s’écrit 257 − n, puis l’octet. Entre deux telles plages, n octets s’écrivent n − 1, puis ces octets. Les symboles sont les octets suivants :
given-bytes = Octets
play-field-text = Texte
play-not-hex = Écrivez des octets en hexadécimal, comme FE 61.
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
check-split-run = Vos plages redonnent bien le texte, mais chaque plage doit être aussi longue que possible.
check-right-packing = C’est juste : vos { $count } octets redonnent le texte. Hufflab découpe les paquets autrement, en { $best } octets.
check-longer-packing = Vos paquets redonnent bien le texte, mais en { $count } octets là où { $best } suffisent.
check-read-pairs = Elle a été lue à raison d’un octet par symbole et d’un octet par longueur.
ask-counts-first = { $decoding ->
    [yes] Chaque plage est écrite par sa longueur, puis son symbole. Donnez le texte.
   *[no] Écrivez chaque plage de ce texte par sa longueur, puis son symbole.
}
ask-lengths = { $decoding ->
    [yes] Chaque ligne donne les longueurs des plages d’une ligne de pixels, celle des 0 d’abord. Donnez les lignes de 0 et de 1.
   *[no] Pour chaque ligne, donnez les longueurs de ses plages, celle des 0 d’abord.
}
check-no-empty-run = Une ligne qui commence par 1 commence par une plage de 0 de longueur 0. Sans elle, le décodeur inverserait les couleurs.
play-length = En ligne { $row }, quelle est la longueur de la prochaine plage de { $symbol } ?
play-colour = En ligne { $row }, la longueur suivante est { $count }. Est-ce une plage de 0 ou de 1 ?
play-other-colour = Les couleurs alternent, et chaque ligne recommence par 0.
