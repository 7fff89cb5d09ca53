//! How an exercise is marked: its parts, and what a quiz can ask of it.
//!
//! A quiz compares strings and numbers, and cannot tell that a code is optimal. So its gaps ask only
//! for what has one answer, and say how to write it.
#![cfg_attr(not(feature = "wording"), allow(dead_code, reason = "only papers read a scheme"))]

use crate::{
    kit::{Check, Run, Stepwise, Transcript, Unit, transcript::symbol_of},
    message::Message,
    symbol,
};

/// The parts of an answer, and the gaps of a quiz.
pub struct Scheme {
    /// What gets an equal share of the marks, by the checker's names. The main part comes first.
    pub parts: Vec<&'static str>,
    /// Takes the place of the statement's first sentence, where that asks for more than the gaps.
    pub ask: Option<Message>,
    /// Conventions that leave one answer, where the checker would take several.
    pub rules: Vec<Message>,
    /// There are none if the answer cannot be compared as a string or a number.
    pub gaps: Vec<Gap>,
    /// The gap that is kept where a question may have only one.
    pub chief: usize,
}

/// One thing to fill in.
pub struct Gap {
    pub part: &'static str,
    pub label: Message,
    /// How to write it.
    pub hint: Option<Message>,
    pub expected: Expected,
    /// What goes before and after it, for the gaps to make an answer that the checker reads.
    pub frame: [String; 2],
}

/// What is right in a gap.
pub enum Expected {
    /// Any of these spellings. The first is the one that the hint describes.
    Text(Vec<String>),
    /// A number, give or take the tolerance. Both are decimals.
    Number { value: String, tolerance: String },
    /// One of these options, each with the word that the checker reads.
    Choice { options: Vec<(Message, &'static str)>, right: usize },
}

impl Scheme {
    /// The parts that the checker asks for, and no gap.
    pub fn of<T: Check>(run: &Run<T>) -> Self {
        Self::of_parts([run.main_part()].iter().chain(run.asked()).copied().collect())
    }

    pub fn of_parts(parts: Vec<&'static str>) -> Self {
        Self { parts, ask: None, rules: Vec::new(), gaps: Vec::new(), chief: 0 }
    }

    /// One gap for the decoded text, or for all that is sent. `tokens` picks the hint for a topic
    /// whose tokens hold symbols.
    pub fn stepwise<T: Check + Stepwise>(run: &Run<T>, tokens: &'static str) -> Self {
        let (transcript, part) = (run.transcript(), run.main_part());
        let gap = if transcript.decoding {
            let symbols: Vec<_> = transcript.text.values.iter().copied().map(symbol_of).collect();
            String::from_utf8(symbol::join(&symbols)).ok().and_then(|it| Gap::text(part, &[it]))
        } else {
            Gap::coded(part, &transcript, tokens)
        };
        Self::of(run).with(gap)
    }

    /// Starts the statement with the wording `what` of `quiz-ask`.
    pub fn asking(self, what: &'static str) -> Self {
        Self { ask: Some(Message::new("quiz-ask").with("what", what)), ..self }
    }

    pub fn with(mut self, gaps: impl IntoIterator<Item = Gap>) -> Self {
        self.gaps.extend(gaps);
        self
    }
}

impl Gap {
    pub fn new(part: &'static str, expected: Expected) -> Self {
        let label = Message::new("paper-part").with("part", part);
        Self { part, label, hint: None, expected, frame: Default::default() }
    }

    /// A string, written as the wording `form` of `quiz-hint` says.
    pub fn spelt(
        part: &'static str,
        form: &'static str,
        spellings: impl IntoIterator<Item = String>,
    ) -> Self {
        let mut distinct = Vec::new();
        for spelling in spellings {
            if !distinct.contains(&spelling) {
                distinct.push(spelling);
            }
        }
        Self::new(part, Expected::Text(distinct)).hinting_at(form)
    }

    /// A text, or any of several. Nothing if it has a symbol that cannot be typed in a gap.
    pub fn text(part: &'static str, texts: &[String]) -> Option<Self> {
        let first = texts.first().filter(|text| can_be_typed(text))?;
        let spellings =
            texts.iter().flat_map(|text| ["_", " ", "␣"].map(|it| text.replace(' ', it)));
        // A quiz trims what is typed, and so could never match a space at either end.
        let gap = Self::spelt(part, "text", spellings.filter(|it| it.trim() == it));
        Some(gap.hinting(hint("text").with("spaces", first.contains(' '))))
    }

    pub fn count(part: &'static str, count: impl ToString) -> Self {
        Self::new(part, Expected::Number { value: count.to_string(), tolerance: "0".into() })
    }

    /// A number that may be rounded, or cut short, to so many decimals.
    pub fn real(part: &'static str, real: f64, decimals: usize) -> Self {
        let value = format!("{real:.0$}", decimals + 2);
        let value = value.trim_end_matches('0').trim_end_matches('.').to_owned();
        let tolerance = format!("0.{:0>decimals$}", 1);
        Self::new(part, Expected::Number { value, tolerance })
            .hinting(hint("real").with("decimals", decimals))
    }

    /// Moodle's importers have no sure escape for some signs.
    pub fn can_be_imported(&self) -> bool {
        let Expected::Text(spellings) = &self.expected else { return true };
        let is_safe = |it: &String| {
            !it.is_empty()
                && !it.starts_with(['[', '%'])
                && !it.contains(char::is_control)
                && !["\\", "->", "&&", "<"].iter().any(|sign| it.contains(sign))
        };
        spellings.iter().all(is_safe)
    }

    pub fn labelled(self, label: Message) -> Self {
        Self { label, ..self }
    }

    pub fn framed(self, before: &str, after: &str) -> Self {
        Self { frame: [before.into(), after.into()], ..self }
    }

    /// With the wording `form` of `quiz-hint`.
    pub fn hinting_at(self, form: &'static str) -> Self {
        self.hinting(hint(form))
    }

    fn hinting(self, hint: Message) -> Self {
        Self { hint: Some(hint), ..self }
    }

    fn coded(part: &'static str, transcript: &Transcript, tokens: &'static str) -> Option<Self> {
        let (coded, unit) = (&transcript.coded, transcript.coded.unit);
        let written = unit.write(&coded.values);
        let form = match unit {
            Unit::Bit => return Some(Self::spelt(part, "bits", [written, coded.written()])),
            Unit::Token(_) if unit.size() > 1 => return Self::tokens(part, transcript, tokens),
            Unit::Byte | Unit::HexCode => "hex",
            Unit::Code | Unit::Token(_) | Unit::Symbol => "numbers",
        };
        Some(Self::spelt(part, form, [" ", ", ", ","].map(|between| written.replace(' ', between))))
    }

    /// Nothing if a symbol needs quotes or a name, which people write in too many ways.
    fn tokens(part: &'static str, transcript: &Transcript, form: &'static str) -> Option<Self> {
        let (coded, unit) = (&transcript.coded, transcript.coded.unit);
        let text: Option<String> =
            transcript.text.values.iter().map(|&it| char::from_u32(it)).collect();
        let text = text.filter(|text| can_be_typed(text))?;
        let token = |values| unit.write(values).replace("\" \"", "␣");
        let tokens: Vec<String> = coded.values.chunks(unit.size()).map(token).collect();
        if tokens.iter().any(|token| token.contains('"')) {
            return None;
        }
        let airy: Vec<String> = tokens.iter().map(|token| token.replace(',', ", ")).collect();
        let plain = tokens.join(" ");
        let others = [plain.replace(' ', ""), tokens.join(", "), airy.join(" "), airy.join(", ")];
        let typed = [plain.clone()].into_iter().chain(others).map(|it| it.replace('␣', "_"));
        let gap = Self::spelt(part, form, typed.chain([plain]));
        Some(gap.hinting(hint(form).with("spaces", text.contains(' '))))
    }
}

impl Expected {
    /// A right answer, as the checker reads it.
    pub fn written(&self) -> &str {
        match self {
            Self::Text(spellings) => &spellings[0],
            Self::Number { value, .. } => value,
            Self::Choice { options, right } => options[*right].1,
        }
    }

    /// Whether capitals count. They do only where the answer has both cases, since a phone starts
    /// any answer with a capital.
    pub fn minds_case(&self) -> bool {
        let written = self.written();
        written.contains(char::is_uppercase) && written.contains(char::is_lowercase)
    }

    /// Whether a quiz takes this string or number for right.
    pub fn accepts(&self, typed: &str) -> bool {
        let number = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok();
        let fold = |text: &str| if self.minds_case() { text.into() } else { text.to_lowercase() };
        match self {
            Self::Text(spellings) => spellings.iter().any(|it| fold(it) == fold(typed.trim())),
            Self::Number { value, tolerance } => match [typed, value, tolerance].map(number) {
                [Some(said), Some(value), Some(slack)] => (said - value).abs() <= slack * 1.000_001,
                _ => false,
            },
            Self::Choice { .. } => typed.trim() == self.written(),
        }
    }
}

fn hint(form: &'static str) -> Message {
    Message::new("quiz-hint").with("form", form).with("spaces", false)
}

/// `_` stands for the space in a gap, so a text cannot have both.
fn can_be_typed(text: &str) -> bool {
    let is_on_a_key = |c| c == ' ' || c != '␣' && symbol::name(c).is_none();
    !text.is_empty() && text.chars().all(is_on_a_key) && !(text.contains(' ') && text.contains('_'))
}
