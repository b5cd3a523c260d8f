// The calculator in an article: where it stands, the examples' buttons, and the listing's mark.
import { Calculator } from "./calculator.js";
import { asMenu, button, cardButtons, element, setText } from "./dom.js";
import { Driver } from "./driver.js";
import { newMachine } from "./machine.js";

/** @import { Kit } from "./kit.js" */

/** Where there is room beside the article. calculator.css has the same width. */
const WIDE_SCREEN = "(min-width: 62rem)";

/**
 * @param {Element} article
 * @param {Calculator} calculator
 * @param {() => void} unfold
 */
function addPlayButtons(article, calculator, unfold) {
  const { driver, kit } = calculator;
  for (const table of article.querySelectorAll("[data-example]")) {
    const index = Number(table.getAttribute("data-example"));
    const clicked = () => {
      unfold();
      calculator.toggleExample(index);
    };
    const play = button("", clicked, { class: "k67-play" });
    table.before(play);
    driver.listeners.push(() =>
      setText(play, `${driver.playing === kit.examples[index] ? "Stop" : "Play"} this example`),
    );
  }
}

/**
 * @param {Element} article
 * @param {Calculator} calculator
 */
function markCurrentStep(article, { driver, kit }) {
  driver.listeners.push(() => {
    const { program, pointer } = driver.machine.state();
    const isListed = program === kit.cards[0].program;
    const step = isListed ? article.querySelector(`[data-step="${pointer}"]`) : null;
    article.querySelector('[aria-current="step"]')?.removeAttribute("aria-current");
    step?.setAttribute("aria-current", "step");
  });
}

/**
 * Keeps the calculator in a corner of the window, and gives a function that unfolds it.
 * @param {HTMLElement} dock
 * @param {Calculator} calculator
 */
function float(dock, calculator) {
  /** @param {boolean} isOpen */
  const setOpen = (isOpen) => {
    calculator.root.hidden = !isOpen;
    dock.parentElement?.classList.toggle("k67-beside", isOpen);
    fold.setAttribute("aria-expanded", String(isOpen));
    setText(fold, isOpen ? "Hide calculator" : "Calculator");
  };
  const fold = button("", () => setOpen(calculator.root.hidden), { class: "k67-fold" });
  const wide = matchMedia(WIDE_SCREEN);
  wide.addEventListener("change", () => setOpen(wide.matches));
  setOpen(wide.matches);
  dock.classList.add("k67-floating");
  dock.prepend(fold);
  document.addEventListener("keydown", (event) => {
    if (event.target === document.body && !calculator.root.hidden) calculator.type(event);
  });
  return () => setOpen(true);
}

/** @param {Kit} kit */
function downloadMenu({ downloads }) {
  const summary = element("summary", {}, "Download");
  const list = element("div", {}, ...cardButtons(downloads));
  return asMenu(element("details", { class: "k67-menu" }, summary, list));
}

/**
 * A calculator that is alone in its article is a part for another page, and stays where it is put.
 * @param {HTMLElement} dock holds the kit
 * @param {string} wasm the machine, gzipped and in base64
 */
export async function mountInArticle(dock, wasm) {
  /** @type {Kit} */
  const kit = JSON.parse(dock.firstElementChild?.textContent ?? "");
  const driver = new Driver(await newMachine(wasm));
  const calculator = new Calculator(driver, kit);
  const article = dock.parentElement ?? dock;
  calculator.controls.append(downloadMenu(kit));
  dock.setAttribute("role", "group");
  dock.setAttribute("aria-label", `Calculator with ${kit.cards[0].title}`);
  dock.append(calculator.root);
  if (article.querySelector("h1")) {
    addPlayButtons(article, calculator, float(dock, calculator));
    markCurrentStep(article, calculator);
  }
  driver.act(() => driver.startWith(kit.cards[0]));
  dock.hidden = false;
}
