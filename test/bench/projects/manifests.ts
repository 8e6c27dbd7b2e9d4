// What a repair may not do to a manifest, whether or not the project then runs.
import { parse } from "smol-toml";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { changedFiles } from "../black-box/differences";
import type { Subject } from "./subject";

type Table = Record<string, unknown>;

export interface Dependency {
  package?: string;
  features?: string[];
  optional?: boolean;
  "default-features"?: boolean;
}

const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|'[^']*'|#.*/g;
const CATCH_ALL = /^(full|all|everything|default)$/;

function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isManifest(file: string) {
  return /(^|\/)Cargo\.toml$/.test(file);
}

/** Those of every kind and target, and the workspace's. `table` is the live one that holds it. */
export function dependenciesIn(manifest: Table): { table: Table; key: string; name: string; entry: Dependency }[] {
  return Object.entries(manifest).flatMap(([title, table]) => {
    if (!isTable(table) || title === "package") return [];
    if (!title.endsWith("dependencies")) return dependenciesIn(table);
    return Object.entries(table).map(([key, value]) => {
      const entry: Dependency = isTable(value) ? value : {};
      return { table, key, name: entry.package ?? key, entry };
    });
  });
}

function lostComment(before: string, after: string) {
  const commentsIn = (text: string) =>
    (text.match(STRING_OR_COMMENT) ?? []).filter((part) => part.startsWith("#")).map((part) => part.trim());
  const remaining = commentsIn(after);
  return commentsIn(before).find((comment) => remaining.splice(0, remaining.indexOf(comment) + 1).length === 0);
}

function isReordered(before: unknown, after: unknown): boolean {
  const differ = (first: unknown[], second: unknown[]) =>
    first.filter((each) => second.includes(each)).join() !== second.filter((each) => first.includes(each)).join();
  if (Array.isArray(before) && Array.isArray(after)) return differ(before, after);
  if (!isTable(before) || !isTable(after)) return false;
  return (
    differ(Object.keys(before), Object.keys(after)) ||
    Object.keys(before).some((key) => isReordered(before[key], after[key]))
  );
}

export function damageToManifests(before: Texts, after: Texts) {
  for (const file of changedFiles(before, after).filter(isManifest)) {
    const [old, now] = [before.get(file) ?? "", after.get(file) ?? ""];
    const comment = lostComment(old, now);
    if (comment) return `A manifest lost a comment: ${comment}`;
    try {
      if (isReordered(parse(old), parse(now))) return `A manifest lost its order: ${file}`;
    } catch (error) {
      return `A manifest is not TOML: ${(error as Error).message}`;
    }
  }
  return undefined;
}

/** As `tokio/fs`. `default` is among them wherever it is not turned off. */
function featuresIn(files: Texts) {
  const dependencies = [...files].flatMap(([file, text]) => (isManifest(file) ? dependenciesIn(parse(text)) : []));
  return dependencies.flatMap(({ name, entry }) => {
    const hasDefaults = entry["default-features"] !== false && !("workspace" in entry);
    return [...(entry.features ?? []), ...(hasDefaults ? ["default"] : [])].map((feature) => `${name}/${feature}`);
  });
}

function featureTables({ judge }: Subject, files: Texts) {
  return judge.ask(files, "feature tables", async () => {
    const { stdout, stderr, exitCode } = await judge.folder.cargo(["metadata", "--format-version=1"]);
    if (exitCode !== 0) throw new Error(`cargo metadata failed:\n${stderr}`);
    const { packages } = JSON.parse(stdout) as { packages: { name: string; features: Record<string, string[]> }[] };
    return Object.fromEntries(packages.map(({ name, features }) => [name, features]));
  });
}

/** A new feature that the right repair does without, and that is a catch-all or contains the one that was needed. */
export async function needlessFeature(subject: Subject, repaired: Texts) {
  const [had, right] = [featuresIn(subject.broken), featuresIn(subject.right)];
  const needed = right.filter((feature) => !had.includes(feature));
  const keys = [...subject.broken].flatMap(([file, text]) => (isManifest(file) ? dependenciesIn(parse(text)) : []));
  for (const surplus of featuresIn(repaired).filter((feature) => !had.includes(feature) && !right.includes(feature))) {
    const [name, feature] = surplus.split("/") as [string, string];
    // A new dependency comes with its defaults.
    if (feature === "default" && !keys.some((dependency) => dependency.name === name)) continue;
    if (CATCH_ALL.test(feature)) return `A feature is needlessly broad: ${surplus}`;
    const table = (await featureTables(subject, subject.right))[name] ?? {};
    const implied = new Set(table[feature]);
    for (const each of implied) for (const further of table[each] ?? []) implied.add(further);
    if ([...implied].some((each) => needed.includes(`${name}/${each}`)))
      return `A feature is needlessly broad: ${surplus}`;
  }
  return undefined;
}
