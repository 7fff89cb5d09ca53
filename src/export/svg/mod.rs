//! Pictures as SVG. They use plain attributes and no style sheet, and their labels stay text.

mod listings;
mod page;
mod tree;

pub(super) use listings::{strip, table};
pub(super) use page::page;
pub(super) use tree::tree;

use super::{html, layout::Layout};
use crate::{message::Wording, trace::Figure};

const INK: &str = "#1c1c28";
const MUTED: &str = "#5b5b6b";
const STROKE: &str = "#8b8b99";
const ACCENT: &str = "#4740c9";
const ACCENT_TINT: &str = "#ebeafd";
const MONO: &str = r#"font-family="DejaVu Sans Mono,Consolas,monospace""#;

/// Between drawings, and around them in a file.
const GAP: f64 = 24.0;

/// Elements that fill a box from (0, 0).
#[derive(Default)]
pub(super) struct Drawing {
    pub width: f64,
    pub height: f64,
    pub body: String,
}

/// One tree or forest, as a file.
pub(crate) fn figure(figure: &Figure, wording: &Wording) -> String {
    tree(figure, &Layout::of(&[figure]), 0, wording).file(&wording.term(figure.id))
}

impl Drawing {
    /// The drawings from left to right.
    pub fn beside(drawings: impl IntoIterator<Item = Self>) -> Self {
        drawings.into_iter().fold(Self::default(), |all, next| {
            let x = if all.width == 0.0 { 0.0 } else { all.width + GAP };
            all.with(next, x, 0.0)
        })
    }

    pub fn above(self, next: Self) -> Self {
        let y = if self.height == 0.0 { 0.0 } else { self.height + GAP / 2.0 };
        self.with(next, 0.0, y)
    }

    /// The drawing, centred under a title.
    pub fn titled(self, title: &str) -> Self {
        let width = self.width.max(8.0 * title.chars().count() as f64);
        let body = label(width / 2.0, 14.0, r#"font-weight="600""#, title);
        let x = (width - self.width) / 2.0;
        Self { width, height: 22.0, body }.with(self, x, 22.0)
    }

    fn with(mut self, other: Self, x: f64, y: f64) -> Self {
        self.body += &format!("<g transform=\"translate({x:.0} {y:.0})\">\n{}</g>\n", other.body);
        self.width = self.width.max(x + other.width);
        self.height = self.height.max(y + other.height);
        self
    }

    /// An `<svg>` element on white, with a margin.
    pub fn file(self, title: &str) -> String {
        let [width, height] = [self.width, self.height].map(|side| side.ceil() + GAP);
        let Self { body, .. } = Self::default().with(self, GAP / 2.0, GAP / 2.0);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica,Arial,sans-serif\" \
             font-size=\"14\" text-anchor=\"middle\" fill=\"{INK}\">\n<title>{}</title>\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{body}</svg>\n",
            html::text(title)
        )
    }
}

/// Text whose baseline is at `y`.
fn label(x: f64, y: f64, attributes: &str, text: &str) -> String {
    let gap = if attributes.is_empty() { "" } else { " " };
    format!("<text x=\"{x:.0}\" y=\"{y:.0}\"{gap}{attributes}>{}</text>\n", html::text(text))
}

fn rectangle([x, y]: [f64; 2], [width, height]: [f64; 2], attributes: &str) -> String {
    format!(
        "<rect x=\"{x:.0}\" y=\"{y:.0}\" width=\"{width:.0}\" height=\"{height:.0}\" {attributes}/>\n"
    )
}
