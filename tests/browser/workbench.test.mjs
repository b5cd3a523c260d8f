// Writing, debugging and publishing a program on the workbench.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { checked, choose, opened, openWorkbench, setSource, source } from "./bench.mjs";
import * as k from "./support.mjs";

const SQUARES = ".register total = 1\nLBL A\n  x^2\n  STO total\n  1 +\n  RTN\n";

function cell(page, name) {
  return page.locator("#memory dt", { hasText: name }).first().locator("+ dd").textContent();
}

test("it opens with the op-amp card, which works by its keys and by its button", async (t) => {
  const page = await openWorkbench(t);
  assert.equal(await source(page), readFileSync(k.OPAMP, "utf8"));
  const steps = k.run("k67asm", "--hex", k.OPAMP).trim().length / 2;
  assert.equal(await page.textContent("#steps-left"), `${steps} steps, ${224 - steps} left`);
  assert.deepEqual(await page.locator("#examples b").allTextContents(), ["passes", "passes"]);
  await k.press(page, "5 f A .5 ENTER .7 f B 1 ENTER 4 f C A");
  await k.shows(page, "15.00");
  await k.hurry(page);
  await k.button(page, "Play").first().click();
  await k.button(page, "Stop").waitFor({ state: "detached" });
  const example = /^\.example.*?^\.end/ms.exec(await source(page))[0];
  await k.shows(page, [...example.matchAll(/=> (.*?) *;/g)].at(-1)[1]);
});

test("errors, colours, completion and step numbers come as you type", async (t) => {
  const page = await openWorkbench(t);
  await setSource(page, ".register voltage = 1\nLBL A ; µé𝒳 ok\n  SINN\n  RTN\n");
  assert.match(await page.textContent("#problems"), /Line 3: .*SINN/);
  assert.equal(await page.textContent(".cm-lintRange-error"), "SINN");
  assert.equal(await page.textContent(".token-comment"), "; µé𝒳 ok");
  await setSource(page, ".register voltage = 1\nLBL A\n  12\n  RTN\n");
  assert.deepEqual(await page.locator(".cm-steps > :not(:empty)").allTextContents(), [
    "001",
    "002",
    "004",
  ]);
  await page.keyboard.type("RCL vol");
  await page.getByRole("option", { name: "voltage" }).click();
  await checked(page);
  assert.match(await source(page), /RCL voltage$/);
  await page.locator(".cm-line").last().getByText("voltage").hover();
  assert.match(await page.textContent(".hover"), /R1/);
});

test("an example that fails says so, and one that never ends freezes nothing", async (t) => {
  const page = await openWorkbench(t);
  const examples = ".example Good\n2 A => 5.00\n.end\n.example Bad\n2 A => 6.00\n.end\n";
  await setSource(page, `${SQUARES}LBL B GTO B\n${examples}.example Endless\nB\n.end\n`);
  assert.deepEqual(await page.locator("#examples b").allTextContents(), [
    "passes",
    "fails",
    "runs on",
  ]);
  assert.match(await page.textContent("#problems"), /'6.00'.*'5.00'/);
  await k.press(page, "B");
  await page.locator("[data-display][aria-busy=true]").waitFor();
  await k.press(page, "1 3 A");
  await k.shows(page, "10.00");
});

test("a breakpoint holds a run, which steps forwards and back", async (t) => {
  const page = await openWorkbench(t);
  const next = () => page.textContent("#listing [aria-current=step] button");
  await setSource(page, SQUARES);
  await page.locator(".cm-steps").getByText("003").click();
  await k.press(page, "3 A");
  assert.deepEqual(
    [await next(), await cell(page, /^X/), await cell(page, "total")],
    ["003", "9", "0"],
  );
  await k.button(page, "Step").click();
  assert.deepEqual([await next(), await cell(page, "total")], ["004", "9"]);
  await k.button(page, "Back").click();
  await k.button(page, "Back").click();
  assert.deepEqual(
    [await next(), await cell(page, /^X/), await cell(page, "total")],
    ["002", "3", "0"],
  );
  await k.button(page, "Run on").click();
  await k.button(page, "Run on").click();
  await k.shows(page, "10.00");

  await setSource(page, SQUARES.replace("x^2", "2 * x^2"));
  assert.equal(await cell(page, "total"), "9");
  assert.equal(await page.textContent("#listing [aria-pressed=true]"), "005");
});

test("steps that were keyed in outlast an edit, and opening asks about them", async (t) => {
  const page = await openWorkbench(t);
  const mode = page.getByRole("switch", { name: /PRGM/ });
  await setSource(page, "LBL A\n  x^2\n  RTN\n");
  await mode.click();
  await k.press(page, "SST 1 +");
  await mode.click();
  await setSource(page, "LBL A\n  1/x\n  RTN\n");
  assert.match(await page.textContent("#stale"), /other steps/);
  await choose(page, "Open", "opamp.k67");
  assert.match(await page.textContent("dialog h2"), /steps that you keyed in/);
  await k.button(page, "Cancel").click();
  await k.press(page, "4 A");
  await k.shows(page, "25.00");
});

test("an example or a card asks before it replaces steps that were keyed in", async (t) => {
  const page = await openWorkbench(t);
  const mode = page.getByRole("switch", { name: /PRGM/ });
  const answer = async (choice) => {
    await k.button(page, choice).click();
    await page.locator("dialog").waitFor({ state: "detached" });
  };
  const gives = async (expected) => {
    await k.press(page, "4 A");
    await k.shows(page, expected);
  };
  const keyIn = async (faces) => {
    await k.press(page, "GTO . 000");
    await mode.click();
    await k.press(page, `SST ${faces}`);
    await mode.click();
  };
  const feed = (name, text) => page.setInputFiles("#feed-input", k.write(name, text));
  await setSource(page, "LBL A\n  x^2\n  RTN\n.example\n3 A => 9.00\n.end\n");
  await keyIn("1 +");
  await mode.click();
  await k.button(page, "Write a blank card").click();
  await mode.click();
  await k.button(page, "Read your card").click();
  await feed("data.k67", ".data 3 = 6.5\n");
  await page.locator("#registers dd", { hasText: "6.5" }).waitFor();
  await gives("25.00");

  await keyIn("2 +");
  for (const name of ["Play", "Read card", "Read your card"]) {
    await k.button(page, name).click();
    await answer("Cancel");
  }
  await feed("other.k67", "LBL A 1/x RTN\n");
  await answer("Cancel");
  await gives("49.00");

  await k.button(page, "Read card").click();
  await answer("Replace them");
  await gives("16.00");
  await keyIn("1 +");
  await k.button(page, "Play").click();
  await answer("Replace them");
  await k.shows(page, "9.00");
});

test("switching off or leaving asks before it clears steps that were keyed in", async (t) => {
  const page = await openWorkbench(t);
  const mode = page.getByRole("switch", { name: /PRGM/ });
  const power = page.getByRole("switch", { name: "ON" });
  const mayLeave = () =>
    page.evaluate('dispatchEvent(new Event("beforeunload", { cancelable: true }))');
  await setSource(page, "LBL A\n  x^2\n  RTN\n");
  assert.equal(await mayLeave(), true);
  await mode.click();
  await k.press(page, "SST 1 +");
  await mode.click();
  assert.equal(await mayLeave(), false);
  await power.click();
  await k.button(page, "Cancel").click();
  await k.press(page, "4 A");
  await k.shows(page, "25.00");
  await power.click();
  await k.button(page, "Clear them").click();
  await k.shows(page, "");
  await power.click();
  await k.press(page, "4 A");
  await k.shows(page, "0.25");
});

test("steps keyed in before a source first assembles are kept when it does", async (t) => {
  const page = await openWorkbench(t);
  const mode = page.getByRole("switch", { name: /PRGM/ });
  await setSource(page, "LBL A SINN\n");
  await page.reload();
  await checked(page);
  await mode.click();
  await k.press(page, "f SST A 7");
  await mode.click();
  await setSource(page, "LBL A SIN\n");
  await k.press(page, "A");
  await k.shows(page, "7.00");
  await choose(page, "Open", "A new program");
  await k.button(page, "Replace them").click();
  await k.button(page, "Replace it").click();
  await opened(page, "program.k67");
  await k.press(page, "3 A");
  await k.shows(page, "9.00");
});

test("slips in the article come as you type, and each is listed once", async (t) => {
  const page = await openWorkbench(t);
  const problems = () => page.locator("#problems .place").allTextContents();
  const slips = ";; See [this](www.example.org).\n.figure none.svg\n.formula y\n.plot\n.end\n";
  await setSource(page, `${slips}.example\n2 A => 6.00\n.end\n${SQUARES}`);
  const expected = [/1: .*https/, /2: .*none.svg/, /3: no formula/, /4: .*no curve/, /7: .*'6.00'/];
  const found = (await problems()).sort();
  assert.equal(found.length, expected.length, found.join("\n"));
  for (const [index, pattern] of expected.entries()) assert.match(found[index], pattern);
  await k.press(page, "3 A");
  await k.shows(page, "10.00");
  await setSource(page, SQUARES);
  assert.deepEqual(await problems(), []);
});

test("a breakpoint holds an example too", async (t) => {
  const page = await openWorkbench(t);
  await setSource(page, `${SQUARES}.example\n4 A => 17.00\n.end\n`);
  await k.button(page, "Breakpoint at 003").click();
  await k.button(page, "Play").click();
  await k.eventually(() => page.textContent(".k67-message"), /held before step 003/);
  await k.shows(page, "16.00");
});

test("Explain and Shrink say what the commands do", async (t) => {
  const page = await openWorkbench(t);
  const long = k.write(
    "opamp.k67",
    "LBL A\n  ENTER *\n  100000 +\n  GSB 1\n  RTN\nLBL 1\n  SIN\n  RTN\n",
  );
  await setSource(page, readFileSync(long, "utf8"));
  await k.button(page, "Explain").click();
  assert.equal(await page.textContent("dialog pre"), k.run("k67asm", "--explain", long));
  await k.button(page, "Close").click();
  await k.button(page, "Shrink").click();
  await k.button(page, "Use the shorter source").click();
  await k.eventually(() => source(page), k.run("k67asm", "--shrink", long));
});

test("the meter passes its limit when the program does", async (t) => {
  const page = await openWorkbench(t);
  const isOver = () => page.locator("#fullness").evaluate((meter) => meter.value > meter.high);
  await setSource(page, "SIN\n".repeat(224));
  assert.equal(await isOver(), false);
  await setSource(page, "SIN\n".repeat(225));
  assert.equal(await isOver(), true);
});

test("what it downloads is read back", async (t) => {
  const page = await openWorkbench(t);
  const get = (name) => k.downloaded(page, () => choose(page, "Download", name));
  const steps = k.run("k67asm", "--hex", k.OPAMP);
  assert.equal(k.run("k67asm", "--hex", await get("Source (.k67)")), steps);
  assert.equal(k.run("k67asm", "--hex", await get(/\.c67/)), steps);
  assert.equal(k.run("k67asm", "--hex", await get(/\.hpp.*1/), await get(/\.hpp.*2/)), steps);
  const article = await k.visit(t, await get("Article (.html)"));
  await k.press(article, "5 f A .5 ENTER .7 f B 1 ENTER 4 f C A");
  await k.shows(article, "15.00");
  assert(await article.evaluate("[...document.images].every((image) => image.naturalWidth)"));
});

test("it prints the article, and a label at its true size", async (t) => {
  const page = await openWorkbench(t);
  const printed = page.frameLocator("#printer iframe");
  await choose(page, "Print", "The article");
  assert.match(await printed.locator("h1").textContent(), /Op-amp/);
  await choose(page, "Print", /dark/);
  const card = printed.locator('svg path[fill="#26282a"]').first();
  const pixels = await card.evaluate((path) => path.getBoundingClientRect().width);
  assert(Math.abs((pixels * 25.4) / 96 - 71.1) < 0.1, `${pixels} pixels`);
});

test("the keyboard alone is enough", async (t) => {
  const page = await openWorkbench(t);
  await k.tabTo(page, page.locator(".cm-content"));
  await page.keyboard.press("Control+A");
  await page.keyboard.type("LBL A\nSIN\nCOS\n2 *");
  await checked(page);
  assert.equal(await source(page), "LBL A\nSIN\nCOS\n2 *");
  await page.keyboard.press("F9");
  await k.tabTo(page, page.locator(".k67-case"));
  await page.keyboard.type("0a");
  await k.shows(page, "1.00");
  await k.tabTo(page, k.button(page, "Run on"));
  await page.keyboard.press("Enter");
  await k.shows(page, "2.00");
  await k.tabTo(page, page.locator("summary", { hasText: "Download" }));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  const path = await k.downloaded(page, () => page.keyboard.press("Enter"));
  assert.equal(readFileSync(path, "utf8"), "LBL A\nSIN\nCOS\n2 *");
});

test("axe-core finds nothing", async (t) => {
  const page = await openWorkbench(t);
  await k.assertAccessible(page);
  await setSource(page, `${SQUARES}SINN\n`);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.locator("summary", { hasText: "Download" }).click();
  await k.assertAccessible(page);
  await page.setViewportSize(k.PHONE.viewport);
  await k.assertAccessible(page);
  for (const name of ["Paste a listing", "Help"]) {
    await k.button(page, name).click();
    await k.assertAccessible(page);
    await page.keyboard.press("Escape");
  }
});
