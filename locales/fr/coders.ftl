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

## Blocs LZW et fichiers .Z

error-lzw-block-width = le code LZW le plus large doit avoir de 10 à 16 bits, et non { $width }
error-lzw-block-code = le code LZW { $code }, à l’octet { $position }, est impossible : le plus grand code valide y est { $highest }
error-lzw-block-too-short = les codes LZW s’arrêtent après { $found } { $found ->
        [one] octet
       *[other] octets
    } sur { $expected }
error-lzw-block-too-long = les codes LZW continuent au-delà de la longueur attendue, { $expected } { $expected ->
        [one] octet
       *[other] octets
    }
error-z-magic = ce n’est pas un fichier .Z : il ne commence pas par les octets 1F 9D
error-z-cut-header = le fichier .Z est tronqué : il s’arrête dans son en-tête
error-z-reserved-flag = le fichier .Z est endommagé : son troisième octet active un indicateur réservé
error-z-read-width = le fichier .Z annonce des codes allant jusqu’à { $width } bits, mais seules les largeurs de 9 à 16 sont lisibles
error-z-write-width = le code le plus large d’un fichier .Z doit avoir de 10 à 16 bits, et non { $width }
error-z-impossible-code = le fichier .Z est endommagé : le code { $code }, à l’octet { $position }, est impossible, car le plus grand code valide y est { $highest }

## Blocs de Huffman adaptatif

error-adaptive-block-too-short = les codes adaptatifs s’arrêtent après { $found } { $found ->
        [one] octet
       *[other] octets
    } sur { $expected }
error-adaptive-block-too-long = les codes adaptatifs continuent au-delà de la longueur attendue, { $expected } { $expected ->
        [one] octet
       *[other] octets
    }
error-adaptive-block-literal = l’octet { $position } du résultat est transmis comme nouveau, alors qu’il a déjà une feuille

## Ce que disent plusieurs vues

table-encoder = Codeur
table-decoder = Décodeur
column-number = N°
column-token = Jeton
column-phrase = Motif
column-bits = Bits
column-entropy = Entropie
exchange-empty = Sans symbole, il n’y a rien à émettre.
exchange-decoded = Le décodeur a retrouvé le texte : { $text }.
exchange-fault = { $count ->
    [0] Le décodage s’arrête dès le début.
   *[other] Le décodage s’arrête en ayant écrit { $text }.
}
error-not-a-token = « { $found } », jeton { $position } de la liste, ne s’écrit pas comme { $example }
error-alphabet-repeats = l’alphabet contient deux fois « { $symbol } », la seconde en position { $position } : retirez-en un
