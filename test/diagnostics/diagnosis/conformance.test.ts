import { readdirSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { Evidence } from "../../../diagnostics/src/diagnosis/evidence";
import type { Reader } from "../../../diagnostics/src/diagnosis/reader";
import { shortType } from "../../../diagnostics/src/syntax/type-names";
import { newestToolchain, oldToolchain } from "../../../scripts/tools/toolchains";
import { runProcess } from "../../../server/src/system/run-process";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { writeFiles } from "../../support/rustc";
import type { Programs } from "./programs/program";

type Toolchain = Awaited<ReturnType<typeof oldToolchain>>;

const SOURCE = path.join(import.meta.dirname, "../../../diagnostics/src/diagnosis");
const FAMILIES = readdirSync(SOURCE).filter((name) => !name.includes("."));
const families = await Promise.all(
  FAMILIES.map(async (family) => {
    const programs: Programs = (await import(`./programs/${family}.ts`)).default;
    const cases = Object.entries(programs).flatMap(([kind, some]) =>
      [some].flat().map((each) => ({ kind, differs: {}, ...(typeof each === "string" ? { source: each } : each) })),
    );
    const readers = Object.values(await import(path.join(SOURCE, family, "index.ts"))).flat() as Reader<{
      kind: string;
    }>[];
    return { family, cases, readers };
  }),
);

let oldest: Toolchain, newest: Toolchain;
beforeAll(async () => {
  [oldest, newest] = [await oldToolchain(), await newestToolchain()];
});

const checks = new Map<string, Promise<string>>();

async function firstError(source: string, { bin, env }: Toolchain) {
  const compile = async (cwd: string) => {
    writeFiles(cwd, [["lib.rs", source]]);
    const args = ["lib.rs", "--edition=2021", "--crate-type=lib", "--emit=metadata", "--error-format=json"];
    // Some errors are about syntax that 1.63 has only as an unstable feature.
    const run = { command: path.join(bin, "rustc"), args, cwd, env: { ...env, RUSTC_BOOTSTRAP: "1" } };
    return (await runProcess(run)).stderr;
  };
  if (!checks.has(bin + source)) checks.set(bin + source, withScratchDirectory(compile));
  const sources = sourcesOf(new Map([["lib.rs", source]]));
  const [problem] = errorsOf(new ProblemReader(sources).readOutput(await checks.get(bin + source)!));
  if (!problem) throw new Error(`${bin} accepts ${source}`);
  return { problem, sources };
}

/** Each fact as text. A place is given by where it starts, since compilers underline more or less of the same code. */
async function factsOf(source: string, toolchain: Toolchain) {
  const { problem, sources } = await firstError(source, toolchain);
  const { problem: _problem, at: _at, ...facts } = diagnose(problem, sources);
  const shown = (_key: string, value: never) => {
    const { pieces, file, start } = value ?? {};
    if (pieces) return shortType(value);
    return file ? `‹${/^\s*\S{0,12}/.exec(source.slice(start))![0]}›` : value;
  };
  const given = Object.entries(facts).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, JSON.stringify(value, shown).replaceAll('"', "")]));
}

describe.each(families.filter(({ cases }) => cases.length > 0))("$family", ({ family, cases, readers }) => {
  test.each(cases)("$kind has the same facts on the oldest Rust and the newest: $source", async (program) => {
    const [old, recent] = await Promise.all([factsOf(program.source, oldest), factsOf(program.source, newest)]);
    expect([old.kind, recent.kind]).toEqual([program.kind, program.kind]);
    const differing = Object.keys({ ...old, ...recent }).filter((fact) => old[fact] !== recent[fact]);
    const shown = differing.map((fact) => `${fact}: ${old[fact]} on 1.63, ${recent[fact]} on the newest`);
    expect(differing.sort(), shown.join("\n")).toEqual(Object.keys(program.differs).sort());
  });

  test("every reader has a program", async () => {
    let untried = readers;
    for (const { kind, source } of cases) {
      const { problem, sources } = await firstError(source, newest);
      const evidence = new Evidence(problem, problem.span!, sources);
      untried = untried.filter((each) => !each.codes.includes(problem.code) || each.read(evidence)?.kind !== kind);
    }
    expect(untried.map(({ codes }) => `the reader of ${codes.join(", ")}`)).toEqual([]);
  });

  // The oldest compiler never changes, so neither does this record.
  test("the facts are those on record", async () => {
    const lines = [];
    for (const { source } of cases) {
      const facts = Object.entries(await factsOf(source, oldest)).filter(([, value]) => value !== "[]");
      lines.push(source, ...facts.map(([name, value]) => `  ${name}: ${value}`), "");
    }
    await expect(lines.join("\n")).toMatchFileSnapshot(`facts/${family}.txt`);
  });
});
