import { setFlagsFromString } from 'node:v8';

/** Makes V8 use less memory. Steward shares a machine with Stash, and often a small one. */
export function reduceMemoryUse(): void {
  // By default the heap grows to four times what is in use before it is collected.
  setFlagsFromString('--heap-growing-percent=25');
  // Optimising the WebAssembly that `fetch` reads HTTP with takes memory that is never given back.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
}
