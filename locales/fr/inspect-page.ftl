## What is inspected

inspect-tab-gzip = Texte
inspect-tab-png = PNG
inspect-tab-gif = GIF
inspect-tab-jpeg = JPEG
inspect-tab-file = Fichier
inspect-text-hint = Tapez un texte : il est compressé en gzip à mesure
inspect-example-png = Un dessin en PNG. Chaque ligne est changée en écarts, puis le tout passe par DEFLATE, comme dans gzip.
inspect-example-gif = Le dessin en GIF. Chaque pixel est un indice dans une palette, et les indices passent par LZW.
inspect-example-jpeg = Le dessin en JPEG. Chaque bloc de 8×8 devient 64 fréquences arrondies, envoyées par plages de zéros et codes de Huffman.
inspect-open = Ouvrez ou déposez un fichier
inspect-open-hint = gzip, zlib, zip, PNG, GIF ou JPEG
inspect-download = Télécharger ce fichier
inspect-reading = Lecture de { $name }…
inspect-retry = Le relire
inspect-one-file = Un seul fichier est inspecté à la fois : voici { $name }.
inspect-lost = Vos fichiers ne sont jamais conservés : il faut rouvrir { $name }.
error-inspect-no-link = Votre fichier reste dans votre navigateur : aucun lien n’y mène. Partagez le fichier lui-même.
error-inspect-text-and-example = Le lien donne à la fois un texte et un exemple. C’est le texte qui est montré.
error-inspect-no-such-step = Il n’y a pas d’étape { $step } : la dernière porte le numéro { $last }.

## The map

inspect-map = Carte du fichier
inspect-map-title = { $format ->
    [gzip] Un gzip
    [zlib] Un flux zlib
    [zip] Un zip
    [png] Un PNG
    [gif] Un GIF
   *[jpeg] Un JPEG
}
inspect-sections = Du début à la fin
inspect-show-fault = Voir le défaut
inspect-part-about = { $part ->
    [container] Les champs propres au format : signatures, tailles, palettes.
    [metadata] Noms, dates et commentaires, dont le décodage se passe.
    [tables] Le prix à payer pour dire au décodeur quels codes de Huffman servent.
    [control] Des signaux pour le décodeur : commencer, finir, repartir à zéro.
    [literals] Des octets ou des pixels envoyés un par un.
    [matches] Des reprises de la sortie passée : une longueur et une distance.
    [phrases] Des codes de plusieurs pixels, tirés du dictionnaire.
    [dc] Le niveau moyen de chaque bloc.
    [ac] Les détails de chaque bloc, du plus grossier au plus fin.
    [stored] Des données gardées telles quelles.
    [checksums] De quoi déceler une altération.
    [padding] Des bits qui ne font que compléter un octet ou un vide.
    [skipped] Chiffré, ou codé d’une façon qui n’est pas lue ici.
    [trailing] Ce qui suit la fin des données.
   *[unread] Ce que le défaut met hors d’atteinte.
}
inspect-byte-at = octet { $offset }

## The stage

inspect-panes = Ce qui est montré de l’étape
inspect-pane-trees = Arbres
inspect-pane-tables = Tables
inspect-pane-bytes = Octets
inspect-output = Sortie
inspect-per-character = Bits par caractère
inspect-per-byte = Bits par octet
inspect-per-pixel = Bits par pixel
inspect-per-block = Bits par bloc de 8×8
inspect-mark-match = copie
inspect-mark-source = source
inspect-character = { $bits } { $bits ->
    [one] bit
   *[other] bits
}{ $copied ->
    [yes] , dans une copie. Cliquez pour la voir, puis de nouveau pour aller à sa source.
   *[no] { "" }
}
inspect-to-source = Aller à la source
inspect-back-to-match = Revenir à la copie
inspect-sent-lengths = Longueurs déjà envoyées
inspect-sent-lengths-about = Sous chaque symbole, la longueur de son mot ; 0 signifie aucun.
inspect-costs = Coût
inspect-picture = Image
inspect-layer = Calque
inspect-component = Composante
inspect-all = Tout
inspect-picture-label = L’image. Un clic, ou Maj avec une flèche, mène à l’étape qui donne un pixel.
inspect-not-drawn = Le navigateur ne sait pas dessiner cette image.
inspect-filter-lanes = Le filtre de chaque ligne : None, Sub, Up, Average ou Paeth
inspect-divided-by = Chacun a été divisé par :
inspect-growth = Taille du dictionnaire
inspect-growth-now = { $count } entrées ; une chute est une remise à zéro
inspect-growth-steps = étapes { $first } à { $last } ; une chute est une remise à zéro
inspect-level = { $size } : { $bits } { $bits ->
    [one] bit
   *[other] bits
}
inspect-step-bits = Les bits de cette étape
inspect-no-bits = Cette étape ne lit aucun bit : l’arbre se déduit des seules longueurs.
inspect-around-fault = Voici les octets à l’endroit du défaut. Reculez d’une étape pour voir la dernière chose lisible.
inspect-how-to = { $format ->
    [png] Cliquez sur un pixel pour voir les bits qui l’ont écrit. Là où le filtre d’une ligne prédit bien, ses octets se répètent et coûtent peu.
    [gif] Cliquez sur un pixel pour voir son code LZW. Un trait marque le début de chaque code, et une ligne verte chaque remise à zéro.
    [jpeg] Cliquez sur un bloc de l’image pour le suivre des bits aux coefficients. Les contours et les détails fins coûtent le plus.
    [none] Cliquez sur un octet, une partie ou une section pour voir à quoi cela sert.
   *[other] DEFLATE, c’est LZ77 puis Huffman : le texte devient des littéraux et des copies, et chacun s’écrit comme un chemin dans un arbre. Cliquez sur un caractère pour voir ses bits.
} Ou lancez la lecture, pour parcourir le fichier depuis son premier octet, comme un décodeur.

## The player’s phases

phase-inspect-before = Début
phase-inspect-block = En-tête
phase-inspect-lengths = Longueurs
phase-inspect-trees = Arbres
phase-inspect-tokens = Données
phase-inspect-bytes = Octets
phase-inspect-codes = Codes
phase-inspect-scan = Blocs
phase-inspect-after = Suite
phase-inspect-fault = Défaut
