//! Finds what an answer gives: a table, a tree, bits, counts or a file, and has that marked.

use super::{
    HuffmanSteps, bits,
    code::{Label, Origin},
    judge::{cost, judge, optimal_words},
    packed, weighing,
};
use crate::{
    bits::BitString,
    input::{self, WeightTable},
    kit::{
        check::{Assumptions, CodeAnswer, alternatives, parse_bits, stepwise},
        transcript::bit_values,
        *,
    },
    message::Fact,
    symbol::{Symbol, SymbolKind},
};

impl Check for HuffmanSteps {
    const ANSWERS: &str =
        "A code table, a tree, the text's bits, a compressed file, counts or a size";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's code, tree or bits",
        &[
            "abracadabra",
            // A joined tree ties with a leaf.
            "abccdd",
            // Fibonacci's counts give the deepest tree.
            "abccdddeeeeeffffffffggggggggggggg",
            // Shannon-Fano's code costs more here.
            "aaaaaaaaaaaaaaabbbbbbbccccccddddddeeeee",
        ],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        if run.decodes() {
            return Ok(stepwise::check(run, given));
        } else if run.code.labels.is_empty() {
            return Err(PracticeError::NothingToAnswer.into());
        } else if run.code.building.is_none() {
            return Ok(with_given_code(run, given));
        }
        let assumed = Assumptions::parse(given.layout)?;
        let typed = || {
            given
                .answer
                .text()
                .map_or_else(|it| Assessment::unreadable("code", it), |it| of_text(run, it, given))
        };
        let as_file =
            |bytes: &[u8]| run.encoded.as_ref().map(|_| packed::check(run, bytes, &assumed));
        let (likely, other) = match (given.answer.printable(), given.answer.bytes()) {
            (_, Some(bytes)) if !assumed.is_empty() => (as_file(bytes).unwrap_or_else(typed), None),
            (None, Some(bytes)) if let Some(marks) = as_file(bytes) => {
                let other = (!marks.is_right()).then(typed);
                (marks, other)
            }
            (text, bytes) => {
                let marks = typed();
                // Bytes may be typed in hexadecimal, and packed bits may happen to be printable.
                let hex = text
                    .filter(|it| parse_bits(it).is_err())
                    .and_then(|it| input::parse_hex(it).ok());
                let payload = run.encoded.as_ref().map_or(0, |it| it.bits.len().div_ceil(8));
                let is_binary = bytes.is_some_and(|it| str::from_utf8(it).is_err());
                let may_be_packed = |bytes: &&[u8]| {
                    marks.outcome == Outcome::Unreadable
                        || !marks.is_right() && (is_binary || bytes.len() == payload)
                };
                let bytes = hex.as_deref().or(bytes).filter(may_be_packed);
                let is_sure = |it: &Assessment| {
                    is_binary || it.file.as_ref().is_some_and(|file| file.unknown_bits() == 0)
                };
                let packed = bytes.and_then(as_file).filter(is_sure);
                (marks, packed)
            }
        };
        let mut marks = other.filter(Assessment::is_right).unwrap_or(likely);
        // An exercise asks for the size too, so the verdict must not give it away.
        let sized = marks
            .verdict
            .messages
            .iter_mut()
            .filter(|it| given.is_exercise && it.kind == "check-optimal");
        sized.for_each(|message| *message = Message::new("check-optimal-unsized"));
        Ok(marks)
    }

    fn main_part(&self) -> &'static str {
        match (&self.code.building, &self.encoded) {
            _ if self.decodes() => "text",
            (None, Some(_)) => "bits",
            _ => "code",
        }
    }

    fn measures(&self) -> Measures {
        let (code, mut sizes) = (&self.code, self.sizes());
        let (Some(building), Some(weights)) = (&code.building, code.weights()) else {
            return Measures { sizes, ..Measures::default() };
        };
        let best = cost(weights, self.sending.limited.as_ref().map_or(&code.words, |it| &it.1));
        if code.origin == Origin::Text {
            sizes.iter_mut().for_each(|it| it.payload = u64::try_from(&best).unwrap_or(it.payload));
            return Measures { sizes, ..Measures::default() };
        }
        let total = weights.iter().sum();
        let entropy = Sizes::entropy(weights.iter().map(|weight| ratio(weight, &total)));
        let cost = (building.scale.amount(&best), building.scale.approximate(&best));
        Measures { sizes, cost: Some(cost), per_symbol: Some([ratio(&best, &total), entropy]) }
    }

    fn check_counts(run: &Run<Self>, typed: &str, reading: &str) -> Option<Assessment> {
        match input::read_weights(typed, reading) {
            Ok(table) => weighing::counts(&run.code, &table),
            Err(error) => Some(Assessment::unreadable("counts", error)),
        }
    }

    fn near_questions(run: &Run<Self>) -> Vec<Switch> {
        let factors =
            [alternatives::symbols(&run.scenario), alternatives::each("end", ["none", "eof"])];
        let mut switches = alternatives::changes(&run.scenario, alternatives::product(&factors));
        switches.retain(|switch| {
            !switch.is_empty() && run.code.origin == Origin::Text && !run.decodes()
        });
        switches
    }
}

impl Stepwise for HuffmanSteps {
    fn transcript(&self) -> Transcript {
        self.transcript_with(&self.code.words)
    }
}

impl HuffmanSteps {
    pub(super) fn transcript_with(&self, words: &[BitString]) -> Transcript {
        let spelling = |label: &Label| match label {
            Label::Symbol(symbol) => vec![*symbol],
            Label::Word(word) => SymbolKind::Chars.split(word),
            Label::End => Vec::new(),
        };
        let spellings: Vec<Vec<Symbol>> = self.code.labels.iter().map(spelling).collect();
        let text = match self.received().map_or(&[][..], |text| &text.indices) {
            [text @ .., last] if self.decodes() && Some(*last as usize) == self.code.end() => text,
            text => text,
        };
        Transcript::word_by_word(self.decodes(), &spellings, words, text)
    }
}

fn read_code(run: &Run<HuffmanSteps>, typed: &str, reading: &str) -> Result<CodeAnswer, Error> {
    let (kind, left) = (run.scenario.choice("symbols"), run.scenario.choice("left"));
    CodeAnswer::parse(typed, &run.code.texts(), kind, left, reading)
}

/// The question gives the code, and asks for its words or for the text's bits.
fn with_given_code(run: &Run<HuffmanSteps>, given: &Submission) -> Assessment {
    let table = given.answer.text().and_then(|typed| read_code(run, typed, given.reading));
    let is_bits = given.answer.text().and_then(parse_bits).is_ok_and(|bits| !bits.is_empty());
    match table {
        _ if run.encoded.is_some() && (is_bits || table.is_err()) => stepwise::check(run, given),
        Ok(table) => table.compare(&run.code.texts(), &run.code.words).on("code"),
        Err(error) => Assessment::unreadable("code", error),
    }
}

fn of_text(run: &Run<HuffmanSteps>, typed: &str, given: &Submission) -> Assessment {
    if typed.trim().is_empty() {
        let message = Message::new("check-too-short").with("count", 0_usize).with("unit", "bits");
        return Assessment::marked("code", false, message);
    }
    let bits = parse_bits(typed).ok().filter(|bits| !bits.is_empty());
    let Some((text, bits)) = run.encoded.as_ref().zip(bits) else {
        return of_table(run, typed, given.reading);
    };
    let own_code = given.earlier.and_then(|it| read_code(run, it, given.reading).ok());
    let own_words = own_code.and_then(|code| code.words.into_iter().collect::<Option<Vec<_>>>());
    let marks = match own_words {
        Some(words) => against_own_code(run, &words, &bits),
        None => bits::check(run, text, &bits),
    };
    // A table or a tree may be made of zeros and ones too.
    let is_structured = typed.contains(['(', '[']) || bits.len() > text.bits.len() + 8;
    let other = (!marks.is_right() && is_structured).then(|| of_table(run, typed, given.reading));
    let with_header = || {
        Some(packed::check(run, bits.as_bytes(), &Assumptions::default())).filter(|it| {
            it.is_right()
                && it
                    .file
                    .as_ref()
                    .is_some_and(|file| file.fields.iter().any(|field| field.role == "code"))
        })
    };
    other.and_then(|it| Some(it).filter(Assessment::is_right).or_else(with_header)).unwrap_or(marks)
}

fn against_own_code(run: &Run<HuffmanSteps>, words: &[BitString], bits: &BitString) -> Assessment {
    let transcript = run.transcript_with(words);
    let (found, expected): (Vec<u32>, _) = (bit_values(bits).collect(), &transcript.coded);
    let is_padding = |extra: &[u32]| {
        found.len() == expected.values.len().next_multiple_of(8) && !extra.contains(&1)
    };
    let is_right =
        found.strip_prefix(&expected.values[..]).is_some_and(|it| it.is_empty() || is_padding(it));
    let marks = Assessment::marked(
        "bits",
        is_right,
        Message::new("check-own-bits").with("right", is_right),
    );
    marks.and(
        (!is_right)
            .then(|| stepwise::departure(&found, expected, &transcript).0)
            .into_iter()
            .flatten(),
    )
}

/// A code, with the counts or weights written beside it; failing that, counts or lengths alone.
fn of_table(run: &Run<HuffmanSteps>, typed: &str, reading: &str) -> Assessment {
    let code = &run.code;
    let numbers = input::read_weights(typed, "")
        .ok()
        .filter(|it| !it.notes.iter().any(|note| note.kind == "input-named"));
    let counts = numbers.as_ref().and_then(|table| weighing::counts(code, table));
    let table = match read_code(run, typed, reading) {
        Ok(table) => table,
        Err(error) => {
            let best = cost(code.weights().unwrap_or_default(), optimal_words(run));
            let lengths = || weighing::lengths(code, numbers.as_ref()?, &best);
            return match counts {
                Some(counts) if counts.is_right() => counts,
                _ if let Some(lengths) = lengths() => lengths,
                Some(counts) if numbers.as_ref().is_some_and(|it| !looks_like_words(it)) => counts,
                _ => Assessment::unreadable("code", error),
            };
        }
    };
    let marks = judge(run, &table);
    match (counts, weighing::on_nodes(code, &table)) {
        (_, Some(weights)) => marks.with(weights),
        (Some(counts), _)
            if numbers.as_ref().is_some_and(|it| has_own_column(it) && !is_all_words(it)) =>
        {
            marks.with(counts)
        }
        (Some(counts), _) if counts.is_right() && !marks.is_right() && table.clash().is_some() => {
            counts
        }
        _ => marks,
    }
}

/// Whether a heading set these numbers apart from the code words.
fn has_own_column(table: &WeightTable) -> bool {
    let is_heading = |name: &Fact| matches!(name, Fact::Text(name) if name.len() > 2);
    table
        .notes
        .iter()
        .any(|note| note.kind == "input-column" && note.facts.values().any(is_heading))
}

/// Whether these numbers are more likely code words, with a slip in one of them.
fn looks_like_words(table: &WeightTable) -> bool {
    let is_word = |typed: &&String| input::is_bits(typed) && *typed != "1";
    table.entries.iter().map(|entry| &entry.typed).filter(is_word).count() * 3
        >= table.entries.len()
}

/// Whether these numbers are a second code.
fn is_all_words(table: &WeightTable) -> bool {
    let typed = || table.entries.iter().map(|entry| &entry.typed);
    typed().all(|it| parse_bits(it).is_ok()) && typed().any(|it| it.starts_with("00") || it == "01")
}
