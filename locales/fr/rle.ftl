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

## Galerie

example-aaaabccbbb = Quatre plages
example-digit-runs = Des plages de chiffres
example-packbits = PackBits sur des octets
example-rle-loses = Quand les plages font perdre
example-rle-decode = Une ligne de pixels à partir de ses couples
example-packbits-long = Une plage plus longue qu’un paquet
