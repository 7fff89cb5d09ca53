// Arithmetic coding: each interval enlarged from the one before.

import "./arithmetic.css";
import { html } from "lit-html";
import { pictureView } from "../../parts/picture.js";
import { tableView } from "../../parts/table.js";
import { say } from "../../shell/words.js";
import { BITS } from "../../workbench/copies.js";
import { bars } from "./bars.js";

/** @param {import("../../workbench/types.js").Context} context */
const information = ({ result }) =>
  result.outline.findings.slice(0, 1).map((finding) => html`<p class="remark">${say(finding)}</p>`);

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  picture: bars,
  stage: (context) => pictureView(bars, context),
  reasons: information,
  copies: { "arithmetic-strip": BITS },
  panels: [
    { id: "arithmetic-model", render: (context) => tableView(context.snapshot.tables[1], context) },
  ],
};
