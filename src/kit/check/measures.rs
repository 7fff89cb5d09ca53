//! The numbers that go with an answer: a size, a cost, a ratio, a mean length, an entropy.

use super::assessment::Assessment;
use crate::{
    input::{self, Amount, Subject},
    kit::{PracticeError, Sizes},
    message::Message,
};

/// What such numbers are held against. A run may lack any of them.
#[derive(Default)]
pub struct Measures {
    pub sizes: Option<Sizes>,
    /// For given weights: the cost as it is written, and as a number.
    pub cost: Option<(String, f64)>,
    /// For given weights: the mean length and the entropy. A text's are in its sizes.
    pub per_symbol: Option<[f64; 2]>,
}

impl Measures {
    pub fn of(sizes: &Sizes) -> Self {
        Self { sizes: Some(sizes.clone()), ..Self::default() }
    }

    /// The mark of a number that was labelled as `subject`, if the run has such a number.
    pub fn mark(&self, subject: Subject, typed: &str) -> Option<Assessment> {
        let Some((amount, unit)) = input::quantity(typed) else {
            let error = PracticeError::NotANumber { found: input::excerpt(typed.trim()) };
            return Some(Assessment::unreadable(
                if self.cost.is_some() { "cost" } else { "size" },
                error,
            ));
        };
        let per_symbol = self.per_symbol.or_else(|| {
            let sizes = self.sizes.as_ref().filter(|sizes| sizes.symbols > 0)?;
            Some([sizes.payload as f64 / sizes.symbols as f64, sizes.entropy])
        });
        let rate = |name, exact: f64| {
            let is_right = amount.stands_for(exact);
            Assessment::marked(name, is_right, said(name, is_right).with("value", exact))
        };
        match subject {
            Subject::Ratio => ratio(self.sizes.as_ref()?, amount),
            Subject::Average => Some(rate("average", per_symbol?[0])),
            Subject::Entropy => Some(rate("entropy", per_symbol?[1])),
            _ => match &self.cost {
                Some((written, cost)) => {
                    let is_right =
                        amount.stands_for(*cost) && (amount.step < 1.0 || cost.fract() == 0.0);
                    let message =
                        said("cost", is_right).with("value", Message::exact(written.clone()));
                    Some(Assessment::marked("cost", is_right, message))
                }
                None => Some(size(self.sizes.as_ref()?, amount, unit)),
            },
        }
    }

    /// The mark of a number that stands alone: whichever it is right as, or else the likeliest.
    pub fn mark_alone(&self, typed: &str) -> Option<Assessment> {
        let (amount, unit) = input::quantity(typed)?;
        let is_whole = amount.step == 1.0 && unit != ":1";
        let subjects: &[Subject] = match (is_whole, typed.contains('%'), &self.cost) {
            (true, ..) => &[Subject::Size],
            (_, true, _) => &[Subject::Ratio],
            (_, _, Some(_)) => &[Subject::Size, Subject::Average, Subject::Entropy],
            _ if unit.contains("bit") => &[Subject::Average, Subject::Entropy],
            _ => &[Subject::Ratio, Subject::Average, Subject::Entropy],
        };
        let marks = subjects.iter().filter_map(|&subject| self.mark(subject, typed));
        marks.min_by_key(|mark| !mark.is_right())
    }

    /// Whether `typed` is the text's length, as the total under a table of counts is.
    pub fn is_length(&self, typed: &str) -> bool {
        let number = input::quantity(typed).filter(|(_, unit)| unit.is_empty());
        number
            .zip(self.sizes.as_ref())
            .is_some_and(|((it, _), sizes)| it.value == sizes.symbols as f64)
    }
}

fn said(part: &'static str, is_right: bool) -> Message {
    Message::new("check-measure").with("part", part).with("right", is_right)
}

fn size(sizes: &Sizes, amount: Amount, unit: &str) -> Assessment {
    let unit = unit.to_lowercase();
    let in_bytes = unit.starts_with("byte") || unit.starts_with('o');
    // `1,200` and `1.200` are thousands here.
    let is = |count: u64| {
        amount.value == count as f64
            || amount.step == 0.001 && (amount.value * 1e3).round() == count as f64
    };
    let counted = |bits: u64| {
        let are_bytes = in_bytes && (is(bits.div_ceil(8)) || amount.value * 8.0 == bits as f64)
            || unit.is_empty() && sizes.header.is_none() && bits.is_multiple_of(8) && is(bits / 8);
        are_bytes || !in_bytes && is(bits)
    };
    let with_header =
        sizes.header.map(|header| header + sizes.payload).filter(|&total| counted(total));
    let message = |kind, is_right: bool| {
        Message::new(kind)
            .with("right", is_right)
            .with("bits", sizes.payload)
            .with("bytes", sizes.payload.div_ceil(8))
    };
    match with_header {
        Some(total) if !counted(sizes.payload) => Assessment::marked(
            "size",
            true,
            message("check-size-with-header", true).with("total", total),
        ),
        _ => Assessment::marked(
            "size",
            counted(sizes.payload),
            message("check-size", counted(sizes.payload)),
        ),
    }
}

/// Courses call three things a ratio, against three baselines. The verdict says which one fits.
fn ratio(sizes: &Sizes, amount: Amount) -> Option<Assessment> {
    let mut baselines: Vec<_> = sizes.baselines.iter().collect();
    baselines.sort_by_key(|baseline| baseline.name != "baseline-utf8");
    let mut forms = baselines.into_iter().flat_map(|baseline| {
        let share = sizes.payload as f64 / baseline.bits as f64;
        [("share", share), ("saving", 1.0 - share), ("factor", 1.0 / share)]
            .map(|form| (baseline, form))
    });
    let first = forms.clone().next()?;
    let percent = Amount { value: amount.value / 100.0, step: amount.step / 100.0 };
    let found = forms.find(|(_, (form, exact))| {
        amount.stands_for(*exact) || *form != "factor" && percent.stands_for(*exact)
    });
    let (baseline, (form, value)) = found.unwrap_or(first);
    let message = Message::new("check-ratio").with("right", found.is_some()).with("form", form);
    let message =
        message.with("value", value).with("bits", sizes.payload).with("original", baseline.bits);
    Some(Assessment::marked(
        "ratio",
        found.is_some(),
        message.with("baseline", Message::new(baseline.name)),
    ))
}
