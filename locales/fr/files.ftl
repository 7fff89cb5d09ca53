## Options

error-method-not-in-format = Un fichier .{ $format } est compressé avec { $only } ; pour { $method }, choisissez le format .hlab.
error-method-needs-format = seul un fichier .{ $format } peut être compressé avec { $method }
error-unknown-method = il n’y a pas de méthode « { $found } » ; les méthodes sont { $known }
error-chars-need-huffman = Seul Huffman statique, dans un fichier .hlab, peut coder des caractères ; les autres méthodes codent des octets.
error-max-width-needs-lzw = La largeur maximale des codes ne se règle que pour LZW.
error-max-width-out-of-range = Le code le plus large doit compter de { $least } à { $most } bits, et non { $width }.
error-context-needs-arithmetic = Le contexte ne se règle que pour le codage arithmétique.
error-context-out-of-range = Le contexte doit compter de 0 à { $most } octets, et non { $bytes }.
error-method-has-no-levels = La méthode { $method } n’a pas de niveaux.
error-level-out-of-range = Le niveau doit aller de { $least } à { $most }, et non { $level }.

## Any file

error-file-empty = Le fichier est vide : il n’y a rien à décompresser.
error-file-not-compressed = Ce n’est pas un fichier .hlab, .Z, .gz ou .bz2 : il ne commence pas comme eux.
error-file-other-format = Ce fichier est au format { $format } ; Hufflab ne décompresse que les fichiers .hlab, .Z, .gz et .bz2.
error-file-truncated = Le fichier est tronqué : il s’arrête à l’octet { $length }, avant sa fin.
error-file-trailing-garbage = Des octets en trop suivent la fin du fichier, à partir de l’octet { $position } ; les données compressées qui les précèdent sont intactes.
error-file-length-mismatch =
    Le fichier est endommagé : sa fin annonce { $stated } { $stated ->
        [one] octet
       *[other] octets
    }, alors qu’il en contient { $actual }.
error-output-limit =
    L’original dépasse la limite de sortie, fixée à { $limit } { $limit ->
        [one] octet
       *[other] octets
    } ; relevez-la si vous avez confiance en ce fichier.
error-out-of-memory = La mémoire ne suffit pas pour { $length } octets de sortie ; décompressez le fichier en flux.

## .hlab

error-hlab-version = Ce fichier .hlab est en version { $version }, et seule la version 1 est connue : il est endommagé, ou demande une version plus récente de Hufflab.
error-hlab-method = Ce fichier .hlab indique une méthode inconnue ({ $method }, réglage { $setting }) : il est endommagé, ou demande une version plus récente de Hufflab.
error-hlab-bad-length = Le fichier est endommagé : la longueur écrite à l’octet { $position } est impossible.
error-hlab-bad-block = Le bloc { $block }, à l’octet { $position }, est endommagé : ses bits ne se décodent pas.
error-hlab-checksum = La somme de contrôle du bloc { $block }, à l’octet { $position }, est fausse : ce bloc est endommagé ou n’est pas à sa place.
error-huffman-table-unreadable = La table des longueurs de code est illisible.
error-huffman-table-incomplete = Les longueurs de code ne sont pas celles d’un code de Huffman.
error-huffman-stream-mismatch = Les bits codés ne s’arrêtent pas à la fin du bloc.

## .gz

error-gz-bad-header = L’en-tête gzip est endommagé à l’octet { $position }.
error-gz-bad-data = Les données gzip sont endommagées à l’octet { $position } ou avant.
error-gz-checksum = Les données gzip sont endommagées : la somme de contrôle, à l’octet { $position }, est fausse.

## .bz2

error-bz2-bad-header = Un en-tête bzip2 est endommagé à l’octet { $position } ou avant.
error-bz2-bad-data = Les données bzip2 sont endommagées à l’octet { $position } ou avant.
error-bz2-checksum = Les données bzip2 sont endommagées : la somme de contrôle de ce qui finit à l’octet { $position } est fausse.
