// The user's work in this tab, kept through reloads. docs/links.md says where it is stored.

/** The number is the version of the keys and of their values' shapes. */
const VALUE = "hufflab.work.1.";
const POINTER = "hufflab.overflow.1.";

/** Writing a novel takes milliseconds, so it waits for a pause in the typing. */
const PAUSE = 400;

/** @type {Map<string, unknown>} */
const values = new Map();
/** @type {Set<string>} */
const unsaved = new Set();
/** @type {Map<string, string>} As JSON, on their way to the storage. */
const packed = new Map();
let timer = 0;
let onLoss = () => {};

/**
 * @param {string} key
 * @returns {any} What was last kept under it, if anything was.
 */
export function kept(key) {
  if (!values.has(key)) values.set(key, read(key));
  return values.get(key);
}

/**
 * @param {string} key
 * @param {unknown} value Anything that JSON can hold.
 */
export function keep(key, value) {
  values.set(key, value);
  unsaved.add(key);
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    // With a novel, the two together would hold up a keystroke.
    pack();
    setTimeout(store);
  }, PAUSE);
}

/**
 * Call it before `kept`: it fetches what was too large for the tab's own storage.
 * @param {() => void} warn Is called when some work finds no room anywhere.
 */
export async function restoreWork(warn) {
  onLoss = warn;
  const storage = tabStorage();
  for (const name of Object.keys(storage ?? {}).filter((name) => name.startsWith(POINTER))) {
    const json = await overflow()
      .then(({ fetchRecord }) => fetchRecord(storage?.getItem(name) ?? ""))
      .catch(warn);
    if (json) values.set(name.slice(POINTER.length), JSON.parse(json));
  }
}

const overflow = () => import("./overflow.js");

/** @returns {Storage | undefined} Nothing where storage is forbidden, as in a sandboxed frame. */
function tabStorage() {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

/** @param {string} key */
function read(key) {
  try {
    return JSON.parse(tabStorage()?.getItem(VALUE + key) ?? "");
  } catch {
    return undefined;
  }
}

function pack() {
  for (const key of unsaved) packed.set(key, JSON.stringify(values.get(key) ?? null));
  unsaved.clear();
}

function store() {
  const storage = tabStorage();
  if (storage) for (const [key, json] of packed) write(storage, key, json).catch(onLoss);
  packed.clear();
}

function save() {
  pack();
  store();
}

/**
 * @param {Storage} storage
 * @param {string} key
 * @param {string} json
 */
async function write(storage, key, json) {
  const value = values.get(key);
  try {
    storage.setItem(VALUE + key, json);
    storage.removeItem(POINTER + key);
  } catch {
    const id = await (await overflow()).storeRecord(key, json);
    if (values.get(key) !== value) return;
    storage.removeItem(VALUE + key);
    storage.setItem(POINTER + key, id);
  }
}

// A phone may end a hidden tab without any further event.
addEventListener("pagehide", save);
document.addEventListener("visibilitychange", save);
