// A link that carries a program: "#source=", and then its text, gzipped, in base64url.
import { bytesOf } from "../calculator/wasm.js";
import { base64Of, pack, Refusal, unpack } from "./packing.js";

const PREFIX = "#source=";

/**
 * @param {string} page the workbench's address
 * @param {string} text
 */
export async function linkTo(page, text) {
  const encoded = base64Of(await pack(text));
  const safe = encoded.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return page.split("#")[0] + PREFIX + safe;
}

/**
 * A forum or a mail program may have wrapped it over lines.
 * @param {string} text
 */
export function isLink(text) {
  return /^\S*#source=\S*(\s+[\w-]+)*$/.test(text.trim());
}

/** @param {string} link a whole address, or its end from the # */
export async function bytesInLink(link) {
  const safe = link.slice(link.indexOf(PREFIX) + PREFIX.length).replace(/\s/g, "");
  if (!/^[\w-]+$/.test(safe) || safe.length % 4 === 1)
    throw new Refusal("The link's program is damaged or cut short.");
  return unpack(bytesOf(safe.replaceAll("-", "+").replaceAll("_", "/")), "The link's program");
}
