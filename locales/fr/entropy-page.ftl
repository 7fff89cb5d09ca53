nav-entropy = Entropie

entropy-option-block = Plus long bloc, en symboles
entropy-option-block-hint = 1

entropy-headline = bits par symbole
entropy-picture = Une tour par symbole, large comme sa probabilité et haute comme son information. Leur aire est l’entropie.
entropy-towers = Largeur p, hauteur −log₂ p : l’aire est l’entropie
entropy-key-huffman = longueur de Huffman
entropy-others = autres
entropy-huffman-mean = Longueur moyenne de Huffman
entropy-percent = { $percent } %
panel-entropy-tables = Blocs et contextes
entropy-no-tables = Indiquez des blocs de 2 ou plus dans « Options », ou un texte, et dépassez l’étape du code de Huffman.

why-entropy-bits = Pourquoi −log₂ p
why-entropy-bits-text =
    Un choix parmi 8 équiprobables demande 3 bits, et log₂ 8 = 3. Un symbole de probabilité p surprend autant qu’un choix parmi 1/p. Les probabilités de symboles indépendants se multiplient, et le logarithme fait que leurs bits s’additionnent.
why-entropy-bound = Pourquoi aucun code ne fait mieux
why-entropy-bound-text =
    Un mot de longueur n occupe 2⁻ⁿ de toute la place dont dispose un code décodable. Le partage qui minimise la longueur moyenne en donne exactement p à chaque symbole, soit un mot de −log₂ p bits.

    Les longueurs doivent être entières. Les arrondir par excès tient encore, et coûte moins d’un bit. Le code de Huffman fait au moins aussi bien : sa longueur moyenne va de H à H + 1 exclu. Elle ne vaut H que si toutes les probabilités sont des puissances de ½.
why-entropy-blocks = Pourquoi les blocs comblent l’écart
why-entropy-blocks-text =
    Un bloc de n symboles indépendants a pour entropie nH, et le code de Huffman y perd toujours moins d’un bit, donc moins de 1/n par symbole. L’écart ne diminue pas forcément à chaque taille, mais cette borne, si.

    La table des mots croît exponentiellement avec n. Le codage arithmétique fait de tout le texte un seul bloc, sans aucune table.
why-entropy-context = Pourquoi gzip peut descendre sous l’entropie
why-entropy-context-text =
    Cette entropie suppose les symboles indépendants. Dans un vrai texte, q annonce u. Mesurée dans chaque contexte, l’entropie est plus basse, et c’est ce que gagnent les dictionnaires et les modèles à contexte.

    Sur un texte court, le chiffre est trop beau : la plupart des contextes ne viennent qu’une fois, et semblent donc tout prédire. Un vrai codeur devrait les apprendre, ou les transmettre.

## Practice

practice-task-measure = Mesurer une source
practice-task-blocks = Coder par blocs
check-form-entropy = Donnez l’entropie en bits par symbole. Des lignes comme « Efficacité : 94 % » ou « Variance : 0,2 » sont aussi vérifiées.
check-form-entropy-hint = 1,58
check-form-entropy-blocks = Donnez le nombre de bits par symbole pour chaque taille de bloc, dans l’ordre, ou l’entropie.
check-form-entropy-blocks-hint = 1 0,78 0,73
