//! The sentence for each run-length step, and the verdict on whether it paid.

use super::{MAX_COUNT, Piece, RleBytes, RleSteps, RunFormat, hex};
use crate::{kit::*, rle::packbits::PacketKind};

impl RleSteps {
    pub(super) fn narration(&self, at: At) -> Narration {
        match at.phase {
            "start" => {
                let (kind, line) = match (self.format, self.decoding) {
                    (RunFormat::Pairs, false) => ("rle-start-pairs", "rle-line-each-run"),
                    (RunFormat::Pairs, true) => ("rle-start-expand", "rle-line-each-pair"),
                    (RunFormat::PackBits, false) => ("rle-start-pack", "rle-line-while"),
                    (RunFormat::PackBits, true) => ("rle-start-unpack", "rle-line-each-header"),
                };
                Narration { message: Message::new(kind), line }
            }
            "result" => Narration { message: self.result(), line: "" },
            _ => self.piece_handled(&self.pieces[at.index]),
        }
    }

    fn piece_handled(&self, piece: &Piece) -> Narration {
        let symbols = &self.text.indices[piece.span.clone()];
        let (kind, line) = match (piece.packet, self.decoding) {
            (None, false) if symbols.len() > MAX_COUNT => ("rle-pair-long", "rle-line-pair"),
            (None, false) => ("rle-pair", "rle-line-pair"),
            (None, true) => ("rle-expand", "rle-line-expand"),
            (Some(PacketKind::Repeat), false) => ("rle-pack-repeat", "rle-line-pack-repeat"),
            (Some(PacketKind::Repeat), true) => ("rle-unpack-repeat", "rle-line-unpack-repeat"),
            (Some(PacketKind::Literal), false) => ("rle-pack-literal", "rle-line-pack-literal"),
            (Some(PacketKind::Literal), true) => ("rle-unpack-literal", "rle-line-unpack-literal"),
            (Some(PacketKind::Skip), _) => ("rle-unpack-skip", "rle-line-unpack-skip"),
        };
        let symbol = self.palette.spell(symbols.get(..1).unwrap_or_default());
        let mut message = Message::new(kind)
            .with("pair", self.pair(&symbol, symbols.len()))
            .with("symbol", symbol)
            .with("text", self.palette.excerpt(symbols))
            .with("count", symbols.len())
            .with("pairs", symbols.len().div_ceil(MAX_COUNT))
            .with("balance", balance(piece.plain.len(), piece.coded.len()));
        if piece.packet.is_some() {
            let header = self.packing.packed[piece.coded.start];
            message = message.with("header", hex(&[header])).with("value", u32::from(header));
        }
        Narration { message, line }
    }

    fn result(&self) -> Message {
        let kind = match self.pieces.len() {
            _ if self.fault.is_some() => "rle-result-fault",
            0 => "rle-result-empty",
            _ if self.decoding => "rle-result-decoded",
            _ => "rle-result",
        };
        let unit = if self.format == RunFormat::Pairs { "rle-pairs" } else { "rle-packets" };
        Message::new(kind)
            .with("count", self.pieces.len())
            .with("pieces", Message::new(unit).with("count", self.pieces.len()))
            .with("balance", balance(self.packing.plain.len(), self.sizes.payload as usize / 8))
            .with("symbols", self.text.len())
            .with("text", self.palette.excerpt(&self.text.indices))
    }

    /// The size in each format, and why it won or lost.
    pub(super) fn verdicts(&self) -> Vec<Message> {
        let RleBytes { plain, pairs, packbits } = self.bytes();
        if plain == 0 {
            return Vec::new();
        }
        let mut verdicts = vec![
            Message::new("rle-verdict-pairs")
                .with("balance", balance(plain, pairs))
                .with("average", self.text.len() as f64 / self.runs.len() as f64)
                .with("loses", pairs > plain),
            Message::new("rle-verdict-packbits")
                .with("balance", balance(plain, packbits))
                .with("loses", packbits > plain),
        ];
        verdicts.extend(self.sizes.findings().into_iter().take(self.sizes.baselines.len()));
        verdicts
    }
}

/// "2 bytes instead of 4".
fn balance(plain: usize, coded: usize) -> Message {
    Message::new(if plain == coded { "rle-balance-even" } else { "rle-balance" })
        .with("plain", plain)
        .with("coded", coded)
}
