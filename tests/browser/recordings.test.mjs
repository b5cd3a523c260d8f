// The machine in WebAssembly against the firmware's recordings in tests/data.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { Driver } from "../../cardgen/calculator/driver.js";
import { newMachine } from "../../cardgen/calculator/machine.js";
import * as k from "./support.mjs";

const PACKED = readFileSync(join(k.WEB, "machine.packed"), "utf8");
const STACK = { x: "X", y: "Y", z: "Z", t: "T", lastx: "LSTx" };

function linesOf(name) {
  return readFileSync(join(k.ROOT, "tests/data", name), "utf8")
    .trimEnd()
    .split("\n");
}

/** As Driver.serve(), without the waits. */
function runThrough(machine, steps, lapses) {
  for (;;) {
    const state = machine.state();
    if (state.showsFor && lapses-- > 0) machine.core.lapse();
    else if (state.running && steps > 0) steps -= machine.core.advance(steps);
    else return;
  }
}

function exampleOf({ program, lines }, index) {
  const steps = (program?.match(/../g) ?? []).map((code) => `.code ${code}\n`).join("");
  k.write(`${index}.k67`, steps);
  const start = program === null ? ".reset" : `.load ${index}.k67`;
  return [".example", start, ...lines, ".end\n"].join("\n");
}

/** Plays each case as a page plays an example, and gives the state after each of its lines. */
async function play(cases) {
  const source = k.write("cases.k67", cases.map(exampleOf).join(""));
  const html = k.run("k67card", source, "--part", "calculator", "--format", "html");
  const { cards, examples } = JSON.parse(/"application\/json">(.*?)<\/script>/.exec(html)[1]);
  const driver = new Driver(await newMachine(PACKED));
  const stateAfter = ({ actions }) => {
    for (const action of actions)
      if (action[0] === "run") runThrough(driver.machine, action[1], action[2]);
      else driver.perform(action, cards);
    return driver.machine.state();
  };
  return examples.map(({ lines }) => lines.map(stateAfter).slice(1));
}

/** A double holds ten digits and the sign of zero. */
function numbers(...texts) {
  return texts.map(Number);
}

test("functions", async () => {
  const [head, ...rows] = linesOf("functions.tsv").map((line) => line.split("\t"));
  const cases = rows.map((row) => Object.fromEntries(head.map((name, i) => [name, row[i]])));
  const lines = cases.flatMap(({ setup, x, y, step }) => [
    ".reset",
    `${setup === "-" ? "" : setup.replaceAll(";", " ")} ${x} ENTER ${y} x<>y ${step}`,
  ]);
  const [states] = await play([{ program: null, lines }]);
  assert(cases.length > 500);
  for (const [i, row] of cases.entries()) {
    const { cells, display } = states[2 * i + 1];
    assert.deepEqual(numbers(cells.X, cells.Y), numbers(row.x_out, row.y_out), lines[2 * i + 1]);
    assert.equal(`|${display}|`, row.display);
  }
});

function compare(state, want, name) {
  for (const field of ["display", "flags", "angle", "format", "digits", "program"])
    assert.deepEqual(state[field], want[field], name);
  assert.equal(state.pointer, want.step, name);
  for (const [field, cell] of Object.entries(STACK))
    assert.deepEqual(numbers(state.cells[cell]), numbers(want[field]), name);
  const registers = Object.values(state.cells).slice(0, want.registers.length);
  assert.deepEqual(numbers(...registers), numbers(...want.registers), name);
}

test("transcripts", async () => {
  const cases = linesOf("transcripts.jsonl").map((text) => JSON.parse(text));
  const states = await play(
    cases.map(({ program, lines }) => ({ program, lines: lines.map((line) => line.do) })),
  );
  for (const [n, { name, lines }] of cases.entries()) {
    let want = { registers: [] };
    for (const [i, line] of lines.entries()) {
      want = { ...want, ...line, registers: Object.assign([...want.registers], line.registers) };
      compare(states[n][i], want, `${name}: ${line.do}`);
    }
  }
});
