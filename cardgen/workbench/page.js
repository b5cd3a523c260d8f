// The fixed parts of page.html, and its dialogs.
import { button, element, setText } from "../calculator/dom.js";

/**
 * @template {Element} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function partOf(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`page.html has no ${kind.name} #${id}`);
  return found;
}

/** @param {string} id */
export function part(id) {
  return partOf(id, HTMLElement);
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
export function onClick(id, action) {
  part(id).addEventListener("click", action);
}

/** @param {string} text for the line under the buttons */
export function say(text) {
  setText(part("news"), text);
}

/** @param {string} text as a command printed it */
export function printed(text) {
  return element("pre", { tabindex: "0", role: "group", "aria-label": "Text from k67" }, text);
}

/**
 * Shows a dialog, and gives the choice that closed it; "" for Escape. The last has the focus.
 * @param {string} title
 * @param {(Node | string)[]} content
 * @param {string[]} choices
 * @param {AbortSignal} [signal] closes it
 * @returns {Promise<string>}
 */
export function ask(title, content, choices, signal) {
  const dialog = element("dialog", { "aria-label": title }, element("h2", {}, title), ...content);
  const buttons = choices.map((choice) => button(choice, () => dialog.close(choice)));
  dialog.append(element("div", { class: "choices" }, ...buttons));
  document.body.append(dialog);
  dialog.showModal();
  (dialog.querySelector("textarea") ?? buttons.at(-1))?.focus();
  signal?.addEventListener("abort", () => dialog.close("finished"));
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    }),
  );
}

/**
 * @param {string} title
 * @param {(Node | string)[]} content
 */
export function tell(title, ...content) {
  return ask(title, content, ["Close"]);
}

/** @param {string} text */
export function paragraph(text) {
  return element("p", {}, text);
}
