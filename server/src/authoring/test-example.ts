import { writeFileSync } from "node:fs";
import path from "node:path";
import type { Rule } from "../../../diagnostics/src/authoring/finding";
import type { PlacedExample } from "../../../diagnostics/src/authoring/placed-examples";
import { needsNightly } from "../../../diagnostics/src/registry/caveats";
import { wholeProgram } from "../../../diagnostics/src/registry/doctest";
import { DEFAULT_EDITION, checkExample, type CheckOptions } from "../examples/check-example";
import { Failure } from "../system/failure";
import { currentHost, executableName } from "../system/platform";
import { runProcess, type ProcessResult } from "../system/run-process";
import { withScratchDirectory } from "../system/scratch";
import type { Toolchain } from "../toolchain/toolchain";

export type ExampleResult =
  | { kind: "kept" }
  /** This toolchain cannot tell. */
  | { kind: "skipped"; message: string }
  | { kind: "broken"; rule: Rule; message: string };

const KEPT: ExampleResult = { kind: "kept" };
const RUN_LIMITS = { timeLimitMs: 10_000, outputLimitBytes: 8 * 1024 * 1024 };
const FEATURE_ON_STABLE = "E0554";

/** Holds an example to its fence, as `rustdoc --test` on nightly does: one that should pass is also run. */
export async function testExample(
  placed: PlacedExample,
  toolchain: Toolchain,
  signal?: AbortSignal,
): Promise<ExampleResult> {
  const { example, fence } = placed;
  const target = fence.info
    .split(/[\s,]+/)
    .find((word) => word.startsWith("ignore-") && toolchain.host.includes(word.slice(7)));
  if (target) return { kind: "skipped", message: `Marked \`${target}\`.` };
  // A compiler's registry explains its unstable features too, and its own build unlocks them in this way.
  const unlocks = needsNightly(example.source) && !example.codes.includes(FEATURE_ON_STABLE);
  const options = { signal, env: unlocks ? { RUSTC_BOOTSTRAP: "1" } : undefined };
  try {
    const run =
      example.expect === "pass" && !fence.attributes.noRun ? await buildAndRun(placed, toolchain, options) : undefined;
    if (run?.built) return judgeRun(run, fence.attributes.shouldPanic);
    const check = await checkExample(example, toolchain, options);
    if (check.asExpected && !run) return KEPT;
    if (check.needs) return { kind: "skipped", message: check.summary };
    const error = firstError(check.output) ?? firstError(run?.stderr ?? "");
    const summary = check.asExpected ? "Does not build, but it should." : check.summary;
    const ofFailing = error ? "example-wrong-error" : "example-compiles";
    const rule = example.expect === "pass" ? "example-fails" : ofFailing;
    return {
      kind: "broken",
      rule,
      message: error && !summary.includes(error) ? `${summary} The compiler says: ${error}` : summary,
    };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    // One example that crashes the compiler, or never ends, must not cost the results of the rest.
    return { kind: "broken", rule: "example-unchecked", message: error.message };
  }
}

function buildAndRun(
  { example, fence }: PlacedExample,
  toolchain: Toolchain,
  options: CheckOptions,
): Promise<ProcessResult & { built: boolean }> {
  const isTest = /\btest_harness\b/.test(fence.info);
  return withScratchDirectory(async (cwd) => {
    const program = path.join(cwd, executableName(currentHost(), "example"));
    writeFileSync(path.join(cwd, "example.rs"), isTest ? example.source : wholeProgram(example.source));
    const edition = `--edition=${example.edition ?? DEFAULT_EDITION}`;
    const args = ["example.rs", edition, isTest ? "--test" : "--crate-type=bin", "--color=never", "-o", program];
    const build = await runProcess({ command: toolchain.rustc, args, cwd, ...options });
    if (build.exitCode !== 0) return { ...build, built: false };
    const env = { RUST_BACKTRACE: "0" };
    return {
      ...(await runProcess({ command: program, args: [], cwd, env, signal: options.signal, ...RUN_LIMITS })),
      built: true,
    };
  });
}

function judgeRun({ exitCode, signal, stdout, stderr }: ProcessResult, shouldPanic: boolean): ExampleResult {
  if ((exitCode !== 0) === shouldPanic) return KEPT;
  const panic = /panicked at .*\n(.*)/.exec(stderr + stdout)?.[1]?.slice(0, 200);
  const ending = panic ? `panics: ${panic}` : `ends with ${signal ?? `exit code ${exitCode}`}.`;
  const message = shouldPanic ? "Runs to its end, but it should panic." : `Compiles, but when it is run it ${ending}`;
  return { kind: "broken", rule: "example-fails", message };
}

function firstError(output: string): string | undefined {
  return /^error(?:\[\w+\])?: (.*)/m.exec(output)?.[1];
}
