import { writeFileSync } from "node:fs";
import path from "node:path";
import { placedExamples } from "../../../diagnostics/src/authoring/placed-examples";
import { newestToolchain } from "../../../scripts/tools/toolchains";
import { ExampleResults } from "../../../server/src/authoring/example-results";
import type { IndexedRegistry } from "../../../server/src/authoring/registry-index";
import { runProcess } from "../../../server/src/system/run-process";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import type { Toolchain } from "../../../server/src/toolchain/toolchain";

/** Prints every example on which `--examples` and `rustdoc --test` disagree, both on the newest Rust with its unstable features. */
export async function compareWithRustdoc({ registry }: IndexedRegistry) {
  const newest = await newestToolchain();
  process.env.RUSTC_BOOTSTRAP = "1";
  const pages = [...registry.records.values()].map(({ main }) => main).filter(({ declaration }) => declaration.body);
  const examples = pages.flatMap(placedExamples);
  const results = new ExampleResults();
  await results.check(examples, newest, {
    onProgress: (done, total) => done % 100 === 0 && console.error(`${done} of ${total}`),
  });
  const nameOf = (placed: (typeof examples)[number]) => `${placed.code}:${placed.fence.line + 1}`;
  const ours = new Map(
    examples.map((placed) => {
      const [skipped] = results.skipped([placed]);
      const [finding] = results.findings([placed]);
      return [
        nameOf(placed),
        { verdict: skipped ? "ignored" : finding ? "FAILED" : "ok", why: (skipped ?? finding)?.message },
      ];
    }),
  );
  const theirs = await rustdocVerdicts(
    pages.map(({ declaration }) => [declaration.code, declaration.body!.markdown]),
    newest,
  );

  console.log(results.summary(examples, newest));
  const count = (verdict: string) => [...theirs.values()].filter((other) => other === verdict).length;
  console.log(`rustdoc --test: ${count("ok")} ok, ${count("FAILED")} failed, ${count("ignored")} ignored`);
  let differences = 0;
  for (const name of new Set([...ours.keys(), ...theirs.keys()])) {
    const { verdict = "ignored", why = "" } = ours.get(name) ?? {};
    const other = theirs.get(name) ?? "no test";
    if (verdict !== other) differences++;
    if (verdict !== other || verdict === "FAILED")
      console.log(`  ${name}  Errata: ${verdict}, rustdoc: ${other}  ${why}`);
  }
  console.log(`${differences} differences`);
}

/** By `E0001:12`. The pages are joined into one document, as the compiler's error index joins them. */
async function rustdocVerdicts(pages: [string, string][], toolchain: Toolchain) {
  const names = pages.flatMap(([code, markdown]) => markdown.split("\n").map((_, line) => `${code}:${line + 1}`));
  const { stdout, stderr } = await withScratchDirectory((cwd) => {
    writeFileSync(path.join(cwd, "index.md"), pages.map(([, markdown]) => markdown).join("\n"));
    const command = path.join(path.dirname(toolchain.rustc), "rustdoc");
    return runProcess({ command, args: ["--test", "index.md"], cwd, timeLimitMs: 3_600_000 });
  });
  const rows = [...stdout.matchAll(/^test index\.md .*\(line (\d+)\).* \.\.\. (ok|FAILED|ignored)/gm)];
  if (rows.length === 0) throw new Error(`rustdoc ran no test: ${stderr}`);
  return new Map(rows.map(([, line, verdict]) => [names[Number(line) - 1]!, verdict!]));
}
