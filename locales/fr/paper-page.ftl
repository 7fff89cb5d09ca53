## La page

papers-tab-build = 1. Composer
papers-tab-hand-out = 2. Distribuer
papers-tab-mark = 3. Corriger
papers-new = Nouvelle
papers-own = Composer votre propre épreuve
papers-open = Ouvrir
papers-save = Enregistrer
papers-loading = Préparation de l’épreuve…
papers-mend = Corrigez l’erreur de l’épreuve pour continuer.
papers-in-file = fichier { $file }
papers-fault = { $place } : { $cause }
error-papers-file-too-long = Le fichier { $name } est trop gros pour être une épreuve ou des copies.
papers-file-sheet = sujets
papers-file-key = corrigé
papers-file-answers = réponses
papers-file-marks = notes
papers-file-mistakes = erreurs

## Composer

papers-first-title = Compression sans perte
papers-settings = L’épreuve entière
papers-title = Titre
papers-heading = En-tête : cours, date, consignes
papers-variants = Nombre de sujets
papers-seed = Numéro du tirage
papers-reseed = Nouveau tirage
papers-question = Question { $number }
papers-marks = Points
papers-free = Question libre
papers-ask = Votre question
papers-answer = Réponse attendue (facultative)
papers-other-answers = Autres réponses justes, une par ligne
papers-lead = Votre texte, avant l’énoncé
papers-add-lead = Ajouter un texte
papers-add-exercise = Exercice
papers-add-free = Question libre
papers-move-up = Monter la question { $number }
papers-move-down = Descendre la question { $number }
papers-undo = Annuler la dernière modification
papers-preview = L’épreuve, telle qu’elle s’imprime
papers-shown = Sujet affiché
papers-print = { $count ->
    [one] Imprimer
   *[other] Imprimer les { $count }
}

## Distribuer

papers-by-link = Par un lien
papers-by-link-text = { $count ->
    [one] Vos étudiants répondent
   *[other] Donnez un numéro de sujet à chacun de vos étudiants. Ils répondent
} dans cette page, puis enregistrent un petit fichier à vous envoyer.
papers-by-link-remark = Ce lien omet les réponses de vos questions libres, que l’adresse de cette page contient. Il ne peut pas cacher celles des exercices : Hufflab résout tout exercice pour qui le demande. Surveillez ce qui est noté.
papers-copy-link = Copier le lien des étudiants
papers-try = L’essayer
papers-by-moodle = Dans Moodle
papers-by-moodle-text = Importez le fichier dans la banque de questions. Chaque question a sa catégorie : ajoutez à votre test une question aléatoire de chacune, et donnez-lui ses points.
papers-by-moodle-remark = Seul ce qui a une réponse unique est demandé. GIFT n’a qu’un champ par question : préférez XML.
papers-by-sheet = Sur papier
papers-by-sheet-text = Imprimez les sujets depuis le premier onglet. Saisissez ensuite les réponses dans cette feuille, une ligne par copie.
papers-by-sheet-remark = Mettez d’abord les cellules au format texte : un tableur supprime les zéros au début des bits.
papers-blank-sheet = Feuille de réponses vierge

## Répondre

papers-your-name = Votre nom
papers-your-variant = Votre sujet
papers-choose-variant = Choisissez le sujet que l’on vous a donné pour voir ses questions.
papers-hand-in = Enregistrer mes réponses
papers-hand-in-text = Cette page n’envoie rien : enregistrez vos réponses, et remettez le fichier à votre enseignant.
papers-blanks = { $count ->
    [one] Une question est encore sans réponse.
   *[other] { $count } questions sont encore sans réponse.
}
papers-handed-in = Enregistré. Remettez maintenant ce fichier à votre enseignant.
error-papers-no-name = Écrivez d’abord votre nom, en haut de la page.

## Corriger

papers-drop = Des fichiers CSV : ceux de vos étudiants, la feuille de réponses, ou le rapport Réponses de Moodle avec le texte des questions.
papers-private = Les noms et les réponses restent dans cet onglet. Ils ne sont envoyés nulle part, et ne figurent dans aucun lien.
papers-marking = Correction…
papers-save-marks = Notes (CSV)
papers-save-mistakes = Erreurs (CSV)
papers-row = { $file }, ligne { $line }
papers-mean = Moyenne
papers-at-least = ≥ { $marks }
papers-mistakes = Erreurs les plus fréquentes
papers-mistakes-remark = Chaque type d’erreur est illustré par une copie.
papers-no-mistake = Aucune erreur n’a été trouvée.
papers-mistake = { $count } { $count ->
    [one] copie
   *[other] copies
} · Question { $question } · { $part }
papers-see = Voir
papers-set-aside = À revoir
papers-set-aside-remark = Ces réponses ne reçoivent pas 0. Une copie n’a pas de total tant que vous ne les avez pas notées.
papers-your-mark = Votre note, sur { $marks }
