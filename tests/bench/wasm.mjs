// Usage: wasm.mjs BUILD WEB. Prints the machine's speed in WebAssembly, against k67sim's.
// Node has the same engine as Chromium. Each figure is the best of several, as a page's runs are
// once the engine has optimised the code.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { newMachine } from "../../cardgen/calculator/machine.js";

const [build, web] = process.argv.slice(2);
const PROGRAMS = ["arithmetic", "transcendental"];
const PRESSES = 200; // of key A
const KEY_A = 11;
const ROUNDS = 7;

/** @param {() => void} work */
function bestSeconds(work) {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

/** @param {string} program */
async function measure(program) {
  const part = ["--part", "calculator", "--format", "html"];
  const html = execFileSync(join(build, "k67card"), [program, ...part], { encoding: "utf8" });
  /** @type {import("../../cardgen/calculator/kit.js").Kit} */
  const kit = JSON.parse(/"application\/json">(.*?)<\/script>/.exec(html)?.[1] ?? "");
  const machine = await newMachine(readFileSync(join(web, "machine.packed"), "utf8"));
  let steps = 0;
  const wasm = bestSeconds(() => {
    machine.resetWithCard(kit.cards[0].sides);
    steps = 0;
    for (let press = 0; press < PRESSES; press++) {
      machine.core.press(KEY_A);
      steps += machine.core.advance(1e7);
    }
  });
  const nativeSeconds = (/** @type {string} */ keys) =>
    bestSeconds(() => execFileSync(join(build, "k67sim"), [program, "-e", keys]));
  const native = nativeSeconds("A ".repeat(PRESSES)) - nativeSeconds("0"); // less its start-up
  return [steps / wasm / 1e6, wasm / native];
}

console.log("In WebAssembly  Million steps/s  Times as long as k67sim");
for (const name of PROGRAMS) {
  const [speed, ratio] = (await measure(`tests/bench/${name}.k67`)).map((value) =>
    value.toFixed(1),
  );
  console.log(name.padEnd(15) + speed.padStart(16) + ratio.padStart(25));
}
console.log();
