// The calculator as the user sees it: its face, and the few controls under it.
import { Display } from "./display.js";
import { button, element, setText, svgAddress } from "./dom.js";
import { Keypad } from "./keypad.js";

/** @import { Driver } from "./driver.js" */
/** @import { Card, Key, Kit } from "./kit.js" */
/** @import { State } from "./machine.js" */

const FLASH_MILLISECONDS = 90;
const TYPING_HINT = "Click the keys, or type: digits, Enter, a to h, and Space for R/S.";
const SWITCHED_OFF = { display: "", running: false, blinks: false };

/**
 * It counts as checked when it is at the right.
 * @param {string} left
 * @param {string} right
 * @param {() => void} moved
 */
function slideSwitch(left, right, moved) {
  const made = button(`${left} `, moved, { class: "k67-switch", role: "switch" });
  made.append(element("span", { class: "k67-slide" }), right);
  return made;
}

export class Calculator {
  /**
   * @param {Driver} driver
   * @param {Kit} kit
   */
  constructor(driver, kit) {
    this.driver = driver;
    this.kit = kit;
    this.isOn = true;
    this.hint = matchMedia("(hover: hover)").matches ? TYPING_HINT : "";
    /** @type {Card | undefined | null} null until the slot has been drawn */
    this.shownCard = null;
    /** @type {number[][] | undefined} the sides of the user's own card */
    this.written = undefined;

    this.display = new Display();
    this.power = slideSwitch("OFF", "ON", () => this.movePowerSwitch());
    this.mode = slideSwitch("W/PRGM", "RUN", () => this.moveModeSwitch());
    this.slot = element("div", { class: "k67-slot" });
    this.keypad = new Keypad(kit.keys, (key, byPointer) => this.press(key, byPointer));
    this.face = element(
      "div",
      { class: "k67-case", role: "group", "aria-label": "Keys", tabindex: "0" },
      this.display.root,
      element("div", { class: "k67-switches" }, this.power, this.mode),
      this.slot,
      this.keypad.root,
      element("div", { class: "k67-badge", "aria-hidden": "true" }, "k67"),
    );
    this.face.addEventListener("keydown", (event) => this.type(event));

    this.message = element("div", { class: "k67-message", role: "status" });
    this.readOwn = button("Read card", () => this.readCard(this.kit.cards[0]));
    this.blank = button("Write a blank card", () => this.writeCard());
    this.readWritten = button("Read your card", () => this.readCard(undefined));
    this.controls = element("div", { class: "k67-controls" }, this.speedControl());
    this.controls.append(this.readOwn, this.blank, this.readWritten);
    this.root = element("div", { class: "k67-calculator" }, this.face, this.message, this.controls);
    driver.listeners.push(() => this.show(driver.machine.state()));
  }

  speedControl() {
    const box = element("input", { type: "checkbox", autocomplete: "off" });
    box.addEventListener("change", () => {
      this.driver.realSpeed = box.checked;
    });
    return element("label", {}, box, "Real speed");
  }

  /**
   * After a click or a shortcut the case has the focus, so that Enter is ENTER and Space is R/S.
   * @param {Key} key
   * @param {boolean} takesFocus
   */
  press(key, takesFocus) {
    if (takesFocus) this.face.focus({ preventScroll: true });
    if (this.isOn) this.driver.act(({ core }) => core.press(key.code));
  }

  /** @param {KeyboardEvent} event */
  type(event) {
    const worksButton = event.target !== this.face && [" ", "Enter"].includes(event.key);
    const key = this.keypad.keyTyped(event);
    if (!key || worksButton) return;
    event.preventDefault();
    if (event.repeat) return;
    this.press(key, true);
    this.keypad.buttons.get(key)?.animate({ filter: "brightness(1.5)" }, FLASH_MILLISECONDS);
  }

  movePowerSwitch() {
    this.isOn = !this.isOn;
    this.driver.act(({ core }) => core.reset());
  }

  moveModeSwitch() {
    this.driver.act((machine) => machine.core.set_switch(!machine.state().atProgram));
  }

  /** @param {Card | undefined} card or else the one that the user wrote */
  readCard(card) {
    this.isOn = true;
    this.driver.act((machine) => {
      if (card) this.driver.read(card);
      else if (this.written) machine.readCard(this.written);
    });
  }

  writeCard() {
    this.driver.act((machine) => {
      this.written = machine.writeCard();
      this.driver.remark = "Your card is written. It lasts until you leave this page.";
    });
    this.face.focus({ preventScroll: true });
  }

  /**
   * Stops the example if it is the one being played.
   * @param {number} index
   */
  toggleExample(index) {
    const example = this.kit.examples[index];
    this.isOn = true;
    if (this.driver.playing === example) this.driver.act(() => {});
    else this.driver.play(example, this.kit.cards);
  }

  /** @param {Card | undefined} card */
  showSlot(card) {
    if (card === this.shownCard) return;
    this.shownCard = card;
    this.keypad.setCaptions(card?.captions ?? this.kit.defaultFunctions);
    if (card)
      this.slot.replaceChildren(element("img", { src: svgAddress(card.label), alt: card.title }));
    else this.slot.replaceChildren(...this.kit.defaultFunctions.map((f) => element("span", {}, f)));
  }

  /** @param {State} state */
  show(state) {
    this.display.show(this.isOn ? state : SWITCHED_OFF);
    this.power.setAttribute("aria-checked", String(this.isOn));
    this.mode.setAttribute("aria-checked", String(!state.atProgram));
    this.showSlot(state.defaultKeys ? undefined : this.driver.card);
    this.keypad.show(state.shift, this.driver.keyDown);
    setText(
      this.message,
      state.message || this.driver.remark || (this.driver.playing ? "" : this.hint),
    );
    this.readOwn.hidden = state.wouldWrite;
    this.blank.hidden = !state.wouldWrite;
    this.readWritten.hidden = state.wouldWrite || !this.written;
  }
}
