//! The sentence for each Burrows–Wheeler step.

use super::{BwtSteps, Moment};
use crate::kit::*;

impl BwtSteps {
    pub(super) fn narration(&self, moment: Moment) -> Narration {
        let (last, length) = (&self.transform.last, self.len());
        let about = |kind, row: usize| {
            Message::new(kind)
                .with("row", self.number(row))
                .with("symbol", self.palette.glyph(last[row]))
        };
        let (message, line) = match moment {
            Moment::Start if self.decoding => {
                (Message::new("bwt-start-decoding").with("count", length), "bwt-line-match")
            }
            Moment::Start => {
                let start = Message::new("bwt-start").with("count", length);
                let start = start.with("ended", self.rules.sentinel.is_some());
                (start.with("text", self.rotation_text(0)), "bwt-line-rotate")
            }
            Moment::Rotate(start) => {
                let moved = self.palette.spell(&self.text.indices[start.saturating_sub(1)..start]);
                let rotate = Message::new("bwt-rotate").with("start", start).with("symbol", moved);
                (rotate.with("rotation", self.rotation_text(start)), "bwt-line-rotate")
            }
            Moment::Sort => (about("bwt-sort", self.transform.row), "bwt-line-sort"),
            Moment::Read(row) => {
                let rotation = self.rotation_text(self.transform.starts[row]);
                let repeats = row > 0 && last[row - 1] == last[row];
                let read = about("bwt-read", row).with("repeats", repeats);
                (read.with("rotation", rotation), "bwt-line-read")
            }
            Moment::Match => {
                let found = about("bwt-match", self.transform.row);
                (found.with("ended", self.rules.sentinel.is_some()), "bwt-line-match")
            }
            Moment::Back(turn) => {
                let [row, next] = [turn, turn + 1].map(|turn| self.way_back().rows[turn]);
                let first = |&start: &usize| self.text.indices[start];
                let above = self.transform.starts.partition_point(|start| first(start) < last[row]);
                let back = about("bwt-back", row).with("next", self.number(next));
                let back =
                    back.with("occurrence", next - above + 1).with("ends", turn + 1 == length);
                let written = self.palette.excerpt(&self.text.indices[length - 1 - turn..]);
                (back.with("text", written), "bwt-line-back")
            }
            Moment::Chain => (self.chain(), "bwt-line-chain"),
            Moment::Result if length == 0 => (Message::new("exchange-empty"), ""),
            Moment::Result if self.decoding => {
                (Message::new("exchange-decoded").with("text", self.rotation_text(0)), "")
            }
            Moment::Result => {
                let ([before, after], result) =
                    (self.runs(), about("bwt-result", self.transform.row));
                let result = result.with("last", self.palette.excerpt(last));
                (result.with("before", before).with("after", after), "")
            }
        };
        Narration { message, line }
    }

    pub(super) fn chain(&self) -> Message {
        let [text, _, ranks] = self.entropies();
        Message::new("bwt-chain")
            .with("text", text)
            .with("ranks", ranks)
            .with("gains", ranks < text)
    }

    /// A rotation, without its middle if it is long.
    pub(super) fn rotation_text(&self, start: usize) -> String {
        const ENDS: usize = 13;
        let mut ends: Vec<u32> = self.rotation(start).take(ENDS).collect();
        let tail = ENDS.min(self.len() - ends.len());
        ends.extend(self.rotation(start).rev().take(tail).collect::<Vec<_>>().iter().rev());
        self.palette.excerpt(&ends)
    }
}
