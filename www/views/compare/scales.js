// Axes: where a value falls, and which round values get a label.

/**
 * @typedef {object} Scale
 * @property {(value: number) => number} at From 0 at one end of the axis to 1 at the other.
 * @property {number[]} ticks
 */

const ROUND = [1, 2, 5];

/** @param {number} value Drops what binary fractions add to a round number. */
const tidy = (value) => Number(value.toPrecision(12));

/**
 * @param {number} least
 * @param {number} most
 * @returns {number[]} 1, 2, 5, 10, 20 and so on, from under `least` to over `most`.
 */
function roundValues(least, most) {
  const values = [];
  for (let power = Math.floor(Math.log10(least)) - 1; 10 ** (power - 1) <= most; power += 1)
    values.push(...ROUND.map((digit) => tidy(digit * 10 ** power)));
  return values;
}

/**
 * @param {number} least
 * @param {number} most
 * @param {number} room About how many labels fit.
 * @param {boolean} isCount A count has whole ticks, and its axis stops where the values do.
 * @returns {Scale}
 */
export function linearScale(least, most, room, isCount) {
  const top = most > least ? most : least + 1;
  const finest = Math.max((top - least) / room, isCount ? 1 : 0);
  const step = roundValues(finest, finest).find((value) => value >= finest) ?? finest;
  const first = Math.floor(least / step);
  const last = isCount ? Math.floor(top / step) : Math.ceil(top / step);
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    tidy((first + index) * step),
  );
  const [start, end] = [first * step, Math.max(top, last * step)];
  return { at: (value) => (value - start) / (end - start), ticks };
}

/**
 * @param {number} least Above 0.
 * @param {number} most
 * @param {number} room
 * @param {boolean} isCount
 * @returns {Scale}
 */
export function logScale(least, most, room, isCount) {
  const top = most > least ? most : 2 * least;
  const round = roundValues(least, top);
  const start = round.findLast((value) => value <= least) ?? least;
  const end = isCount ? top : (round.find((value) => value >= top) ?? top);
  const within = round.filter((value) => value >= start && value <= end);
  const powers = (/** @type {number} */ every) =>
    within.filter((value) => tidy(Math.log10(value)) % every === 0);
  const ticks = [within, powers(1), powers(2)].find(({ length }) => length <= room) ?? powers(3);
  return { at: (value) => Math.log(value / start) / Math.log(end / start), ticks };
}
