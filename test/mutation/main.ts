/** `npm run mutants [ID...]`: every mutant that is wrong by exact geometry must lose marks. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SUBJECTS } from "./subjects.ts";
import { tryMutants, tryRareFaults } from "./trial.ts";

const ids = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUBJECTS);
const folder = mkdtempSync(join(tmpdir(), "rastergrade-mutants-"));
const totals = [0, 0, 0, 0, 0];
const oddities = [];

console.log(
  "| Algorithm | Sweep | Mutants | Wrong on the sweep | Of those, lose marks | Right on the sweep | Of those, full marks |",
);
console.log("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
for (const id of ids) {
  const { original, mutants: mechanical, sweep } = await tryMutants(id, folder);
  const mutants = [...mechanical, ...(await tryRareFaults(id, folder))];
  const [wrong, right] = [true, false].map((isWrong) =>
    mutants.filter(({ wrongAt }) => (wrongAt !== undefined) === isWrong),
  );
  const having = (some, wanted) => some.filter(({ status }) => status === wanted);
  const counts = [mutants, wrong, having(wrong, "fail"), right, having(right, "pass")].map(({ length }) => length);
  counts.forEach((count, at) => {
    totals[at] += count;
  });
  console.log(`| ${[id, sweep, ...counts].join(" | ")} |`);
  for (const { change, status, wrongAt } of [original, ...mutants]) {
    if (status !== (wrongAt ? "fail" : "pass"))
      oddities.push(`${id}, ${change}: ${status}, and ${wrongAt ? `wrong at ${wrongAt}` : "right on the sweep"}`);
  }
  if (original.status !== "pass" || having(wrong, "pass").length > 0) process.exitCode = 1;
}
console.log(`| All | | ${totals.join(" | ")} |\n\n${oddities.join("\n")}`);
rmSync(folder, { recursive: true });
