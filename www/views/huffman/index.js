// What the static Huffman view adds to the workbench.

import { sendingTheCode } from "./sending.js";

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  copies: { "huffman-preorder": { label: "copy-preorder", of: ({ preorder }) => preorder } },
  panels: [{ id: "sending", render: sendingTheCode }],
};
