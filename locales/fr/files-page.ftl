## Recevoir des fichiers

files-loading = Chargement des compresseurs…
files-drop = Déposez ou choisissez des fichiers
files-drop-hint = Tout fichier est compressé. Un fichier .hlab, .Z, .gz ou .bz2 est décompressé.
files-no-folders = Un dossier ne peut pas être ouvert. Déposez les fichiers qu’il contient.
files-bytes = { $count } { files-bytes-unit }
files-bytes-unit = { $count ->
    [one] octet
   *[other] octets
}
files-mib = { $count } Mio
files-gib = { $count } Gio

## Réglages

files-method = Méthode
files-method-name = { $method ->
    [fgk] Adaptatif, FGK
    [vitter] Adaptatif, Vitter
    [level] Adaptatif, ordre GDBH
    [arithmetic] Arithmétique
    [lzw] LZW
    [rle] RLE
    [deflate] DEFLATE
    [bwt] Burrows–Wheeler
   *[huffman] Huffman
}
files-method-detail = { $format ->
    [Z] .Z, comme compress
    [gz] .gz, lisible partout
    [bz2] .bz2, comme bzip2
   *[hlab] .hlab, par { $symbols ->
        [chars] caractère
       *[bytes] octet
    }
}
files-method-context = .hlab, contexte de { $context }
files-method-about = { $name ->
    [level] L’arbre apprend au fil du fichier, et il est renuméroté niveau par niveau après chaque échange, ce qui le rend bien plus lent.
    [arithmetic] Tout le bloc devient un seul nombre : un octet peut coûter moins d’un bit. Les effectifs sont appris au fil du fichier.
    [arithmetic-1] Codage arithmétique avec des effectifs propres à chaque octet précédent. Il descend sous l’entropie des octets pris un à un.
    [arithmetic-2] Codage arithmétique avec des effectifs propres à chaque paire d’octets précédents. Il apprend lentement, puis bat gzip sur de longs textes.
    [huffman-chars] Un code par caractère UTF-8, et non par octet. C’est mieux pour les accents et les autres écritures, et tout fichier reste accepté.
    [fgk] L’arbre se construit au fil du fichier : aucun code n’est transmis d’avance. La mise à jour est celle de Faller, Gallager et Knuth.
    [vitter] L’arbre se construit au fil du fichier : aucun code n’est transmis d’avance. La mise à jour de Vitter lui garde une hauteur minimale.
    [lzw] Un motif déjà vu est remplacé par son numéro dans un dictionnaire. Sur un long texte, cela bat tout code symbole par symbole.
    [rle] Une plage d’octets égaux devient une longueur et un octet (PackBits). Bon pour les aplats d’une image, presque inutile sur un texte.
    [deflate] Ce que fait gzip, avec les pièces de Hufflab : LZ77 trouve les répétitions, puis Huffman code ce qui reste. Tout archiveur ouvre ce fichier.
    [bwt] Ce que fait bzip2, avec les pièces de Hufflab : Burrows–Wheeler rapproche les octets semblables, move-to-front en fait de petits nombres, et Huffman les code. Le niveau est la taille d’un bloc, en centaines de ko.
    [Z] LZW au format de compress (Unix), que gzip ouvre aussi. Pas de somme de contrôle, et un fichier sans répétitions peut grossir d’un tiers ou plus.
    [gz] Les codes de Huffman de Hufflab, dans un fichier que tout archiveur ouvre. DEFLATE cherche aussi les répétitions, et fait donc mieux.
   *[huffman] Les octets fréquents reçoivent des codes courts, et les octets rares des codes longs. Le code est transmis en tête de chaque bloc.
}
files-max-width = Largeur maximale
files-level = Niveau
files-level-name = { $level ->
    [1] 1, le plus rapide
    [9] 9, le plus petit
   *[other] { $level }
}
files-limit = Limite de sortie
files-limit-about = La décompression s’arrête au-delà de { $limit }, car un petit fichier peut en cacher un énorme.

## Un fichier

files-example = Exemple
files-direction = Que faire de ce fichier
files-compress = Compresser
files-decompress = Décompresser
files-download = Télécharger
files-cancel = Annuler
files-retry = Relancer
files-action-on = { $action } : { $name }
files-waiting = En attente…
files-running = { $direction ->
    [decompress] Décompression
   *[compress] Compression
}… { $share }
files-failed = Il n’y a rien à télécharger.
files-from-to = { $from } → { $to }
files-saves = { $share } de l’original, soit un gain de { $change }
files-grows = { $share } de l’original, soit { $change } de plus
files-was-empty = l’original est vide
files-restored = extrait d’un { $format ->
    [gz] .gz
   *[other] .{ $format } ({ $method })
}{ $format ->
    [Z] {""}
   *[other] , somme de contrôle vérifiée
}
files-time = { $seconds } s, { $speed } Mo/s
files-note-unchecked = Un fichier .Z n’a ni somme de contrôle ni longueur annoncée : il peut être endommagé sans que cela se voie.
files-note-foreign = Ce fichier est au format { $format }. Hufflab ne décompresse que les fichiers .hlab, .Z, .gz et .bz2 : il l’a donc compressé tel quel.
files-note-grown = Aucune méthode ne réduit tous les fichiers. Celui-ci est trop court, déjà compressé, ou ne se prête pas à cette méthode.

## Où sont passés les octets

files-breakdown = Où sont passés les octets
files-part-baseline = Original
files-part-container = Conteneur
files-part-header = En-tête du code
files-part-payload = Données codées
files-original-about = Avant compression
files-container-about = { $format ->
    [Z] Signature et largeur maximale
   *[other] Signature, longueurs, sommes de contrôle
}
files-header-about = { $method ->
    [huffman] Transmet le code au décodeur
    [deflate] Transmet le code au décodeur
    [bwt] Transmet le code au décodeur
   *[other] Cette méthode s’en passe
}
files-header-uncounted = Compté dans les données codées
files-payload-about = Bits par octet d’origine : { $bits }
files-stored = Blocs stockés tels quels, car le codage ne les raccourcit pas : { $count } sur { $blocks }

## L’original

files-histogram = Octets de l’original
files-histogram-about = { $distinct } { $distinct ->
    [one] valeur
   *[other] valeurs distinctes
} ; entropie en bits par octet : { $entropy }
files-histogram-bar = Octet { $byte } ({ $name }) : { $count }, soit { $share }
files-commonest = Les octets les plus fréquents
files-scale = Échelle des effectifs
files-scale-linear = Linéaire
files-scale-log = Log
files-start = Son début, pas à pas
files-start-text = { $count } { $count ->
    [one] caractère lu
   *[other] caractères lus
} en { $encoding }
files-start-binary = { files-bytes }, à raison d’un caractère Latin-1 par octet
files-compare = Comparer toutes les méthodes sur ce fichier
files-inspect = Voir { $name } de l’intérieur, bit par bit

## L’exemple

files-sample-name = exemple.txt
files-sample =
    Un fichier est une suite d’octets, et chaque octet occupe huit bits, qu’il soit fréquent ou rare. Dans un texte comme celui-ci, l’espace et la lettre e reviennent sans cesse, alors que la lettre w ne sert presque jamais. Pourquoi coûteraient-ils tous le même prix ?

    L’idée de Huffman est de donner des codes courts aux octets fréquents et des codes longs aux octets rares. On compte les octets. On réunit les deux plus rares sous un nouveau nœud, qui compte désormais pour un seul. On recommence, encore et encore, jusqu’à ce qu’il ne reste qu’un arbre. Le chemin de la racine à une feuille est le code de l’octet de cette feuille, et aucun code n’est le début d’un autre code.

    Cela a un prix. Le décodeur a besoin du même arbre, et l’arbre doit donc voyager en tête du texte. Sur un texte court, l’arbre coûte plus qu’il ne rapporte. Sur un texte long, il se remarque à peine. Un codeur adaptatif ne transmet aucun arbre : le codeur et le décodeur partent de rien, et mettent l’arbre à jour de la même façon après chaque octet.

    LZW cherche autre chose : les motifs qui reviennent, comme « l’arbre », « le code » et « le décodeur » dans ce texte. Le codage par plages cherche le même octet plusieurs fois de suite, et ne trouve ici presque rien. Aucune méthode ne gagne sur tous les fichiers. Essayez-les toutes, et regardez où passent les octets.

## Erreurs

error-file-unreadable = Ce fichier est illisible. S’il a été déplacé ou modifié depuis que vous l’avez choisi, choisissez-le de nouveau.
error-no-room = Le navigateur n’a plus de place pour le résultat. Retirez d’autres fichiers de la liste, quittez la navigation privée, ou utilisez la commande hufflab.
error-setting-unknown = Cette page n’a pas de réglage « { $name } » ; ses réglages sont { $known }.
error-setting-value = « { $found } » n’est pas une valeur de { $name } ; ses valeurs sont { $known }.
error-setting-not-a-number = Le réglage { $name } doit être un nombre entier, et non « { $found } ».
error-setting-too-large = Le réglage { $name } ne peut pas atteindre { $found }.
error-settings-clash = Les réglages de ce lien sont incompatibles : un .Z utilise toujours LZW, un .gz Huffman ou DEFLATE, un .bz2 toujours Burrows–Wheeler, seul Huffman en .hlab code des caractères, seul LZW a une largeur maximale, seul le codage arithmétique a un contexte, et seuls DEFLATE et Burrows–Wheeler ont des niveaux.
