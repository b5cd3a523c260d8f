// Starting a WebAssembly module that was compiled from our C.

/** @param {string} base64 */
export function bytesOf(base64) {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** @param {string} packed a module, gzipped and in base64 */
export async function compile(packed) {
  const stream = new Blob([bytesOf(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/**
 * The C library asks for a system, but only a failed assertion or a lack of memory ever calls it.
 * @param {WebAssembly.Module} module
 */
export function instantiate(module) {
  const refusals = WebAssembly.Module.imports(module).map(({ name }) => [
    name,
    () => {
      throw new Error(`k67 stopped at a call to ${name}`);
    },
  ]);
  return WebAssembly.instantiate(module, { wasi_snapshot_preview1: Object.fromEntries(refusals) });
}

/**
 * Parses the JSON that a C string holds.
 * @param {WebAssembly.Memory} memory
 * @param {number} address
 */
export function jsonAt(memory, address) {
  const bytes = new Uint8Array(memory.buffer, address);
  return JSON.parse(new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0))));
}
