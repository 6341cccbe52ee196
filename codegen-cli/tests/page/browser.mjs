// Opens pages in Chromium, over its debugging pipe, and does what the JSON on standard input says.
//
// That is a list of steps, and the answer is a list with the value of each `read`. A page that throws an
// error or asks for another file makes this fail.

import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const KEY_CODES = { Tab: 9, Enter: 13, End: 35, Home: 36, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 };

const profile = mkdtempSync(join(tmpdir(), "automata-browser-"));
const flags = [
  ...["--headless", "--remote-debugging-pipe", `--user-data-dir=${profile}`, "--disable-gpu", "--disable-quic", "--no-first-run"],
  ...["--disable-background-networking", "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND"],
  // Chromium has no sandbox for root.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];
const browser = spawn(process.env.CHROMIUM ?? "chromium", flags, { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
const closed = new Promise((resolve) => browser.on("close", resolve));

const [waiting, faults] = [new Map(), []];
let [count, pending, sessionId, address] = [0, "", undefined, ""];
browser.stdio[4].setEncoding("utf8").on("data", (chunk) => {
  const messages = (pending + chunk).split("\0");
  pending = messages.pop();
  for (const { id, method, params, result, error } of messages.map((message) => JSON.parse(message))) {
    if (error || method === "Runtime.exceptionThrown" || method === "Log.entryAdded") faults.push(error ?? params);
    if (method === "Network.requestWillBeSent" && params.request.url !== address) faults.push(params.request.url);
    waiting.get(id ?? method)?.(result);
  }
});

/** @param {number|string} key The number of a command, or the name of an event. @returns {Promise<object>} */
const answer = (key) => new Promise((resolve) => waiting.set(key, resolve));

/** @param {string} method @param {object} params @returns {Promise<object>} */
function send(method, params = {}) {
  browser.stdio[3].write(JSON.stringify({ id: ++count, method, params, sessionId }) + "\0");
  return answer(count);
}

const steps = {
  async open(path) {
    const loaded = answer("Page.loadEventFired");
    await send("Page.navigate", { url: (address = pathToFileURL(path).href) });
    await loaded;
  },
  screen: ([width, height]) => send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor: 1, mobile: width < 500 }),
  scheme: (value) => send("Emulation.setEmulatedMedia", { features: [{ name: "prefers-color-scheme", value }] }),
  type: (text) => send("Input.insertText", { text }),
  async press(key) {
    const event = { key, windowsVirtualKeyCode: KEY_CODES[key] };
    await send("Input.dispatchKeyEvent", { type: "keyDown", text: key === "Enter" ? "\r" : "", ...event });
    await send("Input.dispatchKeyEvent", { type: "keyUp", ...event });
  },
  async read(expression) {
    const { result, exceptionDetails } = await send("Runtime.evaluate", { expression, returnByValue: true });
    if (exceptionDetails) faults.push(exceptionDetails);
    values.push(result.value ?? null);
  },
  async photograph(path) {
    writeFileSync(path, (await send("Page.captureScreenshot")).data, "base64");
  },
};

const values = [];
const { targetId } = await send("Target.createTarget", { url: "about:blank" });
({ sessionId } = await send("Target.attachToTarget", { targetId, flatten: true }));
for (const domain of ["Page", "Runtime", "Log", "Network"]) await send(`${domain}.enable`);
for (const [name, argument] of JSON.parse(readFileSync(0, "utf8"))) {
  await steps[name](argument);
  if (faults.length) break;
}
sessionId = undefined;
send("Browser.close");
await closed;
rmSync(profile, { recursive: true, maxRetries: 5 });
if (faults.length) throw new Error(`${address}: ${JSON.stringify(faults, null, 1)}`);
console.log(JSON.stringify(values));
