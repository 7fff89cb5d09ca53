//! What a student says of a code, in English or French: `non préfixe, ambigu : 010`.

use crate::bits::BitString;

/// Enough for all that the command prints about a code.
const MAX_BYTES: usize = 100_000;

/// Each is `None` if nothing is said of it.
#[derive(Default)]
pub struct Claims {
    pub is_prefix: Option<bool>,
    pub is_decodable: Option<bool>,
    /// Bits that may be meant to read in two ways, longest first: a proof that shows both readings
    /// also has their words.
    pub proofs: Vec<BitString>,
}

impl Claims {
    /// `None` if it says nothing, or both a thing and its opposite.
    pub fn parse(typed: &str) -> Option<Self> {
        let mut lower = words_apart(&typed[..typed.floor_char_boundary(MAX_BYTES)]);
        // "0 is a prefix of 01" is a reason, not a claim.
        for reason in [
            "prefix of",
            "prefix code with",
            "prefixe de",
            "prefixe d'",
            "prefixe ayant",
            "prefixe avec",
        ] {
            lower = lower.replace(reason, "starts");
        }
        let mut claims = Self::default();
        for clause in lower.split([',', ';', '.', '\n']) {
            let mut is_negated = false;
            let mut words =
                clause.split(|c: char| !c.is_alphabetic()).filter(|it| !it.is_empty()).peekable();
            while let Some(word) = words.next() {
                let (claim, holds) = match word {
                    "not" | "non" | "pas" | "ni" | "neither" | "nor" | "no" => {
                        is_negated = true;
                        continue;
                    }
                    "but" | "mais" | "so" | "donc" | "and" | "et" => {
                        is_negated = false;
                        continue;
                    }
                    "prefix" | "prefixe" | "instantaneous" | "instantane" => {
                        (&mut claims.is_prefix, true)
                    }
                    "decodable" | "decipherable" | "dechiffrable" | "ud" | "unambiguous"
                    | "univoque" => (&mut claims.is_decodable, true),
                    "ambiguous" | "ambigu" | "ambigue" | "ambiguë" | "undecodable"
                    | "indecodable" => (&mut claims.is_decodable, false),
                    _ => continue,
                };
                // `prefix: no`
                while words.next_if(|it| matches!(*it, "code" | "free")).is_some() {}
                let is_form = clause
                    .split(word)
                    .nth(1)
                    .is_some_and(|rest| rest.contains([':', '?', '=']) && !rest.contains('-'));
                let is_denied = is_form
                    && words.next_if(|it| matches!(*it, "no" | "non" | "false" | "faux")).is_some();
                let said = holds != (std::mem::take(&mut is_negated) || is_denied);
                if claim.replace(said).is_some_and(|before| before != said) {
                    return None;
                }
            }
        }
        let said = lower.split([',', ';', '\n']).filter(|clause| !clause.contains("starts"));
        let pieces = said.flat_map(|clause| clause.split(|c| !"01 .·|".contains(c)));
        let bits =
            pieces.filter_map(|piece| piece.replace(['.', '·', '|'], "").parse::<BitString>().ok());
        claims.proofs =
            bits.filter(|bits| !bits.is_empty() && claims.is_decodable == Some(false)).collect();
        claims.proofs.sort_by_key(|bits| std::cmp::Reverse(bits.len()));
        (claims.is_prefix.is_some() || claims.is_decodable.is_some()).then_some(claims)
    }
}

/// In lower case and without accents, with `prefixFree` and `isn’t` as two words.
fn words_apart(typed: &str) -> String {
    let mut words = String::new();
    let mut follows_lower = false;
    for character in typed.chars() {
        words.extend((follows_lower && character.is_uppercase()).then_some(' '));
        words.extend(character.to_lowercase());
        follows_lower = character.is_lowercase();
    }
    words.replace(['é', 'è'], "e").replace('’', "'").replace("n't", " not")
}
