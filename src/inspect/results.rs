//! What a whole file comes to: its parts, its sections and its findings.

use std::{collections::BTreeMap, ops::Range};

use super::{
    Inspection,
    account::{FileAccount, FileOutline, FileSection, InspectedFormat::*, PartShare},
    error::FileFault,
    ledger::Section,
    part::FilePart,
    shown::readable,
};
use crate::message::Message;

impl Inspection {
    fn parts(&self) -> BTreeMap<FilePart, usize> {
        let mut parts = BTreeMap::new();
        for (part, bits) in self.books.sections.iter().flat_map(|section| section.parts.iter()) {
            *parts.entry(part).or_default() += bits;
        }
        parts
    }

    fn is_deflate(&self) -> bool {
        !matches!(self.format, Gif | Jpeg)
    }

    /// The results, with a line for each block and each entry.
    pub fn account(&self) -> FileAccount {
        let (books, totals) = (&self.books, &self.books.totals);
        let (deflate, gif, jpeg) = (self.is_deflate(), self.format == Gif, self.format == Jpeg);
        let blocks = || books.streams.iter().flat_map(|stream| stream.blocks(&self.file)).collect();
        FileAccount {
            format: self.format,
            size: self.file.len(),
            parts: self.parts(),
            step_count: self.step_count(),
            blocks: deflate.then(blocks),
            literals: deflate.then_some(totals.literals),
            matches: deflate.then_some(totals.matches),
            decoded_length: (!jpeg).then_some(totals.decoded_length),
            decoded_crc32: (!jpeg).then(|| totals.decoded_crc.clone().finalize()),
            entries: (self.format == Zip).then(|| totals.entries.clone()),
            width: books.canvas.size.map(|size| size.0),
            height: books.canvas.size.map(|size| size.1),
            filters: (self.format == Png).then(|| books.canvas.filters.clone()),
            frame_count: gif.then_some(totals.frames),
            code_count: gif.then_some(totals.codes),
            clear_count: gif.then_some(totals.clears),
            block_count: jpeg.then_some(totals.jpeg_blocks),
            fault: self.fault.clone(),
        }
    }

    /// The results in a size that does not grow with the file.
    pub fn outline(&self) -> FileOutline {
        let share = |(part, bits)| PartShare {
            part,
            bits,
            step: self.books.first_steps[part as usize].unwrap_or(0),
        };
        FileOutline {
            format: self.format,
            size: self.file.len(),
            step_count: self.step_count(),
            section_count: self.books.sections.len(),
            parts: self.parts().into_iter().map(share).collect(),
            findings: self.findings(),
            fault: self.fault.as_ref().map(FileFault::message),
        }
    }

    /// Those of these sections that the file has. Together, they hold each of its bits once.
    pub fn sections(&self, indices: Range<usize>) -> Vec<FileSection> {
        let describe = |section: &Section| FileSection {
            title: (Message::new("inspect-section").with("name", section.name))
                .with("number", section.number)
                .with("label", readable(&self.file[section.label.clone()])),
            step: section.step,
            bits: section.parts.total(),
            parts: section.parts.iter().collect(),
        };
        self.books.sections.iter().skip(indices.start).take(indices.len()).map(describe).collect()
    }

    /// The last step's sentence.
    pub(super) fn verdict(&self) -> Message {
        if let Some(fault) = &self.fault {
            return fault.message();
        }
        let (size, decoded) = (self.file.len(), self.books.totals.decoded_length);
        let verdict = Message::new("inspect-verdict").with("format", self.format.title());
        let verdict = verdict.with("size", size).with("bits", 8 * size);
        let (width, height) = self.books.canvas.size.unwrap_or_default();
        let pixels = if self.format == Gif { decoded } else { width * height };
        let (of, count) = match self.format {
            Png | Gif | Jpeg => ("pixels", pixels),
            _ => ("bytes", decoded),
        };
        let each = (800.0 * size as f64 / count.max(1) as f64).round() / 100.0;
        verdict
            .with("of", if count == 0 { "nothing" } else { of })
            .with("count", count)
            .with("each", each)
    }

    fn findings(&self) -> Vec<Message> {
        let (books, totals) = (&self.books, &self.books.totals);
        let mut findings = Vec::new();
        if let Some((width, height)) = books.canvas.size {
            findings.push(Message::new("inspect-size").with("width", width).with("height", height));
        }
        if self.format == Zip {
            let skipped = totals.entries.iter().filter(|entry| entry.skipped).count();
            let entries = Message::new("inspect-entries").with("count", totals.entries.len());
            findings.push(entries.with("skipped", skipped));
        }
        if self.is_deflate() {
            let [stored, fixed, dynamic] = totals.blocks;
            let blocks = Message::new("inspect-blocks").with("stored", stored).with("fixed", fixed);
            findings.push(blocks.with("dynamic", dynamic));
            let tokens = Message::new("inspect-tokens").with("literals", totals.literals);
            findings
                .push(tokens.with("matches", totals.matches).with("count", totals.decoded_length));
        }
        match self.format {
            Png => {
                let rows = |filter| books.canvas.filters.iter().filter(|&&it| it == filter).count();
                let names = ["none", "sub", "up", "average", "paeth"].into_iter().zip(0..);
                let message = Message::new("inspect-filters");
                findings
                    .push(names.fold(message, |it, (name, filter)| it.with(name, rows(filter))));
            }
            Gif => {
                let frames = Message::new("inspect-frames").with("frames", totals.frames);
                findings.push(frames.with("codes", totals.codes).with("clears", totals.clears));
            }
            Jpeg if totals.jpeg_blocks > 0 => {
                findings
                    .push(Message::new("inspect-jpeg-blocks").with("count", totals.jpeg_blocks));
            }
            _ => {}
        }
        findings.extend(books.notes.iter().cloned());
        findings
    }
}
