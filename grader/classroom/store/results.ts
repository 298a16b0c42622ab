/** A student's two files, and the instructor's record that vouches for them. */
import { existsSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { makeFolder, writing } from "../../files/fault.ts";
import type { Result, Status } from "../../model/result.ts";
import { digest } from "../digest.ts";
import { isKeptAside, isSealed, keepAside } from "./edited.ts";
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
  readonly late?: string;
  readonly basis?: string;
}

export interface Saved {
  readonly status: Status;
  /** The text of `result.json`. */
  readonly json: string;
  /** For the instructor. */
  readonly notes: readonly string[];
  /** Stands for what the report says beyond the result: the student's name, a late penalty, or the instructor's decisions. */
  readonly late?: string;
  /** Stands for the instructor's choices of how to call the programs, if it was graded with any. */
  readonly basis?: string;
}

export const REMOVED = "removed";

const resultPath = (folder: string): string => join("students", folder, "result.json");
const receiptPath = (folder: string): string => join("records", `${folder}.json`);
export const reportPath = (folder: string): string => join("students", folder, "report.html");

export function toSaved(result: Result, notes: readonly string[], basis?: string, late?: string): Saved {
  return { status: result.status, json: `${JSON.stringify(result)}\n`, notes, late, basis };
}

function readReceipt(out: string, folder: string): Receipt | undefined {
  try {
    return JSON.parse(readFileSync(join(out, receiptPath(folder)), "utf8")) ?? undefined;
  } catch {
    return undefined;
  }
}

function keepEdits(out: string, folder: string, report: Buffer): void {
  const keepUnless = (path: string, isOurs: (bytes: Buffer) => boolean): void =>
    writing(path, () => {
      if (existsSync(path) && !isOurs(readFileSync(path))) keepAside(path);
    });
  keepUnless(join(out, reportPath(folder)), (bytes) => bytes.equals(report) || isSealed(bytes.toString()));
  const written = readReceipt(out, folder)?.result;
  if (written) keepUnless(join(out, resultPath(folder)), (bytes) => digest(bytes.toString()) === written);
}

function writeReceipt(out: string, { folder, key }: Owner, { status, json, notes, late, basis }: Saved): void {
  const receipt: Receipt = { format: 1, key, status, result: digest(json), notes, late, basis };
  writeWhole(out, receiptPath(folder), `${JSON.stringify(receipt)}\n`);
}

/** The record goes first and comes back last, so a result cut short by a kill is never taken for a finished one. */
export function saveResult(out: string, owner: Owner, saved: Saved, report: string | Uint8Array): void {
  const { folder } = owner;
  keepEdits(out, folder, Buffer.from(report));
  writing(join(out, receiptPath(folder)), () => rmSync(join(out, receiptPath(folder)), { force: true }));
  writeWhole(out, reportPath(folder), report);
  writeWhole(out, resultPath(folder), saved.json);
  writeReceipt(out, owner, saved);
}

/** Replaces the report alone. A kill leaves the result sound, and the report known to need writing again. */
export function saveReport(out: string, owner: Owner, saved: Saved, report: string): void {
  keepEdits(out, owner.folder, Buffer.from(report));
  writeReceipt(out, owner, { ...saved, late: "being written" });
  writeWhole(out, reportPath(owner.folder), report);
  writeReceipt(out, owner, saved);
}

/** Gives nothing unless the result is whole, unchanged and for this key. */
export function loadResult(out: string, { folder, key }: Owner): Saved | undefined {
  try {
    const receipt = readReceipt(out, folder);
    if (receipt?.key !== key || !Array.isArray(receipt.notes)) return undefined;
    const json = readFileSync(join(out, resultPath(folder)), "utf8");
    const isWhole = digest(json) === receipt.result && existsSync(join(out, reportPath(folder)));
    const { status, notes, late, basis } = receipt;
    return isWhole ? { status, json, notes: notes.map(String), late, basis } : undefined;
  } catch {
    return undefined;
  }
}

export function hasResult(out: string, folder: string): boolean {
  return existsSync(join(out, resultPath(folder)));
}

/** The edited versions that have been kept in a student's folder, as paths in the grading folder. */
export function keptEdits(out: string, folder: string): string[] {
  const own = join("students", folder);
  const names = writing(join(out, own), () => (existsSync(join(out, own)) ? readdirSync(join(out, own)) : []));
  return names.filter(isKeptAside).map((name) => join(own, name));
}

/** Moves a student's two files to `removed/`, and leaves whatever a person put beside them. */
export function retireResult(out: string, folder: string): void {
  const own = join(out, "students", folder);
  let target = join(out, REMOVED, folder);
  for (let number = 2; existsSync(target); number++) target = join(out, REMOVED, `${folder}~${number}`);
  writing(own, () => {
    makeFolder(target);
    rmSync(join(out, receiptPath(folder)), { force: true });
    const paths = [reportPath, resultPath].map((path) => join(out, path(folder))).filter((path) => existsSync(path));
    for (const path of paths) renameSync(path, join(target, basename(path)));
    if (readdirSync(own).length === 0) rmdirSync(own);
  });
}
