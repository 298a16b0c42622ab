// Saves the bytecode that a launcher in dist/ will look for. With arguments it runs the launcher on them, and keeps
// only what that run compiled. Without, it compiles everything and runs nothing.
const { writeFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { setFlagsFromString } = require("node:v8");

process.argv.splice(1, 1);
const eager = process.argv.length === 2;
if (eager) setFlagsFromString("--no-lazy");

globalThis.rastergradeWhenCompiled = (script, cache) => {
  process.on("exit", () => {
    // A cache is refused unless it was saved under the flags that a process starts with.
    setFlagsFromString("--lazy --wasm-dynamic-tiering --wasm-tier-up");
    writeFileSync(cache, script.createCachedData());
  });
  if (eager) process.exit();
};
require(resolve(process.argv[1]));
