// The buttons that copy a whole result, of which the screen may show only a part.

import { html } from "lit-html";
import { iconButton } from "../parts/controls.js";
import { copyText } from "../shell/notice.js";
import { t } from "../shell/words.js";

/** @import { Context, Copy, StepView } from "./types.js" */

/** @type {Copy} */
export const BITS = { label: "copy-bits", of: ({ bits }) => bits };

/**
 * @param {Pick<StepView, "decoded">} view
 * @returns {Copy}
 */
export const decodedOf = ({ decoded = ({ text }) => text }) => ({
  label: "copy-text",
  of: decoded,
});

/**
 * @param {StepView} view
 * @param {string} strip Its id.
 * @returns {Copy | undefined}
 */
export const copyOf = (view, strip) =>
  ({ "strip-bits": BITS, "strip-decoded": decodedOf(view), ...view.copies })[strip];

/**
 * @param {Context} context
 * @param {Copy} copy
 * @param {boolean} [isWorded] Rather than an icon.
 */
export function copyButton({ session }, { label, of }, isWorded = false) {
  const copy = () => copyText(session.fullSummary().then(of));
  return isWorded
    ? html`<button class="link" @click=${copy}>${t(label)}</button>`
    : iconButton("copy", t(label), copy);
}
