import type { Refusal } from "../protocol.ts";

/** Carries a refusal to the worker's top level, as an error's class is lost between threads. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}
