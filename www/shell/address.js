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

/** @type {{ embed: string | null, lang: string | null }} The keys that say how to show a link, not what. */
export const presentation = { embed: null, lang: null };

/** @returns {string} The link that the user has just followed, from its `#`. */
export function takeLink() {
  forgetLink();
  const link = location.hash;
  for (const name of /** @type {const} */ (["embed", "lang"]))
    presentation[name] = link.match(new RegExp(`[?&]${name}=([\\w-]*)`))?.[1] ?? null;
  return link;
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
  if (quiet > 0 || !timer) timer = window.setTimeout(updateAddress, quiet || INTERVAL);
}

/** @returns {Promise<string | undefined>} The whole address, up to date, unless it is too long to be one. */
export async function currentAddress() {
  await updateAddress();
  return fits ? location.href : undefined;
}

async function updateAddress() {
  const makeLink = wanted;
  if (!makeLink) return;
  forgetLink();
  const mine = turn;
  try {
    const link = await makeLink();
    if (mine === turn) replaceLink(link);
  } catch {
    // An input that cannot be run has no link, and the page already says why.
  }
}

/** Drops the link that is waiting, as when the user has followed another. */
function forgetLink() {
  clearTimeout(timer);
  [wanted, timer, fits] = [undefined, 0, true];
  turn += 1;
}

/** Takes the link's language out of it, once the user has chosen one. */
export function dropLinkLanguage() {
  const link = location.hash.replace(/([?&])lang=[\w-]*&?/, "$1").replace(/[?&]$/, "");
  if (presentation.lang) history.replaceState(null, "", link);
  presentation.lang = null;
}

/** @param {string} link */
function replaceLink(link) {
  const show = (/** @type {string} */ shown) =>
    history.replaceState(null, "", withParameters(shown, presentation));
  try {
    fits = link.length <= LONGEST;
    if (fits) show(link);
  } catch {
    // Firefox's limit is lower.
    fits = false;
  }
  if (!fits) show(link.split("?", 1)[0]);
}

// This comes before `hashchange`, so that a waiting link cannot replace the one just followed.
addEventListener("popstate", forgetLink);
