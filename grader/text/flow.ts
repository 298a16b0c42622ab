import { stringify } from "yaml";

/** A value as one line of YAML, to be pasted into a file. */
export function flow(value: unknown): string {
  return stringify(value, { collectionStyle: "flow", lineWidth: 0 }).trim().replaceAll("[ ", "[").replaceAll(" ]", "]");
}
