## Une épreuve

paper-untitled = Épreuve
paper-question = Question { $number } ({ $marks })
paper-marks = { $marks } { $marks ->
    [one] point
   *[other] points
}
paper-total = Total : { $marks }
paper-repeats = La question { $number } n’a que { $count } exercices différents : des sujets auront le même. Une question plus difficile en a davantage.
paper-place = { $line ->
    [0] question { $question }
   *[other] ligne { $line }{ $question ->
        [0] {""}
       *[other] , question { $question }
    }
}
paper-part = { $part ->
    [average] Longueur moyenne
    [bits] Bits
    [blocks] Bits par symbole
    [bytes] Octets
    [code] Code
    [codes] Codes
    [column] Dernière colonne
    [cost] Coût
    [entropy] Entropie
    [kind] Nature du code
    [number] Nombre
    [proof] Preuve
    [ranks] Rangs
    [row] Ligne
    [runs] Plages
    [size] Taille
    [text] Texte
    [tokens] Jetons
   *[other] Réponse
}

## Un test ne demande que ce qui a une seule réponse

quiz-ask = { $what ->
    [size] Construisez un arbre de Huffman pour ce texte.
    [cost] Construisez un arbre de Huffman pour ces poids.
    [adaptive-encode] Codez ce texte par Huffman adaptatif.
    [adaptive-decode] Décodez ces bits, transmis par Huffman adaptatif.
    [lzw-encode] Codez ce texte avec LZW.
    [lzw-decode] Décodez ces codes LZW.
    [runs] Écrivez ce texte en couples (symbole, longueur).
    [class] Que peut-on dire de mieux de ce code ?
    [source] On considère cette source de symboles.
    [blocks] Les symboles de cette source sont indépendants. On construit un code de Huffman sur des blocs de symboles.
    [interval] Codez ce texte par codage arithmétique, en partant de [0 ; 1[, et trouvez son dernier intervalle.
   *[bwt] Trouvez la transformée de Burrows–Wheeler de ce texte.
}
quiz-hint = { $form ->
    [bits] Écrivez les bits sans espaces, comme 0110.
    [numbers] Écrivez les nombres dans l’ordre, séparés par une espace, comme 3 0 12.
    [hex] Écrivez chaque valeur en hexadécimal sur au moins deux chiffres, avec une espace entre elles, comme 0A 41 FE.
    [runs] Écrivez les couples séparés par une espace, sans espace à l’intérieur, comme (x,3) (y,1).
    [counts-first] Écrivez chaque longueur puis son symbole, séparés par une espace, comme 3 x 1 y.
    [triples] Écrivez les jetons séparés par une espace, sans espace à l’intérieur, comme (0,0,x) (1,2,y).
    [lzss] Écrivez les jetons séparés par une espace, sans espace à l’intérieur, comme x y (2,3).
    [pairs] Écrivez les couples séparés par une espace, sans espace à l’intérieur, comme (0,x) (1,y). Un dernier indice sans symbole s’écrit (2,).
    [lengths] Écrivez les longueurs séparées par une espace, avec une barre oblique entre les lignes, comme 1 2 1 / 0 4.
    [pixels] Écrivez chaque ligne sans espaces, avec une barre oblique entre les lignes, comme 0110 / 1111.
    [real] Écrivez des nombres décimaux, arrondis à { $decimals } { $decimals ->
        [1] décimale
       *[other] décimales
    }.
    [whole] Répondez par un nombre seul.
    [word] Répondez en un mot.
   *[text] Écrivez les symboles à la suite, sans rien entre eux et sans guillemets.
}{ $spaces ->
    [yes] {" "}Écrivez _ pour le symbole ␣.
   *[no] {""}
}
quiz-prompt = { $label } :
quiz-word-of = Mot de code de { $symbol }
quiz-huffman-total = { $part ->
    [cost] Coût (la somme des poids × longueur du mot)
   *[size] Taille du texte codé, en bits
}
quiz-measure = { $part ->
    [average] Longueur moyenne de son code de Huffman
   *[entropy] Entropie
}, en bits par symbole
quiz-text-row = Numéro de la ligne qui contient le texte
quiz-block-rate = Bits par symbole, avec des blocs de { $size }
quiz-interval-end = { $upper ->
    [yes] Borne supérieure
   *[no] Borne inférieure
}
quiz-lz77-ties = Si plusieurs répétitions sont les plus longues, prenez la plus { $match ->
    [farthest] lointaine
   *[nearest] proche
}.
quiz-class = { $class ->
    [prefix] C’est un code préfixe
    [decodable] Il est uniquement décodable, mais pas préfixe
   *[ambiguous] Il est ambigu
}
quiz-open = Refaire cet exercice pas à pas

## Feuilles de réponses et de notes

mark-name = Nom
mark-variant = Sujet
mark-paper = Épreuve
mark-column = Q{ $number } { $what }
mark-by-hand-column = Note
mark-total = Total /{ $marks }
mark-so-far = Points acquis
mark-undecided = Points à revoir
mark-out-of = /{ $marks }
mark-of-part = { $part } (points)
mark-answer = Copie
mark-first-mistake = Première erreur
mark-link = Lien
mark-set-aside = à revoir
mark-question = Question
mark-part = Partie
mark-students = Copies
mark-example = Exemple
mark-summary = { $students } { $students ->
    [one] copie
   *[other] copies
} ; { $aside ->
    [0] aucune réponse
    [one] 1 réponse
   *[other] { $aside } réponses
} à revoir.

## Pourquoi une réponse perd des points, ou reste à revoir

mark-part-missing = Il manque : { $part }.
mark-other-number = La réponse est { $expected }.
mark-by-hand = { $expected ->
    [yes] Ce n’est pas mot pour mot la réponse attendue, mais elle peut être juste.
   *[no] Cette question se corrige à la main.
}
mark-not-in-file = Le fichier ne contient pas de réponse à cette question.
mark-altered = Un tableur a peut-être pris cette réponse pour un nombre ou une formule, et l’a modifiée.
mark-other-paper = Cela répond à une autre épreuve, ou à celle-ci avant que ses questions ne changent.
mark-answered-twice = La ligne répond deux fois à cette question.
mark-extra-cells = La ligne a { $count } cellules sous { $headings } en-têtes : il manque peut-être des guillemets à une réponse.
mark-no-variant = { $blank ->
    [yes] La ligne n’indique pas son sujet.
   *[no] « { $found } » n’est pas un sujet : ils vont de 1 à { $last }.
}
mark-row-skipped = { $file }, ligne { $line } : ce n’est pas une copie, et elle est laissée de côté.
mark-row-again = { $file }, ligne { $line } : cette personne a déjà une ligne plus haut. Les deux sont corrigées.
mark-column-skipped = La colonne « { $heading } » ne correspond à rien dans l’épreuve, et est laissée de côté.

## Erreurs. Leur texte anglais est celui des types d’erreur Rust.

error-not-toml = Ce n’est pas du TOML valide ({ $reason }).
error-paper-too-long = Le fichier dépasse { $limit } octets : ce n’est pas une épreuve.
error-paper-version = Cette épreuve est de version { $found }, et ce Hufflab lit la version { $known } : prenez-en un plus récent.
error-paper-key = Il n’y a pas de clé « { $found } » ici ; les clés sont { $known }.
error-paper-value = La clé { $key } attend un seul texte entre guillemets, ou un seul nombre.
error-paper-question-table = Chaque question doit commencer par la ligne [[question]], entre doubles crochets.
error-paper-question-count = Une épreuve compte de 1 à { $limit } questions, chacune sous une ligne [[question]], et celle-ci en a { $found }.
error-paper-empty-question = Une question demande un thème (topic), ou votre propre énoncé (ask).
error-paper-answer-given = La réponse d’un exercice est calculée : retirez answer, ou bien topic.
error-paper-marks = Les points doivent être un nombre de 0 à { $limit }, pas « { $found } ».
error-paper-variants = Une épreuve compte de 1 à { $limit } sujets, pas « { $found } ».
error-no-such-variant = Il n’y a pas de sujet { $found } : ils vont de 1 à { $last }.
error-not-a-paper-link = Ce n’est pas un lien complet vers une épreuve : il devrait commencer par #/paper?v=1.
error-sheet-not-text = Le fichier { $file } n’est pas du texte : enregistrez-le en CSV depuis le tableur.
error-sheet-no-answers = Le fichier { $file } n’a pas de colonne de réponses : nommez-les Q1, Q2…, comme dans la feuille de réponses vierge, ou prenez le rapport Réponses de Moodle.
error-sheet-no-variants = Le fichier { $file } n’indique pas le sujet de chaque copie : ajoutez une colonne Sujet ou, dans le rapport Réponses de Moodle, affichez le texte de la question.
error-sheet-column-twice = Fichier { $file }, ligne { $line } : les colonnes « { $one } » et « { $other } » désignent la même chose ; retirez-en une.
error-sheet-open-quote = Fichier { $file }, ligne { $line } : un guillemet ouvre une cellule, et aucun ne la ferme.
error-sheet-bad-mark = Fichier { $file }, ligne { $line } : la note de la question { $question } doit être un nombre de 0 à { $limit }, pas « { $found } ».
error-sheet-no-students = Il y a des en-têtes, mais aucune copie en dessous.
error-sheet-too-many-rows = Il y a plus de { $limit } lignes : corrigez la promotion en plusieurs groupes.
