// Making source of files, a pasted listing or a link, and putting it in the editor.
import { element } from "../calculator/dom.js";
import { bytesInLink, isLink } from "./link.js";
import { readFiles } from "./packing.js";
import { ask, paragraph, printed, say, tell } from "./page.js";
import { ReadingChoices } from "./reading.js";

/** @import { CommandAnswer } from "./toolchain.js" */
/** @import { Workbench } from "./workbench.js" */

const PICTURE = /\.(svgz?|png)(\.gz)?$/i;
export const SOURCE = /\.k67$/i;
const PASTED = "pasted.txt";

/**
 * Asks what to do with unsaved work, and gives whether it may now be replaced.
 * @param {Workbench} bench
 */
async function mayReplace(bench) {
  if (!(await bench.session.mayLoseKeyedSteps("Replace"))) return false;
  if (bench.work.isSaved()) return true;
  const choice = await ask(
    "Replace your unsaved work?",
    [paragraph(`${bench.work.name} has changes that you have not downloaded.`)],
    ["Download it first", "Replace it", "Cancel"],
  );
  if (choice === "Download it first") bench.downloadSource();
  return choice === "Download it first" || choice === "Replace it";
}

/**
 * @param {Workbench} bench
 * @param {string} name
 * @param {string} text
 * @param {boolean} isSaved
 */
export async function open(bench, name, text, isSaved) {
  if (await mayReplace(bench)) bench.open(name, text, isSaved);
}

/**
 * @param {Workbench} bench
 * @param {Map<string, Uint8Array>} files
 * @param {string[]} paths
 * @param {ReadingChoices} choices
 * @returns {Promise<CommandAnswer | undefined>}
 */
function convert(bench, files, paths, choices) {
  const all = new Map([...bench.work.ours, ...bench.work.theirs, ...files]);
  return bench.run({ call: "convert", numbers: choices.numbers(), files: all, paths });
}

/** @param {string} messages */
function adviceOn(messages) {
  const lacksSide = /side \d is missing/.test(messages);
  return lacksSide ? [paragraph("Drop or choose the files of both sides together.")] : [];
}

/**
 * Converts until the user is content, and gives undefined if they give up. A warning is shown
 * before anything is replaced.
 * @param {() => Promise<CommandAnswer | undefined>} attempt
 * @param {ReadingChoices} choices
 * @param {Node[]} fields that the user may change between attempts
 */
async function convertWithUser(attempt, choices, fields) {
  for (;;) {
    const answer = await attempt();
    if (!answer || answer.wasSource || !answer.messages) return answer;
    choices.openIfNamedIn(answer.messages);
    const choice = await ask(
      answer.failed ? "That could not be read" : "It was read, with remarks",
      [printed(answer.messages), ...adviceOn(answer.messages), ...fields, choices.root],
      answer.failed ? ["Try again", "Cancel"] : ["Try again", "Cancel", "Open it"],
    );
    if (choice !== "Try again") return choice === "Open it" ? answer : undefined;
  }
}

/**
 * Of several sources, the one to open is one that no other names.
 * @param {Map<string, Uint8Array>} files
 */
function programsAmong(files) {
  const programs = [...files.keys()].filter((name) => !PICTURE.test(name));
  const sources = programs.filter((name) => SOURCE.test(name));
  const textOf = (/** @type {string} */ name) =>
    new TextDecoder().decode(files.get(name)).replaceAll("\0", ""); // as UTF-16 has them
  /** @type {(other: string, name: string) => boolean} */
  const names = (other, name) => other !== name && textOf(other).includes(name);
  const main = sources.find((name) => !sources.some((other) => names(other, name))) ?? sources[0];
  return main ? [main] : programs;
}

/**
 * Whatever is not the program is put beside it.
 * @param {Workbench} bench
 * @param {FileList | File[]} chosen
 */
export async function openFiles(bench, chosen) {
  const files = await readFiles(chosen);
  const paths = programsAmong(files);
  const others = new Map([...files].filter(([name]) => !paths.includes(name)));
  if (!paths.length) return bench.addFiles(others);
  const choices = new ReadingChoices();
  const answer = await convertWithUser(() => convert(bench, files, paths, choices), choices, []);
  if (!answer || !(await mayReplace(bench))) return;
  const stem = [...paths].sort()[0].replace(/(\.\w+)?(\.gz)?$/i, "");
  bench.open(`${stem}.k67`, answer.text, Boolean(answer.wasSource));
  if (others.size) bench.addFiles(others);
}

/**
 * @param {Workbench} bench
 * @param {string} link
 */
export async function openLink(bench, link) {
  const files = new Map([["shared.k67", await bytesInLink(link)]]);
  const choices = new ReadingChoices();
  const attempt = () => convert(bench, files, [...files.keys()], choices);
  const answer = await convertWithUser(attempt, choices, []);
  if (answer) await open(bench, "shared.k67", answer.text, true);
}

function listingField() {
  const box = element("textarea", { rows: "12", spellcheck: "false", wrap: "off" });
  return { box, label: element("label", {}, "The listing, or a link to a program", box) };
}

/**
 * @param {Workbench} bench
 * @param {string} text
 * @param {ReadingChoices} choices
 */
export async function openPasted(bench, text, choices = new ReadingChoices()) {
  if (isLink(text)) return openLink(bench, text);
  const { box, label } = listingField();
  box.value = text;
  const attempt = () =>
    convert(bench, new Map([[PASTED, new TextEncoder().encode(box.value)]]), [PASTED], choices);
  const answer = await convertWithUser(attempt, choices, [label]);
  if (answer) await open(bench, "pasted.k67", answer.text, false);
}

/** @param {Workbench} bench */
export async function askForListing(bench) {
  const { box, label } = listingField();
  const choices = new ReadingChoices();
  const choice = await ask("Paste a listing", [label, choices.root], ["Make source", "Cancel"]);
  if (choice === "Make source") await openPasted(bench, box.value, choices);
}

/**
 * Call when a paste has replaced all of the editor's text. A listing then becomes source.
 * @param {Workbench} bench
 */
export async function convertEditorsText(bench) {
  const { text } = bench.work;
  const files = new Map([[PASTED, new TextEncoder().encode(text)]]);
  const choices = new ReadingChoices();
  const answer = await convertWithUser(() => convert(bench, files, [PASTED], choices), choices, []);
  if (!answer || answer.wasSource || bench.work.text !== text) return;
  bench.editor.replaceText(answer.text);
  say("The listing is now source. Undo brings the listing back.");
}

/**
 * Gives a card to the calculator, and leaves the source alone.
 * @param {Workbench} bench
 * @param {File[]} chosen
 */
export async function feedCard(bench, chosen) {
  const files = await readFiles(chosen);
  const answer = await bench.run({ call: "card", numbers: [], files, paths: [...files.keys()] });
  if (answer?.kit) bench.session.calculator.readCard(answer.kit.cards[0]);
  else if (answer) await tell("That could not be read", printed(answer.messages));
}
