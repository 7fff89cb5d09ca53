// Holds the file that is being inspected, away from the page's thread.

import { readBytes } from "../../core/chunks.js";
import { loadCoders } from "../../core/files.js";
import { serve } from "../../core/serve.js";

/**
 * @import { CostedPicture, Inspection, Language } from "#full/hufflab.js"
 * @import { OnProgress } from "../../core/chunks.js"
 * @typedef {typeof api} InspectApi
 * @typedef {{ file: File } | { text: string } | { example: "png" | "gif" | "jpeg" }} Source
 * @typedef {Omit<CostedPicture, "image"> & { id: number, bitmap?: ImageBitmap }} Picture
 */

const PAGE = { bytes: 128, sections: 40 };

/** A larger picture is drawn reduced. */
const LONGEST_SIDE = 2048;

/** @type {Inspection | undefined} */
let inspection;
/** @type {{ id: number, bitmap: Promise<ImageBitmap | undefined> } | undefined} */
let drawn;

const opened = () => /** @type {Inspection} */ (inspection);

/** @param {Source} source */
async function bytesOf(source) {
  const { Inspection } = await loadCoders();
  if ("text" in source) return Inspection.gzip(source.text);
  if ("example" in source) return Inspection.example(source.example);
  Inspection.checkSize(source.file.size);
  return readBytes(source.file, 0, source.file.size);
}

/**
 * @param {CostedPicture} picture
 * @returns {Promise<ImageBitmap | undefined>} Nothing if the browser cannot draw it.
 */
function draw({ image, width, height }) {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const [resizeWidth, resizeHeight] = [width, height].map((side) => Math.ceil(side * scale));
  const blob = new Blob(image ? [image] : []);
  return createImageBitmap(blob, { resizeWidth, resizeHeight }).catch(() => undefined);
}

const api = {
  bytesOf,

  /** @returns {Promise<Record<Language, string>>} */
  async exampleTexts() {
    const { Inspection } = await loadCoders();
    return { en: Inspection.exampleText("en"), fr: Inspection.exampleText("fr") };
  },

  /**
   * @param {Source} source
   * @param {OnProgress} [onProgress]
   */
  async open(source, onProgress) {
    const [{ Inspection }, bytes] = [await loadCoders(), await bytesOf(source)];
    inspection?.free();
    [inspection, drawn] = [undefined, undefined];
    inspection = new Inspection(bytes, onProgress && ((share) => onProgress(share)));
    return inspection.outline();
  },

  /**
   * A step, with the pages of bytes and of sections that hold it, unless others are asked for.
   * @param {number} index
   * @param {{ bytes?: number, sections?: number }} turnedTo
   */
  view(index, turnedTo) {
    const step = opened().step(index);
    const pageOf = (/** @type {number} */ item, /** @type {number} */ size) => item - (item % size);
    // A file that is cut short has its fault just after its last byte.
    const byte =
      step.bytes.length > 0
        ? Math.min(step.bit >> 3, step.bytes.at(-1)?.offset ?? 0)
        : step.bit >> 3;
    const firstByte = pageOf(turnedTo.bytes ?? byte, PAGE.bytes);
    const firstSection = pageOf(turnedTo.sections ?? (step.part ? step.section : 0), PAGE.sections);
    return {
      step,
      bytes: opened().bytes(firstByte, PAGE.bytes),
      sections: opened().sections(firstSection, PAGE.sections),
      firstSection,
    };
  },

  /**
   * @param {number} id
   * @param {number | undefined} component
   * @returns {Promise<Picture | undefined>}
   */
  async picture(id, component) {
    const picture = inspection?.picture(id, component);
    if (!picture) return undefined;
    if (drawn?.id !== id) drawn = { id, bitmap: draw(picture) };
    delete picture.image;
    return { ...picture, id, bitmap: await drawn.bitmap };
  },

  /** @param {Parameters<Inspection["stepAtPixel"]>} place */
  stepAtPixel: (...place) => inspection?.stepAtPixel(...place),
};

serve(api);
