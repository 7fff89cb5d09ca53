// The boundary with JavaScript, through the real bindings of the full module.

import assert from "node:assert/strict";
import { test } from "node:test";
import { startModule } from "../../scripts/site/modules.mjs";

const core = await startModule("full");
const { Trace } = core;

const scenario = { view: "huffman", text: "abracadabra" };
const recipe = { topic: "lzw", seed: 7 };
const bytes = new TextEncoder().encode("abracadabra");
const packed = core.compress(bytes);
const chart = core.compareChart("size", bytes);
const trace = new Trace(scenario);

const detached = new Uint8Array(4);
structuredClone(detached, { transfer: [detached.buffer] });
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const throwing = (key) =>
  Object.defineProperty({}, key, {
    enumerable: true,
    get() {
      throw key;
    },
  });

/** No parameter takes any of these. */
const NEVER_RIGHT = [
  Symbol("s"),
  new Map(),
  new URL("http://localhost/#/lzw"),
  -1,
  NaN,
  revoked.proxy,
];

/** Every call, with right arguments under their names. A name ending in `?` may be left out. */
const CALLS = [
  [(it) => new Trace(it).free(), { scenario }],
  [(it) => trace.summary(it), { "brief?": true }],
  [(...all) => trace.snapshot(...all), { step: 1, "windows?": {}, "options?": {} }],
  [(...all) => trace.sentence(...all), { step: 1, "lang?": "fr" }],
  [(...all) => trace.exportStep(...all), { step: 1, options: { format: "csv" } }],
  [core.worksheetQuiz, { recipe, options: { variants: 1 } }],
  [core.slides, { scenario, "options?": { to: 1 } }],
  [core.reportsTable, { reports: [], format: "latex", language: "fr" }],
  [(...all) => new core.Paper(...all).free(), { source: "[[question]]\nask = 'a'", "site?": "" }],
  [(it) => new core.Inspection(it).free(), { bytes: core.Inspection.gzip("a") }],
  [core.parseLink, { link: "#/lzw" }],
  [core.parseRoute, { link: "#/lzw" }],
  [core.parseRecipe, { link: "#/practice?topic=lzw" }],
  [core.formatLink, { scenario, "step?": 1 }],
  [core.formatRoute, { path: "files", parameters: {} }],
  [core.formatPairs, { labels: ["a"], values: ["1"] }],
  [core.detectEncoding, { bytes }],
  [core.packedLiteral, { bytes }],
  [(it) => trace.exportSource(it), { language: "python" }],
  [core.check, { scenario, answer: "0", "options?": {} }],
  [core.checkFile, { scenario, bytes, "text?": "0", "options?": {} }],
  [core.exercise, { recipe }],
  [core.worksheet, { recipe, variants: 1 }],
  [core.worksheetLatex, { recipe, "options?": { variants: 1 } }],
  [(it) => new core.Game(it), { scenario }],
  [(it) => new core.Game(scenario).reply(it), { reply: ["0", "1"] }],
  [core.compress, { bytes, "options?": {} }],
  [core.decompress, { bytes: packed, "options?": {} }],
  [core.identify, { start: packed }],
  [(it) => new core.Compressor(it), { "options?": {} }],
  [(it) => new core.Compressor().push(it), { chunk: bytes }],
  [(it) => new core.Decompressor(it), { "options?": {} }],
  [(it) => new core.Decompressor().push(it), { chunk: packed }],
  [(it) => new core.LengthScan().look(it, 100), { window: packed }],
  [(it) => new core.Comparer(it), { "outsideGzip?": true }],
  [(it) => new core.Comparer().push(it), { chunk: bytes }],
  [(it) => new core.Comparer(true).pushGzip(it), { chunk: bytes }],
  [(...all) => new core.Comparer().finish(...all), { name: "a", "now?": undefined }],
  [core.compareChart, { kind: "size", input: bytes, "now?": () => 0 }],
  [core.chartCsv, { chart, language: "fr" }],
  [core.reportsCsv, { reports: [], language: "fr" }],
  [core.generateSource, { "recipe?": { length: 5 } }],
  [core.histogramStatistics, { counts: [1, 2] }],
];

const refuses = (call, message) => assert.throws(call, { name: "TypeError", message });

test("a wrong argument to any call throws a TypeError that names it", () => {
  for (const [call, named] of CALLS) {
    const right = Object.values(named);
    call(...right);
    for (const [index, key] of Object.keys(named).entries()) {
      for (const wrong of key.endsWith("?") ? NEVER_RIGHT : [...NEVER_RIGHT, null, undefined])
        refuses(() => call(...right.with(index, wrong)), new RegExp(`^${key.replace("?", "")}\\b`));
    }
  }
});

test("the table above has every function that takes an argument", () => {
  const tested = CALLS.map(([call]) => call);
  const untested = Object.entries(core).filter(
    ([name, it]) => /^[a-z]/.test(name) && it.length > 0 && !tested.includes(it),
  );
  assert.deepEqual(untested.map(([name]) => name).sort(), ["default", "initSync"]);
});

test("a wrong value inside an argument is named by its path", () => {
  for (const [call, message] of [
    [
      () => new Trace({ view: "huffman", text: {} }),
      "scenario.text must be a string or a number, not an object",
    ],
    [() => new Trace({ view: "huffman", weights: [20, 15] }), /^scenario.weights .* not an array/],
    [() => new Trace({ view: "huffman", text: NaN }), /^scenario.text .* not NaN/],
    [
      () => core.checkFile(scenario, bytes.buffer),
      "bytes must be a Uint8Array, not an instance of ArrayBuffer",
    ],
    [() => core.checkFile(scenario, [48, 256]), /^bytes\[1\] must be a byte/],
    [() => core.compress(detached), "bytes could not be read"],
    [() => core.compress(bytes, { method: "zip" }), /^options.method .*`zip`/],
    [() => core.compress(bytes, { mehtod: "lzw" }), /^options.mehtod .*unknown/],
    [() => core.decompress(packed, { limit: NaN }), /^options.limit .* not NaN/],
    [() => new core.Decompressor({ limit: "5" }), /^options.limit/],
    [() => new core.LengthScan().look(packed, NaN), /^limit/],
    [() => trace.snapshot(0, { "table-codes": "top" }), /^windows.table-codes/],
    [() => trace.snapshot(0, {}, { tables: { a: { sort: true } } }), /^options.tables.a.sort/],
    [() => core.formatPairs(["a", "b"], ["1"]), /^values/],
    [() => core.compareChart("compress-time", bytes, () => "soon"), /^now\(\) must be a number/],
  ])
    refuses(call, message);
});

test("the module is sound after any number of refusals", () => {
  const freed = new Trace(scenario);
  freed.free();
  const mistakes = [
    () => new Trace(null),
    () => new Trace(throwing("text")),
    () => new core.Decompressor(throwing("limit")),
    () => core.reportsCsv([throwing("name")], "en"),
    () => core.compress(detached),
    () => freed.snapshot(0),
  ];
  for (const mistake of mistakes) {
    assert.throws(mistake);
    // The stack is 1 MiB, so this uses it up if as little as 64 bytes leak each time.
    for (let count = 0; count < 17_000; count++) {
      try {
        mistake();
      } catch {}
    }
    assert.equal(new Trace(scenario).summary().bitCount, 23, `${mistake}`);
  }
});

test("a refused call leaves its object as it was", () => {
  const comparer = new core.Comparer();
  comparer.push(bytes);
  refuses(() => comparer.push(detached), /^chunk/);
  refuses(() => comparer.finish(5), /^name/);
  assert.equal(comparer.finish("text").bytes.count, bytes.length);
});

test("what has one clear meaning is still taken", () => {
  assert.deepEqual(trace.snapshot("3"), trace.snapshot(3.5));
  assert.deepEqual(core.decompress(Buffer.from(packed), { limit: Infinity }), bytes);
  assert.equal(core.detectEncoding([0xff, 0xfe, 97, 0]), "utf-16le");
  const { codes, alphabet } = new Trace({ view: "lzw", text: "ababab" }).summary();
  const decoding = new Proxy({ view: "lzw", decode: codes, alphabet, text: null }, {});
  assert.equal(new Trace(decoding).summary().text, "ababab");
});

test("a chart of times uses the platform's clock when it is given none", () => {
  const [{ values }] = core.compareChart("compress-time", bytes).series;
  assert.ok(values.length > 0 && values.every((milliseconds) => milliseconds > 0));
});

test("a snapshot's options page, search and sort its tables", () => {
  const tables = { "table-codes": { search: "11", sort: 0, descending: true } };
  const [{ rows, total }] = trace.snapshot(trace.stepCount() - 1, null, { tables }).tables;
  assert.deepEqual([total, ...rows.map(({ cells }) => cells[0].value.text)], [2, "r", "b"]);

  const text = String.fromCodePoint(...Array.from({ length: 50 }, (_, index) => 0x4e00 + index));
  const long = new Trace({ view: "huffman", text });
  const options = { symbol: 42, sizes: { "table-codes": 8 } };
  const [page] = long.snapshot(long.stepCount() - 1, {}, options).tables;
  assert.deepEqual([page.first, page.rows.length], [40, 8]);
});
