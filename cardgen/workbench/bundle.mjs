// Usage: bundle.mjs WEB VERSION. Prints the workbench as one HTML file. WEB is the build's folder
// of WebAssembly and npm packages.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

const [web, version] = process.argv.slice(2);
const HERE = "cardgen/workbench";

/** @type {typeof import("esbuild")} */
const esbuild = createRequire(resolve(web, "package.json"))("esbuild");

/** @param {string[]} parts */
function read(...parts) {
  return readFileSync(join(...parts), "utf8");
}

/** @param {string} name */
function bundle(name) {
  const { outputFiles, metafile } = esbuild.buildSync({
    entryPoints: [join(HERE, name)],
    nodePaths: [resolve(web, "node_modules")],
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** @param {string[]} inputs of the bundle */
function licencesOf(inputs) {
  const folders = inputs.flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  /** @type {Map<string, string[]>} */
  const holders = new Map();
  for (const folder of new Set(folders)) {
    const licence = read(folder, "LICENSE");
    const { name } = JSON.parse(read(folder, "package.json"));
    holders.set(licence, [...(holders.get(licence) ?? []), name]);
  }
  const texts = [...holders].map(([licence, names]) => `${names.join(", ")}\n\n${licence}`);
  texts.push(read("cardgen/calculator/credit.txt"));
  return texts.join("\n\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** The manual's page, with its headings lowered and without links, which would lead nowhere. */
function language() {
  return execFileSync("lowdown", ["--html-no-head-ids", "--out-no-smarty", "docs/language.md"])
    .toString()
    .replace(/<h1>.*<\/h1>|<\/?a\b[^>]*>/g, "")
    .replace(/(<\/?)h2>/g, "$1h3>");
}

function programs() {
  return readdirSync("programs", { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join("programs", path)).isFile())
    .sort()
    .map((path) => [path, readFileSync(join("programs", path), "base64")]);
}

const script = bundle("main.js");
const assets = {
  machine: read(web, "machine.packed"),
  toolchain: read(web, "toolchain.packed"),
  worker: bundle("worker.js").text,
  programs: programs(),
};

/** @type {Record<string, string>} */
const fields = {
  version,
  script: script.text,
  hash: `sha256-${createHash("sha256").update(script.text).digest("base64")}`,
  style: bundle("page.css").text,
  assets: JSON.stringify(assets).replaceAll("<", "\\u003c"),
  language: language(),
  licences: licencesOf(script.inputs),
};
process.stdout.write(read(HERE, "page.html").replace(/{{(\w+)}}/g, (_, name) => fields[name]));
