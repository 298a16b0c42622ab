/** Decides who on the roster handed in each piece of work. Where two people fit, nobody does. */
import { looseId } from "../text/id.ts";
import { groupBy } from "./group-by.ts";
import type { Handin } from "./intake/layout.ts";
import type { ClassPlatform } from "./platform.ts";
import type { Roster, Student } from "./roster/student.ts";

function words(text: string): string[] {
  return (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** A name run together from each of its words in turn, since platforms put the surname first or last. */
function spellings(name = ""): string[] {
  return words(name.slice(0, 200)).map((_, at, all) => [...all.slice(at), ...all.slice(0, at)].join(""));
}

/** As in "2026114_line.c". A short number could as well be that of the exercise. */
function numberedParts(id: string): string[] {
  return id.split(/[\s_-]+/).filter((part) => part.length > 3 && /\d/.test(part));
}

function couldBeOnePerson(student: Student, { name }: Handin): boolean {
  const theirs = words(name ?? "").join("");
  return !student.name || !theirs || words(student.name).some((word) => theirs.includes(word));
}

function index(students: readonly Student[], keysOf: (student: Student) => string[]): (keys: string[]) => Student[] {
  const pairs = students.flatMap((student) => keysOf(student).map((key) => ({ key, student })));
  const groups = groupBy(pairs, ({ key }) => key);
  return (keys) => [...new Set(keys.flatMap((key) => groups.get(key)?.map(({ student }) => student) ?? []))];
}

/** Whether a folder of this name, among plain submissions, belongs to somebody on the roster. */
export function isOnRoster(roster: Roster, id: string): boolean {
  const handin = { id, files: [], origins: [] };
  return typeof matcher(roster, [handin])(handin) !== "string";
}

/** Gives the students whose work it is, or the reason that there are none. */
export type Matcher = (handin: Handin) => readonly Student[] | string;

/** `platform` is the one that `handins` were downloaded from. Without one, their ids are names that people gave to files. */
export function matcher({ students, sheet }: Roster, handins: readonly Handin[], platform?: ClassPlatform): Matcher {
  const { hasOwnNumbers, namesTeams } = platform?.download ?? {};
  const byId = index(students, ({ id }) => [id]);
  const byAlias = index(students, ({ id, aliases }) => [id, ...aliases].map(looseId));
  const byLogin = index(students, ({ id, aliases }) => [id, ...aliases].map((key) => looseId(key.replace(/@.*/, ""))));
  const byName = index(students, ({ id, name }) => spellings(name ?? id));
  const byTeam = index(students, ({ group }) => (group ? [words(group).join(" ")] : []));
  const nameOf = ({ id, name }: Handin): string => words(name ?? (platform ? "" : id)).join("");
  const namesakes = groupBy(handins, nameOf);

  function candidates(handin: Handin): Student[] {
    if (platform && sheet?.platform === platform.id) return byId([handin.id]);
    const keys = [handin.id, ...(handin.aliases ?? [])];
    const named = (): Student[] => (namesakes.get(nameOf(handin))?.length === 1 ? byName([nameOf(handin)]) : []);
    const tries = [
      () => (hasOwnNumbers && named().length === 1 ? named() : []),
      () => byId([handin.id]),
      () => byAlias(keys.map(looseId)),
      () => byLogin(keys.map((key) => looseId(key.replace(/@.*/, "")))),
      named,
      () => (platform ? [] : byLogin(numberedParts(handin.id).map(looseId))),
    ];
    for (const attempt of tries) {
      const found = attempt().filter((student) => !hasOwnNumbers || couldBeOnePerson(student, handin));
      if (found.length > 0) return found;
    }
    return [];
  }

  return (handin) => {
    const team = namesTeams ? byTeam([words(handin.name ?? "").join(" ")]) : [];
    if (team.length > 0) return team;
    const found = candidates(handin);
    if (found.length === 1) return found;
    const who = handin.name ? `${handin.name} (${handin.id})` : handin.id;
    const ids = found.slice(0, 3).map(({ id }) => id);
    return found.length === 0 ? `${who} is not on the roster.` : `${who} could be ${ids.join(" or ")} on the roster.`;
  };
}
