nav-rle = RLE

input-hex = Octets
input-hex-hint = En hexadécimal, par exemple AA×3 80 00
rle-input-decode = Décoder
rle-input-decode-hint = Des couples comme (a,4) (b,1), ou des octets PackBits comme FE AA
rle-option-format = Écriture des plages
rle-option-format-pairs = Couples
rle-option-format-packbits = PackBits

rle-copy = Copier le résultat
rle-legend-header = en-tête
rle-legend-data = données
rle-side-plain = En clair :
rle-side-coded = Codé :
rle-bytes = { $count } { $count ->
    [one] octet
   *[other] octets
}
rle-bytes-read = { rle-bytes } { $count ->
    [one] lu
   *[other] lus
} sur { $total }
rle-on-this-page = dans cette page

why-rle-pairs = Pourquoi les plages sont des couples
why-rle-pairs-text =
    Un symbole et une longueur disent tout d’une plage : rien n’est perdu. Encore faut-il que le décodeur distingue l’un de l’autre. Collées en chiffres dans le texte, les plages de 22333 donneraient 2233, qui peut aussi vouloir dire un 2 écrit 233 fois. Chacun a donc sa place : ici la longueur tient sur un octet, et une plage de plus de 255 symboles coûte plusieurs couples.

    Dans les deux sens, une passe suffit, en O(N) pour N symboles, et on ne retient que la plage en cours.
why-rle-loses = Quand les plages font perdre
why-rle-loses-text =
    Pour un symbole d’un octet, un couple en prend deux, quelle que soit la longueur. Une plage de trois ou plus fait gagner, une plage de deux ne change rien, et un symbole isolé double de taille. Les couples ne sont donc rentables que si la longueur moyenne des plages dépasse 2.

    Les dessins, les masques et les pages numérisées ont de longues plages. Un texte courant n’en a presque pas, et sa taille double ou presque.
why-rle-packbits = Comment PackBits limite la perte
why-rle-packbits-text =
    Il regroupe les octets qui ne se répètent pas dans un même paquet, derrière un seul octet d’en-tête. Celui-ci donne le type du paquet et sa longueur : de 0 à 127 pour 1 à 128 octets à copier, de 129 à 255 pour un octet à répéter de 128 à 2 fois.

    Au pire, les données grossissent d’un octet tous les 128.
why-rle-everything = Pourquoi aucune méthode ne raccourcit tout
why-rle-everything-text =
    Il y a 2ⁿ suites de n bits, et seulement 1 + 2 + … + 2ⁿ⁻¹ = 2ⁿ − 1 suites plus courtes. Si toutes raccourcissaient, deux d’entre elles donneraient le même résultat, et aucun décodeur ne pourrait les distinguer : c’est le principe des tiroirs. Par le même décompte, une méthode sans perte qui raccourcit une entrée en allonge forcément une autre.

    Compresser, c’est parier sur les données qui vont venir. Des données aléatoires, ou déjà compressées, font perdre ce pari.
rle-option-format-count-first = Longueur d’abord
rle-option-format-lengths = Pixels
rle-click-pixel = Cliquez sur un pixel pour le changer.
check-form-rows = Donnez les longueurs, ligne par ligne.
check-form-rows-hint = 1 2 1 / 0 1 2 1…
