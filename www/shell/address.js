// Keeps a link to what is on screen in the address bar, without filling the Back history.

/** Browsers refuse more than about ten changes a second. */
const INTERVAL = 120;

/** Chromium drops longer addresses. */
const LONGEST = 2_000_000;

/** @type {(() => string | Promise<string>) | undefined} */
let wanted;
let timer = 0;
let turn = 0;
let fits = true;

/**
 * A key that says how to show the page rather than what: `embed` or `lang`.
 * @param {string} name
 * @returns {string | null}
 */
export function presentation(name) {
  return location.hash.match(new RegExp(`[?&]${name}=([\\w-]*)`))?.[1] ?? null;
}

/**
 * @param {string} link
 * @param {Record<string, string | number | null>} parameters Plain values; `null` is left out.
 * @returns {string}
 */
export function withParameters(link, parameters) {
  const pairs = Object.entries(parameters).filter(([, value]) => value !== null);
  const query = pairs.map((pair) => pair.join("=")).join("&");
  return query ? `${link}${link.includes("?") ? "&" : "?"}${query}` : link;
}

/**
 * Shows a link soon. It is made only then, since a long text takes a while to pack.
 * @param {() => string | Promise<string>} makeLink Gives the link from its `#`.
 * @param {number} [quiet] Waits until there has been no change for this many milliseconds.
 */
export function showLink(makeLink, quiet = 0) {
  wanted = makeLink;
  if (quiet > 0) clearTimeout(timer);
  if (quiet > 0 || !timer) timer = window.setTimeout(currentAddress, quiet || INTERVAL);
}

/**
 * Brings the address bar up to date.
 * @returns {Promise<string | undefined>} The whole address, unless it is too long to be one.
 */
export async function currentAddress() {
  const makeLink = wanted;
  if (makeLink) {
    forgetLink();
    const mine = turn;
    try {
      const link = await makeLink();
      if (mine === turn) replaceLink(link);
    } catch {
      // An input that cannot be run has no link, and the page already says why.
    }
  }
  return fits ? location.href : undefined;
}

/** Drops the link that is waiting, as when the user has followed another. */
export function forgetLink() {
  clearTimeout(timer);
  [wanted, timer, fits] = [undefined, 0, true];
  turn += 1;
}

/** Takes the link's language out of it, once the user has chosen one. */
export function dropLinkLanguage() {
  const link = location.hash.replace(/([?&])lang=[\w-]*&?/, "$1").replace(/[?&]$/, "");
  if (presentation("lang")) history.replaceState(null, "", link);
}

/** @param {string} link */
function replaceLink(link) {
  fits = link.length <= LONGEST;
  const shown = fits ? link : link.slice(0, link.indexOf("?"));
  const keys = { embed: presentation("embed"), lang: presentation("lang") };
  history.replaceState(null, "", withParameters(shown, keys));
}
