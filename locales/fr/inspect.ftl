## The whole file

inspect-bytes = { $count } { $count ->
    [one] octet
   *[other] octets
}
inspect-bits = { $bits } { $bits ->
    [one] bit
   *[other] bits
}
inspect-verdict = Ce fichier { $format } compte { $size } octets, et chacun de ses { $bits } bits a son rôle. { $of ->
    [bytes] Il contient { inspect-bytes }, à { $each } { $each ->
        [one] bit
       *[other] bits
    } par octet.
    [pixels] Il contient { $count } { $count ->
        [one] pixel
       *[other] pixels
    }, à { $each } { $each ->
        [one] bit
       *[other] bits
    } par pixel.
   *[nothing] Rien n’en a été décodé.
}
inspect-size = { $width } × { $height } pixels.
inspect-entries = { $count } { $count ->
    [one] entrée
   *[other] entrées
}, dont { $skipped } { $skipped ->
    [one] ignorée
   *[other] ignorées
}.
inspect-blocks = Blocs : { $dynamic } { $dynamic ->
    [one] dynamique
   *[other] dynamiques
}, { $fixed } { $fixed ->
    [one] fixe
   *[other] fixes
}, { $stored } { $stored ->
    [one] brut
   *[other] bruts
}.
inspect-tokens = { $literals } { $literals ->
    [one] littéral
   *[other] littéraux
} et { $matches } { $matches ->
    [one] copie
   *[other] copies
} ; { inspect-bytes } { $count ->
    [one] décodé
   *[other] décodés
}.
inspect-filters = Lignes par filtre : None { $none }, Sub { $sub }, Up { $up }, Average { $average }, Paeth { $paeth }.
inspect-frames = { $frames } { $frames ->
    [one] image
   *[other] images
}, { $codes } { $codes ->
    [one] code
   *[other] codes
}, { $clears } { $clears ->
    [one] remise
   *[other] remises
} à zéro.
inspect-jpeg-blocks = { $count } { $count ->
    [one] bloc
   *[other] blocs
} de 8×8 { $count ->
    [one] décodé
   *[other] décodés
}.
inspect-jpeg-loss = La perte a eu lieu avant tout codage de Huffman, quand chaque coefficient a été divisé par son pas de quantification, puis arrondi. { $subsampled ->
    [yes] Avant cela, la couleur n’a été gardée qu’une fois par { $across } × { $down } pixels.
   *[no] Aucune composante n’a été sous-échantillonnée.
}
inspect-not-decoded = { $why ->
    [progressive] Ce JPEG est progressif : chaque bloc est réparti sur plusieurs balayages, quelques coefficients ou quelques bits à la fois, si bien qu’aucune suite de bits ne forme un bloc.
    [arithmetic-coded] Ce JPEG emploie le codage arithmétique, et non des codes de Huffman.
    [late-height] Ce JPEG ne donne sa hauteur qu’après ses données.
   *[other] Ce JPEG est sans perte ou hiérarchique, et non séquentiel.
} Ses tables et ses parties sont montrées, mais ses balayages sont ignorés.
inspect-skipped = { $name } est ignoré : { $encrypted ->
    [yes] il est chiffré
   *[no] sa méthode est { inspect-method }
}.
inspect-method = { $method ->
    [9] Deflate64
    [12] bzip2
    [14] LZMA
    [93] Zstandard
    [95] XZ
    [98] PPMd
   *[other] le numéro { $method }
}
inspect-part = { $part ->
    [container] Conteneur
    [metadata] Métadonnées
    [tables] Tables de codes
    [control] Contrôle
    [literals] Littéraux
    [matches] Copies
    [phrases] Séquences
    [dc] Coefficients DC
    [ac] Coefficients AC
    [stored] Données brutes
    [checksums] Vérification
    [padding] Bourrage
    [skipped] Ignoré
    [trailing] Après la fin
   *[unread] Non lu
}
inspect-section = { $name ->
    [gzip-header] Membre { $number } : en-tête
    [gzip-trailer] Membre { $number } : vérification
    [zlib-header] En-tête zlib
    [zlib-trailer] Somme de contrôle zlib
    [stored] Bloc { $number } : brut
    [fixed] Bloc { $number } : codes fixes
    [dynamic] Bloc { $number } : codes dynamiques
    [entry] Entrée { $label }
    [descriptor] Descripteur de { $label }
    [encrypted] Ignoré, chiffré : { $label }
    [other-method] Ignoré, méthode { $number } : { $label }
    [gap] Hors des entrées
    [directory] Répertoire central
    [directory-end] Fin du répertoire
    [signature] Signature
    [chunk] Segment { $label }
    [idat-chunks] Reste { $number ->
        [one] du segment
       *[other] des segments
    } IDAT
    [screen] En-tête et écran
    [extension] Extension
    [frame] Image { $number }
    [metadata] Métadonnées
    [quantisation-tables] Table de quantification
    [jpeg-frame] Taille et composantes
    [huffman-tables] Table de Huffman
    [restart-interval] Intervalle de reprise
    [scan] Balayage { $number }
    [end] Fin
    [after] Après la fin
    [fault] Non lu, à partir du défaut
   *[segment] Autre segment
}

## Fields, and the other things that bits are read as

inspect-field = { $name } : { $value }. { $about }
inspect-plain = { $value }
inspect-sum = { $least } + { $extra } = { $total }
inspect-yes = { $yes ->
    [yes] oui
   *[no] non
}
inspect-type = { $type ->
    [stored] 0, brut
    [fixed] 1, fixe
   *[dynamic] 2, dynamique
}
inspect-order = { $order ->
    [little] Ce nombre est rangé en commençant par son octet de poids faible.
    [big] Ce nombre est rangé en commençant par son octet de poids fort.
    [low-first] Chaque octet se lit de droite à gauche. Un nombre commence par son bit de poids faible : il se lit donc à l’envers.
    [low-first-word] Chaque octet se lit de droite à gauche. Un mot de code part de la racine ; un nombre commence par son bit de poids faible, et se lit donc à l’envers.
    [high-first] Chaque octet se lit de gauche à droite. Un nombre qui commence par 0 est négatif : on inverse ses bits pour avoir sa valeur absolue.
   *[bytes] Ce champ est fait d’octets entiers.
}
inspect-name = { $name ->
    [gzip-signature] Signature
    [zip-signature] Signature
    [png-signature] Signature
    [gif-signature] Signature
    [method] Méthode
    [png-method] Méthode
    [gzip-flags] Indicateurs
    [zip-flags] Indicateurs
    [screen-flags] Indicateurs
    [frame-flags] Indicateurs
    [unix-time] Date
    [dos-time] Heure et date
    [effort] Effort
    [system] Système
    [extra-length] Longueur des données annexes
    [extra] Données annexes
    [name-length] Longueur du nom
    [name] Nom
    [comment-length] Longueur du commentaire
    [comment] Commentaire
    [header-check] Contrôle de l’en-tête
    [crc] CRC-32
    [adler] Adler-32
    [original-size] Taille d’origine
    [packed-size] Taille compressée
    [zeros] Zéros
    [trailing] Données en trop
    [version-needed] Version requise
    [made-by] Créé par
    [disk] Disque
    [disk-count] Disques
    [attributes] Attributs
    [entry-offset] Position de l’entrée
    [end-offset] Position de la fiche zip64
    [entries-here] Entrées sur ce disque
    [entries] Entrées
    [directory-size] Taille du répertoire
    [directory-offset] Position du répertoire
    [stored-entry] Données brutes
    [encrypted] Données chiffrées
    [other-method] Données d’une autre méthode
    [gap] Autres données
    [chunk-length] Longueur du segment
    [chunk-type] Type du segment
    [chunk-data] Données du segment
    [animation] Image suivante
    [width] Largeur
    [height] Hauteur
    [depth] Bits par échantillon
    [colour-type] Type de couleur
    [filter-method] Méthode de filtrage
    [interlace] Entrelacement
    [palette] Palette
    [background] Couleur de fond
    [aspect] Forme des pixels
    [extension] Extension
    [graphic-control] Réglages de l’image
    [sub-block-length] Longueur d’un sous-bloc
    [terminator] Fin des sous-blocs
    [frame-start] Début d’une image
    [left] Gauche
    [top] Haut
    [colour-bits] Bits par indice de couleur
    [gif-trailer] Fin du fichier
    [lzw-code] Code LZW
    [clear] Remise à zéro
    [end] Fin
    [marker] Marqueur
    [fill] Remplissage
    [stuffing] Octet inséré
    [segment-length] Longueur du segment
    [segment-data] Données du segment
    [components] Composantes
    [component] Composante
    [scan-component] Composante
    [spectrum] Coefficients envoyés
    [restart-interval] Intervalle de reprise
    [huffman-table] Table de Huffman
    [quantisation-table] Table de quantification
    [undecoded-scan] Données codées
    [size] Taille
    [run-size] Zéros/taille
    [difference] Différence
    [coefficient] Coefficient
    [zlib-header] En-tête zlib
    [window] Fenêtre
    [level] Niveau
    [last-block] Dernier bloc
    [block-type] Type de bloc
    [table-sizes] Tailles des tables
    [hlit] Littéraux et longueurs
    [hdist] Distances
    [hclen] Longueurs de code
    [word-length] Longueur du mot
    [word] Mot de code
    [literal] Littéral
    [length] Longueur
    [distance] Distance
    [extra-bits] Bits en plus
    [complement] Complément
    [stored-byte] Octet
    [padding] Bourrage
   *[nothing] inutilisé
}
inspect-about = { $name ->
    [gzip-signature] Tout membre gzip commence par ces deux octets.
    [zip-signature] Chaque fiche d’un zip commence par « PK », puis deux octets qui donnent son genre.
    [png-signature] On y lit « PNG », parmi des octets qu’un transfert négligent modifierait.
    [gif-signature] Elle donne le format et l’année de sa version.
    [method] 8 désigne DEFLATE : LZ77, puis des codes de Huffman. Dans un zip, 0 désigne l’absence de compression.
    [png-method] 0, la seule qui existe, désigne DEFLATE : LZ77, puis des codes de Huffman.
    [gzip-flags] Leurs bits annoncent les champs facultatifs : 02 un contrôle, 04 des données annexes, 08 un nom, 10 un commentaire.
    [zip-flags] Dans le premier octet, 01 signale un chiffrement, et 08 que les tailles suivent les données.
    [screen-flags] Le bit de poids fort annonce une palette, et les trois bits de poids faible en donnent la taille.
    [frame-flags] 80 annonce une palette propre à l’image, et 40 des lignes entrelacées.
    [unix-time] Elle compte les secondes depuis 1970 ; 0 signifie aucune date.
    [dos-time] Elles sont rangées à la façon de MS-DOS, à deux secondes près.
    [effort] 2 indique la compression la plus poussée, et 4 la plus rapide. Le décodeur n’en tient pas compte.
    [system] 3 désigne Unix, 0 MS-DOS ou Windows, et 255 un système inconnu.
    [crc] Le décodeur recalcule cette somme à partir des données, et décèle ainsi une altération.
    [original-size] Elle est en octets, et on la compare à ce qui a été décodé.
    [zeros] Ils ne servent qu’à compléter le fichier.
    [trailing] Les données du format sont finies : un décodeur ignore la suite.
    [stored-entry] Cette entrée n’est pas compressée du tout.
    [encrypted] Illisibles sans le mot de passe, elles sont ignorées.
    [other-method] Ce n’est pas du DEFLATE : elles sont ignorées.
    [gap] Elles n’appartiennent à aucune entrée. Ce peut être un programme d’extraction, ou une signature.
    [chunk-length] Un PNG est une suite de segments, qui ont chacun une longueur, un type, des données et un CRC.
    [chunk-type] IHDR décrit l’image, IDAT contient ses pixels, et IEND termine le fichier.
    [chunk-data] Les pixels se décodent sans elles.
    [animation] Seule la première image d’un PNG animé est décodée ici.
    [colour-type] 0 désigne le gris, 2 le rouge, le vert et le bleu, et 3 une palette ; 4 et 6 ajoutent l’opacité.
    [filter-method] Chaque ligne choisira l’une des cinq façons de prédire ses octets.
    [interlace] Avec 1, l’image arrive en sept passes, de la plus grossière à la plus fine.
    [palette] Chaque couleur occupe trois octets, et un pixel n’est plus que l’indice d’une couleur.
    [graphic-control] Ils donnent sa durée et sa couleur transparente.
    [sub-block-length] Un GIF découpe ses données en morceaux de 255 octets au plus.
    [colour-bits] Le dictionnaire contient au départ tous ces indices, et les codes ont d’abord un bit de plus.
    [marker] Chaque segment d’un JPEG commence par FF, puis un octet qui donne son genre.
    [component] Son numéro ; son nombre de blocs par unité, en largeur et en hauteur ; sa table de quantification.
    [scan-component] Son numéro, puis ceux de ses tables de Huffman DC et AC.
    [spectrum] 00 3F 00 désigne les 64, en entier. Un balayage progressif n’en envoie qu’une partie.
    [restart-interval] Après ce nombre d’unités vient un marqueur, d’où un décodeur peut repartir à zéro.
    [undecoded-scan] Seuls les balayages d’un JPEG séquentiel à codes de Huffman sont décodés ici.
   *[other] { "" }
}

## DEFLATE

inspect-zlib-header = L’en-tête zlib annonce DEFLATE, avec une fenêtre de { $window } octets. Son niveau, { $level } sur 3, ne fait qu’indiquer l’effort du codeur.
inspect-block-start = { $last ->
    [yes] Le dernier bloc commence.
   *[no] Un bloc commence, et d’autres suivront.
} { $type ->
    [stored] Il est brut : ses octets ne sont pas compressés.
    [fixed] Il emploie les codes fixes, connus de tout décodeur : aucun arbre n’est envoyé.
   *[dynamic] Il est dynamique : il décrit d’abord deux codes de Huffman faits pour ses données.
}
inspect-stored-length = Le bloc contient { inspect-bytes }. Le même nombre suit, tous bits inversés, pour vérification.
inspect-stored-byte = { $symbol } est rangé tel quel, sur 8 bits.
inspect-sizes = Un code canonique se déduit de ses longueurs : il en viendra { $literals } pour les littéraux et les longueurs de copie, et { $distances } pour les distances. Elles sont écrites dans un petit troisième code, dont voici d’abord les { $lengths } longueurs.
inspect-code-length = Dans le code des longueurs, { $symbol } ({ $meaning }) { $length ->
    [0] ne sert pas
   *[other] a un mot de { $length } { $length ->
        [one] bit
       *[other] bits
    }
}.
inspect-code-length-tree = Ces longueurs suffisent à donner l’arbre : les mots sont attribués de gauche à droite, les plus courts d’abord, et dans l’ordre des symboles à longueur égale.
inspect-one-length = Le chemin mène à { $symbol }, donc { $first } { $length ->
    [0] ne sert pas dans ce bloc
   *[other] aura un mot de { $length } { $length ->
        [one] bit
       *[other] bits
    }
}.
inspect-run-of-lengths = Le chemin mène à { $symbol }, et les bits en plus précisent { $count } fois : les symboles de { $first } à { $last } { $length ->
    [0] ne servent pas dans ce bloc
   *[other] reprennent la longueur { $length }
}.
inspect-literal-tree = La même règle construit l’arbre principal, à { $count } { $count ->
    [one] feuille
   *[other] feuilles
} : des octets littéraux, des longueurs de copie (L), et la fin du bloc (EOB).
inspect-distance-tree = { $count ->
    [0] L’arbre des distances est vide, car ce bloc ne contient aucune copie.
   *[other] Les dernières longueurs construisent l’arbre des distances, à { $count } { $count ->
        [one] feuille
       *[other] feuilles
    }. Il ne sert que juste après la longueur d’une copie.
}
inspect-literal = Un chemin de { inspect-bits } mène au littéral { $symbol }, qui est écrit en sortie.
inspect-match = Une copie : on recule de { $distance } et on recopie { $length } octets, { $text }. Elle coûte { inspect-bits }, soit { $each } par octet. { $overlaps ->
    [yes] Elle chevauche sa propre sortie, et la répète donc.
   *[no] { "" }
}
inspect-end-of-block = Le chemin mène à la fin du bloc. Ses codes sont oubliés, mais sa sortie peut encore être copiée.
inspect-padding = Le bourrage occupe { inspect-bits }, pour que la suite commence sur un octet entier.
inspect-adler = La somme de contrôle Adler-32, { $value }, est bien celle que l’on calcule sur la sortie.
inspect-leftover = Les données codées sont finies, et il reste { inspect-bits }. Un décodeur les ignore.
inspect-waste = Les mots de ce bloc occupent { $spent } bits, et ceux des meilleurs codes de Huffman { $best } : { $wasted } de trop. L’entropie est de { $entropy }. { $type ->
    [fixed] En échange, il n’envoie aucune table.
   *[dynamic] Ses tables en ajoutent { $tables }.
}
inspect-row = { $starts ->
    [yes] La ligne { $row } commence ici, par un octet qui désigne son filtre,
   *[no] La ligne { $row } a pour filtre
} { $filter ->
    [0] None : ses octets sont les pixels eux-mêmes.
    [1] Sub : chaque octet est l’écart avec le pixel de gauche.
    [2] Up : chaque octet est l’écart avec le pixel du dessus.
    [3] Average : chaque octet est l’écart avec la moyenne des pixels de gauche et du dessus.
   *[4] Paeth : chaque octet est l’écart avec le plus probable de trois voisins.
}
inspect-code-lengths = Code des longueurs
inspect-literals = Littéraux et longueurs
inspect-distances = Distances
inspect-meaning = Sens
inspect-means-code-length = { $symbol ->
    [0] aucun mot
    [16] la longueur précédente, 3 à 6 fois
    [17] 3 à 10 zéros
    [18] 11 à 138 zéros
   *[other] une longueur de { $symbol }
}
inspect-means-byte = octet { $value }
inspect-means-end = fin du bloc
inspect-means-nothing = jamais employé
inspect-means-length = longueur { inspect-range }
inspect-means-distance = distance { inspect-range }
inspect-range = { $extra ->
    [0] { $least }
   *[other] { $least } à { $most }
}

## GIF

inspect-clear = Le code { $code } remet le dictionnaire à zéro. Il n’y reste que les { $count } couleurs seules, et les codes reprennent leur plus petite largeur.
inspect-end-code = Le code { $code } termine l’image.
inspect-pixels = Le code { $code } donne { $count ->
    [one] un pixel, de couleur { $colours }
   *[other] { $count } pixels, { $colours }
}. { $news ->
    [first] Rien n’est encore appris, car aucun code ne le précède.
    [full] Le dictionnaire est plein, et n’apprend plus rien jusqu’à sa remise à zéro.
    [itself] C’est l’entrée en cours de création : la séquence précédente, suivie de son propre premier pixel.
   *[added] La séquence précédente, suivie du premier de ces pixels, devient l’entrée { $entry }.
} { $widens ->
    [yes] Les codes passent à { $width } bits.
   *[no] { "" }
}
inspect-dictionary = Dictionnaire, en partant de la fin
inspect-colours = Couleurs
inspect-this-step = À cette étape
inspect-entry = { $used ->
    [no] ajoutée
   *[yes] { inspect-entry-used }
}
inspect-entry-used = { $new ->
    [yes] ajoutée et lue
   *[no] lue
}

## JPEG

inspect-huffman-table = La table { $class ->
    [0] DC
   *[1] AC
} { $number } donne le nombre de mots de 1, 2, 3… bits, { $counts }, puis ses symboles dans l’ordre, au nombre de { $count }. Cela suffit à construire l’arbre canonique.
inspect-quantisation-table = C’est ici que se fait la perte : chaque coefficient d’un bloc est divisé par sa case de la table { $number }, de { $least } à { $most }, puis arrondi. Les détails fins, en bas à droite, sont d’ordinaire les plus divisés.
inspect-quantisers = Table de quantification { $number }
inspect-block-title = Bloc { $component } ({ $column }, { $row }) : { inspect-bits }
inspect-dc = Un bloc de { $component } commence par son DC, ou niveau moyen. Le chemin donne la taille { $size }, d’où la différence { $difference }. Le DC précédent valait { $before } : celui-ci vaut { $value }.
inspect-ac = Le chemin donne (zéros { $run }, taille { $size }) : on saute { $run } { $run ->
    [one] zéro
   *[other] zéros
}, puis on lit sur { $size } { $size ->
    [one] bit
   *[other] bits
} le coefficient { $value }. Multiplié par son pas de { $quantiser }, il représente environ { $product }.
inspect-zeros = Le chemin mène à ZRL : les seize coefficients suivants sont nuls.
inspect-rest-is-zero = Le chemin mène à la fin du bloc : en { inspect-bits }, il dit que { $count ->
    [one] le dernier coefficient est nul
   *[other] les { $count } derniers coefficients sont nuls
}.
inspect-restart = Marqueur de reprise { $number } : chaque DC est de nouveau prédit à partir de 0, pour qu’une altération antérieure ne se propage pas.
inspect-loss = Le codage de Huffman ne perd rien. La perte vient d’avant : après division et arrondi, ce bloc a { $zeros } { $zeros ->
    [one] coefficient nul
   *[other] coefficients nuls
} sur 64.
inspect-dc-code = DC : tailles
inspect-ac-code = AC : zéros et tailles
inspect-means-dc = une différence de { $size } { $size ->
    [one] bit
   *[other] bits
}
inspect-means-ac = { $run } { $run ->
    [one] zéro
   *[other] zéros
}, puis { $size } { $size ->
    [one] bit
   *[other] bits
}
inspect-means-zeros = 16 zéros

## Damage

inspect-fault = { $kind ->
    [preset-dictionary] La lecture s’arrête
   *[other] Le fichier est abîmé
} au bit { $bit } (octet { $byte }) : { $cause }.
inspect-cause = { $kind ->
    [cut-short] il est tronqué
    [data-ends] les données codées s’arrêtent avant d’être complètes
    [checksum] la somme de contrôle annonce { $stated }, mais les données donnent { $computed }
    [size] la taille annoncée est de { $stated } octets, mais la vraie est de { $found }
    [zlib-header] ceci n’est pas un en-tête zlib
    [preset-dictionary] les données demandent un dictionnaire prédéfini, que le fichier ne contient pas
    [block-type] il n’existe pas de bloc de type 3
    [stored-length] la longueur d’un bloc brut ne s’accorde pas avec son complément
    [too-many-symbols] l’en-tête annonce plus de symboles que DEFLATE n’en a
    [overfull-code] les longueurs données demandent plus de mots qu’un code préfixe ne peut en avoir
    [incomplete-code] les longueurs données laissent vide une partie de l’arbre
    [no-end-code] le code du bloc n’a pas de mot pour la fin du bloc
    [nothing-to-repeat] la première longueur en répète une précédente
    [too-many-lengths] une répétition donne plus de longueurs qu’annoncé
    [no-such-word] ces bits ne mènent à aucune feuille de l’arbre
    [no-such-symbol] le symbole { $symbol } n’a pas de sens ici
    [distance] une copie recule de { $distance }, mais la sortie ne compte que { $written } { $written ->
        [one] octet
       *[other] octets
    }
    [no-record] rien de connu du format ne commence ici
    [no-entry] le répertoire place une entrée là où il n’y en a pas
    [chunk-order] un segment manque, est mal placé ou n’a pas la bonne longueur
    [filter] la ligne { $row } a le filtre { $filter }, alors que le dernier est 4
    [too-many-pixels] les données continuent après le dernier pixel
    [too-few-pixels] les données s’arrêtent avant le dernier pixel
    [unknown-code] le code { $code } n’est pas dans le dictionnaire, dont la prochaine entrée est { $next }
    [no-marker] le marqueur d’un segment devrait se trouver ici
    [segment-order] ce segment n’est pas à sa place
    [table-number] aucune table n’a ce genre ou ce numéro
    [no-table] le balayage emploie une table qui n’a pas été donnée
    [block-too-long] un bloc a plus de 64 coefficients
    [restart] le marqueur de reprise suivant devrait se trouver ici
    [scan-too-long] les données continuent après le dernier bloc
   *[value] le champ « { $field } » ne peut pas avoir cette valeur
}

## The command

inspect-column-part = Partie
inspect-column-bits = Bits
inspect-column-share = Part
inspect-column-step = Étape
inspect-column-section = Section
inspect-column-wasted = Gaspillés
inspect-total = Total
inspect-no-input = indiquez un fichier à inspecter, ou essayez --example png
inspect-no-such-byte = il n’y a pas d’octet à la position { $offset } : le dernier est à la position { $last }
error-inspect-empty = le fichier est vide
error-inspect-unknown-format = ce n’est pas un fichier gzip, zlib, zip, PNG, GIF ou JPEG
error-inspect-other-format = ce fichier est au format { $format } ; seuls gzip, zlib, zip, PNG, GIF et JPEG s’ouvrent ici
error-inspect-file-limit = le fichier dépasse { $megabytes } Mo, la limite pour l’inspection
error-inspect-output-limit = une fois décodé, le fichier dépasse { $megabytes } Mo, la limite pour l’inspection
error-inspect-pixel-limit = l’image mesure { $width } × { $height } pixels ; la limite est de { $millions } millions, et de 65 535 par côté
error-inspect-piece-limit = le fichier dépasse la limite d’un million de blocs ou de 4 millions de champs d’en-tête
