nav-code = Codes

input-code = Code
input-code-hint = A=0 B=10 C=11, ou rien pour le code de Shannon-Fano
code-input-text-hint = Fait des symboles du code
add-weights = Comparer sur des poids

code-is-prefix-yes = Code préfixe
code-is-prefix-no = Code non préfixe
code-is-unique-yes = Uniquement décodable
code-is-unique-no = Ambigu

code-kraft = Somme de Kraft
code-kraft-is-below = { $sum } < 1
code-kraft-is-full = = 1
code-kraft-is-above = { $sum } > 1
code-kraft-legend = Un mot de n bits couvre 1/2ⁿ de l’intervalle.
code-kraft-overlap = Les parts se chevauchent quand un mot est préfixe d’un autre.
code-kraft-figure = L’intervalle de 0 à 1, avec la part de chaque mot. La somme des parts vaut { $sum }.

code-workings = Calculs
code-round = Tour { $round }
code-rounds-legend = On barre le début, et il reste un suffixe.
code-leaves = barré, il reste
code-no-suffix = aucun suffixe
code-witness = Une plus courte suite ayant deux lectures

code-readings-unit = { $count ->
    [one] lecture
   *[other] lectures
}
code-readings-digits = Lectures : un nombre de { $digits } chiffres
code-copy-first = Copier la première lecture
code-copy-count = Copier le nombre de lectures
code-stuck-at = La lecture bloque au bit { $bit }.
code-listed-first = Les { $listed } premières
code-listed-all = Toutes les lectures
code-bits-shown = bits { $first } à { $last }

why-code-prefix = Pourquoi un code préfixe se décode d’une seule façon
why-code-prefix-text =
    Supposons qu’une suite de bits ait deux lectures, et regardons le premier endroit où elles diffèrent. Deux mots distincts y commencent sur les mêmes bits : le plus court est donc préfixe du plus long. C’est justement ce qu’un code préfixe interdit.

    Dans l’arbre, tous ses mots sont sur des feuilles : le décodeur descend depuis la racine, et une feuille lui dit aussitôt que le mot est fini. D’autres codes n’ont eux aussi qu’une lecture, comme 0, 01, 011, mais leur décodeur doit lire plus loin pour trancher.
why-code-kraft = Pourquoi la somme de Kraft ne peut pas dépasser 1
why-code-kraft-text =
    Lisons un mot comme les premiers chiffres binaires d’un nombre entre 0 et 1. Les nombres qui commencent par un mot de n bits forment un segment de longueur 1/2ⁿ. Deux segments ne se chevauchent que si un mot est préfixe de l’autre : ceux d’un code préfixe tiennent côte à côte, et leur somme vaut au plus 1.

    McMillan a montré que l’inégalité vaut pour tout code uniquement décodable. Et des longueurs qui la respectent ont toujours un code préfixe : il suffit de poser les segments de gauche à droite, du plus large au plus étroit. S’en tenir aux codes préfixes ne coûte donc pas un bit. En revanche, une somme d’au plus 1 ne prouve pas qu’un code est décodable.
why-code-rounds = Pourquoi Sardinas-Patterson donne la réponse
why-code-rounds-text =
    Suivons deux lectures des mêmes bits qui commencent par des mots différents. L’une a quelques bits d’avance : c’est le suffixe, ou résidu. Celle qui est en retard ajoute un mot, qui reste en deçà ou passe devant, et laisse un nouveau suffixe. Elles peuvent finir ensemble exactement quand un suffixe est lui-même un mot.

    Chaque suffixe est la fin d’un mot du code : il n’y en a qu’un nombre fini. Les tours finissent donc par trouver un mot, ou plus rien de nouveau.
why-code-cost = Ce que cela coûte en temps et en mémoire
why-code-cost-text =
    Si les mots ont L bits en tout, l’arbre a au plus L + 1 nœuds, et il y a moins de L suffixes, traités une fois chacun.

    Le nombre de lectures peut croître exponentiellement : on les compte donc sans les énumérer. Les lectures des i premiers bits sont la somme, pour chaque mot qui finit au bit i, des lectures de ce qui le précède. Pour N bits et des mots d’au plus m bits, cela fait O(N m) additions.
option-build = Sans code, en construire un par
option-build-at-once = Shannon–Fano, d’un coup
option-build-shannon-fano = Shannon–Fano, coupe par coupe
option-build-shannon = Les sommes de Shannon
option-build-elias = Shannon–Fano–Elias
option-cut = Entre deux coupes aussi équilibrées
option-cut-earlier = La première
option-cut-later = La seconde
code-option-left = La première partie d’une coupe reçoit
code-option-left-0 = 0
code-option-left-1 = 1
