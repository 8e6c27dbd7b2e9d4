import { readFile } from "node:fs/promises";
import path from "node:path";
import type { EntryRecord, LintFacts } from "../../../diagnostics/src/registry/entry-record";
import { parseLintListing } from "../../../diagnostics/src/registry/lint-docs";
import { parseLintHelp, type LintHelp } from "../../../diagnostics/src/registry/lint-help";
import { findOriginal, withMargin } from "../../../diagnostics/src/registry/originals";
import { namesIn } from "../system/scratch";
import { minorOf } from "../toolchain/release";
import { bytesAround } from "./binaries";
import { askEach, runTool, toolFailure, type IndexJob } from "./index-job";
import { lintListingOf, toolOf } from "./index-locations";

type Lint = EntryRecord & { lint: LintFacts };

/** Clippy's explanations are doc comments. */
const MARGIN = " ";

/** The lints and lint groups of rustc, and of Clippy and rustdoc where they are installed. */
export async function indexLints(job: IndexJob): Promise<EntryRecord[]> {
  const [rustc, clippy, rustdoc, docs] = await Promise.all([
    lintsOf(job, job.toolchain.rustc, ""),
    lintsOf(job, toolOf(job.toolchain, "clippy-driver"), "clippy::"),
    lintsOf(job, toolOf(job.toolchain, "rustdoc"), "rustdoc::"),
    readListing(job),
  ]);
  const current = new Set(rustc.map(({ code }) => code));
  const renamed = [...docs].filter(([code, text]) => !current.has(code) && text.includes("has been renamed"));
  return [
    ...rustc.map((record) => ({ ...record, text: docs.get(record.code) ?? "" })),
    ...renamed.map(([code, text]) => ({ code, text, lint: { meaning: "" } })),
    ...(await withClippyTexts(job, clippy)),
    ...rustdoc,
  ].sort((a, b) => (a.code < b.code ? -1 : 1));
}

async function lintsOf(job: IndexJob, tool: string | undefined, prefix: string): Promise<Lint[]> {
  if (!tool) return [];
  const result = await runTool(job, tool, ["-W", "help"]);
  if (result.exitCode === 0) {
    const all = recordsOf(parseLintHelp(result.stdout), examplesEdition(job.toolchain.release));
    return all.filter(({ code }) => code.startsWith(prefix));
  }
  // Some versions of rustdoc list their lints only when given a crate.
  if (prefix === "rustdoc::" && result.signal === null) return [];
  throw toolFailure(`${path.basename(tool)} -W help`, result);
}

function recordsOf({ lints, groups }: LintHelp, edition: string): Lint[] {
  const groupsOf = (name: string): string[] =>
    groups.flatMap((group) => (group.members.includes(name) ? group.name : []));
  const groupNames = new Set(groups.map(({ name }) => name));
  return [
    ...lints
      .filter(({ name }) => !groupNames.has(name))
      .map(({ name, level, meaning }) => ({
        code: name,
        text: "",
        lint: { meaning, level, groups: groupsOf(name), edition },
      })),
    ...groups.map(({ name, members, meaning }) => {
      const size = members.length === 1 ? "one lint" : `${members.length} lints`;
      return { code: name, text: "", lint: { meaning: `A group of ${meaning ?? size}`, members } };
    }),
  ];
}

/** Lint examples are tested in the newest edition of their day. */
function examplesEdition(release: string): string {
  const minor = minorOf(release);
  if (minor >= 85) return "2024";
  return minor >= 56 ? "2021" : "2018";
}

async function readListing({ toolchain }: IndexJob): Promise<Map<string, string>> {
  const folder = lintListingOf(toolchain);
  if (!folder) return new Map();
  const pages = namesIn(folder).filter((name) => name.endsWith("-by-default.html"));
  const texts = await Promise.all(pages.map((name) => readFile(path.join(folder, name), "utf8").catch(() => "")));
  return new Map(texts.flatMap((html) => [...parseLintListing(html)]));
}

async function withClippyTexts(job: IndexJob, lints: readonly Lint[]): Promise<Lint[]> {
  const tool = toolOf(job.toolchain, "cargo-clippy");
  const binary = (await bytesAround(tool, "### What it does")).toString();
  // Before Rust 1.66, Clippy had neither the texts nor `--explain`.
  if (!tool || binary === "") return [...lints];
  const known = new Map(job.known.map((record) => [record.code, record]));
  return askEach(lints, async (record) => {
    if (record.lint.members) return record;
    const before = known.get(record.code);
    if (before && !before.lint?.configuration && holdsWhole(binary, before.text))
      return { ...record, text: before.text };
    const name = record.code.replace("clippy::", "");
    const result = await runTool(job, tool, ["clippy", "--explain", name]);
    if (result.signal !== null) throw toolFailure(`cargo clippy --explain ${name}`, result);
    if (result.exitCode !== 0) return record;
    const [explanation = "", settings] = result.stdout.split(/^### Configuration for .*$/m);
    const printed = `${explanation.trim()}\n`;
    // Without its hidden lines, an example cannot be expected to compile.
    const text = findOriginal(printed, binary, MARGIN) ?? printed.replace(/^```rust$/gm, "```rust,ignore");
    const configuration = settings?.trim().replace(/\n\s+\(default:/g, " (default:");
    return { ...record, text, lint: { ...record.lint, ...(configuration ? { configuration } : {}) } };
  });
}

function holdsWhole(binary: string, text: string): boolean {
  const original = withMargin(text, MARGIN);
  const at = text === "" ? -1 : binary.indexOf(original);
  return at >= 0 && /\S/.test(binary[at + original.length] ?? "");
}
