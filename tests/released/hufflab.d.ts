// The declarations of hufflab 0.1.0, without their comments. Do not edit.
export type Scenario = { view: string } & Record<string, string | number | undefined>;
export interface Fault { kind: string; message: string; [fact: string]: unknown }
export interface ViewInfo {
    name: string;
    parameters: { name: string; kind: "input" | "number" | "word" | string[] }[];
    examples: { name: string }[];
}
export type ExerciseRecipe = Record<string, string | number | undefined>;
export interface TopicInfo {
    name: Topic;
    tasks: { name: Task; requirement: Requirement | null }[];
    parameters: ViewInfo["parameters"];
}
export interface LatexOptions { variants: number; side?: Side; layout?: Layout; lang?: Language }
export interface Field {
    label: Message;
    numeric: boolean;
}
export interface Suffix {
    removed: string;
    bits: string;
    isNew: boolean;
    glyph: Glyph | null;
}
export interface Figure {
    id: string;
    nodes: FigureNode[];
}
export interface FileOptions {
    format: Format;
    method: Method;
    symbols: SymbolKind;
    maxWidth?: number;
}
export interface Recipe {
    source?: Source;
    length?: number;
    alphabet?: number;
    seed?: number;
}
export type Format = "hlab" | "Z" | "gz";
export type Language = "en" | "fr";
export interface WritableMethod {
    name: Contender;
    options: FileOptions;
}
export interface Phase {
    name: string;
    start: number;
    count: number;
}
export interface FigureNode {
    id: number;
    parent?: number;
    edge?: string;
    shape: Shape;
    glyph?: Glyph;
    weight?: string;
    number?: number;
    note?: string;
    mark?: Mark;
}
export type Block = { type: "sentence"; value: Message } | { type: "data"; value: string } | { type: "steps"; value: Message[] } | { type: "table"; value: Table } | { type: "strip"; value: Strip } | { type: "trees"; value: Captioned[] };
export interface Exercise {
    link: string;
    scenario: Scenario;
    statement: Block[];
    key: Block[];
    answer: string;
}
export interface Round {
    number: number;
    step: number;
    total: number;
    suffixes: Suffix[];
}
export interface Row {
    cells: Cell[];
    mark?: Mark;
    step?: number;
}
export type ReferenceKind = "original" | "ascii7" | "entropy" | "entropy-chars";
export interface Reference {
    reference: ReferenceKind;
    size: Size;
}
export interface Size {
    bytes: number;
    ratio: number | null;
    bitsPerSymbol: number | null;
    bitsPerCharacter: number | null;
}
export interface Part {
    kind: PartKind;
    text: string;
}
export interface Word {
    glyph: Glyph;
    bits: string;
}
export interface Glyph {
    id: number;
    text: string;
    name?: string;
}
export interface Item {
    glyphs: Glyph[];
    parts: Part[];
    step?: number;
    progress: Progress;
}
export interface Captioned {
    figure: Figure;
    caption?: Message;
}
export type Cell = { type: "empty" } | { type: "symbol"; value: Glyph } | { type: "text"; value: string } | { type: "bits"; value: string } | { type: "count"; value: number } | { type: "real"; value: number } | { type: "exact"; value: string } | { type: "phrase"; value: Message };
export type Method = "huffman" | "fgk" | "vitter" | "lzw" | "rle";
export type Contender = "huffman" | "huffman-chars" | "fgk" | "vitter" | "lzw" | "rle" | "Z" | "gz" | "gzip";
export type Source = "skewed" | "uniform" | "fibonacci" | "runs" | "drifting";
export type HeaderForm = "preorder" | "dictionary" | "canonical";
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
export interface Statistics {
    count: number;
    distinct: number;
    entropy: number;
}
export interface Baseline {
    name: string;
    bits: number;
    payload: Message;
    withHeader: Message | null;
}
export interface Speed {
    compress: number;
    decompress: number;
}
export interface Report {
    name: string;
    bytes: Statistics;
    characters: Statistics | null;
    references: Reference[];
    methods: MethodResult[];
    timedBytes: number;
}
export interface Board {
    turn: number;
    turns: number;
    unaided: number;
    messages: Message[];
    ask?: Ask;
    feedback?: Feedback;
    scene: Scene;
}
export interface Snapshot extends Narration, Scene {
    step: number;
    phase: string;
}
export type ChartKind = "size" | "ratio" | "compress-time" | "decompress-time" | "cost" | "total-cost" | "swaps" | "swaps-by-leaf";
export type Shape = "inner" | "leaf" | "escape" | "empty";
export interface LzwExtra {
    code: number;
    encoder: string;
    decoder: string;
    last: string;
    notYetDefined: boolean;
}
export type Difficulty = "easy" | "medium" | "hard";
export type Width = "growing" | "fixed";
export interface Sizes {
    symbols: number;
    payload: number;
    header: number | null;
    entropy: number;
    baselines: Baseline[];
}
export type Grain = "symbol" | "operation";
export interface MethodResult {
    method: Contender;
    size: Size;
    payload: number;
    verified: boolean;
    speed: Speed | null;
}
export type RunFormat = "pairs" | "packbits";
export type Tone = "right" | "reason" | "hint" | "answer";
export interface CompressOptions {
    format?: Format;
    method?: Method;
    symbols?: SymbolKind;
    maxWidth?: number;
}
export interface DecompressOptions {
    limit?: number;
}
export type Layout = "pages" | "compact";
export interface Kraft {
    sum: string;
    against: string;
    shares: KraftShare[];
}
export type Fact = number | number | string | Message;
export interface Conventions {
    order: Order;
    ties: Ties;
    first: First;
    left: LeftBit;
}
export interface Series {
    name: string;
    values: (number | null)[];
    updates: number[] | null;
    breakEven: number | null;
}
export type Side = "sheet" | "key";
export interface Alignment {
    skipped: number;
    bits: string;
    continues: boolean;
    rows: Word[][];
}
export interface Chart {
    kind: ChartKind;
    symbols: SymbolKind;
    bytesUsed: number;
    x: number[];
    series: Series[];
}
export interface Strip {
    id: string;
    first: number;
    total: number;
    items: Item[];
}
export interface Table {
    id: string;
    columns: string[];
    first: number;
    total: number;
    rows: Row[];
}
export interface Message {
    kind: string;
    facts: Record<string, Fact>;
}
export type Literal = "utf8" | "ascii7" | "letters5" | "sayood";
export type Variant = "level" | "fgk" | "vitter";
export interface LengthLimit {
    length: number;
    cost: string;
    extra: string;
}
export type LeftBit = "0" | "1";
export interface Scene {
    figures: Figure[];
    tables: Table[];
    strips: Strip[];
    extra?: unknown;
}
export interface CodeExtra {
    kraft: Kraft;
    rounds: Round[];
    witness: Alignment | null;
    readings: Alignment | null;
}
export type Class = "prefix" | "decodable" | "ambiguous";
export interface KraftShare {
    word: Word;
    start: number;
    width: number;
    depth: number;
}
export interface HeaderCost {
    form: string;
    bits: number;
    total: number | null;
}
export interface HuffmanSummary {
    bitCount?: number;
    cost?: number;
    exactCost?: string;
    bits?: string;
    text?: string;
    codes?: Record<string, string>;
    canonical?: Record<string, string>;
    preorder?: string;
    headers: HeaderCost[];
    limit?: LengthLimit;
    sizes?: Sizes;
    entries?: [string, string][];
}
export interface LzwSummary {
    codes?: number[];
    text?: string;
    alphabet: string;
    lettersLeftOut: number;
    codeCount: number;
    bitCount: number;
    bits?: string;
    sizes: Sizes;
}
export interface AdaptiveSummary {
    bitCount: number;
    bits?: string;
    text?: string;
    tree?: string;
    swaps: number;
    sizes: Sizes;
}
export interface CodeSummary {
    codes: Record<string, string>;
    entries: [string, string][];
    kraftSum: string;
    prefixFree: boolean;
    clash: [string, string] | null;
    uniquelyDecodable: boolean;
    witness: string | null;
    witnessReadings: [string, string] | null;
    bitCount: number | null;
    bits?: string;
    readingCount?: string;
    readings?: string[];
    stuckAt?: number;
    costs?: CodeCost[];
    entropy?: number;
    entropyCost?: number;
    sizes?: Sizes;
}
export interface RleSummary {
    runs?: [string, number][];
    text?: string;
    hex?: string;
    encoded?: string;
    bitCount: number;
    bytes: RleBytes;
    sizes: Sizes;
}
export type First = "left" | "right";
export interface RleBytes {
    plain: number;
    pairs: number;
    packbits: number;
}
export interface Breakdown {
    original: number;
    container: number;
    codeHeader: number;
    payload: number;
    blocks: number;
    storedBlocks: number;
}
export interface Worksheet {
    title: Message;
    exercises: Exercise[];
}
export type PartKind = "code" | "escape" | "literal" | "unread" | "stray";
export interface FileIdentity {
    format: Format | null;
    other: string | null;
}
export interface FileReport {
    options: FileOptions;
    breakdown: Breakdown;
    histogram: number[];
}
export type Ask = { type: "pair"; among: number[]; optional: boolean } | { type: "fields"; fields: Field[] } | { type: "yes-no" };
export type ExportFormat = "tikz" | "dot" | "csv" | "markdown" | "latex";
export interface Narration {
    message: Message;
    line: string;
}
export type SymbolKind = "chars" | "bytes";
export interface CodeCost {
    method: string;
    cost: string;
    average: number;
}
export type Topic = "huffman" | "adaptive" | "code" | "lzw" | "rle";
export type Requirement = "nothing" | "no-ties" | "swap" | "undefined-code";
export interface RleExtra {
    costs: [number, number][];
}
export type WhenFull = "freeze" | "reset";
export interface Outline {
    stepCount: number;
    phases: Phase[];
    findings: Message[];
    notes: Message[];
}
export interface Verdict {
    correct: boolean;
    messages: Message[];
    step?: number;
    options: Record<string, string>[];
    nearer?: Record<string, string>;
    figures: Figure[];
    unreadable?: Fault;
}
export interface Feedback {
    tone: Tone;
    messages: Message[];
}
export type Task = "encode" | "weights" | "classify" | "decode";
export interface CompareChoices {
    methods: WritableMethod[];
    maxWidths: number[];
    sources: Source[];
    defaultRecipe: Recipe;
}
export interface ExportOptions {
    format: ExportFormat;
    only?: string;
    lang?: Language;
}
export type Progress = "done" | "current" | "waiting";
export type Order = "symbol" | "appearance";
export type Ties = "oldest" | "newest";
export type Sides = "one" | "both";
export type Mark = "focus" | "partner" | "path" | "block" | "fault";
export class Comparer {
    free(): void;
    [Symbol.dispose](): void;
    finish(name: string, now?: () => number): Report;
    constructor(outsideGzip?: boolean | null);
    pushGzip(chunk: Uint8Array): void;
    push(chunk: Uint8Array): void;
}
export class Compressor {
    free(): void;
    [Symbol.dispose](): void;
    finish(): Uint8Array<ArrayBuffer>;
    constructor(options?: CompressOptions);
    push(chunk: Uint8Array): Uint8Array<ArrayBuffer>;
    report(): FileReport;
}
export class Decompressor {
    free(): void;
    [Symbol.dispose](): void;
    finish(): Uint8Array<ArrayBuffer>;
    constructor(options?: DecompressOptions);
    push(chunk: Uint8Array): void;
    read(): Uint8Array<ArrayBuffer> | undefined;
    report(): FileReport;
    readonly options: FileOptions | undefined;
}
export class Game {
    free(): void;
    [Symbol.dispose](): void;
    board(): Board;
    help(): void;
    constructor(scenario: Scenario);
    reply(reply: string[]): void;
}
export class LengthScan {
    free(): void;
    [Symbol.dispose](): void;
    look(window: Uint8Array, limit: number): number | undefined;
    constructor();
}
export class Trace {
    free(): void;
    [Symbol.dispose](): void;
    exportStep(step: number, options: ExportOptions): string;
    fault(): Fault | undefined;
    constructor(scenario: Scenario);
    outline(): Outline;
    sentence(step: number, lang?: Language): string;
    snapshot(step: number, windows?: Record<string, number>): Snapshot;
    stepCount(): number;
    summary(brief?: boolean | null): Record<string, any>;
}
export function byteGlyphs(): Glyph[];
export function chartCsv(chart: Chart, language: Language): string;
export function check(scenario: Scenario, answer: string): Verdict;
export function checkFile(scenario: Scenario, bytes: Uint8Array | number[], text?: string | null): Verdict;
export function compareChart(kind: ChartKind, input: Uint8Array, now: () => number): Chart;
export function compareChoices(): CompareChoices;
export function compress(bytes: Uint8Array, options?: CompressOptions): Uint8Array<ArrayBuffer>;
export function decompress(bytes: Uint8Array, options?: DecompressOptions): Uint8Array<ArrayBuffer>;
export function defaultOutputLimit(): number;
export function detectEncoding(bytes: Uint8Array | number[]): string;
export function exercise(recipe: ExerciseRecipe): Exercise;
export function formatLink(scenario: Scenario, step?: number | null): string;
export function formatPairs(labels: string[], values: string[]): string;
export function formatRoute(path: string, parameters: Record<string, string | number | undefined>): string;
export function generateSource(recipe: Recipe): Uint8Array<ArrayBuffer>;
export function histogramStatistics(counts: number[]): Statistics;
export function identify(start: Uint8Array): FileIdentity;
export function parseLink(link: string): { scenario: Scenario, step: number | null };
export function parseRecipe(link: string): ExerciseRecipe;
export function parseRoute(link: string): { path: string, parameters: Record<string, string> };
export function reportsCsv(reports: Report[], language: Language): string;
export function sampleLength(): number;
export function topics(): TopicInfo[];
export function views(): ViewInfo[];
export function worksheet(recipe: ExerciseRecipe, variants: number): Worksheet;
export function worksheetLatex(recipe: ExerciseRecipe, options: LatexOptions): string;
export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;
export interface InitOutput { readonly memory: WebAssembly.Memory }
export type SyncInitInput = BufferSource | WebAssembly.Module;
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
