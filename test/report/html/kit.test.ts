import { XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { Grid } from "../../../grader/report/html/grid.ts";
import { markdown } from "../../../grader/report/html/markdown.ts";
import { html } from "../../../grader/report/html/markup.ts";
import { renderHtml } from "../../../grader/report/html/report.ts";
import { traceSvg } from "../../../grader/report/html/trace.ts";
import { check, example, exercise, failing, LINE, levelLine, result, SLIP } from "./results.ts";

test("values are escaped once, and markup is not", () => {
  const inner = html`<b>${"a < b & 'c'"}</b>`;
  expect(html`<p title="${'"'}">${[inner, 0, false, null, undefined]}</p>`.source).toBe(
    '<p title="&quot;"><b>a &lt; b &amp; &#39;c&#39;</b>0</p>',
  );
});

test("a value keeps its line breaks and indentation, and loses control characters", () => {
  expect(html`<pre>${"a\n\t  b\u0000\u202e"}</pre>`.source).toBe("<pre>a\n\t  b\ufffd\ufffd</pre>");
});

test("HTML in Markdown stays text", () => {
  expect(markdown("*d* <b>0</b>").source).toBe("<p><em>d</em> &lt;b&gt;0&lt;/b&gt;</p>\n");
});

test("a Markdown table is aligned by class", () => {
  expect(markdown("| d |\n| -: |\n| 1 |").source).toContain('<td class="align-right">1</td>');
});

test("a trace is well-formed SVG whatever its title", () => {
  expect(XMLValidator.validate(traceSvg({ algorithm: "line", title: "d < 0 & more", call: "f()", figure: LINE }))).toBe(
    true,
  );
});

const many = (make) => Array.from({ length: 40_000 }, (_, index) => make(index));
const STRAYS = many((index) => [
  [index % 200, (index * 7) % 199],
  [(index * 13) % 197, -1e6],
]);

test.each([
  [
    "a runaway line",
    () =>
      example(
        LINE,
        many((index) => [index * 10, -index]),
      ),
  ],
  [
    "a flooded screen",
    () =>
      example(
        levelLine(300),
        many((index) => [index % 400, Math.floor(index / 400)]),
      ),
  ],
  ["a long line with nothing drawn", () => example(levelLine(20_000), [])],
  [
    "a runaway fractal",
    () =>
      example(
        {
          expected: [],
          steps: [],
          strokes: [
            [
              [0, 0],
              [200, 0],
            ],
          ],
        },
        [],
        {
          strokes: { drawn: STRAYS, missing: [], extra: STRAYS },
        },
      ),
  ],
])("%s makes a small page", (_, make) => {
  const page = renderHtml(failing(make()));
  expect(page.length).toBeLessThan(200_000);
  expect(page).not.toMatch(/NaN|Infinity/);
});

test("checks that share an explanation leave it to the mistake", () => {
  const message = `Fails on 3 of 9 inputs. ${SLIP.call}: ${SLIP.explanation}`;
  const page = renderHtml(result(exercise({ checks: [1, 2].map(() => check({ message, counterexample: SLIP })) })));
  expect(page.match(/A pixel is out of place/g)).toHaveLength(1);
  expect(page.match(/Fails on 3 of 9 inputs/g)).toHaveLength(2);
});

test("a dot among strokes has some length, without which its dashes would hide it", () => {
  const grid = new Grid({ left: 0, right: 9, bottom: 0, top: 9 }, 100);
  const path = (...numbers) => [numbers.slice(0, 2), numbers.slice(2)];
  expect(grid.lines([path(1, 9, 1, 9), path(1, 9, 4, 9), path(6, 9, 6.001, 9)])).toBe("M1 0h.01M1 0 4 0M6 0h.01");
});
