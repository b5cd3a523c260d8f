// The buttons and events that bring a program in.
import { button } from "../calculator/dom.js";
import { isLink } from "./link.js";
import {
  askForListing,
  feedCard,
  open,
  openFiles,
  openLink,
  openPasted,
  SOURCE,
} from "./opening.js";
import { readFiles } from "./packing.js";
import { onClick, part, partOf } from "./page.js";
import { displacedWork } from "./work.js";

/** @import { Workbench } from "./workbench.js" */

const NEW_SOURCE = `.title My program
.caption A x->x²

.example Three squared
  3 A  => 9.00
.end

LBL A
  x^2
  RTN
`;

/** @param {Workbench} bench */
function offerOurCards(bench) {
  for (const [name, bytes] of bench.work.ours) {
    if (!SOURCE.test(name)) continue;
    const text = new TextDecoder().decode(bytes);
    part("our-cards").append(button(name, () => open(bench, name, text, true)));
  }
}

/** @param {Workbench} bench */
function offerDisplacedWork(bench) {
  const offer = part("displaced");
  offer.closest("details")?.addEventListener("toggle", () => {
    offer.hidden = !displacedWork();
  });
  offer.hidden = true;
  offer.addEventListener("click", () => {
    const displaced = displacedWork();
    if (displaced) open(bench, displaced.name, displaced.text, false);
  });
}

/**
 * @param {string} id of a button, whose file input has the same id and "-input"
 * @param {(files: File[]) => unknown} chosen
 */
function offerFiles(id, chosen) {
  const input = partOf(`${id}-input`, HTMLInputElement);
  onClick(id, () => input.click());
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length) chosen(files);
  });
}

/**
 * The listeners capture, so that the editor does not take a dropped file as text.
 * @param {Workbench} bench
 */
function takeDrops(bench) {
  /** @param {DragEvent} event */
  const take = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") openFiles(bench, event.dataTransfer.files);
  };
  document.addEventListener("dragover", take, true);
  document.addEventListener("drop", take, true);
}

/**
 * A paste outside any field is a program to open. The listener captures, for the editor soon
 * removes the line that a paste went to.
 * @param {Workbench} bench
 */
function takePastes(bench) {
  /** @param {ClipboardEvent} event */
  const take = ({ target, clipboardData }) => {
    const isInField = target instanceof Element && target.closest("dialog, input, .cm-editor");
    const text = clipboardData?.getData("text/plain");
    if (text && !isInField) openPasted(bench, text);
  };
  document.addEventListener("paste", take, true);
}

/**
 * The link leaves the address, so that a reload keeps what the user has done since.
 * @param {Workbench} bench
 */
async function followLink(bench) {
  const { hash } = location;
  if (!isLink(hash)) return;
  history.replaceState(null, "", location.href.split("#")[0]);
  await openLink(bench, hash);
}

/** @param {Workbench} bench */
export function offerOpening(bench) {
  onClick("new", () => open(bench, "program.k67", NEW_SOURCE, true));
  onClick("paste", () => askForListing(bench));
  offerOurCards(bench);
  offerDisplacedWork(bench);
  offerFiles("open", (files) => openFiles(bench, files));
  offerFiles("add", async (files) => bench.addFiles(await readFiles(files)));
  offerFiles("feed", (files) => feedCard(bench, files));
  takeDrops(bench);
  takePastes(bench);
  addEventListener("hashchange", () => followLink(bench));
  followLink(bench);
}
