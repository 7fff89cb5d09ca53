//! The sentence for each step of the entropy view.

use super::EntropySteps;
use crate::kit::*;

impl EntropySteps {
    pub(super) fn narration(&self, At { phase, index }: At) -> Narration {
        let about = |kind| Message::new(kind).with("entropy", self.entropy);
        let (message, line) = match phase {
            "start" => {
                (about("entropy-start").with("count", self.shares.len()), "entropy-line-each")
            }
            "information" => {
                let share = &self.shares[index];
                let message = (about("entropy-symbol").with("symbol", self.glyph(share)))
                    .with("probability", share.probability)
                    .with("information", share.information())
                    .with("part", share.probability * share.information());
                (message, "entropy-line-information")
            }
            "entropy" => (about("entropy-sum"), "entropy-line-sum"),
            "lengths" => (self.against_huffman("entropy-huffman"), "entropy-line-huffman"),
            "blocks" => {
                let (size, rate) = (index + 2, self.rates[index + 1]);
                let message = about("entropy-block").with("size", size).with("rate", rate);
                (message.with("length", rate * size as f64), "entropy-line-blocks")
            }
            "context" => {
                let given = self.conditional.map_or(0.0, |orders| orders[index]);
                let message =
                    about("entropy-context").with("order", index + 1).with("given", given);
                (message, "entropy-line-context")
            }
            _ if self.shares.is_empty() => (Message::new("entropy-result-empty"), ""),
            _ => {
                let rate = self.rates.last().copied().unwrap_or_default();
                let result = self.against_huffman("entropy-result").with("size", self.rates.len());
                (result.with("rate", rate), "")
            }
        };
        Narration { message, line }
    }

    fn against_huffman(&self, kind: &'static str) -> Message {
        (Message::new(kind).with("entropy", self.entropy))
            .with("mean", self.mean_length())
            .with("redundancy", self.redundancy())
            .with("percent", (1000.0 * self.efficiency()).round() / 10.0)
    }
}
