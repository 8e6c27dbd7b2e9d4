// What a crate says an old name has become.
import type { Package } from "./package";

export interface Successor {
  name: string;
  /** Who says so. */
  source: "alias" | "changelog";
}

const CHANGELOGS = ["CHANGELOG.md", "CHANGES.md", "RELEASES.md", "RELEASE-NOTES.md", "NEWS.md"];
const MOST_RENAMES = 3;
const QUOTED = "`(?:[a-z]+ )?(?:[\\w:]*(?:::|\\.))?(\\w+)!?(?:\\(\\))?`";
const RENAME = new RegExp(
  `${QUOTED} (?:\\w+ )?(?:to|->|→|=>|as|(?:(?:is|was|are|has been|have been) )?(?:now )?(?:renamed(?: to)?|called|named)) ${QUOTED}`,
  "g",
);

/** For a name that the crate no longer has: the item that lists it as an alias, or what its changelog renames it to. */
export function successorsOf(library: Package, name: string): Successor[] {
  const aliased = library.family
    .filter((member) => member.mentions(name))
    .flatMap(({ items }) => items.filter(({ aliases }) => aliases?.includes(name)));
  if (aliased.length > 0)
    return [...new Set(aliased.map((item) => item.name))].map((each) => ({ name: each, source: "alias" }));
  const renames = library.family.flatMap(renamesOf);
  const names = new Set([name]);
  for (const old of names)
    for (const [from, to] of names.size <= MOST_RENAMES ? renames : []) if (from === old) names.add(to);
  const exists = (each: string): boolean =>
    each !== name && library.family.some((member) => member.itemsNamed(each).length > 0);
  return [...names].filter(exists).map((each) => ({ name: each, source: "changelog" }));
}

/** The names that a deprecation note says to use. */
export function namesInNote(note: string, old: string): string[] {
  const marked =
    note.match(/`[^`]+`|[\w:.]*\w\(\)|\w+::[\w:]+|\b\w+_\w+\b/g) ??
    /(?:[Uu]se|to|by|of) (\w+)\W*(?:instead|$)/.exec(note)?.slice(1) ??
    [];
  const names = marked.flatMap((text) => /^[`.]*(?:\w+::)*(\w+)!?(?:\(\))?`?$/.exec(text)?.[1] ?? []);
  return [...new Set(names)].filter((name) => name !== old);
}

function renamesOf(library: Package): [string, string][] {
  const text = CHANGELOGS.map((file) => library.read(library.folder + file)).find(Boolean) ?? "";
  const entries = text
    .split(/\n(?=\s*[-*#]|\n)/)
    .filter((entry) => /renam/i.test(entry) && !/\bfeatures?\b/i.test(entry));
  return entries.flatMap((entry) =>
    Array.from(entry.replace(/\s+/g, " ").matchAll(RENAME), ([, from = "", to = ""]): [string, string] => [from, to]),
  );
}
