// Starts the service worker, and moves to a new release when one has been cached.

import { release } from "./release.js";

const SCRIPT = "service-worker.js";

/** Caching the whole site waits this long, so that it does not slow the first view. */
const CACHING_DELAY = 2000;

// An embedded figure should not cost its reader the whole site.
if (release && window === window.top) keepOffline().catch(() => {});

/** It fails over plain HTTP and where storage is forbidden. The site then needs the network. */
async function keepOffline() {
  const { serviceWorker } = navigator;
  if (serviceWorker.controller) {
    serviceWorker.controller.postMessage(release);
    reloadOnRelease();
  } else {
    await new Promise((elapsed) => setTimeout(elapsed, CACHING_DELAY));
  }
  const registration = await serviceWorker.register(SCRIPT);
  await registration.update().catch(async () => {
    // Once Hufflab has left this address, its cache must not hide what has taken its place.
    if ((await fetch(SCRIPT, { cache: "no-store" })).status === 404) registration.unregister();
  });
}

/** Once the user has begun to work, the new release waits for the next visit. */
function reloadOnRelease() {
  const untouched = new AbortController();
  const { signal } = untouched;
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload(), { signal });
  for (const type of ["pointerdown", "keydown", "input", "drop"]) {
    addEventListener(type, () => untouched.abort(), { capture: true, signal });
  }
}
