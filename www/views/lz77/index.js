// LZ77 and LZSS: the text as a tape, with its window and its matches.

import "./lz77.css";
import { html } from "lit-html";
import { pictureView } from "../../parts/picture.js";
import { say } from "../../shell/words.js";
import { tape } from "./tape.js";

/** @param {import("../../workbench/types.js").Context} context */
const pricing = ({ result }) =>
  result.outline.findings.slice(0, 1).map((widths) => html`<p class="remark">${say(widths)}</p>`);

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  picture: tape,
  stage: (context) => pictureView(tape, context),
  reasons: pricing,
  copies: { "lz77-strip": { label: "lz77-copy-tokens", of: ({ encoded }) => encoded } },
};
