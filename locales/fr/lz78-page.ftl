nav-lz78 = LZ78

lz78-input-decode = Couples
lz78-input-decode-hint = Par exemple (0,a) (1,b) (2,)
lz78-input-decode-bits = Bits
lz78-input-decode-bits-hint = Les bits des couples à décoder
lz78-input-alphabet = Alphabet
lz78-input-alphabet-hint = 01, a-z, ou bytes
lz78-add-alphabet = Alphabet des bits
lz78-option-last = Un dernier motif déjà connu
lz78-option-last-index = Son indice seul
lz78-option-last-pair = Le couple qui l’a créé

lz78-tree-weight = motif { $weight }
lz78-copy-pairs = Copier les couples

why-lz78-dictionary = Pourquoi le dictionnaire n’a pas à être transmis
why-lz78-dictionary-text =
    Chaque couple est la définition même du motif suivant : un motif antérieur, plus un symbole. Le décodeur le lit, écrit ce motif, et le numérote comme l’a fait le codeur. Tout préfixe d’un motif est aussi un motif : le dictionnaire est un arbre préfixe, où le codeur suit une arête par symbole.
why-lz78-bits = Combien de bits prend un indice
why-lz78-bits-text =
    Quand on émet le couple n, le dictionnaire compte n motifs, le vide compris, et le décodeur le sait. Il suffit donc de ⌈log₂ n⌉ bits, et d’aucun pour le premier couple. Le symbole prend un code de longueur fixe, dans l’ordre de l’alphabet.
why-lz78-universal = Pourquoi il apprend toute source, mais lentement
why-lz78-universal-text =
    Les motifs sont tous différents : ils s’allongent forcément, et d’abord là où la source passe le plus souvent. Pour toute source stationnaire ergodique, le nombre de bits par symbole tend vers son entropie, sans qu’on donne au codeur la moindre probabilité.

    Mais un motif ne gagne qu’un symbole à chaque emploi. N fois la même lettre demandent encore environ √(2N) couples, et un texte court grossit le plus souvent.
why-lz78-family = À côté de LZ77 et de LZW
why-lz78-family-text =
    LZ77 peut renvoyer à n’importe quel passage d’une fenêtre, et oublie ce qui en sort. LZ78 ne renvoie qu’à des motifs entiers, et n’en oublie aucun.

    LZW est LZ78 sans le symbole. Son dictionnaire part de l’alphabet, si bien qu’un indice suffit toujours, et le symbole d’après commence le motif suivant.

## Practice

practice-require-unfinished = Avec un dernier motif inachevé
check-form-lz78 = Donnez vos couples, ou leurs bits.
check-form-lz78-hint = (0,x) (1,y)…
