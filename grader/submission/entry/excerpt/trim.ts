/**
 * Works out which statements of an algorithm can do without the program around it. A name is foreign if it comes from
 * a library, a window or a colour, or is worked out from such a name. The statements that use one are left out, and
 * there is no excerpt if a pixel, a loop or a return needs one.
 */
import { assignmentsAmong } from "../../syntax/assignment.ts";
import { type Invocation, invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Routine, TOP_LEVEL } from "../../syntax/routine.ts";
import { descend, field, isName, parts } from "../../syntax/tree.ts";
import { isToolCall } from "../pixels/site.ts";
import { isStandard, type Use, usesIn, variableIn } from "./names.ts";
import { type Declared, surroundingsOf } from "./surroundings.ts";

const JUMPS = /^(return|break|continue|goto|throw)_statement$/;
const STATEMENTS =
  /statement$|^(block|else_clause|declaration|local_variable_declaration|switch_block\w*|switch_expression)$/;
/** Unknown functions that change none of their arguments. */
const ONLY_OUTPUT = /^(gl|SDL_)|print|log|debug|delay|sleep|draw|colou?r|fill|text|update|paint/i;

const IS_ABSENT = String.raw`(!\s*\w+|\w+\s*==\s*(null|NULL|nullptr)|\w+(\.|->)(isNull|empty)\(\))`;
/** `if (!image) return;` */
const NO_SURFACE = new RegExp(String.raw`^if\s*\(\s*${IS_ABSENT}(\s*\|\|\s*${IS_ABSENT})*\s*\)[\s{]*return\s*;[\s}]*$`);

/** It may draw a part of the figure by means that were not taken for pixels. */
function mayDraw({ name, args }: Invocation): boolean {
  return (
    args.length >= 2 && /pixel|point|plot|line|rect|vertex|^set$|^memset$/i.test(name) && !/^(print|Q?Point)/.test(name)
  );
}

const isStatement = (node: Syntax): boolean =>
  STATEMENTS.test(node.type) && !/^(init|initializer)$/.test(node.field ?? "");

/** The variables that some code declares, sets or steps. */
function variablesWrittenIn(nodes: readonly Syntax[]): string[] {
  const declared = nodes.filter((node) => node.field === "declarator" || node.type === "update_expression");
  return [...declared, ...assignmentsAmong(nodes).map(({ target }) => target)].flatMap(
    (node) => variableIn(node) ?? [],
  );
}

function localsOf({ parameters, nodes }: Routine): string[] {
  const declarators = nodes.filter(
    (node) =>
      node.field === "declarator" ||
      (node.field === "name" && /^(enhanced_for_statement|catch_formal_parameter)$/.test(node.parent?.type ?? "")),
  );
  return [...parameters.map(({ name }) => name), ...declarators.flatMap((node) => variableIn(node) ?? [])];
}

export class Trimming {
  /** The routines that the excerpt has, each with those of its own variables that are foreign. */
  readonly foreignIn = new Map<Routine, Set<string>>();
  /** What the excerpt needs from outside its routines, each after what it needs in turn. */
  readonly needed = new Set<Declared>();
  /** The statements to leave out, and the arguments to give as 0. */
  readonly dropped = new Set<Syntax>();
  /** The routines whose results are left out. */
  readonly resultless = new Set<Routine>();
  readonly owners: ReadonlySet<string>;
  private readonly surroundings: ReadonlyMap<string, Declared>;
  /** Routines and outer variables that have proved foreign. */
  private readonly lost = new Set<string>();
  private hasChanged = false;

  constructor(
    private readonly graded: Routine,
    private readonly routines: readonly Routine[],
  ) {
    this.surroundings = surroundingsOf(routines, graded);
    const scopes = routines.flatMap(({ nodes }) =>
      nodes.filter(({ type }) => /^(namespace_definition|class_declaration)$/.test(type)),
    );
    this.owners = new Set([
      ...routines.flatMap(({ owner }) => owner ?? []),
      ...scopes.flatMap((node) => field(node, "name")?.text ?? []),
    ]);
  }

  /** `extras` are the graded function's parameters that only say where or how to draw. */
  succeeds(extras: readonly string[]): boolean {
    this.foreignIn.set(this.graded, new Set(extras));
    do {
      this.hasChanged = false;
      this.dropped.clear();
      this.needed.clear();
      for (const routine of this.foreignIn.keys()) {
        if (this.lost.has(routine.name) || this.trimRoutine(routine)) continue;
        if (this.plots(routine)) return false;
        this.mark(this.lost, routine.name);
      }
    } while (this.hasChanged);
    for (const routine of this.foreignIn.keys()) if (this.lost.has(routine.name)) this.foreignIn.delete(routine);
    return this.plots(this.graded);
  }

  private mark(names: Set<string>, name: string): void {
    this.hasChanged ||= !names.has(name);
    names.add(name);
  }

  /** The routines of that name in the graded function's own class or file, or else anywhere. */
  private named(name: string): Routine[] {
    const all = this.routines.filter((routine) => routine.name === name && name !== TOP_LEVEL && !routine.hidden);
    const near = all.filter(({ file, owner }) => (owner ? owner === this.graded.owner : file === this.graded.file));
    const found = near.length > 0 ? near : all;
    return new Set(found.map(({ owner }) => owner)).size === 1 ? found : [];
  }

  private calledBy({ name, callee, args }: Invocation): Routine[] {
    const holders = callee.split(/\.|->|::/).slice(0, -1);
    if (!holders.every((holder) => holder === "this" || this.owners.has(holder))) return [];
    return this.named(name).filter(
      ({ parameters }) => parameters.length >= args.length && (parameters[args.length]?.optional ?? true),
    );
  }

  private plots(routine: Routine, seen: Set<Routine> = new Set()): boolean {
    if (seen.has(routine)) return false;
    seen.add(routine);
    return routine.calls.some(
      (call) => isToolCall(call.node) || this.calledBy(call).some((next) => this.plots(next, seen)),
    );
  }

  private isForeignOutside(name: string, within: readonly string[] = []): boolean {
    const declared = this.surroundings.get(name);
    if (this.lost.has(name)) return true;
    if (!declared || within.includes(name)) return !declared && !isStandard(name) && this.named(name).length === 0;
    // One that only a constructor or `main` sets would have no value.
    const isSetHere = (): boolean =>
      [...this.foreignIn.keys()].some(({ nodes }) => variablesWrittenIn(nodes).includes(name));
    if (declared.kind === "variable" && !declared.hasValue && !isSetHere()) return true;
    const names =
      declared.kind === "macro"
        ? (declared.text.match(/\w+/g) ?? []).filter((word) => this.surroundings.has(word))
        : declared.needs.flatMap((node) => usesIn(node, this.owners)).map(({ node }) => node.text);
    if (names.some((other) => this.isForeignOutside(other, [...within, name]))) return true;
    this.needed.add(declared);
    return false;
  }

  private isForeign({ node, qualifier }: Use, routine: Routine): boolean {
    const isLocal = !qualifier && localsOf(routine).includes(node.text);
    return isLocal ? (this.foreignIn.get(routine)?.has(node.text) ?? false) : this.isForeignOutside(node.text);
  }

  /** A foreign argument of one of the program's own functions makes only that parameter foreign. */
  private hasForeign(root: Syntax, routine: Routine, skip: (node: Syntax) => boolean = () => false): boolean {
    const passed = new Set<Syntax>();
    for (const call of descend(root, skip).flatMap((node) => invocationOf(node) ?? [])) {
      for (const called of this.calledBy(call).filter(({ name }) => !this.lost.has(name))) {
        const foreign = this.foreignIn.get(called) ?? new Set<string>();
        this.foreignIn.set(called, foreign);
        call.args.forEach((arg, at) => {
          const name = called.parameters[at]?.name ?? "";
          if (this.hasForeign(arg, routine)) this.mark(foreign, name);
          if (foreign.has(name)) passed.add(arg) && this.dropped.add(arg);
        });
      }
    }
    return usesIn(root, this.owners, (node) => passed.has(node) || skip(node)).some((use) =>
      this.isForeign(use, routine),
    );
  }

  /** It could not be missed: it plots, jumps, or hands a variable to a function that may change it. */
  private isEssential(nodes: readonly Syntax[], routine: Routine): boolean {
    const mayChange = ({ name, callee, args, node }: Invocation): boolean =>
      node.parent?.type === "expression_statement" &&
      !/\.|->/.test(callee) &&
      !ONLY_OUTPUT.test(name) &&
      args.some((arg) => (isName(arg) || arg.text.startsWith("&")) && !this.hasForeign(arg, routine));
    const calls = nodes.flatMap((node) => invocationOf(node) ?? []);
    const plots = (call: Invocation): boolean =>
      isToolCall(call.node) || mayDraw(call) || this.calledBy(call).some((next) => this.plots(next));
    return nodes.some(({ type }) => JUMPS.test(type)) || calls.some((call) => plots(call) || mayChange(call));
  }

  /** In `int x = 0, ink = RGB(255, 0, 0);`, only `ink` is foreign. */
  private trimNumbers(statement: Syntax, routine: Routine): boolean {
    const declarators = statement.children.filter((child) => child.field === "declarator");
    if (declarators.length < 2 || !/^(int|long|float|double)$/.test(field(statement, "type")?.text ?? "")) return false;
    for (const declarator of declarators) {
      const value = field(declarator, "value");
      if (!value || !this.hasForeign(value, routine)) continue;
      if (this.isEssential(descend(value), routine) || !isName(parts(declarator)[0] as Syntax)) return false;
      this.dropped.add(value);
      this.mark(this.foreignIn.get(routine) as Set<string>, variableIn(declarator) ?? "");
    }
    return true;
  }

  private trim(statement: Syntax, routine: Routine): boolean {
    if (!this.hasForeign(statement, routine, isStatement)) {
      const inner = descend(statement, isStatement).flatMap(({ children }) => children.filter(isStatement));
      return inner.every((each) => this.trim(each, routine));
    }
    if (this.trimNumbers(statement, routine)) return true;
    const isResult = statement.type === "return_statement" && this.resultless.has(routine);
    const result = isResult ? parts(statement)[0] : undefined;
    if (result && isName(result)) return Boolean(this.dropped.add(result));
    if (statement.parent === routine.nodes[0] && NO_SURFACE.test(statement.text))
      return Boolean(this.dropped.add(statement));
    const nodes = descend(statement);
    if (this.isEssential(nodes, routine)) return false;
    this.dropped.add(statement);
    // Giving a point a colour leaves its place as it was.
    const setsMember = assignmentsAmong(nodes).some(({ target }) =>
      /(\.|->)(colou?r|cor|rgba?|[rgba])\w*$/i.test(target.text),
    );
    for (const name of setsMember ? [] : variablesWrittenIn(nodes)) {
      this.mark(localsOf(routine).includes(name) ? (this.foreignIn.get(routine) as Set<string>) : this.lost, name);
    }
    return true;
  }

  private trimRoutine(routine: Routine): boolean {
    const [body] = routine.nodes;
    if (!body || routine.nodes.some(({ type }) => type === "ERROR")) return false;
    const isForeignType = (node: Syntax | undefined): boolean =>
      !!node && usesIn(node, this.owners).some((use) => this.isForeignOutside(use.node.text));
    formalNodesOf(routine).forEach((formal, at) => {
      const foreign = this.foreignIn.get(routine) as Set<string>;
      const name = routine.parameters[at]?.name ?? "";
      const fallback = field(formal, "default_value");
      if (!foreign.has(name) && (isForeignType(field(formal, "type")) || isForeignType(fallback)))
        this.mark(foreign, name);
    });
    if (isForeignType(field(body.parent, "type"))) {
      // Its list of points is not needed, as they have gone to the grader.
      if (routine !== this.graded || routine.calls.some(({ name }) => name === routine.name)) return false;
      this.resultless.add(routine);
    }
    return this.trim(body, routine);
  }
}

export function formalNodesOf({ nodes: [body] }: Routine): Syntax[] {
  const head = body?.parent ? descend(body.parent, (node) => node === body) : [];
  return parts(head.find((node) => node.field === "parameters")).filter(({ text }) => text !== "void");
}
