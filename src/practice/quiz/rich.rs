//! Statements and worked answers as HTML, with their pictures apart.

use base64::{Engine, engine::general_purpose::STANDARD};

use crate::{
    export::{html, svg},
    kit::{Block, Item, exercise::Captioned},
    message::Wording,
};

/// Stands for the address of the next picture. Escaped text cannot hold it.
const PICTURE: char = '\u{1}';

/// A strip is cut into tables this wide, since a table does not wrap.
const COLUMNS: usize = 12;

#[derive(Default)]
pub(super) struct Rich {
    pub html: String,
    /// SVG files, in base64.
    pub pictures: Vec<String>,
}

impl Rich {
    /// The teacher's own words, a paragraph to a line.
    pub fn prose(&mut self, text: &str) {
        for line in text.lines().filter(|line| !line.trim().is_empty()) {
            self.html += &format!("<p>{}</p>", html::text(line));
        }
    }

    pub fn blocks(&mut self, blocks: &[Block], wording: &Wording) {
        for block in blocks {
            let html: String = match block {
                Block::Sentence(message) => format!("<p>{}</p>", html::sentence(message, wording)),
                Block::Data(data) => format!("<p>{}</p>", html::typed(data)),
                Block::Steps(steps) if steps.is_empty() => continue,
                Block::Steps(steps) => {
                    let item = |step| format!("<li>{}</li>", html::sentence(step, wording));
                    format!("<ol>{}</ol>", steps.iter().map(item).collect::<String>())
                }
                Block::Table(table) => html::table(table, wording),
                Block::Strip(strip) => strip.items.chunks(COLUMNS).map(pairs).collect(),
                Block::Trees(trees) => trees.iter().map(|tree| self.tree(tree, wording)).collect(),
            };
            self.html += &html;
        }
    }

    /// The HTML, with each picture at the address that is made from its index and its data.
    pub fn with_addresses(&self, address: impl Fn(usize, &str) -> String) -> String {
        let addresses = self.pictures.iter().enumerate().map(|(index, data)| address(index, data));
        let pieces = self.html.split(PICTURE).zip(addresses.chain([String::new()]));
        pieces.map(|(html, address)| inert(html) + &address).collect()
    }

    fn tree(&mut self, Captioned { figure, caption }: &Captioned, wording: &Wording) -> String {
        self.pictures.push(STANDARD.encode(svg::figure(figure, wording)));
        let caption = caption.as_ref().map(|it| html::sentence(it, wording) + "<br>");
        format!(
            "<p style=\"display:inline-block;vertical-align:top\">{}\
             <img src=\"{PICTURE}\" alt=\"{}\" style=\"max-width:100%\"></p>",
            caption.unwrap_or_default(),
            html::text(&wording.term(figure.id))
        )
    }
}

/// Moodle reads braces as gaps, and backslashes as the start of a formula.
pub(super) fn inert(html: &str) -> String {
    html.replace('{', "&#123;").replace('}', "&#125;").replace('\\', "&#92;")
}

fn pairs(items: &[Item]) -> String {
    let cell = |text: String| format!("<td>{}</td>", html::typed(&text));
    let above = items.iter().map(|item| cell(item.glyphs.iter().map(|it| &*it.text).collect()));
    let below = items.iter().map(|item| cell(item.parts.iter().map(|it| &*it.text).collect()));
    html::ruled([above.collect(), below.collect()])
}
