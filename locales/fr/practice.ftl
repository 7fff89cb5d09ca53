## Énoncés

ask-coded = { $decoding ->
    [yes] Décodez ces bits
   *[no] Codez ce texte
} avec le code ci-dessous.
given-space = L’espace, notée ␣, est aussi un symbole.

## Feuilles d’exercices et corrigés

sheet-variant = Sujet { $number }
sheet-key = Corrigé du sujet { $number }
sheet-name = Nom :
sheet-answer = Réponse

## À vous de jouer : toutes les leçons

play-strip-encoding = Le texte, et ce qui est transmis
play-strip-decoding = Ce qui est reçu, et le texte
play-field-bits = Bits
play-blank = Écrivez d’abord votre réponse.
play-not-bits = N’écrivez que des 0 et des 1.
play-not-a-number = Écrivez un nombre entier.
play-pick-two = Choisissez deux nœuds différents.

## Transmettre et lire des mots de code

play-send = Quels bits transmet-on pour { $symbol } ?
play-send-hint = Descendez de la racine à la feuille { $symbol } en notant le bit de chaque branche : il y en a { $length }.
play-send-hint-new = { $symbol } est nouveau : on transmet { $length ->
    [0] seulement
   *[other] le chemin vers #, puis
} son code initial, { $literal }.
play-send-no-literal = Cela mène à #, qui annonce seulement un nouveau symbole. Le décodeur doit encore apprendre lequel.
play-send-bad-literal = Le décodeur attend un code initial, mais le vôtre ne désigne pas { $symbol }.
play-send-past = Vous continuez après la feuille { $symbol } : un symbole connu ne demande rien de plus.
play-send-new = { $symbol } n’a pas encore de feuille : ses bits doivent d’abord mener le décodeur à #.
play-send-other = { $code } mène à { $other }, et non à { $symbol }.
play-send-known = Cela mène à #, qui annonce un nouveau symbole, or { $symbol } a déjà une feuille.
play-send-short = Ces bits s’arrêtent avant d’atteindre une feuille.
play-stands-for = { $code } désigne { $symbol }.
play-read = Quel symbole donnent les bits suivants ?
play-read-hint = Partez de la racine et suivez les bits { $code }.
play-read-hint-new = { $length ->
    [0] L’arbre se réduit à #,
   *[other] Les premiers bits mènent à #,
} donc un code initial suit : { $literal }.
play-read-other = { $symbol } a pour code { $code }, et les bits suivants ne commencent pas ainsi.
play-read-literal = Le code initial qui suit ne désigne pas { $symbol }.
play-read-no-leaf = Les bits suivants mènent à la feuille d’un symbole, et { $symbol } n’en a pas.

## Erreurs

error-too-long-to-play = Cela fait { $count } étapes, et l’on en fait au plus { $limit } à la main : prenez une entrée plus courte.
error-no-checker = les réponses ne sont pas vérifiées pour { $view }
error-no-game = { $view } ne peut pas se faire à la main ici
error-not-playable = On ne lit des bits à la main qu’avec un code préfixe, et celui-ci n’en est pas un.
error-no-such-task = Le thème { $topic } n’a pas de tâche { $found } ; ses tâches sont { $known }.
error-cannot-require = require={ $found } ne va pas avec topic={ $topic } et task={ $task }.
error-no-exercise = Aucun exercice ne respecte ces options : assouplissez-en une, ou changez de difficulté.
error-options-rule-out-words = Les exercices sont tirés de vrais mots, et aucun ne convient à { $options } : changez cela, ou donnez votre propre texte.
error-requirement-not-met = Vos données ne respectent pas require={ $requirement } : changez-les, ou retirez cette exigence.
error-task-needs-other-input = task={ $task } ne va pas avec votre propre { $input } : donnez { $task } à la place, ou retirez la tâche.
error-bad-seed = Le numéro de l’exercice doit être un entier de 0 à { $limit }, pas « { $found } ».
error-not-an-exercise-link = Ce lien ne mène pas à un exercice : il devrait commencer par #/practice.
error-variant-count = Une feuille compte de 1 à { $limit } sujets, pas { $found }.
error-own-input-has-no-variants = Un exercice sur vos propres données n’a qu’un sujet : retirez-les pour en obtenir davantage.
error-too-few-exercises = Seuls { $found } exercices différents ont été trouvés : demandez-en moins, ou de plus difficiles.

## Décoder un morceau

play-decode = Le décodeur lit { $coded }. Qu’écrit-il ?
