#!/usr/bin/env node
// Copied to dist/NAME.js, where it runs NAME.bundle.js from V8's cached bytecode. Compiling takes longer than grading.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const filename = __filename.replace(/\.js$/, ".bundle.js");
// Another version of V8 has no cache, and compiles as usual.
const cache = `${__filename}.${process.versions.v8}.${process.platform}.${process.arch}.cache`;
const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });

globalThis.rastergradeWhenCompiled?.(script, cache);
script.runInThisContext()(exports, require, module, filename, __dirname);
