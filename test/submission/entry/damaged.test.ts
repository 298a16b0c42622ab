import { readdirSync, readFileSync } from "node:fs";
import { extname, sep } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { printedRows } from "../../../grader/submission/adapt/printed/rows.ts";
import { findWays } from "../../../grader/submission/entry/find-ways.ts";
import { standardWay } from "../../../grader/submission/entry/standard.ts";
import { findBreaches } from "../../../grader/submission/syntax/rules/find-breaches.ts";
import { fixture } from "../../support/files.ts";
import { requestFor } from "../request.ts";

const programs = readdirSync(fixture("programs"), { recursive: true }).filter((path) => extname(path));
const junk = fc.string({ unit: fc.constantFrom(..."(){}[]\"'`\\/*#$,;:=\n xy1"), maxLength: 8 });

test("a damaged program has a way in or a reason, and never breaks the reader", async () => {
  const damage = fc.asyncProperty(
    fc.constantFrom(...programs),
    fc.nat(),
    fc.nat(60),
    junk,
    async (path, at, cut, put) => {
      const whole = readFileSync(fixture("programs", path), "utf8");
      const source = { path, text: whole.slice(0, at % whole.length) + put + whole.slice((at % whole.length) + cut) };
      const request = requestFor(path.split(sep)[0]);
      const ways = standardWay(source, request) ?? (await findWays([source], request));
      if (ways instanceof Error) expect(ways.name).toBe("Ungradable");
      await findBreaches({ sources: [source] }, ["integer-only", "no-roots-or-trig", "recursion"]);
    },
  );
  await fc.assert(damage, { numRuns: 150 });
});

test("a printed pair is found whatever was printed before it", () => {
  const property = fc.property(junk, fc.integer(), fc.integer(), (before, x, y) => {
    expect(printedRows(`${before}\n(${x}, ${y})\n`, []).at(-1).points).toEqual([[x, y]]);
  });
  fc.assert(property);
});
