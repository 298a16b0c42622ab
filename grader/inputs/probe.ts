import type { Point } from "../../reference/types.ts";
import type { Input } from "../model/figure.ts";
import type { Call } from "../model/program.ts";
import type { EdgeCaseId, Settings } from "../model/settings.ts";
import { argumentsOf, edgeCaseOf, inputKey, rangeFault, translate } from "../shapes/inputs.ts";
import { lazy } from "../shapes/lazy.ts";
import type { Algorithm, Expectation, InputClass } from "../shapes/shape.ts";

/** One input, with all that is known of it before any program runs. */
export interface Probe {
  readonly input: Input;
  readonly key: string;
  readonly group: InputClass;
  readonly edge: EdgeCaseId | undefined;
  /** Smaller for a simpler input: by the figure's size, and then by how far it is from the origin. */
  readonly rank: number;
  expectation(): Expectation;
  call(): Call;
}

/** A probe whose drawing, moved by `by`, should lie on another's. */
export interface Related {
  readonly probe: Probe;
  readonly by: Point;
}

/** Odd and unequal, to show up rounding to even and an x confused with a y. */
const SHIFTS: readonly Point[] = [
  [7, 3],
  [-7, -3],
  [7, -3],
  [-7, 3],
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Makes the probes of one exercise. */
export class Prober {
  constructor(
    readonly algorithm: Algorithm,
    readonly settings: Settings,
    /** `false` where the ranges leave nothing but edge cases, which are then the exercise itself. */
    private readonly hasEdges: boolean = true,
  ) {}

  edgeOf(input: Input): EdgeCaseId | undefined {
    return this.hasEdges ? edgeCaseOf(this.algorithm, input) : undefined;
  }

  /** In range, and not an edge case that the exercise leaves out. */
  allows(input: Input): boolean {
    if (rangeFault(this.algorithm.shape, input, this.settings)) return false;
    const edge = this.edgeOf(input);
    return edge === undefined || this.settings.edgeCases.includes(edge);
  }

  probe(input: Input): Probe {
    const { shape } = this.algorithm;
    const args = argumentsOf(shape, input);
    const expectation = lazy(() => this.algorithm.expect(input, this.settings));
    // Of two figures of a size, the simpler starts nearer the origin, stays above zero, and runs along x.
    const cost = (value: number, at: number): number =>
      Math.abs(value) * ((value < 0 ? 2 : 1) + (at < 2 ? 0.01 : 0) + (at % 2) / 1000);
    const spread = args.reduce((sum, value, at) => sum + cost(value, at), 0);
    return {
      input,
      key: inputKey(shape, input),
      group: shape.classOf(input),
      edge: this.edgeOf(input),
      rank: shape.size(input) * 1e6 + spread,
      expectation,
      call: lazy(() => {
        const { count } = expectation();
        return { args, screen: shape.screen?.(input), cpuMs: 30 + count / 20, maxMarks: 20_000 + 50 * count };
      }),
    };
  }

  reversed({ input }: Probe): Related | undefined {
    const other = this.algorithm.shape.reverse?.(input);
    return other && this.allows(other) ? { probe: this.probe(other), by: [0, 0] } : undefined;
  }

  shifted({ input, edge }: Probe): Related | undefined {
    for (const [dx, dy] of SHIFTS) {
      const other = translate(this.algorithm.shape, input, [dx, dy]);
      if (this.allows(other) && this.edgeOf(other) === edge) return { probe: this.probe(other), by: [-dx, -dy] };
    }
    return undefined;
  }
}
