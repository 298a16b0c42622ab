/** Each platform's documented format. A reader fails its test on a breach, and returns what the platform would take in. */
import { Ajv } from "ajv";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect } from "vitest";

const MB = 1_000_000;
const text = { type: "string" };
const word = { type: "string", minLength: 1 };
const points = { type: "number", minimum: 0 };
const whole = { type: "integer", minimum: 0 };
const list = (items) => ({ type: "array", items });
const record = (required, optional = {}) => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
  additionalProperties: false,
});

function reader(schema, more = () => {}) {
  const fits = new Ajv({ allErrors: true }).compile(schema);
  return (source) => {
    expect(Buffer.byteLength(source)).toBeLessThan(MB);
    const data = JSON.parse(source);
    expect(fits(data) ? [] : fits.errors).toEqual([]);
    more(data);
    return data;
  };
}

const visibility = { enum: ["visible", "hidden", "after_due_date", "after_published"] };
const format = { enum: ["text", "html", "simple_format", "md", "ansi"] };

export const readGradescope = reader(
  record(
    { score: points },
    {
      output: text,
      output_format: format,
      test_output_format: format,
      test_name_format: format,
      visibility,
      stdout_visibility: visibility,
      extra_data: { type: "object" },
      tests: list(
        record(
          { name: word, score: points, max_score: points },
          { number: word, status: { enum: ["passed", "failed"] }, output: text, visibility },
        ),
      ),
    },
  ),
);

const images = list(record({ url: { type: "string", pattern: "^data:image/[a-z+]+;base64," } }, { label: text }));

export const readPrairieLearn = reader(
  record(
    { gradable: { type: "boolean" }, score: { ...points, maximum: 1 } },
    {
      format_errors: list(word),
      message: text,
      output: text,
      tests: list(record({ name: word, points, max_points: points }, { message: text, output: text, images })),
    },
  ),
);

export const readClassroom50 = reader(
  record({
    schema: { const: "classroom50/result/v1" },
    ...Object.fromEntries(
      ["classroom", "assignment", "owner", "commit", "release", "review"].map((key) => [key, word]),
    ),
    assignment_type: { enum: ["individual", "group", "team"] },
    submission: { type: "string", pattern: "^submit/" },
    datetime: { type: "string", pattern: "^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ$" },
    score: whole,
    "max-score": whole,
    // No tests at all would count as a pass.
    tests: {
      ...list(
        record({ "test-name": word, passed: { type: "boolean" }, score: whole, "max-score": whole }, { output: text }),
      ),
      minItems: 1,
    },
  }),
  (data) => {
    for (const key of ["score", "max-score"])
      expect(data[key]).toBe(data.tests.reduce((sum, test) => sum + test[key], 0));
    for (const test of data.tests) expect(test.score).toBeLessThanOrEqual(test["max-score"]);
  },
);

/** The commands that a runner would act on, in either of its two syntaxes. */
export function readGithubLog(log) {
  const commands = [];
  let stopped: string | undefined;
  for (const line of log.split(/\r\n?|\n/)) {
    const [, name, properties = "", message] =
      /^\s*::([^\s:]+) ?(.*?)::(.*)$/.exec(line) ?? /##\[(\w+)(.*?)\](.*)/.exec(line) ?? [];
    if (stopped) stopped = name === stopped ? undefined : stopped;
    else if (name === "stop-commands") stopped = message;
    else if (name) {
      const pairs = properties.split(",").map((pair) => pair.split(/=(.*)/, 2).map(decodeURIComponent));
      commands.push({ name, ...Object.fromEntries(pairs), message: decodeURIComponent(message) });
    }
  }
  expect(stopped).toBeUndefined();
  expect(commands.length).toBeLessThanOrEqual(10);
  return commands;
}

export function readJunit(source) {
  expect(Buffer.byteLength(source)).toBeLessThan(MB);
  expect(XMLValidator.validate(source)).toBe(true);
  expect(source).toMatch(/^[\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]*$/u);
  const { testsuites } = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    textNodeName: "text",
    htmlEntities: true,
    processEntities: { maxTotalExpansions: Infinity, maxExpandedLength: Infinity },
    isArray: (name) => ["testsuite", "testcase", "property"].includes(name),
  }).parse(source);
  const cases = testsuites.testsuite.flatMap(({ testcase }) => testcase);
  expect(new Set(cases.map(({ classname, name }) => `${classname} ${name}`)).size).toBe(cases.length);
  const count = (key) => String(cases.filter((one) => key in one).length);
  expect(testsuites).toMatchObject({
    tests: count("name"),
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
  });
  return { ...testsuites, cases };
}
