// What the analysis and the debugger draw in the editor: colours, step numbers, and the next step.
// Each moves with the text until a new one comes.
import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { stepNumber } from "./listing.js";

/** @import { RangeValue, Text } from "@codemirror/state" */
/** @import { Analysis, ListedStep, Point } from "./analysis.js" */

/**
 * @param {Text} doc
 * @param {Point} point
 */
export function offsetOf(doc, [number, column]) {
  if (number > doc.lines) return doc.length;
  const line = doc.line(Math.max(number, 1));
  return Math.min(line.from + column, line.to);
}

/**
 * @param {Text} doc
 * @param {number} offset
 * @returns {Point}
 */
export function pointOf(doc, offset) {
  const line = doc.lineAt(offset);
  return [line.number, offset - line.from];
}

/**
 * A set of ranges that an effect replaces.
 * @template {RangeValue} Value
 * @param {RangeSet<Value>} empty
 */
function replaceable(empty) {
  /** @type {import("@codemirror/state").StateEffectType<RangeSet<Value>>} */
  const effect = StateEffect.define();
  const field = StateField.define({
    create: () => empty,
    update: (ranges, { effects, changes }) =>
      /** @type {RangeSet<Value>} */ (
        effects.findLast((each) => each.is(effect))?.value ?? ranges.map(changes)
      ),
  });
  return { effect, field };
}

class StepMarker extends GutterMarker {
  /**
   * @param {number} step the first on its line
   * @param {number[]} breakpoints those on its line
   */
  constructor(step, breakpoints) {
    super();
    this.step = step;
    this.breakpoints = breakpoints;
    this.elementClass = breakpoints.length ? "breakpoint" : "";
  }

  /** @param {StepMarker} other */
  eq(other) {
    return other.step === this.step && other.elementClass === this.elementClass;
  }

  toDOM() {
    return document.createTextNode(stepNumber(this.step));
  }
}

const colours = replaceable(Decoration.none);
const nextStep = replaceable(Decoration.none);
const numbers = replaceable(/** @type {RangeSet<StepMarker>} */ (RangeSet.empty));

/**
 * Removes the breakpoints on a line, or else sets one on its first step.
 * @param {EditorView} view
 * @param {number} offset
 * @param {(step: number) => void} toggle
 */
export function toggleBreakpointsAt(view, offset, toggle) {
  const { from, to } = view.state.doc.lineAt(offset);
  view.state.field(numbers.field).between(from, to, (_from, _to, { step, breakpoints }) => {
    for (const each of breakpoints.length ? breakpoints : [step]) toggle(each);
  });
  return true;
}

/** @param {(step: number) => void} toggle a breakpoint */
export function marks(toggle) {
  const margin = gutter({
    class: "cm-steps",
    markers: (view) => view.state.field(numbers.field),
    domEventHandlers: { click: (view, line) => toggleBreakpointsAt(view, line.from, toggle) },
  });
  const drawn = [colours, nextStep].map(({ field }) => [field, EditorView.decorations.from(field)]);
  return [drawn, numbers.field, margin];
}

/**
 * @param {Text} doc
 * @param {Analysis["tokens"]} tokens
 */
export function colourEffect(doc, tokens) {
  const ranges = tokens
    .map(([from, to, kind]) => ({ from: offsetOf(doc, from), to: offsetOf(doc, to), kind }))
    .filter(({ from, to }) => from < to)
    .map(({ from, to, kind }) => Decoration.mark({ class: `token-${kind}` }).range(from, to));
  return colours.effect.of(Decoration.set(ranges, true));
}

/**
 * @param {Text} doc
 * @param {ListedStep[]} steps
 * @param {number} current the step that runs next, or 0
 * @param {number[]} breakpoints
 */
export function stepEffects(doc, steps, current, breakpoints) {
  /** @type {Map<number, number>} */
  const firstSteps = new Map();
  for (const [index, { line }] of steps.entries())
    if (line && !firstSteps.has(line)) firstSteps.set(line, index + 1);
  const markers = [...firstSteps].map(([line, step]) => {
    const here = breakpoints.filter((each) => steps[each - 1]?.line === line);
    return new StepMarker(step, here).range(offsetOf(doc, [line, 0]));
  });
  const line = steps[current - 1]?.line;
  const mark = Decoration.line({ class: "current-step" });
  return [
    numbers.effect.of(RangeSet.of(markers, true)),
    nextStep.effect.of(Decoration.set(line ? [mark.range(offsetOf(doc, [line, 0]))] : [])),
  ];
}
