//! Bindings for compressed files: all at once, or as a stream of chunks.

use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{argument::Argument, typed::to_js, value::throw};
use crate::{
    file::{self, Breakdown, Container, Decoder, Encoder, Format, Options},
    huffman::fast::histogram,
    symbol::SymbolKind,
};

/// Unless the caller says otherwise, decompression refuses to give more than this: 1 GiB.
const DEFAULT_LIMIT: u64 = 1 << 30;

/// How to compress. The default is static Huffman over bytes, in a `.hlab` file.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct CompressOptions {
    #[tsify(optional)]
    format: Option<Container>,
    /// Without a format, the file is of the method's usual one.
    #[tsify(optional, type = "Method | (string & {})")]
    method: Option<String>,
    /// Only static Huffman in `.hlab` can code characters.
    #[tsify(optional)]
    symbols: Option<SymbolKind>,
    /// The widest LZW code, in bits: 16 by default.
    #[tsify(optional)]
    max_width: Option<u32>,
    /// How many bytes arithmetic coding predicts the next from: 0 (the default), 1 or 2.
    #[tsify(optional)]
    context: Option<u32>,
    /// From 1 to 9, for the methods that gzip and bzip2 have.
    #[tsify(optional)]
    level: Option<u32>,
}

/// How to decompress.
#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct DecompressOptions {
    /// The most bytes to give: `defaultOutputLimit()` by default, and no limit if `Infinity`.
    #[tsify(optional)]
    limit: Option<f64>,
}

/// What a finished stream has learnt of its file.
#[derive(Serialize, Tsify)]
struct FileReport {
    #[tsify(type = "FileOptions")]
    options: Options,
    breakdown: Breakdown,
    /// How many times each of the 256 byte values occurs in the original.
    histogram: Vec<u64>,
}

fn read_options(options: &JsValue) -> Result<Options, JsValue> {
    let CompressOptions { format, method, symbols, max_width, context, level } =
        Argument::new("options", options).read_options()?;
    let known = Options::methods();
    if let Some(method) = method.as_deref().filter(|method| !known.contains(method)) {
        let reason = format!("is wrong: `{method}` is none of {}", known.join(", "));
        return Err(Argument::new("options.method", &JsValue::UNDEFINED).refusal(&reason));
    }
    Options::chosen(format, method.as_deref())
        .and_then(|options| symbols.map_or(Ok(options), |symbols| options.with_symbols(symbols)))
        .and_then(|options| max_width.map_or(Ok(options), |width| options.with_max_width(width)))
        .and_then(|options| context.map_or(Ok(options), |bytes| options.with_context(bytes)))
        .and_then(|options| level.map_or(Ok(options), |level| options.with_level(level)))
        .map_err(throw)
}

fn read_limit(options: &JsValue) -> Result<u64, JsValue> {
    let DecompressOptions { limit } = Argument::new("options", options).read_options()?;
    limit.map_or(Ok(DEFAULT_LIMIT), |limit| checked_limit("options.limit", limit))
}

/// No length is greater than `NaN`, which would thus be no limit at all.
fn checked_limit(name: &str, limit: f64) -> Result<u64, JsValue> {
    let refusal = || Argument::new(name, &limit.into()).must_be("a number from 0 up, or Infinity");
    (limit >= 0.0).then_some(limit as u64).ok_or_else(refusal)
}

fn misuse(advice: &str) -> JsValue {
    js_sys::Error::new(advice).into()
}

/// Compresses a whole file.
#[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn compress(
    bytes: &Uint8Array,
    #[wasm_bindgen(unchecked_optional_param_type = "CompressOptions")] options: JsValue,
) -> Result<Uint8Array, JsValue> {
    Ok(file::compress(&Argument::new("bytes", bytes).bytes()?, read_options(&options)?)[..].into())
}

/// Decompresses a whole `.hlab`, `.Z`, `.gz` or `.bz2` file.
#[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn decompress(
    bytes: &Uint8Array,
    #[wasm_bindgen(unchecked_optional_param_type = "DecompressOptions")] options: JsValue,
) -> Result<Uint8Array, JsValue> {
    let original =
        file::decompress_within(&Argument::new("bytes", bytes).bytes()?, read_limit(&options)?);
    Ok(original.map_err(throw)?[..].into())
}

/// The most bytes that decompression gives when no `limit` is set.
#[wasm_bindgen(js_name = defaultOutputLimit)]
pub fn default_output_limit() -> f64 {
    DEFAULT_LIMIT as f64
}

/// What a file is, going by its first 262 bytes.
#[derive(Serialize, Tsify)]
struct FileIdentity {
    /// The format, if it is one that can be decompressed.
    container: Option<Container>,
    /// The same, but for bzip2, which is in `other`.
    format: Option<Format>,
    /// Otherwise the name of a well-known format, such as `zip`, if it is one.
    other: Option<&'static str>,
}

/// Tells what a file is from its first 262 bytes.
#[wasm_bindgen(unchecked_return_type = "FileIdentity")]
pub fn identify(start: &Uint8Array) -> Result<JsValue, JsValue> {
    let start = Argument::new("start", start).bytes()?;
    let (format, other) = match file::identify(&start) {
        Err(file::Error::FileOtherFormat { format }) => (None, Some(format)),
        found => (found.ok(), None),
    };
    to_js(&FileIdentity { container: Container::of(&start).ok(), format, other })
}

/// Finds how large a `.hlab` file's original is, without decoding it.
#[wasm_bindgen]
#[derive(Default)]
pub struct LengthScan(file::LengthScan);

#[wasm_bindgen]
impl LengthScan {
    /// Starts at offset 0.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes 32 or more of the file's bytes, and returns the offset to read from next, or
    /// `undefined` when the scan is over. Throws if the original is larger than `limit`.
    pub fn look(&mut self, window: &Uint8Array, limit: f64) -> Result<Option<f64>, JsValue> {
        let limit = checked_limit("limit", limit)?;
        let next = self.0.look(&Argument::new("window", window).bytes()?);
        if self.0.length() > limit {
            return Err(throw(file::Error::OutputLimit { limit }));
        }
        Ok(next.map(|offset| offset as f64))
    }
}

/// What both kinds of stream keep besides their coder.
struct Stream {
    out: Vec<u8>,
    histogram: [u64; 256],
    finished: Option<(Options, Breakdown)>,
}

impl Stream {
    fn new() -> Self {
        Self { out: Vec::new(), histogram: [0; 256], finished: None }
    }

    fn take_out(&mut self) -> Uint8Array {
        let chunk = Uint8Array::from(&self.out[..]);
        self.out.clear();
        chunk
    }

    fn report(&self) -> Result<JsValue, JsValue> {
        let (options, breakdown) = self.finished.ok_or_else(|| misuse("call finish() first"))?;
        to_js(&FileReport { options, breakdown, histogram: self.histogram.to_vec() })
    }
}

fn count(totals: &mut [u64; 256], original: &[u8]) {
    totals.iter_mut().zip(histogram(original)).for_each(|(total, count)| *total += count);
}

const FINISHED: &str = "this stream is finished; make a new one";

/// Compresses a file chunk by chunk. The file is what `push` and `finish` return, joined.
#[wasm_bindgen]
pub struct Compressor {
    options: Options,
    encoder: Option<Encoder>,
    stream: Stream,
}

#[wasm_bindgen]
impl Compressor {
    /// Starts a file.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_optional_param_type = "CompressOptions")] options: JsValue,
    ) -> Result<Self, JsValue> {
        let options = read_options(&options)?;
        Ok(Self { options, encoder: Some(Encoder::new(options)), stream: Stream::new() })
    }

    /// Takes a chunk of the original, and returns the compressed bytes that are ready, if any.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn push(&mut self, chunk: &Uint8Array) -> Result<Uint8Array, JsValue> {
        let chunk = Argument::new("chunk", chunk).bytes()?;
        self.encoder.as_mut().ok_or_else(|| misuse(FINISHED))?.push(&chunk, &mut self.stream.out);
        count(&mut self.stream.histogram, &chunk);
        Ok(self.stream.take_out())
    }

    /// Returns the rest of the file.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn finish(&mut self) -> Result<Uint8Array, JsValue> {
        let encoder = self.encoder.take().ok_or_else(|| misuse(FINISHED))?;
        self.stream.finished = Some((self.options, encoder.finish(&mut self.stream.out)));
        Ok(self.stream.take_out())
    }

    /// After `finish`: where the bytes went, and the original's histogram.
    #[wasm_bindgen(unchecked_return_type = "FileReport")]
    pub fn report(&self) -> Result<JsValue, JsValue> {
        self.stream.report()
    }
}

/// Decompresses a file chunk by chunk. After each `push`, call `read` until it returns `undefined`;
/// the original is what `read` and `finish` return, joined.
#[wasm_bindgen]
pub struct Decompressor {
    decoder: Decoder,
    input: Vec<u8>,
    taken: usize,
    stream: Stream,
}

#[wasm_bindgen]
impl Decompressor {
    /// Starts on a `.hlab`, `.Z`, `.gz` or `.bz2` file.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_optional_param_type = "DecompressOptions")] options: JsValue,
    ) -> Result<Self, JsValue> {
        let decoder = Decoder::with_limit(read_limit(&options)?);
        Ok(Self { decoder, input: Vec::new(), taken: 0, stream: Stream::new() })
    }

    /// Takes a chunk of the compressed file.
    pub fn push(&mut self, chunk: &Uint8Array) -> Result<(), JsValue> {
        if self.stream.finished.is_some() {
            return Err(misuse(FINISHED));
        }
        let chunk = Argument::new("chunk", chunk).bytes()?;
        self.input.drain(..std::mem::take(&mut self.taken));
        self.input.extend(chunk);
        Ok(())
    }

    /// The next part of the original, about 1 MiB at most, or `undefined` if more input is needed.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer> | undefined")]
    pub fn read(&mut self) -> Result<Option<Uint8Array>, JsValue> {
        let Self { decoder, input, taken, stream } = self;
        while stream.out.is_empty() && *taken < input.len() {
            *taken += decoder.push(&input[*taken..], &mut stream.out).map_err(throw)?;
        }
        count(&mut stream.histogram, &stream.out);
        Ok((!stream.out.is_empty()).then(|| stream.take_out()))
    }

    /// Checks that the file is whole, and returns the last of the original, which may be nothing.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn finish(&mut self) -> Result<Uint8Array, JsValue> {
        let Self { decoder, input, taken, stream } = self;
        while *taken < input.len() {
            *taken += decoder.push(&input[*taken..], &mut stream.out).map_err(throw)?;
        }
        let breakdown = decoder.finish(&mut stream.out).map_err(throw)?;
        stream.finished = decoder.options().map(|options| (options, breakdown));
        count(&mut stream.histogram, &stream.out);
        Ok(stream.take_out())
    }

    /// The file's format and method, or `undefined` until its header has been read.
    #[wasm_bindgen(getter, unchecked_return_type = "FileOptions | undefined")]
    pub fn options(&self) -> Result<JsValue, JsValue> {
        self.decoder.options().map_or(Ok(JsValue::UNDEFINED), |options| to_js(&options))
    }

    /// After `finish`: format and method, where the bytes went, and the original's histogram.
    #[wasm_bindgen(unchecked_return_type = "FileReport")]
    pub fn report(&self) -> Result<JsValue, JsValue> {
        self.stream.report()
    }
}
