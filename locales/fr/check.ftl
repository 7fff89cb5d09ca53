## Unités

check-unit = { $unit ->
   *[bits] bit
    [codes] code
    [bytes] octet
    [runs] plage
    [tokens] jeton
    [ranks] rang
    [symbols] symbole
}
check-units = { $count } { check-unit }{ $count ->
    [one] { "" }
   *[other] s
}

## Réponses qui suivent l’algorithme pas à pas

check-right = C’est juste : { check-units }, sans erreur.
check-differs = La première erreur est { $unit ->
    [bytes] à l’octet
    [runs] à la plage
   *[other] au { check-unit }
} { $position }.
check-instead = { $given } devrait donner { $expected }, et vous avez { $found }.
check-too-short = { $count ->
    [0] Votre réponse est vide.
   *[other] Le début est juste, mais votre réponse s’arrête trop tôt, après { check-units }.
}
check-next = Ensuite, { $given } devrait donner { $expected }.
check-too-long = Votre réponse devrait s’arrêter après { check-units }, mais elle continue par { $found }.
check-right-otherwise = Votre réponse est juste avec d’autres options ({ $options }), mais pas avec les options actuelles.
check-nearer = Avec d’autres options ({ $options }), ses { $count } premières étapes sont justes : ce sont peut-être celles de votre cours.
check-see-step = Pour voir ce moment, lancez la commande de l’algorithme avec --step { $step }.
check-unreadable = Votre réponse n’a pas pu être lue.
check-from-1 = Tous vos nombres sont trop grands de 1. Ils seraient justes dans un cours qui compte à partir de 1, mais on compte ici à partir de 0.
part-tokens = Jetons
check-wrong-form = Votre réponse n’a pas la forme que demande cette question.
check-read-bits = Elle a été lue comme les bits des codes.
check-read-hex = Elle a été lue comme des octets en hexadécimal.
check-read-hex-codes = Elle a été lue comme des codes en hexadécimal.
check-read-file = Le fichier a été lu comme des octets bruts.
check-read-bytes = Elle a été lue comme les octets du texte.
check-read-low-first = Elle a été lue comme des octets remplis à partir du bit de poids faible.
check-read-words = Elle a été lue comme des codes de 16 bits.

## Codes

check-missing = Aucun mot de code n’est donné pour { $symbols }.
check-stranger = { $symbols } { $count ->
    [one] ne fait
   *[other] ne font
} pas partie des symboles à coder.
check-clash = Ce n’est pas un code préfixe : { $short }={ $shortWord } est un préfixe de { $long }={ $longWord }.
check-same-word = Ce n’est pas un code préfixe : { $short } et { $long } ont le même mot, { $shortWord }.
check-right-words = C’est juste : chaque symbole a son mot.
check-other-word = Le mot de { $symbol } devrait être { $expected }, et non { $found }.

## Erreurs

error-nothing-to-answer = Il n’y a rien à traiter : donnez d’abord un texte, des poids ou un code.
error-not-a-number = « { $found } » n’est pas un nombre
error-answer-too-long = La réponse dépasse { $limit } octets, bien plus que cette question n’en demande.
error-answer-not-text = Ce fichier n’est pas du texte, et cette réponse doit en être.
error-not-a-verdict = « { $found } » n’est pas un verdict : écrivez préfixe, décodable ou ambigu, ou des bits qui se lisent de deux façons.

check-signal = Il faut ici un signal : { $expected }.
check-read-decimal = Elle a été lue comme des codes en décimal.
check-read-letters = Chaque lettre a été lue comme ce qui est émis pour elle.
check-read-case = Vos symboles ne diffèrent de ceux de la question que par la casse, et ont été lus comme les mêmes.
check-right-without-break = Votre réponse est juste pour le texte sans son dernier saut de ligne, qui est un symbole comme un autre.

## Les parties d’une réponse

check-partial = Juste en partie.
check-part-missing = { $part ->
    [entropy] L’entropie n’est pas donnée.
    [average] La longueur moyenne n’est pas donnée.
    [code] Aucun code n’est donné.
    [size] La taille n’est pas donnée.
    [cost] Le coût n’est pas donné.
    [proof] Il manque des bits qui se lisent de deux façons.
    [prefix] Il reste à dire si c’est un code préfixe.
    [decodable] Il reste à dire s’il est uniquement décodable.
   *[other] Le texte codé n’est pas donné.
}
check-unchecked = « { $found } » n’a pas été vérifié.
check-measure = { $part ->
    [cost] Le coût
    [average] La longueur moyenne
   *[entropy] L’entropie
} { $right ->
    [yes] est juste : { $value }.
   *[no] n’est pas juste : il faut { $value }.
}
check-size = La taille { $right ->
    [yes] est juste :
   *[no] est fausse : il faut
} { $bits } bits, soit { $bytes } en octets entiers.
check-size-with-header = La taille est juste avec l’arbre en parcours préfixe : { $total } bits, dont { $bits } pour le texte.
check-ratio = Le taux est { $right ->
    [yes] juste :
   *[no] faux :
} { $bits } bits contre { $original } ({ $baseline }), { $form ->
   *[share] c’est { $value } de l’original
    [saving] c’est un gain de { $value } de l’original
    [factor] c’est une taille divisée par { $value }
}.

## Le fichier compressé d’un élève

field-at = Bit
field-bytes = Octets
field-meaning = Lu comme
field = { $role ->
    [magic] Un nombre magique
    [payload] Les données codées
    [padding] Du remplissage
   *[unknown] Non compris
} ({ field-size })
field-size = { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
}
field-number = { $name ->
   *[symbols] La longueur du texte
    [bytes] La longueur du texte en octets
    [codes] Le nombre de codes
    [distinct] Le nombre de symboles différents
    [last-symbol] Le nombre de symboles différents, moins un
    [nodes] Le nombre de nœuds
    [padding] Le nombre de bits de remplissage
    [last-bits] Les bits utiles du dernier octet
    [payload-bits] La longueur des données en bits
    [payload-bytes] La longueur des données en octets
    [code-bits] La longueur de l’en-tête en bits
    [code-bytes] La longueur de l’en-tête en octets
    [file-bytes] La longueur du fichier
} : { $value } ({ field-size })
check-file-trailer = Le fichier contient les bons bits, puis des octets qui n’ont pas été compris. S’ils ne font pas partie des données, indiquez combien il y en a (trailer).
check-assumed = Hypothèses : { $layout }. Pour les changer, utilisez --layout.
