// Starts k67lsp, and starts it again when the setting that names it changes.
import { window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

/** @type {LanguageClient | undefined} */
let client;

/** @param {import("vscode").FileSystemWatcher} fileEvents of the files that a source may read */
async function start(fileEvents) {
  const command = workspace.getConfiguration("k67").get("server", "") || "k67lsp";
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "k67" }));
  const options = { documentSelector, synchronize: { fileEvents } };
  client = new LanguageClient("k67", "k67", { command }, options);
  try {
    await client.start();
  } catch {
    window.showErrorMessage(
      `${command} did not start. Install k67, or give the full path of k67lsp in the setting k67.server.`,
    );
  }
}

export async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

/** @param {import("vscode").ExtensionContext} context */
export async function activate(context) {
  const watcher = workspace.createFileSystemWatcher("**/*.{k67,c67}");
  const listener = workspace.onDidChangeConfiguration(async (change) => {
    if (!change.affectsConfiguration("k67.server")) return;
    await deactivate();
    await start(watcher);
  });
  context.subscriptions.push(watcher, listener);
  await start(watcher);
}
