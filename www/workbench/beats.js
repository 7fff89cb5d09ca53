// A step that sends a symbol and then updates the tree has two pictures, shown one after the other.

/** @import { Snapshot } from "#full/hufflab.js" */

/** Ends the id of a figure or a table that shows the same thing after the update. */
export const UPDATED = "-updated";

/** @param {Snapshot | undefined} snapshot */
export const hasUpdate = (snapshot) => snapshot?.figures.some(({ id }) => id.endsWith(UPDATED));

/** @type {WeakMap<Snapshot, Snapshot[]>} Panels tell a new step from a redraw by its identity. */
const beats = new WeakMap();

/**
 * @param {Snapshot} snapshot
 * @param {boolean} isUpdated
 * @returns {Snapshot} With the figures and tables of one beat only.
 */
export function beatOf(snapshot, isUpdated) {
  const both = beats.get(snapshot) ?? [pick(snapshot, ""), pick(snapshot, UPDATED)];
  beats.set(snapshot, both);
  return both[isUpdated ? 1 : 0];
}

/**
 * @param {Snapshot} snapshot
 * @param {string} ending Drawings whose ids have it take the place of those without.
 * @returns {Snapshot}
 */
function pick(snapshot, ending) {
  /** @type {<Drawn extends { id: string }>(all: Drawn[]) => Drawn[]} */
  const among = (all) =>
    all
      .filter(({ id }) => !id.endsWith(UPDATED))
      .map((used) => all.find(({ id }) => id === used.id + ending) ?? used);
  return { ...snapshot, figures: among(snapshot.figures), tables: among(snapshot.tables) };
}
