// Runs the WASI program that is its argument, with the standard streams and nothing else. Node's own
// `node:wasi` is experimental, and in Node 20 it crashes on the Rust driver.
import { readFileSync } from "node:fs";

const [SUCCESS, UNSUPPORTED] = [0, 52];
let input = readFileSync(0);

const words = (address, count) => new Uint32Array(instance.exports.memory.buffer, address, count);

// A call that hands each buffer in a list to `move`, which returns how many bytes it has moved.
const transfer = (move) => (file, list, count, total) => {
  let moved = 0;
  for (let index = 0; index < count; index++) {
    const [address, length] = words(list + 8 * index, 2);
    moved += move(file, Buffer.from(instance.exports.memory.buffer, address, length));
  }
  words(total, 1)[0] = moved;
  return SUCCESS;
};

const calls = {
  fd_read: transfer((_, buffer) => {
    const length = input.copy(buffer);
    input = input.subarray(length);
    return length;
  }),
  fd_write: transfer((file, buffer) => {
    (file === 1 ? process.stdout : process.stderr).write(Buffer.from(buffer));
    return buffer.length;
  }),
  environ_sizes_get(count, size) {
    words(count, 1)[0] = words(size, 1)[0] = 0;
    return SUCCESS;
  },
  proc_exit(status) {
    throw new Error(`the program exited with status ${status}`);
  },
};

const wasi_snapshot_preview1 = new Proxy(calls, { get: (_, name) => calls[name] ?? (() => UNSUPPORTED) });
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { wasi_snapshot_preview1 });
instance.exports._start();
