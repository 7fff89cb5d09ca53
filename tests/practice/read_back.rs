//! What Hufflab writes, it reads back; and bits are right exactly when an optimal code gives them.

use hufflab::{
    export::{self, Format, SourceLanguage},
    huffman::{Construction, Conventions},
    practice::{Outcome, Submission},
    symbol::SymbolKind,
};
use proptest::{prelude::*, test_runner::RngSeed};

use super::{
    forms::{marks_on, summary},
    *,
};

const AWKWARD: &str = "[ab01 \t\n,;:=|\"'\\\\()\\[{%/.#*&_$é😀\u{a0}-]{1,24}";

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..Default::default()
    }
}

fn outcome(scenario: &Scenario, answer: &str) -> Outcome {
    marks_on(scenario, &Submission::new(Answer::Typed(answer))).outcome
}

/// An optimal code in which `dice` break every tie and choose every side.
fn random_optimal_bits(text: &str, dice: &[u32]) -> String {
    let counts = hufflab::huffman::count(&SymbolKind::Chars.split(text));
    let mut dice = dice.iter().cycle();
    let mut trees: Vec<_> = counts
        .iter()
        .map(|&(symbol, count)| ((count, dice.next()), vec![(symbol, String::new())]))
        .collect();
    while trees.len() > 1 {
        trees.sort_by_key(|tree| std::cmp::Reverse(tree.0));
        let (first, second) = (trees.pop().unwrap(), trees.pop().unwrap());
        let bits = if dice.next().unwrap().is_multiple_of(2) { ['0', '1'] } else { ['1', '0'] };
        let leaves = [first.1, second.1].into_iter().zip(bits).flat_map(|(leaves, bit)| {
            leaves.into_iter().map(move |(symbol, word)| (symbol, format!("{bit}{word}")))
        });
        trees.push(((first.0.0 + second.0.0, dice.next()), leaves.collect()));
    }
    let word = |symbol| trees[0].1.iter().find(|leaf| leaf.0 == symbol).unwrap().1.as_str();
    SymbolKind::Chars.split(text).into_iter().map(word).collect()
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn exported_codes_read_back_as_answers_and_inputs(text in AWKWARD) {
        let scenario = Scenario::new("huffman", [("text", text.as_str())]).unwrap();
        let trace = scenario.run().unwrap();
        let (last, results) = (trace.step_count() - 1, trace.summary());
        let mut documents = vec![results.to_string()];
        for &format in Format::ALL {
            WORDINGS.with(|all| documents.extend(all.iter().map(|it| export::step(&trace, last, format, None, it).unwrap())));
        }
        let sources = SourceLanguage::ALL.iter().map(|&it| export::source(&trace, it).unwrap());
        let inputs = documents.into_iter().map(|it| ("table", it)).chain(sources.flat_map(|it| [("table", it.clone()), ("tree", it)]));
        for (input, document) in inputs {
            let marks = marks_on(&scenario, &Submission::new(Answer::Typed(&document)));
            prop_assert_eq!(marks.outcome, Outcome::Right, "{}\n{} {} {:?}", &document, summary(&marks), said(&marks.verdict.messages), marks.verdict.unreadable);
            let again = Scenario::new("huffman", [(input, document.as_str())]).unwrap().run();
            let again = again.map_err(|error| TestCaseError::fail(format!("{input} {document}: {error}")))?;
            prop_assert_eq!(&again.summary()["codes"], &results["codes"], "{} {}", input, document);
        }
    }

    #[test]
    fn the_results_of_every_coder_read_back(text in AWKWARD, view in "adaptive|lzw|rle") {
        let scenario = Scenario::new(&view, [("text", text.as_str())]).unwrap();
        let trace = scenario.run().unwrap();
        let lines = trace.results().into_iter().filter(|(kind, _)| *kind != "result-text");
        let printed = lines.map(|(kind, value)| said([&Message::new(kind).with("value", value)]) + "\n").collect();
        let sources = SourceLanguage::ALL.iter().map(|&it| export::source(&trace, it).unwrap());
        // The adaptive table holds the last code, and not the bits.
        let tables = [Format::Csv, Format::Markdown, Format::Latex].into_iter().filter(|_| view != "adaptive");
        let table = |format| WORDINGS.with(|all| Vec::from_iter(all.iter().map(|it| export::step(&trace, trace.step_count() - 1, format, None, it).unwrap())));
        for document in sources.chain([printed, trace.summary().to_string()]).chain(tables.flat_map(table)) {
            let marks = marks_on(&scenario, &Submission::new(Answer::Typed(&document)));
            prop_assert_eq!(marks.outcome, Outcome::Right, "{}\n{} {} {:?}", &document, summary(&marks), said(&marks.verdict.messages), marks.verdict.unreadable);
        }
    }

    #[test]
    fn signalled_codes_and_their_bits_decode(
        text in "[abc]{0,60}",
        reserved in "stop|clear-stop",
        options in "|&max-entries=8|&max-entries=8&when-full=reset|&max-phrase=2|&first-code=1&base=hex|&width=fixed&max-entries=16",
    ) {
        let options = format!("alphabet=abc&reserved={reserved}{options}");
        let sent = scenario(&format!("lzw?text={text}&{options}")).run().unwrap();
        (0..sent.step_count()).for_each(|step| _ = said([&sent.snapshot(step, &Default::default()).unwrap().narration.message]));
        for (input, (_, coded)) in ["decode", "decode-bits"].into_iter().zip(sent.results()) {
            let received = scenario(&format!("lzw?{input}={}&{options}", coded.replace(' ', "+"))).run().unwrap();
            prop_assert!(received.fault().is_none());
            prop_assert_eq!(received.summary(), sent.summary());
        }
    }

    #[test]
    fn bits_under_any_optimal_code_are_right(
        text in "[a-z ]{30,90}|[!-\\\\]{40,130}|[e t]{20}[!-\\\\]{30,70}",
        dice in prop::collection::vec(any::<u32>(), 200),
    ) {
        let scenario = Scenario::new("huffman", [("text", text.as_str())]).unwrap();
        prop_assert_eq!(outcome(&scenario, &random_optimal_bits(&text, &dice)), Outcome::Right);
    }
}

/// Texts in which every symbol occurs once give the search the least to go by.
#[test]
fn bits_are_settled_for_up_to_sixty_different_symbols() {
    let dice: Vec<u32> = (1..500_u32).map(|it| it.wrapping_mul(2_654_435_761) >> 7).collect();
    let pangram = "the quick brown fox jumps over the lazy dog".to_owned();
    for text in (20..=60).step_by(4).map(|count| ('!'..).take(count).collect()).chain([pangram]) {
        let scenario = Scenario::new("huffman", [("text", text.as_str())]).unwrap();
        let bits = random_optimal_bits(&text, &dice);
        assert_eq!(outcome(&scenario, &bits), Outcome::Right, "{text}");
        let spoilt = format!("{}{}", &bits[..bits.len() - 20], "0".repeat(20));
        assert_eq!(outcome(&scenario, &spoilt), Outcome::Wrong, "{text}");
    }
}

#[test]
fn exactly_the_bits_of_optimal_codes_are_right() {
    let (text, scenario) = ("abcabd", scenario("huffman?text=abcabd"));
    let words: Vec<String> = (2..16).map(|number| format!("{number:b}")[1..].to_owned()).collect();
    let best = Construction::new(&[(0, 2_u64), (1, 2), (2, 1), (3, 1)], Conventions::default())
        .weights[4..]
        .iter()
        .sum::<u64>();
    let mut optimal = std::collections::BTreeSet::new();
    for choice in 0..14_usize.pow(4) {
        let code = [1, 14, 196, 2744].map(|place| &words[choice / place % 14]);
        let is_prefix_free =
            (0..16).all(|at| at / 4 == at % 4 || !code[at / 4].starts_with(code[at % 4]));
        let bits: String =
            text.bytes().map(|byte| code[usize::from(byte - b'a')].as_str()).collect();
        optimal.extend((is_prefix_free && bits.len() as u64 == best).then_some(bits));
    }
    let others = (0..1 << best).step_by(11).map(|number| format!("{number:012b}"));
    for bits in optimal.iter().cloned().chain(others) {
        let verdict = verdict_on(&scenario, Answer::Typed(&bits));
        assert_eq!(verdict.correct, optimal.contains(&bits), "{bits}");
    }
}
