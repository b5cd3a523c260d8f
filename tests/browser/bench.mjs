// What the tests of the workbench share.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as k from "./support.mjs";

export const WORKBENCH = join(k.BUILD, "k67.html");

/** Waits until the source as it now stands has been assembled, and its examples played. */
export function checked(page) {
  return page.locator("#program[aria-busy=false]").waitFor();
}

export async function openWorkbench(test, options) {
  const page = await k.visit(test, WORKBENCH, options);
  await checked(page);
  return page;
}

/** The editor draws only the lines in sight, so this is what a reload would bring back. */
export function source(page) {
  return page.evaluate('JSON.parse(sessionStorage["k67.source.1"]).text');
}

export async function setSource(page, text) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(text);
  await checked(page);
}

export async function choose(page, menu, name) {
  await page.locator("header summary", { hasText: menu }).click();
  await page.getByRole("button", { name }).click();
}

export async function drop(page, ...paths) {
  const files = paths.map((path) => [basename(path), readFileSync(path, "base64")]);
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of given)
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    return transfer;
  }, files);
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
}

/** Waits for a program to be opened under this name. */
export async function opened(page, name) {
  await k.eventually(() => page.inputValue("#name"), name);
  await checked(page);
}

/** The steps of the source, as k67asm reads it. */
export async function hex(page) {
  return k.run("k67asm", "--hex", k.write("back.k67", await source(page)));
}
