// The 35 keys and their legends, drawn from the key table.
import { element } from "./dom.js";

/** @import { Key } from "./kit.js" */

const SHIFTS = ["f", "g", "h"];

/** @type {Record<string, string>} */
const NAMED_CHARACTERS = { Enter: "\n", Backspace: "\b" };

/**
 * As on the real keys, a blue legend that only adds to a gold word shows just what it adds.
 * @param {Key} key
 */
function legendsBelow({ legends: [gold, blue] }) {
  const adds = /^[A-Z]{3}$/.test(gold) && blue.startsWith(gold);
  const isPower = adds && blue.endsWith("\u00b9");
  return element(
    "span",
    { class: "k67-legends", "aria-hidden": "true" },
    element("span", { class: "k67-gold" }, gold),
    element(
      "span",
      { class: isPower ? "k67-blue k67-power" : "k67-blue" },
      isPower ? "-1" : blue.slice(adds ? gold.length : 0).trim(),
    ),
  );
}

/** @param {Key} key */
function colourOf({ face }) {
  if (SHIFTS.includes(face)) return `k67-${face}`;
  return /^([\d.]|R\/S)$/.test(face) ? "k67-white" : "k67-olive";
}

/**
 * What the key does alone and after each shift key, for a tooltip and a screen reader.
 * @param {Key} key
 * @param {string[]} captions on the card in the slot
 */
function describeKey(key, captions) {
  const letter = "ABCDE".indexOf(key.face);
  const legends = letter < 0 ? key.legends : [captions[letter + 5]];
  const shifted = legends.map((legend, shift) => legend && `${SHIFTS[shift]}: ${legend}`);
  return [captions[letter], ...shifted, `Type ${key.shortcut}`].filter(Boolean).join("; ");
}

/** @param {Key} key */
function keyButton(key) {
  const cap = key.face === "ENTER" ? "ENTER \u2191" : key.cap;
  const isSingle = /^[-+*/.\d]$/.test(key.face);
  return element(
    "button",
    { type: "button", class: colourOf(key), "data-key": key.face },
    element("span", { class: isSingle ? "k67-cap k67-single" : "k67-cap" }, cap),
    element("span", { class: "k67-front" }, key.legends[2]),
  );
}

export class Keypad {
  /**
   * @param {Key[]} keys
   * @param {(key: Key, byPointer: boolean) => void} pressed
   */
  constructor(keys, pressed) {
    this.root = element("div", { class: "k67-keypad" });
    this.buttons = new Map(keys.map((key) => [key, keyButton(key)]));
    for (const [key, made] of this.buttons) {
      if (key.code % 10 === 1) this.root.append(element("div", { class: "k67-row" }));
      const place = element("div", { class: "k67-place" }, made, legendsBelow(key));
      this.root.lastElementChild?.append(place);
      made.addEventListener("click", (event) => pressed(key, event.detail > 0));
    }
  }

  /** @param {KeyboardEvent} event */
  keyTyped(event) {
    const character = NAMED_CHARACTERS[event.key] ?? event.key;
    if (event.ctrlKey || event.metaKey || event.altKey || character.length > 1) return undefined;
    return [...this.buttons.keys()].find((key) => key.typed.includes(character));
  }

  /** @param {string[]} captions */
  setCaptions(captions) {
    for (const [key, made] of this.buttons) made.title = describeKey(key, captions);
  }

  /**
   * @param {number} shift the one that has been pressed, or -1
   * @param {number} down the code of a key to show pressed, or 0
   */
  show(shift, down) {
    this.root.dataset.shift = SHIFTS[shift] ?? "";
    for (const [key, made] of this.buttons) made.classList.toggle("k67-down", key.code === down);
  }
}
