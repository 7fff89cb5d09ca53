// A chart that fits its box, and gives its values under the pointer or the arrow keys.

import { html, nothing, render, svg } from "lit-html";
import { formatted, percent } from "../../parts/quantities.js";
import { number, t } from "../../shell/words.js";
import { plot } from "./plot.js";
import { nameOf, SWATCH_WIDTH, swatch, widthOf } from "./series.js";

/**
 * @import { Chart, Series } from "#full/hufflab.js"
 * @import { Frame } from "./plot.js"
 */

const HEIGHT = 290;
const READOUT = { padding: 8, line: 17, gap: 10 };

/** `<line-chart .chart .language>` */
export class LineChart extends HTMLElement {
  /** @type {Chart | undefined} */
  #chart;
  #language = "";
  #width = 0;
  /** @type {number | undefined} An index into the chart's `x`. */
  #cursor;
  #sizes = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === this.#width) return;
    this.#width = contentRect.width;
    // Drawing changes the height, which must not happen while sizes are being reported.
    requestAnimationFrame(() => this.#draw());
  });

  connectedCallback() {
    this.#sizes.observe(this);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
  }

  /** @param {Chart} chart */
  set chart(chart) {
    if (chart === this.#chart) return;
    [this.#chart, this.#cursor] = [chart, undefined];
    this.#draw();
  }

  /** @param {string} language */
  set language(language) {
    if (language === this.#language) return;
    this.#language = language;
    this.#draw();
  }

  #draw() {
    const [chart, width, cursor] = [this.#chart, this.#width, this.#cursor];
    if (!chart || width === 0) return;
    const { drawing, height, frame } = plot(chart, width, HEIGHT);
    const last = chart.x.length - 1;
    const point = (/** @type {PointerEvent} */ { clientX }) => {
      const across = clientX - this.getBoundingClientRect().left;
      const distances = chart.x.map((value) => Math.abs(frame.x(value) - across));
      this.#moveTo(distances.indexOf(Math.min(...distances)));
    };
    const onKey = (/** @type {KeyboardEvent} */ event) => {
      const [before, after] = [(cursor ?? last + 1) - 1, (cursor ?? -1) + 1];
      const target = { ArrowLeft: before, ArrowRight: after, Home: 0, End: last }[event.key];
      if (event.key === "Escape") this.#moveTo(undefined);
      if (target === undefined) return;
      event.preventDefault();
      this.#moveTo(Math.min(Math.max(target, 0), last));
    };
    const leave = (/** @type {PointerEvent} */ { pointerType }) =>
      pointerType === "touch" || this.#moveTo(undefined);
    const label = t("chart-label", { title: t("chart-title", { kind: chart.kind }) });
    const lines = cursor === undefined ? [] : readings(chart, cursor);
    render(
      html`<svg height=${height} role="img" tabindex="0" aria-label=${label} @keydown=${onKey} @pointermove=${point}
          @pointerdown=${point} @pointerleave=${leave} @blur=${() => this.#moveTo(undefined)}>
          ${drawing}${cursor === undefined ? nothing : readout(lines, frame.x(chart.x[cursor]), frame)}</svg>
        <p class="visually-hidden" role="status">${lines.map(({ name, value }) => `${name} ${value}. `)}</p>`,
      this,
    );
  }

  /** @param {number | undefined} cursor */
  #moveTo(cursor) {
    if (cursor === this.#cursor) return;
    this.#cursor = cursor;
    this.#draw();
  }
}

/**
 * @param {Chart} chart
 * @param {number} index
 * @returns {{ series?: Series, name: string, value: string }[]} The horizontal axis first.
 */
function readings({ kind, symbols, x, series: all }, index) {
  const written = (/** @type {Series} */ { values, updates }) => {
    const value = values[index];
    if (value === null) return "–";
    if (kind === "ratio") return percent(value);
    if (kind.endsWith("time")) return formatted(value, { maximumSignificantDigits: 2 });
    return updates ? t("chart-mean-of", { mean: value, count: updates[index] }) : number(value);
  };
  return [
    { name: t("compare-x-axis", { kind, symbols }), value: number(x[index]) },
    ...all.map((series) => ({ series, name: nameOf(series), value: written(series) })),
  ];
}

/**
 * A line at `x`, and beside it a box of values.
 * @param {ReturnType<typeof readings>} lines
 * @param {number} x
 * @param {Frame} frame
 */
function readout(lines, x, { left, right, top, bottom }) {
  const { padding, line, gap } = READOUT;
  const indent = (/** @type {unknown} */ series) => (series ? SWATCH_WIDTH : 0);
  const lengths = lines.map(
    ({ series, name, value }) => indent(series) + widthOf(name) + 2 * gap + widthOf(value),
  );
  const width = Math.max(...lengths) + 2 * padding;
  const beside = x > (left + right) / 2 ? x - gap - width : x + gap;
  const start = Math.max(Math.min(beside, right - width), 1);
  const rows = lines.map(
    ({ series, name, value }, index) =>
      svg`<g transform="translate(${padding} ${padding + (index + 0.5) * line})">${series && swatch(series)}
        <text class="label" x=${indent(series)} y="4">${name}</text>
        <text class="label strong end" x=${width - 2 * padding} y="4">${value}</text></g>`,
  );
  return svg`<g class="plot readout"><path class="axis" d="M${x} ${top}V${bottom}" />
    <g transform="translate(${start} ${top + 4})">
      <rect width=${width} height=${lines.length * line + 2 * padding} rx="6" />${rows}</g></g>`;
}

customElements.define("line-chart", LineChart);
