//! What people write around an answer: a question's number, `So the result is`, a last remark.

use std::iter::successors;

use super::{
    marks::{is_among, is_digits},
    names::character_named,
    subject::Subject,
};

/// A longer answer is a program's, and each trimming of it would be slow to mark.
const LONGEST: usize = 10_000;
const MOST_ASIDES: usize = 3;
const LONGEST_LEAD: usize = 8;

/// The words on which a lead-in ends.
const LEADS: &str = "so thus hence is are get gives becomes answer result found \
    donc est sont obtient donne trouve trouvé devient voici réponse reponse résultat resultat";

/// The words on which a closing clause starts.
const CLOSINGS: [&str; 4] = [" so ", " i.e. ", " donc ", " soit "];

/// An answer cut in three: what comes before it, itself, and what follows.
pub(crate) type Trimming<'a> = [&'a str; 3];

/// The ways to take asides off `text`, from none to the most. A line whose words are all `in_question`
/// may be a part of the answer, and stays.
pub(crate) fn trimmings<'a>(
    text: &'a str,
    in_question: &dyn Fn(&str) -> bool,
) -> Vec<Trimming<'a>> {
    if text.len() > LONGEST {
        return Vec::new();
    }
    let is_remark = |line: &str| {
        let is_foreign = |word: &str| {
            word.chars().nth(1).is_some()
                && word != "EOF"
                && character_named(word).is_none()
                && !in_question(word)
        };
        line.split(|c: char| !c.is_alphabetic()).any(is_foreign)
            && !Subject::of(line).is_some_and(Subject::is_number)
    };
    let without_first = |text: &&'a str| {
        let text = text.trim_start();
        let after_line = || text.split_once('\n').filter(|(line, _)| is_remark(line));
        after_number(text).or_else(|| after_lead(text)).or_else(|| Some(after_line()?.1))
    };
    let without_last = |text: &&'a str| {
        let text = text.trim_end();
        let line = text.rsplit_once('\n');
        let bracket = text.strip_suffix(')').and_then(|it| it.rsplit_once(" ("));
        let clause = CLOSINGS.iter().find_map(|word| text.rfind(word)).map(|at| text.split_at(at));
        let remarks = [line, bracket, clause].into_iter().flatten().filter(|it| is_remark(it.1));
        let remark = remarks.min_by_key(|(_, last)| last.len());
        remark.map(|(rest, _)| rest).or_else(|| text.strip_suffix('.'))
    };
    let mut found = Vec::new();
    for rest in successors(Some(text), without_first).take(1 + MOST_ASIDES) {
        for kept in successors(Some(rest), without_last).take(1 + MOST_ASIDES) {
            found.push([&text[..text.len() - rest.len()], kept, &rest[kept.len()..]]);
        }
    }
    found.retain(|[_, kept, _]| !kept.trim().is_empty());
    found.sort_by_key(|[_, kept, _]| std::cmp::Reverse(kept.len()));
    found
}

/// A list that ends in `… and 7`, with a comma in place of that word.
pub(crate) fn without_and(text: &str) -> Option<String> {
    let (most, last) = [" and ", " et "].iter().find_map(|word| text.rsplit_once(word))?;
    Some(format!("{}, {last}", most.trim_end_matches(',')))
}

/// What follows `1)`, `b)`, `2.`, `Q2:` or `Question 2`.
fn after_number(text: &str) -> Option<&str> {
    let (word, rest) = text.split_once(char::is_whitespace)?;
    let bare = word.trim_end_matches([')', '.', ':']);
    let is_number = |it: &str| (1..3).contains(&it.len()) && is_digits(it);
    if is_among(word, "question exercise exercice") {
        let (number, rest) = rest.split_once(char::is_whitespace)?;
        return is_number(number.trim_end_matches([')', '.', ':'])).then(|| after_colon(rest));
    }
    let is_listed =
        word.ends_with([')', '.']) && is_number(bare) || bare.len() == 1 && word.ends_with(')');
    (is_listed || bare.strip_prefix('Q').is_some_and(is_number)).then(|| after_colon(rest))
}

/// What follows `So`, `Réponse :` or `The bits are`.
fn after_lead(text: &str) -> Option<&str> {
    let mut end = 0;
    for piece in text.split_inclusive(char::is_whitespace).take(LONGEST_LEAD) {
        end += piece.len();
        let word = piece.trim_end().trim_end_matches([':', ',']);
        if is_among(word, LEADS) {
            return Some(after_colon(&text[end..]));
        } else if !word.chars().all(|c| c.is_alphabetic() || "'’".contains(c)) {
            break;
        }
    }
    None
}

fn after_colon(text: &str) -> &str {
    text.strip_prefix(':').unwrap_or(text).trim_start()
}
