//! Draws candidates from a seed until one meets the recipe.
//!
//! Links to exercises end up in handouts. Every size here, and the order of the draws, is therefore
//! fixed for good: a new kind of exercise gets a new option.

use std::{collections::BTreeSet, ops::RangeInclusive};

use super::{
    Difficulty, Recipe, Requirement, Task, Topic, codes,
    random::Random,
    typed_table,
    vocabulary::{self, Shape, Vocabulary},
};
use crate::{
    choice::Choice,
    huffman::{self, Codebook, Construction, Conventions, header::preorder_text},
    input,
    practice::{
        PracticeError,
        check::Class,
        transcript::{Transcript, lzw_coding},
    },
    symbol::SymbolKind,
    trace::{Error, Scenario, huffman::conventions},
};

/// Far more than the rarest kind of exercise needs.
const MAX_TRIES: usize = 20_000;

type Candidate = Result<Option<Scenario>, Error>;

struct Draw<'a> {
    recipe: &'a Recipe,
    options: &'a Scenario,
    vocabulary: Vocabulary,
    random: Random,
}

/// `options` with the inputs that the recipe's seed gives.
pub fn scenario(recipe: &Recipe, options: &Scenario) -> Result<Scenario, Error> {
    // With the same seed, decoding must not be the answer to encoding.
    let name = [recipe.topic.name(), recipe.task.name(), recipe.difficulty.name()].concat();
    let seed = u64::from(crc32fast::hash(name.as_bytes())) << 32 | u64::from(recipe.seed);
    let mut random = Random::new(seed);
    let class = Class::ALL[random.below(Class::ALL.len())];
    let mut draw = Draw { recipe, options, vocabulary: Vocabulary::new(recipe.words), random };

    // An option can rule out some texts, as an alphabet does. It is at fault if no text will do.
    let mut obstacle = Error::from(PracticeError::NoExercise);
    for _ in 0..MAX_TRIES {
        let candidate = match recipe.task {
            Task::Classify => draw.code(class),
            Task::Weights => draw.weights(),
            Task::Encode | Task::Decode => draw.message(),
        };
        match candidate {
            Ok(Some(scenario)) => return Ok(scenario),
            Ok(None) => {}
            Err(error) => obstacle = error,
        }
    }
    Err(obstacle)
}

impl Draw<'_> {
    fn by_difficulty<T>(&self, [easy, medium, hard]: [T; 3]) -> T {
        match self.recipe.difficulty {
            Difficulty::Easy => easy,
            Difficulty::Medium => medium,
            Difficulty::Hard => hard,
        }
    }

    fn shape(&self) -> Shape {
        let Recipe { topic, task, require, .. } = *self.recipe;
        let sizes: [(RangeInclusive<usize>, RangeInclusive<usize>); 3] = match topic {
            // Counts that all differ take a longer text.
            Topic::Huffman if require == Requirement::NoTies && task == Task::Encode => {
                [(18..=24, 4..=4), (25..=36, 5..=5), (37..=56, 6..=6)]
            }
            Topic::Huffman => [(8..=12, 4..=5), (14..=20, 6..=7), (24..=34, 8..=10)],
            Topic::Adaptive => [(5..=7, 3..=4), (8..=11, 4..=5), (12..=16, 6..=7)],
            Topic::Code => [(6..=9, 4..=5), (10..=15, 5..=6), (16..=24, 7..=8)],
            Topic::Lzw => [(10..=14, 3..=5), (15..=20, 4..=5), (22..=30, 5..=6)],
            Topic::Rle => [(4..=6, 3..=6), (7..=10, 4..=8), (12..=16, 5..=10)],
        };
        let (length, letters) = self.by_difficulty(sizes);
        // The usual literals and alphabets have no space.
        let separator = if matches!(topic, Topic::Adaptive | Topic::Lzw) { "" } else { " " };
        Shape { length, letters, separator, repeats: topic == Topic::Lzw }
    }

    fn text(&mut self) -> Option<String> {
        self.vocabulary.text(&self.shape(), &mut self.random)
    }

    fn with(&self, inputs: &[(&str, &str)]) -> Result<Scenario, Error> {
        let mut scenario = self.options.clone();
        inputs.iter().try_for_each(|(name, value)| scenario.set(name, value))?;
        Ok(scenario)
    }

    fn code(&mut self, class: Class) -> Candidate {
        let words = codes::of_class(class, self.recipe.difficulty, &mut self.random);
        let labels = ('A'..).map(String::from);
        words.map(|words| self.with(&[("code", &typed_table(labels, &words))])).transpose()
    }

    fn weights(&mut self) -> Candidate {
        let (count, heaviest) = self.by_difficulty([(4..=5, 12), (6..=7, 25), (8..=10, 45)]);
        let letters = ('a'..).take(self.random.within(&count));
        let weights: Vec<_> =
            letters.map(|letter| (letter, self.random.within(&(1..=heaviest)) as u64)).collect();
        if self.recipe.require == Requirement::NoTies && has_ties(&weights) {
            return Ok(None);
        }
        let typed = weights.iter().map(|(letter, weight)| format!("{letter}:{weight}"));
        self.with(&[("weights", &typed.collect::<Vec<_>>().join(" "))]).map(Some)
    }

    /// A text to encode or, for decoding, its coded form.
    fn message(&mut self) -> Candidate {
        let Some(text) = self.text() else { return Ok(None) };
        let encoding = match self.recipe.topic {
            Topic::Huffman => self.huffman(&text),
            Topic::Adaptive => self.adaptive(&text),
            Topic::Code => self.prefix_coded(&text),
            // Courses give their alphabet in either case.
            Topic::Lzw => {
                self.lzw(&text).or_else(|error| self.lzw(&text.to_uppercase()).or(Err(error)))
            }
            Topic::Rle => {
                let longest = self.by_difficulty([5, 7, 9]);
                let text = vocabulary::stretched(&text, longest, &mut self.random);
                self.with(&[("text", &text)]).map(Some)
            }
        };
        match encoding? {
            Some(encoding) if self.recipe.task == Task::Decode => self.reversed(encoding).map(Some),
            encoding => Ok(encoding),
        }
    }

    fn huffman(&self, text: &str) -> Candidate {
        let counts = huffman::count(&SymbolKind::Chars.split(text));
        let is_fit = self.recipe.require != Requirement::NoTies || !has_ties(&counts);
        is_fit.then(|| self.with(&[("text", text)])).transpose()
    }

    fn adaptive(&self, text: &str) -> Candidate {
        let scenario = self.with(&[("text", text)])?;
        let is_fit =
            self.recipe.require != Requirement::Swap || scenario.run()?.summary()["swaps"] != 0;
        Ok(is_fit.then_some(scenario))
    }

    fn prefix_coded(&mut self, text: &str) -> Candidate {
        let letters: BTreeSet<char> = text.chars().collect();
        let words = codes::prefix_code(letters.len(), 0, &mut self.random);
        let code = typed_table(letters.into_iter().map(String::from), &words);
        self.with(&[("code", &code), ("text", text)]).map(Some)
    }

    /// The dictionary must be of some use, unless the options forbid it.
    fn lzw(&self, text: &str) -> Candidate {
        let scenario = self.with(&[("text", text)])?;
        let coding = lzw_coding(&scenario)?;
        let is_limited = scenario.get("max-phrase").or(scenario.get("max-entries")).is_some();
        let reused = coding.steps().iter().filter(|step| step.span.len() > 1).count();
        let is_fit = (is_limited || reused >= self.by_difficulty([2, 4, 6]))
            && (self.recipe.require != Requirement::UndefinedCode
                || coding.steps().iter().any(|step| step.not_yet_defined));
        Ok(is_fit.then_some(scenario))
    }

    /// The scenario in which the decoder is given what `encoding` sends.
    fn reversed(&self, encoding: Scenario) -> Result<Scenario, Error> {
        let coded = Transcript::of(&encoding)?.coded;
        let mut decoding = encoding.clone();
        decoding.remove("text");
        decoding.set("decode", &coded.unit.write(&coded.values))?;
        match self.recipe.topic {
            Topic::Huffman => {
                let text = SymbolKind::Chars.split(encoding.get("text").unwrap_or_default());
                let codebook = Codebook::for_text(&text, conventions(&encoding));
                if self.recipe.difficulty == Difficulty::Hard {
                    decoding.set("tree", &preorder_text(&codebook))?;
                } else {
                    let (symbols, words): (Vec<_>, Vec<_>) = codebook.entries().into_iter().unzip();
                    decoding.set(
                        "table",
                        &typed_table(symbols.iter().map(ToString::to_string), &words),
                    )?;
                }
            }
            Topic::Lzw if encoding.get("alphabet").is_none() => {
                decoding
                    .set("alphabet", &input::format_alphabet(lzw_coding(&encoding)?.alphabet()))?;
            }
            _ => {}
        }
        Ok(decoding)
    }
}

/// Whether two trees of the same weight ever wait in the queue together.
fn has_ties<S: Ord>(entries: &[(S, u64)]) -> bool {
    let built = Construction::new(entries, Conventions::default());
    // Trees leave the queue lightest first, so equal ones leave one after the other.
    built.taken.windows(2).any(|pair| built.weights[pair[0]] == built.weights[pair[1]])
}
