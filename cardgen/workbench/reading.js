// The choices for a file that can be read in more than one way. Messages name them as the commands'
// options, so each shows that name too.
import { element } from "../calculator/dom.js";

/**
 * In the order of convert() in wasm/commands.c. A choice's value is its place, from 1.
 * @type {[string, string, string[]][]}
 */
const OPTIONS = [
  ["--model", "The listing is for", ["the HP-67", "the HP-97"]],
  ["--layout", "Its layout is", ["numbered", "phrases", "remarks"]],
  ["--trust", "Where they disagree, trust the", ["mnemonics", "keycodes"]],
  ["--renumber", "Its step numbers are", ["to be ignored"]],
  ["--program", "Of several listings, read", Array.from({ length: 30 }, (_, i) => String(i + 1))],
  ["--side", "Of two unrelated sides, read", ["1", "2"]],
  ["--registers", "Of a .dat file, read", ["the registers"]],
];

export class ReadingChoices {
  constructor() {
    this.selects = OPTIONS.map(([, , choices]) =>
      element("select", {}, ...["", ...choices].map((choice) => element("option", {}, choice))),
    );
    const labels = OPTIONS.map(([option, words], i) =>
      element("label", {}, `${words} `, this.selects[i], " ", element("code", {}, option)),
    );
    const summary = element("summary", {}, "If it can be read in more than one way");
    this.root = element("details", { class: "reading" }, summary, ...labels);
  }

  numbers() {
    return this.selects.map((select) => select.selectedIndex);
  }

  /** @param {string} messages */
  openIfNamedIn(messages) {
    this.root.open ||= OPTIONS.some(([option]) => messages.includes(option));
  }
}
