// Starts the service worker, and moves to a new release when one has been cached.

import { release } from "./release.js";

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
  const registration = await serviceWorker.register("service-worker.js");
  await registration.update();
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
