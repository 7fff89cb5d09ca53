// Clocks and gauges for a page in Chromium.

import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** @import { Browser, Page } from "playwright-core" */

/**
 * Times actions, each from its event to the end of the first frame after `watched` has changed.
 * @param {Page} page
 * @param {{ event: string, watched?: string, count: number, pause?: number }} what
 *   `pause` is in milliseconds, and by default that of a quick typist.
 * @param {(index: number) => Promise<unknown>} act
 * @returns {Promise<number[]>} Milliseconds.
 */
export async function timeToPaint(page, { event, watched, count, pause = 120 }, act) {
  const times = [];
  for (let index = 0; index < count; index += 1) {
    const clock = await page.evaluateHandle(startClock, { event, watched });
    await act(index);
    // Reading the clock is work for the page, which must not fall inside the time that it measures.
    await sleep(pause);
    times.push(await clock.evaluate(({ elapsed }) => elapsed));
  }
  return times;
}

/**
 * Runs in the page.
 * @param {{ event: string, watched?: string }} what
 * @returns {{ elapsed: Promise<number> }}
 */
function startClock({ event, watched }) {
  const { promise: elapsed, resolve, reject } = Promise.withResolvers();
  setTimeout(() => reject(new Error(`${watched} did not change after ${event}`)), 60_000);
  /** @param {Event} cause */
  const start = ({ timeStamp }) => {
    // A message posted from an animation frame arrives once that frame is painted.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now() - timeStamp);
    const afterPaint = () => requestAnimationFrame(() => port2.postMessage(0));
    const target = watched && document.querySelector(watched);
    if (!target) return void afterPaint();
    new MutationObserver((_, observer) => {
      observer.disconnect();
      afterPaint();
    }).observe(target, { subtree: true, childList: true, characterData: true, attributes: true });
  };
  addEventListener(event, start, { once: true, capture: true });
  return { elapsed };
}

/**
 * @param {Page} page
 * @param {() => Promise<unknown>} work
 * @returns {Promise<number[]>} The milliseconds of each main-thread task of 50 ms or more.
 */
export async function longTasks(page, work) {
  const durations = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const seen = [];
    new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    return seen;
  });
  await work();
  return durations.jsonValue();
}

/**
 * The megabytes of the largest tab, workers included. Linux only.
 * @param {Browser} browser
 * @returns {Promise<{ resident: number, own: number }>} `own` leaves out mapped files: Chromium's
 *   code and fonts, which all its tabs share.
 */
export async function tabMemory(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  const tabs = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => {
      const status = readFileSync(`/proc/${id}/status`, "utf8");
      const megabytes = (/** @type {string} */ field) =>
        (Number(status.match(new RegExp(`${field}:\\s*(\\d+)`))?.[1]) * 1024) / 1e6;
      return { resident: megabytes("VmRSS"), own: megabytes("VmRSS") - megabytes("RssFile") };
    });
  return tabs.reduce((largest, tab) => (tab.own > largest.own ? tab : largest));
}

/**
 * @param {number[]} values
 * @param {number} share From 0 to 1.
 * @returns {number}
 */
export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
