//! No mixture of notations makes a reader panic, or leaves a verdict without words.

use hufflab::practice::Submission;
use proptest::prelude::*;

use super::{forms::marks_on, *};

const PIECES: &str = "( ) [ ] { } , ; : = ' \" \\ | & # * 0 1 01 97 0,5 23 a b c é 树 N F One None \
    bits Codes: size: Text: Total → × ³ % . \n \n \r \t ├─0─ └── │ digraph -> label= b'\\x \
    \\begin{forest} \\begin{tabular} \\unichar{ \\\\ Symbol Count Output Length Enter ``` \x1b[ <256>";

const QUESTIONS: [&str; 8] = [
    "huffman?text=aabc",
    "huffman?weights=a:1+b:2",
    "huffman?text=%0A&end=eof",
    "adaptive?text=ab",
    "lzw?text=abab",
    "rle?text=aab",
    "code?code=0+01+10",
    "code?code=0+01+10&decode=010",
];

const INPUTS: [(&str, &str); 7] = [
    ("huffman", "weights"),
    ("huffman", "tree"),
    ("huffman", "table"),
    ("code", "code"),
    ("rle", "decode"),
    ("adaptive", "decode"),
    ("lzw", "alphabet"),
];

fn garbled() -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" "; 10]).collect();
    prop::collection::vec(prop::sample::select(pieces), 0..16).prop_map(|it| it.concat())
}

proptest! {
    #[test]
    fn any_answer_gets_a_verdict(text in garbled(), bytes in prop::collection::vec(any::<u8>(), 0..24)) {
        for question in QUESTIONS.map(scenario) {
            for answer in [Answer::Typed(&text), Answer::File { bytes: &bytes, text: None }] {
                let mut given = Submission::new(answer);
                given.is_brief = true;
                prop_assert!(!marks_on(&question, &given).parts.is_empty());
            }
        }
    }

    #[test]
    fn any_input_runs_or_is_refused_in_words(text in garbled()) {
        for (view, input) in INPUTS {
            match Scenario::new(view, [(input, text.as_str())]).unwrap().run() {
                Ok(trace) => _ = said(&trace.outline().notes),
                Err(error) => prop_assert!(!error.to_string().is_empty()),
            }
        }
    }
}
