## LZW

error-lzw-empty-alphabet = l’alphabet est vide : indiquez au moins un symbole
error-lzw-repeated-symbol = l’alphabet contient deux fois « { $symbol } », aux positions { $first } et { $second } : retirez-en un
error-lzw-no-alphabet = pour décoder, il faut l’alphabet de départ du codeur : indiquez-le, ou choisissez les octets
error-lzw-first-code = le premier code vaut { $found }, mais ne peut pas dépasser { $limit }
error-lzw-max-phrase = le plus long motif doit compter au moins 1 symbole
error-lzw-max-entries = le dictionnaire ne peut pas être limité à { $found } { $found ->
        [one] entrée
       *[other] entrées
    } : il contient aussi l’alphabet, choisissez donc entre { $least } et { $most }
error-lzw-unknown-symbol = « { $symbol } », en position { $position }, n’est pas dans l’alphabet : ajoutez-le
error-lzw-impossible-code = le code { $code } en position { $position } est impossible : seuls les codes de { $lowest } à { $highest } sont valides à cet endroit
error-lzw-cut-code = les bits s’arrêtent au milieu du code en position { $position } : il en a { $found } sur { $width }
error-lzw-unknown-width = pour lire des codes de largeur fixe, il faut connaître cette largeur : limitez le nombre d’entrées, par exemple à 4096 pour 12 bits
error-lzw-too-long = le texte dépasse la limite de { $limit } symboles en position { $position }

## RLE

error-rle-empty-run = la plage { $position } est de longueur 0 : une plage contient au moins un symbole
error-rle-too-long = le texte dépasse la limite de { $limit } symboles à la plage { $position }
error-packbits-cut-packet = le paquet qui commence à l’octet { $position } est tronqué : son en-tête annonce { $expected } { $expected ->
        [one] octet
       *[other] octets
    }, et il en reste { $found }
error-packbits-too-long = le paquet qui commence à l’octet { $position } porte le résultat au-delà de { $limit } octets
error-packbits-too-short = les paquets s’arrêtent après { $found } { $found ->
        [one] octet
       *[other] octets
    } sur { $expected }
