import { needsNightly, targetNeeded } from "./caveats";
import type { Example } from "./entry";

/** What the compiler made of an example. */
export interface ExampleOutcome {
  compiled: boolean;
  /** The codes and lints of its errors, and of its warnings. */
  codes: string[];
  warnings: string[];
  firstError: string | undefined;
  lacksClippy: boolean;
  lacksEdition: boolean;
}

export interface ExampleVerdict {
  /** A sentence or two, in plain text with backticks around code. */
  summary: string;
  /** An example marked `ignore` promises nothing, so any outcome is as expected. */
  asExpected: boolean;
  /** Set when the toolchain, and not the example, is the likely reason for the outcome. */
  needs?: "nightly" | "target" | "edition";
}

/** The error for `#![feature]` on a stable or beta compiler. */
const FEATURE_ON_STABLE = "E0554";

export function judgeExample(
  example: Pick<Example, "source" | "expect" | "codes" | "edition">,
  outcome: ExampleOutcome,
  compiler: { release: string; host: string; allowsFeatures: boolean },
): ExampleVerdict {
  const { expect, source } = example;
  // rustdoc looks for an expected code anywhere in the output, so a warning counts.
  const missing = example.codes.filter((code) => !outcome.codes.includes(code) && !outcome.warnings.includes(code));
  const result = resultOf(outcome);

  if (outcome.lacksEdition) {
    const summary = `Needs edition ${example.edition}, which Rust ${compiler.release} does not have.`;
    return { summary, asExpected: expect === "ignore", needs: "edition" };
  }
  const failsAsPromised = expect === "fail" && !outcome.compiled && missing.length === 0;
  const isRefused = outcome.codes.includes(FEATURE_ON_STABLE) && !example.codes.includes(FEATURE_ON_STABLE);
  const isUnproven = !failsAsPromised || example.codes.length === 0;
  // A stable compiler may stop at an earlier error, before it objects to `#![feature]`.
  if (isUnproven && (isRefused || (!compiler.allowsFeatures && !outcome.compiled && needsNightly(source)))) {
    const summary = `Needs a nightly compiler, and this is Rust ${compiler.release}. ${result}.`;
    return { summary, asExpected: expect === "ignore", needs: "nightly" };
  }

  const clippy = outcome.lacksClippy ? " Clippy is not installed, so its lints do not show." : "";
  const target = targetNeeded(source);
  const asExpected = expect === "ignore" || failsAsPromised || (expect === "pass" && outcome.compiled);
  if (target && !target.hosts.test(compiler.host) && (!asExpected || expect === "ignore")) {
    return { summary: `Needs ${target.name}, and this is ${compiler.host}. ${result}.`, asExpected, needs: "target" };
  }
  if (expect === "ignore")
    return { summary: `${result}. This example is not meant to stand alone.${clippy}`, asExpected };
  if (asExpected) return { summary: `${result}, as expected.${clippy}`, asExpected };
  const failure = missing.length > 0 ? `fail with ${listed(missing)}` : "fail";
  const promise = expect === "pass" ? "compile" : failure;
  return { summary: `${result}, but it should ${promise}.${clippy}`, asExpected };
}

function resultOf({ compiled, codes, warnings, firstError = "" }: ExampleOutcome): string {
  if (compiled) return warnings.length > 0 ? `Compiles with a warning from ${listed(warnings)}` : "Compiles";
  return `Fails with ${codes.length > 0 ? listed(codes) : `"${firstError.split("\n")[0]}"`}`;
}

function listed(codes: readonly string[]): string {
  const names = codes.map((code) => (/^[A-Z]/.test(code) ? code : `\`${code}\``));
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names.join("");
}
