import { applyEdits, editsOverlap, type Texts } from "../../../diagnostics/src/compiler/edits";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import { projectOfCrates, withSettledLock } from "../black-box/crate-project";
import { Judge } from "../black-box/judge";
import { onceEach, seededCases, type Selection } from "../black-box/seeding";
import { WorkFolder, claimPlace } from "../black-box/work-folder";
import { roller, type Half } from "../seeded";
import { PROJECTS, type ListedProject } from "./crates";
import type { Draft, Kind } from "./draft";
import { readCode, type Code, type Item } from "./items";
import { FIELDS } from "./kinds/fields";
import { GENERICS } from "./kinds/generics";
import { MOVES } from "./kinds/moves";
import { PARAMETERS } from "./kinds/parameters";
import { RENAMES } from "./kinds/renames";
import { RESULTS } from "./kinds/results";
import { withTenTimesTheUses } from "./many-uses";
import { ancestorsOf, field, isInMacro } from "./syntax";

export const KINDS: Record<string, Kind> = { ...RENAMES, ...MOVES, ...PARAMETERS, ...FIELDS, ...RESULTS, ...GENERICS };

/** One edit to a definition in a real crate, which leaves errors at its uses. */
export interface Change extends Pick<Draft, "note" | "renamed" | "exact">, Pick<Kind, "invents"> {
  /** `crate/kind/item`. */
  name: string;
  half: Half;
  kind: string;
  /** The name of the changed item. */
  item: string;
  published: Texts;
  /** The same, unless the change needs something prepared. */
  head: Texts;
  broken: Texts;
  /** One right repair, which leaves doc comments and their examples alone. */
  right: Texts;
  /** Its folder is the crate's own. */
  judge: Judge;
  /** The same with nine more copies of each function that has a use, if that compiles. */
  withManyUses(): Promise<Change | undefined>;
}

/** A crate is given up for a kind after this many drafts that cargo rejects. */
const MOST_REJECTIONS = 3;

async function open({ name, crates }: ListedProject, place: string) {
  const folder = new WorkFolder(place, name.replace("+", "-"));
  const project = await projectOfCrates(crates);
  const judge = new Judge(folder, await withSettledLock(folder, project));
  const code = await readCode(project.files, judge);
  return { judge, code, items: hardestFirst(code, name) };
}

/** By chance, with a lead for many uses, uses in macros, and namesakes. */
function hardestFirst(code: Code, seed: string) {
  const isInTests = ({ file, node }: Item) =>
    !file.includes("src/") ||
    /test/.test(file) ||
    ancestorsOf(node).some((outer) => outer.type === "mod_item" && /test/.test(field({ node: outer }, "name")!.text));
  const lead = (item: Item) => {
    const hasNamesake = code.items.some((other) => other !== item && other.name === item.name);
    const inMacro = item.uses.some((use) => isInMacro(code, use));
    return Math.min(40, 4 * item.uses.length) + (hasNamesake ? 15 : 0) + (inMacro ? 15 : 0);
  };
  const items = code.items.filter((item) => item.uses.length > 0 && (item.kind === "macro" || !isInTests(item)));
  const led = items.map((item) => ({ item, lead: lead(item) }));
  return (kind: string) => {
    const roll = roller(seed, kind);
    const scored = led.map(({ item, lead }) => ({ item, score: lead + roll(100) }));
    return scored.sort((a, b) => b.score - a.score).map(({ item }) => item);
  };
}

function versionOf({ files }: Code, edits: Edit[], movedFile = (file: string) => file): Texts {
  const edited = new Map([...files, ...applyEdits((file) => files.get(file) ?? "", edits)]);
  return new Map([...edited].map(([file, text]) => [movedFile(file), text]));
}

async function confirmed(draft: Draft, code: Code, judge: Judge, invents: Kind["invents"]) {
  const passes = async (files: Texts) => (await judge.check(files)).passes;
  const head = versionOf(code, draft.head);
  const [broken, right] = [draft.broken, draft.right].map((edits) => versionOf(code, edits, draft.movedFile)) as [
    Texts,
    Texts,
  ];
  if (!invents && !(await passes(right))) return undefined;
  if (draft.proof && !(await passes(versionOf(code, draft.proof)))) return undefined;
  if (await passes(broken)) return undefined;
  return draft.head.length === 0 || (await passes(head)) ? { head, broken, right } : undefined;
}

function isWellFormed({ head, broken, right, proof = [] }: Draft) {
  return ![head, broken, right, proof].some(editsOverlap);
}

async function* changesIn(project: ListedProject, kind: string, opened: () => ReturnType<typeof open>) {
  const { judge, code, items } = await opened();
  const { invents } = KINDS[kind]!;
  const names = new Set<string>();
  let rejections = 0;
  for (const item of items(kind)) {
    const name = `${project.name}/${kind}/${item.owner ? `${item.owner.name}.` : ""}${item.name}`;
    const draft = names.has(name) ? undefined : KINDS[kind]!.draft(item, code, roller(name, item.node.startIndex));
    if (!draft || !isWellFormed(draft)) continue;
    const changeOf = async (each: Draft, suffix = ""): Promise<Change | undefined> => {
      const versions = await confirmed(each, code, judge, invents);
      const withManyUses = () => changeOf(withTenTimesTheUses(draft, code), " x10");
      const { note, renamed, exact } = each;
      const facts = { name: name + suffix, half: project.half, kind, item: item.name, note, renamed, exact, invents };
      return versions && { ...facts, ...versions, published: code.files, judge, withManyUses };
    };
    const change = await changeOf(draft);
    if (change) {
      names.add(name);
      yield change;
    } else if (++rejections >= MOST_REJECTIONS + names.size) return;
  }
}

/** In the order of their names. The first call on a machine compiles each one; later calls read the cache. */
export function seededChanges(selection: Selection = {}): Promise<Change[]> {
  const place = claimPlace("changes");
  const openOnce = onceEach((project: ListedProject) => open(project, place));
  const counts = Object.fromEntries(Object.entries(KINDS).map(([name, { count }]) => [name, count]));
  const casesIn = (project: ListedProject, kind: string) => changesIn(project, kind, () => openOnce(project));
  return seededCases({ crates: PROJECTS, counts, casesIn }, selection);
}

/**
 * Lays each change out in turn, uncommitted in a git repository, in `change.judge.folder.directory`.
 * Run Errata there with `folder.env`, and with `folder.errataCache` as `ERRATA_CACHE_DIR`.
 */
export async function* brokenProjects(selection: Selection = {}) {
  for (const change of await seededChanges(selection)) {
    const { folder, assets } = change.judge;
    await folder.layWithHistory(change.head, change.broken, assets);
    yield { change, folder };
  }
}
