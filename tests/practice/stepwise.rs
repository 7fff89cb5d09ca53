use hufflab::{
    adaptive::{Literal, Variant},
    trace::Windows,
};
use proptest::{prelude::*, sample::Index};

use super::*;

const LEVEL: &str = "adaptive?text=gmaleaagam&literal=letters5";
const BARBAPAPA: &str = "lzw?text=barbapapabap";

fn file(link: &str, bytes: &[u8]) -> Verdict {
    let text = hufflab::input::decode_text(bytes).ok().map(|(text, _)| text);
    verdict_on(&scenario(link), Answer::File { bytes, text: text.as_deref() })
}

fn switches(verdict: &Verdict) -> Vec<String> {
    let name = |switch: &practice::Switch| {
        switch.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>()
    };
    verdict.options.iter().map(|switch| name(switch).join(" ")).collect()
}

#[test]
fn answers_are_right_by_hand_and_as_programs_print_them() {
    let abb = "adaptive?text=abb&variant=vitter";
    for answer in [
        "01100001 001100010 11",
        "0110000100110001011\r\n",
        "['01100001', '001100010', '11']",
        "61 31 60",
        "0x613160",
    ] {
        assert_right(abb, answer);
    }
    for answer in
        ["1 0 3 4 2 0 8 7", "[1, 0, 3, 4, 2, 0, 8, 7]\n", "01 000 011 100 010 0000 1000 0111"]
    {
        assert_right(BARBAPAPA, answer);
    }
    assert_right("lzw?text=aaaa&alphabet=bytes", "0x61 0x100 0x61");
    for answer in [
        "(a,4) (b,1) (c,2) (b,3)",
        "a4b1c2b3",
        "4a1b2c3b",
        "[('a', 4), ('b', 1), ('c', 2), ('b', 3)]",
    ] {
        assert_right("rle?text=aaaabccbbb", answer);
    }
    assert_right("rle?text=aa+", "(a,2) (_,1)");
    assert_wrong("rle?text=_+", "(_,1) (_,1)", "wrong at run 2");
    assert_right("rle?text=22333", "(2,2) (3,3)");
    assert_right("example/packbits", "FE AA 02 80 00 2A FD AA 03 80 00 2A 22 F7 AA");
    assert_right("rle?text=aa&format=packbits", "FF 61");
}

#[test]
fn files_are_read_as_text_or_as_bytes() {
    let abb = "adaptive?text=abb&variant=vitter";
    assert!(file(abb, &[0x61, 0x31, 0x60]).correct);
    assert!(file(abb, &[0x86, 0x8C, 0x06]).correct, "lowest bit first");
    assert!(!file(abb, &[0x61, 0x31, 0x61]).correct, "padding is zeros");
    assert!(!file(abb, &[0x61, 0x31, 0x60, 0]).correct, "padding is under a byte");
    let utf16: Vec<u8> =
        "\u{feff}1 0 3 4 2 0 8 6\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(file(BARBAPAPA, &utf16).step, Some(8));
    assert!(file("lzw?text=aaaa&alphabet=bytes", &[0, 97, 1, 0, 0, 97]).correct);
    assert!(file("rle?text=aab", "(é,2) (b,)".as_bytes()).unreadable.is_some());
    assert!(file("rle?text=aaaab", b"\x04a\x01b").correct);
    assert_eq!(file("rle?text=%C3%A9%C3%A9b", "(é,2) (b,2)".as_bytes()).step, Some(2));
}

#[test]
fn a_decoded_text_is_compared_symbol_by_symbol() {
    assert_right("example/preorder", "haka \r\n\r\n");
    assert_right("lzw?decode=97+10+98+32&alphabet=bytes", "a\r\nb \r\n");
    assert_wrong("lzw?decode=97+32&alphabet=bytes", "a\n", "stops too soon");
    assert_right("example/lzw-decode", "abababababab");
    assert_right("rle?decode=(a,2)(%22+%22,1)", "aa␣");
    assert_right("lzw?decode=195+169+10&alphabet=bytes", "é\n");
    assert_right("lzw?decode=195+169&alphabet=bytes", "0xC30xA9");
    assert_wrong(
        "example/preorder",
        "haza",
        "wrong at symbol 3. 101 should give k, and you have z.",
    );
    assert_wrong("example/preorder", "HAKA", "wrong at symbol 1");
}

#[test]
fn short_long_and_unreadable_answers_are_told_apart() {
    assert_eq!(assert_wrong(BARBAPAPA, "1 0 3", "stops too soon, after 3 codes").step, Some(4));
    assert_wrong(BARBAPAPA, "", "Your answer is empty");
    assert_wrong(BARBAPAPA, "1 0 3 4 2 0 8 7 7", "should stop after 8 codes");
    assert_wrong(BARBAPAPA, "1 0 3 5 2 0 9 8", "numbered 1 too high");
    assert_wrong("rle?text=aaaab", "(a,2) (a,2) (b,1)", "as long as it can be");
    assert_wrong("rle?text=aaaa&format=packbits", "03 61 61 61 61", "5 bytes where 2 are enough");
    let unread = assert_wrong(LEVEL, "00110 0011z0", "could not be read").unreadable.unwrap();
    assert!(unread.to_string().contains("“z” at character 11"), "{unread}");
}

#[test]
fn an_answer_under_other_options_is_wrong_but_recognised() {
    let fgk = "00110 001100 0000000 10001011 00000100 01 10 101 0 110";
    let verdict = assert_wrong(LEVEL, fgk, "right under other options (variant=fgk)");
    assert_eq!(verdict.step, Some(10));
    assert!(
        switches(&check("adaptive?text=gmaleaagam", fgk))
            .contains(&"literal=letters5 variant=fgk".into())
    );
    assert_eq!(switches(&check(BARBAPAPA, "2 1 4 5 3 1 9 8")), ["first-code=1"]);
    assert_eq!(switches(&check(BARBAPAPA, "98 97 114 256 112 97 260 259"))[0], "alphabet=bytes");
    assert_eq!(switches(&check(BARBAPAPA, "0 1 2 4 3 1 8 7"))[0], "alphabet=b a r p");
    assert_eq!(switches(&check("rle?text=aaaab", "FD 61 00 62"))[0], "format=packbits");
    let slip =
        assert_wrong(BARBAPAPA, "98 97 114 256 112 97 260 258", "its first 7 steps are right");
    assert!(slip.options.is_empty() && slip.nearer.unwrap()["alphabet"] == "bytes");
}

/// What the finished view shows for each piece: what is sent, and at which step.
fn pieces(scenario: &Scenario) -> Vec<(String, usize)> {
    let trace = scenario.run().unwrap();
    let scene = trace.snapshot(trace.step_count() - 1, &Windows::whole()).unwrap().scene;
    let sent =
        |item: &hufflab::trace::Item| item.parts.iter().map(|part| part.text.as_str()).collect();
    scene.strips[0].items.iter().map(|item| (sent(item), item.step.unwrap())).collect()
}

/// Spoils one piece, and expects to be sent to its step.
fn assert_located(link: &str, index: Index, spoil: impl Fn(&str) -> String) {
    let (mut sent, steps): (Vec<String>, Vec<usize>) = pieces(&scenario(link)).into_iter().unzip();
    assert_right(link, &sent.join(" "));
    let index = index.index(sent.len());
    sent[index] = spoil(&sent[index]);
    let verdict = check(link, &sent.join(" "));
    assert_eq!((verdict.correct, verdict.step), (false, Some(steps[index])), "{link}: {sent:?}");
}

proptest! {
    #[test]
    fn a_flipped_bit_is_located_at_its_step(
        text in "[a-fw-z]{1,30}",
        variant in prop::sample::select(Variant::ALL),
        literal in prop::sample::select(Literal::ALL),
        grain in "symbol|operation",
        (piece, bit) in any::<(Index, Index)>(),
    ) {
        let link = format!("adaptive?text={text}&variant={variant}&literal={literal}&grain={grain}");
        assert_located(&link, piece, |bits| {
            let mut bits = bits.as_bytes().to_vec();
            *bit.get_mut(&mut bits) ^= 1;
            String::from_utf8(bits).unwrap()
        });
    }

    #[test]
    fn a_wrong_code_is_located_at_its_step(
        text in "[abc]{1,40}",
        options in "|&alphabet=bytes|&first-code=1|&max-entries=6&when-full=reset",
        (piece, shift) in (any::<Index>(), 1..5_u32),
    ) {
        assert_located(&format!("lzw?text={text}{options}"), piece, |code| (code.parse::<u32>().unwrap() + shift).to_string());
    }

    #[test]
    fn a_wrong_run_is_located_at_its_step(text in "[ab1]{1,30}", piece: Index) {
        assert_located(&format!("rle?text={text}"), piece, |pair| pair.replace(')', "0)"));
    }

    #[test]
    fn any_answer_gets_a_verdict(
        example in prop::sample::select(hufflab::trace::VIEWS.iter().flat_map(|it| it.examples).map(|it| it.name).collect::<Vec<_>>()),
        typed in r#"[01 ]{0,40}|[0-9a-fx ,()=:#*"é\n-]{0,30}|\PC{0,12}"#,
        bytes in prop::collection::vec(any::<u8>(), 0..12),
    ) {
        check(&format!("example/{example}"), &typed);
        file(&format!("example/{example}"), &bytes);
    }
}
