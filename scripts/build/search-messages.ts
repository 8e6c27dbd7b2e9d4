// What the builder's compiler says about each failing example, so that search knows real messages.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { errorsOf, type Problem } from "../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../diagnostics/src/compiler/sources";
import { diagnose } from "../../diagnostics/src/diagnosis/diagnosis";
import { examplesIn } from "../../diagnostics/src/guides/examples";
import { guideFor, type Guide } from "../../diagnostics/src/guides/guide";
import { wholeProgram } from "../../diagnostics/src/registry/doctest";
import type { Example } from "../../diagnostics/src/registry/entry";
import { messageOf, shapeOf, type Message, type Messages } from "../../diagnostics/src/search/documents";
import { DEFAULT_EDITION } from "../../server/src/examples/check-example";
import { Catalog } from "../../server/src/registry/catalog";
import { MESSAGES_ASSET } from "../../server/src/search/search-service";
import { writeAtomically } from "../../server/src/system/atomic-write";
import { mapInParallel } from "../../server/src/system/parallel";
import { runProcess } from "../../server/src/system/run-process";
import { withScratchDirectory } from "../../server/src/system/scratch";
import { findToolchain, type Toolchain } from "../../server/src/toolchain/toolchain";
import { TOOL_CACHE } from "../tools/tool-cache";
import { readGuideSources } from "./guides";
import { ROOT, writeOutput } from "./output";

export interface Harvested {
  example: Example;
  errors: Problem[];
}

export async function build(): Promise<void> {
  const toolchain = await findToolchain(ROOT);
  const catalog = new Catalog();
  await catalog.useToolchain(toolchain, undefined, { parts: ["codes"] });
  const guides = readGuideSources();
  const examples = [...catalog.entries().flatMap((entry) => entry.examples), ...guideExamples(guides)];
  writeOutput(MESSAGES_ASSET, JSON.stringify(messagesOf(await harvest(examples, toolchain), guides)));
}

export function guideExamples(guides: readonly Guide[]): Example[] {
  return guides.flatMap((guide) => guide.causes.flatMap(examplesIn));
}

/** Compiles the failing examples that this compiler version has not been asked about before. */
export async function harvest(examples: readonly Example[], toolchain: Toolchain): Promise<Harvested[]> {
  const file = path.join(TOOL_CACHE, `messages-${digest(toolchain.version)}.json`);
  const outputs = readCache(file);
  const failing = examples.filter((example) => example.expect === "fail");
  const missing = failing.filter((example) => outputs[keyOf(example)] === undefined);
  if (missing.length > 0) {
    console.error(`Collecting the messages of ${missing.length} examples from Rust ${toolchain.release}`);
    await withScratchDirectory((directory) =>
      mapInParallel(missing, async (example, index) => {
        outputs[keyOf(example)] = await compile(example, toolchain, directory, index);
      }),
    );
    writeAtomically(file, JSON.stringify(outputs));
  }
  return failing.map((example) => {
    const reader = new ProblemReader(sourcesOf(new Map([["<anon>", wholeProgram(example.source)]])));
    return { example, errors: errorsOf(reader.readOutput(outputs[keyOf(example)] ?? "")) };
  });
}

export function messagesOf(harvested: readonly Harvested[], guides: readonly Guide[]): Messages {
  const byCode = new Map<string, Map<string, Message>>();
  for (const problem of harvested.flatMap(({ errors }) => errors)) {
    const code = guideFor(guides, diagnose(problem))?.id ?? problem.code;
    if (code === null) continue;
    const message = messageOf(problem);
    const shape = shapeOf(message.headline);
    byCode.set(code, (byCode.get(code) ?? new Map<string, Message>()).set(shape, message));
  }
  return Object.fromEntries([...byCode].map(([code, messages]) => [code, [...messages.values()]]));
}

async function compile(example: Example, toolchain: Toolchain, cwd: string, index: number): Promise<string> {
  const edition = `--edition=${example.edition ?? DEFAULT_EDITION}`;
  const { stderr } = await runProcess({
    command: toolchain.rustc,
    args: ["-", edition, `--emit=obj=${index}.o`, `--crate-name=example${index}`, "--error-format=json"],
    input: wholeProgram(example.source),
    // On a stable compiler, an example of a nightly feature would give only the error about features.
    env: { RUSTC_BOOTSTRAP: "1" },
    cwd,
  });
  return stderr;
}

function readCache(file: string): Record<string, string> {
  try {
    return { ...(JSON.parse(readFileSync(file, "utf8")) as Record<string, string>) };
  } catch {
    return {};
  }
}

function keyOf({ source, edition }: Example): string {
  return digest(`${edition}\n${wholeProgram(source)}`);
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}
