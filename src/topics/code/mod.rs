//! The view of any binary code: its trie, Kraft's sum, Sardinas–Patterson, then a text or bits.

mod building;
mod check;
mod claims;
mod comparison;
mod exercise;
mod extra;
mod figure;
mod game;
mod narration;
mod reading;
mod scene;
mod summary;

use serde_json::value::RawValue;

use crate::{
    huffman::LeftBit,
    input,
    kit::*,
    prefix::{Clash, Code, SardinasPatterson, TiedCut},
    symbol::SymbolKind,
};
use building::{Build, Building};
use comparison::{Comparison, Weights};
pub use extra::{Alignment, CodeExtra, Kraft, KraftShare, Round, Suffix, Word};

use reading::Reading;
pub use summary::{CodeCost, CodeSummary};

const TEXT: (&str, &str) = ("text", "BACADAEAFABBAAAGAH");
const FIVE_WEIGHTS: (&str, &str) = ("weights", "A:15 B:7 C:6 D:6 E:5");

pub(super) const TOPIC: Topic = Topic::of::<CodeSteps>(&VIEW).check().game().exercises().build();

/// What the view accepts.
pub static VIEW: View = View {
    name: "code",
    about: "Analyse a binary code: prefix-free, uniquely decodable, its cost, the readings of bits",
    parameters: &[
        Parameter::input(
            "code",
            "The code, such as 'A=0 B=10' or '0 10' [default: the Shannon-Fano code of the text or weights]",
        ),
        Parameter::input("text", "A text to encode, and to compare codes on"),
        Parameter::input("weights", "Other weights to compare codes on, such as 'A:15 B:7'"),
        Parameter::input("decode", "Bits to read in every possible way"),
        Parameter::choice::<Build>(
            "build",
            "With no code: how one is made from the text or weights",
        ),
        Parameter::choice::<TiedCut>("cut", "Which of two equally even cuts Shannon-Fano makes"),
        Parameter::choice::<LeftBit>("left", "The bit that Shannon-Fano gives the first part"),
        Parameter::READING,
    ],
    examples: &[
        Example {
            name: "variable-length",
            parameters: &[("code", "A=01 B=00 C=1010 D=1011 E=1100 F=1101 G=1110 H=1111"), TEXT],
        },
        Example { name: "two-readings", parameters: &[("code", "1 011 01110 1110 10011")] },
        Example {
            name: "fixed-length",
            parameters: &[("code", "A=000 B=001 C=010 D=011 E=100 F=101 G=110 H=111"), TEXT],
        },
        Example {
            name: "many-readings",
            parameters: &[
                ("code", "A=0 B=1 C=00 D=01 E=10 F=11"),
                ("decode", "001011010011101101"),
            ],
        },
        Example { name: "not-prefix", parameters: &[("code", "0 01 011")] },
        Example { name: "shannon-fano", parameters: &[FIVE_WEIGHTS] },
        Example { name: "cut-by-cut", parameters: &[FIVE_WEIGHTS, ("build", "shannon-fano")] },
        Example { name: "shannon-code", parameters: &[FIVE_WEIGHTS, ("build", "shannon")] },
        Example {
            name: "elias-code",
            parameters: &[("weights", "a:1/4 b:1/2 c:1/8 d:1/8"), ("build", "elias")],
        },
        Example {
            name: "stuck",
            parameters: &[("code", "A=0 B=10 C=110"), ("decode", "0101100111010")],
        },
    ],
    title: "code-title",
    group: Some("codes"),
    display_options: &[],
    tabs: &[Tab {
        optional: &["text", "weights", "decode"],
        grid: Some("code"),
        ..Tab::new("code", "0 01 011")
    }],
    unfolded: &[],
    why: &["why-code-prefix", "why-code-kraft", "why-code-rounds", "why-code-cost"],
};

struct CodeSteps {
    labels: Vec<String>,
    palette: Palette,
    code: Code,
    /// Whether the code was made from weights, rather than typed.
    is_made: bool,
    building: Option<Building>,
    clash: Option<Clash>,
    test: SardinasPatterson,
    /// A text and its bits.
    passage: Option<Passage>,
    comparison: Option<Comparison>,
    reading: Option<Reading>,
    notes: Vec<Message>,
}

/// A step, as what it is about.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    /// Shannon–Fano makes this cut.
    Split(usize),
    /// This symbol's word enters the trie.
    Word(usize),
    Kraft,
    Prefix,
    /// A round of Sardinas–Patterson, from 0.
    Round(usize),
    Verdict,
    /// The symbol at this position of the text is written.
    Encode(usize),
    /// The readings are counted up to this one of [`Reading::cuts`].
    Cut(usize),
    Result,
}

impl CodeSteps {
    fn moment(at: At) -> Moment {
        match (at.phase, at.index) {
            ("cuts", cut) => Moment::Split(cut),
            ("words", symbol) => Moment::Word(symbol),
            ("checks", 0) => Moment::Kraft,
            ("checks", _) => Moment::Prefix,
            ("rounds", round) => Moment::Round(round),
            ("verdict", _) => Moment::Verdict,
            ("encode", position) => Moment::Encode(position),
            ("decode", cut) => Moment::Cut(cut),
            _ => Moment::Result,
        }
    }

    fn step_of(&self, phase: &str, index: usize) -> usize {
        phase_start(&self.phases(), phase) + index
    }

    fn glyph(&self, symbol: usize) -> &Glyph {
        &self.palette.0[symbol]
    }

    /// A symbol's word, or `ε` for the empty one.
    fn word(&self, symbol: usize) -> String {
        Some(self.code.words()[symbol].to_string())
            .filter(|word| !word.is_empty())
            .unwrap_or("ε".into())
    }
}

fn encode(text: &str, labels: &[String], code: &Code) -> Result<Passage, Error> {
    check_length(text.chars().count())?;
    Ok(Passage::encode(narrow(&input::split_labels(text, labels)?), code.words())?)
}

fn narrow(symbols: &[usize]) -> Vec<u32> {
    symbols.iter().map(|&symbol| symbol as u32).collect()
}

impl Steps for CodeSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let filled = |name| scenario.get(name).filter(|typed| !typed.trim().is_empty());
        let text = scenario.get("text");
        let mut notes = Vec::new();
        let weights = filled("weights")
            .map(|it| Weights::typed(it, scenario.reading(), &mut notes))
            .transpose()?;
        let mut building = None;
        let mut make = |weights: &Weights| {
            let (labels, words, work) = Building::of(weights, scenario)?;
            building = Some(work);
            Ok::<_, Error>((labels, words))
        };
        let (labels, words) = match (filled("code"), &weights, text) {
            (Some(typed), ..) => {
                let typed = input::read_table_or_tree(typed, false, scenario.reading())?;
                notes.extend(typed.notes);
                typed.entries.into_iter().map(|entry| (entry.label, entry.word)).unzip()
            }
            (None, Some(weights), _) => make(weights)?,
            (None, None, Some(text)) => {
                make(&Weights::of_text(&Text::new(text, SymbolKind::Chars)?))?
            }
            (None, None, None) => Default::default(),
        };
        match (scenario.choice("build"), &building) {
            (Build::AtOnce, Some(_)) => notes.push(Message::new("code-note-shannon-fano")),
            (Build::AtOnce, None) | (_, Some(_)) => {}
            (_, None) => notes.push(Message::new("code-note-not-built")),
        }
        let code = Code::new(words)?;

        let passage = text.map(|text| encode(text, &labels, &code)).transpose()?;
        let counted = |it: &Passage| Weights::counted(&labels, &it.counts(labels.len(), it.len()));
        let comparison = (weights.or_else(|| passage.as_ref().map(counted)))
            .map(|weights| Comparison::new(weights, &labels, &code, scenario))
            .transpose()?;
        let reading = match scenario.get("decode") {
            Some(typed) => {
                let given = input::TypedBits::parse(typed)?;
                notes.extend(given.note());
                Some(Reading::new(&code, given.bits)?)
            }
            None => None,
        };
        Ok(Self {
            palette: Palette(
                labels.iter().enumerate().map(|(id, label)| Glyph::new(id, label)).collect(),
            ),
            is_made: filled("code").is_none(),
            clash: code.clash(),
            test: SardinasPatterson::of(&code),
            building,
            comparison,
            labels,
            code,
            passage,
            reading,
            notes,
        })
    }

    fn decodes(&self) -> bool {
        self.reading.is_some()
    }

    fn pseudocode(&self) -> Vec<Line> {
        Line::all(&[
            self.building.as_ref().map_or(&[], Building::pseudocode),
            &["code-line-word", "code-line-kraft", "code-line-prefix", "code-line-first-round"],
            &["code-line-repeat", "  code-line-next-round"],
            &["  code-line-ambiguous", "  code-line-unique"],
            self.passage.as_ref().map(|_| "code-line-encode").as_slice(),
            self.reading.as_ref().map(|_| "code-line-count").as_slice(),
        ])
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(AnswerForm::new(match &self.passage {
            _ if self.decodes() => "check-form-reading",
            _ if self.is_made => "check-form-words",
            Some(_) => "check-form-bits",
            None => {
                return Some(AnswerForm {
                    parts: &["proof"],
                    ..AnswerForm::new("check-form-class")
                });
            }
        }))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        vec![("result-bits", self.summarise(Detail::Full).bits)]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        let any = usize::from(!self.labels.is_empty());
        vec![
            ("cuts", self.building.as_ref().map_or(0, |building| building.cuts.len())),
            ("words", self.labels.len()),
            ("checks", 2 * any),
            ("rounds", self.test.rounds.len()),
            ("verdict", any),
            ("encode", self.passage.as_ref().map_or(0, Passage::len)),
            ("decode", self.reading.as_ref().map_or(0, |reading| reading.cuts.len())),
        ]
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        to_json(&self.summarise(detail))
    }

    fn findings(&self) -> Vec<Message> {
        self.conclusions()
    }

    fn narrate(&self, at: At) -> Narration {
        let moment = Self::moment(at);
        self.building_narration(moment).unwrap_or_else(|| self.narration(moment))
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(Self::moment(at), windows)
    }

    fn diagram(&self, at: At, _: &Scene) -> Option<Box<dyn Diagram>> {
        (at.phase != "cuts").then(|| Box::new(self.extra(Self::moment(at))) as _)
    }

    fn notes(&self) -> Vec<Message> {
        let skips_empty =
            self.reading.is_some() && self.code.words().iter().any(|word| word.is_empty());
        self.notes
            .iter()
            .cloned()
            .chain(skips_empty.then(|| Message::new("code-note-empty")))
            .collect()
    }
}
