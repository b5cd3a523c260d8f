// Usage: scopes.mjs TOOLS EXTENSION FILE. Prints the innermost scope of each character of FILE, line
// by line, as VS Code finds it with the unpacked EXTENSION. TOOLS is the folder with the npm packages.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join, resolve } from "node:path";

const [tools, extension, file] = process.argv.slice(2);
const require = createRequire(resolve(tools, "package.json"));
const textmate = require("vscode-textmate");
const oniguruma = require("vscode-oniguruma");
await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));

const read = (name) => JSON.parse(readFileSync(join(extension, name), "utf8"));
const { languages, grammars } = read("package.json").contributes;
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => read(grammars.find(({ scopeName }) => scopeName === scope).path),
});
const { id } = languages.find(({ extensions }) => extensions.includes(extname(file)));
const { scopeName } = grammars.find(({ language }) => language === id);
const grammar = await registry.loadGrammar(scopeName);

let state = textmate.INITIAL;
const lines = [];
for (const line of readFileSync(file, "utf8").trimEnd().split("\n")) {
  const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
  state = ruleStack;
  lines.push(
    tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      Array.from(line.slice(startIndex, endIndex), () => scopes.at(-1)),
    ),
  );
}
console.log(JSON.stringify(lines));
