## Ce que seule la commande dit. Une erreur suit « hufflab: », donc sans majuscule ni point final.

command-about = { $name } : { $news }
command-system-error =
    { $kind ->
        [not-found] ce fichier ou ce dossier n’existe pas
        [denied] permission refusée
        [exists] ce fichier existe déjà
        [folder] c’est un dossier
        [not-folder] un élément du chemin n’est pas un dossier
        [full] il n’y a plus de place sur le disque
        [too-large] le fichier est trop gros
        [read-only] le disque est en lecture seule
        [bad-name] ce nom est trop long ou interdit
       *[other] erreur du système : { $reason }
    }
command-standard-input = entrée standard
command-standard-output = sortie standard
command-pick = Pour choisir une lecture, ajoutez { $flag } et son nom, comme dans { $flag } { $example }.
command-read-as = { $name } a été lu en { $encoding }
command-file-empty = le fichier est vide
command-file-too-long = trop long pour le pas à pas : utilisez hufflab compress
command-needs-input = donnez { $input } ou --file PATH ; voir hufflab { $view } --help
command-input-twice = donnez { $input } ou un fichier, pas les deux
command-tree-extent = ({ $shown } nœuds sur { $total })
command-left-out = (trop long pour tenir ici : voir --json)
command-no-site = les liens du corrigé commencent à leur # ; --site URL les fait précéder de l’adresse de la page
command-exercise-formats = un exercice s’exporte en latex, moodle ou gift
command-paper-formats = une épreuve s’exporte en latex, moodle, gift, csv ou toml
command-every-variant = ce format contient tous les sujets : retirez --variant, ou donnez --variants
command-range-needs-slides = --from et --to vont avec --export beamer ou pages ; pour une seule étape, utilisez --step
command-common-mistake = { $count } × question { $question }, par exemple : { $said }
paper-example =
    version = 1
    title = "Compression sans perte : partiel"
    heading = "Une heure. Sans documents."
    variants = 24
    words = "fr"
    {"# Une autre graine tire d’autres exercices."}
    seed = 1
    {""}
    {"[[question]]"}
    topic = "huffman"
    task = "weights"
    require = "no-ties"
    marks = 4
    {""}
    {"[[question]]"}
    topic = "lzw"
    task = "decode"
    difficulty = "medium"
    marks = 3
    {""}
    {"# Un exercice sur votre propre texte, le même dans tous les sujets."}
    {"[[question]]"}
    topic = "bwt"
    text = "abracadabra"
    marks = 2
    {""}
    {"# Une question libre. Sans réponse attendue, c’est à vous de la corriger."}
    {"[[question]]"}
    ask = "Combien de nœuds compte un arbre de Huffman à 6 feuilles ?"
    answer = "11"
    marks = 1

## Arguments illisibles

usage-needs-value = il manque la valeur de { $flag }
usage-unknown-value = « { $found } » n’est pas une valeur de { $flag } ; ses valeurs sont { $known }
usage-bad-value = « { $found } » ne convient pas à { $flag } ; voir --help
usage-unknown-argument = l’argument « { $flag } » n’est pas attendu ici ; voir --help
usage-unknown-command = aucune commande ne s’appelle « { $command } » ici ; voir --help
usage-missing = il manque { $flag } ; voir --help
usage-repeated = { $flag } est donné plusieurs fois
usage-clash = donnez { $flag } ou { $other }, pas les deux
usage-not-utf8 = un argument n’est pas de l’UTF-8 valide

## compress et decompress

command-one-output = -o nomme une seule sortie, et ne prend donc qu’un fichier ; essayez -c
command-z-not-joined = les fichiers .Z ne se mettent pas bout à bout : -c n’en prend qu’un
command-foreign-suffix = ce nom annonce un fichier .{ $suffix }, que Hufflab n’écrit pas ; terminez-le par .hlab, .gz, .bz2 ou .Z
command-suffix-clash = ce nom annonce un fichier .{ $promised }, et --format demande .{ $format } ; changez l’un des deux
command-limit-needs-decompress = --limit ne vaut que pour décompresser ; ajoutez -d
command-is-folder = c’est un dossier ; -r prend chacun de ses fichiers, et tar les réunit en un seul
command-not-a-file = c’est un dossier ; nommez un fichier
command-output-is-input = c’est aussi l’entrée, qui n’est jamais écrasée
command-output-exists = ce fichier existe déjà ; -f l’écrase
command-compressed-to-terminal = les données compressées ne sont pas écrites dans un terminal ; redirigez-les, utilisez -o FILE, ou forcez avec -f
command-compressed-from-terminal = les données compressées ne sont pas lues depuis un terminal ; nommez un fichier, ou forcez avec -f
command-binary-to-terminal = les données binaires ne sont pas écrites dans un terminal ; redirigez-les, ou forcez avec -f
command-over-limit = { $cause } (--limit)
command-before-garbage = { $cause } (-c les écrit)
command-no-suffix = aucun suffixe connu à retirer : l’original est dans { $output }
command-left = restantes
command-method = { $method } sur les { $symbols ->
    [chars] caractères
   *[bytes] octets
}
command-sizes = { $original } { $count ->
    [one] octet
   *[other] octets
}, { $compressed } en .{ $format } ({ $method })
command-saves = { $sizes } : { $share } % de l’original, gain { $change } %
command-adds = { $sizes } : { $share } % de l’original, surcoût { $change } %
command-parts = conteneur { $container }, en-tête du code { $header }, données { $payload }
command-blocks = { $parts } ; blocs { $blocks }, non compressés { $stored }
command-list-compressed = compressé
command-list-original = original
command-list-saved = gain
command-list-name = nom
command-list-totals = (total)

## compare

command-one-chart = --chart porte sur une seule entrée, et il y en a { $count }
command-nothing-to-compare = rien à comparer : donnez un fichier, --text ou --source
command-no-round-trip = { $method } n’a pas rendu l’entrée

## test : une exécution

trial-cannot-start = le programme ne peut pas être lancé : { $cause }
trial-hung = tournait encore après { $seconds } s, et a été arrêté (--timeout)
trial-flooded = a écrit plus de { $limit } octets, et a été arrêté (--max-output)
trial-exited = s’est terminé avec le code { $status }
trial-signalled = a été interrompu par le signal { $signal }

## test TOPIC

trial-column-case = Cas
trial-column-text = Texte
trial-column-outcome = Résultat
trial-case = { $name ->
    [empty] vide
    [one] un symbole
    [two] deux symboles
    [ties] égalités
    [capitals] majuscules
    [spaces] espaces
    [lines] sauts de ligne
    [digits] chiffres
    [punctuation] ponctuation
    [accents] accents
    [words] un mot
    [runs] longues plages
    [special] cas particulier
    [random] aléatoire
   *[long] long
}
trial-outcome = { $name ->
    [right] juste
    [wrong] FAUX
    [unreadable] ILLISIBLE
    [hung] BLOQUÉ
    [flooded] SORTIE TROP LONGUE
    [crashed] PLANTÉ
    [undecided] indécis
   *[untried] non essayé
}
trial-total = { $passed } { $passed ->
    [one] cas réussi
   *[other] cas réussis
} sur { $count }.
trial-undecided = { $count ->
    [one] Une réponse n’a pas pu être tranchée, et ne compte pas comme un échec.
   *[other] { $count } réponses n’ont pas pu être tranchées, et ne comptent pas comme des échecs.
}
trial-untried = Le programme s’est bloqué plusieurs fois : { $count ->
    [one] un cas n’a pas été essayé
   *[other] { $count } cas n’ont pas été essayés
}.
trial-follows = Le programme suit { $options }.
trial-follows-instead = Le programme suit { $options }, et non les options que vous avez données.
trial-follows-none = Ses réponses sont justes, bien qu’aucun jeu d’options ne donne exactement celles-là.
trial-judged-under = Ses réponses ont été jugées selon { $options }.
trial-own-option = Il choisit lui-même { $option } pour chaque texte : son décodeur en aura besoin.
trial-shortest = { $count ->
    [0] Le plus court texte en échec est le texte vide.
    [one] Le plus court texte en échec trouvé a un caractère : { $text }
   *[other] Le plus court texte en échec trouvé a { $count } caractères : { $text }
}
trial-printed = { $any ->
    [yes] Le programme a écrit :
   *[no] Le programme n’a rien écrit.
}
trial-mishap = Le programme { $cause }.
trial-complained = Sa sortie d’erreur se termine par :
trial-link = Pas à pas : { $link }

## test files

trial-table = Allers-retours
trial-column-file = Fichier
trial-column-program = Programme
trial-column-original = Original
trial-column-compressed = Compressé
trial-column-ratio = Taux (%)
trial-column-compress = Compression (ms)
trial-column-decompress = Décompression (ms)
trial-your-program = Votre programme
trial-stage = { $stage ->
    [compress] le compresseur
   *[decompress] le décompresseur
} { $cause }
trial-no-output = n’a écrit aucun fichier à l’emplacement {"{"}out{"}"}
trial-restored-differs = l’octet { $position } revient sous la forme { $found } au lieu de { $expected } (hexadécimal) ; les longueurs sont { $count } et { $length }
trial-restored-short = la fin manque : la longueur est { $count } au lieu de { $length }
trial-restored-long = d’autres octets suivent l’original : la longueur est { $count } au lieu de { $length }
trial-files-total = { $passed } { $passed ->
    [one] fichier restitué
   *[other] fichiers restitués
} à l’identique sur { $count }.
