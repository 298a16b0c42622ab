/** The names that a piece of C, C++ or Java needs from around it. */
import type { Syntax } from "../../syntax/parse.ts";
import { descend, field, isName } from "../../syntax/tree.ts";
import { isLibraryPoint } from "./library-points.ts";

const C_NAMES = `f?abs[fl]? l?l?abs l?roundf? l?rint floorf? ceilf? truncf? sqrtf? powf? sinf? cosf? tanf? atan2? hypot fmod copysign signbit
  f?min f?max swap pair make_pair tuple make_tuple tie vector array stack queue deque size_t u?int\\d+_t M_PI
  (static|reinterpret)_cast GL(u?int|float|double|u?byte|short) QPointF? qreal q(Abs|Round|Min|Max|Swap|Floor|Ceil|Sqrt|Pow) rg_\\w+ __typeof__ __builtin_\\w+`;
const JAVA_NAMES =
  "Math Integer Double Float Long (Array|Linked)?List (Array)?Deque Queue Stack Arrays Collections Point Point2D (NumberFormat)?Exception rastergrade var";

/** What an excerpt has without the program's own headers and imports. */
const STANDARD = new RegExp(`^(${`${C_NAMES} ${JAVA_NAMES}`.split(/\s+/).join("|")})$`);

export const isStandard = (name: string): boolean => STANDARD.test(name) || isLibraryPoint(name);

/** What comes before a name to say whose it is: `this->`, `Shapes.` or `maths::`. Absent for a plain name. */
export function holderOf(name: Syntax): Syntax | undefined {
  const { parent } = name;
  if (name.field !== "field" && name.field !== "name") return undefined;
  return field(parent, "object") ?? field(parent, "argument") ?? field(parent, "scope");
}

export interface Use {
  readonly node: Syntax;
  /** `this`, or the program's own class or namespace, which an excerpt does without. */
  readonly qualifier?: Syntax;
}

/** `owners` are the names of the program's own classes and namespaces. The `x` of `p.x` is p's business, and is left out. */
export function usesIn(root: Syntax, owners: ReadonlySet<string>, skip?: (node: Syntax) => boolean): Use[] {
  const isOwner = ({ text }: Syntax): boolean => text === "this" || owners.has(text);
  return descend(root, skip).flatMap((node): Use[] => {
    if (node.type === "super") return [{ node }];
    if (!isName(node) || node.type === "statement_identifier" || node.field === "scope") return [];
    if (node.field === "object" && isOwner(node)) return [];
    const holder = holderOf(node);
    if (holder?.text === "std" && isStandard(node.text)) return [];
    if (!holder || holder.text === "std") return [{ node }];
    return isOwner(holder)
      ? [{ node, qualifier: holder }]
      : holder.field === "scope"
        ? [{ node: node.parent as Syntax }]
        : [];
  });
}

/** The variable that a declarator or the left of an assignment is about: `p` for `*p`, `p.x` and `p[1]`. */
export function variableIn(node: Syntax | undefined): string | undefined {
  return node && descend(node).find(isName)?.text;
}
