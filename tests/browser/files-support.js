import { readFileSync } from "node:fs";
import { basename } from "node:path";

export const file = (name, bytes) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(bytes),
});

export const fileAt = (path) => file(basename(path), readFileSync(path));

/** Chooses files, or paths, as the file dialogue would. */
export const pick = (page, ...files) => page.locator("input[type=file]").setInputFiles(files);

/** Drops a text file on the header, well outside the drop zone. */
export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.locator(".site-header").dispatchEvent("drop", { dataTransfer });
}

/** Drops a file of `megabytes` MB, made in the page from one repeated megabyte. */
export const dropLarge = (page, name, megabytes) =>
  page.evaluate(
    ([name, megabytes]) => {
      const part = new Blob([Uint8Array.from({ length: 1e6 }, (_, at) => (at * at) % 251)]);
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(Array(megabytes).fill(part), name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [name, megabytes],
  );

export const digitsOf = async (locator) => Number((await locator.innerText()).replace(/\D/g, ""));
