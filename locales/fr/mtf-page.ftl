nav-mtf = Move-to-front

mtf-input-decode = Rangs
mtf-input-decode-hint = Des rangs à partir de 0, par exemple 2 1 0 0
mtf-input-alphabet = Alphabet
mtf-input-alphabet-hint = A-F, " " a-z, ou bytes
mtf-add-alphabet = Liste de départ

mtf-copy-ranks = Copier les rangs
mtf-picture = La liste après chaque déplacement, avec un fil par symbole. Elle est maintenant { $list }.
mtf-zeros = { $count ->
    [one] zéro
   *[other] zéros
} sur { $total } { $total ->
    [one] rang
   *[other] rangs
}
mtf-row-sent = émis
mtf-text-entropy = Entropie du texte, en bits par symbole
mtf-rank-entropy = Entropie des rangs

why-mtf-same = Pourquoi le décodeur suit
why-mtf-same-text =
    Les deux côtés partent de la même liste. Un rang y désigne un seul symbole, et tous deux le mettent en tête : leurs listes sont donc de nouveau identiques avant le suivant. Il n’y a rien d’autre à transmettre.
why-mtf-gain = À quoi cela sert
why-mtf-gain-text =
    Rien n’est raccourci : il y a autant de rangs que de symboles. Mais le rang d’un symbole est le nombre d’autres symboles vus depuis sa dernière apparition. Une plage de n’importe quel symbole devient des zéros, et un passage qui en emploie peu devient de petits nombres. Un seul code pour tout le texte profite alors de ce qui n’était vrai que par endroits.

    Sur un texte ordinaire, on y perd. On y gagne après la transformée de Burrows–Wheeler, qui regroupe les symboles égaux.
why-mtf-cost = Ce que cela coûte
why-mtf-cost-text =
    Trouver un symbole et le déplacer demande autant d’opérations que son rang. C’est peu dès que la méthode est utile, et au pire la taille de l’alphabet.

## Practice

check-form-mtf = Donnez vos rangs, comptés à partir de 0.
check-form-mtf-hint = 2 0 1…
