import fc from "fast-check";

/** One of `samples` with a few stretches overwritten, cut out or put in. */
export function damaged(samples) {
  const edit = fc.tuple(fc.nat(9), fc.nat(1e6), fc.uint8Array({ maxLength: 4 }));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 })).map(([sample, edits]) =>
    edits.reduce((bytes, [kind, place, added]) => {
      const at = place % (bytes.length + 1);
      const removed = kind < 7 ? added.length : [0, 20, bytes.length][kind - 7];
      return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
    }, Buffer.from(sample)),
  );
}
