//! A strip as pairs of lines: the text above what is sent for it.

use std::io;

use hufflab::trace::{Item, Strip};
use unicode_width::UnicodeWidthStr;

use crate::console::Screen;

const LINE_WIDTH: usize = 80;

pub fn print_strip(out: &mut Screen, strip: &Strip) -> io::Result<()> {
    let mut lines = [String::new(), String::new()];
    for item in &strip.items {
        let texts = texts(item);
        let width = texts[0].width().max(texts[1].width());
        if !lines[0].is_empty() && lines[0].width() + width > LINE_WIDTH {
            flush(out, &mut lines)?;
        }
        for (line, text) in lines.iter_mut().zip(texts) {
            line.push_str(&text);
            line.push_str(&" ".repeat(1 + width - text.width()));
        }
    }
    flush(out, &mut lines)
}

fn texts(item: &Item) -> [String; 2] {
    let parts: Vec<&str> = item.parts.iter().map(|part| part.text.as_str()).collect();
    let glyphs: Vec<&str> = item.glyphs.iter().map(|glyph| glyph.text.as_str()).collect();
    // Stand-ins such as `0xC3` would run together.
    let has_long_glyph = glyphs.iter().any(|glyph| glyph.chars().count() > 1);
    [glyphs.join(if has_long_glyph { "·" } else { "" }), parts.join("·")]
}

fn flush(out: &mut Screen, lines: &mut [String; 2]) -> io::Result<()> {
    for line in std::mem::take(lines).iter().filter(|line| !line.trim().is_empty()) {
        out.line(line.trim_end())?;
    }
    Ok(())
}
