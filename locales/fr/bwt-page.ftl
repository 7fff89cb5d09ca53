nav-bwt = Burrows–Wheeler

bwt-input-decode = Dernière colonne
bwt-input-decode-hint = Une dernière colonne, par exemple annb$aa
bwt-input-row = Ligne du texte
bwt-input-row-hint = Un nombre ; inutile avec une sentinelle
bwt-add-row = Ligne du texte
bwt-option-first-row = Numéro de la première ligne
bwt-option-first-row-0 = 0
bwt-option-first-row-1 = 1
bwt-option-sentinel = Sentinelle après le texte
bwt-option-sentinel-hint = Aucune ; souvent $
bwt-option-sentinel-order = La sentinelle se classe
bwt-option-sentinel-order-first = Avant tous les symboles
bwt-option-sentinel-order-last = Après tous les symboles

bwt-copy-last = Copier la dernière colonne
bwt-picture = La matrice des rotations, où ressortent la première et la dernière colonne.
bwt-headline = ligne du texte
bwt-runs = Plages : { $before } dans le texte, { $after } dans la dernière colonne.
bwt-chain-heading = Entropie, en bits par symbole

why-bwt-runs = Pourquoi les symboles égaux se regroupent
why-bwt-runs-text =
    Le dernier symbole d’une ligne est celui qui précède son premier dans le texte. Le tri rapproche les lignes qui commencent de même : la dernière colonne range donc chaque symbole selon ce qui le suit. En français, la plupart des lignes qui commencent par « ue » finissent par q.
why-bwt-back = Pourquoi elle s’inverse
why-bwt-back-text =
    Prenez les lignes qui finissent par a, et faites passer ce a devant. Elles restent dans le même ordre, et ce sont maintenant les lignes qui commencent par a. Le troisième a de la dernière colonne est donc le troisième a de la première.

    La première colonne n’est que la dernière, triée. Depuis toute ligne, le décodeur trouve ainsi celle qui commence un symbole plus tôt, et lit le texte à reculons. Il ne lui manque que le point de départ : le numéro de la ligne, ou une sentinelle.
why-bwt-chain = Où est la compression
why-bwt-chain-text =
    La transformée ne fait que permuter les symboles : le code de Huffman n’y gagne rien. Mais move-to-front change ses plages en petits rangs, surtout des zéros, dont l’entropie est bien plus basse. bzip2 est cette chaîne, terminée par un codage par plages et par Huffman.
why-bwt-cost = Ce que cela coûte
why-bwt-cost-text =
    On n’écrit jamais la matrice. Une rotation est une position dans le texte, et un tableau des suffixes les trie toutes en O(N). Comparer les rotations deux à deux peut coûter O(N² log N), sur un texte comme aaaa….

    Il faut lire tout le bloc avant de rien émettre. bzip2 en prend jusqu’à 900 ko à la fois.

## Practice

check-form-bwt = Donnez la dernière colonne, puis la ligne qui contient le texte.
check-form-bwt-hint = yxxz 2
check-form-bwt-column = Donnez la dernière colonne, avec sa sentinelle.
check-form-bwt-column-hint = yx$xz
