import { expect, test } from "vitest";
import { showNumber } from "../../grader/text/words.ts";

test.each([
  [2 / 3, undefined, "0.67"],
  [2.5, undefined, "2.5"],
  [2.4975, undefined, "2.498"],
  [-0.50004, undefined, "-0.50004"],
  [0.003, undefined, "0.003"],
  [0.7521, 0.75, "0.752"],
  [0.1 + 0.2 + 0.2, undefined, "0.5"],
])("%d against %s is shown as %s, and never rounded into a tie", (value, limit, shown) => {
  expect(showNumber(value, limit)).toBe(shown);
});
