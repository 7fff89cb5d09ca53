// A page that needs the whole core before it can show anything, and that takes dropped files.

import { html } from "lit-html";
import { toFault } from "../core/fault.js";
import { faultBox } from "../parts/controls.js";
import { takeDrops } from "../parts/file-inputs.js";
import { redraw } from "./redraw.js";
import { t } from "./words.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 *
 * @typedef {object} Content
 * @property {(link: string) => Promise<void>} open
 * @property {(files: File[]) => void} take
 * @property {() => unknown} render
 */

/** @type {File[]} */
const handed = [];

/**
 * Opens another such page, as if the files had been dropped on it.
 * @param {File[]} files
 * @param {string} link
 */
export function handOver(files, link) {
  handed.push(...files);
  location.hash = link;
}

/**
 * @param {() => Promise<Content>} load After a failure, it is tried again at the next visit.
 * @returns {import("./pages.js").Page}
 */
export function filePage(load) {
  /** @type {Promise<Content> | undefined} */
  let loading;
  /** @type {Content | undefined} */
  let content;
  /** @type {Fault | undefined} */
  let failure;
  /** @type {Promise<void> | undefined} */
  let opening;
  let stopDrops = () => {};

  /** @param {string} link */
  async function show(link) {
    try {
      loading ??= load();
      const loaded = await loading;
      await loaded.open(link);
      [content, failure] = [loaded, undefined];
      if (handed.length > 0) loaded.take(handed.splice(0));
    } catch (thrown) {
      [loading, failure] = [undefined, toFault(thrown)];
    }
    redraw();
  }

  return {
    open({ link }) {
      opening = show(link);
      stopDrops();
      stopDrops = takeDrops((files) => opening?.then(() => content?.take(files)));
    },
    close: () => stopDrops(),
    render: () =>
      content?.render() ??
      html`<div class="page">${failure ? faultBox(failure) : html`<p class="loading">${t("files-loading")}</p>`}</div>`,
  };
}
