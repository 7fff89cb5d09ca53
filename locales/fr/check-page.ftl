## La zone de réponse

check-answer = Votre réponse
check-submit = Vérifier
check-file = Vérifier un fichier
check-needs-input = Corrigez l’entrée pour y confronter une réponse.
check-waiting = Le verdict s’affiche ici : ce qui est juste, ou l’endroit exact de la première erreur.
check-working = Vérification…
check-switch = Passer à
check-show-step = Voir l’étape { $step } dans le lecteur
check-by-hand = Le faire soi-même, pas à pas
check-more = S’entraîner sur d’autres exercices
error-answer-file-too-long = { $name } dépasse { $limit } octets : aucune bonne réponse n’est aussi longue.

## Ce qu’il faut écrire, et un exemple de notation

check-space = Vous pouvez écrire _ pour l’espace.
check-form-huffman = Donnez votre code en table ou en arbre, tel que vous ou votre programme l’avez écrit, ou vérifiez votre fichier compressé. Tout code optimal est juste, quelle que soit votre façon de trancher les égalités.
check-form-huffman-hint = x=0 y=10 z=11  ou  (x,(y,z))
check-form-adaptive = Donnez vos bits, écrits à la main ou affichés par votre programme. L’hexadécimal et les fichiers bruts conviennent aussi.
check-form-adaptive-hint = 0110 0010…
check-form-lzw = Donnez vos codes, écrits à la main ou affichés par votre programme. Leurs bits, l’hexadécimal et les fichiers bruts conviennent aussi.
check-form-lzw-hint = 3 0 5…
check-form-runs = Donnez vos plages, sous forme de couples (symbole, longueur).
check-form-runs-hint = (x,3) (y,1)…
check-form-packets = Donnez vos paquets, en hexadécimal ou dans un fichier brut.
check-form-packets-hint = FE 78 00 79…
check-form-text = Donnez le texte que vous avez décodé.
check-form-text-hint = Le texte décodé
check-form-reading = Donnez une lecture des bits, ou le nombre de lectures.
check-form-reading-hint = Un texte, ou un nombre
check-form-words = Donnez le mot de chaque symbole.
check-form-words-hint = x=0 y=10 z=11
check-form-bits = Donnez les bits du texte codé.
check-form-bits-hint = 0110 0010…
check-form-class = Dites si le code est préfixe, décodable (uniquement, sans être préfixe) ou ambigu. Des bits qui se lisent de deux façons sont aussi une réponse.
check-form-class-hint = préfixe, décodable ou ambigu

## Les parties d’une réponse

check-mark = { $part } : { $outcome ->
    [right] juste
    [missing] sans réponse
    [unreadable] illisible
    [undecided] sans verdict
   *[wrong] à corriger
}
part-average = Longueur moyenne
part-bits = Bits
part-bytes = Octets
part-code = Code
part-codes = Codes
part-cost = Coût
part-cost-field = Coût : la somme des poids × longueurs
part-counts = Effectifs
part-decodable = Décodage unique
part-entropy = Entropie
part-kind = Nature
part-lengths = Longueurs
part-prefix = Propriété du préfixe
part-proof = Preuve
part-proof-field = S’il est ambigu, des bits qui se lisent de deux façons
part-ratio = Taux
part-runs = Plages
part-size = Taille
part-size-field = Taille du texte codé, en bits
part-text = Texte
part-weights = Poids

## La disposition d’un fichier

layout-title = Votre fichier, champ par champ
layout-assumed = Hypothèses
layout-found = Trouvé : { $value }
layout-find = À trouver
layout-reset = Tout chercher de nouveau
layout-bit-order = Les octets se remplissent par
layout-bit-order-high = le poids fort
layout-bit-order-low = le poids faible
layout-header = L’en-tête contient
layout-header-none = aucun code
layout-header-preorder = un arbre préfixe
layout-header-postorder = un arbre postfixe
layout-header-counts = des effectifs
layout-header-codes = des mots de code
layout-header-lengths = des longueurs
layout-leaf-bits = Bits par symbole dans l’en-tête
layout-end = Symbole de fin
layout-end-none = aucun
layout-end-eof = EOF
layout-symbols = Symboles
layout-symbols-chars = caractères
layout-symbols-bytes = octets
layout-payload-at = Les données commencent au bit
layout-trailer = Octets après les données
