lzw-title = LZW

## Figures et tableaux

lzw-trie = Le dictionnaire en arbre
lzw-trie-part = Partie de l’arbre : les dernières entrées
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
lzw-note-after-stop = { $count ->
    [one] Un code suit le code d’arrêt, et n’a pas été lu.
   *[other] { $count } codes suivent le code d’arrêt, et n’ont pas été lus.
}
lzw-signal = { $clear ->
    [yes] code d’effacement
   *[no] code d’arrêt
}
lzw-signal-step = { $decoder ->
    [yes] On lit
   *[no] On émet
} { $code }, le { lzw-signal } : { $clear ->
    [yes] le dictionnaire ne contient que l’alphabet.
   *[no] le texte est fini.
}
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

## Les dessins, en tableaux

lzw-behind = L’entrée que le décodeur doit encore compléter
lzw-worked-out = L’entrée que le décodeur vient de déduire

## Practice

ask-lzw = { $decoding ->
    [yes] Décodez ces codes LZW. Donnez le texte
   *[no] Codez ce texte par LZW. Donnez les codes émis
} et les entrées ajoutées au dictionnaire.
given-dictionary = La première entrée ajoutée reçoit le code { $next }. Au départ, le dictionnaire contient { $bytes ->
    [yes] les 256 octets, dont :
   *[no] ces symboles :
}
given-max-phrase = On n’ajoute aucune entrée de longueur supérieure à { $count }.
given-max-entries = Le dictionnaire est plein à { $count } entrées, alphabet compris. Il { $full ->
   *[freeze] reste alors tel quel.
    [reset] repart alors de l’alphabet, au lieu de recevoir l’entrée suivante.
}
play-field-entry = Entrée { $code }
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
check-renumbered = Vos motifs sont les bons, mais le numéro de chaque nouvelle entrée est trop { $up ->
    [yes] grand de { $shift }, comme lorsque des codes sont réservés à des signaux
   *[no] petit de { $shift }
}.
play-lzw-hint-signal = Cette ligne est un signal : elle a un code, et pas de phrase.
given-signals = { $reserved ->
    [stop] Le code { $first } termine le texte.
   *[other] Le code { $first } ouvre le texte et vide le dictionnaire, et { $second } le termine.
}
given-hex = Les codes sont écrits en hexadécimal.
