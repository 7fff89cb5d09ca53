## Erreurs.

error-too-many-words = le code a { $count } mots, et la limite est de { $limit }
error-word-too-long = le mot { $position } du code a { $length } bits, et la limite est de { $limit }
error-too-many-bits-to-read = il y a { $count } bits à lire, et la limite est de { $limit } : lisez-les en plusieurs fois
