/* For the C that is compiled only to WebAssembly. */
#ifndef K67_WASM_EXPORT_H
#define K67_WASM_EXPORT_H

/* Marks a function that scripts call, by its own name. */
#define EXPORT __attribute__((visibility("default")))

#endif
