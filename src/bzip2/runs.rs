//! The first stage: after four equal bytes comes a byte that says how many more there are.
//! It once spared a slow sort its worst case.

const THRESHOLD: usize = 4;
/// A count may go up to 255, but bzip2 itself writes no longer runs than this.
const LONGEST_RUN: usize = 255;

/// Fills a block from pieces that may be cut anywhere.
#[derive(Default)]
pub struct Shortener {
    pub block: Vec<u8>,
    /// The run that the block ends with.
    byte: u8,
    length: usize,
}

impl Shortener {
    /// Takes bytes until the block has `capacity` of them or one more, and tells how many.
    pub fn take(&mut self, input: &[u8], capacity: usize) -> usize {
        let mut at = 0;
        while at < input.len() && self.block.len() < capacity {
            let (rest, room) = (&input[at..], capacity - self.block.len());
            at += if rest[0] != self.byte || self.length == LONGEST_RUN {
                self.copy_to_next_run(&rest[..rest.len().min(room)])
            } else {
                self.go_on_with_run(rest)
            };
        }
        at
    }

    fn copy_to_next_run(&mut self, input: &[u8]) -> usize {
        let is_run = |&four: &[u8; THRESHOLD]| four == [four[0]; THRESHOLD];
        let length = input.array_windows().position(is_run).map_or(input.len(), |start| start + 1);
        let copied = &input[..length];
        self.block.extend_from_slice(copied);
        self.byte = copied[length - 1];
        self.length = copied.iter().rev().take_while(|&&byte| byte == self.byte).count();
        length
    }

    fn go_on_with_run(&mut self, input: &[u8]) -> usize {
        if let (THRESHOLD.., Some(count)) = (self.length, self.block.last_mut()) {
            let equal = input.iter().take_while(|&&byte| byte == self.byte);
            let more = equal.take(LONGEST_RUN - self.length).count();
            *count += more as u8;
            self.length += more;
            return more;
        }
        self.block.push(self.byte);
        self.length += 1;
        if self.length == THRESHOLD {
            self.block.push(0);
        }
        1
    }
}

/// Appends what the start of `block` stands for, until `out` has `enough` bytes, and gives the rest.
pub fn expand<'a>(mut block: &'a [u8], out: &mut Vec<u8>, enough: usize) -> &'a [u8] {
    while !block.is_empty() && out.len() < enough {
        let is_run = |five: &[u8; THRESHOLD + 1]| five[..THRESHOLD] == [five[0]; THRESHOLD];
        let Some(start) = block.array_windows().position(is_run) else {
            out.extend_from_slice(block);
            return &[];
        };
        out.extend_from_slice(&block[..start]);
        out.resize(out.len() + THRESHOLD + usize::from(block[start + THRESHOLD]), block[start]);
        block = &block[start + THRESHOLD + 1..];
    }
    block
}
