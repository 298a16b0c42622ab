/** The ways in which a program that was run can leave nothing to grade. Another way of running it may do better. */
import { type Place, Ungradable } from "../../model/errors.ts";

export class DrewNothing extends Ungradable {}

/** `failure` is the language's own account of it, such as "NameError: ...". */
export class AlwaysFailed extends Ungradable {
  constructor(
    message: string,
    place: Place,
    readonly failure: string,
  ) {
    super(message, place);
  }
}
