//! What `-v` and `-l` say about a file's sizes.

use std::io;

use hufflab::{
    file::{Breakdown, Container, Options},
    message::Message,
};

use super::source::Source;
use crate::{
    console::{self, Screen},
    language::{say, wording},
    terminal::{decimal, percent, print_columns},
};

/// Says where the bytes went. Sizes have no separators, so that they can be copied.
pub fn tell(source: &mut Source, options: Options, sizes: Breakdown) {
    let Breakdown { original, container, code_header, payload, blocks, stored_blocks } = sizes;
    let (format, compressed) = (options.container(), sizes.compressed());
    let method = match format {
        Container::Gz => Message::new("value").with("value", "deflate"),
        _ => Message::new("command-method")
            .with("method", options.method_name())
            .with("symbols", options.symbols().to_string()),
    };
    let mut whole = Message::new("command-sizes")
        .with("count", original)
        .with("original", original.to_string())
        .with("compressed", compressed.to_string())
        .with("format", format.to_string())
        .with("method", method);
    if original > 0 {
        let share = 100.0 * compressed as f64 / original as f64;
        whole = Message::new(if compressed > original { "command-adds" } else { "command-saves" })
            .with("sizes", whole)
            .with("share", decimal(share, 1, &wording()))
            .with("change", decimal((100.0 - share).abs(), 1, &wording()));
    }
    let mut parts = Message::new("command-parts")
        .with("container", container.to_string())
        .with("header", code_header.to_string())
        .with("payload", payload.to_string());
    if blocks > 0 {
        parts = Message::new("command-blocks")
            .with("parts", parts)
            .with("blocks", blocks.to_string())
            .with("stored", stored_blocks.to_string());
    }
    source.say(&whole);
    console::tell(format_args!("  {}", say(&parts)));
}

/// One line of `-l`.
pub struct Listed {
    pub compressed: u64,
    pub original: u64,
    pub name: String,
}

/// Prints the columns of `gzip -l`, in its order.
pub fn print_list(mut files: Vec<Listed>) -> io::Result<()> {
    let wording = wording();
    match files.len() {
        0 => return Ok(()),
        1 => {}
        _ => files.push(Listed {
            compressed: files.iter().map(|file| file.compressed).sum(),
            original: files.iter().map(|file| file.original).sum(),
            name: wording.term("command-list-totals"),
        }),
    }
    let headings = [
        "command-list-compressed",
        "command-list-original",
        "command-list-saved",
        "command-list-name",
    ];
    let mut lines = vec![headings.map(|heading| wording.term(heading)).to_vec()];
    for Listed { compressed, original, name } in files {
        let saved = if original == 0 { 0.0 } else { 1.0 - compressed as f64 / original as f64 };
        lines.push(vec![
            compressed.to_string(),
            original.to_string(),
            percent(saved, &wording),
            name,
        ]);
    }
    let mut out = Screen::stdout();
    print_columns(&mut out, &lines, |column| column < 3)?;
    out.flush()
}
