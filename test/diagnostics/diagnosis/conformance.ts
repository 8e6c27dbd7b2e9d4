import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import type { Reader } from "../../../diagnostics/src/diagnosis/reader";
import type { oldToolchain } from "../../../scripts/tools/toolchains";
import { runProcess } from "../../../server/src/system/run-process";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { writeFiles } from "../../support/rustc";
import type { Programs } from "./programs/program";

export type Toolchain = Awaited<ReturnType<typeof oldToolchain>>;

const SOURCE = path.join(import.meta.dirname, "../../../diagnostics/src/diagnosis");
const FAMILIES = readdirSync(SOURCE).filter((name) => existsSync(path.join(SOURCE, name, "index.ts")));
/** Each family of `diagnosis/`, with its readers and its programs. */
export const families = await Promise.all(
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

const checks = new Map<string, Promise<string>>();

export async function firstError(source: string, { bin, env }: Toolchain) {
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
