// Ties each entry of the Back history to the work done there, and keeps its link in the address bar.

import { keep, kept } from "./work.js";

/** Changing the address costs the browser more than drawing a step, so it waits for a pause. */
const PAUSE = 400;

/** WebKit refuses changes that come too often. Each refusal doubles the wait, up to this. */
const LONGEST_WAIT = 30_000;

/** @type {{ embed: string | null, lang: string | null }} The keys that say how to show a link, not what. */
export const presentation = { embed: null, lang: null };

export const isEmbedded = () => !["0", null].includes(presentation.embed);

let timer = 0;

/** A stay on one page, from following a link to following the next. */
export class Visit {
  /** @type {(() => string | Promise<string>) | undefined} Nothing while `link` still holds. */
  #makeLink;
  #isLong = false;

  /**
   * @param {string} page
   * @param {string} link The one that was followed, from its `#`.
   * @param {string} place Names the work. Coming back to it gives the same name.
   */
  constructor(page, link, place) {
    this.page = page;
    this.link = link;
    this.place = place;
  }

  /** @param {string} name */
  kept = (name) => kept(`${this.place}.${name}`);

  /**
   * @param {string} name
   * @param {unknown} value
   */
  keep = (name, value) => keep(`${this.place}.${name}`, value);

  /**
   * Says how to make the link to what is now on screen.
   * @param {() => string | Promise<string>} makeLink Gives the link from its `#`, or a fault.
   * @param {boolean} [isLong] A long link would stall the address bar, so it is made only to be copied.
   */
  showLink(makeLink, isLong = false) {
    [this.#makeLink, this.#isLong] = [makeLink, isLong];
    this.#showAfter(PAUSE);
  }

  /** @returns {Promise<string>} The whole address of what is on screen. */
  async address() {
    const link = this.#makeLink ? await this.#makeLink() : this.link;
    return new URL(withPresentation(link), location.href).href;
  }

  /** @param {number} [wait] Until the next try, should this one be refused. */
  async updateAddress(wait = 2 * PAUSE) {
    const makeLink = this.#makeLink;
    // An input that has no link must not leave that of an earlier one in sight.
    const bare = `#/${this.page}`;
    const made = makeLink && (this.#isLong ? bare : Promise.resolve().then(makeLink));
    const link = made ? await Promise.resolve(made).catch(() => bare) : this.link;
    if (this !== visit || makeLink !== this.#makeLink) return;
    const shown = withPresentation(link);
    try {
      history.replaceState({ place: this.place }, "", shown === location.hash ? undefined : shown);
    } catch {
      this.#showAfter(Math.min(wait, LONGEST_WAIT));
    }
  }

  /** @param {number} wait */
  #showAfter(wait) {
    if (this !== visit) return;
    clearTimeout(timer);
    timer = window.setTimeout(() => this.updateAddress(2 * wait), wait);
  }
}

export let visit = new Visit("", "", "");

/**
 * Starts a visit to the link in the address bar. One that only names a page resumes the work there.
 * @param {string} page
 * @returns {Visit}
 */
export function arrive(page) {
  const link = location.hash;
  const given = (/** @type {string} */ name) =>
    link.match(new RegExp(`[?&]${name}=([\\w-]*)`))?.[1] ?? null;
  presentation.embed = given("embed");
  presentation.lang = given("lang") ?? presentation.lang;
  // The frames of one course page share the tab's storage, but not their work.
  const latest = isEmbedded() ? undefined : `latest.${page}`;
  const isBare = ["", "#", "#/", `#/${page}`].includes(withoutPresentation(link));
  // Chromium drops the entry's state if the address changes while a reload is on its way.
  const resumes = isBare || (visit.place === "" && wasReloaded());
  const resumed = history.state?.place ?? (resumes && latest ? kept(latest) : undefined);
  const place = resumed ?? newPlace();
  if (latest) keep(latest, place);
  clearTimeout(timer);
  visit = new Visit(page, link, place);
  visit.updateAddress();
  return visit;
}

function wasReloaded() {
  const [load] = performance.getEntriesByType("navigation");
  return load instanceof PerformanceNavigationTiming && load.type === "reload";
}

const newPlace = () => Math.random().toString(36).slice(2);

/**
 * Opens a page on some work, which may be too long for a link.
 * @param {string} page
 * @param {string} name What the page keeps its work under.
 * @param {unknown} work
 */
export function goWith(page, name, work) {
  const place = newPlace();
  keep(`${place}.${name}`, work);
  history.pushState({ place }, "", withPresentation(`#/${page}`));
  dispatchEvent(new PopStateEvent("popstate"));
}

/** Takes the link's language out of it, once the user has chosen one. */
export function dropLinkLanguage() {
  presentation.lang = null;
  visit.updateAddress();
}

/**
 * @param {string} link
 * @param {Record<string, string | number | null>} parameters Plain values; `null` is left out.
 * @returns {string}
 */
export function withParameters(link, parameters) {
  const pairs = Object.entries(parameters).filter(([, value]) => value !== null);
  const query = pairs.map((pair) => pair.join("=")).join("&");
  return query ? `${link || "#/"}${link.includes("?") ? "&" : "?"}${query}` : link;
}

/** @param {string} link */
function withoutPresentation(link) {
  const [path, query = ""] = link.split(/\?(.*)/s);
  const rest = query.split("&").filter((pair) => pair && !/^(embed|lang)=/.test(pair));
  return rest.length > 0 ? `${path}?${rest.join("&")}` : path;
}

/** @param {string} link */
const withPresentation = (link) => withParameters(withoutPresentation(link), presentation);
