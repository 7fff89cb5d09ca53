use hufflab::{huffman::Conventions, message::Fact};
use proptest::prelude::*;

use super::*;

const ABRACADABRA: &str = "huffman?text=abracadabra";

#[test]
fn optimal_codes_are_right_in_any_notation() {
    for answer in [
        "a=0 b=110 r=111 c=100 d=101",
        "a: 1\nb: 01\nr: 000\nc: 0010\nd: 0011\n",
        "{'a': '0', 'b': '10', 'r': '111', 'c': '1100', 'd': '1101'}",
        "#*a#*b#*r#*c*d",
        "0 10 110 0 1110 0 1111 0 10 110 0",
    ] {
        assert_right(ABRACADABRA, answer);
    }
    for answer in ["a=0 ␣=10 b=11", "a=0 _=10 b=11", "a=0 espace=10 b=11", "#*a#*␣*b", "#*a#* *b"]
    {
        assert_right("huffman?text=a+b", answer);
    }
    assert_wrong("huffman?text=a+_", "a=0 _=1", "No code word is given for ␣");
    assert_wrong("huffman?text=a+", "a=0 _=0 ␣=1", "is not among");
    assert_right("huffman?text=aaa", "a=1");
    assert_right("huffman?text=0010", "0=1 1=0");
    assert_right("huffman?text=%C3%A9a&symbols=bytes", "a=0 0xC3=10 0xA9=11");
    assert_right("huffman?weights=a:0.1+b:0.2+c:0.3+d:0.3", "a=000 b=001 c=01 d=1");
    assert_right("huffman?weights=a:0.1+b:0.2+c:0.3+d:0.3", "a=00 b=01 c=10 d=11");
}

#[test]
fn the_conventions_behind_a_code_are_named() {
    let verdict = check("huffman?text=CHERCHECHA", "A=111 R=110 E=10 C=01 H=00");
    let expected = practice::Switch::from([("left", "1".into()), ("ties", "newest".into())]);
    assert!(verdict.correct && verdict.options.contains(&expected), "{:?}", verdict.options);
    for Conventions { order, ties, first, left } in Conventions::all() {
        let theirs =
            scenario(&format!("{ABRACADABRA}&order={order}&ties={ties}&first={first}&left={left}"));
        let codes = theirs.run().unwrap().summary()["codes"].clone();
        let verdict = check(ABRACADABRA, &codes.to_string());
        let mut switched = scenario(ABRACADABRA);
        verdict
            .options
            .iter()
            .take(1)
            .flatten()
            .for_each(|(name, value)| switched.set(name, value).unwrap());
        assert!(verdict.correct);
        assert_eq!(switched.run().unwrap().summary()["codes"], codes);
    }
    let own_way = check(ABRACADABRA, "a=0 c=100 b=101 d=110 r=111");
    assert!(own_way.correct && said(&own_way.messages).contains("None of the sixteen"));
}

#[test]
fn faults_are_named() {
    assert_wrong(ABRACADABRA, "a=0 b=10 r=110 c=111", "No code word is given for d");
    assert_wrong(ABRACADABRA, "a=0 b=10 r=110 c=1110 d=11110 z=11111", "z is not among");
    assert_wrong(ABRACADABRA, "a=0 b=10 r=101 c=1110 d=1111", "b=10 is the start of r=101");
    assert_wrong(ABRACADABRA, "a=0 b=10 r=10 c=110 d=111", "b and r have the same word");
    assert_wrong(ABRACADABRA, "0101", "No prefix code was found");
    assert_wrong("huffman?text=aaa", "a=00", "3 more than the optimum");
    assert_wrong(
        "huffman?weights=a:1+b:2+c:4+d:8&max-length=2",
        "d=0 c=10 a=110 b=111",
        "the limit is 2",
    );
    assert_wrong("huffman?tree=%23*a%23*b*c", "a=0 b=11 c=10", "b should be 10, not 11");
    let unread = assert_wrong(ABRACADABRA, "##*a*b", "could not be read").unreadable.unwrap();
    assert_eq!(unread.kind(), "preorder-cut-short");
    let nothing = practice::check(&scenario("huffman?text="), Answer::Typed("a=0"));
    assert_eq!(nothing.unwrap_err().kind(), "nothing-to-answer");
}

#[test]
fn a_costlier_code_is_drawn_beside_an_optimal_one() {
    let verdict =
        assert_wrong(ABRACADABRA, "b=0 a=10 r=110 c=1110 d=1111", "26 bits, which is 3 more");
    assert!(
        said(&verdict.messages)
            .contains("Exchange a (weight 5, depth 2) with b (weight 2, depth 1)")
    );
    let code_of_a = |figure: &hufflab::trace::Figure| {
        figure
            .nodes
            .iter()
            .find(|node| node.glyph.as_ref().is_some_and(|it| it.text == "a"))?
            .note
            .clone()
    };
    assert_eq!(verdict.figures.iter().filter_map(code_of_a).collect::<Vec<_>>(), ["10", "0"]);
}

fn weighted(weights: &[u32]) -> Scenario {
    let typed: Vec<_> =
        ('a'..).zip(weights).map(|(label, weight)| format!("{label}:{weight}")).collect();
    Scenario::new("huffman", [("weights", typed.join(" ").as_str())]).unwrap()
}

fn table(words: &[String]) -> String {
    ('a'..).zip(words).map(|(label, word)| format!("{label}={word} ")).collect()
}

fn cost(weights: &[u32], words: &[String]) -> usize {
    weights.iter().zip(words).map(|(&weight, word)| weight as usize * word.len()).sum()
}

fn is_prefix_free(words: &[String]) -> bool {
    (0..words.len()).all(|one| {
        (0..words.len()).all(|other| one == other || !words[other].starts_with(&words[one]))
    })
}

/// Every way to give `count` symbols a word of one to three bits.
fn every_code(count: usize) -> Vec<Vec<String>> {
    let words: Vec<String> = (2..16).map(|number| format!("{number:b}")[1..].to_owned()).collect();
    (0..count).fold(vec![Vec::new()], |codes, _| {
        codes
            .iter()
            .flat_map(|code| {
                words.iter().map(move |word| [&code[..], std::slice::from_ref(word)].concat())
            })
            .collect()
    })
}

/// A prefix code grown by splitting the chosen leaves, with words left over if there are many.
fn grown_code(splits: &[prop::sample::Index]) -> Vec<String> {
    splits.iter().fold(vec![String::new()], |mut words, split| {
        let fork = words.remove(split.index(words.len()));
        words.extend([format!("{fork}0"), format!("{fork}1")]);
        words
    })
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(12))]

    /// With up to four symbols, some optimal code has no word longer than three bits.
    #[test]
    fn exactly_the_codes_that_brute_force_finds_optimal_are_right(
        weights in prop::collection::vec(0..5_u32, 1..=4),
    ) {
        let (scenario, codes) = (weighted(&weights), every_code(weights.len()));
        let best = codes.iter().filter(|it| is_prefix_free(it)).map(|it| cost(&weights, it)).min();
        // Codes with a clash outnumber the others twenty to one, so only some of them are tried.
        for (_, words) in codes.iter().enumerate().filter(|(at, it)| is_prefix_free(it) || at % 23 == 0) {
            let is_optimal = is_prefix_free(words) && Some(cost(&weights, words)) == best;
            let verdict = practice::check(&scenario, Answer::Typed(&table(words))).unwrap();
            prop_assert_eq!(verdict.correct, is_optimal, "{}", table(words));
        }
    }
}

proptest! {
    #[test]
    fn following_the_advice_always_saves_and_ends_at_an_optimal_code(
        (weights, mut words) in (2..10_usize, 0..3_usize).prop_flat_map(|(count, spare)| (
            prop::collection::vec(0..12_u32, count),
            prop::collection::vec(any::<prop::sample::Index>(), count + spare - 1)
                .prop_map(|splits| grown_code(&splits)).prop_shuffle(),
        )),
    ) {
        prop_assume!(weights.iter().any(|&weight| weight > 0));
        words.truncate(weights.len());
        let scenario = weighted(&weights);
        loop {
            let verdict = verdict_on(&scenario, Answer::Typed(&table(&words)));
            if verdict.correct {
                break;
            }
            let advice = verdict.messages.iter().find(|it| it.kind == "check-improved");
            let Some(Fact::Text(changes)) = advice.map(|it| &it.facts["table"]) else {
                panic!("no advice for {}", table(&words))
            };
            let before = cost(&weights, &words);
            for change in changes.split(", ") {
                words[usize::from(change.as_bytes()[0] - b'a')] = change[2..].to_owned();
            }
            prop_assert!(is_prefix_free(&words) && cost(&weights, &words) < before);
            let saving = format!("saves {}.", before - cost(&weights, &words));
            prop_assert!(said(advice).ends_with(&saving));
        }
    }
}
