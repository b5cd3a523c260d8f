// The stepping buttons, and the stack and registers.
import { element, setText } from "../calculator/dom.js";
import { onClick, part } from "./page.js";

/** @import { Driver } from "../calculator/driver.js" */
/** @import { State } from "../calculator/machine.js" */

const STACK = ["T", "Z", "Y", "X", "LSTx"];

/** @param {Driver} driver */
export function offerStepping(driver) {
  onClick("step-back", () => driver.act(({ core }) => core.step_back(1)));
  onClick("step-into", () => driver.act(({ core }) => core.step_into()));
  onClick("step-over", () => driver.act(({ core }) => core.step_over()));
  onClick("step-out", () => driver.act(({ core }) => core.step_out()));
  onClick("run-on", () => driver.act(({ core }) => core.run_on()));
  onClick("undo-key", () => driver.act(({ core }) => core.undo(1)));
}

/**
 * @param {string} id of a description list
 * @param {string[][]} pairs
 */
function fill(id, pairs) {
  const items = pairs.flatMap(([name, value]) => [
    element("dt", {}, name),
    element("dd", {}, value),
  ]);
  part(id).replaceChildren(...items);
}

/**
 * Registers that have a name or a value come first.
 * @param {State} state
 * @param {Record<string, string>} names that the source gives to registers
 */
export function showMemory({ cells, flags, angle, format, digits }, names) {
  const registers = Object.keys(cells).filter((cell) => !STACK.includes(cell));
  const inUse = registers.filter((cell) => names[cell] || cells[cell] !== "0");
  const pairOf = (/** @type {string} */ cell) => [
    `${cell} ${names[cell] ?? ""}`.trim(),
    cells[cell],
  ];
  fill("stack", STACK.map(pairOf));
  fill("registers", [...new Set([...inUse, ...registers])].map(pairOf));
  const set = flags.flatMap((isSet, flag) => (isSet ? [`F${flag}`] : []));
  setText(part("modes"), `${format} ${digits}, ${angle}\nFlags: ${set.join(" ") || "none set"}`);
}
