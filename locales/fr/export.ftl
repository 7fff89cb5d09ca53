## Erreurs. Leur texte anglais est celui des types d’erreur Rust.

error-no-tree-to-export = L’étape { $step } n’a pas d’arbre à exporter : choisissez une autre étape, ou un format de tableau.
error-no-table-to-export = L’étape { $step } n’a pas de tableau à exporter : choisissez une autre étape, ou un format d’arbre.
error-too-large-for-tex = L’arbre compte { $count } nœuds, et TeX peut en dessiner { $limit } : exportez-le en DOT ou en SVG.
error-too-deep-for-tex = L’arbre a { $depth } niveaux, et TeX peut en dessiner { $limit } : exportez-le en DOT ou en SVG.
