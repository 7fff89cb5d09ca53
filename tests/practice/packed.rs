//! Students' compressed files, built here in the layouts that courses set.

use hufflab::{
    bits::BitString,
    practice::{Assessment, Outcome::*},
};

use super::forms::{ABRACADABRA, assert_says, file, summary};

/// An optimal code of `abracadabra` that no convention gives, and one with an end symbol, `$`.
const WORDS: [(char, &str); 5] =
    [('a', "0"), ('c', "100"), ('b', "101"), ('d', "110"), ('r', "111")];
const ENDED: [(char, &str); 6] =
    [('a', "0"), ('b', "100"), ('r', "101"), ('d', "110"), ('c', "1110"), ('$', "1111")];

fn coded(text: &str, words: &[(char, &str)]) -> String {
    text.chars().map(|symbol| words.iter().find(|it| it.0 == symbol).unwrap().1).collect()
}

/// `shape` with each letter as a leaf of `width` bits, and `$` as the number 256.
fn tree(shape: &str, width: usize) -> String {
    let node = |mark| match mark {
        '#' => "0".into(),
        '$' => format!("1{:0width$b}", 256),
        letter => format!("1{:0width$b}", u32::from(letter)),
    };
    shape.chars().map(node).collect()
}

fn pack(bits: &str) -> Vec<u8> {
    bits.parse::<BitString>().unwrap().as_bytes().to_vec()
}

fn low_first(bytes: Vec<u8>) -> Vec<u8> {
    bytes.into_iter().map(u8::reverse_bits).collect()
}

fn roles(marks: &Assessment) -> String {
    let fields = marks.file.iter().flat_map(|file| &file.fields);
    fields.map(|field| field.role).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_layout_of_a_huffman_file_is_found() {
    let bits = coded("abracadabra", &WORDS);
    let (payload, preorder) = (pack(&bits), tree("#a##cb#dr", 8));
    let ended = tree("#a##br#d#c$", 9) + &coded("abracadabra$", &ENDED);
    let counts = b"a\x05\0\0\0b\x02\0\0\0c\x01\0\0\0d\x01\0\0\0r\x02\0\0\0";
    let mut array = [0_u8; 1024];
    b"abracadabra".iter().for_each(|&byte| array[4 * usize::from(byte) + 3] += 1);
    let words: String = WORDS
        .iter()
        .map(|(symbol, word)| format!("{:08b}{:08b}{word}", u32::from(*symbol), word.len()))
        .collect();
    let files: [(Vec<u8>, &str, &str); 15] = [
        (payload.clone(), "payload padding", "bit-order=high"),
        (low_first(payload.clone()), "payload padding", "header=none"),
        ([&[0, 0, 0, 11][..], &payload].concat(), "number payload padding", "payload-at=32"),
        ([&[1][..], &payload].concat(), "number payload padding", "payload-at=8"),
        ([&payload[..], &[1]].concat(), "payload padding number", "trailer=1"),
        ([&b"HUF\x17\0"[..], &payload].concat(), "magic number payload padding", "payload-at=40"),
        (pack(&(preorder.clone() + &bits)), "code payload", "header=preorder leaf-bits=8"),
        (low_first(pack(&(preorder.clone() + &bits))), "code payload", "bit-order=low"),
        (
            [&b"\xFA\xCE\x82\x01"[..], &pack(&ended)].concat(),
            "magic code payload padding",
            "leaf-bits=9 end=eof",
        ),
        (
            [pack(&tree("acb#dr###", 8)), vec![11, 0, 0, 0], payload.clone()].concat(),
            "code padding number payload padding",
            "header=postorder",
        ),
        ([&b"LaLcLbILdLrIII"[..], &payload].concat(), "code payload padding", "header=postorder"),
        ([&[5][..], counts, &payload].concat(), "number code payload padding", "header=counts"),
        ([&array[..], &payload].concat(), "code payload padding", "header=counts"),
        (pack(&format!("00000101{words}{bits}")), "number code payload padding", "header=codes"),
        (
            [&b"{\"a\": 5, \"others\": 6}\n"[..], &payload].concat(),
            "unknown payload padding",
            "header=none",
        ),
    ];
    let mut wrong = Vec::new();
    for (bytes, fields, assumed) in files {
        let marks = file(ABRACADABRA, &bytes, "");
        let layout = marks.file.as_ref().map(|file| file.layout()).unwrap_or_default();
        let covered: usize =
            marks.file.iter().flat_map(|file| &file.fields).map(|it| it.length).sum();
        if marks.outcome != Right
            || roles(&marks) != fields
            || !layout.contains(assumed)
            || covered != 8 * bytes.len()
            || file(ABRACADABRA, &bytes, &layout).outcome != Right
        {
            wrong.push(format!(
                "{fields} ({assumed}): {} {} ({layout})",
                summary(&marks),
                roles(&marks)
            ));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn files_from_courses_are_right() {
    let packed =
        file("huffman?text=ces+chasseresses", include_bytes!("../inputs/packed-huffman.bin"), "");
    assert_eq!(packed.outcome, Right);
    let headed =
        file("huffman?text=ABRACADABRA!", include_bytes!("../inputs/tree-length-bits.bin"), "");
    assert_eq!((headed.outcome, roles(&headed).as_str()), (Right, "code number payload padding"));
    let accents = pack(&(tree("#a#Ã©", 8) + "0 0 10 11"));
    assert!(
        file("huffman?text=aa%C3%A9", &accents, "")
            .file
            .unwrap()
            .layout()
            .contains("symbols=bytes")
    );
}

#[test]
fn a_payload_is_held_to_the_files_own_code() {
    // These bits are optimal too, but not under this tree.
    let other = pack(&(tree("#a##cb#dr", 8) + "01101110100010101101110"));
    let marks = file(ABRACADABRA, &other, "");
    assert_eq!(summary(&marks), "Partial bits:Wrong code:Right");
    assert_says(&marks, "b should give 101, and you have 110");
    let costly = [('b', "0"), ('a', "10"), ('r', "110"), ('c', "1110"), ('d', "1111")];
    let marks =
        file(ABRACADABRA, &pack(&(tree("#b#a#r#cd", 8) + &coded("abracadabra", &costly))), "");
    assert_eq!(summary(&marks), "Partial code:Wrong bits:Right");
}

#[test]
fn an_unknown_layout_is_undecided_until_the_user_sets_it() {
    let bytes = [&pack(&coded("abracadabra", &WORDS))[..], b"\x9a\x07\xc4"].concat();
    assert_eq!(file(ABRACADABRA, &bytes, "").outcome, Undecided);
    assert_eq!(file(ABRACADABRA, &bytes, "trailer=3").outcome, Right);
    assert_eq!(file(ABRACADABRA, b"\xff\xff\xff", "").outcome, Wrong);
}

#[test]
fn adaptive_bits_are_found_among_lengths_and_padding_counts() {
    let (link, bits) = ("adaptive?text=abb&variant=vitter", [0x61, 0x31, 0x60]);
    for (before, after) in [
        (&[0, 0, 0, 3][..], &[][..]),
        (&[19, 0, 0, 0], &[]),
        (&[5], &[]),
        (&[], &[5]),
        (b"AH\x03", &[]),
    ] {
        let marks = file(link, &[before, &bits, after].concat(), "");
        assert_eq!((marks.outcome, marks.file.is_some()), (Right, true), "{before:?} {after:?}");
    }
    let slip = file(link, &[0, 0, 0, 3, 0x61, 0x31, 0x20], "");
    assert_eq!((slip.outcome, slip.verdict.step), (Wrong, Some(3)));
    assert_eq!(file(link, &[0x61, 0x31, 0x60, 7], "").outcome, Undecided);
    assert_eq!(file(link, &[0x61, 0x31, 0x60, 7], "trailer=1").outcome, Right);
    assert_eq!(file(link, &[0x61, 0x31, 0x60, 7], "trailer=0").outcome, Wrong);
}

#[test]
fn a_payload_is_found_within_any_padding() {
    let (link, bits) =
        ("huffman?text=abracadabraabracadabra", coded("abracadabraabracadabra", &WORDS));
    let ended_tree = tree("acb#dr###", 8) + "0";
    for (before, after) in
        [("", "11"), ("", "10"), ("01", ""), ("00", ""), (&*format!("{ended_tree}{:032b}", 22), "")]
    {
        let marks = file(link, &pack(&format!("{before}{bits}{after}")), "");
        assert!(marks.outcome == Right && !roles(&marks).contains("unknown"), "{before} {after}");
    }
    assert_eq!(file(link, &pack(&format!("{bits}01")), "").outcome, Wrong);
}
