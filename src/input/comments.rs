//! Takes the comments out of a table that was copied from a program's source.

use super::error::excerpt;
use crate::message::Message;

/// What opens a comment, and what closes it before its line ends.
const MARKS: [(&str, Option<&str>); 4] =
    [("# ", None), ("// ", None), ("/* ", Some("*/")), ("(* ", Some("*)"))];

/// `text` with the same lines but no comments, and a note if it had any. Those above the table
/// stay, since they may name its columns.
pub(super) fn without_comments(text: &str) -> (String, Option<Message>) {
    let (mut kept, mut note, mut has_begun) = (String::new(), None, false);
    for whole in text.split_inclusive('\n') {
        let mut line = whole;
        while let Some((start, end)) = first_comment(line, has_begun) {
            let found = &line[start..end];
            note.get_or_insert_with(|| Message::new("input-comment").with("found", excerpt(found)));
            kept.push_str(line[..start].trim_end());
            line = &line[end..];
        }
        kept.push_str(line);
        has_begun |= !whole.starts_with(['#', '/']) && whole.contains(is_in_value);
    }
    (kept, note)
}

fn is_in_value(character: char) -> bool {
    character.is_ascii_digit() || "([{".contains(character)
}

/// A comment starts with a word and follows a value. The symbol `#` is followed by its own value.
fn first_comment(line: &str, may_be_alone: bool) -> Option<(usize, usize)> {
    let line = line.trim_end_matches(['\r', '\n']);
    // pandas ends a column with its type.
    if may_be_alone && line.contains("dtype: ") && !line.contains(['(', '[', '{']) {
        return Some((0, line.len()));
    }
    line.match_indices(['#', '/', '(']).find_map(|(start, _)| {
        let (before, rest) = line.split_at(start);
        let (open, close) = MARKS.into_iter().find(|(open, _)| rest.starts_with(open))?;
        let words = &rest[open.len()..];
        let is_placed = match before.trim_end().trim_end_matches(['\'', '"']).chars().next_back() {
            Some(last) => {
                before.ends_with([' ', '\t']) && (is_in_value(last) || ",;)]}".contains(last))
            }
            None => may_be_alone && !words.contains(|c: char| c.is_ascii_digit()),
        };
        if !is_placed || words.chars().take(2).filter(|c| c.is_alphabetic()).count() < 2 {
            return None;
        }
        let length = close.and_then(|close| Some(rest.find(close)? + close.len()));
        Some((start, start + length.unwrap_or(rest.len())))
    })
}
