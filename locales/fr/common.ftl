## Nombres

bits = { $count } { $count ->
    [one] bit
   *[other] bits
}
value = { $value }
decimal = { $whole },{ $decimals }

## Symboles invisibles

symbol-space = espace
symbol-newline = saut de ligne
symbol-return = retour chariot
symbol-tab = tabulation
symbol-no-break-space = espace insécable
symbol-narrow-space = espace fine insécable
symbol-non-joiner = antiliant sans chasse
symbol-joiner = liant sans chasse
symbol-byte-order-mark = indicateur d’ordre des octets
symbol-emoji-selector = sélecteur d’émoji
symbol-combining = signe combinant
symbol-invisible = caractère invisible

## Phases, figures, tableaux et bandes communs à plusieurs vues

phase-start = Départ
phase-encode = Codage
phase-decode = Décodage
phase-result = Résultat
figure-tree = Arbre
table-codes = Codes
strip-bits = Texte et bits
strip-decoded = Bits et texte décodé
column-symbol = Symbole
column-count = Effectif
column-weight = Poids
column-probability = Probabilité
column-code = Code
column-length = Longueur
column-spent = Bits émis
column-cost = Coût

## Tailles

baseline-ascii7 = ASCII 7 bits
baseline-utf8 = UTF-8
baseline-fixed = Code de longueur fixe
size-saves = { $percent } % de l’original ; gain { $change } %
size-grows = { $percent } % de l’original ; surcoût { $change } %
size-against = { $baseline }, { $bits } { $bits ->
    [one] bit
   *[other] bits
} : { $share }.
size-against-with-header = { size-against } Avec l’en-tête : { $total }.
size-entropy = Bits par symbole : { $average } ; l’entropie vaut { $entropy }.

## Erreurs. Leur texte anglais est celui des types d’erreur Rust.

error-not-a-bit = « { $found } », au caractère { $position }, n’est pas un bit : seuls 0, 1, les espaces et les sauts de ligne sont admis.
error-unknown-view = Aucune vue ne s’appelle « { $found } » ; les vues sont { $known }.
error-unknown-example = Aucun exemple ne s’appelle « { $found } » ; le lien est peut-être tronqué.
error-unknown-option = Aucune option ne s’appelle « { $found } » ici ; les options sont { $known }.
error-unknown-value = « { $found } » n’est pas une valeur de { $option } ; ses valeurs sont { $known }.
error-option-not-a-number = { $option } doit être un nombre entier, pas « { $found } ».
error-option-too-large = { $option } est trop grand : { $found } dépasse { $limit }, ce qu’aucune option ne permet.
error-option-too-long = La valeur de { $option } dépasse { $limit } octets.
error-link-too-many-options = Le lien a plus de { $limit } options : ce n’est pas un lien de Hufflab.
error-link-values-too-long = Les valeurs du lien dépassent { $limit } octets en tout : pour des entrées aussi longues, utilisez la compression de fichiers.
error-options-clash = Donnez { $one } ou { $other }, pas les deux.
error-link-repeats = Le lien donne deux fois { $option }, la seconde au caractère { $position }.
error-link-cut-short = Le lien s’arrête au caractère { $position }, au milieu de { $option } : il est tronqué.
error-link-damaged = { $option } est tronqué ou abîmé à partir du caractère { $position } du lien.
error-no-such-step = Il n’y a pas d’étape { $step } : la dernière est l’étape { $last }.
error-lone-surrogate = Le caractère { $position } de { $option } est une moitié de paire de substitution (U+{ $unit }), et non un caractère.
error-too-many-symbols = Le texte compte { $count } symboles et le pas à pas s’arrête à { $limit } : pour un texte aussi long, utilisez la compression de fichiers.
error-too-many-distinct = Le texte compte plus de { $limit } symboles différents : prenez les octets pour symboles, ou utilisez la compression de fichiers.
error-too-many-bits = Cela fait plus de { $limit } bits, la limite du pas à pas : utilisez la compression de fichiers.
error-input-too-long = { $option } dépasse { $limit } octets : pour une entrée aussi longue, utilisez la compression de fichiers.
error-tree-too-deep = L’arbre a { $depth } niveaux, et la limite est de { $limit }.
error-needs-full-module = Cette vue demande le module construit avec l’option wasm-full.
error-cut-mid-code = Les bits s’arrêtent au bit { $end }, au milieu du code qui commence au bit { $start }.

## Autour d’une étape

step-of = Étape { $step } sur { $last }
extent = { $first }–{ $last } sur { $total }
result-preorder = Parcours préfixe : { $value }
result-codes = Codes : { $value }
result-encoded = Forme codée : { $value }
result-bits = Bits : { $value }
result-text = Texte : { $value }
