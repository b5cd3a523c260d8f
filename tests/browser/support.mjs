// What the browser tests share: a Chromium that can reach no network, a folder, and the commands.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BUILD = resolve(ROOT, process.env.K67_BUILD ?? "build");
export const WEB = resolve(ROOT, process.env.K67_WEB ?? "build/web");
export const OPAMP = join(ROOT, "programs/opamp.k67");
export const MARKUP = `</script><img src=x onerror="window.hurt=1"><!-- & '`;
export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true };

const require = createRequire(join(WEB, "package.json"));
const folder = mkdtempSync(join(tmpdir(), "k67-test-"));
let browser;

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

export function pathOf(name) {
  return resolve(folder, name);
}

export function write(name, content) {
  writeFileSync(pathOf(name), content);
  return pathOf(name);
}

export function run(command, ...words) {
  return execFileSync(join(BUILD, command), words, {
    cwd: folder,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1 << 26,
  });
}

function launch() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((place) => join(place, "chromium"))
    .find(existsSync);
  assert(executablePath, "there is no chromium on PATH");
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
  ];
  return require("playwright-core").chromium.launch({ executablePath, args });
}

/** Opens a file. The test fails if the page has an error or asks for anything but itself. */
export async function visit(test, path, options = {}) {
  browser ??= await launch();
  const viewport = { width: 1280, height: 720 };
  const context = await browser.newContext({ viewport, offline: true, ...options });
  const page = await context.newPage();
  const address = pathToFileURL(path).href;
  const faults = [];
  page.setDefaultTimeout(60000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    const asked = request.url();
    if (!asked.startsWith(address) && !/^(data|blob):/.test(asked)) faults.push(asked);
  });
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  return page;
}

/** Makes the page's waits twenty times shorter. */
export function hurry(page) {
  return page.evaluate(() => {
    const real = setTimeout;
    window.setTimeout = (then, milliseconds) => real(then, milliseconds / 20);
  });
}

export function button(page, name) {
  return page.getByRole("button", { name, exact: true });
}

/** Clicks keys that are given by their faces. A number is its digits. */
export async function press(page, faces) {
  for (const word of faces.split(" "))
    for (const face of /^[\d.]+$/.test(word) ? word : [word])
      await page.locator(`[data-key="${face}"]`).click();
}

export async function display(page) {
  return (await page.locator("[data-display]").textContent()).trim().replace(/ +/g, " ");
}

/** Waits until `read` gives what is expected, which may be a pattern. */
export async function eventually(read, expected) {
  const isPattern = expected instanceof RegExp;
  for (const end = Date.now() + 60000; Date.now() < end; ) {
    const value = await read();
    if (isPattern ? expected.test(value) : value === expected) return;
    await new Promise((wake) => setTimeout(wake, 25));
  }
  (isPattern ? assert.match : assert.equal)(await read(), expected);
}

export function shows(page, expected) {
  return eventually(() => display(page), expected);
}

/** Gives the path of what `click` downloads. */
export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  const path = pathOf(`got ${download.suggestedFilename()}`);
  await download.saveAs(path);
  return path;
}

export async function tabTo(page, target) {
  for (let presses = 0; presses < 400; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  assert.fail("Tab never reaches it");
}

export async function assertAccessible(page) {
  if (await page.evaluate("!window.axe"))
    await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  const found = violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
  );
  assert.deepEqual(found, []);
  const overflow = await page.evaluate("document.documentElement.scrollWidth - innerWidth");
  assert(overflow <= 0, "the page is wider than its window");
}
