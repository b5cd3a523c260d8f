// The buttons that make something of the source: explain, shrink, downloads, printing and a link.
import { download, element } from "../calculator/dom.js";
import { linkTo } from "./link.js";
import { ask, onClick, paragraph, part, printed, say, tell } from "./page.js";

/** @import { Workbench } from "./workbench.js" */

/** As CardStyle in cardgen/document/document.h. */
const CARD_WHITE = 0;
const CARD_DARK = 1;

/**
 * Gives undefined, having told the user why, unless the command worked.
 * @param {Workbench} bench
 * @param {string} call
 * @param {number[]} numbers
 */
async function make(bench, call, ...numbers) {
  const answer = await bench.run(bench.work.request(call, ...numbers));
  if (!answer?.failed) return answer;
  await tell("First mend these errors", printed(answer.messages));
  return undefined;
}

/** @param {Workbench} bench */
async function explain(bench) {
  const answer = await make(bench, "explain");
  if (answer) await tell("Each routine as formulas", printed(answer.text));
}

/**
 * @param {Workbench} bench
 * @param {boolean} noResume
 */
async function shrink(bench, noResume) {
  const before = bench.work.text;
  const answer = await make(bench, "shrink", Number(noResume));
  if (!answer) return;
  const content = [printed(answer.summary ?? "")];
  const harder = "Shrink further";
  const choices = noResume ? [] : [harder];
  const isShorter = answer.text.trimEnd() !== before.trimEnd();
  if (isShorter) choices.push("Use the shorter source");
  const note = paragraph("If nobody presses R/S to go on after a RTN, it may shrink further.");
  const choice = await ask("Shrink", noResume ? content : [...content, note], [
    ...choices,
    "Close",
  ]);
  if (choice === harder) await shrink(bench, true);
  if (choice !== "Use the shorter source") return;
  if (bench.work.text !== before) return say("The source has changed since. Shrink it again.");
  bench.editor.replaceText(answer.text);
  say("This is the shorter source. Undo brings the longer one back.");
}

/**
 * Prints a page from a frame in which no script can run.
 * @param {string} html
 */
function printPage(html) {
  const sandbox = "allow-modals allow-same-origin";
  const frame = element("iframe", { title: "What is printed", sandbox, srcdoc: html });
  frame.addEventListener("load", () => frame.contentWindow?.print());
  part("printer").replaceChildren(frame);
}

/**
 * @param {Workbench} bench
 * @param {number} style
 */
async function printSticker(bench, style) {
  const answer = await make(bench, "sticker_sheet_svg", style);
  if (!answer) return;
  const rules = "@page{margin:0}body{margin:0}svg{display:block}";
  printPage(`<!DOCTYPE html><title>HP-67 card labels</title><style>${rules}</style>${answer.text}`);
}

/** @param {Workbench} bench */
async function share(bench) {
  const link = await linkTo(location.href, bench.work.text);
  const box = element("textarea", { rows: "6", readonly: "" }, link);
  box.addEventListener("focus", () => box.select());
  const advice =
    location.protocol === "file:"
      ? "It starts with this file's place on your computer. Post it from the # onwards: a reader " +
        "can give that to Paste a listing in their own workbench."
      : "Whoever opens it gets the source in this workbench.";
  const content = [
    element("label", {}, "This link holds the whole source, but not the files beside it.", box),
    paragraph(advice),
  ];
  if ((await ask("A link to this program", content, ["Copy", "Close"])) !== "Copy") return;
  await navigator.clipboard.writeText(location.protocol === "file:" ? new URL(link).hash : link);
  say("The link is on the clipboard.");
}

/** @param {Workbench} bench */
export function offerCommands(bench) {
  onClick("explain", () => explain(bench));
  onClick("shrink", () => shrink(bench, false));
  onClick("share", () => share(bench));
  onClick("download-source", () => bench.downloadSource());
  onClick("download-article", async () => {
    const answer = await make(bench, "article", 0);
    if (answer) download(`${bench.work.stem()}.html`, answer.text);
  });
  onClick("download-label", async () => {
    const answer = await make(bench, "sticker_svg", CARD_WHITE);
    if (answer) download(`${bench.work.stem()}.svg`, answer.text);
  });
  onClick("print-article", async () => {
    const answer = await make(bench, "article", 1);
    if (answer) printPage(answer.text);
  });
  onClick("print-white", () => printSticker(bench, CARD_WHITE));
  onClick("print-dark", () => printSticker(bench, CARD_DARK));
}
