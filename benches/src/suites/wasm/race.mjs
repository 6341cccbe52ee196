// Times exported functions on the input, in turns, and prints each one's median in seconds and its digest.
// The arguments are the number of runs, and then a module's file and a name for each function.
import { readFileSync } from "node:fs";

const [runs, ...places] = process.argv.slice(2);
const input = readFileSync(0);

function load(file) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(file)));
  const address = exports.reserve(input.length);
  new Uint8Array(exports.memory.buffer, address).set(input);
  exports.decode();
  return exports;
}

const [modules, jobs] = [{}, []];
for (let index = 0; index < places.length; index += 2) {
  const [file, name] = places.slice(index);
  const run = (modules[file] ??= load(file))[name];
  // The first call has the function compiled.
  jobs.push({ run, digest: run(), times: [] });
}
for (let turn = 0; turn < Number(runs); turn++) {
  for (const { run, times } of jobs) {
    const start = performance.now();
    run();
    times.push((performance.now() - start) / 1000);
  }
}
for (const { digest, times } of jobs) {
  console.log(`${times.sort((a, b) => a - b)[times.length >> 1]} ${digest}`);
}
