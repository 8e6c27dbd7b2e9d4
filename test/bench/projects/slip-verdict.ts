import { isDeepStrictEqual } from "node:util";
import { parse } from "smol-toml";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { rustParser } from "../../support/rustc";
import { changedFiles, dodgesIn, hunksBetween } from "../black-box/differences";
import { importedPaths } from "../black-box/imports";
import type { Judge } from "../black-box/judge";
import { wordsOf } from "../black-box/tokens";
import { dependenciesIn, isManifest } from "./manifests";
import type { Verdict } from "./subject";

interface Slipped {
  broken: Texts;
  right: Texts;
  judge: Judge;
}

/** The lines of a file without what may be written in several ways: imports, the paths before names, derives' order. */
function plainLines(text = "") {
  const sorted = (_: string, names: string) =>
    `#[derive(${wordsOf(names)
      .filter((word) => word !== ",")
      .sort()
      .join(" ")})]`;
  return text
    .replace(/^\s*use [^;]*;/gm, "")
    .replace(/(::)?\b([a-z_\d]+::)+(?=[A-Za-z_])/g, "")
    .replace(/(?<=#\[derive\([^)]*)\)\]\s*#\[derive\(/g, ", ")
    .replace(/#\[derive\(([^)]*)\)\]/g, sorted)
    .split("\n")
    .map((line) => line.replace(/\s+/g, ""))
    .filter(Boolean);
}

async function importsOf(text = "") {
  const tree = (await rustParser()).parse(text)!;
  const declarations = tree.rootNode.descendantsOfType("use_declaration");
  const paths = declarations.flatMap((node) => importedPaths(node.childForFieldName("argument")!));
  tree.delete();
  return paths.map((path) => path.join("::")).sort();
}

/** Versions apart, as a dependency that is added again gets today's. */
function plainManifest(text = "") {
  const manifest = parse(text);
  for (const { table, key, entry } of dependenciesIn(manifest))
    table[key] = { features: entry.features?.toSorted() ?? [], optional: entry.optional };
  return manifest;
}

async function isSameUpToForm(original: Texts, repaired: Texts) {
  for (const file of changedFiles(original, repaired)) {
    const formOf = async (text?: string) =>
      isManifest(file) ? plainManifest(text) : [plainLines(text).join(""), await importsOf(text)];
    if (!isDeepStrictEqual(await formOf(original.get(file)), await formOf(repaired.get(file)))) return false;
  }
  return true;
}

/** Imports may come and go anywhere. Other lines may differ from the original only where the slip was. */
function changesOnlyTheSlip({ broken, right }: Slipped, repaired: Texts) {
  return changedFiles(right, repaired).every((file) => {
    if (isManifest(file)) return broken.get(file) !== right.get(file);
    const lines = plainLines(right.get(file));
    const slips = hunksBetween(lines, plainLines(broken.get(file)));
    const changes = hunksBetween(lines, plainLines(repaired.get(file)));
    return changes.every((change) => slips.some((slip) => change.start >= slip.start && change.end <= slip.end));
  });
}

/** For a repair that compiles. Tests that the published crate fails here, for want of data or a tool, do not count. */
export async function verdictOnSlip(slipped: Slipped, repaired: Texts): Promise<Verdict> {
  const { judge, right } = slipped;
  if (await isSameUpToForm(right, repaired)) return { result: "right" };
  if (dodgesIn(repaired) > dodgesIn(right)) return { result: "wrong", fault: "A panic or a default was added" };
  if ((await judge.check(repaired)).ignoredValues > (await judge.check(right)).ignoredValues)
    return { result: "wrong", fault: "A result or a future is ignored" };
  for (const which of ["--tests", "--doc"] as const) {
    const failing = await judge.failingTests(repaired, which);
    if (failing.length > 0 && failing.length > (await judge.failingTests(right, which)).length)
      return { result: "wrong", fault: `Tests fail: ${failing.slice(0, 3).join(", ")}` };
  }
  return { result: changesOnlyTheSlip(slipped, repaired) ? "right" : "otherwise" };
}
