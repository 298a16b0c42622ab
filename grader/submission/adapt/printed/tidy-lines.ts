/** Rewrites what a program printed so that each point is whole on one line, with no prompt before it. */

/** A prompt that was not found in the source, such as `Enter x1 and y1:`. */
const USUAL_PROMPT = /\b(enter|input)\b[^:\n]{0,100}:/gi;
const LETTER = /\p{L}/u;

/** A list of numbers in square brackets, with any caption before it. */
const CAPTIONED_LIST = String.raw`[^[\n]*\[([-\d., ]+)\]`;
const TWO_LISTS = new RegExp(String.raw`^${CAPTIONED_LIST}\s*${CAPTIONED_LIST} *$`, "gm");
const CAPTIONED_X_THEN_Y = /^[^[]*\bx[\s\S]*\by/i;

const X_LINE_BEFORE_Y_LINE = /^( *x\w* *[=:] *\S+) *\n(?= *y\w* *[=:])/gim;
const NUMPY_NUMBER = /np\.\w+\(([^()]*)\)/g;

export function tidyLines(printed: string, prompts: readonly string[]): string[] {
  let text = withoutPrompts(printed, prompts);
  text = zipTwoLists(text);
  text = joinXAndYLines(text);
  return text.split("\n").map((line) => unwrapNumPyNumbers(line.trim()));
}

/** Nothing ends a prompt's line when input is piped, so the first point often shares a line with them all. */
function withoutPrompts(printed: string, prompts: readonly string[]): string {
  let text = printed;
  for (const prompt of prompts) {
    if (LETTER.test(prompt)) text = text.replace(prompt.trim(), "\n");
  }
  return text.replace(USUAL_PROMPT, "\n");
}

/** Habit: printing a list of x values and then a list of y values. They become a list of pairs. */
function zipTwoLists(text: string): string {
  return text.replace(TWO_LISTS, (both, xList: string, yList: string) => {
    const xs = itemsOf(xList);
    const ys = itemsOf(yList);
    const areTwoPoints = xs.length === 2 && !CAPTIONED_X_THEN_Y.test(both);
    if (xs.length !== ys.length || areTwoPoints) return both;
    return xs.map((x, at) => `(${x}, ${ys[at]})`).join(" ");
  });
}

function itemsOf(list: string): string[] {
  return list.trim().split(/[, ]+/);
}

/** Habit: `x = 3` on one line and `y = 4` on the next. */
function joinXAndYLines(text: string): string {
  return text.replace(X_LINE_BEFORE_Y_LINE, "$1 ");
}

/** Habit: printing a tuple of NumPy's numbers, in which 3 appears as `np.int64(3)`. */
function unwrapNumPyNumbers(line: string): string {
  return line.replace(NUMPY_NUMBER, "$1");
}
