// The red display: 15 places of seven segments, over the same thing as text.
import { element, setText } from "./dom.js";

const PLACES = 15;
const PLACE_WIDTH = 12;

/** The usual seven, from a at the top round to g in the middle; then the point, in its own place. */
const SEGMENT_PATHS = {
  a: "m3.6 1h4.8",
  b: "m9.2 1.8v4.4",
  c: "m9.2 7.8v4.4",
  d: "m3.6 13h4.8",
  e: "m2.8 7.8v4.4",
  f: "m2.8 1.8v4.4",
  g: "m3.6 7h4.8",
  p: "m5.6 10.6h.8v.8h-.8z",
};

/** @type {Record<string, string>} */
const LIT_SEGMENTS = {
  0: "abcdef",
  1: "bc",
  2: "abdeg",
  3: "abcdg",
  4: "bcfg",
  5: "acdfg",
  6: "acdefg",
  7: "abc",
  8: "abcdefg",
  9: "abcdfg",
  "-": "g",
  ".": "p",
  E: "adefg",
  r: "eg",
  o: "cdeg",
  d: "bcdeg",
  C: "adef",
};

/**
 * @param {string} text
 * @param {string} segments only these are drawn
 */
function pathOf(text, segments) {
  return [...text]
    .flatMap((character, place) =>
      Object.entries(SEGMENT_PATHS)
        .filter(([name]) => segments.includes(name) && LIT_SEGMENTS[character]?.includes(name))
        .map(([, path]) => `M${place * PLACE_WIDTH} 0${path}`),
    )
    .join("");
}

export class Display {
  constructor() {
    this.text = element("span", { "data-display": "", role: "status", "aria-label": "Display" });
    this.root = element("div", { class: "k67-display" });
    this.root.innerHTML =
      `<svg viewBox="-2 -1 ${PLACES * PLACE_WIDTH + 2} 16" aria-hidden="true">` +
      '<g transform="skewX(-6)"><path/><path class="k67-point"/></g></svg>';
    this.root.append(this.text);
    const [digits, point] = this.root.querySelectorAll("path");
    this.digits = digits;
    this.point = point;
  }

  /** @param {{display: string, running: boolean, blinks: boolean}} state */
  show({ display, running, blinks }) {
    this.text.setAttribute("aria-busy", String(running));
    setText(this.text, display);
    this.digits.setAttribute("d", pathOf(display, "abcdefg"));
    this.point.setAttribute("d", pathOf(display, "p"));
    this.root.classList.toggle("k67-running", running);
    this.root.classList.toggle("k67-blinks", blinks);
  }
}
