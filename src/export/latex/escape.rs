//! Any text as LaTeX source that prints it and does nothing else.

use crate::{
    export::written::{self, Role, Written},
    message::{Message, Wording},
    symbol,
};

/// Typed text longer than this may break between any two characters.
pub(super) const UNBROKEN: usize = 24;

/// From α (U+03B1) to ω, which pdfLaTeX has only in mathematics.
const GREEK: [&str; 25] = [
    r"\alpha",
    r"\beta",
    r"\gamma",
    r"\delta",
    r"\varepsilon",
    r"\zeta",
    r"\eta",
    r"\theta",
    r"\iota",
    r"\kappa",
    r"\lambda",
    r"\mu",
    r"\nu",
    r"\xi",
    "o",
    r"\pi",
    r"\rho",
    r"\varsigma",
    r"\sigma",
    r"\tau",
    r"\upsilon",
    r"\varphi",
    r"\chi",
    r"\psi",
    r"\omega",
];

/// A sentence, which may quote what a user typed. A line break becomes a space.
pub fn text(text: &str) -> String {
    pieces(text).collect()
}

/// A message, with its symbols and bits in a typewriter font.
pub(crate) fn sentence(message: &Message, wording: &Wording) -> String {
    let piece = |piece: &Written| match piece.role {
        Role::Prose => text(&piece.text),
        _ => format!(r"\texttt{{{}}}", text(&piece.text)),
    };
    written::sentence(message, wording).iter().map(piece).collect()
}

/// What a user typed, or bits, in a typewriter font and with invisible characters made visible.
pub fn typed(text: &str) -> String {
    monospaced(&symbol::visible(text))
}

/// [`typed`], for text whose spaces are only there to group it.
pub(super) fn monospaced(text: &str) -> String {
    let pieces: Vec<String> = pieces(text).collect();
    let joint = if pieces.len() > UNBROKEN { r"\hskip0pt plus.4pt{}" } else { "" };
    // TeX reads a line into a buffer of fixed size.
    let lines: Vec<String> = pieces.chunks(UNBROKEN).map(|line| line.join(joint)).collect();
    format!(r"\texttt{{{}}}", lines.join(&format!("{joint}%\n{{}}")))
}

fn pieces(text: &str) -> impl Iterator<Item = String> {
    let next = text.chars().skip(1).map(Some).chain([None]);
    text.chars().zip(next).map(|(character, next)| match character {
        // Doubled, these would join into a dash or a quotation mark.
        '-' | ',' | '<' | '>' if next == Some(character) => piece(character) + r"\/",
        _ => piece(character),
    })
}

fn piece(character: char) -> String {
    if let Some(name) = text_command(character) {
        return format!(r"\{name}{{}}");
    }
    if let Some(formula) = formula(character) {
        return format!(r"\ensuremath{{{formula}}}");
    }
    let code = u32::from(character);
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{character}"),
        // After `\\` or `\item`, these would be read as part of the command.
        '[' | ']' | '*' => format!("{{{character}}}"),
        '\n' | '\r' | '\t' => " ".into(),
        '\u{a0}' => "~".into(),
        '\u{202f}' => r"\,".into(),
        _ if is_in_latin_fonts(character) => character.into(),
        _ if symbol::name(character).is_some() => format!(r"\codepoint{{{code:04X}}}"),
        _ => format!(r"\unichar{{{code:04X}}}{{{character}}}"),
    }
}

/// Whether pdfLaTeX prints the character as it is, with the T1 and TS1 encodings.
fn is_in_latin_fonts(character: char) -> bool {
    match character {
        '\u{ad}' | 'Ħ' | 'ħ' | 'Ĳ' | 'ĳ' | 'ĸ' | 'Ŀ' | 'ŀ' | 'ŉ' | 'Ŧ' | 'ŧ' => false,
        ' '..='~' | '¡'..='ž' => true,
        _ => "–—‘’“”„‹›…•€†‰".contains(character),
    }
}

fn text_command(character: char) -> Option<&'static str> {
    Some(match character {
        '\\' => "textbackslash",
        '~' => "textasciitilde",
        '^' => "textasciicircum",
        '"' => "textquotedbl",
        '\'' => "textquotesingle",
        '`' => "textasciigrave",
        '<' => "textless",
        '>' => "textgreater",
        '|' => "textbar",
        '␣' => "textvisiblespace",
        _ => return None,
    })
}

fn formula(character: char) -> Option<&'static str> {
    Some(match character {
        '↵' => r"\hookleftarrow",
        '⇥' => r"\rightarrow\!\!\mid",
        '⍽' => r"\underline{\sqcup}",
        '◌' => r"\circ",
        '→' => r"\rightarrow",
        '←' => r"\leftarrow",
        '↔' => r"\leftrightarrow",
        '−' => "-",
        '≤' => r"\leq",
        '≥' => r"\geq",
        '≠' => r"\neq",
        '≈' => r"\approx",
        '∞' => r"\infty",
        '∅' => r"\emptyset",
        '⌈' => r"\lceil",
        '⌉' => r"\rceil",
        '⌊' => r"\lfloor",
        '⌋' => r"\rfloor",
        '₂' => "{}_2",
        'Σ' | '∑' => r"\Sigma",
        'α'..='ω' => GREEK[character as usize - 'α' as usize],
        _ => return None,
    })
}
