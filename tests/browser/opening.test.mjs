// Bringing programs into the workbench, and keeping the user's work.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import {
  checked,
  choose,
  drop,
  hex,
  opened,
  openWorkbench,
  setSource,
  source,
  WORKBENCH,
} from "./bench.mjs";
import * as k from "./support.mjs";

const LISTING = "001 31 25 11 LBL A\n002 32 54 x^2\n003 35 22 RTN\n";
const LONG = `LBL A ${"1 + ".repeat(70)}RTN`;

function followLink(page, bytes) {
  return page.evaluate(`location.hash = "source=${bytes.toString("base64url")}"`);
}

async function assertRefused(page, pattern) {
  assert.match(await page.textContent("dialog"), pattern);
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  assert.equal(await source(page), readFileSync(k.OPAMP, "utf8"));
}

test("each of our cards opens, and passes its examples", async (t) => {
  const page = await openWorkbench(t);
  for (const name of readdirSync(join(k.ROOT, "programs")).filter((n) => n.endsWith(".k67"))) {
    await choose(page, "Open", new RegExp(`^${name}`));
    await opened(page, name);
    assert.equal(await page.locator("#problems .error, [data-outcome=fails]").count(), 0, name);
    assert.equal((await page.locator("#card-formats button").count()) > 0, true, name);
  }
});

test("a pasted listing becomes source, and a slip in it can be mended", async (t) => {
  const page = await openWorkbench(t);
  await k.button(page, "Paste a listing").click();
  await page.keyboard.insertText(LISTING.replace("x^2", "SIN"));
  await k.button(page, "Make source").click();
  assert.match(await page.textContent("dialog pre"), /pasted.txt:2/);
  await page.getByLabel("--trust").selectOption("keycodes");
  await k.button(page, "Try again").click();
  await Promise.race([opened(page, "pasted.k67"), k.button(page, "Open it").click()]);
  await opened(page, "pasted.k67");
  await k.press(page, "7 A");
  await k.shows(page, "49.00");
});

test("a listing that is pasted over the editor's text becomes source", async (t) => {
  const page = await openWorkbench(t, { permissions: ["clipboard-write", "clipboard-read"] });
  await page.evaluate((text) => navigator.clipboard.writeText(text), LISTING);
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Control+V");
  await k.eventually(() => page.textContent("#news"), /now source/);
  assert.equal(await hex(page), k.run("k67asm", "--hex", k.write("listing.txt", LISTING)));
});

test("a two-sided card is dropped, and one side alone is refused", async (t) => {
  const page = await openWorkbench(t);
  const program = k.write("long.k67", LONG);
  const sides = k
    .run("k67card", "write", program, "-o", "long.hpp")
    .trim()
    .split("\n")
    .map(k.pathOf);
  await drop(page, sides[1]);
  await assertRefused(page, /side 1 is missing/);
  await drop(page, sides[1], sides[0]);
  await k.eventually(() => page.inputValue("#name"), /^long.*1/);
  await checked(page);
  assert.equal(await hex(page), k.run("k67asm", "--hex", program));
  await k.press(page, "A");
  await k.shows(page, "70.00");
});

test("a source is dropped with the file that it includes, and both outlast a reload", async (t) => {
  const page = await openWorkbench(t);
  const main = Buffer.from(
    "\ufeff.include parts/twice.k67\r\nLBL A GSB twice RTN ; é\r\n",
    "utf16le",
  );
  await drop(page, k.write("twice.k67", "LBL twice 2 * RTN\n"), k.write("main.k67", main));
  await opened(page, "main.k67");
  await page.reload();
  await checked(page);
  assert.match(await source(page), /; é\n$/);
  await k.press(page, "4 A");
  await k.shows(page, "8.00");
});

test("a data card goes through the calculator, and leaves the source alone", async (t) => {
  const page = await openWorkbench(t);
  k.run("k67asm", k.write("data.k67", ".data 3 = 6.5\n"));
  await page.setInputFiles("#feed-input", k.pathOf("data.c67"));
  await page.locator("#registers dd", { hasText: "6.5" }).waitFor();
  await k.press(page, "RCL 3");
  await k.shows(page, "6.50");
  assert.equal(await source(page), readFileSync(k.OPAMP, "utf8"));
});

test("what cannot be read is refused with the cause, and nothing is lost", async (t) => {
  const page = await openWorkbench(t);
  const tooMuch = Buffer.alloc(5 << 20, " ");
  k.run("k67card", "write", k.write("short.k67", "LBL A RTN"), "-o", "short.xml.gz");
  await drop(page, k.pathOf("short.xml.gz"));
  await assertRefused(page, /cannot read Nonpareil's/);
  await drop(page, k.write("noise.bin", Buffer.from([1, 2, 3, 0, 0, 0, 4])));
  await assertRefused(page, /no HP-67 program/);
  await drop(page, k.write("huge.txt", tooMuch));
  await assertRefused(page, /huge.txt is larger than the limit/);
  await followLink(page, gzipSync(tooMuch));
  await assertRefused(page, /larger than the limit/);
  await followLink(page, gzipSync(LONG).subarray(0, 24));
  await assertRefused(page, /damaged or cut short/);
});

test("work survives a reload, and nothing replaces it unasked", async (t) => {
  const page = await openWorkbench(t);
  await setSource(page, LONG);
  await page.reload();
  await checked(page);
  const attempts = [
    () => choose(page, "Open", "loggain.k67"),
    () => choose(page, "Open", "A new program"),
    () => drop(page, k.write("listing.txt", LISTING)),
    () => followLink(page, gzipSync("LBL A RTN")),
  ];
  for (const attempt of attempts) {
    await attempt();
    await k.button(page, "Cancel").click();
    assert.equal(await source(page), LONG);
  }
  await choose(page, "Open", "A new program");
  const saved = await k.downloaded(page, () => k.button(page, "Download it first").click());
  assert.equal(readFileSync(saved, "utf8"), LONG);
  await opened(page, "program.k67");
  assert.equal(await page.textContent("#examples b"), "passes");
});

test("one tab does not lose the work of another", async (t) => {
  const first = await openWorkbench(t);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await checked(second);
  await setSource(second, LONG);
  await k.eventually(() => first.evaluate('localStorage["k67.source.1"]'), /1 \+ 1/);
  await second.close();
  await setSource(first, "LBL B");
  await choose(first, "Open", "Unsaved work from another tab");
  await k.button(first, "Replace it").click();
  await k.eventually(() => source(first), LONG);
});

test("a link that was wrapped over lines can be pasted", async (t) => {
  const page = await openWorkbench(t);
  const text = await source(page);
  await k.button(page, "Link").click();
  const { hash } = new URL(await page.inputValue("dialog textarea"));
  await k.button(page, "Close").click();
  await k.button(page, "Paste a listing").click();
  await page.fill("dialog textarea", hash.replace(/.{70}/g, "$&\n"));
  await k.button(page, "Make source").click();
  await opened(page, "shared.k67");
  assert.equal(await source(page), text);
});

test("a link carries a program, whose markup stays text", async (t) => {
  const page = await openWorkbench(t);
  const example = `.example ${k.MARKUP}\nA => 6.00 ; ${k.MARKUP}\n.end`;
  const text = `.title ${k.MARKUP}\n;; ${k.MARKUP}\n${example}\nLBL A 6 RTN ; ${k.MARKUP}\n`;
  await setSource(page, text);
  await k.button(page, "Link").click();
  const link = await page.inputValue("dialog textarea");

  const reader = await k.visit(t, WORKBENCH);
  await reader.goto("about:blank");
  await reader.goto(link);
  await opened(reader, "shared.k67");
  assert.equal(await source(reader), text);
  assert.equal(await reader.textContent("#examples .place"), k.MARKUP);
  await k.button(reader, "Play").click();
  await k.shows(reader, "6.00");
  await choose(reader, "Print", "The article");
  assert.equal(await reader.frameLocator("#printer iframe").locator("h1").textContent(), k.MARKUP);
  assert.equal(await reader.locator('img[src="x"]').count(), 0);
});
