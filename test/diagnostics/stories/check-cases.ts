import path from "node:path";
import { errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../../diagnostics/src/compiler/rustc-json";
import { sourcesOf, type Sources } from "../../../diagnostics/src/compiler/sources";
import type { Story } from "../../../diagnostics/src/stories/story";
import { newestToolchain, oldToolchain } from "../../../scripts/tools/toolchains";
import { runProcess } from "../../../server/src/system/run-process";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { filesOf, toolchain, writeFiles } from "../../support/rustc";

export type Compiler = "stable" | "newest" | "1.63";

const OTHER_TOOLCHAINS = { newest: newestToolchain, "1.63": oldToolchain };

/** A crate with a module for each case, so that one run of rustc checks them all and each starts at line 1. */
export function crateOf(prelude: string, cases: Record<string, string>) {
  const names = Object.keys(cases);
  return {
    "lib.rs": prelude + names.map((name) => `mod ${name};\n`).join(""),
    ...Object.fromEntries(names.map((name) => [`${name}.rs`, `${cases[name]}\nuse super::*;\n`])),
  };
}

/** What a real compiler writes to standard error for a library whose root is the first file. */
export async function compilerOutput(program: Record<string, string>, args: string[], compiler: Compiler = "stable") {
  const other = compiler === "stable" ? undefined : await OTHER_TOOLCHAINS[compiler]();
  const command = other ? path.join(other.bin, "rustc") : (await toolchain()).rustc;
  const unstable = args.some((arg) => arg.startsWith("-Z")) ? { RUSTC_BOOTSTRAP: "1" } : {};
  return withScratchDirectory(async (cwd) => {
    writeFiles(cwd, filesOf(program));
    const common = [Object.keys(program)[0]!, "--edition=2021", "--crate-type=lib", "--emit=metadata"];
    const { stderr } = await runProcess({
      command,
      args: [...common, ...args],
      cwd,
      env: { ...other?.env, ...unstable },
    });
    return stderr;
  });
}

export async function checkCases(prelude: string, cases: Record<string, string>, compiler?: Compiler) {
  const program = crateOf(prelude, cases);
  const output = await compilerOutput(program, ["--error-format=json"], compiler);
  const sources = sourcesOf(filesOf(program));
  const problems = errorsOf(new ProblemReader(sources).readOutput(output));
  const problemOf = (name: string) => {
    const problem = problems.find(({ file }) => file === `${name}.rs`);
    if (!problem) throw new Error(`The compiler gave no error for ${name}: ${output.slice(0, 500)}`);
    return problem;
  };
  return { sources, problems, problemOf };
}

export type Checked = Awaited<ReturnType<typeof checkCases>>;

/** A story as lines of text, each place given by its line and its first words. */
export function transcript(story: Story | undefined, sources: Sources) {
  const at = (place: Problem["span"] | undefined) => {
    if (!place) return "";
    const text = sources.read(place.file)!;
    return `${text.slice(0, place.start).split("\n").length} ‹${text.slice(place.start, place.end).split("\n")[0]}› `;
  };
  if (!story) return ["no story"];
  if (story.kind === "ownership") {
    return [
      story.summary,
      ...story.steps.map(({ conflict, place, text }) => `${conflict ? "✗" : "-"} ${at(place)}${text}`),
      `lanes: ${story.lanes.map(({ name, kind, kindUnknown, from, to }) => `${name} (${kindUnknown ? "borrow" : kind}) ${from + 1}-${to + 1}`).join(", ")}`,
    ];
  }
  if (story.kind === "types") {
    const side = (key: "expected" | "found") =>
      `${key}: ${story.parts.map((part) => (part.differs ? `«${part[key]}»` : part[key])).join("")}`;
    return [story.summary, side("expected"), side("found"), `origin: ${at(story.origin?.place) || "none"}`.trim()];
  }
  const more = story.moreImplementors > 0 ? ` +${story.moreImplementors}` : "";
  const implementors = story.implementors.length > 0 ? [`implementors: ${story.implementors.join(" | ")}${more}`] : [];
  return [story.summary, ...story.chain.map(({ text, place }) => `- ${at(place)}${text}`), ...implementors];
}
