// Draws a paper's variants, writes its documents and marks its answers. It keeps no state.

import { loadCore } from "../../core/full.js";
import { serve } from "../../core/serve.js";

/**
 * @import { HandMark, Language, Paper, PaperAnswerFile, PaperAnswers, PaperDraft, PaperLatexOptions, QuizFormat } from "#full/hufflab.js"
 * @typedef {typeof api} PaperApi
 * @typedef {{ draft: PaperDraft, site: string }} Source
 */

/**
 * A call that works on the paper of its first argument.
 * @template {unknown[]} Rest, Result
 * @param {(paper: Paper, ...rest: Rest) => Result} work
 */
const onPaper =
  (work) =>
  async (/** @type {Source} */ { draft, site }, /** @type {Rest} */ ...rest) => {
    const core = await loadCore();
    const paper = new core.Paper(core.Paper.formatToml(draft), site);
    try {
      return work(paper, ...rest);
    } finally {
      paper.free();
    }
  };

const api = {
  topics: async () => (await loadCore()).topics(),

  /** @param {string} link */
  parseLink: async (link) => (await loadCore()).Paper.parseLink(link),

  /** @param {string} source It is checked whole, while a fault can still be told by its line. */
  async parseToml(source) {
    const { Paper } = await loadCore();
    new Paper(source).free();
    return Paper.parseToml(source);
  },

  /** @param {PaperDraft} draft */
  formatToml: async (draft) => (await loadCore()).Paper.formatToml(draft),

  /** @param {Blob} file Its text, in whichever encoding it was saved. */
  async text(file) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    return new TextDecoder((await loadCore()).detectEncoding(bytes)).decode(bytes);
  },

  view: onPaper((paper, /** @type {number} */ wanted) => {
    const outline = paper.outline();
    const number = Math.max(1, Math.min(wanted, outline.variants));
    const [variant] = paper.variants(number, number);
    return { outline, variant, studentLink: paper.studentLink() };
  }),
  link: onPaper((paper) => paper.link()),
  notes: onPaper((paper) => paper.notes()),
  everyVariant: onPaper((paper) => paper.variants(1, paper.outline().variants)),
  latex: onPaper((paper, /** @type {PaperLatexOptions} */ options) => paper.latex(options)),
  quiz: onPaper((paper, /** @type {QuizFormat} */ format, /** @type {Language} */ lang) =>
    paper.quiz(format, lang),
  ),
  answerSheet: onPaper((paper, /** @type {Language} */ lang) => paper.answerSheet(lang)),
  handIn: onPaper((paper, /** @type {PaperAnswers} */ given) => paper.handIn(given)),
  mark: onPaper(
    (
      paper,
      /** @type {PaperAnswerFile[]} */ files,
      /** @type {{ byHand: HandMark[], lang: Language }} */ options,
    ) => paper.mark(files, options),
  ),
};

serve(api);
