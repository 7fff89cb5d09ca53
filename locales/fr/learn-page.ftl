## The list of lessons

learn-heading = La compression, depuis le début
learn-about = Chaque leçon prend une dizaine de minutes et ne demande que des fractions. Vous essayez d’abord, la méthode vient ensuite. Ce navigateur retient où vous en êtes.
learn-length = { $count } écrans
learn-resume = Vous en êtes à l’écran { $number } sur { $count }
learn-done = Terminée
learn-forget = Recommencer
error-lesson-unknown = Il n’y a pas de leçon « { $name } ». Voici celles qui existent.

## A screen

learn-place = { $number } sur { $count }
learn-screens = Écrans de la leçon
learn-give-away = Montrez-moi
learn-skip = Passer
learn-continue = Continuer
learn-finish = Terminer la leçon
learn-solved = C’est fait. L’explication suit.
learn-reached = Réussi
learn-answers = Réponses
learn-right = Oui.
learn-wrong = Pas tout à fait.
learn-update = Mettre à jour
learn-open-view = Ouvrir dans la vue complète

## Inventing a code

learn-word-of = Code de { $symbol }
learn-words-left = Tapez des 0 et des 1 dans chaque case : il en reste { $count }.
learn-same-word = Deux symboles ont le mot { $word } : personne ne pourrait les distinguer.
learn-against-stored = Votre code demande { bits }, contre { $stored }.
learn-is-prefix = Aucun mot n’est le début d’un autre : ces { bits } ne se lisent que d’une façon.
learn-behind = Ce code se lit, et demande { bits }. Huffman se contente de { $best }.
learn-level = { $best } bits : vous égalez Huffman.
