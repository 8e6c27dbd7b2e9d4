import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { errorsOf, type Edit } from "../../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { Failure } from "../../../server/src/system/failure";
import type { ProcessResult } from "../../../server/src/system/run-process";
import { cached, hashOf } from "../result-cache";
import type { Assets, WorkFolder } from "./work-folder";

export interface Checked {
  passes: boolean;
  errors: { code: string | null; message: string; file: string; line: number; rendered: string }[];
  /** The edits of each suggestion that has no placeholder, with the index of its error. */
  suggestions: { error: number; machineApplicable: boolean; edits: Edit[] }[];
  /** Results and futures that are dropped unused. */
  ignoredValues: number;
}

export const CHECK = ["check", "--workspace", "--all-targets", "--keep-going", "--message-format=json"];

const TEST_TIME_LIMIT_MS = 900_000;
const RUN_TIME_LIMIT_MS = 60_000;
const RENDERED_ERRORS = 3;
const MACHINE_TROUBLE = /failed to (download|get|query|load source)|No space left|SIGKILL|SIGTERM/;

/** What cargo says of versions of one project. Every answer is cached by content. */
export class Judge {
  private readonly assetsKey: string;

  /** @param command checks the project, and prints JSON */
  constructor(
    readonly folder: WorkFolder,
    readonly assets: Assets,
    private readonly command = CHECK,
  ) {
    this.assetsKey = hashOf([...assets].map(([name, content]) => [name, content.toString("latin1")]).sort());
  }

  check(files: Texts) {
    return this.ask(files, this.command, async (): Promise<Checked> => {
      const { exitCode, stdout, stderr } = trusted(await this.folder.cargo(this.command));
      const problems = problemsIn(files, stdout);
      const errors = errorsOf(problems);
      const refusal = { code: null, message: stderr.trim(), file: "Cargo.toml", line: 1, rendered: stderr };
      const briefs = errors.map(({ code, message, file, line, rendered }, index) => ({
        ...{ code, message, file, line },
        rendered: index < RENDERED_ERRORS ? rendered : "",
      }));
      return {
        passes: exitCode === 0,
        errors: exitCode !== 0 && errors.length === 0 ? [refusal] : briefs,
        suggestions: errors.flatMap(({ suggestions }, error) =>
          suggestions
            .filter(({ applicability }) => applicability !== "HasPlaceholders")
            .map(({ applicability, edits }) => ({
              error,
              machineApplicable: applicability === "MachineApplicable",
              edits,
            })),
        ),
        ignoredValues: problems.filter(({ code }) => code === "unused_must_use").length,
      };
    });
  }

  /** The names of the tests that fail, and of the test programs that do. */
  failingTests(files: Texts, which: "--tests" | "--doc") {
    const args = ["test", "--workspace", "--no-fail-fast", which];
    return this.ask(files, args, async () => {
      const { exitCode, stdout, stderr } = trusted(await this.folder.cargo(args, {}, TEST_TIME_LIMIT_MS));
      const tests = [...stdout.matchAll(/^test (.+) \.\.\. FAILED$/gm)].map(([, name]) => name!);
      const crashes = [...stderr.matchAll(/\((signal: \d+)/g)].map(([, signal]) => `a crash (${signal})`);
      const named = [...tests, ...crashes].sort();
      return exitCode !== 0 && named.length === 0 ? [`the build: ${stderr.slice(-400)}`] : named;
    }).catch((error: unknown) => [tooSlow(error)]);
  }

  /** Why `cargo run` does not exit with 0, or null. */
  failureOfRun(files: Texts) {
    return this.ask(files, ["run"], async () => {
      const built = trusted(await this.folder.cargo(["build", "--quiet"]));
      const { exitCode, stderr } =
        built.exitCode === 0 ? await this.folder.cargo(["run", "--quiet"], {}, RUN_TIME_LIMIT_MS) : built;
      return exitCode === 0 ? null : `cargo run exits with ${exitCode}: ${stderr.trim().slice(-400)}`;
    }).catch(tooSlow);
  }

  /** Lays the files out only if the answer is not known yet. */
  ask<T>(files: Texts, question: unknown, answer: () => Promise<T>) {
    return cached(["project", question, this.assetsKey, [...files].sort()], () => {
      this.folder.lay(files, this.assets);
      return answer();
    });
  }
}

/** Each once, though cargo compiles a file for several targets. */
export function problemsIn(files: Texts, cargoOutput: string) {
  const reader = new ProblemReader(sourcesOf(files), (name) => name.replaceAll("\\", "/"));
  return [...new Map(reader.readOutput(cargoOutput).map((problem) => [problem.rendered, problem])).values()];
}

/** A failure of the machine must not be cached as the project's. */
function trusted(result: ProcessResult) {
  if (result.signal || (result.exitCode !== 0 && MACHINE_TROUBLE.test(result.stderr)))
    throw new Error(`cargo could not do its work:\n${result.stderr}`);
  return result;
}

function tooSlow(error: unknown) {
  if (error instanceof Failure) return error.message;
  throw error;
}
