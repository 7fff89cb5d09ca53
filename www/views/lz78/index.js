// LZ78: the trace table beside the dictionary's trie, as for LZW.

import { BITS, copyButton } from "../../workbench/copies.js";
import { dictionaryView, traceBesideTrie } from "../lzw/phrases.js";

/** @type {import("../../workbench/types.js").Copy} */
const PAIRS = { label: "lz78-copy-pairs", of: ({ encoded }) => encoded };

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  stage: (context) => traceBesideTrie(context, context.result.summary.pairCount),
  side: dictionaryView,
  stripActions: (context) => copyButton(context, PAIRS, true),
  copies: { "lz78-strip": BITS },
};
