//! The texts that a program is tried on: edge cases, the topic's own, then random and long ones.

use fastrand::Rng;

use super::question::Question;

/// Each edge case's name and text. The letters `a` to `z` stand for those that the options allow.
const EDGES: [(&str, &str); 10] = [
    ("one", "a"),
    ("one", "aaaaa"),
    ("two", "ab"),
    ("two", "ba"),
    ("two", "abbab"),
    ("ties", "abc"),
    ("ties", "dcba"),
    ("ties", "abccddeeee"),
    ("ties", "cabedgfh"),
    ("ties", "edcbaabcde"),
];

/// These are tried as they are, if the options allow it.
const LITERAL: [(&str, &str); 9] = [
    ("capitals", "ABRACADABRA"),
    ("spaces", " to be  or not to be "),
    ("lines", "one\ntwo\n"),
    ("digits", "2233311"),
    ("punctuation", "(a,b):#*'\"\\"),
    ("accents", "é"),
    ("accents", "étéàlété"),
    ("accents", "nœud树树🌳"),
    ("words", "mississippi"),
];

/// Lengths on each side of what one digit, a signed byte and a byte can count.
const RUNS: [&[usize]; 3] = [&[9, 10, 11], &[127, 128, 129, 130], &[255, 256, 257, 1]];

/// A plain program in a slow language does the longest well within the usual time limit.
const LONG: [usize; 3] = [300, 1000, 3000];
const LONGEST_RANDOM: usize = 40;
const MOST_LETTERS: usize = 26;

pub struct Case {
    /// What it is a case of.
    pub name: &'static str,
    pub text: String,
}

/// How the random cases are drawn.
#[derive(Clone, Copy)]
pub struct Draw {
    pub seed: u64,
    pub count: usize,
}

/// The cases that the question's options allow, each text once.
pub fn of(question: &Question, draw: Draw) -> Vec<Case> {
    let mut cases: Vec<Case> = Vec::new();
    let mut add = |name, text: String| {
        if cases.iter().all(|case| case.text != text) && question.scenario(&text).is_ok() {
            cases.push(Case { name, text });
        }
    };
    let own_letters = question.trials.letters;
    let letters =
        own_letters.map_or_else(|| allowed_letters(question), |own| own.chars().collect());
    if letters.is_empty() {
        return Vec::new();
    }
    let letter = |rank: usize| letters[rank % letters.len()];

    if own_letters.is_none() {
        add("empty", String::new());
        for (name, shape) in EDGES {
            add(name, shape.bytes().map(|byte| letter(usize::from(byte - b'a'))).collect());
        }
        LITERAL.into_iter().for_each(|(name, text)| add(name, text.into()));
        for lengths in RUNS {
            let run = |(rank, &length)| std::iter::repeat_n(letter(rank), length);
            add("runs", lengths.iter().enumerate().flat_map(run).collect());
        }
    }
    question.trials.special.iter().for_each(|&text| add("special", text.into()));

    let mut random = Rng::with_seed(draw.seed);
    for index in 0..draw.count {
        let length = 4 + index * LONGEST_RANDOM / draw.count;
        let text = match own_letters {
            Some(_) => {
                let drawn: String = (0..length).map(|_| letter(random.u32(..) as usize)).collect();
                drawn.split_whitespace().collect::<Vec<_>>().join(" ")
            }
            None => skewed(&mut random, &letters[..letters.len().min(2 + index % 8)], length),
        };
        add("random", text);
    }
    for length in LONG.into_iter().filter(|_| own_letters.is_none()) {
        add("long", skewed(&mut random, &letters, length));
    }
    cases
}

/// Plain letters if the options allow them, and otherwise the symbols that the options name.
fn allowed_letters(question: &Question) -> Vec<char> {
    let named = question.options.parameters().flat_map(|(_, value)| value.chars());
    let mut letters = Vec::new();
    for letter in ('a'..='z').chain('A'..='Z').chain('0'..='9').chain(named) {
        let is_wanted = letters.len() < MOST_LETTERS && !letters.contains(&letter);
        if is_wanted && question.scenario(&letter.to_string()).is_ok() {
            letters.push(letter);
        }
    }
    letters
}

/// A text in which some letters are far commoner than others, as in a real one.
fn skewed(random: &mut Rng, letters: &[char], length: usize) -> String {
    let mut letters = letters.to_vec();
    random.shuffle(&mut letters);
    let mut rank = || random.u32(..letters.len() as u32) as usize;
    (0..length).map(|_| letters[rank().min(rank())]).collect()
}
