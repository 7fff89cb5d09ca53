//! A result's size against named baselines and the entropy.

use serde::Serialize;

use crate::{bits::width_for, message::Message, symbol::Symbol};

/// How many bits a text takes, and what that is to be compared with.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Sizes {
    /// The length of the text.
    pub symbols: u64,
    /// The bits of the coded text.
    pub payload: u64,
    /// The bits that send the code, where the method needs a header.
    pub header: Option<u64>,
    /// The order-0 entropy, in bits per symbol.
    pub entropy: f64,
    /// The uncompressed sizes, the most familiar first; none for an empty text.
    pub baselines: Vec<Baseline>,
}

/// An uncompressed size, and the result as a share of it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Baseline {
    /// `baseline-ascii7`, `baseline-utf8` or `baseline-fixed`: the id of its name.
    pub name: &'static str,
    /// Its size.
    pub bits: u64,
    /// "31% of the original, saves 69%", for the payload.
    pub payload: Message,
    /// The same, for header and payload together.
    pub with_header: Option<Message>,
}

impl Sizes {
    /// The sizes for a text in which `alphabet[i]` occurs `counts[i]` times.
    pub fn new(alphabet: &[Symbol], counts: &[u64], payload: u64, header: Option<u64>) -> Self {
        let labels: Vec<Vec<u8>> = alphabet.iter().map(|symbol| symbol.utf8()).collect();
        Self::of_labels(&labels, counts, payload, header)
    }

    /// As [`new`](Self::new), for symbols given by their bytes.
    pub fn of_labels(
        labels: &[Vec<u8>],
        counts: &[u64],
        payload: u64,
        header: Option<u64>,
    ) -> Self {
        let used = || labels.iter().zip(counts).filter(|&(_, &count)| count > 0);
        let symbols: u64 = counts.iter().sum();
        let bytes: u64 = used().map(|(label, count)| label.len() as u64 * count).sum();
        let baselines = [
            (
                "baseline-ascii7",
                if used().all(|(label, _)| label.is_ascii()) { 7 * bytes } else { 0 },
            ),
            ("baseline-utf8", 8 * bytes),
            ("baseline-fixed", u64::from(width_for(labels.len())) * symbols),
        ];
        let baseline = |(name, bits)| Baseline {
            name,
            bits,
            payload: share(payload, bits),
            with_header: header.map(|header| share(header + payload, bits)),
        };
        Self {
            symbols,
            payload,
            header,
            entropy: Self::entropy(counts.iter().map(|&count| count as f64 / symbols as f64)),
            baselines: baselines.into_iter().filter(|&(_, bits)| bits > 0).map(baseline).collect(),
        }
    }

    /// Shannon's entropy of these probabilities, in bits per symbol.
    pub fn entropy(probabilities: impl Iterator<Item = f64>) -> f64 {
        crate::entropy::of_probabilities(probabilities)
    }

    /// The sizes as sentences.
    pub fn findings(&self) -> Vec<Message> {
        let against = |baseline: &Baseline| {
            let message = match &baseline.with_header {
                Some(share) => {
                    Message::new("size-against-with-header").with("total", share.clone())
                }
                None => Message::new("size-against"),
            };
            (message.with("baseline", Message::new(baseline.name)))
                .with("bits", baseline.bits)
                .with("share", baseline.payload.clone())
        };
        let entropy = (self.symbols > 0).then(|| {
            Message::new("size-entropy")
                .with("average", self.payload as f64 / self.symbols as f64)
                .with("entropy", self.entropy)
        });
        self.baselines.iter().map(against).chain(entropy).collect()
    }
}

/// The two percentages always add up to 100, because only one of them is rounded.
fn share(bits: u64, baseline: u64) -> Message {
    let percent = (200 * bits + baseline) / (2 * baseline);
    Message::new(if percent > 100 { "size-grows" } else { "size-saves" })
        .with("percent", percent)
        .with("change", percent.abs_diff(100))
}
