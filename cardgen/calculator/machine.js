// The machine in WebAssembly. wasm/machine.c is the other side.
import { compile, instantiate, jsonAt } from "./wasm.js";

/**
 * @typedef {object} State
 * @property {string} display its 15 positions
 * @property {string} message
 * @property {boolean} running a step would run now
 * @property {boolean} held by the debugger
 * @property {number} showsFor the milliseconds until the display lapses, or 0
 * @property {boolean} blinks as the point does during -x-
 * @property {boolean} atProgram
 * @property {boolean} wouldWrite on the next card
 * @property {boolean} defaultKeys
 * @property {number} shift 0, 1 or 2 after f, g or h; otherwise -1
 * @property {number} pointer the step that runs next
 * @property {number} microseconds that a real HP-67 would have run for
 * @property {string} program the steps in hex
 * @property {Record<string, string>} cells the registers and the stack, by name
 * @property {boolean[]} flags
 * @property {string} angle
 * @property {string} format
 * @property {number} digits
 * @property {number[]} breakpoints
 */

/**
 * @typedef {"_initialize" | "start" | "forget_message" | "reset" | "lapse" | "write_card" | "state"
 *   | "step_into" | "step_over" | "step_out" | "run_on" | "lift_hold"} PlainCall
 * @typedef {"press" | "advance" | "card_words" | "read_card" | "replace_program" | "step_back"
 *   | "undo" | "reset_with_card"} CallWithNumber
 * @typedef {Record<PlainCall, () => number> & Record<CallWithNumber, (n: number) => number> & {
 *   memory: WebAssembly.Memory,
 *   set_switch(atProgram: boolean): void,
 *   set_breakpoint(step: number, on: boolean): void,
 *   apply(kind: number, what: number, amount: bigint): void,
 * }} Core
 */

const SIDE_WORDS = 34;

export class Machine {
  /** @param {WebAssembly.Instance} instance */
  constructor(instance) {
    this.core = /** @type {Core} */ (instance.exports);
    this.core._initialize();
    this.core.start();
  }

  /** @returns {State} */
  state() {
    return jsonAt(this.core.memory, this.core.state());
  }

  /** @param {number} side */
  wordsOf(side) {
    return new Uint32Array(this.core.memory.buffer, this.core.card_words(side), SIDE_WORDS);
  }

  /** @param {number[][]} sides */
  setCard(sides) {
    for (const [side, words] of sides.entries()) this.wordsOf(side).set(words);
  }

  /** @param {number[][]} sides */
  resetWithCard(sides) {
    this.setCard(sides);
    this.core.reset_with_card(sides.length);
  }

  /** @param {number[][]} sides */
  readCard(sides) {
    this.setCard(sides);
    this.core.read_card(sides.length);
  }

  /** @param {number[][]} sides */
  replaceProgram(sides) {
    this.setCard(sides);
    this.core.replace_program(sides.length);
  }

  /** Passes a blank card, and gives its sides. */
  writeCard() {
    return Array.from({ length: this.core.write_card() }, (_, side) => [...this.wordsOf(side)]);
  }
}

/** @param {string} packed the module, gzipped and in base64 */
export async function newMachine(packed) {
  return new Machine(await instantiate(await compile(packed)));
}
