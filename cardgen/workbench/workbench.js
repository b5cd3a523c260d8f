// The workbench: it keeps the work, the editor, the toolchain and the calculator in step.
import { button, cardButtons, download, setText } from "../calculator/dom.js";
import { Editor } from "./editor.js";
import { showExamples, showProblems, showSize } from "./findings.js";
import { convertEditorsText } from "./opening.js";
import { ask, paragraph, part, partOf, say } from "./page.js";
import { Session } from "./session.js";

/** @import { Driver } from "../calculator/driver.js" */
/** @import { Kit } from "../calculator/kit.js" */
/** @import { Analysis, Problem, Proof, Trial } from "./analysis.js" */
/** @import { Request } from "./request.js" */
/** @import { CommandAnswer, Toolchain } from "./toolchain.js" */
/** @import { Work } from "./work.js" */

const TYPING_MILLISECONDS = 150; // of quiet before the source is analysed
const PATIENCE_MILLISECONDS = 700; // before a command offers to be stopped

export class Workbench {
  /**
   * @param {Work} work
   * @param {() => Toolchain} newToolchain
   * @param {Driver} driver
   * @param {Kit} emptyKit
   */
  constructor(work, newToolchain, driver, emptyKit) {
    this.work = work;
    this.checker = newToolchain();
    this.proofreader = newToolchain();
    this.adviser = newToolchain();
    this.runner = newToolchain();
    this.timer = 0;
    this.editor = new Editor(part("editor"), {
      edited: (text) => this.edited(text),
      pastedOverAll: () => convertEditorsText(this),
      toggleBreakpoint: (step) => this.session.toggleBreakpoint(step),
      complete: (at) => this.adviser.ask(work.request("complete", ...at)),
      hover: (at) => this.adviser.ask(work.request("hover", ...at)),
    });
    this.session = new Session(driver, emptyKit, this.editor);
    this.nameField = partOf("name", HTMLInputElement);
    this.nameField.addEventListener("change", () => this.rename(this.nameField.value));
    this.editor.open(work.text);
    this.showFiles();
    this.checkSoon(0);
  }

  /**
   * Replaces the work, without asking.
   * @param {string} name
   * @param {string} text
   * @param {boolean} isSaved
   */
  open(name, text, isSaved) {
    this.work.replace(name, text, isSaved);
    this.editor.open(text);
    this.session.expectNewProgram();
    say("");
    this.checkSoon(0);
  }

  /** @param {string} text */
  edited(text) {
    this.work.edit(text);
    this.checkSoon(TYPING_MILLISECONDS);
  }

  /** @param {string} name */
  rename(name) {
    const stem = name
      .replace(/\.k67$/i, "")
      .replace(/[/\\]/g, "-")
      .trim();
    if (stem) this.work.name = `${stem}.k67`;
    this.work.keep();
    this.checkSoon(0);
  }

  downloadSource() {
    download(this.work.name, this.work.text);
    this.work.markSaved();
    this.showName();
  }

  showName() {
    const { work } = this;
    const unsaved = work.isKept ? "Not yet downloaded" : "Download it: a reload would lose it";
    this.nameField.value = work.name;
    setText(part("saved"), work.isSaved() ? "" : unsaved);
    document.title = `${work.name} - k67 workbench`;
  }

  /** @param {Map<string, Uint8Array>} files for .include, .figure and .card to find */
  addFiles(files) {
    this.setFiles(new Map([...this.work.theirs, ...files]));
  }

  /** @param {Map<string, Uint8Array>} files */
  setFiles(files) {
    if (!this.work.setTheirs(files)) say("These files are too large to outlast a reload.");
    this.showFiles();
    this.checkSoon(0);
  }

  showFiles() {
    const files = [...this.work.theirs];
    const removers = files.map(([name]) => {
      const remove = () => this.setFiles(new Map(files.filter(([other]) => other !== name)));
      return button(`${name} ×`, remove, { "aria-label": `Remove ${name}` });
    });
    part("beside").replaceChildren(...(files.length ? ["Beside it:", ...removers] : []));
  }

  /** @param {number} milliseconds */
  checkSoon(milliseconds) {
    this.showName();
    this.checker.cancel();
    this.proofreader.cancel();
    this.session.sourceChanged();
    part("program").setAttribute("aria-busy", "true");
    part("card-formats").replaceChildren(paragraph("The source is being checked."));
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.check(), milliseconds);
  }

  /** An edit cancels it, so whatever it shows is of the editor's text. */
  async check() {
    const { editor, session } = this;
    /** @type {Analysis | undefined} */
    const analysis = await this.checker.ask(this.work.request("analyse"));
    if (!analysis) return;
    editor.showTokens(analysis.tokens);
    showProblems(analysis.problems, editor);
    showSize(analysis);
    session.takeAnalysis(analysis);

    /** @type {Trial | undefined} */
    const trial = await this.checker.ask(this.work.request("try_examples"));
    if (!trial) return;
    const { kit } = trial;
    showProblems(trial.problems, editor);
    showExamples(trial, editor, (index) => this.play(index));
    const formats = kit
      ? cardButtons(kit.downloads)
      : [paragraph("First mend the source's errors.")];
    part("card-formats").replaceChildren(...formats);
    session.takeKit(kit);

    if (kit && !(await this.proofread(trial.problems))) return;
    part("program").setAttribute("aria-busy", "false");
  }

  /**
   * Adds the article's problems to those that are shown, and gives false if an edit cancels it.
   * A plot can take long, so this has a worker of its own.
   * @param {Problem[]} shown
   */
  async proofread(shown) {
    /** @type {Proof | undefined} */
    const proof = await this.proofreader.ask(this.work.request("proofread"));
    if (!proof) return false;
    const known = new Set(shown.map((problem) => JSON.stringify(problem)));
    const added = proof.problems.filter((problem) => !known.has(JSON.stringify(problem)));
    if (added.length) showProblems([...shown, ...added], this.editor);
    return true;
  }

  /** @param {number} index */
  play(index) {
    this.session.calculator.toggleExample(index);
    part("calculator").scrollIntoView({ block: "nearest" });
  }

  /**
   * Gives undefined if the user tires of waiting.
   * @param {Request} request
   * @returns {Promise<CommandAnswer | undefined>}
   */
  async run(request) {
    const finished = new AbortController();
    const offerToStop = async () => {
      await ask("Working", [paragraph("This takes a little while.")], ["Stop"], finished.signal);
      if (!finished.signal.aborted) this.runner.cancel();
    };
    const timer = setTimeout(offerToStop, PATIENCE_MILLISECONDS);
    try {
      return await this.runner.ask(request);
    } finally {
      clearTimeout(timer);
      finished.abort();
    }
  }
}
