// The form of the answers that wasm/questions.c gives. A Point counts as the editor does.

/** @import { Kit } from "../calculator/kit.js" */
/** @import { Answer } from "./toolchain.js" */

/** @typedef {[line: number, column: number]} Point the line is from 1, and the column from 0 */

/**
 * @typedef {object} Problem
 * @property {"error" | "warning" | "note" | "hint"} severity
 * @property {string} message
 * @property {string} name of a warning, or ""
 * @property {string} elsewhere its file and line, if it is not in the source; otherwise ""
 * @property {Point} from
 * @property {Point} to
 * @property {{from: Point, to: Point, text: string}[]} edits that together mend it
 */

/**
 * @typedef {object} ListedStep
 * @property {string} text
 * @property {string} stack
 * @property {boolean} isLabel
 * @property {number} line in the source; 0 if it is in another file
 */

/**
 * @typedef {Answer & {
 *   problems: Problem[],
 *   tokens: [from: Point, to: Point, kind: string][],
 *   steps: ListedStep[],
 *   stackLegend: string,
 *   stepsLeft: number,
 *   isData: boolean,
 *   registerNames: Record<string, string>,
 * }} Analysis
 */

/**
 * The examples, played. There is a kit only if the source gives a card.
 * @typedef {Answer & {
 *   problems: Problem[],
 *   examples: {title: string, line: number, outcome: "passes" | "fails" | "runs on"}[],
 *   kit?: Kit,
 * }} Trial
 */

/** @typedef {Answer & {problems: Problem[]}} Proof all that making the article finds */
/** @typedef {Answer & {from: Point, choices: {text: string, detail: string}[]}} Completion */
/** @typedef {Answer & {text: string}} Hover */

export {};
