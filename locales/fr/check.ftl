## Unités

check-unit = { $unit ->
   *[bits] bit
    [codes] code
    [bytes] octet
    [runs] plage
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
check-renumbered = Vos motifs sont les bons, mais le numéro de chaque nouvelle entrée est trop { $up ->
    [yes] grand de { $shift }, comme lorsque des codes sont réservés à des signaux
   *[no] petit de { $shift }
}.
check-split-run = Vos plages redonnent bien le texte, mais chaque plage doit être aussi longue que possible.
check-right-packing = C’est juste : vos { $count } octets redonnent le texte. Hufflab découpe les paquets autrement, en { $best } octets.
check-longer-packing = Vos paquets redonnent bien le texte, mais en { $count } octets là où { $best } suffisent.
check-see-step = Pour voir ce moment, lancez la commande de l’algorithme avec --step { $step }.
check-unreadable = Votre réponse n’a pas pu être lue.
check-wrong-form = Votre réponse n’a pas la forme que demande cette question.
check-read-bits = Elle a été lue comme les bits des codes.
check-read-hex = Elle a été lue comme des octets en hexadécimal.
check-read-hex-codes = Elle a été lue comme des codes en hexadécimal.
check-read-file = Le fichier a été lu comme des octets bruts.
check-read-bytes = Elle a été lue comme les octets du texte.
check-read-low-first = Elle a été lue comme des octets remplis à partir du bit de poids faible.
check-read-words = Elle a été lue comme des codes de 16 bits.
check-read-pairs = Elle a été lue à raison d’un octet par symbole et d’un octet par longueur.

## Codes

check-yours = Votre arbre
check-optimal-tree = Un arbre optimal
check-optimal = C’est juste : votre code est optimal. { $weights ->
    [yes] Son coût vaut { $cost }
   *[no] La taille du texte, en bits, est de { $cost }
}, et aucun code préfixe ne fait mieux.
check-convention = { $current ->
    [yes] C’est celui que donnent les conventions actuelles
   *[no] C’est celui que donnent d’autres conventions
} : feuilles de même poids { $appearance ->
   *[no] dans l’ordre des caractères
    [yes] dans l’ordre d’apparition
}, arbre le plus { $newest ->
   *[no] ancien
    [yes] récent
} d’abord en cas d’égalité, premier arbre à { $right ->
   *[no] gauche
    [yes] droite
}, et { $one ->
    [yes] 1
   *[no] 0
} sur les branches gauches.
check-no-convention = Aucune des seize conventions usuelles ne donne exactement ces mots : vous avez choisi les côtés ou tranché les égalités à votre façon, ce qui est tout aussi bon.
check-costlier = C’est un code préfixe, mais il n’est pas optimal. { $weights ->
    [yes] Il coûte { $cost }
   *[no] Le texte prend { $cost } bits
}, soit { $excess } de plus que l’optimum, { $best }.
check-missing = Aucun mot de code n’est donné pour { $symbols }.
check-stranger = { $symbols } { $count ->
    [one] ne fait
   *[other] ne font
} pas partie des symboles à coder.
check-clash = Ce n’est pas un code préfixe : { $short }={ $shortWord } est un préfixe de { $long }={ $longWord }.
check-same-word = Ce n’est pas un code préfixe : { $short } et { $long } ont le même mot, { $shortWord }.
check-word-too-long = Le mot de { $symbol } compte { $length } bits, et la limite est de { $limit }.
check-subtree = { $name } (poids { $weight }, profondeur { $depth })
check-shorten = La branche { $path }, qui mène à { $name }, n’a pas de sœur : son dernier bit n’apprend rien, supprimez-le.
check-swap = Échangez { $heavy } et { $light } : le plus lourd doit être plus près de la racine.
check-regroup = À chaque niveau, appariez les nœuds les plus légers, ce qui ne coûte rien, puis échangez { $heavy } et { $light }.
check-improved = On obtient { $table }, et le gain est de { $saving }.
check-bits-code = Vos bits proviennent du code { $table }.
check-bits-no-code = Aucun code préfixe n’a été trouvé qui change le texte en ces bits (vous en avez { $count } ; l’optimum est { $best }). Donnez votre table ou votre arbre pour voir ce qui ne va pas.
check-right-words = C’est juste : chaque symbole a son mot.
check-other-word = Le mot de { $symbol } devrait être { $expected }, et non { $found }.

## Nature d’un code, et lectures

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

## Erreurs

error-nothing-to-answer = Il n’y a rien à traiter : donnez d’abord un texte, des poids ou un code.
error-answer-not-text = Ce fichier n’est pas du texte, et cette réponse doit en être.
error-not-a-verdict = « { $found } » n’est pas un verdict : écrivez préfixe, décodable ou ambigu, ou des bits qui se lisent de deux façons.
