//! Cuts a failing text down to a shortest one that still fails.

use std::time::{Duration, Instant};

/// No new text is tried after this long.
const PATIENCE: Duration = Duration::from_secs(15);

/// All the texts of a length are tried, if there are no more than this.
const MOST_ENUMERATED: usize = 250;

struct Search<F> {
    best: Vec<char>,
    fails: F,
    start: Instant,
}

/// Removes pieces and merges symbols while the text `fails`, then tries every shorter text over
/// the symbols that are left, as far as there are few.
pub fn shrink<E>(text: &str, fails: impl FnMut(&str) -> Result<bool, E>) -> Result<String, E> {
    let mut search = Search { best: text.chars().collect(), fails, start: Instant::now() };
    search.remove_pieces()?;
    while search.simplify_symbols()? {
        search.remove_pieces()?;
    }
    search.enumerate()?;
    Ok(search.best.into_iter().collect())
}

impl<E, F: FnMut(&str) -> Result<bool, E>> Search<F> {
    /// Makes `text` the best if it fails, and says whether it did.
    fn adopt(&mut self, text: Vec<char>) -> Result<bool, E> {
        let fails = self.start.elapsed() < PATIENCE && (self.fails)(&String::from_iter(&text))?;
        if fails {
            self.best = text;
        }
        Ok(fails)
    }

    fn symbols(&self) -> Vec<char> {
        let mut symbols = self.best.clone();
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }

    /// Tries without each half, each quarter and so on, until no single symbol can go.
    fn remove_pieces(&mut self) -> Result<(), E> {
        let mut size = self.best.len().div_ceil(2);
        while size > 0 {
            let (mut start, before) = (0, self.best.len());
            while start < self.best.len() {
                let mut shorter = self.best.clone();
                shorter.drain(start..self.best.len().min(start + size));
                if !self.adopt(shorter)? {
                    start += size;
                }
            }
            if size > 1 || self.best.len() == before {
                size /= 2;
            }
        }
        Ok(())
    }

    /// Does without one symbol, by dropping it or by writing an earlier one in its place.
    fn simplify_symbols(&mut self) -> Result<bool, E> {
        let symbols = self.symbols();
        for (rank, &symbol) in symbols.iter().enumerate().rev() {
            for stand_in in [None].into_iter().chain(symbols[..rank].iter().copied().map(Some)) {
                let simpler =
                    self.best.iter().filter_map(|&c| if c == symbol { stand_in } else { Some(c) });
                if self.adopt(simpler.collect())? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn enumerate(&mut self) -> Result<(), E> {
        let (symbols, mut texts) = (self.symbols(), vec![Vec::new()]);
        for _ in 0..self.best.len() {
            for text in &texts {
                if self.adopt(text.clone())? {
                    return Ok(());
                }
            }
            if texts.len() * symbols.len() > MOST_ENUMERATED {
                break;
            }
            let longer = |text: &Vec<char>| {
                Vec::from_iter(symbols.iter().map(|&c| [&text[..], &[c]].concat()))
            };
            texts = texts.iter().flat_map(longer).collect();
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shrunk(text: &str, fails: fn(&str) -> bool) -> String {
        shrink(text, |text| Ok::<_, ()>(fails(text))).unwrap()
    }

    #[test]
    fn a_run_is_cut_to_the_length_that_fails() {
        let text = format!("xy{}z", "a".repeat(300));
        assert_eq!(shrunk(&text, |text| text.contains(&"a".repeat(256))), "a".repeat(256));
    }

    #[test]
    fn a_shorter_text_is_found_even_if_no_removal_leads_to_it() {
        assert_eq!(shrunk("aabbb", |text| ["aabbb", "ba"].contains(&text)), "ba");
    }
}
