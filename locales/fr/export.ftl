## Erreurs. Leur texte anglais est celui des types d’erreur Rust.

error-no-tree-to-export = L’étape { $step } n’a pas d’arbre à exporter : choisissez une autre étape, ou un format de tableau.
error-no-table-to-export = L’étape { $step } n’a pas de tableau à exporter : choisissez une autre étape, ou un format d’arbre.
error-too-large-for-tex = L’arbre compte { $count } nœuds, et TeX peut en dessiner { $limit } : exportez-le en DOT ou en SVG.
error-too-deep-for-tex = L’arbre a { $depth } niveaux, et TeX peut en dessiner { $limit } : exportez-le en DOT ou en SVG.
error-too-wide-for-tex = Les arbres sont trop grands pour TeX : prenez une entrée plus courte, ou moins d’étapes.
error-backward-steps = La première étape, { $first }, vient après la dernière, { $last }.
error-too-many-slides = Cela fait { $count } diapositives, et la limite est de { $limit } : choisissez moins d’étapes.
error-too-large-for-slides = L’arbre de l’étape { $step } compte { $count } nœuds, et une diapositive en contient { $limit } : prenez une entrée plus courte.

## Le tableau de la comparaison, dans un document

compare-full-name = { $name ->
    [huffman] Huffman statique, octets
    [huffman-chars] Huffman statique, caractères
    [fgk] Huffman adaptatif (FGK)
    [vitter] Huffman adaptatif (Vitter)
    [level] Huffman adaptatif (ordre GDBH)
    [lzw] Lempel–Ziv–Welch (LZW)
    [rle] Codage par plages (RLE)
    [arithmetic] Codage arithmétique
    [arithmetic-1] Codage arithmétique, contexte 1
    [arithmetic-2] Codage arithmétique, contexte 2
    [Z] Lempel–Ziv–Welch en .Z
    [deflate] DEFLATE (LZ77, Huffman) en .gz
    [bwt] Burrows–Wheeler, move-to-front, Huffman en .bz2
   *[other] { compare-name }
}
compare-not-restored = { $method } : { compare-failed }
