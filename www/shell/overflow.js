// Work that does not fit in the tab's few megabytes of storage goes to IndexedDB.

import { createStore, del, get, keys, set } from "idb-keyval";

/** IndexedDB outlives the tab, so old records are cleared when a new one comes. */
const LIFETIME = 30 * 24 * 3600 * 1000;

const store = createStore("hufflab.overflow.1", "work");

/** A duplicated tab starts with the same pointers, and must not write over the other's records. */
const writer = `${Date.now()} ${Math.random()}`;

/**
 * @param {string} key
 * @param {string} json
 * @returns {Promise<string>} The record's id.
 */
export async function storeRecord(key, json) {
  const id = `${writer} ${key}`;
  await set(id, json, store);
  const isOld = (/** @type {IDBValidKey} */ other) =>
    Number.parseInt(writer, 10) - Number.parseInt(`${other}`, 10) > LIFETIME;
  for (const old of (await keys(store)).filter(isOld)) del(old, store);
  return id;
}

/**
 * @param {string} id
 * @returns {Promise<string | undefined>}
 */
export const fetchRecord = (id) => get(id, store);
