// The page's side of the worker that runs the toolchain.

/** @import { Kit } from "../calculator/kit.js" */
/** @import { Request } from "./request.js" */

/**
 * What every answer has.
 * @typedef {object} Answer
 * @property {string} messages as the commands would print them
 * @property {boolean} failed
 */

/**
 * What the functions in wasm/commands.c give.
 * @typedef {Answer & {text: string, summary?: string, wasSource?: boolean, kit?: Kit}} CommandAnswer
 */

/** It takes one request at a time, and a new one ends any that is still at work. */
export class Toolchain {
  /**
   * @param {WebAssembly.Module} module
   * @param {string} script the address of worker.js
   */
  constructor(module, script) {
    this.module = module;
    this.script = script;
    /** @type {Worker | undefined} */
    this.worker = undefined;
    /** @type {((answer: undefined) => void) | undefined} settles the request at work */
    this.abandon = undefined;
  }

  cancel() {
    if (!this.abandon) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.abandon(undefined);
    this.abandon = undefined;
  }

  /**
   * Gives undefined if it was cancelled.
   * @template {Answer} Result
   * @param {Request} request
   * @returns {Promise<Result | undefined>}
   */
  ask(request) {
    this.cancel();
    this.worker ??= new Worker(this.script);
    const { worker } = this;
    return new Promise((resolve, reject) => {
      this.abandon = resolve;
      worker.onmessage = ({ data }) => {
        if (worker !== this.worker) return;
        this.abandon = undefined;
        if (data.problem) reject(new Error(data.problem));
        else resolve(data.answer);
      };
      worker.onerror = () => reject(new Error("the browser would not start the toolchain"));
      worker.postMessage({ module: this.module, request });
    });
  }
}
