// Bytes that come from outside, held to the commands' limit; gzip; and base64.

/** As in asm/base/files.h. */
export const INPUT_LIMIT = 4 << 20;

/** A fault of what the user gave, whose message is for them. */
export class Refusal extends Error {}

/** @param {Uint8Array} bytes */
export function base64Of(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** @param {string} text */
export async function pack(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * Stops as soon as there is too much, for a small file can unpack to gigabytes.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {string} name for a message
 */
export async function unpack(bytes, name) {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"))
    .getReader();
  const chunks = [];
  for (let length = 0; length <= INPUT_LIMIT; ) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal(`${name} is damaged or cut short.`);
    });
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
    length += value.length;
  }
  await reader.cancel();
  throw new Refusal(`Once unpacked, ${name} is larger than the limit of 4 MiB.`);
}

/** @param {File} file */
async function contentOf(file) {
  if (file.size > INPUT_LIMIT) throw new Refusal(`${file.name} is larger than the limit of 4 MiB.`);
  const content = await file.arrayBuffer().catch(() => {
    throw new Refusal(`${file.name} cannot be read. It may be a folder.`);
  });
  const bytes = new Uint8Array(content);
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? unpack(bytes, file.name) : bytes;
}

/** @param {FileList | File[]} chosen */
export async function readFiles(chosen) {
  /** @type {Map<string, Uint8Array>} */
  const files = new Map();
  for (const file of [...chosen]) files.set(file.name, await contentOf(file));
  return files;
}
