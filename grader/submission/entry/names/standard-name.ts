import { type Signature, snakeCase } from "../../../model/signature.ts";

/** It is the name that the exercise asks for, written as `drawShape` or as `draw_shape`. */
export function isStandardName(name: string, signature: Signature): boolean {
  return name === signature.name || name === snakeCase(signature.name);
}
