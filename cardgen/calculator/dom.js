// Making elements and files. Text that is given here is never read as markup.
import { bytesOf } from "./wasm.js";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @param {string} text
 * @param {(event: MouseEvent) => void} clicked
 * @param {Record<string, string>} attributes
 */
export function button(text, clicked, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, text);
  made.addEventListener("click", clicked);
  return made;
}

/**
 * Leaves text that is already right alone, so that a screen reader does not say it again.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/**
 * As an image, an SVG file can run no script and fetch nothing.
 * @param {string} svg
 */
export function svgAddress(svg) {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/**
 * A button for each file, since a browser may refuse two downloads from one click.
 * @param {import("./kit.js").Download[]} downloads
 */
export function cardButtons(downloads) {
  return downloads.flatMap(({ format, extension, files }) =>
    files.map(({ name, base64 }, side) => {
      const text = `${format} (${extension})${files.length > 1 ? `, side ${side + 1}` : ""}`;
      return button(text, () => download(name, bytesOf(base64)));
    }),
  );
}

/**
 * Makes a list of buttons close when it has been used or left.
 * @param {HTMLDetailsElement} details
 */
export function asMenu(details) {
  const close = () => {
    details.open = false;
    details.querySelector("summary")?.focus();
  };
  const closeIfUsed = (/** @type {Event} */ { target }) =>
    target instanceof HTMLButtonElement && close();
  details.addEventListener("click", closeIfUsed, true);
  details.addEventListener("keydown", (event) => event.key === "Escape" && close());
  for (const type of ["pointerdown", "focusin"])
    document.addEventListener(type, (event) => {
      if (!event.composedPath().includes(details)) details.open = false;
    });
  return details;
}
