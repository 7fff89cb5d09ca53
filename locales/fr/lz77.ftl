lz77-title = LZ77 et LZSS

## Tableaux

lz77-strip = Texte et jetons
lz77-tape = Fenêtre et tampon de lecture
lz77-candidates = Candidats
lz77-column-match = Répétition
lz77-column-copied = Copie
lz77-column-distance = Distance
lz77-column-window = Fenêtre
lz77-column-ahead = Tampon de lecture

## Remarques et tailles

lz77-note-read-as = D’après leur forme, les jetons ont été lus comme { $lzss ->
    [yes] des symboles et des couples LZSS
   *[no] des triplets
}.
lz77-note-beyond = Le jeton { $position } enfreint l’option { $option }. Il a tout de même été décodé.
lz77-widths = Un triplet compte { $distance } bits pour une distance dans la fenêtre, { $length } pour une longueur jusqu’au maximum, et { $symbol } pour l’un des symboles du texte.
lz77-widths-lzss = Un jeton compte 1 bit pour sa nature, puis soit { $symbol } pour l’un des symboles du texte, soit { $distance } pour une distance dans la fenêtre et { $length } pour une longueur.

## Étapes

lz77-start = Les deux côtés gardent une fenêtre de longueur { $window } sur ce qui précède. { $preloaded ->
    [0] Elle est vide au départ.
   *[other] Au départ, elle contient { $text }.
}
lz77-send-new = { $symbol } n’est pas dans la fenêtre : sans répétition, on émet { $token }.
lz77-send-last = Il ne reste que { $symbol }, et un triplet finit toujours par un symbole : on émet { $token }.
lz77-found = La plus longue répétition est { $match }, à distance { $distance }{ $overlaps ->
    [yes] , et déborde sur le texte qu’elle produit
   *[no] {""}
}{ $cut ->
    [limit] {" "}; elle ne peut pas être plus longue
    [overlap] {" "}; elle n’a pas le droit de déborder
    [end] {" "}; on l’écourte pour garder un dernier symbole
   *[nothing] {""}
}.
lz77-send-triple = { lz77-found } Vient ensuite { $symbol } : on émet { $token }.
lz77-send-pair = { lz77-found } On émet { $token }.
lz77-send-literal = Aucune répétition de longueur { $least } ou plus ne commence ici : on émet { $symbol } tel quel.
lz77-write = { $token } n’a rien à copier : on écrit { $symbol }.
lz77-copy = { $token } : on recule de { $distance } et on copie { $match }{ $overlaps ->
    [yes] , symbole par symbole, en reprenant ceux qu’on vient d’écrire
   *[no] {""}
}{ $follows ->
    [yes] , puis on écrit { $symbol }
   *[no] {""}
}.
lz77-result = { $symbols } { $symbols ->
    [one] symbole devient
   *[other] symboles deviennent
} { $tokens } { $tokens ->
    [one] jeton
   *[other] jetons
}, soit { $size } ; le texte a lui-même servi de dictionnaire.

## Pseudo-code

lz77-line-start = partir d’une fenêtre vide, ou préremplie
lz77-line-while = tant qu’il reste du texte
lz77-line-find = chercher la plus longue répétition qui commence dans la fenêtre
lz77-line-triple = émettre sa distance, sa longueur et le symbole suivant
lz77-line-pair = si elle est assez longue, émettre sa distance et sa longueur
lz77-line-literal = sinon, émettre un symbole
lz77-line-each = pour décoder, pour chaque jeton
lz77-line-copy = copier sa répétition, symbole par symbole
lz77-line-write = écrire son symbole, s’il en a un

## Galerie

example-ababcbababaa = Des renvois vers le texte déjà lu
example-aacaacabcabaaac = Une fenêtre de six symboles
example-dabrarrarrad = Une fenêtre déjà pleine
example-abaababaabbb = Une répétition qui se chevauche
example-abbabbabbbaababa = LZSS : un symbole ou un couple
example-abababababababa = Treize symboles en un seul couple

## Erreurs

error-lz77-zero = { $option } doit valoir au moins 1
error-lz77-outside = le jeton { $position } commence en position { $found }, au-delà d’une fenêtre de { $window }
error-lz77-before-start = le jeton { $position } recule de { $distance }, avant le début : le texte écrit jusque-là est de longueur { $written }
error-lz77-no-distance = le jeton { $position } copie à distance 0, or le symbole précédent est à distance 1
error-lz77-too-long = le jeton { $position } porte le texte au-delà de la limite de { $limit } symboles

## Practice

ask-lz77 = { $decoding ->
    [yes] Décodez ces jetons LZ77.
   *[no] Codez ce texte par LZ77. Donnez les jetons.
}
given-lz77-tokens = { $lzss ->
    [yes] Comme dans LZSS, un jeton est un symbole ou un couple (début, longueur).
   *[no] Un jeton est (début, longueur, symbole suivant), ou (0, 0, symbole) s’il n’y a pas de répétition.
} Le début est { $pointer ->
   *[distance] une distance en arrière : 1 désigne le symbole précédent.
    [position] une position, à partir de 0, dans une fenêtre de { $window } dont la dernière case contient le symbole précédent.
}
given-lz77-matches = Une répétition commence à distance { $window } au plus, est de longueur { $longest } au plus, et { $overlap ->
   *[yes] peut
    [no] ne peut pas
} déborder sur le texte qu’elle produit. { $lzss ->
    [yes] N’émettez un couple qu’à partir de la longueur { $least }.
   *[no] Écourtez la dernière pour garder un symbole.
} Toute répétition de longueur maximale convient.
given-lz77-preload = Au départ, la fenêtre contient :
play-lz77 = { $lzss ->
    [yes] Qu’émet-on ensuite : un symbole, ou un couple comme (3,2) ?
   *[no] Quel triplet émet-on ensuite ?
}
play-lz77-position = Position
play-lz77-hint = { $length ->
    [0] Aucune répétition ne peut être émise ici : le symbole part tel quel.
   *[other] La plus longue répétition est de longueur { $length }.
}
play-lz77-copy-hint = { $length ->
    [0] Il n’y a rien à copier : on n’écrit que le symbole.
   *[other] Reculez de { $distance } depuis la fin du texte, et copiez-en { $length } à la suite. Ce que vous écrivez peut être copié à son tour.
}
play-lz77-other-text = Ce n’est pas ce que désigne ce jeton.
play-lz77-unreadable = { $lzss ->
    [yes] Écrivez un seul symbole, ou un couple comme (3,2).
   *[no] Écrivez deux entiers et un symbole.
}
lz77-outside-window = Cette répétition commencerait hors de la fenêtre.
lz77-no-match = Ce qui se trouve là diffère, sur cette longueur, de la suite du texte.
lz77-too-long = Cela dépasse la longueur permise.
lz77-overlaps = Cette répétition déborde sur le texte qu’elle produit, ce que ces options interdisent.
lz77-not-longest = La fenêtre contient une répétition plus longue.
lz77-too-short = Cette répétition est trop courte pour mériter un couple.
lz77-leaves-nothing = Un triplet finit toujours par un symbole : la dernière répétition s’arrête donc un cran plus tôt.
lz77-other-symbol = { $lzss ->
    [yes] Ce n’est pas ce qui vient ensuite.
   *[no] La répétition est juste, mais pas le symbole qui la suit.
}
check-lz77-other-match = Le jeton { $position } est une autre répétition de longueur maximale. Le codeur émet { $token }.
check-lz77-no-last-symbol = Votre dernière répétition va jusqu’au bout, comme dans certains cours. Le codeur l’écourte, et émet { $token }.
check-lz77-length-first = La réponse a été lue avec chaque longueur avant sa distance.
