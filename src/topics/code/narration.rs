//! The sentence for each step of the code view, and its conclusions.

use std::cmp::Ordering;

use num_bigint::BigUint;

use super::{CodeSteps, Comparison, Moment, Reading, narrow};
use crate::{
    bits::BitString,
    kit::*,
    prefix::{Clash, KraftSum, Origin},
};

/// The most bits or digits, and the most words, that a sentence quotes.
const QUOTED_DIGITS: usize = 64;
const QUOTED_WORDS: usize = 4;

impl CodeSteps {
    pub(super) fn narration(&self, moment: Moment) -> Narration {
        let (message, line) = match (moment, &self.passage, &self.reading) {
            (Moment::Word(symbol), ..) => (self.word_added(symbol), "code-line-word"),
            (Moment::Kraft, ..) => (self.kraft_verdict(), "code-line-kraft"),
            (Moment::Prefix, ..) => (self.prefix_verdict(), "code-line-prefix"),
            (Moment::Round(0), ..) => (self.round(0), "code-line-first-round"),
            (Moment::Round(round), ..) => (self.round(round), "code-line-next-round"),
            (Moment::Verdict, ..) => {
                let is_ambiguous = self.test.witness.is_some();
                (
                    self.verdict(),
                    if is_ambiguous { "code-line-ambiguous" } else { "code-line-unique" },
                )
            }
            (Moment::Encode(position), Some(passage), _) => {
                let message = self.about("code-encode", passage.symbol(position));
                (message.with("size", size(passage.bits_before(position + 1))), "code-line-encode")
            }
            (Moment::Cut(cut), _, Some(reading)) => {
                (self.cut(reading, reading.cuts[cut]), "code-line-count")
            }
            _ => (self.result(), ""),
        };
        Narration { message, line }
    }

    pub(super) fn conclusions(&self) -> Vec<Message> {
        if self.labels.is_empty() {
            return Vec::new();
        }
        let mut conclusions = vec![self.kraft_verdict(), self.prefix_verdict()];
        // With nothing else to report, the verdict is the result's own sentence.
        if self.comparison.is_some() || self.reading.is_some() {
            conclusions.push(self.verdict());
        }
        if let (Some(comparison), Some(_)) = (&self.comparison, &self.reading) {
            conclusions.push(self.costs(comparison));
        }
        conclusions.extend(self.sizes().iter().flat_map(|sizes| sizes.findings()));
        conclusions
    }

    fn about(&self, kind: &'static str, symbol: usize) -> Message {
        Message::new(kind).with("symbol", self.glyph(symbol)).with("word", self.word(symbol))
    }

    fn word_added(&self, symbol: usize) -> Message {
        let words = self.code.words();
        let kind = if words[symbol].is_empty() { "code-word-empty" } else { "code-word" };
        self.about(kind, symbol)
            .with("share", KraftSum::of(&words[symbol..=symbol]).to_string())
            .with("sum", KraftSum::of(&words[..=symbol]).to_string())
    }

    fn kraft_verdict(&self) -> Message {
        let sum = self.code.kraft_sum();
        let kind = match sum.against_one() {
            Ordering::Less => "code-kraft-below",
            Ordering::Equal => "code-kraft-full",
            Ordering::Greater => "code-kraft-above",
        };
        Message::new(kind).with("sum", sum.to_string())
    }

    fn prefix_verdict(&self) -> Message {
        let Some(Clash { prefix, longer }) = self.clash else {
            return Message::new("code-prefix-free");
        };
        let words = self.code.words();
        let kind = match words[prefix].len() {
            0 => "code-clash-empty",
            length if length == words[longer].len() => "code-clash-same",
            _ => "code-clash",
        };
        self.about(kind, prefix).with("other", self.glyph(longer)).with("longer", self.word(longer))
    }

    /// Tells a round by one of its suffixes: a word if it found one, or else a new one.
    fn round(&self, index: usize) -> Message {
        let round = &self.test.rounds[index];
        let fresh = round.iter().filter(|dangling| dangling.is_new).count();
        let telling = (round.iter().find(|dangling| dangling.symbol.is_some()))
            .or_else(|| round.iter().find(|dangling| dangling.is_new))
            .or(round.first());
        let Some(dangling) = telling else {
            return Message::new(if index == 0 { "code-round-none" } else { "code-round-empty" })
                .with("round", index + 1);
        };
        let ending = match dangling.symbol {
            Some(symbol) => self.about("code-round-word", symbol),
            None if fresh == 0 => Message::new("code-round-old"),
            None => Message::new("code-round-new").with("count", fresh),
        };
        let kind = match dangling.origin {
            Origin::Words => "code-round-words",
            Origin::WordBeginsSuffix => "code-round-word-begins",
            Origin::SuffixBeginsWord => "code-round-suffix-begins",
        };
        Message::new(kind)
            .with("round", index + 1)
            .with("shorter", &dangling.shorter)
            .with("longer", format!("{}{}", dangling.shorter, dangling.suffix))
            .with("suffix", &dangling.suffix)
            .with("ending", ending)
    }

    fn verdict(&self) -> Message {
        let Some(witness) = &self.test.witness else {
            return Message::new(if self.clash.is_none() {
                "code-unique-prefix"
            } else {
                "code-unique"
            });
        };
        let [one, other] = witness.readings.each_ref().map(|it| self.palette.excerpt(&narrow(it)));
        Message::new(if witness.bits.is_empty() {
            "code-ambiguous-empty"
        } else {
            "code-ambiguous"
        })
        .with("bits", quote(&witness.bits))
        .with("one", one)
        .with("other", other)
    }

    fn cut(&self, reading: &Reading, end: usize) -> Message {
        let words = reading.last_words(&self.code, end);
        let list = |separator: &str, item: &dyn Fn(usize, usize) -> String| {
            let items = words.iter().take(QUOTED_WORDS).map(|&(start, symbol)| item(start, symbol));
            items
                .chain((words.len() > QUOTED_WORDS).then(|| "…".into()))
                .collect::<Vec<_>>()
                .join(separator)
        };
        let kind = match reading.count_at(end) {
            None => "code-cut-countless",
            Some(_) if words.len() == 1 => "code-cut-one",
            Some(_) => "code-cut-several",
        };
        Message::new(kind)
            .with("end", end)
            .with(
                "words",
                list(", ", &|_, symbol| {
                    format!("{} ({})", self.glyph(symbol).text, self.word(symbol))
                }),
            )
            .with(
                "terms",
                list(" + ", &|start, _| reading.readings.counts_so_far[start].to_string()),
            )
            .with("readings", readings(&reading.readings.counts_so_far[end].into()))
    }

    fn result(&self) -> Message {
        match (&self.comparison, &self.reading) {
            _ if self.labels.is_empty() => Message::new("code-result-empty"),
            (_, Some(reading)) => self.read(reading),
            (Some(comparison), _) => self.costs(comparison),
            _ => self.verdict(),
        }
    }

    fn costs(&self, comparison: &Comparison) -> Message {
        let [given, fixed, shannon_fano, huffman] = comparison
            .costs
            .each_ref()
            .map(|(_, cost)| Message::exact(comparison.scale.amount(cost)));
        let message = match self.passage.as_ref().filter(|_| comparison.is_of_text) {
            Some(passage) => {
                Message::new("code-result-text").with("size", size(passage.bits.len()))
            }
            None => Message::new("code-result-weights").with("cost", given),
        };
        message
            .with("fixed", fixed)
            .with("shannonFano", shannon_fano)
            .with("huffman", huffman)
            .with("bound", comparison.bound())
    }

    fn read(&self, reading: &Reading) -> Message {
        let text = self.palette.excerpt(&reading.symbols);
        let Some(stuck) = &reading.readings.stuck else {
            let count = &reading.readings.count;
            let kind = match count.bits() {
                _ if reading.bits.is_empty() => "code-result-no-bits",
                1 => "code-result-reading",
                _ => "code-result-readings",
            };
            return Message::new(kind).with("readings", readings(count)).with("text", text);
        };
        let rest = reading.bits.slice(stuck.read..stuck.read + stuck.matched + 1);
        let reached = Message::new("code-stuck-after").with("read", stuck.read).with("text", text);
        Message::new(if rest.len() > stuck.matched {
            "code-stuck-no-word"
        } else {
            "code-stuck-cut-short"
        })
        .with("reached", reached)
        .with("rest", &rest)
    }
}

fn size(bits: usize) -> Message {
    Message::new("bits").with("count", bits)
}

fn quote(bits: &BitString) -> String {
    format!("{}{}", bits.slice(0..QUOTED_DIGITS), if bits.len() > QUOTED_DIGITS { "…" } else { "" })
}

/// "4,181 readings". A number too long for a sentence is told by its ends and its length.
fn readings(count: &BigUint) -> Message {
    if let Ok(count) = u32::try_from(count) {
        return Message::new("code-readings").with("count", count);
    }
    let digits = count.to_string();
    match digits.len() {
        ..=QUOTED_DIGITS => Message::new("code-readings-many").with("count", digits),
        length => Message::new("code-readings-vast")
            .with("count", format!("{}…{}", &digits[..8], &digits[length - 8..]))
            .with("digits", length),
    }
}
