// What the toolchain has found: the steps left, the problems, and how each example went.
import { button, element, setText } from "../calculator/dom.js";
import { part, partOf } from "./page.js";

/** @import { Calculator } from "../calculator/calculator.js" */
/** @import { Analysis, Problem, Trial } from "./analysis.js" */
/** @import { Editor } from "./editor.js" */

/** @param {Analysis} analysis */
export function showSize({ steps, stepsLeft, isData }) {
  const used = `${steps.length} step${steps.length === 1 ? "" : "s"}`;
  const room = stepsLeft < 0 ? `${-stepsLeft} too many` : `${stepsLeft} left`;
  setText(part("steps-left"), isData ? "A data card" : `${used}, ${room}`);
  part("steps-left").classList.toggle("error", stepsLeft < 0);
  const meter = partOf("fullness", HTMLMeterElement);
  meter.max = steps.length + Math.max(stepsLeft, 0);
  meter.value = steps.length;
}

/**
 * @param {Problem[]} problems
 * @param {Editor} editor
 */
export function showProblems(problems, editor) {
  const items = problems.map((problem) => {
    const { severity, elsewhere, from, message, edits } = problem;
    const text = `${elsewhere || (from[0] ? `Line ${from[0]}: ` : "")}${message}`;
    const item = element("li", {}, element("b", { class: severity }, severity));
    item.append(button(text, () => editor.goTo(from), { class: "place" }));
    if (edits.length) item.append(button("Fix", editor.mender(problem)));
    return item;
  });
  part("problems").replaceChildren(...items);
  editor.showProblems(problems);
}

/**
 * @param {Trial} trial
 * @param {Editor} editor
 * @param {(index: number) => void} play
 */
export function showExamples({ examples, kit }, editor, play) {
  const items = examples.map(({ title, line, outcome }, index) => {
    const name = title || `Example ${index + 1}`;
    const item = element("li", {}, element("b", { "data-outcome": outcome }, outcome));
    item.append(button(name, () => editor.goTo([line, 0]), { class: "place", title: name }));
    if (kit) item.append(button("Play", () => play(index), { class: "play" }));
    return item;
  });
  const none = kit ? "It has no .example to test." : "Examples are played once it has no errors.";
  part("examples").replaceChildren(...(items.length ? items : [element("li", {}, none)]));
}

/** @param {Calculator} calculator */
export function showPlaying({ driver, kit }) {
  for (const [index, play] of part("examples").querySelectorAll(".play").entries())
    setText(play, driver.playing && driver.playing === kit.examples[index] ? "Stop" : "Play");
}
