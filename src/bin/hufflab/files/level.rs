//! gzip's `-1` to `-9`, `--fast` and `--best`.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, Error, FromArgMatches};

/// The level of the last such flag.
pub struct LevelFlags(pub Option<u32>);

const DIGITS: std::ops::RangeInclusive<char> = '1'..='9';

impl Args for LevelFlags {
    fn augment_args(command: Command) -> Command {
        let flag = |digit: char| {
            let flag = Arg::new(digit.to_string()).short(digit).action(ArgAction::SetTrue);
            flag.overrides_with_all(DIGITS.map(String::from)).hide(true)
        };
        let command = command.args(DIGITS.map(flag));
        command.mut_arg("1", |flag| flag.long("fast")).mut_arg("9", |flag| flag.long("best"))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for LevelFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let given = DIGITS.into_iter().find(|digit| matches.get_flag(&digit.to_string()));
        Ok(Self(given.and_then(|digit| digit.to_digit(10))))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        Self::from_arg_matches(matches).map(|updated| *self = updated)
    }
}
