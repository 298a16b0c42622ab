import { readFileSync } from "node:fs";
import * as release from "@jitl/quickjs-wasmfile-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSSyncVariant,
  type QuickJSWASMModule,
} from "quickjs-emscripten-core";
import { packagePath } from "../../../package.ts";

const PAGES_IN_MB = 16;
const FIRST_MB = 16;
/** The engine's own memory limit does not hold in this build, so the WebAssembly memory is what is capped. */
const MOST_MB = 128;

const wasmModule = new WebAssembly.Module(readFileSync(packagePath("dist", "emscripten-module.wasm")));

/** An instance of QuickJS with a memory of its own. */
export class Machine {
  private constructor(
    readonly engine: QuickJSWASMModule,
    private readonly memory: WebAssembly.Memory,
  ) {}

  static async start(): Promise<Machine> {
    const wasmMemory = new WebAssembly.Memory({ initial: FIRST_MB * PAGES_IN_MB, maximum: MOST_MB * PAGES_IN_MB });
    const quiet = { wasmMemory, print: () => {}, printErr: () => {} };
    const base = release.default as unknown as QuickJSSyncVariant;
    const variant = newVariant(base, { wasmModule, wasmMemory, emscriptenModule: quiet });
    return new Machine(await newQuickJSWASMModuleFromVariant(variant), wasmMemory);
  }

  /** Memory never shrinks, so an instance that has grown much is not worth keeping. */
  grown(): boolean {
    return this.memory.buffer.byteLength > 2 * FIRST_MB * 2 ** 20;
  }

  /** So near the cap that the engine may have failed to make even its "out of memory" error. */
  full(): boolean {
    return this.memory.buffer.byteLength > 0.9 * MOST_MB * 2 ** 20;
  }
}
