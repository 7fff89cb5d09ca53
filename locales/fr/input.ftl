## Remarques sur la lecture d’un tableau saisi.

input-comment = « { $found } » a été pris pour un commentaire et ignoré.
input-heading = « { $heading } » a été pris pour un en-tête et ignoré.
input-named =
    { $count ->
        [one] Aucun symbole n’est donné : il s’appellera A.
       *[other] Aucun symbole n’est donné : les { $count } entrées s’appelleront A, B…
    }
input-total = L’entrée « { $label } » est la somme des autres : elle a été ignorée.
input-total-kept = « { $label } » n’est pas la somme des autres entrées : c’est donc un symbole.
input-zero =
    { $others ->
        [0] « { $label } » a un poids nul : il est conservé et reçoit un mot de code qui ne coûte rien.
        [one] « { $label } » et un autre symbole ont un poids nul : ils sont conservés et reçoivent des mots de code qui ne coûtent rien.
       *[other] « { $label } » et { $others } autres symboles ont un poids nul : ils sont conservés et reçoivent des mots de code qui ne coûtent rien.
    }
input-sum = La somme des poids vaut { $percent } %, et non 100 %. Seules leurs proportions comptent.
input-point = Le point de { $found } a été lu comme une virgule décimale. Pour { $whole }, retirez-le.
input-mixed = Des pourcentages côtoient des poids de 1 ou plus : 30 % compte pour 0,3 et non pour 30.
input-column = La colonne « { $name } » a été lue, et les autres laissées de côté.
input-name = « { $name } » a été lu comme le caractère { $symbol }.
input-unquoted = Le symbole de la ligne { $line } a été lu comme { $symbol }.
input-numbered = Les symboles ont été lus comme des nombres. Si ce sont des numéros de caractères, comme 97 pour a, choisissez la lecture « { $reading } ».
input-tree-numbers = Les nombres de l’arbre ont été lus comme des { $reading ->
    [weights] symboles. Si ce sont des poids
   *[symbols] poids. Si ce sont des symboles
}, choisissez la lecture « { $reading } ».
input-digit-runs = Les nombres ont été lus par couples : la première plage est donc le symbole { $symbol }, { $count } fois. Pour l’ordre inverse, choisissez la lecture « { $reading } ». Des longueurs seules, sans symboles, sont un autre format.
input-empty = Le tableau est vide.
input-tree-sum = Un nœud a le poids { $found }, mais la somme de ceux de ses deux sous-arbres vaut { $sum }.
input-packed = Les octets ont été lus comme des bits, poids fort en tête.{ $zeros ->
    [0] { "" }
   *[other] { " " }Jusqu’à { $zeros } zéros à la fin peuvent être du remplissage : ceux qui forment un symbole ont été décodés.
}
grid-incomplete = La ligne { $row } est ignorée tant que ses deux cases ne sont pas remplies.

## Erreurs.

error-missing-value = « { $label } », ligne { $line }, n’a pas de valeur : donnez-en une à chaque symbole, comme dans a:1
error-missing-symbol = « { $value } », ligne { $line }, n’a pas de symbole : mettez une espace ou un signe de ponctuation entre guillemets, comme dans " ":1
error-extra-columns = la ligne { $line } a { $columns } colonnes : ne gardez que les symboles et une colonne de valeurs, sans espace dans les nombres
error-uneven-rows = les lignes ne se correspondent pas : { $symbols } symboles pour { $values } valeurs à la ligne { $line }
error-ambiguous-layout = ces quatre nombres peuvent se lire en lignes ou en colonnes : écrivez chaque symbole avec sa valeur, comme dans 1:5 2:7
error-duplicate-symbol = « { $label } » est donné deux fois, aux entrées { $first } et { $second } : n’en gardez qu’une
error-too-many-entries = le tableau a { $count } entrées, et la limite est de { $limit }
error-table-too-long = c’est bien trop long pour un tableau, qui peut avoir { $limit } entrées
error-label-too-long = le symbole « { $label } », ligne { $line }, dépasse { $limit } caractères
error-not-a-weight = « { $found } », donné pour « { $label } » à la ligne { $line }, n’est pas un poids : écrivez par exemple 20 ; 0,3 ; 30 % ou 3/10
error-negative-weight = « { $label } » a le poids négatif { $found } : un poids est positif ou nul
error-zero-denominator = le poids { $found } de « { $label } » est une division par zéro
error-ambiguous-number = le poids { $found } de « { $label } » peut signifier { $whole } ou { $decimal } : écrivez l’un des deux
error-too-many-digits = le poids de « { $label } » a plus de { $limit } chiffres
error-denominator-too-large = à partir de « { $label } », le dénominateur commun des fractions dépasse { $limit } chiffres : utilisez des nombres décimaux
error-not-a-code-word = « { $found } », donné pour « { $label } » à la ligne { $line }, n’est pas un mot de code : n’utilisez que 0 et 1
error-symbol-not-in-table = « { $found } », au caractère { $position } du texte, n’est pas dans le tableau : ajoutez-le
error-weight-without-word = « { $label } » a un poids mais pas de mot de code : ajoutez-le au code
error-ambiguous-text = au caractère { $position }, le texte peut se découper en « { $first } » ou en « { $second } » : séparez les symboles par des espaces, ou renommez l’un d’eux
error-not-a-whole-number = « { $found } », élément { $position } de la liste, n’est pas un entier entre 0 et { $limit }
error-not-hex-bytes = « { $found } », élément { $position } de la liste, n’est pas un octet en hexadécimal comme FE ou AA×3
error-too-many-typed-bytes = la liste représente plus de { $limit } octets
error-ambiguous-runs = près de « { $found } », on ne distingue pas les longueurs des symboles : écrivez des couples comme (a,4) (2,3) (" ",1)
error-bad-run-count = la plage { $position } a pour longueur { $found } : une longueur va de 1 à { $limit }
error-broken-encoding = le fichier commence comme un texte en { $encoding }, mais l’octet { $position } n’y est pas valide
error-not-printed = « { $found } » désigne un objet sans montrer son contenu : affichez ses symboles et ses sous-arbres
error-ambiguous-columns = plusieurs colonnes peuvent convenir : choisissez comme lecture l’une de celles-ci : { $names }
error-no-weight-column = le tableau de la ligne { $line } n’a pas de colonne de poids
error-no-code-column = le tableau de la ligne { $line } n’a pas de colonne de mots de code
error-not-an-entry = « { $found } », ligne { $line }, n’est pas un symbole avec sa valeur
error-nested-too-deep = les parenthèses sont imbriquées sur plus de { $limit } niveaux
error-not-a-tree = « { $found } » n’est pas un arbre : écrivez par exemple ((b,c),a), N(N(F 'b', F 'c'), F 'a') ou ##*b*c*a
error-not-a-node = « { $found } », ligne { $line }, n’est ni une feuille ni un nœud à deux sous-arbres
error-list-too-long = la liste a plus de { $limit } éléments
error-not-a-hex-code = « { $found } », élément { $position } de la liste, n’est pas un code en hexadécimal
error-alphabet-gap = les codes de l’alphabet doivent se suivre, mais « { $label } » a { $found } au lieu de { $due }
error-packed-bytes = ce sont des octets bruts, alors qu’il faut ici du texte
