//! DEFLATE, in gzip and in zlib.

use std::io::Write;

use flate2::{Compression, GzBuilder};
use hufflab::{
    inspect::{self, DeflateBlockType::*, FilePart, InspectedFormat},
    message::Language,
};

use crate::support::*;

fn samples() -> Vec<Vec<u8>> {
    let mixed = [prose(9000), noise(70_000), vec![0; 600_000], prose(300)].concat();
    vec![Vec::new(), b"a".to_vec(), b"abracadabra".to_vec(), prose(400), noise(300), mixed]
}

#[test]
fn what_flate2_and_gzip_write_is_read_back() {
    let mut kinds = Vec::new();
    for original in samples() {
        let by_gzip =
            ["gzip -1 < text", "gzip -9c text"].map(|it| made_by(it, &[("text", &original)]));
        for file in [0, 1, 9].map(|level| zlib(&original, level)).iter().chain(&by_gzip) {
            let account = sound(file);
            assert_decodes_to(&account, &original);
            kinds.extend(account.blocks.unwrap().iter().map(|block| block.kind));
        }
    }
    assert!([Stored, Fixed, Dynamic].iter().all(|kind| kinds.contains(kind)));
}

#[test]
fn a_fixed_block_is_accounted_for_bit_by_bit() {
    // The last block, fixed; `a`; a length of 9 and a distance of 1; the end.
    let block = low_first("1 10  10010001  0000111 00000  0000000");
    let adler = &zlib(&[b'a'; 10], 6);
    let file = [b"\x78\x01", &block[..], &adler[adler.len() - 4..]].concat();
    let account = sound(&file);
    let parts: Vec<_> = account.parts.iter().map(|(part, &bits)| (part.name(), bits)).collect();
    let expected = [
        ("container", 16),
        ("control", 10),
        ("literals", 8),
        ("matches", 12),
        ("checksums", 32),
        ("padding", 2),
    ];
    assert_eq!(parts, expected);
    assert_eq!(
        (account.format, account.literals, account.matches),
        (InspectedFormat::Zlib, Some(1), Some(1))
    );
    // Three symbols need 1 + 2 + 2 bits, and a lone distance 1.
    assert_eq!(account.blocks.unwrap()[0].wasted_bits, 8 + 7 + 7 + 5 - 6);

    let copy = &steps(&file)[3];
    assert_eq!(
        english(&copy.message),
        "A match: go back 1 and copy 9 bytes, aaaaaaaaa. It takes 12 bits, or 1.33 a byte. \
         It overlaps its own output, and so repeats it."
    );
    assert_eq!((copy.bit, copy.source), (27, Some(2)));
    assert_eq!(
        copy.bytes[0].readings,
        [Some(0), Some(0), Some(0), Some(0), Some(0), None, None, None]
    );
}

#[test]
fn a_dynamic_header_sends_the_lengths_of_the_trees_that_follow() {
    for language in [Language::English, Language::French] {
        let file = inspect::example("gzip", language).unwrap();
        assert_eq!(sound(&file).blocks.unwrap()[0].kind, Dynamic);
        let steps = steps(&file);
        let built = steps.iter().find(|step| step.message.kind == "inspect-distance-tree").unwrap();
        let used = built.lengths.iter().filter(|sent| sent.length != Some(0));
        let mut sent: Vec<_> = used.map(|it| (it.glyph.id, it.length.unwrap().into())).collect();
        let nodes =
            built.figures.iter().flat_map(|figure| figure.nodes.iter().zip(figure.depths()));
        let mut leaves: Vec<_> =
            nodes.filter_map(|(node, depth)| Some((node.glyph.as_ref()?.id, depth))).collect();
        sent.sort();
        leaves.sort();
        assert_eq!(sent, leaves);
        // Each step starts where the one before it ended.
        let coded = &steps[..steps.len() - 1];
        assert!(coded.windows(2).all(|pair| pair[0].bit + pair[0].bit_count == pair[1].bit));
    }
}

#[test]
fn members_follow_one_another_and_what_comes_after_them_is_no_fault() {
    let named = GzBuilder::new().filename("été.txt").comment("two").extra(vec![1, 2, 0, 0]);
    let mut second = named.write(Vec::new(), Compression::best());
    second.write_all(&prose(500)).unwrap();
    let file = [inspect::gzip("one"), inspect::gzip(""), second.finish().unwrap()].concat();
    assert_decodes_to(&sound(&file), &[b"one", &prose(500)[..]].concat());
    assert!(steps(&file).iter().any(|step| english(&step.message) == "Name: été.txt."));

    let padding = sound(&file).parts.get(&FilePart::Padding).copied().unwrap_or(0);
    assert_eq!(sound(&[&file[..], &[0; 9]].concat()).parts[&FilePart::Padding], padding + 72);
    assert_eq!(sound(&[&file[..], b"junk"].concat()).parts[&FilePart::Trailing], 32);
}

#[test]
fn the_pages_of_a_long_text_spell_it_and_share_out_its_bits() {
    let original = prose(90_000);
    let inspection = open(&zlib(&original, 6));
    // These pages are on both sides of the first window that is kept.
    let start = (0..inspection.step_count())
        .step_by(500)
        .find(|&index| inspection.step(index).unwrap().text.unwrap().current.0 > 270_000);
    let (mut next, mut pages) = (start, 0);
    while let Some(text) = next.and_then(|index| inspection.step(index)?.text) {
        let spelt: String = text.characters.iter().map(|it| it.text.as_str()).collect();
        assert_eq!(spelt.as_bytes(), &original[text.characters[0].offset..text.end]);
        let back = inspection.step(text.before.unwrap()).unwrap().text.unwrap();
        assert!(back.characters[0].offset < text.characters[0].offset);
        assert!(back.end >= text.characters[0].offset);
        (next, pages) = (text.after, pages + 1);
    }
    assert!(pages > 50);

    let file = zlib(&prose(150), 6);
    let (parts, result) = (sound(&file).parts, steps(&file).pop().unwrap());
    let bits: f32 = result.text.unwrap().characters.iter().map(|character| character.bits).sum();
    assert_eq!(bits.round() as usize, parts[&FilePart::Literals] + parts[&FilePart::Matches]);
}
