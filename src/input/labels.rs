//! Cuts a text into the symbols of a table.

use std::collections::BTreeMap;

use super::error::{InputError, excerpt};

/// `text` as indices into `labels`.
///
/// When a label is longer than a character, white space that is not itself a label separates
/// symbols. A text that can be cut in two ways is an error.
///
/// ```
/// use hufflab::input::split_labels;
///
/// assert_eq!(split_labels("abba", &["a", "b"])?, [0, 1, 1, 0]);
/// assert_eq!(split_labels("s1 s10s1", &["s1", "s10"])?, [0, 1, 0]);
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn split_labels(text: &str, labels: &[impl AsRef<str>]) -> Result<Vec<usize>, InputError> {
    split(text, &labels.iter().map(AsRef::as_ref).collect::<Vec<_>>())
}

fn split(text: &str, labels: &[&str]) -> Result<Vec<usize>, InputError> {
    // `collect` would bring its own copy of the sort into the page's first download.
    let mut index = BTreeMap::new();
    index.extend(labels.iter().copied().zip(0_usize..));
    let has_long = labels.iter().any(|label| label.chars().nth(1).is_some());
    let position = |at: usize| text[..at].chars().count() + 1;
    let unknown = |at: usize| InputError::SymbolNotInTable {
        found: excerpt(&text[at..text.ceil_char_boundary(at + 1)]),
        position: position(at),
    };
    if !has_long {
        let label_at = |(at, c): (usize, char)| {
            index.get(&text[at..at + c.len_utf8()]).copied().ok_or_else(|| unknown(at))
        };
        return text.char_indices().map(label_at).collect();
    }

    // Each way to go on from byte `at`: where it ends, and its label unless it skips a space.
    let moves = |at: usize| {
        let mut moves = Vec::new();
        for (offset, character) in text[at..].char_indices() {
            let end = at + offset + character.len_utf8();
            let piece = &text[at..end];
            let next = index.range(piece..).next().filter(|(label, _)| label.starts_with(piece));
            match next {
                Some((&label, &symbol)) if label == piece => moves.push((end, Some(symbol))),
                _ if offset == 0 && character.is_whitespace() => moves.push((end, None)),
                _ => {}
            }
            if next.is_none() {
                break;
            }
        }
        moves
    };
    let mut can_finish = vec![false; text.len() + 1];
    can_finish[text.len()] = true;
    for (at, _) in text.char_indices().rev() {
        can_finish[at] = moves(at).iter().any(|&(end, _)| can_finish[end]);
    }
    if !can_finish[0] {
        let mut reached = vec![false; text.len() + 1];
        let mut furthest = 0;
        for (at, _) in text.char_indices() {
            if at == 0 || reached[at] {
                furthest = at;
                moves(at).iter().for_each(|&(end, _)| reached[end] = true);
            }
        }
        return Err(unknown(furthest));
    }
    let (mut at, mut symbols) = (0, Vec::new());
    while at < text.len() {
        let mut viable = moves(at).into_iter().filter(|&(end, _)| can_finish[end]);
        let (end, symbol) = viable.next().ok_or_else(|| unknown(at))?;
        if let Some((other, _)) = viable.next() {
            let (first, second) = (excerpt(&text[at..end]), excerpt(&text[at..other]));
            return Err(InputError::AmbiguousText { first, second, position: position(at) });
        }
        symbols.extend(symbol);
        at = end;
    }
    Ok(symbols)
}
