// Starts the workbench from the assets that bundle.mjs put in the page.
import { asMenu } from "../calculator/dom.js";
import { Driver } from "../calculator/driver.js";
import { newMachine } from "../calculator/machine.js";
import { bytesOf, compile } from "../calculator/wasm.js";
import { offerCommands } from "./commands.js";
import { Refusal } from "./packing.js";
import { onClick, paragraph, part, partOf, say, tell } from "./page.js";
import { answer } from "./request.js";
import { Toolchain } from "./toolchain.js";
import { offerOpening } from "./ways_in.js";
import { Work } from "./work.js";
import { Workbench } from "./workbench.js";

/**
 * @typedef {object} Assets
 * @property {string} machine packed WebAssembly
 * @property {string} toolchain the same
 * @property {string} worker its script
 * @property {[path: string, base64: string][]} programs
 */

/** @param {PromiseRejectionEvent} event */
function showFailure(event) {
  const { reason } = event;
  if (!(reason instanceof Refusal))
    return say(`Something went wrong, but your source is unharmed. ${reason}`);
  event.preventDefault();
  tell("That could not be opened", paragraph(reason.message));
}

/** @param {Workbench} bench */
function guardWork(bench) {
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    bench.downloadSource();
  });
  addEventListener("beforeunload", (event) => {
    const losesSource = !bench.work.isKept && !bench.work.isSaved();
    if (losesSource || bench.session.hasKeyedSteps()) event.preventDefault();
  });
}

/**
 * A kit with only the keys, so that there is a calculator even if the source has errors.
 * @param {WebAssembly.Module} toolchain
 * @returns {Promise<import("../calculator/kit.js").Kit>}
 */
async function emptyKit(toolchain) {
  const files = new Map([["empty.k67", new Uint8Array()]]);
  const request = { call: "try_examples", numbers: [], files, paths: [...files.keys()] };
  return (await answer(toolchain, request)).kit;
}

async function start() {
  /** @type {Assets} */
  const assets = JSON.parse(part("assets").textContent ?? "");
  const toolchain = await compile(assets.toolchain);
  const worker = URL.createObjectURL(new Blob([assets.worker], { type: "text/javascript" }));
  const ours = new Map(assets.programs.map(([path, base64]) => [path, bytesOf(base64)]));
  const bench = new Workbench(
    new Work(ours, "opamp.k67"),
    () => new Toolchain(toolchain, worker),
    new Driver(await newMachine(assets.machine)),
    await emptyKit(toolchain),
  );
  for (const menu of document.querySelectorAll("header details"))
    if (menu instanceof HTMLDetailsElement) asMenu(menu);
  const help = partOf("help-text", HTMLTemplateElement).content;
  onClick("help", () => tell("Help", help.cloneNode(true)));
  guardWork(bench);
  offerCommands(bench);
  offerOpening(bench);
}

addEventListener("unhandledrejection", showFailure);
start();
