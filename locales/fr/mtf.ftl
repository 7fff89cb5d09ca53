mtf-title = Move-to-front

## Tableaux

mtf-strip = Symboles et rangs
mtf-list = La liste
mtf-list-front = Le début de la liste
mtf-column-rank = Rang
mtf-column-after = Liste ensuite
mtf-result-ranks = Rangs : { $value }
mtf-entropies = En bits par symbole, l’entropie du texte vaut { $text }, et celle des rangs { $ranks }.

## Étapes

mtf-start = { $count ->
    [0] Sans symbole, la liste est vide.
   *[other] Les deux côtés partent de la même liste, { $list }, dont les rangs commencent à 0.
}
mtf-send = { $rank ->
    [0] { $symbol } est déjà en tête : on émet 0, et rien ne bouge.
   *[other] { $symbol } est au rang { $rank } : on émet { $rank }, et on le met en tête.
}
mtf-read = { $rank ->
    [0] 0 désigne le symbole de tête : on écrit { $symbol }, et rien ne bouge.
   *[other] Au rang { $rank } se trouve { $symbol } : on l’écrit, et on le met en tête comme l’a fait le codeur.
}
mtf-result = Le texte devient { $count } { $count ->
    [one] rang
   *[other] rangs
}, dont { $zeros } { $zeros ->
    [one] nul
   *[other] nuls
}. Il n’est pas encore plus court, mais un code peut désormais donner des mots courts aux petits rangs.

## Pseudo-code

mtf-line-start = mettre l’alphabet dans la liste
mtf-line-each-symbol = pour chaque symbole
mtf-line-send = émettre son rang, et le mettre en tête
mtf-line-each-rank = pour décoder, pour chaque rang
mtf-line-write = écrire le symbole qui s’y trouve, et le mettre en tête

## Galerie

example-ard-rcaaaabb = Après Burrows–Wheeler
example-caaabcccaccf = Une liste de six lettres
example-aaabbbaaacccaaa = Les plages deviennent des zéros
example-mtf-decode = Décoder à la main

## Erreurs

error-mtf-no-alphabet = pour décoder des rangs, indiquez l’alphabet de départ de la liste, par exemple a-z ou bytes
error-mtf-unknown-symbol = « { $symbol } », en position { $position }, n’est pas dans l’alphabet : ajoutez-le
error-mtf-no-such-rank = le rang { $rank }, en position { $position }, dépasse la fin de la liste : les rangs commencent à 0, et elle est de longueur { $count }

## Practice

ask-mtf = { $decoding ->
    [yes] Décodez ces rangs move-to-front.
   *[no] Codez ce texte par move-to-front. Donnez les rangs.
}
given-mtf = Les rangs commencent à 0. Au départ, la liste est :
given-mtf-named = Les rangs commencent à 0. Au départ, la liste contient { $name ->
    [ascii] les 128 caractères ASCII
   *[bytes] les 256 octets
}, dans l’ordre : A est au rang 65, et a au rang 97.
play-mtf = Quel rang émet-on pour { $symbol } ?
play-mtf-hint = La liste est maintenant { $list }, et son premier rang est 0.
play-mtf-from-0 = Presque : les rangs commencent à 0.
play-mtf-other-rank = Ce n’est pas son rang dans la liste actuelle.
play-mtf-other-symbol = Ce n’est pas le symbole qui occupe ce rang dans la liste actuelle.
part-ranks = Rangs
