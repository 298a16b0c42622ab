import { parse } from "acorn";
import { full } from "acorn-walk";

const OPERATORS = {
  "+": ["-"],
  "-": ["+"],
  "*": ["+"],
  "/": ["*"],
  "**": ["*"],
  "<": ["<=", ">"],
  "<=": ["<", ">="],
  ">": [">=", "<"],
  ">=": [">", "<="],
  "===": ["!=="],
  "!==": ["==="],
  "&&": ["||"],
  "||": ["&&"],
  "+=": ["-=", "="],
  "-=": ["+=", "="],
};

const FUNCTIONS = { floor: "trunc", ceil: "floor", max: "min", min: "max", sin: "cos", cos: "sin", abs: "round" };

/** Every program that one small mechanical change makes of this JavaScript: [what changed, the new text]. */
export function mutantsOf(source) {
  const mutants = [];
  const text = (node) => source.slice(node.start, node.end);
  const replace = (start, end, by) => {
    const line = source.slice(0, start).split("\n").length;
    const short = (code) => code.replace(/\s+/g, " ").trim().slice(0, 50);
    mutants.push([
      `line ${line}: ${short(source.slice(start, end))} -> ${short(by)}`,
      source.slice(0, start) + by + source.slice(end),
    ]);
  };
  full(parse(source, { ecmaVersion: "latest", sourceType: "module" }), (node) => {
    if (node.left && node.operator in OPERATORS) {
      const between = source.slice(node.left.end, node.right.start);
      for (const other of OPERATORS[node.operator]) {
        replace(
          node.start,
          node.end,
          source.slice(node.start, node.left.end) +
            between.replace(node.operator, other) +
            source.slice(node.right.start, node.end),
        );
      }
    }
    if (node.type === "UpdateExpression")
      replace(node.start, node.end, `${text(node.argument)}${node.operator === "++" ? "--" : "++"}`);
    if (typeof node.value === "number") for (const by of [1, -1]) replace(node.start, node.end, `(${node.value + by})`);
    if (node.type === "MemberExpression" && text(node.object) === "Math" && node.property.name in FUNCTIONS) {
      replace(node.start, node.end, `Math.${FUNCTIONS[node.property.name]}`);
    }
    if (node.type === "ExpressionStatement") replace(node.start, node.end, ";");
    if (node.type === "BlockStatement") {
      node.body.slice(1).forEach((second, at) => {
        const first = node.body[at];
        if (first.type !== "VariableDeclaration") replace(first.start, second.end, `${text(second)}\n${text(first)}`);
      });
    }
  });
  return mutants;
}
