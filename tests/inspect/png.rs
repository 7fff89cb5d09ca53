//! PNG: pictures put together here, and PngSuite's.

use std::{env, fs, io::Read, path::Path};

use flate2::read::ZlibDecoder;
use hufflab::inspect::{Error, FilePart, Inspection};

use crate::support::*;

fn chunk(kind: &[u8], data: &[u8]) -> Vec<u8> {
    let body = [kind, data].concat();
    [&(data.len() as u32).to_be_bytes(), &body[..], &crc32fast::hash(&body).to_be_bytes()].concat()
}

/// `kind` is the depth, the colour type and the interlacing. Each IDAT has `piece` bytes.
pub fn png((width, height): (u32, u32), kind: [u8; 3], rows: &[u8], piece: usize) -> Vec<u8> {
    let header =
        [&width.to_be_bytes()[..], &height.to_be_bytes(), &[kind[0], kind[1], 0, 0, kind[2]]];
    let mut file = [b"\x89PNG\r\n\x1A\n".to_vec(), chunk(b"IHDR", &header.concat())].concat();
    file.extend(chunk(b"IDAT", b""));
    zlib(rows, 6).chunks(piece).for_each(|data| file.extend(chunk(b"IDAT", data)));
    [file, chunk(b"IEND", b"")].concat()
}

/// How many pixels each row has, from the specification's drawing of the passes.
fn row_widths((width, height): (u32, u32), is_interlaced: bool) -> Vec<usize> {
    let pattern = [
        "16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656",
        "77777777",
    ];
    let pass_of = |x: u32, y: u32| {
        if is_interlaced { pattern[y as usize % 8].as_bytes()[x as usize % 8] } else { b'1' }
    };
    let rows = (b'1'..=b'7').flat_map(|pass| (0..height).map(move |y| (pass, y)));
    let widths = rows.map(|(pass, y)| (0..width).filter(|&x| pass_of(x, y) == pass).count());
    widths.filter(|&width| width > 0).collect()
}

#[test]
fn every_depth_gives_its_rows_filters_and_costs() {
    let kinds = [(1, 0, 1), (2, 3, 1), (4, 0, 1), (8, 2, 3), (8, 4, 2), (16, 0, 1), (16, 6, 4)];
    for ((depth, colour, channels), piece) in kinds.into_iter().zip([1, 7, 9999].iter().cycle()) {
        for (size, interlace) in [((1, 1), 1), ((3, 2), 1), ((21, 13), 0), ((21, 13), 1)] {
            let (mut rows, mut filters) = (Vec::new(), Vec::new());
            for (index, pixels) in row_widths(size, interlace == 1).into_iter().enumerate() {
                filters.push((index * 3 % 5) as u8);
                rows.push(filters[index]);
                rows.extend(noise((pixels * channels * usize::from(depth)).div_ceil(8)));
            }
            let file = png(size, [depth, colour, interlace], &rows, *piece);
            let account = sound(&file);
            assert_decodes_to(&account, &rows);
            assert_eq!(account.filters, Some(filters));
            let spent = [FilePart::Literals, FilePart::Matches, FilePart::Stored];
            let spent: usize = spent.iter().filter_map(|part| account.parts.get(part)).sum();
            let costs = open(&file).picture(0, None).unwrap().costs;
            assert_eq!(costs.iter().sum::<f32>().round() as usize, spent);
            assert!(costs.iter().all(|&cost| cost > 0.0));
        }
    }
}

#[test]
fn the_cost_is_where_the_detail_is() {
    let detail = noise(40 * 20);
    let rows: Vec<u8> = detail.chunks(40).flat_map(|right| [&[0; 41], right].concat()).collect();
    let costs = open(&png((80, 20), [8, 0, 0], &rows, 100)).picture(0, None).unwrap().costs;
    assert!(costs[80 * 10 + 20] < 1.0 && costs[80 * 10 + 60] > 6.0);
}

#[test]
fn rows_that_do_not_fit_the_header_are_faults() {
    let of = |rows: &[u8]| fault(&png((2, 2), [8, 0, 0], rows, 99)).0;
    assert_eq!(of(&[0, 1, 2, 5, 3, 4]), "filter");
    assert_eq!(of(&[0, 1, 2, 0, 3]), "too-few-pixels");
    assert_eq!(of(&[0, 1, 2, 0, 3, 4, 0]), "too-many-pixels");
}

#[test]
fn a_huge_picture_is_refused_unless_its_header_is_damaged() {
    let mut file = png((20_000, 20_000), [8, 0, 0], b"", 99);
    let refusal = Error::InspectPixelLimit { width: 20_000, height: 20_000, millions: 100 };
    assert_eq!(Inspection::new(file.clone()).err(), Some(refusal));
    file[17] = 1;
    assert_eq!(fault(&file), ("checksum", 8 * 29));
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn pngsuite_decodes_as_flate2_does() {
    let folder = Path::new(&env::var("HUFFLAB_CORPUS").unwrap()).join("formats/png");
    let files = fs::read_dir(folder).unwrap().map(|entry| fs::read(entry.unwrap().path()).unwrap());
    let files: Vec<_> = files.filter(|file| file.starts_with(b"\x89PNG")).collect();
    assert_eq!(files.len(), 12);
    for file in files {
        let (mut data, mut rows, mut rest) = (Vec::new(), Vec::new(), &file[8..]);
        while let Some((length, _)) = rest.split_first_chunk() {
            let end = 8 + u32::from_be_bytes(*length) as usize;
            data.extend(rest[8..end].iter().filter(|_| &rest[4..8] == b"IDAT"));
            rest = &rest[end + 4..];
        }
        ZlibDecoder::new(&data[..]).read_to_end(&mut rows).unwrap();
        assert_decodes_to(&sound(&file), &rows);
    }
}
