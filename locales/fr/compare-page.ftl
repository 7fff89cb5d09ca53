## Entrées

compare-tab-source = Source générée
compare-tab-text = Texte
compare-tab-files = Fichiers
compare-source = { $source ->
    [uniform] Uniforme
    [fibonacci] Fibonacci
    [runs] Plages
    [drifting] Changeante
   *[skewed] Biaisée
}
compare-source-about = { $source ->
    [uniform] Tous les symboles sont équiprobables. Aucun code ne fait alors beaucoup mieux qu’un code de longueur fixe.
    [fibonacci] Les effectifs suivent la suite de Fibonacci, ce qui donne l’arbre de Huffman le plus profond possible.
    [runs] Des plages de 1 à 32 symboles égaux. Huffman ne voit que les effectifs : RLE et LZW passent sous l’entropie.
    [drifting] Une source biaisée dont chaque symbole devient à son tour le plus probable. Aucun code ne convient à tout le texte.
   *[skewed] Quelques symboles occupent presque tout le texte : le k-ième a une probabilité proportionnelle à 1/k². C’est là que Huffman excelle.
}
compare-source-name = Source générée : { $source }
compare-length = Longueur
compare-alphabet = Alphabet
compare-seed = Graine
compare-typed-text = Texte saisi
compare-drop-hint = Un ou plusieurs, de tout type. Ils restent sur cet appareil.
compare-no-files = Déposez ou choisissez des fichiers pour essayer chaque méthode sur chacun d’eux.

## Les tableaux

compare-table = Tailles et vitesses
compare-overview = Rapports, fichier par fichier
compare-total = Total ({ $count })
compare-running = Comparaison… { $share }
compare-no-result = Il n’y a pas de résultat pour cette entrée.
compare-measure-again = Mesurer de nouveau
compare-save = Télécharger en { $format } : { $what }
compare-overhead = Conteneur et en-tête du code
compare-table-about = Les tailles sont celles des fichiers entiers, et un symbole est un octet. La meilleure méthode de Hufflab est en gras. Le vrai gzip est celui de ce navigateur, et les vitesses sont celles de cet appareil.

## Les graphiques

chart-title = { $kind ->
    [ratio] Rapport selon la longueur de l’entrée
    [compress-time] Temps de compression selon la longueur
    [decompress-time] Temps de décompression selon la longueur
    [cost] Coûts adaptatif et statique au fil du texte
    [total-cost] Coûts adaptatif et statique cumulés
    [swaps] Échanges selon la profondeur de l’arbre
    [swaps-by-leaf] Échanges selon la profondeur de la feuille
   *[size] Taille selon la longueur de l’entrée
}
chart-view = { $kind ->
    [ratio] Rapport
    [compress-time] Compression
    [decompress-time] Décompression
    [cost] Par symbole
    [total-cost] Cumul
    [swaps] Arbre
    [swaps-by-leaf] Feuille
   *[size] Octets
}
chart-about = { $kind ->
    [compress-time] { chart-about-time }
    [decompress-time] { chart-about-time }
    [cost] Le coût moyen d’un symbole dans chaque tronçon du texte. Un code adaptatif paie chaque nouveau symbole à son arrivée ; l’en-tête du code statique n’est pas compté ici.
    [total-cost] Les bits transmis depuis le début. Le code statique commence par son en-tête ; un code adaptatif part de rien.
    [swaps] { chart-about-swaps }
    [swaps-by-leaf] { chart-about-swaps }
   *[other] Chaque méthode compresse des débuts de plus en plus longs de l’entrée. Avant son seuil de rentabilité, le fichier qu’elle produit n’est pas plus petit que l’original.
}
chart-about-time = Le meilleur de quelques essais sur cet appareil. Un palier au départ est un coût fixe ; un temps qui décuple ensuite avec la longueur est linéaire.
chart-about-swaps = Le nombre moyen d’échanges par mise à jour de l’arbre adaptatif, selon la profondeur juste avant celle-ci. Un glissement de Vitter compte pour un échange.
chart-y-axis = { $kind ->
    [size] Taille compressée (octets)
    [ratio] Taille compressée sur taille d’origine
    [cost] Bits par symbole
    [total-cost] Bits transmis
    [swaps] Échanges par mise à jour
    [swaps-by-leaf] Échanges par mise à jour
   *[other] Temps (ms)
}
chart-log = { $axis }, échelle log
chart-pays-from = { $name } : dès { $count } o
chart-never-pays = { $name } : aucun gain
chart-mean-of = { $mean } (n = { $count })
chart-subtitle = { $name } · { files-bytes }
chart-subtitle-start = { $name } · les { $count } premiers octets
chart-label = { $title }. Les flèches gauche et droite en lisent les valeurs.
chart-measuring = Mesure en cours…
chart-empty = Il n’y a rien à tracer.
