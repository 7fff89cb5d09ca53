//! The flags of `compress` and `decompress`.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use hufflab::{
    choice::Choice,
    file::{Format, Method, Options},
    symbol::SymbolKind,
};

use crate::failure::Failure;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Compress files to .hlab, .Z or .gz, and keep the originals
    #[command(after_help = "\
Examples:
  hufflab compress book.txt                     writes book.txt.hlab
  hufflab compress -v -a lzw book.txt           with LZW; says where the bytes went
  hufflab compress --symbols chars book.txt     one code for each character
  hufflab compress --format gz book.txt         book.txt.gz, for any archiver
  tar c notes | hufflab compress -o notes.tar.Z")]
    Compress(Compress),
    /// Restore .hlab, .Z and .gz files, whatever they are called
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
    /// The method [default: huffman, or lzw for .Z]
    #[arg(short, long, visible_alias = "method", value_parser = one_of::<Method>())]
    algorithm: Option<Method>,
    /// What static Huffman takes as a symbol; any file works with either [default: bytes]
    #[arg(long, value_parser = one_of::<SymbolKind>())]
    symbols: Option<SymbolKind>,
    /// The kind of file: .Z is always LZW, .gz always Huffman [default: that of OUT, or hlab]
    #[arg(long, value_parser = one_of::<Format>(), ignore_case = true)]
    format: Option<Format>,
    /// The widest LZW code: 10 to 16 bits [default: 16]
    #[arg(short = 'b', long, value_name = "BITS")]
    max_width: Option<u32>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(clap::Args)]
pub struct Decompress {
    /// Check the files, and write nothing
    #[arg(short, long, conflicts_with_all = ["stdout", "output"])]
    pub test: bool,
    /// Refuse an original larger than this, such as 5000, 64K, 100M or 2G [default: no limit]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    pub limit: Option<u64>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(clap::Args)]
pub struct Common {
    /// Write to standard output
    #[arg(short = 'c', long)]
    pub stdout: bool,
    /// Write to this file
    #[arg(short, long, value_name = "OUT", conflicts_with = "stdout")]
    pub output: Option<PathBuf>,
    /// Overwrite an existing output, and allow binary data on a terminal
    #[arg(short, long)]
    pub force: bool,
    /// Does nothing, since the input is always kept
    #[arg(short, long, hide = true)]
    keep: bool,
    /// Say where the compressed bytes went
    #[arg(short, long)]
    pub verbose: bool,
    /// Show no progress bar and no notes
    #[arg(short, long, conflicts_with = "verbose")]
    pub quiet: bool,
    /// The files to read; - is standard input, whose result goes to standard output
    #[arg(value_name = "FILE", default_value = "-")]
    pub files: Vec<PathBuf>,
}

impl Compress {
    pub fn options(&self) -> Result<Options, Failure> {
        let Common { output, stdout, files, .. } = &self.common;
        let of_output = || find_choice(output.as_ref()?.extension()?.to_str()?);
        let options = Options::from(self.format.or_else(of_output).unwrap_or_default());
        if options.format() == Format::Z && *stdout && files.len() > 1 {
            return Err(Failure::usage(".Z files cannot be joined, so -c takes one FILE"));
        }
        (options.with_method(self.algorithm.unwrap_or(options.method())))
            .and_then(|options| self.symbols.map_or(Ok(options), |kind| options.with_symbols(kind)))
            .and_then(|options| self.max_width.map_or(Ok(options), |w| options.with_max_width(w)))
            .map_err(Failure::usage)
    }
}

fn find_choice<T: Choice>(name: &str) -> Option<T> {
    T::ALL.iter().copied().find(|value| value.name().eq_ignore_ascii_case(name))
}

pub fn one_of<T: Choice + Send + Sync>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::names()).try_map(|name| find_choice(&name).ok_or("no such value"))
}

/// As in coreutils, K and KiB are 1,024 bytes, and KB is 1,000.
fn parse_size(text: &str) -> Result<u64, &'static str> {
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
