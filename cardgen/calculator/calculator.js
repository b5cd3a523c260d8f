// The calculator as the user sees it: its face, and the few controls under it.
import { Display } from "./display.js";
import { button, element, setText, svgAddress } from "./dom.js";
import { Keypad } from "./keypad.js";

/** @import { Driver } from "./driver.js" */
/** @import { Card, Key, Kit } from "./kit.js" */
/** @import { Machine, State } from "./machine.js" */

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
   * @param {(proceed: () => void, loss: "Replace" | "Clear") => unknown} guardSteps calls `proceed`
   *   if the steps in memory may be lost: to a card or an example, or by switching off
   */
  constructor(driver, kit, guardSteps = (proceed) => proceed()) {
    this.driver = driver;
    this.kit = kit;
    this.guardSteps = guardSteps;
    this.isOn = true;
    this.hint = matchMedia("(hover: hover)").matches ? TYPING_HINT : "";
    /** @type {Card | undefined | null} null until the slot has been drawn */
    this.shownCard = null;
    /** @type {Pick<Card, "sides" | "isData" | "program"> | undefined} the user's own card */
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
    this.readWritten = button("Read your card", () => this.readWrittenCard());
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
    const move = () => {
      this.isOn = !this.isOn;
      this.driver.act(({ core }) => core.reset());
    };
    this.guardSteps(move, "Clear");
  }

  moveModeSwitch() {
    this.driver.act((machine) => machine.core.set_switch(!machine.state().atProgram));
  }

  /**
   * @param {Pick<Card, "isData" | "program">} card
   * @param {(machine: Machine) => void} read
   */
  passCard({ isData, program }, read) {
    const pass = () => {
      this.isOn = true;
      this.driver.act(read);
    };
    if (isData || program === this.driver.machine.state().program) pass();
    else this.guardSteps(pass, "Replace");
  }

  /** @param {Card} card */
  readCard(card) {
    this.passCard(card, () => this.driver.read(card));
  }

  readWrittenCard() {
    const { written } = this;
    if (written) this.passCard(written, (machine) => machine.readCard(written.sides));
  }

  writeCard() {
    this.driver.act((machine) => {
      const { atProgram, program } = machine.state();
      this.written = { sides: machine.writeCard(), isData: !atProgram, program };
      this.driver.remark = "Your card is written. It lasts until you leave this page.";
    });
    this.face.focus({ preventScroll: true });
  }

  /**
   * Stops the example if it is the one being played.
   * @param {number} index
   */
  toggleExample(index) {
    const { examples, cards } = this.kit;
    const play = () => {
      this.isOn = true;
      this.driver.play(examples[index], cards);
    };
    if (this.driver.playing === examples[index]) this.driver.act(() => {});
    else this.guardSteps(play, "Replace");
  }

  /** @param {Card | undefined} card */
  showSlot(card) {
    if (card === this.shownCard) return;
    this.shownCard = card;
    this.keypad.setCaptions(card?.captions ?? this.kit.defaultFunctions);
    if (card)
      this.slot.replaceChildren(element("img", { src: svgAddress(card.sticker), alt: card.title }));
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
