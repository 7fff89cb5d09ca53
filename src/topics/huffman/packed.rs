//! A student's compressed file: its layout, then the verdict on its payload.

use super::{
    HuffmanSteps,
    bits::{self, Known},
    code::Label,
    headers::{Header, Symbols},
    inference::Finding,
    judge::judge,
};
use crate::{
    bits::BitString,
    kit::{
        check::{
            Anatomy, Assumptions, CodeAnswer, FileField, Frame, Packed, Place, alternatives,
            stepwise,
        },
        *,
    },
};

/// Bytes that are not understood may stand before a payload only if random bits would pass for it
/// less than once in 2¹² times.
const TELLING_BITS: f64 = 12.0;
/// Several places may be searched, so each gets a part of the effort that typed bits get.
const STEPS: usize = 4_000_000;

/// A program may work on bytes, or add an end symbol, and still be right.
pub fn check(run: &Run<HuffmanSteps>, bytes: &[u8], assumed: &Assumptions) -> Assessment {
    let switches = HuffmanSteps::near_questions(run);
    let others: Vec<_> = switches
        .iter()
        .filter_map(|it| Run::new(alternatives::apply(&run.scenario, it).ok()?).ok())
        .filter(|other: &Run<HuffmanSteps>| !other.code.labels.is_empty())
        .collect();
    let is_allowed = |run: &&Run<HuffmanSteps>| {
        let setting = |name, default| run.scenario.get(name).unwrap_or(default);
        let is_ascii = run.scenario.get("text").is_some_and(str::is_ascii);
        assumed.allows("end", setting("end", "none"))
            && (is_ascii || assumed.allows("symbols", setting("symbols", "chars")))
    };
    let runs = [run].into_iter().chain(&others).filter(is_allowed);
    let trials: Vec<Trial> = runs
        .flat_map(|run| {
            Packed::orders(bytes, assumed)
                .into_iter()
                .filter_map(move |file| Trial::new(run, file, assumed))
        })
        .collect();

    // A decoder would use the file's own code, so no other code may excuse the payload.
    let binding = |trial: &Trial| {
        trial
            .headers
            .iter()
            .any(|it| matches!(it.form, "preorder" | "postorder" | "codes") && trial.is_telling())
    };
    let is_bound = trials.iter().any(binding);
    let found = trials
        .iter()
        .filter_map(Trial::by_its_words)
        .min_by_key(|marks| (!marks.is_right(), unknown_bits(marks)));
    let mut gave_up = false;
    let mut searched =
        || trials.iter().filter_map(|trial| trial.by_search(&mut gave_up)).min_by_key(unknown_bits);
    if let Some(marks) = found.or_else(|| if is_bound { None } else { searched() }) {
        return marks;
    }
    let departures = trials.iter().filter(|trial| binding(trial)).flat_map(Trial::departures);
    if let Some((marks, _)) = departures.rev().max_by_key(|(_, score)| *score) {
        return marks;
    }
    let trial = trials.iter().find(|trial| !trial.headers.is_empty()).or(trials.first());
    trial.map_or_else(
        || Assessment::undecided("bits", Message::new("check-file-unknown")),
        |it| it.not_found(gave_up),
    )
}

fn unknown_bits(marks: &Assessment) -> (usize, usize) {
    let guessed = |file: &Anatomy| {
        file.fields.iter().filter(|it| it.role == "magic").map(|it| it.length).sum()
    };
    marks.file.as_ref().map_or((0, 0), |file| (file.unknown_bits(), guessed(file)))
}

/// The file in one bit order, under one set of options.
struct Trial<'a> {
    run: &'a Run<HuffmanSteps>,
    text: &'a Passage,
    file: Packed<'a>,
    assumed: &'a Assumptions<'a>,
    counts: Vec<u64>,
    headers: Vec<Header>,
}

impl<'a> Trial<'a> {
    fn new(run: &'a Run<HuffmanSteps>, file: Packed<'a>, assumed: &'a Assumptions) -> Option<Self> {
        let (labels, text) = (&run.code.labels, run.encoded.as_ref()?);
        let number = |(index, label): (usize, &Label)| match label {
            Label::Symbol(symbol) => Some((symbol.value().into(), index)),
            Label::Word(_) | Label::End => None,
        };
        let symbols = Symbols {
            index_of: labels.iter().enumerate().filter_map(number).collect(),
            counts: text.counts(labels.len(), text.len()),
            end: run.code.end(),
        };
        Some(Self {
            run,
            text,
            file,
            assumed,
            headers: symbols.headers(file, assumed),
            counts: symbols.counts,
        })
    }

    /// One or two symbols are easily met by luck.
    fn is_telling(&self) -> bool {
        self.counts.len() - usize::from(self.run.code.end().is_some()) > 2
    }

    fn frame(&self, header: Option<&Header>) -> Frame<'a> {
        let (distinct, ends) = (self.counts.len(), usize::from(self.run.code.end().is_some()));
        let mut numbers = vec![
            ("symbols", self.text.len() - ends),
            ("bytes", self.run.scenario.get("text").map_or(0, str::len)),
            ("distinct", distinct),
            ("distinct", distinct - ends),
        ];
        numbers.extend(
            header
                .map(|_| [("nodes", 2 * distinct - 1), ("last-symbol", distinct - 1)])
                .into_iter()
                .flatten(),
        );
        let code = header.map(|header| {
            let message =
                Message::new("field-code").with("form", header.form).with("count", distinct);
            FileField::new(
                self.file,
                "code",
                header.range.clone(),
                message.with("width", header.symbol_bits),
            )
        });
        Frame { file: self.file, assumed: self.assumed, numbers, code }
    }

    fn annotated(
        &self,
        marks: Assessment,
        header: Option<&Header>,
        anatomy: Anatomy,
    ) -> Assessment {
        let scenario = &self.run.scenario;
        let mut file = anatomy.assuming("header", header.map_or("none", |it| it.form));
        if let Some(header) = header {
            file = file.assuming("leaf-bits", header.symbol_bits);
        }
        file = file.assuming("end", scenario.get("end").unwrap_or("none"));
        if !scenario.get("text").is_some_and(str::is_ascii) {
            file = file.assuming("symbols", scenario.get("symbols").unwrap_or("chars"));
        }
        Assessment { file: Some(file), ..marks }
    }

    /// Each code that a header gives. A tree does not say which bit goes on the left.
    fn codes(&self) -> impl DoubleEndedIterator<Item = (&Header, Vec<BitString>)> {
        self.headers.iter().flat_map(|header| {
            let words = header.words.clone();
            let mirrored = words.iter().filter(|_| header.form != "codes").map(|words| {
                words.iter().map(|word| word.iter().map(|bit| !bit).collect()).collect()
            });
            let codes: Vec<Vec<BitString>> = words.iter().cloned().chain(mirrored).collect();
            codes.into_iter().map(move |words| (header, words))
        })
    }

    fn written(&self, words: &[BitString]) -> Vec<bool> {
        self.text.indices.iter().flat_map(|&symbol| words[symbol as usize].iter()).collect()
    }

    /// The verdict if the payload is the text in a code that the file gives.
    fn by_its_words(&self) -> Option<Assessment> {
        let found = self.codes().filter_map(|(header, words)| {
            let expected = self.written(&words);
            let mut places = self.frame(Some(header)).places(expected.len()).into_iter();
            let place = places
                .find(|it| self.file.agreement(it.payload.start, &expected) == expected.len())?;
            Some((header, words, place))
        });
        let (header, words, place) =
            found.min_by_key(|(.., place)| place.anatomy.unknown_bits())?;
        let payload = Message::new("check-file-payload").with("count", place.payload.len());
        let marks = judge(self.run, &CodeAnswer::of_words(words, false));
        let marks = marks.with(Assessment::marked("bits", true, payload));
        Some(self.annotated(marks, Some(header), place.anatomy))
    }

    /// The verdict if the payload is the text in some optimal code.
    fn by_search(&self, gave_up: &mut bool) -> Option<Assessment> {
        let known = Known::new(self.run, self.text);
        let headless = self.assumed.allows("header", "none").then_some(None);
        let headers = self.headers.iter().map(Some).take(4).chain(headless);
        let mut places: Vec<(Option<&Header>, Place)> = headers
            .flat_map(|header| {
                self.frame(header).places(known.size()).into_iter().map(move |it| (header, it))
            })
            .collect();
        places.sort_by_key(|(_, place)| place.anatomy.unknown_bits());
        let is_telling = known.size() as f64 - self.freedom() >= TELLING_BITS
            || self.assumed.number("payload-at").is_some();
        places.into_iter().find_map(|(header, place)| {
            let is_guess = header.is_none()
                && place.anatomy.fields.iter().any(|it| matches!(it.role, "unknown" | "magic"));
            let payload: Vec<bool> = self.file.bits(place.payload).collect();
            match known.optimal_code(&payload, STEPS) {
                Finding::Code(words) if is_telling || !is_guess => {
                    Some(self.annotated(bits::with_code(self.run, words), header, place.anatomy))
                }
                finding => {
                    *gave_up |= !matches!(finding, Finding::Nothing);
                    None
                }
            }
        })
    }

    /// About log₂ of the number of optimal codes: each fork has two sides, and symbols of equal
    /// count may change places.
    fn freedom(&self) -> f64 {
        let mut counts = self.counts.clone();
        counts.sort_unstable();
        let orders = counts.chunk_by(|a, b| a == b).flat_map(|equal| 1..=equal.len());
        counts.len() as f64 + orders.map(|factor| (factor as f64).log2()).sum::<f64>()
    }

    /// Where the payload leaves each code that the file gives, and how well that fits.
    fn departures(&self) -> Vec<(Assessment, usize)> {
        let departure = |(header, words): (&Header, Vec<BitString>)| {
            let expected = self.written(&words);
            let (place, score) = self.frame(Some(header)).likeliest(&expected);
            let transcript = self.run.transcript_with(&words);
            let found: Vec<u32> = self
                .file
                .bits(place.payload.clone())
                .take(expected.len() + 64)
                .map(u32::from)
                .collect();
            let (messages, _) = stepwise::departure(&found, &transcript.coded, &transcript);
            let payload =
                Assessment::marked("bits", false, Message::new("check-file-departs")).and(messages);
            let marks = payload.with(judge(self.run, &CodeAnswer::of_words(words, false)));
            (self.annotated(marks, Some(header), place.anatomy), score)
        };
        self.codes().take(4).map(departure).collect()
    }

    /// A file with no room for anything but its payload is wrong. A longer one may be right in a
    /// layout that is not known here.
    fn not_found(&self, gave_up: bool) -> Assessment {
        let header = self.headers.first();
        let (place, _) = self.frame(header).likeliest(&[]);
        let (found, best) = (place.payload.len(), Known::new(self.run, self.text).size());
        let is_settled = found < best + 8
            && !gave_up
            && (header.is_none() || self.is_telling())
            && self.assumed.is_empty()
            || self.assumed.number("payload-at").is_some() && !gave_up;
        let marks = match is_settled {
            true => Assessment::marked(
                "bits",
                false,
                Message::new("check-file-wrong").with("count", found).with("best", best),
            ),
            false => Assessment::undecided("bits", Message::new("check-file-unknown")),
        };
        self.annotated(marks, header, place.anatomy)
    }
}
