// Keeps one whole release in a cache, so that the site works offline after one visit.
//
// Releases cannot mix. Every script, style sheet and module has its hash in its name, and a release
// is served only once all of its files are cached, each checked against its hash.

/**
 * The part of a service worker's global scope that is used here. TypeScript cannot load its own
 * description beside the page's.
 * @typedef {{ waitUntil(work: Promise<unknown>): void }} Extendable
 * @typedef {object} Scope
 * @property {ServiceWorkerRegistration} registration
 * @property {() => Promise<void>} skipWaiting
 * @property {{ claim(): Promise<void>, matchAll(options: object): Promise<{ url: string }[]> }} clients
 * @property {(event: Extendable) => void} oninstall
 * @property {(event: Extendable) => void} onactivate
 * @property {(event: Extendable & { data: string }) => void} onmessage
 * @property {(event: { request: Request, respondWith(answer: Promise<Response>): void }) => void} onfetch
 */

// @ts-expect-error scripts/site/offline.mjs defines it.
const release = /** @type {{ id: string, files: [path: string, integrity: string][] }} */ (RELEASE);
const worker = /** @type {Scope} */ (/** @type {unknown} */ (self));

const home = worker.registration.scope;
const addresses = new Set([home, ...release.files.map(([path]) => home + path)]);

// Caches belong to the origin, which other sites and other copies of this one may share.
const prefix = `hufflab ${home} `;
const cacheName = prefix + release.id;

worker.oninstall = (event) => event.waitUntil(install());
worker.onactivate = (event) => event.waitUntil(worker.clients.claim());
worker.onmessage = (event) => event.waitUntil(dropOtherReleases(event.data));
worker.onfetch = (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/s, "").replace(/\/index\.html$/, "/");
  const isCurrent = addresses.has(address);
  // A tab that was opened before this release still asks for the assets of its own.
  if (request.method !== "GET" || !(isCurrent || address.startsWith(`${home}assets/`))) return;
  const cached = caches.match(address, isCurrent ? { cacheName } : {});
  event.respondWith(cached.then((response) => response ?? fetch(request)));
};

async function install() {
  // The browser's own cache may hold an earlier release, and the server may be halfway to a later one.
  const cache = "no-cache";
  const page = await fetch("index.html", { cache });
  const html = await page.text();
  if (!html.includes(release.id)) throw new Error("index.html belongs to another release");
  const stored = await caches.open(cacheName);
  await stored.addAll(
    release.files.map(([path, integrity]) => new Request(path, { integrity, cache })),
  );
  // A response that came by a redirection could not answer a navigation, so it is made anew.
  await stored.put(home, new Response(html, { headers: page.headers }));
  await worker.skipWaiting();
}

/** @param {string} id The release of a page that has just loaded. */
async function dropOtherReleases(id) {
  const windows = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const isAlone = windows.filter(({ url }) => url.startsWith(home)).length === 1;
  const names = await caches.keys();
  const { installing, waiting } = worker.registration;
  if (!isAlone || id !== release.id || installing || waiting) return;
  const others = names.filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(others.map((name) => caches.delete(name)));
}
