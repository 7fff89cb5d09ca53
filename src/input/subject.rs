//! One part of an answer, and what its label says that it is.

use super::marks::is_among;

/// What a part is, by its label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    /// It has no label.
    Unnamed,
    /// A table, a tree or a list of codes.
    Code,
    /// The coded text.
    Coded,
    Counts,
    /// The plain text, its size, or a remark.
    Original,
    Size,
    Ratio,
    Average,
    Entropy,
}

pub(crate) struct Section<'a> {
    pub subject: Subject,
    pub label: &'a str,
    pub text: &'a str,
}

impl Subject {
    /// The first that fits wins: an "average length" is no size, nor is a "text size" a text.
    const LABELS: [(Self, &str); 9] = [
        (
            Self::Original,
            "original originale initial initiale uncompressed before avant ascii decoded décodé decompressed décompressé input dictionary dictionnaire",
        ),
        (Self::Entropy, "entropy entropie"),
        (Self::Average, "average mean moyenne moyen lmoy per par"),
        (Self::Ratio, "ratio taux rate saving savings gain"),
        (Self::Size, "size taille total length longueur cost coût cout bitcount nombre number"),
        (Self::Counts, "counts frequencies fréquences frequences freq freqs occurrences effectifs"),
        (
            Self::Coded,
            "bits encoded compressed coded codé codée encodé compressé output sortie runs",
        ),
        (Self::Code, "code codes table codebook tree arbre preorder parcours"),
        (Self::Original, "text texte message"),
    ];

    pub fn of(label: &str) -> Option<Self> {
        let label = label.to_lowercase();
        let has = |list| label.split(|c: char| !c.is_alphabetic()).any(|word| is_among(word, list));
        Self::LABELS.iter().find(|(_, list)| has(list)).map(|&(subject, _)| subject)
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Size | Self::Ratio | Self::Average | Self::Entropy)
    }
}
