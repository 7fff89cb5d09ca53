//! What holds for any file, sound or not. The fuzz targets check the same.

use std::collections::BTreeMap;

use hufflab::inspect::{FileAccount, FilePart, InspectedStep, Inspection};

/// Up to this size, every byte of a file is annotated and counted.
const SMALL_FILE: usize = 1 << 17;

/// Checks a file and so many of its steps, spread evenly. A refused file gives nothing.
pub fn check(file: &[u8], steps: usize) -> Option<FileAccount> {
    let inspection = Inspection::new(file.to_vec()).ok()?;
    let account = inspection.account();
    assert_eq!(account.parts.values().sum::<usize>(), 8 * file.len());
    let sections = inspection.sections(0..usize::MAX);
    assert_eq!(sections.iter().map(|section| section.bits).sum::<usize>(), 8 * file.len());
    match &account.fault {
        Some(fault) => assert!(fault.bit <= 8 * file.len()),
        None => assert!(!account.parts.contains_key(&FilePart::Unread)),
    }
    if let Some(blocks) = &account.blocks {
        assert_eq!(Some(blocks.iter().map(|block| block.literals).sum()), account.literals);
        assert_eq!(Some(blocks.iter().map(|block| block.matches).sum()), account.matches);
    }
    if file.len() <= SMALL_FILE {
        assert_eq!(parts_of_the_bytes(&inspection, file.len()), account.parts);
    }

    let last = inspection.step_count() - 1;
    let spread =
        (file.len() % last.div_ceil(steps).max(1)..last).step_by(last.div_ceil(steps).max(1));
    for index in spread.chain([last.saturating_sub(1)]).filter(|&index| index < last) {
        check_step(&inspection, file, &inspection.step(index).unwrap());
    }
    check_picture(&inspection, &inspection.step(last).unwrap());
    assert!(inspection.step(last + 1).is_none());
    Some(account)
}

/// The bytes are asked for in small windows, so that each is decoded from a checkpoint.
fn parts_of_the_bytes(inspection: &Inspection, size: usize) -> BTreeMap<FilePart, usize> {
    let mut parts = BTreeMap::new();
    for first in (0..size).step_by(509) {
        for part in inspection.bytes(first..first + 509).into_iter().flat_map(|byte| byte.parts) {
            *parts.entry(part).or_default() += 1;
        }
    }
    parts
}

fn check_step(inspection: &Inspection, file: &[u8], step: &InspectedStep) {
    assert_eq!(step.phases.iter().map(|phase| phase.count).sum::<usize>(), inspection.step_count());
    assert!(step.bytes.iter().all(|byte| file[byte.offset] == byte.value));
    if step.bit_count > 0 {
        let byte = &inspection.bytes(step.bit / 8..step.bit / 8 + 1)[0];
        let column = if step.low_first { 7 - step.bit % 8 } else { step.bit % 8 };
        assert_eq!(Some(byte.parts[column]), step.part);
        assert!(byte.labels.iter().any(|label| label.step == Some(step.index)));
    }
    // The bits of each word are the path to the leaf that is lit.
    let words = step.readings.iter().filter(|reading| reading.is_path).map(|it| it.bits.as_str());
    let nodes = step.figures.iter().flat_map(|figure| &figure.nodes);
    let lit = nodes.filter(|node| node.mark.is_some()).filter_map(|node| node.note.as_deref());
    assert_eq!(words.collect::<Vec<_>>(), lit.collect::<Vec<_>>());

    if let Some(source) = step.source {
        let earlier = inspection.step(source).unwrap();
        assert!(source < step.index);
        if let (Some(text), Some(earlier)) = (&step.text, earlier.text) {
            assert!((earlier.current.0..earlier.current.1).contains(&text.source.unwrap().0));
        }
    }
}

fn check_picture(inspection: &Inspection, result: &InspectedStep) -> Option<()> {
    let id = result.picture?;
    let picture = inspection.picture(id, None)?;
    assert!(picture.costs.iter().all(|cost| cost.is_finite() && *cost >= 0.0));
    let (x, y) = (picture.width / 2, picture.height / 3);
    let step = inspection.step(inspection.step_at_pixel(id, x, y, 0)?).unwrap();
    let covers = |it: &hufflab::inspect::PixelRegion| {
        (it.0..it.0 + it.2).contains(&x) && (it.1..it.1 + it.3).contains(&y)
    };
    assert!(step.regions.iter().any(covers), "{:?} lacks {x}, {y}", step.regions);
    Some(())
}
