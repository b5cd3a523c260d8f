// The calculator in an article, as a reader uses it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import * as k from "./support.mjs";

function article(source, ...options) {
  k.run("k67card", source, "-o", "article.html", ...options);
  return k.pathOf("article.html");
}

async function open(t, source, options) {
  const page = await k.visit(t, article(source), options);
  await page.locator("[data-display]").waitFor({ state: "attached" });
  return page;
}

function openSource(t, text) {
  return open(t, k.write("a.k67", text));
}

async function play(page, index) {
  await k.hurry(page);
  await page.locator(".k67-play").nth(index).click();
  await k.button(page, "Stop this example").waitFor({ state: "detached" });
}

function lastDisplayOfExample(page, index) {
  return page.locator(`[data-example="${index}"] samp`).last().textContent();
}

test("the op-amp example, by its keys", async (t) => {
  const page = await open(t, k.OPAMP);
  assert.equal(await page.locator("button[data-key]").count(), 35);
  await k.press(page, "5 f A .5 ENTER .7 f B 1 ENTER 4 f C A");
  await k.shows(page, "15.00");
  await k.press(page, "R/S");
  await k.shows(page, "-6.50");
});

test("an example's button ends where its table does, cards included", async (t) => {
  for (const source of [k.OPAMP, join(k.ROOT, "programs/loggain.k67")]) {
    const page = await open(t, source);
    await play(page, 0);
    assert.equal(await page.textContent("[data-display]"), await lastDisplayOfExample(page, 0));
  }
});

test("an example plays the directives that it has", async (t) => {
  const lines = [
    ".set rate 7",
    "f W/DATA",
    ".write d.c67",
    "f CLREG",
    ".card d.c67",
    ".interrupt 9",
    "A",
  ];
  lines.push(".back 2", ".step", "CLX RCL 1 ENTER RCL 2 + 5", ".undo", "2 *");
  const program = ".register rate = 1\nLBL A 1 STO + 2 GTO A\n";
  const page = await openSource(t, `${program}.example\n${lines.join("\n")}\n.end\n`);
  await play(page, 0);
  assert.equal(await page.textContent("[data-display]"), await lastDisplayOfExample(page, 0));
  assert.notEqual(await k.display(page), "0.00");
});

test("the listing marks the step that runs next", async (t) => {
  const page = await openSource(t, "LBL A 1 R/S 2 R/S 3 RTN");
  await k.press(page, "A");
  assert.equal(await page.textContent("[aria-current=step]"), "004");
  await page.getByRole("switch", { name: "W/PRGM" }).click();
  await k.shows(page, "004 02");
  await k.press(page, "7");
  assert.equal(await page.locator("[aria-current=step]").count(), 0);
});

test("an endless program leaves the page alive, and any key stops it", async (t) => {
  const page = await openSource(t, "LBL A 1 STO + 0 GTO A");
  await k.press(page, "A");
  await page.locator("[data-display][aria-busy=true]").waitFor();
  await k.press(page, "7 RCL 0");
  assert.equal(await page.getAttribute("[data-display]", "aria-busy"), "false");
  assert(Number(await k.display(page)) > 100);
});

test("PAUSE and -x- take their real time, and so does a step at real speed", async (t) => {
  const page = await openSource(t, "LBL A 1 PAUSE 2 -x- 3 RTN LBL B 4 SIN SIN 5 RTN");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60000);
  await k.press(page, "A");
  for (const [milliseconds, shown] of [
    [1100, /^1\./],
    [200, /^2\./],
    [4000, /^2\./],
    [2000, /^3\./],
  ]) {
    await page.clock.runFor(milliseconds);
    assert.match(await k.display(page), shown);
  }
  await page.getByLabel("Real speed").check();
  await k.press(page, "B");
  await page.clock.runFor(500);
  assert.doesNotMatch(await k.display(page), /^5\./);
  await page.clock.runFor(5000);
  assert.match(await k.display(page), /^5\./);
});

test("switching off loses the program, and the card brings it back", async (t) => {
  const page = await openSource(t, "LBL A 42 RTN");
  await page.getByRole("switch", { name: "ON" }).click();
  await k.shows(page, "");
  await page.getByRole("switch", { name: "ON" }).click();
  await k.press(page, "4 A");
  await k.shows(page, "0.25");
  await k.button(page, "Read card").click();
  await k.press(page, "A STO 1 f ENTER");
  await k.shows(page, "Crd");
  await k.button(page, "Write a blank card").click();
  await k.press(page, "0 STO 1");
  await k.button(page, "Read your card").click();
  await k.press(page, "RCL 1");
  await k.shows(page, "42.00");
});

test("k67asm reads back the card in each format", async (t) => {
  const source = k.write("long.k67", `LBL A ${"SIN COS ".repeat(80)}RTN`);
  const page = await open(t, source);
  const byExtension = {};
  for (const choice of await page.locator(".k67-menu button").all()) {
    await page.getByText("Download", { exact: true }).click();
    const path = await k.downloaded(page, () => choice.click());
    const extension = path.split(".").at(-1);
    byExtension[extension] = [...(byExtension[extension] ?? []), path];
  }
  for (const extension of ["c67", "hpp", "crd", "hp67card", "xml"])
    assert.equal(
      k.run("k67asm", "--hex", ...byExtension[extension]),
      k.run("k67asm", "--hex", source),
    );
});

test("a title full of markup stays text", async (t) => {
  const example = `.example ${k.MARKUP}\nA ; ${k.MARKUP}\n.end`;
  const page = await openSource(t, `.title ${k.MARKUP}\n.caption A <b>\n${example}\nLBL A 6 RTN`);
  await play(page, 0);
  await k.shows(page, "6.00");
  assert.equal(await page.getAttribute(".k67-slot img", "alt"), k.MARKUP);
  assert.equal(await page.textContent(".k67-message"), k.MARKUP);
  assert.equal(await page.evaluate("window.hurt"), undefined);
});

test("the keyboard alone is enough", async (t) => {
  const page = await openSource(t, ".example\n3 A\n.end\nLBL A x^2 R/S 8 RTN");
  await k.tabTo(page, k.button(page, "Play this example"));
  await page.keyboard.press("Enter");
  await k.shows(page, "9.00");
  await k.tabTo(page, page.locator('[data-key="7"]'));
  await page.keyboard.press("Enter");
  await page.keyboard.type("+\n+a");
  await k.shows(page, "1024.00");
  await page.keyboard.press("Space");
  await k.shows(page, "8.00");
});

test("it stays in reach, and folds away on a phone", async (t) => {
  const page = await open(t, k.OPAMP, k.PHONE);
  assert(await page.locator('[data-key="A"]').isHidden());
  await page.evaluate("scrollTo(0, 3000)");
  await k.button(page, "Calculator").tap();
  await page.locator('[data-key="8"]').tap();
  await k.shows(page, "8.");
  const { x, y, width, height } = await page.locator(".k67-dock").boundingBox();
  assert(x >= 0 && y >= 0 && x + width <= 375 && y + height <= 667);
  assert.equal(await page.evaluate("scrollY"), 3000);
});

test("axe-core finds nothing", async (t) => {
  await k.assertAccessible(await open(t, k.OPAMP));
  const source = k.write("a.k67", ".example\nA\n.end\nLBL A 1 R/S RTN");
  const page = await open(t, source, { ...k.PHONE, colorScheme: "dark" });
  await k.button(page, "Calculator").tap();
  await k.assertAccessible(page);
});

test("it reads as a static page does, with scripts off and in print", async (t) => {
  const plain = await k.visit(t, article(k.OPAMP, "--static"));
  const onScreen = await plain.innerText("body");
  await plain.emulateMedia({ media: "print" });
  const off = await k.visit(t, article(k.OPAMP), { javaScriptEnabled: false });
  assert.equal(await off.innerText("body"), onScreen);
  const printed = await open(t, k.OPAMP);
  await printed.emulateMedia({ media: "print" });
  assert.equal(await printed.innerText("body"), await plain.innerText("body"));
});

test("it adds less than 250 KB", () => {
  const folder = join(k.ROOT, "programs");
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".k67"))) {
    const size = (...options) => statSync(article(join(folder, name), ...options)).size;
    assert(size() - size("--static") < 250000, name);
  }
});

test("two in one page do not clash", async (t) => {
  const parts = ["LBL A 11 RTN", "LBL A 22 RTN"].map((text) =>
    readFileSync(article(k.write("a.k67", text), "--part", "calculator"), "utf8"),
  );
  const host = '<!DOCTYPE html><meta charset="utf-8"><style>button{padding:3em}</style>';
  const page = await k.visit(t, k.write("blog.html", host + parts.join("")));
  const [first, second] = [0, 1].map((n) => page.locator(".k67-dock").nth(n));
  await k.press(second, "A");
  await k.shows(second, "22.00");
  await k.shows(first, "0.00");
  await k.press(first, "A");
  await page.keyboard.type("1+");
  await k.shows(first, "12.00");
  await k.shows(second, "22.00");
});
