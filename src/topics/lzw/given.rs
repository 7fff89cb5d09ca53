//! Decodes what the user gave: codes, their bits, or packed bytes.

use super::options::Base;
use crate::{
    input::{self, Listed, TypedBits},
    kit::*,
    lzw::{self, Decoded, Options, Reserved},
};

pub fn decoded(
    scenario: &Scenario,
    input: &str,
    options: &Options,
    notes: &mut Vec<Message>,
) -> Result<Decoded, Error> {
    let (typed, reserved) =
        (scenario.get(input).unwrap_or_default(), scenario.choice::<Reserved>("reserved"));
    if input == "decode" && input::packed_bytes(typed).is_none() {
        let codes = codes(typed, scenario.choice("base"), options)?;
        let decoded = reserved.decode(&codes, options, MAX_SYMBOLS)?;
        let unread = codes.len() - decoded.coding.steps().len();
        if unread > 0 && decoded.fault.is_none() {
            notes.push(Message::new("lzw-note-after-stop").with("count", unread));
        }
        return Ok(decoded);
    }
    let given = TypedBits::parse(typed)?;
    notes.extend(given.note());
    let decoded = reserved.decode_bits(&given.bits, options, MAX_SYMBOLS)?;
    Ok(match given.without_padding(decoded.coding.bit_count() as usize) {
        Some(bits) => reserved.decode_bits(&bits, options, MAX_SYMBOLS)?,
        None => decoded,
    })
}

/// A letter among the codes stands for its own code.
fn codes(typed: &str, base: Base, options: &Options) -> Result<Vec<u32>, Error> {
    let listed = input::read_codes(typed, base.radix())?;
    let alphabet = lzw::decode(&[], options, 0)?.alphabet().to_vec();
    let code = |item| match item {
        Listed::Number(code) => Some(code),
        Listed::Letter(letter) => Some(
            options.first_code
                + alphabet.iter().position(|it| it.value() == u32::from(letter))? as u32,
        ),
    };
    match listed.into_iter().map(code).collect() {
        Some(codes) => Ok(codes),
        None => Ok(input::parse_numbers(typed)?),
    }
}
