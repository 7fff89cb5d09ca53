//! JPEG: segments, each after a marker. The coded data of a scan follows its SOS segment.

mod decode;
mod frame;
mod scan;
mod scene;
mod tables;

use decode::Layout;
use frame::Frame;
use scan::{Channel, Scan};

use super::{
    canonical::{Canonical, LONGEST},
    coded::Coded,
    error::Outcome,
    field::Form,
    ledger::Ledger,
    part::FilePart::{Container, Metadata, Padding, Skipped, Tables},
    reader::Order,
    stream::Track,
};

const HUFFMAN_TABLES: u8 = 0xC4;
const START_OF_IMAGE: u8 = 0xD8;
const END_OF_IMAGE: u8 = 0xD9;
const START_OF_SCAN: u8 = 0xDA;
const QUANTISATION_TABLES: u8 = 0xDB;
const RESTART_INTERVAL: u8 = 0xDD;
const EXIF: u8 = 0xE1;
const COMMENT: u8 = 0xFE;

/// What the segments so far have defined. A table may be defined again between scans.
#[derive(Default)]
struct State {
    frame: Option<Frame>,
    /// For DC, then for AC.
    codes: [[Option<Canonical>; 4]; 2],
    quantisers: [Option<Vec<u16>>; 4],
    interval: usize,
    scans: usize,
}

pub fn read(ledger: &mut Ledger) -> Outcome {
    let mut state = State::default();
    loop {
        // Any number of FF may come before a marker's own.
        let signs = ledger.rest().iter().take_while(|&&byte| byte == 0xFF).count();
        let marker = *ledger.rest().get(signs).ok_or_else(|| ledger.cut_short())?;
        if signs == 0 || marker < 0xC0 || marker == START_OF_IMAGE && ledger.at > 0 {
            return Err(ledger.unexpected("no-marker"));
        }
        state.scans += usize::from(marker == START_OF_SCAN);
        let name = segment_name(marker);
        ledger.section(name, if marker == START_OF_SCAN { state.scans } else { 0 })?;
        ledger.opaque("fill", Padding, signs - 1)?;
        ledger.hex("marker", 2)?;
        match marker {
            END_OF_IMAGE if state.scans == 0 => return Err(ledger.wrong("segment-order")),
            END_OF_IMAGE => return ledger.leftovers(),
            0xD0..=START_OF_IMAGE => {}
            _ => segment(ledger, marker, &mut state)?,
        }
    }
}

fn segment_name(marker: u8) -> &'static str {
    match marker {
        HUFFMAN_TABLES => "huffman-tables",
        0xC8 | 0xCC => "segment",
        0xC0..=0xCF => "jpeg-frame",
        START_OF_IMAGE => "signature",
        END_OF_IMAGE => "end",
        START_OF_SCAN => "scan",
        QUANTISATION_TABLES => "quantisation-tables",
        RESTART_INTERVAL => "restart-interval",
        0xE0..=0xEF | COMMENT => "metadata",
        _ => "segment",
    }
}

fn segment(ledger: &mut Ledger, marker: u8, state: &mut State) -> Outcome {
    let is_frame = segment_name(marker) == "jpeg-frame";
    // A sequential JPEG sends each component once.
    let has_room = |frame: &Frame| !frame.is_sequential || state.scans <= frame.components.len();
    let may_scan = state.frame.as_ref().is_some_and(has_room);
    if is_frame && state.frame.is_some() || marker == START_OF_SCAN && !may_scan {
        return Err(ledger.wrong("segment-order"));
    }
    // The length counts its own two bytes.
    let (start, length) = (ledger.at, ledger.big("segment-length", 2)? as usize);
    ledger.require(length >= 2)?;
    let (end, misfit) = (start + length, ledger.wrong("value"));
    let mut channels = Vec::new();
    match marker {
        _ if is_frame => state.frame = Some(Frame::read(ledger, marker)?),
        HUFFMAN_TABLES | QUANTISATION_TABLES => {
            while ledger.at < end {
                let read =
                    if marker == HUFFMAN_TABLES { huffman_table } else { quantisation_table };
                read(ledger, state)?;
            }
        }
        RESTART_INTERVAL => state.interval = ledger.big("restart-interval", 2)? as usize,
        START_OF_SCAN => channels = scan_header(ledger, state)?,
        COMMENT => _ = ledger.field("comment", Metadata, Form::Text, length - 2)?,
        _ => ledger.opaque("segment-data", Metadata, length - 2)?,
    }
    if ledger.at != end {
        return Err(misfit);
    }
    match (marker, &state.frame) {
        (START_OF_SCAN, Some(frame)) => return scan(ledger, frame, channels, state.interval),
        (EXIF, _) => ledger.books.canvas.turning.push(start - 2..end),
        _ => {}
    }
    Ok(())
}

/// A table's first byte holds its kind, 0 or 1, and its number, 0 to 3.
fn table_id(ledger: &Ledger) -> Outcome<(usize, usize)> {
    let id = usize::from(*ledger.rest().first().ok_or_else(|| ledger.cut_short())?);
    let is_sound = id >> 4 < 2 && id & 15 < 4;
    is_sound.then_some((id >> 4, id & 15)).ok_or_else(|| ledger.unexpected("table-number"))
}

fn huffman_table(ledger: &mut Ledger, state: &mut State) -> Outcome {
    let (class, number) = table_id(ledger)?;
    let counts = ledger.rest().get(1..=LONGEST).ok_or_else(|| ledger.cut_short())?;
    let symbols: usize = counts.iter().map(|&count| usize::from(count)).sum();
    if symbols > 256 || Canonical::from_counts(counts, &[]).room() < 0 {
        return Err(ledger.unexpected("overfull-code"));
    }
    let form = Form::Drawn(tables::draw_huffman_table);
    let table = ledger.field("huffman-table", Tables, form, 1 + LONGEST + symbols)?;
    state.codes[class][number] = Some(tables::huffman_code(table));
    Ok(())
}

fn quantisation_table(ledger: &mut Ledger, state: &mut State) -> Outcome {
    let (is_wide, number) = table_id(ledger)?;
    let form = Form::Drawn(tables::draw_quantisation_table);
    let table = ledger.field("quantisation-table", Container, form, 1 + (64 << is_wide))?;
    state.quantisers[number] = Some(tables::quantisers(table));
    Ok(())
}

/// The scan's components with their codes, or none if it is of a kind that is not read.
fn scan_header(ledger: &mut Ledger, state: &State) -> Outcome<Vec<(Channel, [Canonical; 2])>> {
    let count = ledger.big("components", 1)?;
    ledger.require((1..=4).contains(&count))?;
    let mut channels: Vec<(Channel, _)> = Vec::new();
    for _ in 0..count {
        let bytes = ledger.hex("scan-component", 2)?;
        let Some(frame) = state.frame.as_ref().filter(|frame| frame.is_sequential) else {
            continue;
        };
        // Some encoders give all their components the same id.
        let is_free = |index| channels.iter().all(|(channel, _)| channel.index != index);
        let mut components = frame.components.iter().enumerate();
        let found = components.find(|&(index, it)| it.id == bytes[0] && is_free(index));
        let (index, component) = found.ok_or_else(|| ledger.wrong("value"))?;
        let code = |class: usize, number: u8| state.codes[class].get(usize::from(number))?.clone();
        let quantisers = state.quantisers[component.quantisation_table].clone();
        let tables = (code(0, bytes[1] >> 4), code(1, bytes[1] & 15), quantisers);
        let (Some(dc), Some(ac), Some(quantisers)) = tables else {
            return Err(ledger.wrong("no-table"));
        };
        let name = ledger.books.canvas.components[index].clone();
        let blocks = if count == 1 { (1, 1) } else { component.sampling };
        channels.push((
            Channel { index, name, blocks, quantisers, counts: [vec![], vec![]] },
            [dc, ac],
        ));
    }
    ledger.hex("spectrum", 3)?;
    Ok(channels)
}

fn scan(
    ledger: &mut Ledger,
    frame: &Frame,
    channels: Vec<(Channel, [Canonical; 2])>,
    interval: usize,
) -> Outcome {
    let (data, markers) = coded_data(ledger.file, ledger.at);
    if !frame.is_sequential {
        let stuffed = ledger.file[data.extent.end - 1..].starts_with(b"\xFF\0");
        return ledger.opaque("undecoded-scan", Skipped, data.extent.len() + usize::from(stuffed));
    }
    let (channels, codes): (Vec<Channel>, _) = channels.into_iter().unzip();
    // A component that has a scan to itself is sent block by block, whatever its sampling.
    let own =
        if let [only] = &channels[..] { frame.components[only.index].sampling } else { (1, 1) };
    let most = frame.most_sampling();
    let unit = [(8 * most.0, own.0), (8 * most.1, own.1)];
    let count = |side: usize, (pixels, per): (usize, usize)| (side * per).div_ceil(pixels);
    let (across, down) = (count(frame.size.0, unit[0]), count(frame.size.1, unit[1]));
    let mut slots = Vec::new();
    for (rank, Channel { blocks: (columns, rows), .. }) in channels.iter().enumerate() {
        slots.extend((0..columns * rows).map(|block| (rank, block % columns, block / columns)));
    }
    let layout = Layout { codes, slots, units: across * down, interval, markers };
    let mut track = Track::new(data, Order::HighFirst, ledger.books.steps);
    track.framing = Some((Padding, "stuffing"));
    Scan { track, layout, channels, across, unit, checkpoints: Vec::new() }.decode(ledger)
}

/// The data up to the next segment, and where its restart markers are. So that no marker appears
/// by chance, each FF in it is followed by a zero, which is dropped here.
fn coded_data(file: &[u8], mut at: usize) -> (Coded, Vec<usize>) {
    let (mut data, mut markers) = (Coded::starting_at(at), Vec::new());
    loop {
        let plain = file[at..].iter().position(|&byte| byte == 0xFF).unwrap_or(file.len() - at);
        data.append(file, at..at + plain);
        at += plain;
        match file.get(at + 1) {
            Some(0) => data.append(file, at..at + 1),
            Some(0xD0..=0xD7) => {
                markers.push(data.len());
                data.append(file, at..at + 2);
            }
            Some(0xFF) => at -= 1,
            next => {
                data.is_closed = next.is_some();
                return (data, markers);
            }
        }
        at += 2;
    }
}
