//! Bits are held against the recording, symbol by symbol.

use super::{AdaptiveSteps, recording::Recording};
use crate::{
    adaptive::{Literal, Tree, Variant},
    kit::{
        check::{
            Reading,
            alternatives::{changes, product, symbols, values},
            stepwise,
        },
        *,
    },
    symbol::Symbol,
};

/// How many updates before a mistake are replayed to look for its cause.
const LONGEST_LOOK_BACK: usize = 10_000;

impl Check for AdaptiveSteps {
    const ANSWERS: &str = "Bits, also in hexadecimal or packed in a file";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's bits",
        &[
            // The variants and the literals differ on these.
            "abb",
            "aardvark",
            "abracadabra",
            "gmaleaagam",
            "zyxwvutsrq",
            // The escape's sibling comes again, next to its parent and then far from it.
            "abcc",
            "okgqmioccqqcgi",
        ],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        Ok(stepwise::check(run, given))
    }

    fn main_part(&self) -> &'static str {
        if self.decoding { "text" } else { "bits" }
    }

    fn measures(&self) -> Measures {
        Measures::of(&self.sizes())
    }
}

impl Stepwise for AdaptiveSteps {
    fn transcript(&self) -> Transcript {
        let mut transcript = Transcript::new(self.decoding, Unit::Bit);
        for (position, symbol) in self.recording.text.symbols().into_iter().enumerate() {
            transcript.push(&[symbol], self.recording.sent(position).bits().map(u32::from));
        }
        let literal = |&symbol: &Symbol| {
            let bits = self.recording.literal(symbol)?;
            Some((char::from_u32(symbol.value())?, bits.iter().map(u32::from).collect()))
        };
        Transcript {
            letters: self.recording.text.alphabet.iter().filter_map(literal).collect(),
            ..transcript
        }
    }

    /// A code is read off the tree, so a wrong one comes from a wrong update before it.
    fn earlier_causes(run: &Run<Self>, piece: usize, agreed: usize) -> Vec<Message> {
        let Recording { text, options, .. } = &*run.recording;
        if run.decoding || agreed >= run.recording.sent(piece).code.len() {
            return Vec::new();
        }
        let (symbol, first) = (text.symbol(piece), piece.saturating_sub(LONGEST_LOOK_BACK));
        let code = |tree: &Tree| {
            tree.send(symbol, piece + 1, Literal::Utf8).map(|it| it.code).unwrap_or_default()
        };
        let mut tree = run.recording.tree_before(first);
        let is_new = run.recording.sent(piece).literal.is_some();
        let mut changes = Vec::new();
        for position in first..piece {
            let (before, was_known) = (code(&tree), tree.leaf(symbol).is_some());
            tree.update(text.symbol(position), options.variant);
            if before != code(&tree) {
                changes.push((
                    position,
                    (was_known || is_new) && !before.is_empty(),
                    before,
                    code(&tree),
                ));
            }
        }
        let told = changes.iter().rev().take(3).map(|(position, had_code, before, after)| {
            let step = run.trace.item(*position).and_then(|item| item.step).unwrap_or_default();
            let update = Message::new("check-earlier-update")
                .with("position", position + 1)
                .with("step", step.to_string());
            let update = update.with("sent", text.symbol(*position)).with("moved", *had_code);
            update.with("before", before).with("after", after)
        });
        let lead = Message::new("check-earlier").with("symbol", symbol).with("new", is_new);
        (!changes.is_empty()).then_some(lead).into_iter().chain(told).collect()
    }

    fn alternatives(run: &Run<Self>, _: &[&Reading]) -> Vec<Switch> {
        let factors =
            [values::<Variant>("variant"), values::<Literal>("literal"), symbols(&run.scenario)];
        changes(&run.scenario, product(&factors))
    }
}
