/** Stretches of this many bytes are compared at once, as most of an image has not changed. */
const STRETCH = 8192;

/** The indexes of the four-byte pixels in which two images differ. */
export function differences(one: Uint8Array, other: Uint8Array): Uint32Array<ArrayBuffer> {
  const [first, second] = [one, other].map(({ buffer, byteOffset, length }) =>
    Buffer.from(buffer, byteOffset, length),
  ) as [Buffer, Buffer];
  const length = Math.min(first.length, second.length);
  const places: number[] = [];
  for (let start = 0; start < length; start += STRETCH) {
    const end = Math.min(start + STRETCH, length);
    if (first.compare(second, start, end, start, end) === 0) continue;
    for (let at = start; at + 4 <= end; at += 4)
      if (first.readInt32LE(at) !== second.readInt32LE(at)) places.push(at / 4);
  }
  return Uint32Array.from(places);
}
