## Choisir un exercice

practice-choose = Choisir un exercice
practice-topic = Thème
practice-task = Tâche
practice-task-encode = Coder un texte
practice-task-weights = Partir de poids
practice-task-classify = Classer un code
practice-task-decode = Décoder
practice-difficulty = Difficulté
practice-difficulty-easy = Facile
practice-difficulty-medium = Moyenne
practice-difficulty-hard = Difficile
practice-require-no-ties = Sans égalité, pour une réponse unique
practice-require-swap = Avec au moins un échange
practice-require-undefined-code = Avec un code pas encore défini
practice-seed = Numéro de l’exercice
practice-new = Nouvel exercice
practice-words = Mots à coder
practice-words-en = Anglais
practice-words-fr = Français
practice-edit = Saisir mes données
practice-draw = Revenir aux exercices tirés au sort

## Le résoudre

practice-statement = Énoncé
practice-tab-steps = Pas à pas
practice-tab-answer = Ma réponse
practice-tab-key = Corrigé
practice-tab-worksheet = Feuille de TD
practice-loading = Préparation de l’exercice…
practice-none = Il n’y a pas d’exercice à afficher. Changez les options, ou demandez-en un nouveau.
practice-next = Exercice suivant
practice-open-player = Ouvrir dans le lecteur

game-restart = Recommencer
game-back = Question précédente
game-progress = Avancement
game-question = Question { $number } sur { $turns }
game-score = Terminé : { $unaided } sur { $turns } du premier coup
game-hint = Indice
game-answer = Voir la réponse
game-yes = Oui
game-no = Non
game-no-swap = Rien ne bouge
game-pick-first = Cliquez sur un nœud, ou choisissez-le avec Tab puis Entrée.
game-tap-first = Touchez un nœud.
game-pick-second = Au second, maintenant. Reprenez le premier pour l’annuler.
game-tone-right = C’est juste.
game-tone-reason = Pas tout à fait.
game-tone-hint = Voici un indice.
game-tone-answer = Voici la réponse.

## Feuilles de TD

sheets-side = Document
sheets-sheet = Sujets
sheets-key = Corrigés
sheets-variants = Nombre de sujets
sheets-layout = Sur papier
sheets-pages = Un par page
sheets-compact = À la suite
sheets-print = Imprimer
sheets-partial = Voici les { $shown } premiers sujets. L’impression et les fichiers donnent les { $variants }.
