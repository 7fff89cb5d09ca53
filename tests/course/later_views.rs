//! LZ77, LZ78, arithmetic coding, Burrows–Wheeler, move-to-front and entropy, as courses give them.

use hufflab::{
    choice::Choice,
    message::{Language, Wording},
    trace::{Error, Kind, MAX_SYMBOLS, Scenario, Trace, View, Windows},
};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::{kind_of, seeded};

/// `view?name=value&…`, with nothing escaped.
pub fn scenario(link: &str) -> Scenario {
    let (view, query) = link.split_once('?').unwrap();
    Scenario::new(view, query.split('&').map(|pair| pair.split_once('=').unwrap())).unwrap()
}

fn summary(link: &str) -> Value {
    let trace = scenario(link).run().unwrap_or_else(|error| panic!("{link}: {error}"));
    assert!(trace.fault().is_none(), "{link}");
    trace.summary()
}

pub fn assert_gives(key: &str, cases: &[(&str, Value)]) {
    for (link, expected) in cases {
        assert_eq!(&summary(link)[key], expected, "{link}");
    }
}

#[test]
fn lz77_and_lzss_give_the_courses_tokens() {
    for (options, tokens) in [
        ("aacaacabcabaaac&window=6&max-match=4", "(0,0,a) (1,1,c) (3,4,b) (3,3,a) (1,2,c)"),
        ("aacaacabcabaaac&window=6&max-match=3", "(0,0,a) (1,1,c) (3,3,a) (0,0,b) (3,3,a) (1,2,c)"),
        ("dabrarrarrad&preload=cabraca&window=7&max-match=5", "(0,0,d) (7,4,r) (3,5,d)"),
        ("dabrarrarrad&preload=cabraca&window=7&pointer=position", "(0,0,d) (0,4,r) (4,5,d)"),
        ("ababcbababaa", "(0,0,a) (0,0,b) (2,2,c) (4,3,a) (2,2,a)"),
        ("ababcbababaa&match=farthest", "(0,0,a) (0,0,b) (2,2,c) (4,3,a) (8,2,a)"),
        ("ABAABABAABBBBBBBBBBBBA", "(0,0,A) (0,0,B) (2,1,A) (3,2,B) (5,3,B) (1,10,A)"),
        (
            "ABAABABAABBBBBBBBBBBBA&overlap=no",
            "(0,0,A) (0,0,B) (2,1,A) (3,2,B) (5,3,B) (2,2,B) (5,5,B) (1,1,A)",
        ),
        (
            "ABBABBABBBAABABA&tokens=lzss&window=4&min-match=1",
            "A B (1,1) (3,6) (4,2) (1,1) (3,2) (2,2)",
        ),
        ("abababababababa&tokens=lzss", "a b (2,13)"),
        ("abababababababa&tokens=lzss&match=farthest&overlap=no", "a b (2,2) (4,4) (8,7)"),
    ] {
        assert_eq!(summary(&format!("lz77?text={options}"))["encoded"], tokens, "{options}");
    }
    assert_gives(
        "tokens",
        &[
            ("lz77?text=aaab&pointer=position", json!([[0, 0, "a"], [1, 2, "b"]])),
            ("lz77?text=abababa&tokens=lzss", json!(["a", "b", [2, 5]])),
        ],
    );
    assert_gives(
        "bitCount",
        &[
            ("lz77?text=aaab&window=8&max-match=7", json!(2 * (3 + 3 + 1))),
            ("lz77?text=abababa&tokens=lzss&max-match=17", json!(2 * (1 + 1) + 1 + 12 + 4)),
        ],
    );
}

#[test]
fn tokens_are_read_in_the_usual_notations() {
    for typed in [
        "(0,0,a)(1,2,b)",
        "<0, 0, C(a)>, <1, 2, C(b)>",
        "⟨0;0;a⟩ ⟨1;2;b⟩",
        "(0,0)a (1,2)b",
        "(-,-,a) (1,2,b)",
        "(0,a) (1,2,b)",
        "Tokens: [(0, 0, 'a'), (1, 2, 'b')]",
        r#"[[0,0,"a"],[1,2,"b"]]"#,
        r#"[{"offset": 0, "length": 0, "next": "a"}, {"offset": 1, "length": 2, "next": "b"}]"#,
        "0 0 a\r\n1 2 b\r\n",
        "0,0,97 1,2,98",
        "a(1,2)b",
        r#"["a",[1,2],"b"]"#,
    ] {
        assert_eq!(summary(&format!("lz77?decode={typed}"))["text"], "aaab", "{typed}");
    }
    for typed in ["(0,a) (1,1,2) (0,b)", "a 1,2 b", "a\n1 2\nb"] {
        assert_eq!(summary(&format!("lz77?tokens=lzss&decode={typed}"))["text"], "aaab", "{typed}");
    }
    for last in ["(2,)", "(2)", "2", "(2, '')", "(2,EOF)", "(2, None)"] {
        assert_eq!(summary(&format!("lz78?decode=(0,a) (1,b) {last}"))["text"], "aabab", "{last}");
    }
    assert_gives(
        "text",
        &[
            ("lz78?decode=0a 1b 2c", json!("aababc")),
            ("lz78?decode=(0,() (0,)) (0,,) (0, ) (0,;) (0,\")", json!("(), ;\"")),
            ("lz78?decode-bits=100011101100001000010", json!("1011010100010")),
        ],
    );
}

#[test]
fn lz78_gives_the_courses_pairs() {
    assert_gives(
        "encoded",
        &[
            (
                "lz78?text=ABBABBABBBAABABAA",
                json!("(0,A) (0,B) (2,A) (2,B) (1,B) (4,A) (5,A) (3,A)"),
            ),
            ("lz78?text=1011010100010", json!("(0,1) (0,0) (1,1) (2,1) (4,0) (2,0) (1,0)")),
            ("lz78?text=BABAABRRRA", json!("(0,B) (0,A) (1,A) (2,B) (0,R) (5,R) (2,)")),
            ("lz78?text=BABAABRRRA&last=pair", json!("(0,B) (0,A) (1,A) (2,B) (0,R) (5,R) (0,A)")),
        ],
    );
    assert_eq!(summary("lz78?text=1011010100010")["bits"], "100011101100001000010");
    assert_eq!(summary("lz78?text=aa")["pairs"], json!([[0, "a"], [1, ""]]));
}

#[test]
fn arithmetic_coding_gives_the_courses_intervals_and_bits() {
    for (given, ends, bits) in [
        ("BACB&weights=A .3, B .5, C .2", ["429/1000", "111/250"], ["01101111", "0110111", "0111"]),
        (
            "1321&weights=1:.8 2:.02 3:.18",
            ["482/625", "12086/15625"],
            ["1100010110", "110001011", "1100011"],
        ),
    ] {
        for (ending, bits) in ["midpoint", "interval", "point"].into_iter().zip(bits) {
            let found = summary(&format!("arithmetic?ending={ending}&text={given}"));
            assert_eq!([&found["low"], &found["high"], &found["bits"]], [ends[0], ends[1], bits]);
        }
    }
    assert_gives(
        "bitCount",
        &[
            ("arithmetic?text=BILL GATES", json!(33)),
            ("arithmetic?text=BILL GATES&ending=interval", json!(32)),
            ("arithmetic?text=BILL GATES&ending=point", json!(31)),
        ],
    );
    assert_eq!(summary("arithmetic?text=BILL GATES")["low"], "321520969/1250000000");
    assert_gives(
        "text",
        &[
            ("arithmetic?decode=0,43&weights=A:.3 B:.5 C:.2&length=4", json!("BACB")),
            ("arithmetic?decode=0111&weights=A:.3 B:.5 C:.2&end=C", json!("BAC")),
            ("arithmetic?text=ab&end=#", json!("ab#")),
        ],
    );

    let registers = "arithmetic?text=1321&weights=1:40 2:1 3:9&precision=8";
    assert_eq!(summary(registers)["bits"], "1100010011");
    assert_eq!(summary(&format!("{registers}&flush=low"))["bits"], "1100010010000000");
    let trace = scenario(registers).run().unwrap();
    for (range, step) in ["0–203", "167–203", "146–148", "0–152"].into_iter().zip(1..) {
        let sentence = Wording::new(Language::English).say(&trace.narrate(step).unwrap().message);
        assert!(sentence.contains(&format!("narrows to {range}.")), "{sentence}");
    }
}

#[test]
fn the_transforms_give_the_courses_columns_and_ranks() {
    for (given, last, row) in [
        ("ABRACADABRA!", "ARD!RCAAAABB", 3),
        ("banana&sentinel=$", "annb$aa", 4),
        ("banana$&sentinel=$", "annb$aa", 4),
        ("BANANA&sentinel=~&sentinel-order=last", "BNN~AAA", 3),
        ("BANANA&sentinel=$&sentinel-order=last", "BNN$AAA", 3),
        ("abcba&first-row=1", "bacab", 2),
        ("baba", "bbaa", 2),
    ] {
        let found = summary(&format!("bwt?text={given}"));
        assert_eq!((&found["last"], &found["row"]), (&json!(last), &json!(row)), "{given}");
    }
    assert_eq!(summary("bwt?decode=annb$aa&sentinel=$")["text"], "banana");
    assert_gives(
        "ranks",
        &[
            ("mtf?text=CAAABCCCACCF&alphabet=A-F", json!([2, 1, 0, 0, 2, 2, 0, 0, 2, 1, 0, 5])),
            (
                "mtf?text=aaabbbaaacccaaa&alphabet=bytes",
                json!([97, 0, 0, 98, 0, 0, 1, 0, 0, 99, 0, 0, 1, 0, 0]),
            ),
        ],
    );
}

#[test]
fn blocks_bring_huffmans_code_down_to_the_entropy() {
    let rounded = |value: &Value| format!("{:.4}", value.as_f64().unwrap());
    for (given, entropy, rates) in [
        (".1 .9&block=5", "0.4690", "1.0000 0.6450 0.5327 0.4926 0.4802"),
        (".8 .02 .18&block=2", "0.8157", "1.2000 0.8614"),
    ] {
        let found = summary(&format!("entropy?weights={given}"));
        let found_rates: Vec<_> =
            found["bitsPerSymbol"].as_array().unwrap().iter().map(rounded).collect();
        assert_eq!((&*rounded(&found["entropy"]), &*found_rates.join(" ")), (entropy, rates));
    }
    let found = summary("entropy?weights=a:.2 b:.4 c:.2 d:.1 e:.1");
    assert_eq!([&found["meanLength"], &found["variance"]].map(rounded), ["2.2000", "0.1600"]);
    assert_eq!(summary("entropy?text=abababab")["conditional"], json!([0.0, 0.0, 0.0]));
}

#[test]
fn bad_input_is_refused_in_both_languages_with_its_place() {
    let long = format!("arithmetic?text={}", "ab".repeat(1001));
    for (link, kind, part) in [
        ("lz77?decode=(0,0,a) (2,1,b)", "lz77-before-start", "token 2 points 2 back"),
        ("lz77?decode=(0,0,a) (0,1,b)", "lz77-no-distance", "token 2"),
        ("lz77?decode=(0,0,a) (1,4000000000,b)", "lz77-too-long", "token 2"),
        ("lz77?decode=(0,0,a) (9,1,b)&window=8&pointer=position", "lz77-outside", "token 2"),
        ("lz77?decode=(0,0,a) (1,x,b)", "not-a-token", "token 2"),
        ("lz77?text=a&window=0", "lz77-zero", "window"),
        ("lz78?decode=(0,a) (2,b)", "lz78-undefined", "pair 2 uses phrase 2"),
        ("lz78?decode=(0,a) (1,) (0,b)", "lz78-no-symbol", "pair 2"),
        ("lz78?decode-bits=1000", "lz78-cut-pair", "pair 3"),
        ("lz78?decode-bits=11&alphabet=abc", "lz78-no-such-symbol", "pair 1"),
        ("lz78?text=ab&alphabet=a", "lz78-unknown-symbol", "pair 2"),
        ("mtf?text=abc&alphabet=ab", "mtf-unknown-symbol", "position 3"),
        ("mtf?text=ab&alphabet=aba", "alphabet-repeats", "position 3"),
        ("mtf?decode=1 2&alphabet=ab", "mtf-no-such-rank", "position 2"),
        ("mtf?decode=1 2", "mtf-no-alphabet", "alphabet"),
        ("bwt?decode=abab&row=1&first-row=1", "bwt-no-transform", "never reaches row 2"),
        ("bwt?decode=ba&row=2", "bwt-no-such-row", "from 0 to 1"),
        ("bwt?decode=ba", "bwt-no-row", "row"),
        ("bwt?decode=ba&sentinel=$", "bwt-no-sentinel", "$"),
        ("bwt?decode=$a$&sentinel=$", "bwt-sentinel-twice", "position 3"),
        ("bwt?decode=a$&sentinel=$&row=0", "bwt-other-row", "row 1"),
        ("bwt?text=a$b&sentinel=$", "bwt-sentinel-in-text", "position 2"),
        ("bwt?text=a&sentinel=EOF", "bwt-long-sentinel", "EOF"),
        ("arithmetic?text=aab&weights=a:1 b:0", "arithmetic-zero", "“b” at position 3"),
        (
            "arithmetic?text=ab&weights=a:999 b:1 c:9&precision=4",
            "arithmetic-range-empty",
            "12 bits",
        ),
        ("arithmetic?text=a&precision=65", "arithmetic-precision", "65"),
        ("arithmetic?text=a#b&end=#", "arithmetic-early-end", "position 2"),
        ("arithmetic?text=a&weights=a:1 b:1e-30", "arithmetic-fine-weights", "digits"),
        ("arithmetic?decode=01&length=2", "arithmetic-no-weights", "weights"),
        ("arithmetic?decode=01&weights=a:1 b:1", "arithmetic-no-stop", "length"),
        ("arithmetic?decode=01&weights=a:1 b:1&end=c", "arithmetic-unknown-end", "“c”"),
        ("arithmetic?decode=0&weights=a:1 b:1&end=b", "arithmetic-no-end", "2000"),
        ("arithmetic?decode=3/2&weights=a:1&length=1", "arithmetic-not-a-number", "3/2"),
        ("arithmetic?decode=0.5&weights=a:1&length=1&precision=8", "arithmetic-needs-bits", "bits"),
        (&long, "arithmetic-too-long", "set precision"),
        ("entropy?weights=a:0 b:0", "entropy-no-weight", "0"),
        ("entropy?text=ab&block=0", "entropy-no-block", "1"),
        ("entropy?weights=a:1 b:2&block=4000000000", "entropy-long-block", "63 at most"),
    ] {
        let fault = scenario(link).run().map_or_else(Some, |trace| trace.fault().cloned());
        let found =
            fault.as_ref().map(|fault: &Error| (kind_of(&fault.facts()), fault.to_string()));
        let (found, sentence) = found.unwrap_or_default();
        assert!(found == kind && sentence.contains(part), "{link}: {found}, {sentence}");
    }
}

/// Also draws and words every step.
fn explore(trace: &Trace, wordings: &[Wording]) {
    for step in 0..trace.step_count() {
        let message = trace.snapshot(step, &Windows::default()).unwrap().narration.message;
        wordings.iter().for_each(|wording| _ = wording.try_say(&message).unwrap());
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_text_comes_back_under_any_options(
        text in "[ab]{0,30}|[a1 ,()<>\\[\\]\"'_\\\\\n␣é😀-]{0,12}",
        lot: u64,
    ) {
        thread_local!(static WORDINGS: Vec<Wording> = Language::ALL.iter().map(|&it| Wording::new(it)).collect());
        for (name, numbers, coded, carried) in [
            ("lz77", &[("window", "5"), ("max-match", "3"), ("min-match", "1"), ("preload", "ba")][..], "encoded", &[][..]),
            ("lz78", &[("alphabet", "bytes")], "encoded", &[]),
            ("mtf", &[("alphabet", "bytes")], "ranks", &["alphabet"]),
            ("bwt", &[("sentinel", "$")], "last", &["row"]),
            ("arithmetic", &[("precision", "12"), ("end", "#")], "bits", &["weights", "length"]),
        ] {
            let (mut scenario, mut lot) = (Scenario::new(name, [("text", &*text)]).unwrap(), lot as usize);
            let mut pick = |count: usize| (lot % count, lot /= count).0;
            for parameter in View::named(name).unwrap().parameters {
                if let Kind::Choice(values) = parameter.kind {
                    scenario.set(parameter.name, values()[pick(values().len())]).unwrap();
                }
            }
            numbers.iter().filter(|_| pick(2) == 0).for_each(|(name, value)| scenario.set(name, value).unwrap());
            let encoder = scenario.run().unwrap();
            let sent = encoder.summary();
            let typed = |key: &str| sent[key].as_str().map_or_else(|| sent[key].to_string(), String::from);
            scenario.remove("text");
            scenario.set("decode", &typed(coded)).unwrap();
            carried.iter().for_each(|key| scenario.set(key, &typed(key)).unwrap());
            let decoder = scenario.run().map_err(|error| TestCaseError::fail(format!("{scenario:?}: {error}")))?;
            prop_assert_eq!(&decoder.summary()["text"], &sent["text"], "{:?}", scenario);
            prop_assert!(typed("text").starts_with(&text));
            WORDINGS.with(|wordings| [encoder, decoder].iter().for_each(|it| explore(it, wordings)));
        }
    }
}

/// A quadratic case would take hours.
#[test]
fn a_million_repeated_symbols_meet_no_quadratic_case() {
    let text = "ab".repeat(MAX_SYMBOLS / 2 - 1) + "c";
    for options in [
        "lz77?window=1000000&max-match=1000000&overlap=no",
        "lz77?window=1000000&max-match=30&match=farthest",
        "bwt?first-row=1",
        "arithmetic?precision=32&model=adaptive",
    ] {
        let trace = scenario(&format!("{options}&text={text}")).run().unwrap();
        for step in [trace.step_count() / 2, trace.step_count() - 3] {
            assert!(trace.snapshot(step, &Windows::default()).unwrap().scene.extra.is_some());
        }
    }
}
