/** Compares the names of people and of groups. Platforms drop their case, accents, spaces and punctuation. */

export function words(text = ""): string[] {
  return (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

export function runTogether(name?: string): string {
  return words(name).join("");
}

/** Enough to confirm a number. A name that is not known contradicts nothing. */
export function couldBeOneName(listed?: string, downloaded?: string): boolean {
  const theirs = runTogether(downloaded);
  const lettered = words(listed).filter((word) => /\p{L}/u.test(word));
  // An initial is in almost any name.
  const telling = lettered.some(({ length }) => length > 1) ? lettered.filter(({ length }) => length > 1) : lettered;
  return telling.length === 0 || theirs === "" || telling.some((word) => theirs.includes(word));
}

/** Every word of the listed name is in the downloaded one. */
export function holdsName(listed?: string, downloaded?: string): boolean {
  const theirs = runTogether(downloaded);
  return words(listed).length > 0 && words(listed).every((word) => theirs.includes(word));
}

/** A name run together from each of its words in turn, since platforms put the surname first or last. */
export function spellings(name = ""): string[] {
  return words(name.slice(0, 200)).map((_, at, all) => [...all.slice(at), ...all.slice(0, at)].join(""));
}

/** The id to type, and whose it is: Moodle's and Canvas's numbers mean nothing to a person. */
export function idAndName({ id, name }: { readonly id: string; readonly name?: string }): string {
  return name && name !== id ? `${id} (${name})` : id;
}
