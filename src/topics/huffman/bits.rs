//! The text's bits alone are an answer too: they are right if an optimal code gives them.

use std::cell::OnceCell;

use num_bigint::BigUint;

use super::{
    HuffmanSteps,
    inference::{Finding, Lengths},
    judge::{entries, judge, optimal_words, words_under},
};
use crate::{
    bits::BitString,
    huffman::{Construction, Conventions, limited_lengths},
    kit::{check::CodeAnswer, *},
};

/// The effort to settle whether bits are optimal, and to explain bits that are not.
const STEPS_TO_SETTLE: usize = 40_000_000;
const STEPS_TO_EXPLAIN: usize = 2_000_000;

/// What is known of the optimal codes of a run's text.
pub struct Known<'a> {
    run: &'a Run<HuffmanSteps>,
    text: &'a [u32],
    usual: OnceCell<Vec<Vec<BitString>>>,
    lengths: OnceCell<Lengths>,
}

impl<'a> Known<'a> {
    pub fn new(run: &'a Run<HuffmanSteps>, text: &'a Passage) -> Self {
        Self { run, text: &text.indices, usual: OnceCell::new(), lengths: OnceCell::new() }
    }

    /// The bits of the text in Hufflab's own optimal code.
    pub fn size(&self) -> usize {
        let words = optimal_words(self.run);
        self.text.iter().map(|&symbol| words[symbol as usize].len()).sum()
    }

    /// The codes that a course's conventions give, and the canonical ones, quickly tried.
    fn usual_code(&self, bits: &[bool]) -> Option<Vec<BitString>> {
        let usual = self.usual.get_or_init(|| {
            let others = [self.run.sending.canonical.clone(), optimal_words(self.run).to_vec()];
            Conventions::all().map(|it| words_under(&self.run.code, it)).chain(others).collect()
        });
        let limit = self.limit().unwrap_or(usize::MAX);
        let encodes = |words: &&Vec<BitString>| {
            self.text
                .iter()
                .flat_map(|&symbol| words[symbol as usize].iter())
                .eq(bits.iter().copied())
        };
        usual
            .iter()
            .filter(|words| words.iter().all(|word| word.len() <= limit))
            .find(encodes)
            .cloned()
    }

    fn limit(&self) -> Option<usize> {
        self.run.sending.limited.as_ref().map(|(limit, _)| limit.length)
    }

    fn weights(&self) -> &[BigUint] {
        self.run.code.weights().unwrap_or_default()
    }

    /// An optimal code under which the text is `bits`.
    pub fn optimal_code(&self, bits: &[bool], steps: usize) -> Finding {
        // Given weights need not be the text's counts, so optimal codes may differ on its size.
        if bits.len() != self.size() && self.run.scenario.get("weights").is_none() {
            return Finding::Nothing;
        } else if let Some(words) = self.usual_code(bits) {
            return Finding::Code(words);
        }
        let solve = |weights: &[BigUint]| {
            let limited = self.limit().and_then(|limit| limited_lengths(weights, limit).ok());
            limited.unwrap_or_else(|| {
                let entries: Vec<_> = weights.iter().cloned().enumerate().collect();
                Construction::new(&entries, Conventions::default())
                    .tree
                    .codes()
                    .iter()
                    .map(BitString::len)
                    .collect()
            })
        };
        let lengths =
            self.lengths.get_or_init(|| Lengths::optimal(self.weights(), self.text, &solve));
        lengths.code_behind(bits, self.text, steps)
    }

    fn any_code(&self, bits: &[bool]) -> Option<Vec<BitString>> {
        let likely: Vec<usize> = optimal_words(self.run).iter().map(BitString::len).collect();
        match Lengths::near(self.weights(), self.text, &likely).code_behind(
            bits,
            self.text,
            STEPS_TO_EXPLAIN,
        ) {
            Finding::Code(words) => Some(words),
            Finding::Nothing | Finding::GaveUp => None,
        }
    }
}

pub fn check(run: &Run<HuffmanSteps>, text: &Passage, bits: &BitString) -> Assessment {
    let (known, bits) = (Known::new(run, text), bits.iter().collect::<Vec<bool>>());
    let (count, best) = (bits.len(), known.size());
    let sized = |kind| Message::new(kind).with("count", count).with("best", best);
    let finding = known.optimal_code(&bits, STEPS_TO_SETTLE);
    if let Finding::Code(words) = finding {
        return with_code(run, words);
    }
    let mut messages = Vec::new();
    if let Some((start, extra @ [_, ..])) = bits.split_at_checked(best) {
        let is_padding = count == best.next_multiple_of(8) && !extra.contains(&true);
        let finding =
            known.optimal_code(start, if is_padding { STEPS_TO_SETTLE } else { STEPS_TO_EXPLAIN });
        match finding {
            Finding::Code(words) if is_padding => {
                return with_code(run, words)
                    .and([Message::new("check-bits-padded").with("extra", extra.len())]);
            }
            Finding::GaveUp if is_padding => {
                return Assessment::undecided("bits", sized("check-bits-undecided"));
            }
            Finding::Code(_) => messages.push(sized("check-bits-extra").with("extra", extra.len())),
            _ => {}
        }
    }
    let explained = known.any_code(&bits).map(|words| with_code(run, words));
    match (explained, finding) {
        (Some(marks), _) if marks.is_right() || messages.is_empty() => marks,
        (Some(marks), _) => Assessment::marked("bits", false, messages.remove(0))
            .and([Message::new("check-bits-otherwise")])
            .with(marks),
        (None, Finding::GaveUp) => Assessment::undecided("bits", sized("check-bits-undecided")),
        (None, _) => Assessment::marked(
            "bits",
            false,
            messages.pop().unwrap_or_else(|| sized("check-bits-no-code")),
        ),
    }
}

/// The verdict on bits that come from the code `words`.
pub fn with_code(run: &Run<HuffmanSteps>, words: Vec<BitString>) -> Assessment {
    let found = Message::new("check-bits-code").with("table", entries(&run.code, &words, |_| true));
    judge(run, &CodeAnswer::of_words(words, false)).verdict.and([found]).on("bits")
}
