//! The flags of `compress` and `decompress`.

use std::path::PathBuf;

use clap::{
    Arg, ArgAction,
    builder::{PossibleValuesParser, TypedValueParser},
};
use hufflab::{
    choice::Choice,
    file::{Container, Options},
    message::Message,
    symbol::SymbolKind,
};

use super::{level::LevelFlags, names};
use crate::{failure::Failure, language};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Compress files to .hlab, .Z, .gz or .bz2, and keep the originals
    #[command(after_help = "\
Examples:
  hufflab compress book.txt                     writes book.txt.hlab
  hufflab compress -v -a lzw book.txt           with LZW; says where the bytes went
  hufflab compress --symbols chars book.txt     one code for each character
  hufflab compress -a arithmetic --context 2 book.txt
  hufflab compress -a deflate -9 book.txt       book.txt.gz, as gzip makes it
  hufflab compress -a bwt book.txt              book.txt.bz2, as bzip2 makes it
  hufflab compress --format gz book.txt         book.txt.gz, with Huffman codes alone
  tar c notes | hufflab compress -o notes.tgz
  tar -I 'hufflab compress' -cf notes.tar.hlab notes

As gzip does, it takes -k and -n, which change nothing, and -1 to -9, which set the level of a
method that has them.")]
    Compress(Compress),
    /// Restore .hlab, .Z, .gz and .bz2 files, whatever they are called
    #[command(after_help = "\
Examples:
  hufflab decompress book.txt.hlab              writes book.txt
  hufflab decompress -c book.txt.gz | head
  hufflab decompress --test *.hlab              checks, and writes nothing
  hufflab decompress --limit 100M unknown.Z     refuses a larger original")]
    Decompress(Decompress),
}

#[derive(clap::Args)]
pub struct Compress {
    /// The method [default: the first, or the one that the format has]
    #[arg(short, long, visible_alias = "method", value_parser = Options::methods())]
    algorithm: Option<String>,
    /// What static Huffman takes as a symbol; any file works with either [default: bytes]
    #[arg(long, value_parser = one_of::<SymbolKind>())]
    symbols: Option<SymbolKind>,
    /// The kind of file: .Z is always LZW, and .bz2 always bwt [default: that of OUT, or the method's]
    #[arg(long, value_parser = one_of::<Container>(), ignore_case = true)]
    format: Option<Container>,
    /// The widest LZW code: 10 to 16 bits [default: 16]
    #[arg(short = 'b', long, value_name = "BITS")]
    max_width: Option<u32>,
    /// How many bytes arithmetic coding predicts the next from: 0 to 2 [default: 0]
    #[arg(long, value_name = "BYTES")]
    context: Option<u32>,
    /// From 1, the fastest, to 9, the smallest [default: 6 for deflate, 9 for bwt]
    #[arg(long)]
    level: Option<u32>,
    /// Decompress instead, whatever the flags above say; `tar -I` asks for this
    #[arg(short, long, alias = "uncompress")]
    decompress: bool,
    #[command(flatten)]
    pub common: Common,
}

#[derive(clap::Args)]
pub struct Decompress {
    /// Does nothing, since this command decompresses
    #[arg(short, long, alias = "uncompress", hide = true)]
    decompress: bool,
    #[command(flatten)]
    pub common: Common,
}

/// As with gzip, a flag may be repeated: an alias or a script often adds one.
#[derive(clap::Args)]
#[command(args = idle_flags(), arg = language::flag().display_order(100), args_override_self = true)]
pub struct Common {
    /// Check compressed files, and write nothing
    #[arg(short, long, conflicts_with_all = ["stdout", "output"])]
    pub test: bool,
    /// List the sizes of compressed files and of their originals
    #[arg(short, long, conflicts_with_all = ["stdout", "output"])]
    pub list: bool,
    /// Refuse to restore more than this, such as 5000, 64K, 100M or 2G [default: no limit]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    pub limit: Option<u64>,
    /// Take each file in a folder, and in the folders under it
    #[arg(short, long)]
    pub recursive: bool,
    /// Write to standard output
    #[arg(short = 'c', long, alias = "to-stdout")]
    pub stdout: bool,
    /// Write to this file
    #[arg(short, long, value_name = "OUT", conflicts_with = "stdout")]
    pub output: Option<PathBuf>,
    /// Overwrite an existing output, and allow binary data on a terminal
    #[arg(short, long)]
    pub force: bool,
    /// Say where the compressed bytes went
    #[arg(short, long)]
    pub verbose: bool,
    /// Show no progress bar and no notes
    #[arg(short, long, conflicts_with = "verbose")]
    pub quiet: bool,
    #[command(flatten)]
    level_flags: LevelFlags,
    /// The files to read; - is standard input, whose result goes to standard output
    #[arg(value_name = "FILE", default_value = "-")]
    pub files: Vec<PathBuf>,
}

impl Compress {
    /// Whether a flag turns the command into `decompress`.
    pub fn is_reversed(&self) -> bool {
        self.decompress || self.common.test || self.common.list
    }

    pub fn options(&self) -> Result<Options, Failure> {
        if self.common.limit.is_some() {
            return Err(Failure::misuse(Message::new("command-limit-needs-decompress")));
        }
        let format = match &self.common.output {
            Some(output) => names::format_for(output, self.format)?,
            None => self.format,
        };
        Options::chosen(format, self.algorithm.as_deref())
            .and_then(|options| self.symbols.map_or(Ok(options), |kind| options.with_symbols(kind)))
            .and_then(|options| self.max_width.map_or(Ok(options), |w| options.with_max_width(w)))
            .and_then(|options| {
                self.context.map_or(Ok(options), |bytes| options.with_context(bytes))
            })
            .and_then(|options| {
                let level = self.level.or(options.level().and(self.common.level_flags.0));
                level.map_or(Ok(options), |level| options.with_level(level))
            })
            .map_err(Failure::usage)
    }
}

/// The flags of gzip that change nothing here: the input is always kept, and no name or date is stored.
fn idle_flags() -> [Arg; 2] {
    [Arg::new("keep").short('k'), Arg::new("no-name").short('n')].map(|flag| {
        let name = flag.get_id().to_string();
        flag.long(name).action(ArgAction::SetTrue).hide(true)
    })
}

fn find_choice<T: Choice>(name: &str) -> Option<T> {
    T::ALL.iter().copied().find(|value| value.name().eq_ignore_ascii_case(name))
}

pub fn one_of<T: Choice + Send + Sync>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::names()).try_map(|name| find_choice(&name).ok_or("no such value"))
}

/// As in coreutils, K and KiB are 1,024 bytes, and KB is 1,000.
pub fn parse_size(text: &str) -> Result<u64, &'static str> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let unit = text[digits..].trim_start().to_ascii_uppercase();
    let scale = match unit.as_bytes() {
        [] | [b'B'] => Some(1),
        [prefix, rest @ ..] => {
            (1..).zip(b"KMGT").find(|(_, known)| *known == prefix).and_then(|(power, _)| match rest
            {
                b"" | b"IB" => Some(1024_u64.pow(power)),
                b"B" => Some(1000_u64.pow(power)),
                _ => None,
            })
        }
    };
    match (text[..digits].parse::<u64>(), scale) {
        (Ok(number), Some(scale)) => Ok(number.saturating_mul(scale)),
        _ => Err("write a whole number of bytes, with K, M, G or T after it if you like"),
    }
}
