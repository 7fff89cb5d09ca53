use std::collections::BTreeMap;

use hufflab::practice::Block;
use proptest::prelude::*;

use super::*;

fn sentences(blocks: &[Block]) -> String {
    said(blocks.iter().flat_map(|block| match block {
        Block::Sentence(message) => vec![message],
        Block::Steps(steps) => steps.iter().collect(),
        Block::Trees(trees) => trees.iter().flat_map(|tree| &tree.caption).collect(),
        _ => Vec::new(),
    }))
}

/// What an exercise gives the student, as a link's query.
fn given(exercise: &Exercise) -> String {
    let pairs: Vec<_> =
        exercise.scenario.parameters().map(|(name, value)| format!("{name}={value}")).collect();
    pairs.join("&")
}

/// These links are in handouts: if this fails, mend the generator and leave the values alone.
#[test]
fn a_link_gives_the_same_exercise_for_ever() {
    for (query, expected) in [
        ("topic=huffman&seed=1", "text=art mama rat"),
        ("topic=huffman&require=no-ties&words=fr&seed=7", "text=patte papa tata patate"),
        (
            "topic=huffman&task=weights&difficulty=medium&seed=7",
            "weights=a:7 b:4 c:20 d:13 e:8 f:9 g:2",
        ),
        (
            "topic=huffman&task=decode&difficulty=hard&seed=7",
            "tree=##*l##*c*t*a##*m*o#* #*u*r&decode=1001110111110011101111110010001100001100101101101001100000011100011110011000011010010101011011111",
        ),
        ("topic=adaptive&require=swap&words=fr&seed=7", "text=assise&literal=letters5"),
        ("topic=code&seed=3", "code=A:011 B:10 C:0111 D:01"),
        (
            "topic=lzw&task=decode&require=undefined-code&seed=7",
            "decode=0 1 1 2 1 0 8 4 2&alphabet=d o r",
        ),
        ("topic=rle&difficulty=medium&seed=4294967295", "text=miiiiiiiniiiiimuuuummmmm"),
    ] {
        assert_eq!(given(&exercise(query)), expected, "{query}");
    }
    let mut all = crc32fast::Hasher::new();
    for kind in every_kind() {
        for seed in [0, 1, 2, 3, 2026, u32::MAX] {
            all.update(given(&exercise(&format!("{kind}&seed={seed}"))).as_bytes());
        }
    }
    let lists = [
        include_str!("../../src/kit/exercise/words-en.txt"),
        include_str!("../../src/kit/exercise/words-fr.txt"),
    ];
    lists
        .iter()
        .flat_map(|list| list.split_whitespace())
        .for_each(|word| all.update(word.as_bytes()));
    assert_eq!(all.finalize(), 1_224_356_219);
}

fn has_tie(mut queue: Vec<u32>) -> bool {
    while queue.len() > 1 {
        queue.sort();
        if queue.windows(2).any(|pair| pair[0] == pair[1]) {
            return true;
        }
        queue[1] += queue[0];
        queue.remove(0);
    }
    false
}

fn weights(scenario: &Scenario) -> Vec<u32> {
    let Some(text) = scenario.get("text") else {
        return scenario
            .get("weights")
            .unwrap()
            .split(' ')
            .map(|it| it[2..].parse().unwrap())
            .collect();
    };
    let mut counts = BTreeMap::new();
    text.chars().for_each(|symbol| *counts.entry(symbol).or_insert(0) += 1);
    counts.into_values().collect()
}

fn assert_sound(query: &str) {
    let made = exercise(query);
    assert!(verdict_on(&made.scenario, Answer::Typed(&made.answer)).correct, "{query}");
    let half: String = made.answer.chars().take(made.answer.len() / 2).collect();
    assert!(!verdict_on(&made.scenario, Answer::Typed(&half)).correct, "{query}");
    assert!(!sentences(&made.statement).is_empty() && !made.key.is_empty());
    sentences(&made.key);
    assert_eq!(
        Exercise::new(&Recipe::from_link(&made.link).unwrap()).unwrap().scenario,
        made.scenario
    );

    let trace = made.scenario.run().unwrap();
    let mut kinds = (0..trace.step_count()).map(|step| trace.narrate(step).unwrap().message.kind);
    assert!(!query.contains("no-ties") || !has_tie(weights(&made.scenario)), "{query}");
    assert!(!query.contains("swap") || trace.summary()["swaps"].as_u64().unwrap() > 0, "{query}");
    assert!(
        !query.contains("undefined") || kinds.any(|kind| kind == "lzw-read-unknown"),
        "{query}"
    );
    assert_eq!(made.scenario.get("decode").is_some(), query.contains("task=decode"));
}

#[test]
fn every_kind_of_exercise_is_sound() {
    every_kind().iter().for_each(|kind| assert_sound(kind));
}

proptest! {
    #[test]
    fn exercises_meet_their_options_and_pass_their_own_checker(
        kind in prop::sample::select(every_kind()),
        seed: u32,
        convention: prop::sample::Index,
    ) {
        let conventions: &[&str] = match recipe(&kind).topic() {
            Topic::Huffman => &["", "ties=newest&left=1", "first=right&order=appearance", "symbols=bytes"],
            Topic::Adaptive => &["", "variant=fgk&literal=sayood", "variant=vitter&literal=utf8"],
            Topic::Code => &[""],
            Topic::Lzw => &["", "alphabet=bytes", "alphabet=%23A-Z", "first-code=1", "max-entries=16&when-full=reset"],
            Topic::Rle => &["", "format=packbits"],
        };
        assert_sound(&format!("{kind}&seed={seed}&{}", convention.get(conventions)));
    }
}

#[test]
fn codes_to_classify_are_of_all_three_kinds() {
    let mut counts = BTreeMap::new();
    (0..60).for_each(|seed| {
        *counts.entry(exercise(&format!("topic=code&seed={seed}")).answer).or_insert(0) += 1
    });
    assert!(counts.len() == 3 && counts.values().all(|&count| count >= 10), "{counts:?}");
}

#[test]
fn a_statement_gives_the_conventions_in_force() {
    for (query, expected) in [
        (
            "topic=huffman&first=right&left=1",
            "lighter tree on the right, and write 1 on left edges",
        ),
        ("topic=huffman&ties=newest", "the newest tree first"),
        ("topic=adaptive", "on 5 bits"),
        ("topic=adaptive&literal=utf8&variant=vitter", "Vitter’s algorithm"),
        ("topic=adaptive&literal=utf8", "its UTF-8"),
        ("topic=lzw&alphabet=bytes", "gets the code 256"),
        ("topic=lzw&max-phrase=2", "longer than 2"),
    ] {
        let statement = sentences(&exercise(query).statement);
        assert!(statement.contains(expected), "{query}: {statement}");
    }
}

#[test]
fn a_link_keeps_only_the_options_that_change_something() {
    let link = |options| recipe(&format!("topic=adaptive&tab=key&lang=fr&{options}")).to_string();
    assert_eq!(
        link("variant=level&literal=letters5&grain=operation"),
        "#/practice?topic=adaptive&seed=1"
    );
    assert_eq!(link("literal=utf8"), "#/practice?topic=adaptive&seed=1&literal=utf8");
    assert_eq!(
        link("text=ab&literal=letters5"),
        "#/practice?topic=adaptive&text=ab&literal=letters5"
    );
}

#[test]
fn a_teachers_own_input_gets_a_statement_and_a_key() {
    let own = exercise("topic=lzw&text=barbapapabap&seed=9");
    assert_eq!(
        (own.link.as_str(), own.answer.as_str()),
        ("#/practice?topic=lzw&text=barbapapabap", "1 0 3 4 2 0 8 7")
    );
    for view in hufflab::trace::VIEWS {
        for example in
            view.examples.iter().filter(|it| !["many-readings", "stuck"].contains(&it.name))
        {
            let recipe = Recipe::new(
                [("topic", view.name)].into_iter().chain(example.parameters.iter().copied()),
            );
            let made = Exercise::new(&recipe.unwrap()).unwrap();
            sentences(&[made.statement, made.key].concat());
            assert!(
                verdict_on(&made.scenario, Answer::Typed(&made.answer)).correct,
                "{}",
                example.name
            );
        }
    }
}

#[test]
fn impossible_recipes_name_their_fault() {
    for (query, kind) in [
        ("topic=zip", "unknown-value"),
        ("topic=lzw&variant=fgk", "unknown-option"),
        ("topic=adaptive&variant=knuth", "unknown-value"),
        ("topic=lzw&task=weights", "no-such-task"),
        ("topic=lzw&require=swap", "cannot-require"),
        ("task=decode&require=no-ties", "cannot-require"),
        ("seed=-1", "bad-seed"),
        ("topic=lzw&alphabet=01", "options-rule-out-words"),
        ("topic=lzw&max-phrase=1&require=undefined-code", "no-exercise"),
    ] {
        let made =
            Recipe::from_link(&format!("#/practice?{query}")).and_then(|it| Exercise::new(&it));
        assert_eq!(made.unwrap_err().kind(), kind, "{query}");
    }
}
