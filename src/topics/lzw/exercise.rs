//! Exercises: encode or decode, with the entries added to the dictionary.

use super::{Base, LzwSteps};
use crate::{
    choice::Choice,
    input,
    kit::{
        exercise::{Candidate, Finished, Scheme, TextShape},
        *,
    },
    lzw::{Alphabet, Options},
};

impl Exercises for LzwSteps {
    const TASKS: &[Task] =
        &[Task::new("encode", Some("undefined-code")), Task::new("decode", Some("undefined-code"))];

    fn draw(draw: &mut Draw) -> Candidate {
        let shape = draw.shape([(10..=14, 3..=5), (15..=20, 4..=5), (22..=30, 5..=6)]);
        // The usual alphabets have no space, and courses give them in either case.
        let shape = TextShape { separator: "", repeats: true, ..shape };
        let Some(text) = draw.text(shape) else { return Ok(None) };
        let encode = |text: &str| Run::<Self>::new(draw.with(&[("text", text)])?);
        let run = encode(&text).or_else(|error| encode(&text.to_uppercase()).or(Err(error)))?;

        // The dictionary must be of some use, unless the options forbid it.
        let is_limited = run.options.max_phrase.or(run.options.max_entries).is_some();
        let steps = run.coding.steps();
        let reused = steps.iter().filter(|step| step.span.len() > 1).count();
        if !is_limited && reused < draw.by_difficulty([2, 4, 6])
            || draw.is_required && !Self::meets_requirement(&run)
        {
            return Ok(None);
        }
        let own = input::format_alphabet(run.coding.alphabet());
        draw.either_way(&run, &[("alphabet", run.scenario.get("alphabet").unwrap_or(&own))])
    }

    fn meets_requirement(run: &Run<Self>) -> bool {
        run.coding.steps().iter().any(|step| step.not_yet_defined)
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let Finished { table, result, .. } = Finished::of(&run.trace);
        // The table does not show how the decoder works out a code that it has not defined yet.
        let decoder = run.trace.steps_in("decode").zip(run.coding.steps());
        let hard =
            run.trace.told(decoder.filter(|(_, step)| step.not_yet_defined).map(|(at, _)| at));
        let work = [table].into_iter().chain(hard.into_iter().map(Block::Sentence)).chain([result]);
        Ok(Exercise::stepwise(run, "ask-lzw", conventions(run), work.collect()))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        Scheme::stepwise(run, "").asking(if run.decodes() { "lzw-decode" } else { "lzw-encode" })
    }
}

fn conventions(run: &LzwSteps) -> Vec<Block> {
    let LzwSteps { options, coding, reserved, base, .. } = run;
    let Options { first_code, max_phrase, max_entries, when_full, .. } = *options;
    let first_signal = first_code + coding.alphabet().len() as u32;
    let next = run.written(first_signal + reserved.count());
    let is_bytes = options.alphabet == Alphabet::Bytes;
    // Of the 256 bytes, only those of the text are worth listing.
    let letters = coding.alphabet().iter().zip(first_code..).enumerate();
    let listed = letters
        .filter(|(_, (letter, _))| run.alphabet_name.is_none() || coding.text().contains(letter));
    let pairs =
        listed.map(|(id, (letter, code))| (Glyph::new(id, &letter.to_string()), run.written(code)));
    let dictionary = Message::new("given-dictionary").with("bytes", is_bytes).with("next", next);
    let mut blocks = vec![Block::Sentence(dictionary), Block::pairs("lzw-dictionary", pairs)];
    let limits = [
        (reserved.count() > 0).then(|| {
            let signals = Message::new("given-signals").with("reserved", reserved.name());
            signals
                .with("first", run.written(first_signal))
                .with("second", run.written(first_signal + 1))
        }),
        (*base == Base::Hex).then(|| Message::new("given-hex")),
        max_phrase.map(|count| Message::new("given-max-phrase").with("count", count)),
        max_entries.map(|count| {
            Message::new("given-max-entries").with("count", count).with("full", when_full.name())
        }),
    ];
    blocks.extend(limits.into_iter().flatten().map(Block::Sentence));
    blocks
}
