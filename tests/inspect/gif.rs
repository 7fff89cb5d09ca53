//! GIF: a worked example, weezl's codes, and gifsicle's files.

use hufflab::inspect::FilePart;
use weezl::{BitOrder, encode::Encoder};

use crate::support::*;

/// One frame, with a palette of greys.
fn gif(size: [u16; 2], colour_bits: u8, data: &[u8]) -> Vec<u8> {
    let size = size.map(u16::to_le_bytes).concat();
    let mut file = [b"GIF89a", &size[..], &[0x80 | (colour_bits - 1), 0, 0]].concat();
    file.extend((0..1 << colour_bits).flat_map(|grey: u16| [grey as u8; 3]));
    file.extend([b",\0\0\0\0", &size[..], &[0, colour_bits]].concat());
    data.chunks(255).for_each(|block| file.extend([&[block.len() as u8], block].concat()));
    [&file[..], b"\0;"].concat()
}

fn encoded(size: [u16; 2], pixels: &[u8]) -> Vec<u8> {
    gif(size, 8, &Encoder::new(BitOrder::Lsb, 8).encode(pixels).unwrap())
}

/// Codes of the given widths, lowest bit first.
fn packed(codes: impl IntoIterator<Item = (usize, usize)>) -> Vec<u8> {
    let spelt = |(code, width)| format!("{code:0width$b}").chars().rev().collect::<String>();
    low_first(&codes.into_iter().map(spelt).collect::<String>())
}

#[test]
fn the_worked_example_has_its_codes_and_its_pixels() {
    let data =
        b"\x8C\x2D\x99\x87\x2A\x1C\xDC\x33\xA0\x02\x75\xEC\x95\xFA\xA8\xDE\x60\x8C\x04\x91\x4C\x01";
    let file = gif([10, 10], 2, data);
    let rows = [("1111122222", 3), ("1110000222", 2), ("2220000111", 2), ("2222211111", 3)];
    let pixels: String = rows.iter().map(|(row, times)| row.repeat(*times)).collect();
    assert_decodes_to(&sound(&file), &pixels.bytes().map(|digit| digit - b'0').collect::<Vec<_>>());

    let steps = steps(&file);
    let readings = steps.iter().flat_map(|step| &step.readings);
    let codes =
        readings.filter(|it| english(&it.name) == "LZW code").map(|it| english(&it.meaning));
    assert_eq!(
        codes.collect::<Vec<_>>().join(" "),
        "4 1 6 6 2 9 9 7 8 10 2 12 1 14 15 6 0 21 0 10 7 22 23 18 26 7 10 29 13 24 12 18 16 36 12 5"
    );
    let third = steps.iter().find(|step| step.part == Some(FilePart::Phrases)).unwrap();
    assert_eq!(
        english(&third.message),
        "Code 6 gives 2 pixels, 1 1. That entry is the one being made: the last phrase, plus its own first pixel."
    );
    assert_eq!(
        (third.source, third.growth.as_ref().unwrap().entries),
        (Some(third.index - 1), Some(7))
    );
}

#[test]
fn gifsicle_s_frames_are_read_as_they_are_stored() {
    // Both use every colour, so that gifsicle keeps their indices.
    let one: Vec<u8> = (0..=255).chain(noise(120 * 90 - 256)).collect();
    let two: Vec<u8> = (0..120 * 90).map(|at| (at / 7) as u8).collect();
    let mut other_palette = encoded([120, 90], &two);
    (0..256).for_each(|colour| other_palette[13 + 3 * colour] ^= 0x80);
    let files = [("one", &encoded([120, 90], &one)[..]), ("two", &other_palette)];

    let animation = made_by("gifsicle -w --loopcount -d5 --comment hello one two", &files);
    let account = sound(&animation);
    assert_decodes_to(&account, &[&one[..], &two].concat());
    assert!(account.frame_count == Some(2) && account.clear_count > Some(3));
    let frame = open(&animation).picture(1, None).unwrap().image;
    assert_decodes_to(&sound(&frame), &two);
    assert_eq!(frame[13..13 + 768], other_palette[13..13 + 768]);

    let passes = [(0, 8), (4, 8), (2, 4), (1, 2)].map(|(first, gap)| (first..90).step_by(gap));
    let rows = passes.into_iter().flatten().flat_map(|y: usize| &one[120 * y..][..120]);
    let interlaced = sound(&made_by("gifsicle --interlace one", &files));
    assert_decodes_to(&interlaced, &rows.copied().collect::<Vec<_>>());
}

#[test]
fn a_full_dictionary_stays_in_use_until_it_is_cleared() {
    // Single colours fill it, and its first and last entries are then used for a long while.
    let singles = noise(3839);
    let width = |index: usize| (257 + index.max(1)).ilog2() as usize + 1;
    let mut codes = vec![(256, 9)];
    codes.extend(singles.iter().enumerate().map(|(index, &colour)| (colour.into(), width(index))));
    codes.extend([(258, 12), (4095, 12)].repeat(5000));
    codes.extend([(256, 12), (7, 9), (257, 9)]);
    let pixels =
        [&singles[..], &[&singles[..2], &singles[3837..]].concat().repeat(5000), &[7]].concat();
    let file = gif([160, 149], 8, &packed(codes));
    assert_decodes_to(&sound(&file), &pixels);
    let late = open(&file).step(13_000).unwrap();
    assert!(
        english(&late.message)
            .ends_with("The dictionary is full, and learns nothing until a clear.")
    );
    let entries: Vec<_> = late.growth.unwrap().corners.iter().map(|corner| corner.1).collect();
    assert_eq!(entries, [258, 258, 4096, 4096, 258, 258]);
}

#[test]
fn codes_that_do_not_fit_the_frame_are_faults_but_a_missing_end_is_not() {
    let file = |codes: &[usize]| gif([2, 1], 3, &packed(codes.iter().map(|&code| (code, 4))));
    let first = 8 * (13 + 24 + 12);
    assert_eq!(fault(&file(&[8, 1, 11, 9])), ("unknown-code", first + 8));
    assert_eq!(fault(&file(&[8, 10, 1, 9])), ("unknown-code", first + 4));
    assert_eq!(fault(&file(&[8, 1, 9])), ("too-few-pixels", first + 8));
    assert_eq!(fault(&file(&[8, 1, 10, 9])), ("too-many-pixels", first + 8));
    assert_decodes_to(&sound(&file(&[8, 1, 2])), &[1, 2]);
    assert_decodes_to(&sound(&file(&[1, 2, 9])), &[1, 2]);
}
