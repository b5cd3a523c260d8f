// Runs the toolchain away from the page, so that no program or file can freeze it.
// toolchain.js is the other side.
import { answer } from "./request.js";

addEventListener("message", async ({ data: { module, request } }) => {
  try {
    postMessage({ answer: await answer(module, request) });
  } catch (error) {
    postMessage({ problem: String(error) });
  }
});
