## Ce que l’on compare

compare-name = { $name ->
    [huffman] Huffman
    [huffman-chars] Huffman, caractères
    [fgk] FGK
    [vitter] Vitter
    [level] Ordre GDBH
    [static] Huffman statique
    [lzw] LZW
    [rle] RLE
    [arithmetic] Arithmétique
    [arithmetic-1] Arithmétique, contexte 1
    [arithmetic-2] Arithmétique, contexte 2
    [Z] LZW en .Z
    [gz] Huffman en .gz
    [deflate] DEFLATE en .gz
    [bwt] BWT en .bz2
    [gzip] Vrai gzip
    [ascii7] ASCII 7 bits
    [entropy] Entropie
    [entropy-chars] Entropie, caractères
   *[original] Original
}
compare-about = { $count } { $count ->
    [one] octet
   *[other] octets
}, { $distinct } { $distinct ->
    [one] différent
   *[other] différents
}
compare-about-characters = { $count } { $count ->
    [one] caractère
   *[other] caractères
}, { $distinct } { $distinct ->
    [one] différent
   *[other] différents
}

## Le tableau

compare-input = Entrée
compare-input-bytes = Octets en entrée
compare-method = Méthode
compare-bytes = Octets
compare-ratio = Rapport
compare-bits-per-symbol = Bits/symbole
compare-bits-per-character = Bits/caractère
compare-payload-bytes = Octets de données codées
compare-compress-speed = Compression Mo/s
compare-decompress-speed = Décompression Mo/s
compare-round-trip = Aller-retour
compare-verified = vérifié
compare-failed = ÉCHEC
compare-timed-on = Les vitesses sont mesurées sur les { $count } premiers octets.

## Les graphiques

compare-x-axis = { $kind ->
    [swaps] Profondeur de l’arbre
    [swaps-by-leaf] Profondeur de la feuille du symbole
    [cost] { compare-position }
    [total-cost] { compare-position }
   *[other] Longueur de l’entrée (octets)
}
compare-position = Position dans le texte ({ $symbols ->
    [chars] caractères
   *[bytes] octets
})
compare-series = { $series } ({ $kind ->
    [size] octets
    [ratio] rapport
    [cost] bits/symbole
    [total-cost] bits
    [swaps] échanges/mise à jour
    [swaps-by-leaf] échanges/mise à jour
   *[other] ms
})
compare-updates = { $series } (mises à jour)
compare-break-even = Seuil de rentabilité
compare-chart-of-start = Ceci porte sur les { $count } premiers octets de l’entrée.

## Erreurs. Leur texte anglais est celui des types d’erreur Rust.

error-source-too-long = Une source générée a une longueur d’au plus { $most }, et non { $length }.
error-source-alphabet = L’alphabet d’une source générée compte de 1 à 256 symboles, et non { $alphabet }.
