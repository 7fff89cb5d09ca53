//! Pictures made by `cjpeg`.

use hufflab::inspect::{CoefficientBlock, FilePart, Inspection};

use crate::{invariants, support::*};

pub fn jpeg(flags: &str, (width, height): (usize, usize), pixels: &[u8]) -> Vec<u8> {
    let picture = [format!("P6 {width} {height} 255\n").as_bytes(), pixels].concat();
    made_by(&format!("cjpeg {flags} in.ppm"), &[("in.ppm", &picture), ("scans", b"0;1;2;")])
}

/// A component's block at a pixel, once it has all been read.
fn block_at(inspection: &Inspection, x: usize, y: usize, component: usize) -> CoefficientBlock {
    let first = inspection.step_at_pixel(0, x, y, component).unwrap();
    let mut blocks = (first..).map(|index| inspection.step(index).unwrap().block.unwrap());
    blocks.find(|block| block.coefficients.iter().all(Option::is_some)).unwrap()
}

#[test]
fn every_layout_has_its_number_of_blocks() {
    // 100 × 52 pixels are 13 × 7 blocks, or 7 × 4 units of 16 × 16.
    let cases = [
        ("-sample 1x1", 3 * 13 * 7),
        ("-sample 2x2", 6 * 7 * 4),
        ("-sample 2x1 -optimize", 4 * 7 * 7),
        ("-sample 4x1 -quality 100", 6 * 4 * 7),
        ("-sample 1x2 -restart 1", 4 * 13 * 4),
        ("-sample 2x2 -restart 1B -quality 98", 6 * 7 * 4),
        ("-sample 2x2 -scans scans -restart 5B", 13 * 7 + 2 * 7 * 4),
        ("-grayscale -sample 2x2", 13 * 7),
        ("-rgb -quality 5", 3 * 13 * 7),
    ];
    for (flags, blocks) in cases {
        let file = jpeg(flags, (100, 52), &noise(3 * 100 * 52));
        let account = sound(&file);
        assert_eq!(account.block_count, Some(blocks), "{flags}");
        let costs = open(&file).picture(0, None).unwrap().costs;
        let spent = (account.parts[&FilePart::Dc] + account.parts[&FilePart::Ac]) as f32;
        assert!((costs.iter().sum::<f32>() - spent).abs() < 1.0, "{flags}");
    }
}

#[test]
fn a_block_s_coefficients_are_the_rounded_transform_of_its_pixels() {
    let (width, greys) = (200, noise(200 * 120));
    let pixels: Vec<u8> = greys.iter().flat_map(|&grey| [grey; 3]).collect();
    for flags in ["-sample 2x2", "-sample 2x1 -restart 7B -quality 92", "-scans scans -quality 40"]
    {
        let inspection = open(&jpeg(&format!("-dct float {flags}"), (width, 120), &pixels));
        for (left, top) in [(0, 0), (56, 40), (192, 112)] {
            let block = block_at(&inspection, left, top, 0);
            for cell in 0..64 {
                let wave = |frequency: usize, at: usize| {
                    let angle = ((2 * at + 1) * frequency) as f64 * std::f64::consts::PI / 16.0;
                    angle.cos() * if frequency == 0 { 0.125_f64.sqrt() } else { 0.5 }
                };
                let term = |at: usize| {
                    let grey = f64::from(greys[(top + at / 8) * width + left + at % 8]);
                    (grey - 128.0) * wave(cell % 8, at % 8) * wave(cell / 8, at / 8)
                };
                let exact = (0..64).map(term).sum::<f64>() / f64::from(block.quantisers[cell]);
                assert!((f64::from(block.coefficients[cell].unwrap()) - exact).abs() < 0.51);
            }
            assert_eq!(block_at(&inspection, left, top, 2).coefficients, [Some(0); 64]);
        }
    }
}

#[test]
fn a_progressive_picture_shows_its_tables_and_says_why_it_stops() {
    let file = jpeg("-progressive -restart 1", (40, 40), &noise(3 * 40 * 40));
    let account = sound(&file);
    assert_eq!(account.block_count, Some(0));
    assert!(account.parts[&FilePart::Skipped] > account.parts[&FilePart::Tables]);
    assert!(steps(&file).iter().filter(|step| !step.figures.is_empty()).count() >= 10);
    assert!(english(&open(&file).outline().findings[1]).starts_with("This JPEG is progressive"));
}

#[test]
fn a_restart_marker_out_of_turn_is_a_fault() {
    let mut file = jpeg("-restart 1B", (48, 16), &noise(3 * 48 * 16));
    let second = file.windows(2).position(|it| it == b"\xFF\xD1").unwrap();
    file[second + 1] = 0xD2;
    assert_eq!(fault(&file), ("restart", 8 * second));
    assert_eq!(open(&file).account().block_count, Some(12));
}

#[test]
fn the_picture_for_a_browser_lacks_what_would_turn_it() {
    let file = jpeg("", (8, 8), &noise(3 * 64));
    let with_exif = [&file[..2], b"\xFF\xE1\0\x08Exif\0\0", &file[2..]].concat();
    assert_eq!(open(&with_exif).picture(0, None).unwrap().image, file);
}

#[test]
fn a_symbol_that_has_two_words_lights_the_one_that_was_sent() {
    // The first DC table lists the sizes 0 to 11, and a mid-grey block sends 0, as `00`.
    let mut file = jpeg("-grayscale", (8, 8), &[128; 3 * 64]);
    let sizes = file.windows(12).position(|it| it.iter().copied().eq(0..12)).unwrap();
    file[sizes + 1] = 0;
    // In its place, `010` and the end of the block, `1010`.
    let data = file.len() - 3;
    file[data] = 0b0101_0101;
    assert_eq!(invariants::check(&file, 99).unwrap().block_count, Some(1));
}
