// Lays out a forest level by level, its trees side by side on as many shelves as they need.

import { boxOf } from "./boxes.js";
import { pack } from "./tidy.js";

/**
 * @import { Style } from "./boxes.js"
 * @import { Branch } from "./fold.js"
 * @import { Extent, Spot } from "./layout.js"
 * @import { Packed, Slot } from "./tidy.js"
 * @typedef {{ trees: Packed[], levels: number }} Shelf
 */

export class Shelves {
  #style;
  #trees;
  /** How deep the boxes of one level are. A longer leaf reaches into the next levels. */
  #thickness = 0;

  /**
   * @param {Branch[]} roots
   * @param {Style} style
   */
  constructor(roots, style) {
    this.#style = style;
    /** @type {(branch: Branch, level: number) => Slot} */
    const slotOf = (branch, level) => {
      const children = branch.children.map((child) => slotOf(child, level + 1));
      const slot = { branch, box: boxOf(branch, style), level, across: 0, children };
      if (children.length > 0 || !style.isSideways)
        this.#thickness = Math.max(this.#thickness, this.#depthOf(slot));
      return slot;
    };
    const slots = roots.map((root) => slotOf(root, 0));
    this.#thickness = Math.max(this.#thickness, style.isSideways ? style.detail.leaf : 0);
    const pitch = this.#thickness + style.detail.band[0];
    const levelsCovered = (/** @type {Slot} */ slot) =>
      1 + Math.max(0, Math.ceil((this.#reachOf(slot) - this.#thickness) / pitch));
    this.#trees = slots.map((root) => pack(root, style, levelsCovered));
  }

  /**
   * @param {number} breadth
   * @returns {Extent} It is broader than asked if one of the trees is.
   */
  extentWithin(breadth) {
    const [band] = this.#style.detail.band;
    const shelves = this.#shelve(breadth);
    const depths = shelves.map((shelf) => this.#shelfDepth(shelf, band) + this.#gap);
    const breadths = shelves.map(({ trees }) => this.#rowBreadth(trees));
    return { breadth: Math.max(0, ...breadths), depth: sum(depths) - this.#gap };
  }

  /**
   * Spreads the levels over the room that there is.
   * @param {Extent} room
   * @returns {Extent & { spots: Spot[] }}
   */
  place(room) {
    const { band: bands, name } = this.#style.detail;
    const shelves = this.#shelve(room.breadth);
    const least = this.extentWithin(room.breadth);
    const bandCount = Math.max(1, sum(shelves.map(({ levels }) => levels - 1)));
    const spare = Math.max(0, Math.floor((room.depth - least.depth) / bandCount));
    const band = Math.min(bands[1], bands[0] + spare);
    // In quarters, so that a keystroke that changes one branch does not move all the others.
    const roomToSpread = Math.floor((4 * room.breadth) / least.breadth) / 4;
    const widest = name === "roomy" ? 1.25 : 1.5;
    const spread = room.depth < Infinity ? Math.max(1, Math.min(widest, roomToSpread)) : 1;
    /** @type {Spot[]} */
    const spots = [];
    let top = 0;
    for (const shelf of shelves) {
      let left = 0;
      for (const tree of shelf.trees) {
        for (const slot of tree.slots) {
          const length = Math.max(this.#thickness, this.#depthOf(slot));
          const along = top + slot.level * (this.#thickness + band) + length / 2;
          const across = (left + slot.across) * spread;
          spots.push({ branch: slot.branch, box: slot.box, across, along });
        }
        left += tree.breadth + this.#gap;
      }
      top += this.#shelfDepth(shelf, band) + this.#gap;
    }
    return { spots, breadth: least.breadth * spread, depth: top - this.#gap };
  }

  /** @returns {number} Between two trees. */
  get #gap() {
    const { gap, name } = this.#style.detail;
    return gap + (name === "slim" ? 3 : 8);
  }

  /** @param {Slot} slot */
  #depthOf = ({ box }) => (this.#style.isSideways ? box.width : box.height);

  /** @param {Slot} slot */
  #reachOf = (slot) => Math.max(this.#thickness, this.#depthOf(slot)) + slot.box.overhang;

  /** @param {Packed[]} trees */
  #rowBreadth = (trees) => sum(trees.map(({ breadth }) => breadth + this.#gap)) - this.#gap;

  /**
   * @param {Shelf} shelf
   * @param {number} band
   */
  #shelfDepth({ trees }, band) {
    let depth = 0;
    for (const { slots } of trees)
      for (const slot of slots)
        depth = Math.max(depth, slot.level * (this.#thickness + band) + this.#reachOf(slot));
    return depth;
  }

  /**
   * @param {number} breadth
   * @returns {Shelf[]} The trees stay in reading order.
   */
  #shelve(breadth) {
    /** @type {Shelf[]} */
    const shelves = [];
    let used = Infinity;
    for (const tree of this.#trees) {
      if (shelves.length === 0 || used + tree.breadth > breadth) {
        shelves.push({ trees: [], levels: 0 });
        used = 0;
      }
      const shelf = shelves[shelves.length - 1];
      shelf.trees.push(tree);
      shelf.levels = Math.max(shelf.levels, tree.levels);
      used += tree.breadth + this.#gap;
    }
    return shelves;
  }
}

/** @param {number[]} lengths */
const sum = (lengths) => lengths.reduce((total, length) => total + length, 0);
