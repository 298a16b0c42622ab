/** A student's two files, and the instructor's record that vouches for them. */
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writing } from "../../file-fault.ts";
import type { Result, Status } from "../../judge/result.ts";
import { digest } from "../digest.ts";
import type { Entry } from "./manifest.ts";
import { writeWhole } from "./write.ts";

type Owner = Pick<Entry, "folder" | "key">;

interface Receipt {
  readonly format: 1;
  readonly key: string;
  readonly status: Status;
  /** The digest of `result.json`. */
  readonly result: string;
  readonly notes: readonly string[];
}

export interface Saved {
  readonly status: Status;
  /** The text of `result.json`. */
  readonly json: string;
  /** For the instructor. */
  readonly notes: readonly string[];
}

const resultPath = (folder: string): string => join("students", folder, "result.json");
const receiptPath = (folder: string): string => join("records", `${folder}.json`);
export const reportPath = (folder: string): string => join("students", folder, "report.html");

export function toSaved(result: Result, notes: readonly string[]): Saved {
  return { status: result.status, json: `${JSON.stringify(result)}\n`, notes };
}

/** The record goes first and comes back last, so a result cut short by a kill is never taken for a finished one. */
export function saveResult(
  out: string,
  { folder, key }: Owner,
  { status, json, notes }: Saved,
  report: string | Uint8Array,
): void {
  const receipt: Receipt = { format: 1, key, status, result: digest(json), notes };
  writing(join(out, receiptPath(folder)), () => rmSync(join(out, receiptPath(folder)), { force: true }));
  writeWhole(out, reportPath(folder), report);
  writeWhole(out, resultPath(folder), json);
  writeWhole(out, receiptPath(folder), `${JSON.stringify(receipt)}\n`);
}

/** Gives nothing unless the result is whole, unchanged and for this key. */
export function loadResult(out: string, { folder, key }: Owner): Saved | undefined {
  try {
    const receipt = JSON.parse(readFileSync(join(out, receiptPath(folder)), "utf8")) as Receipt;
    if (receipt.key !== key || !Array.isArray(receipt.notes)) return undefined;
    const json = readFileSync(join(out, resultPath(folder)), "utf8");
    const isWhole = digest(json) === receipt.result && existsSync(join(out, reportPath(folder)));
    return isWhole ? { status: receipt.status, json, notes: receipt.notes.map(String) } : undefined;
  } catch {
    return undefined;
  }
}

/** Removes what we wrote for somebody who has left the class, and nothing that a person put beside it. */
export function forgetResult(out: string, folder: string): void {
  const own = join(out, "students", folder);
  writing(own, () => {
    for (const path of [receiptPath, resultPath, reportPath]) rmSync(join(out, path(folder)), { force: true });
    if (existsSync(own) && readdirSync(own).length === 0) rmdirSync(own);
  });
}
