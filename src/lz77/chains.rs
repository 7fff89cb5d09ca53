//! LZSS on a stream of bytes, with DEFLATE's window and lengths, by hash chains.
//!
//! Each position is linked to the last one whose four bytes had the same hash. The search follows
//! those links from the nearest, and gives up early: that is what a compression level sets.

pub const WINDOW: usize = 1 << 15;
pub const SHORTEST: usize = 3;
pub const LONGEST: usize = 258;

const HASH_BITS: u32 = 16;
const SHORT_HASH_BITS: u32 = 14;

/// From farther back, a match of three bytes costs more than its literals.
const SHORT_REACH: usize = 1024;

/// Some literals, then a match. Its length is 0 if the text ends first.
#[derive(Clone, Copy, Debug)]
pub struct Sequence {
    pub literals: u32,
    pub length: u16,
    pub distance: u16,
}

impl Sequence {
    /// How many bytes it stands for.
    pub fn size(self) -> usize {
        self.literals as usize + usize::from(self.length)
    }
}

/// How hard to look.
#[derive(Clone, Copy)]
pub struct Effort {
    /// How many earlier positions are tried.
    pub tries: u32,
    /// A match of this length ends the search.
    pub enough: usize,
    /// A shorter match is given up if the next byte starts a better one.
    pub patience: usize,
}

#[derive(Clone, Copy)]
struct Match {
    length: usize,
    distance: usize,
}

impl Match {
    /// In about the bits that it saves: each doubling of the distance costs one.
    fn worth(self) -> i32 {
        4 * self.length as i32 - (self.distance | 1).ilog2() as i32
    }
}

pub struct Matcher {
    effort: Effort,
    /// The window, then the current piece.
    text: Vec<u8>,
    chains: Chains,
}

/// Positions count from the start of the stream, and wrap. A link that is out of date does no harm,
/// since the bytes are always compared.
struct Chains {
    /// The position of the text's first byte.
    origin: u32,
    /// How much of the text is in the chains.
    linked: usize,
    /// By hash, the latest position.
    latest: Box<[u32; 1 << HASH_BITS]>,
    /// The same for three bytes, with no chain behind it.
    latest_short: Box<[u16; 1 << SHORT_HASH_BITS]>,
    /// By position in the window, the one before it with the same hash.
    previous: Box<[u32; WINDOW]>,
}

impl Matcher {
    pub fn new(effort: Effort) -> Self {
        let chains = Chains {
            // An empty table says 0, which must be out of reach.
            origin: 2 * WINDOW as u32,
            linked: 0,
            latest: zeros(),
            latest_short: zeros(),
            previous: zeros(),
        };
        Self { effort, text: Vec::new(), chains }
    }

    /// The sequences for the next piece of the stream. They may point into earlier pieces.
    pub fn parse(&mut self, piece: &[u8]) -> Vec<Sequence> {
        let mut at = self.slide(piece);
        let (text, chains, effort) = (&self.text[..], &mut self.chains, self.effort);
        let (mut sequences, mut sent) = (Vec::with_capacity(piece.len() / 4), at);
        while at + 4 < text.len() {
            let Some(mut best) = chains.longest(text, at, SHORTEST, effort) else {
                at += 1;
                continue;
            };
            let brief = Effort { tries: effort.tries / 2, ..effort };
            while best.length < effort.patience
                && at + best.length < text.len()
                && at + 5 < text.len()
                && let Some(next) = chains.longest(text, at + 1, best.length.max(4), brief)
                && next.worth() > best.worth() + 2
            {
                (best, at) = (next, at + 1);
            }
            let (length, distance) = (best.length as u16, best.distance as u16);
            sequences.push(Sequence { literals: (at - sent) as u32, length, distance });
            at += best.length;
            sent = at;
        }
        sequences.push(Sequence { literals: (text.len() - sent) as u32, length: 0, distance: 0 });
        sequences
    }

    /// Keeps a window of the old text, adds `piece`, and tells where that starts.
    fn slide(&mut self, piece: &[u8]) -> usize {
        let dropped = self.text.len().saturating_sub(WINDOW);
        self.text.drain(..dropped);
        self.chains.origin = self.chains.origin.wrapping_add(dropped as u32);
        self.chains.linked = self.chains.linked.saturating_sub(dropped);
        self.text.extend_from_slice(piece);
        self.text.len() - piece.len()
    }
}

impl Chains {
    /// Links one position, and gives the last with the same hash, and the distance of a short match.
    #[inline(always)]
    fn link(&mut self, at: usize, four: u32) -> (u32, usize) {
        let hash =
            |bytes: u32, bits: u32| (bytes.wrapping_mul(0x9E37_79B1) >> (32 - bits)) as usize;
        let position = self.origin.wrapping_add(at as u32);
        let last = std::mem::replace(&mut self.latest[hash(four, HASH_BITS)], position);
        self.previous[position as usize % WINDOW] = last;
        let short = &mut self.latest_short[hash(four << 8, SHORT_HASH_BITS)];
        (last, (position as u16).wrapping_sub(std::mem::replace(short, position as u16)).into())
    }

    /// The longest match found at `at`, if it has at least `least` bytes. The text has as many.
    #[inline(always)]
    fn longest(&mut self, text: &[u8], at: usize, least: usize, effort: Effort) -> Option<Match> {
        for (skipped, four) in (self.linked..).zip(text[self.linked..at + 3].array_windows()) {
            self.link(skipped, u32::from_le_bytes(*four));
        }
        self.linked = at + 1;
        let four = four_at(text, at);
        let (mut candidate, near) = self.link(at, four);

        let ahead = &text[at..text.len().min(at + LONGEST)];
        let (here, reach) = (self.origin.wrapping_add(at as u32), at.min(WINDOW - 1));
        let mut best = Match { length: least.max(4) - 1, distance: 0 };
        let mut last_four = four_at(ahead, best.length - 3);
        for _ in 0..effort.tries {
            let distance = here.wrapping_sub(candidate) as usize;
            if distance.wrapping_sub(1) >= reach {
                break;
            }
            // To be longer, it must agree where the best so far ends. Most fail there.
            if four_at(text, at - distance + best.length - 3) == last_four {
                let length = common_length(&text[at - distance..], ahead);
                if length > best.length {
                    best = Match { length, distance };
                    if length >= effort.enough.min(ahead.len()) {
                        break;
                    }
                    last_four = four_at(ahead, length - 3);
                }
            }
            candidate = self.previous[candidate as usize % WINDOW];
        }
        if best.distance > 0 {
            return Some(best);
        }
        let is_in_reach = least == SHORTEST && near.wrapping_sub(1) < reach.min(SHORT_REACH);
        (is_in_reach && (four_at(text, at - near) ^ four) << 8 == 0)
            .then_some(Match { length: SHORTEST, distance: near })
    }
}

#[inline(always)]
fn four_at(text: &[u8], at: usize) -> u32 {
    u32::from_le_bytes(text[at..at + 4].try_into().expect("the range has four bytes"))
}

/// How many bytes of `ahead` start `source`, which is no shorter. Eight are compared at a time.
#[inline(always)]
fn common_length(source: &[u8], ahead: &[u8]) -> usize {
    let mut length = 0;
    for (one, other) in source.as_chunks().0.iter().zip(ahead.as_chunks().0) {
        let differences = u64::from_le_bytes(*one) ^ u64::from_le_bytes(*other);
        if differences != 0 {
            return length + differences.trailing_zeros() as usize / 8;
        }
        length += 8;
    }
    length + source[length..].iter().zip(&ahead[length..]).take_while(|(a, b)| a == b).count()
}

/// Built on the heap, since wasm's stack is small.
fn zeros<T: Clone + Default, const N: usize>() -> Box<[T; N]> {
    vec![T::default(); N].try_into().ok().expect("the vector has N items")
}
