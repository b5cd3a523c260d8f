// The calculator on the workbench, and what follows it: the listing, the margin and the registers.
import { Calculator } from "../calculator/calculator.js";
import { setText } from "../calculator/dom.js";
import { offerStepping, showMemory } from "./debugger.js";
import { showPlaying } from "./findings.js";
import { Listing } from "./listing.js";
import { ask, paragraph, part, say } from "./page.js";

/** @import { Driver } from "../calculator/driver.js" */
/** @import { Kit } from "../calculator/kit.js" */
/** @import { Analysis } from "./analysis.js" */
/** @import { Editor } from "./editor.js" */

const PROGRAM_STEPS = 224;

export class Session {
  /**
   * @param {Driver} driver
   * @param {Kit} emptyKit of a source with nothing in it
   * @param {Editor} editor
   */
  constructor(driver, emptyKit, editor) {
    this.driver = driver;
    this.editor = editor;
    this.calculator = new Calculator(driver, emptyKit, async (proceed, loss) => {
      if (await this.mayLoseKeyedSteps(loss)) proceed();
    });
    this.listing = new Listing((step) => this.toggleBreakpoint(step));
    /** @type {Analysis | undefined} of the editor's text, unless that has changed since */
    this.analysis = undefined;
    /** @type {"waiting" | "faulty" | "loaded"} what has become of the analysed source */
    this.progress = "waiting";
    /** Whether the next card is of another program, and not an edit of this one. */
    this.isNewProgram = true;
    /** The steps, in hex, that the user agreed to replace with that other program. */
    this.givenUp = "";
    this.shownStep = 0;
    part("calculator").append(this.calculator.root);
    offerStepping(driver);
    driver.listeners.push(() => this.show());
    driver.changed();
  }

  /** Call once the user has agreed to open another program. */
  expectNewProgram() {
    this.isNewProgram = true;
    this.givenUp = this.driver.machine.state().program;
  }

  sourceChanged() {
    this.analysis = undefined;
    this.progress = "waiting";
  }

  /** @param {Analysis} analysis */
  takeAnalysis(analysis) {
    this.analysis = analysis;
    this.listing.show(analysis.steps);
    setText(part("stack-legend"), analysis.stackLegend);
    this.show();
  }

  /** Whether the calculator has steps that came from no card, such as those keyed in W/PRGM mode. */
  hasKeyedSteps() {
    const { program } = this.driver.machine.state();
    return !["", this.driver.card?.program, this.calculator.kit.cards[0].program].includes(program);
  }

  /**
   * Asks the user, if there are any.
   * @param {"Replace" | "Clear"} loss
   */
  async mayLoseKeyedSteps(loss) {
    if (!this.hasKeyedSteps()) return true;
    const consent = `${loss} them`;
    const choice = await ask(
      `${loss} the steps that you keyed in?`,
      [paragraph("The calculator holds steps that are not in the source.")],
      [consent, "Cancel"],
    );
    return choice === consent;
  }

  /**
   * An edit keeps the registers and the breakpoints. It disturbs nothing if it changes no step, or
   * if the user has keyed in steps of their own.
   * @param {Kit | undefined} kit none if the source has errors
   */
  takeKit(kit) {
    this.progress = kit ? "loaded" : "faulty";
    if (!kit) return this.show();
    const { driver, calculator, isNewProgram } = this;
    const [card] = kit.cards;
    const isSame = String(card.sides) === String(calculator.kit.cards[0].sides);
    const keepsSteps = this.hasKeyedSteps() && driver.machine.state().program !== this.givenUp;
    calculator.kit = kit;
    this.isNewProgram = false;
    this.givenUp = "";
    if (keepsSteps || (isSame && !isNewProgram)) {
      if (driver.card?.program === card.program) driver.card = card;
      return driver.changed();
    }
    calculator.isOn = true;
    driver.act((machine) => {
      if (isNewProgram || card.isData) return driver.startWith(card);
      machine.replaceProgram(card.sides);
      driver.card = card;
    });
  }

  /** @param {number} step */
  toggleBreakpoint(step) {
    const { machine } = this.driver;
    const { program, breakpoints } = machine.state();
    if (!this.holdsSource(program) || step > PROGRAM_STEPS)
      return say("A breakpoint needs this source's steps in the calculator.");
    machine.core.set_breakpoint(step, !breakpoints.includes(step));
    this.driver.changed();
  }

  /** @param {string} program in the calculator's memory */
  holdsSource(program) {
    return this.progress !== "faulty" && program === this.calculator.kit.cards[0].program;
  }

  /** @param {boolean} holdsSource */
  showStaleness(holdsSource) {
    if (this.progress === "waiting") return;
    const text =
      this.progress === "faulty"
        ? "The calculator keeps what it had until the source has no errors."
        : "The calculator holds other steps than these. Read card brings these back.";
    part("stale").hidden = holdsSource;
    setText(part("stale"), text);
  }

  show() {
    const state = this.driver.machine.state();
    const holdsSource = this.holdsSource(state.program);
    showPlaying(this.calculator);
    this.showStaleness(holdsSource);
    if (!this.analysis) return;
    const { steps, registerNames } = this.analysis;
    const isRacing = state.running && !this.driver.realSpeed;
    const current = holdsSource && !isRacing ? state.pointer : 0;
    const breakpoints = holdsSource ? state.breakpoints : [];
    showMemory(state, registerNames);
    this.listing.mark(current, breakpoints);
    this.editor.showSteps(steps, current, breakpoints);
    const line = steps[current - 1]?.line;
    if (line && state.held && current !== this.shownStep) this.editor.reveal(line);
    this.shownStep = current;
  }
}
