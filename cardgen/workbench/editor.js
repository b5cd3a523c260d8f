// The editor. It knows nothing of the language: all its questions go to sim/editor.
import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { element } from "../calculator/dom.js";
import {
  colourEffect,
  marks,
  offsetOf,
  pointOf,
  stepEffects,
  toggleBreakpointsAt,
} from "./marks.js";

/** @import { Analysis, Completion, Hover, ListedStep, Point, Problem } from "./analysis.js" */

/**
 * @typedef {object} Host
 * @property {(text: string) => void} edited
 * @property {() => void} pastedOverAll
 * @property {(step: number) => void} toggleBreakpoint
 * @property {(at: Point) => Promise<Completion | undefined>} complete
 * @property {(at: Point) => Promise<Hover | undefined>} hover
 */

/**
 * A choice is offered unasked only once a word has been begun.
 * @param {Host} host
 */
function completion(host) {
  /** @type {import("@codemirror/autocomplete").CompletionSource} */
  const source = async (context) => {
    if (!context.explicit && !context.matchBefore(/[A-Za-z_.]\S*$/)) return null;
    const { doc } = context.state;
    const answer = await host.complete(pointOf(doc, context.pos));
    if (!answer) return null;
    const options = answer.choices.map(({ text, detail }) => ({ label: text, detail }));
    return { from: offsetOf(doc, answer.from), options };
  };
  // Nothing is chosen at first, so that Enter after a whole step such as SIN starts a new line.
  return autocompletion({ override: [source], icons: false, selectOnOpen: false });
}

/** @param {Host} host */
function hover(host) {
  return hoverTooltip(async ({ state }, pos) => {
    const text = (await host.hover(pointOf(state.doc, pos)))?.text;
    return text ? { pos, create: () => ({ dom: element("div", { class: "hover" }, text) }) } : null;
  });
}

/** @param {Host} host */
function changes(host) {
  return EditorView.updateListener.of(({ docChanged, state, startState, transactions }) => {
    if (!docChanged) return;
    host.edited(state.doc.toString());
    const { from, to } = startState.selection.main;
    const isAll = !(startState.sliceDoc(0, from) + startState.sliceDoc(to)).trim();
    if (isAll && transactions.some((each) => each.isUserEvent("input.paste"))) host.pastedOverAll();
  });
}

export class Editor {
  /**
   * @param {HTMLElement} parent
   * @param {Host} host
   */
  constructor(parent, host) {
    /** @param {EditorView} view */
    const toggleHere = (view) =>
      toggleBreakpointsAt(view, view.state.selection.main.head, host.toggleBreakpoint);
    const keys = [defaultKeymap, historyKeymap, searchKeymap, lintKeymap].flat();
    this.extensions = [
      lineNumbers(),
      EditorView.lineWrapping,
      marks(host.toggleBreakpoint),
      history(),
      completion(host),
      hover(host),
      changes(host),
      keymap.of([{ key: "F9", run: toggleHere }, ...keys]),
      EditorView.contentAttributes.of({ "aria-label": "Source", tabindex: "0" }),
    ];
    this.view = new EditorView({ parent });
  }

  /**
   * Starts afresh, with nothing to undo.
   * @param {string} doc
   */
  open(doc) {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** @param {string} insert in place of all the text, as one edit that can be undone */
  replaceText(insert) {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  /** @param {Point} point */
  goTo(point) {
    const anchor = offsetOf(this.view.state.doc, point);
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.view.dispatch({ selection: { anchor }, effects });
    this.view.focus();
  }

  /**
   * Gives a function that makes a problem's edits, unless the text has changed since.
   * @param {Problem} problem
   */
  mender({ edits }) {
    const { doc } = this.view.state;
    const changes = edits.map(({ from, to, text }) => {
      return { from: offsetOf(doc, from), to: offsetOf(doc, to), insert: text };
    });
    return () => this.view.state.doc.eq(doc) && this.view.dispatch({ changes });
  }

  /** @param {Problem[]} problems */
  showProblems(problems) {
    const { state } = this.view;
    const diagnostics = problems.map((problem) => ({
      from: offsetOf(state.doc, problem.from),
      to: offsetOf(state.doc, problem.to),
      severity: problem.severity === "note" ? /** @type {const} */ ("info") : problem.severity,
      message: problem.elsewhere + problem.message,
      source: problem.name,
      actions: problem.edits.length ? [{ name: "Fix", apply: this.mender(problem) }] : [],
    }));
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** @param {Analysis["tokens"]} tokens */
  showTokens(tokens) {
    this.view.dispatch({ effects: colourEffect(this.view.state.doc, tokens) });
  }

  /**
   * @param {ListedStep[]} steps
   * @param {number} current the step that runs next, or 0
   * @param {number[]} breakpoints
   */
  showSteps(steps, current, breakpoints) {
    this.view.dispatch({ effects: stepEffects(this.view.state.doc, steps, current, breakpoints) });
  }

  /**
   * Scrolls the editor and nothing round it, if the line is out of sight.
   * @param {number} line
   */
  reveal(line) {
    const { scrollDOM, state } = this.view;
    const { top, bottom } = this.view.lineBlockAt(offsetOf(state.doc, [line, 0]));
    if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight)
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }
}
