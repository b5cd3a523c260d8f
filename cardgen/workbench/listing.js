// The listing with its stack. A step's number is the button for its breakpoint.
import { button, element } from "../calculator/dom.js";
import { part } from "./page.js";

/** @import { ListedStep } from "./analysis.js" */

/** @param {number} step */
export function stepNumber(step) {
  return String(step).padStart(3, "0");
}

/**
 * Scrolls the listing and nothing round it, so that a phone stays on the calculator.
 * @param {HTMLElement} row
 */
function bringIntoView(row) {
  const scroller = part("listing-scroller");
  const top = row.offsetTop - scroller.scrollTop;
  if (top < 0 || top + row.offsetHeight > scroller.clientHeight)
    scroller.scrollTop = row.offsetTop - scroller.clientHeight / 3;
}

export class Listing {
  /** @param {(step: number) => void} toggleBreakpoint */
  constructor(toggleBreakpoint) {
    this.toggleBreakpoint = toggleBreakpoint;
    /** @type {HTMLElement[]} */
    this.rows = [];
    this.current = 0;
    part("listing").addEventListener("keydown", (event) => this.moveFocus(event));
  }

  /** @param {ListedStep[]} steps */
  show(steps) {
    this.rows = steps.map(({ text, stack, isLabel }, index) => {
      const number = stepNumber(index + 1);
      const mark = button(number, () => this.toggleBreakpoint(index + 1), {
        "aria-label": `Breakpoint at ${number}`,
        "aria-pressed": "false",
        tabindex: index ? "-1" : "0",
      });
      const cells = [mark, text, stack].map((content) => element("td", {}, content));
      return element("tr", isLabel ? { class: "routine" } : {}, ...cells);
    });
    part("listing").replaceChildren(...this.rows);
  }

  /**
   * The listing is one stop for Tab, and the arrow keys move within it.
   * @param {KeyboardEvent} event
   */
  moveFocus(event) {
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!move) return;
    event.preventDefault();
    const index = this.rows.findIndex((row) => row.contains(document.activeElement));
    this.rows[index + move]?.querySelector("button")?.focus();
  }

  /**
   * @param {number} current the step that runs next, or 0
   * @param {number[]} breakpoints
   */
  mark(current, breakpoints) {
    for (const [index, row] of this.rows.entries()) {
      row.setAttribute("aria-current", index + 1 === current ? "step" : "false");
      const isSet = breakpoints.includes(index + 1);
      row.querySelector("button")?.setAttribute("aria-pressed", String(isSet));
    }
    if (current !== this.current && this.rows[current - 1]) bringIntoView(this.rows[current - 1]);
    this.current = current;
  }
}
