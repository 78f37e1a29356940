// Runs the module beside the page, so that long work cannot freeze it. The first message brings
// the module, gzipped and in base 64. Each later one is a request, and gets one reply.
"use strict";

/**
 * @typedef {object} Exports  See src/web/exports.rs.
 * @property {WebAssembly.Memory} memory
 * @property {(length: number) => number} buffer
 * @property {(jsonLength: number) => number} answer
 */

/** Progress is reported once in so many milliseconds. */
const REPORT_GAP = 100;
let lastReport = 0;

/** @param {number} part */
function progress(part) {
  if (performance.now() - lastReport < REPORT_GAP) return;
  lastReport = performance.now();
  postMessage({ progress: part });
}

/** @param {string} packed @returns {Promise<Exports>} */
async function instantiate(packed) {
  const binary = atob(packed), bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  const unpacked = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  const { instance } = await WebAssembly.instantiate(await new Response(unpacked).arrayBuffer(), { page: { progress } });
  return /** @type {Exports} */ (instance.exports);
}

/** @param {Exports} core @param {{request: object, file?: ArrayBuffer}} message */
function answer(core, { request, file = new ArrayBuffer(0) }) {
  // The memory may move as it grows, so it is looked at only after the buffer is made.
  const view = (/** @type {number} */ length) => {
    const start = core.buffer(length) >>> 0;
    return new Uint8Array(core.memory.buffer, start, length);
  };
  // JSON would write half of a surrogate pair as an escape that Rust refuses.
  const json = new TextEncoder().encode(JSON.stringify(request, (_, it) => (typeof it === "string" ? it.toWellFormed() : it)));
  const input = view(json.length + file.byteLength);
  input.set(json);
  input.set(new Uint8Array(file), json.length);
  lastReport = performance.now();
  return JSON.parse(new TextDecoder().decode(view(core.answer(json.length))));
}

addEventListener("message", ({ data: packed }) => {
  const loading = instantiate(packed);
  addEventListener("message", ({ data }) => {
    loading.then((core) => postMessage({ reply: answer(core, data) })).catch(() => postMessage({ hasTrapped: true }));
  });
}, { once: true });
