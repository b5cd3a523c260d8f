// The user's work: one source, and the files beside it. It is kept in the browser's storage.
import { bytesOf } from "../calculator/wasm.js";
import { base64Of } from "./packing.js";

const SOURCE_KEY = "k67.source.1";
const DISPLACED_KEY = "k67.displaced.1";
const FILES_KEY = "k67.files.1";

/** The tab's own comes first, so that a reload never brings in another tab's work. */
const STORES = /** @type {const} */ (["sessionStorage", "localStorage"]);

/** @typedef {{name: string, text: string, isSaved: boolean}} KeptSource */

/**
 * @param {string} key
 * @param {readonly (typeof STORES)[number][]} stores
 */
function recall(key, stores = STORES) {
  for (const store of stores) {
    try {
      const stored = JSON.parse(window[store].getItem(key) ?? "null");
      if (stored) return stored;
    } catch {
      // The browser has no such storage for this page, or something else wrote there.
    }
  }
  return undefined;
}

/**
 * Another tab's unsaved work, which this one's has since replaced in the storage that they share.
 * @returns {KeptSource | undefined}
 */
export function displacedWork() {
  return recall(DISPLACED_KEY, ["localStorage"]);
}

/**
 * Gives whether every store took it.
 * @param {string} key
 * @param {unknown} value
 */
function remember(key, value) {
  const results = STORES.map((store) => {
    try {
      window[store].setItem(key, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  });
  return results.every(Boolean);
}

export class Work {
  /**
   * @param {Map<string, Uint8Array>} ours the programs that come with k67, and their figures
   * @param {string} first the one to start with, if nothing was kept
   */
  constructor(ours, first) {
    this.ours = ours;
    this.name = first;
    this.text = new TextDecoder().decode(ours.get(first));
    /** @type {string | null} the text as some file has it; null if none does */
    this.savedText = this.text;
    /** @type {Map<string, Uint8Array>} */
    this.theirs = new Map();
    /** Whether the browser's storage has the source. */
    this.isKept = true;
    /** The text that this tab last stored or recalled. */
    this.keptText = "";
    this.restore();
  }

  restore() {
    const source = recall(SOURCE_KEY);
    if (typeof source?.name === "string" && typeof source.text === "string") {
      this.name = source.name;
      this.text = source.text;
      this.keptText = source.text;
      this.savedText = source.isSaved ? source.text : null;
    }
    for (const [name, base64] of recall(FILES_KEY) ?? []) this.theirs.set(name, bytesOf(base64));
    this.keep();
  }

  keep() {
    const { name, text } = this;
    /** @type {KeptSource | undefined} */
    const shared = recall(SOURCE_KEY, ["localStorage"]);
    if (shared && !shared.isSaved && shared.text !== this.keptText) remember(DISPLACED_KEY, shared);
    this.keptText = text;
    this.isKept = remember(SOURCE_KEY, { name, text, isSaved: this.isSaved() });
  }

  isSaved() {
    return this.text === this.savedText || !this.text.trim();
  }

  /** @param {string} text */
  edit(text) {
    this.text = text;
    this.keep();
  }

  markSaved() {
    this.savedText = this.text;
    this.keep();
  }

  /**
   * @param {string} name
   * @param {string} text
   * @param {boolean} isSaved
   */
  replace(name, text, isSaved) {
    this.name = name;
    this.savedText = isSaved ? text : null;
    this.edit(text);
  }

  /**
   * Gives whether they will outlast a reload.
   * @param {Map<string, Uint8Array>} files
   */
  setTheirs(files) {
    this.theirs = files;
    const encoded = [...files].map(([name, bytes]) => [name, base64Of(bytes)]);
    return remember(FILES_KEY, encoded);
  }

  /** The name without its extension. */
  stem() {
    return this.name.replace(/\.k67$/i, "");
  }

  /**
   * @param {string} call
   * @param {number[]} numbers
   * @returns {import("./request.js").Request} about the source as it now stands
   */
  request(call, ...numbers) {
    const files = new Map([...this.ours, ...this.theirs]);
    files.set(this.name, new TextEncoder().encode(this.text));
    return { call, numbers, files, paths: [this.name] };
  }
}
