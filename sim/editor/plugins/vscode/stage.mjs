// Usage: stage.mjs WORDS VERSION FOLDER. Lays out in FOLDER all that the .vsix holds, apart from
// the bundled script. It runs in the build's copy of this folder, beside the npm packages.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { grammars } from "./grammars.mjs";

const [wordsPath, version, folder] = process.argv.slice(2);
const extension = join(folder, "extension");

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

/** @param {string} name @param {unknown} value */
function writeJson(name, value) {
  writeFileSync(join(extension, name), JSON.stringify(value, null, 2));
}

/** The licence of each package that the script bundles. */
function notices() {
  /** @type {Record<string, {dev?: boolean}>} */
  const packages = readJson("package-lock.json").packages;
  /** @type {Map<string, string[]>} */
  const holders = new Map();
  for (const path of Object.keys(packages).filter((path) => path && !packages[path].dev)) {
    const file = readdirSync(path).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${path} has no licence file`);
    const licence = readFileSync(join(path, file), "utf8").replaceAll("\r", "");
    const { name } = readJson(join(path, "package.json"));
    holders.set(licence, [...(holders.get(licence) ?? []), name]);
  }
  return [...holders].map(([licence, names]) => `${names.join("\n")}\n\n${licence}`).join("\n\n");
}

const { dependencies: _bundled, devDependencies: _tools, ...manifest } = readJson("package.json");
mkdirSync(extension, { recursive: true });
writeJson("package.json", { ...manifest, version });
for (const [language, grammar] of Object.entries(grammars(readJson(wordsPath)))) {
  writeJson(`${language}.tmLanguage.json`, grammar);
  copyFileSync(`${language}.language.json`, join(extension, `${language}.language.json`));
}
writeFileSync(join(extension, "ThirdPartyNotices.txt"), notices());

writeFileSync(
  join(folder, "extension.vsixmanifest"),
  `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${manifest.description}</Description>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`,
);
writeFileSync(
  join(folder, "[Content_Types].xml"),
  `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`,
);
