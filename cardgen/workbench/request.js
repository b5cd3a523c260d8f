// One request to the toolchain, on a new instance of it. wasm/request.h is the other side.
import { instantiate, jsonAt } from "../calculator/wasm.js";

/**
 * @typedef {object} Request
 * @property {string} call the name of a function in wasm/
 * @property {number[]} numbers its arguments
 * @property {Map<string, Uint8Array>} files all that it may read
 * @property {string[]} paths those that it is about
 */

/**
 * @param {WebAssembly.Module} module
 * @param {Request} request
 */
export async function answer(module, { call, numbers, files, paths }) {
  const { exports } = await instantiate(module);
  const memory = /** @type {WebAssembly.Memory} */ (exports.memory);
  const core = /** @type {Record<string, (...numbers: number[]) => number>} */ (exports);

  /** @param {Uint8Array | string} content */
  const copyIn = (content) => {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    const address = core.make_room(bytes.length);
    new Uint8Array(memory.buffer).set(bytes, address);
    return address;
  };

  core._initialize();
  core.start();
  for (const [path, bytes] of files) core.give_file(copyIn(path), copyIn(bytes), bytes.length);
  for (const path of paths) core.name_file(copyIn(path));
  return jsonAt(memory, core[call](...numbers));
}
