// Runs WebAssembly programs under Node. With one it is Cargo's runner, and a failed test is a trap
// whose stack names it. With two it times them in turns.

import { readFileSync } from "node:fs";
import { basename } from "node:path";

const TURNS = 7;

const paths = process.argv.slice(2).filter((argument) => argument.endsWith(".wasm"));
const modules = paths.map((path) => new WebAssembly.Module(readFileSync(path)));

/** @type {(module: WebAssembly.Module) => number} The milliseconds of one run. */
function run(module) {
  const { main } = new WebAssembly.Instance(module).exports;
  const start = performance.now();
  if (main(0, 0) !== 0) throw new Error("the program failed");
  return performance.now() - start;
}

Error.stackTraceLimit = 40;
const best = modules.map(run);
if (modules.length === 2) {
  for (let turn = 0; turn < TURNS; turn++) {
    modules.forEach((module, index) => (best[index] = Math.min(best[index], run(module))));
  }
}
paths.forEach((path, index) => console.log(`${basename(path)}: ok in ${best[index].toFixed(1)} ms`));
if (modules.length === 2) console.log(`ratio: ${(best[0] / best[1]).toFixed(2)}×`);
