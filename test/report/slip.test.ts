import { expect, test } from "vitest";
import { renderHtml } from "../../grader/report/html/report.ts";
import { renderText } from "../../grader/report/text/report.ts";

function slipOf(...costs) {
  const deductions = costs.map((points, at) => ({ id: `m${at}`, points, reason: "A mistake." }));
  const diagnoses = deductions.map(({ id, reason }) => ({ id, message: reason }));
  const marks = { id: "a", title: "A", status: "fail", score: costs.reduce((a, b) => a - b, 20), maxScore: 20 };
  return { ...marks, seed: "1", exercises: [{ ...marks, checks: [], notes: [], diagnoses, deductions }] };
}

test.each([renderText, renderHtml])("a slip says that mistakes count half only where they do (%#)", (render) => {
  expect(render(slipOf(8, 5))).toContain("Once 12 points are gone, mistakes count half");
  expect(render(slipOf(8, 4))).not.toContain("count half");
  expect(render(slipOf(16))).not.toContain("count half");
});

test("the ring has the mark that is left after a late penalty", () => {
  expect(renderHtml(slipOf(2), undefined, 16.2)).toMatch(/<title>16\.2 \/ 20.*<b>16\.2<\/b> <span>out of 20/s);
});
