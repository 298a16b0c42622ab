/** Compiles the product into `dist/`, libraries included, so that a copy of the package runs with nothing installed. */
import { chmodSync, copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { schemaCheckSource } from "./schema-check.ts";

const WASM = [
  "@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm",
  ...["", "-cpp", "-python", "-java", "-javascript", "-typescript"].map(
    (grammar) => `@vscode/tree-sitter-wasm/wasm/tree-sitter${grammar}.wasm`,
  ),
];

/** Every source file whose name ends in `suffix`, as an entry point that keeps its own name. */
function entries(suffix: string): Record<string, string> {
  const files = readdirSync("grader", { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(suffix));
  return Object.fromEntries(files.map((file) => [basename(file, ".ts"), join("grader", file)]));
}

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (name !== "types") rmSync(join("dist", name), { recursive: true });

const main = Object.entries({ rastergrade: "grader/cli/main.ts", index: "grader/index.ts" });
await Promise.all([
  build({
    entryPoints: { ...Object.fromEntries(main.filter(([, file]) => existsSync(file))), ...entries(".worker.ts") },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // Bundled CommonJS libraries expect these.
    banner: {
      js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url), __filename = new URL(import.meta.url).pathname, __dirname = __filename.replace(/[^/]*$/, "");',
    },
  }),
  build({
    entryPoints: { ...entries(".page.ts"), ...entries(".guest.ts") },
    outdir: "dist",
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
  }),
  build({
    stdin: { contents: schemaCheckSource(), resolveDir: "." },
    outfile: "dist/schema-check.cjs",
    bundle: true,
    platform: "node",
    minify: true,
  }),
]);
for (const file of WASM) copyFileSync(join("node_modules", file), join("dist", basename(file)));
if (existsSync("dist/rastergrade.js")) chmodSync("dist/rastergrade.js", 0o755);
