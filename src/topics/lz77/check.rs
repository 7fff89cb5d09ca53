//! Tokens are held against the coder's, but any of the longest matches is right.

use super::{Lz77Steps, notation::Pointer};
use crate::{
    kit::{
        check::{
            Reading,
            alternatives::{each, product, symbols, values},
            stepwise,
        },
        transcript::NO_SYMBOL,
        *,
    },
    lz77::{Overlap, Tokens},
};

/// Each set of options costs a whole encoding, so a longer text is tried with one change at most.
const MAX_FOR_COMBINATIONS: usize = 500;

impl Check for Lz77Steps {
    const ANSWERS: &str = "Triples, or the symbols and pairs of LZSS";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's tokens",
        // A match overlaps, reaches the end, and is longer far back than near.
        &["aaaab", "ababababc", "abcabc", "abcxabyabcz", "aacaacabcabaaac"],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        if run.decodes() {
            return Ok(stepwise::check(run, given));
        }
        let typed = match given.answer.text() {
            Ok(typed) => typed,
            Err(error) => return Ok(Assessment::unreadable("tokens", error)),
        };
        let (verdict, said) = match run.read(typed) {
            Ok(said) => (judge(run, &said), said),
            Err(error) => (Verdict::unreadable(error), Vec::new()),
        };
        let is_right = |other: &Run<Self>| other.read(typed).is_ok_and(|said| other.accepts(&said));
        let others = if verdict.correct { Vec::new() } else { usual_options(run, &said) };
        Ok(verdict.unless_under(run, others, is_right).on("tokens"))
    }

    fn main_part(&self) -> &'static str {
        if self.decodes() { "text" } else { "tokens" }
    }

    fn measures(&self) -> Measures {
        Measures::of(&self.sizes)
    }
}

impl Stepwise for Lz77Steps {
    fn transcript(&self) -> Transcript {
        let mut transcript = Transcript::new(self.decodes(), self.notation.unit());
        for (index, &token) in self.tokens.iter().enumerate() {
            transcript.push(&self.symbols[self.span(index)], self.notation.values(token));
        }
        transcript
    }
}

fn judge(run: &Run<Lz77Steps>, said: &[[u32; 3]]) -> Verdict {
    let transcript = run.transcript();
    let right = Message::new("check-right").with("unit", "tokens").with("count", said.len());
    if run.accepts(said) {
        let other = said.iter().zip(transcript.coded.values.chunks(3)).position(|(a, b)| a != b);
        let remark = |index: usize| {
            Message::new(if said[index][2] == NO_SYMBOL && !run.notation.is_lzss() {
                "check-lz77-no-last-symbol"
            } else {
                "check-lz77-other-match"
            })
            .with("position", index + 1)
            .with("token", run.written(index))
        };
        return Verdict::right(right).and(other.map(remark));
    }
    let turned: Vec<[u32; 3]> = said.iter().map(|&[one, two, symbol]| [two, one, symbol]).collect();
    if run.accepts(&turned) {
        return Verdict::right(right).and([Message::new("check-lz77-length-first")]);
    }
    let count = said.len().min(run.tokens.len());
    let fault = (0..count).find_map(|index| Some((index, run.objection(index, said[index])?)));
    let (index, objection) = fault.map_or((count, None), |(index, why)| (index, Some(why)));
    // Up to there, the student's tokens are as good as ours.
    let amended = [&transcript.coded.values[..3 * index], said[index..].as_flattened()].concat();
    let (messages, _) = stepwise::departure(&amended, &transcript.coded, &transcript);
    let step = if index < run.tokens.len() { 1 + index } else { run.trace.last_step() };
    Verdict::default().and(messages).and(objection).at(&run.trace, step)
}

impl Lz77Steps {
    pub(super) fn read(&self, typed: &str) -> Result<Vec<[u32; 3]>, Error> {
        let reading = Reading::plain(typed, self.notation.unit(), &self.transcript())?;
        Ok(reading.values.as_chunks().0.to_vec())
    }

    fn accepts(&self, said: &[[u32; 3]]) -> bool {
        let is_right = |(index, &token): (usize, &[u32; 3])| self.objection(index, token).is_none();
        said.len() == self.tokens.len() && said.iter().enumerate().all(is_right)
    }

    /// Why a token cannot stand in the place of ours, if it cannot.
    pub(super) fn objection(&self, index: usize, said: [u32; 3]) -> Option<Message> {
        let (search, ours) = (self.search(index), self.tokens[index]);
        let (distance, length) = (self.notation.convert(said[0] as usize), said[1] as usize);
        let (here, left) = (search.position, self.symbols.len() - search.position);
        let copies = || self.symbols[here - distance..][..length] == self.symbols[here..][..length];
        // Some courses let the last match reach the end, and send no symbol after it.
        let ends_bare = said[2] == NO_SYMBOL && length == left && ours.size() == left;
        let kind = match () {
            _ if length > 0 && !(1..=search.reach()).contains(&distance) => "lz77-outside-window",
            _ if length > left || length > 0 && !copies() => "lz77-no-match",
            _ if length > self.options.max_match => "lz77-too-long",
            _ if length > distance && self.options.overlap == Overlap::No => "lz77-overlaps",
            _ if ends_bare && !self.notation.is_lzss() => return None,
            _ if length < ours.length => "lz77-not-longest",
            _ if length > ours.length && self.notation.is_lzss() => "lz77-too-short",
            _ if length > ours.length => "lz77-leaves-nothing",
            _ if said[2] != self.notation.values(ours)[2] => "lz77-other-symbol",
            _ => return None,
        };
        Some(Message::new(kind).with("lzss", self.notation.is_lzss()))
    }
}

/// Courses differ by one on both sizes, and on whether the window includes the look-ahead.
fn usual_options(run: &Run<Lz77Steps>, said: &[[u32; 3]]) -> Vec<Switch> {
    let (window, longest) = (run.options.window, run.options.max_match);
    let [farthest, longest_said] =
        [0, 1].map(|field| said.iter().map(|token| token[field] as usize).max().unwrap_or(0));
    let sizes = |name, others: &[usize]| {
        [vec![Switch::new()], each(name, others.iter().filter(|&&size| size > 0))].concat()
    };
    let around = |name, size: usize, more: &[usize]| match run.scenario.get(name) {
        Some(_) => sizes(name, &[&[size - 1, size.saturating_add(1)], more].concat()),
        None => sizes(name, &more[..1]),
    };
    let without_ahead = window.saturating_sub(longest);
    let factors = [
        values::<Tokens>("tokens"),
        values::<Pointer>("pointer"),
        values::<Overlap>("overlap"),
        around("window", window, &[farthest, without_ahead, without_ahead.saturating_sub(1)]),
        around("max-match", longest, &[longest_said]),
        sizes("min-match", &[1, 2, 3]),
        symbols(&run.scenario),
    ];
    if run.symbols.len() > MAX_FOR_COMBINATIONS { factors.concat() } else { product(&factors) }
}
