//! GIFT. It has no files, so a picture is a `data:` address.

use super::{Category, item::Item, pattern, rich::Rich};
use crate::{export::html, kit::exercise::Expected, message::Wording};

pub(super) fn write(categories: &[Category], wording: &Wording) -> String {
    let mut gift = String::new();
    for Category { path, items } in categories {
        gift += &format!("$CATEGORY: {path}\n\n");
        gift.extend(items.iter().map(|item| question(item, wording)));
    }
    gift
}

fn question(item: &Item, wording: &Wording) -> String {
    let answers: String = match item.gaps.first().map(|gap| &gap.expected) {
        None => String::new(),
        Some(Expected::Text(spellings)) => {
            spellings.iter().map(|it| format!("\n={}", escaped(&pattern(it)))).collect()
        }
        Some(Expected::Number { value, tolerance }) => format!("#\n={value}:{tolerance}"),
        Some(Expected::Choice { options, right }) => {
            let names = options.iter().map(|(name, _)| escaped(&html::text(&wording.say(name))));
            let sign = |index| if index == *right { '=' } else { '~' };
            names.enumerate().map(|(index, name)| format!("\n{}{name}", sign(index))).collect()
        }
    };
    let feedback = match item.feedback.html.is_empty() {
        true => String::new(),
        false => format!("\n####{}\n", inline(&item.feedback)),
    };
    format!("::{}::[html]{}{{{answers}{feedback}}}\n\n", item.name, inline(&item.asking(wording)))
}

fn inline(rich: &Rich) -> String {
    escaped(&rich.with_addresses(|_, data| format!("data:image/svg+xml;base64,{data}")))
}

fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if "\\#=~{}:".contains(character) {
            escaped.push('\\');
        }
        // A blank line would end the question.
        escaped.push(if character == '\n' { ' ' } else { character });
    }
    escaped
}
