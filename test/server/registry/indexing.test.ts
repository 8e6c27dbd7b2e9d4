import { chmodSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { newestToolchain, oldToolchain } from "../../../scripts/tools/toolchains";
import { Catalog } from "../../../server/src/registry/catalog";
import { mapInParallel } from "../../../server/src/system/parallel";
import { runProcess } from "../../../server/src/system/run-process";
import { findToolchain, type Toolchain } from "../../../server/src/toolchain/toolchain";
import { temporaryFolder } from "../../support/project";
import { toolchain } from "../../support/rustc";
import { toolchainWithOnly } from "./toolchains";

/** With no snapshot, every entry is the toolchain's own. */
async function indexed(compiler: Toolchain, use = {}) {
  const catalog = new Catalog({ snapshot: null, cache: temporaryFolder() });
  await catalog.useToolchain(compiler, undefined, { parts: ["codes"], ...use });
  return catalog;
}

/** What `--explain` leaves of an explanation. */
function stripped(markdown: string) {
  let inCode = false;
  const lines = markdown.split("\n").flatMap((line) => {
    const fence = /^\s*```/.exec(line)?.[0];
    if (fence) inCode = !inCode;
    return fence ?? (inCode && /^\s*# /.test(line) ? [] : line);
  });
  return lines.join("\n");
}

const printed = new Map<string, string>();

async function explained(code: string, { rustc }: Toolchain, env = {}) {
  const key = `${rustc} ${code}`;
  const args = ["--explain", code, "--color", "never"];
  if (!printed.has(key)) printed.set(key, (await runProcess({ command: rustc, args, cwd: os.tmpdir(), env })).stdout);
  return printed.get(key)!;
}

async function expectAgreement(entries: Entry[], compiler: Toolchain, env = {}) {
  expect(entries.length).toBeGreaterThan(20);
  await mapInParallel(entries, async ({ code, markdown }) =>
    expect(stripped(markdown), code).toBe(await explained(code, compiler, env)),
  );
}

/** Replays the real compiler's answers, since asking it 800 more times would take half a minute. */
async function replayingCompiler(codes: string[]) {
  const real = await toolchain();
  const answers = await mapInParallel(codes, async (code) => [code, await explained(code, real)]);
  const refusal = await runProcess({ command: real.rustc, args: ["--explain", "E9999"], cwd: os.tmpdir() });
  const script = `#!/bin/sh\nanswers=\${0%/*}\n[ -f "$answers/$2" ] && exec cat "$answers/$2"\ncat "$answers/refusal" >&2\nexit 1\n`;
  const sysroot = temporaryFolder({ ...Object.fromEntries(answers), refusal: refusal.stderr, rustc: script });
  chmodSync(path.join(sysroot, "rustc"), 0o755);
  return { ...real, sysroot, rustc: path.join(sysroot, "rustc") };
}

const sample = (entries: Entry[]) => entries.filter((_, index) => index % 13 === 5);

test("without docs, every code is indexed with its marks, and agrees with rustc --explain", async () => {
  const entries = (await indexed(await toolchainWithOnly(["lib"]))).entries();
  expect(entries.length).toBeGreaterThanOrEqual(518);
  await expectAgreement(entries, await toolchain());
  expect(entries).toEqual(new Catalog().entries());

  const examples = entries.flatMap((entry) => entry.examples);
  expect(examples.filter(({ expect }) => expect === "fail").length).toBeGreaterThan(450);
  expect(examples.filter(({ edition }) => edition).length).toBeGreaterThan(30);
  expect(
    entries.filter((entry) => entry.examples.some(({ hiddenLines }) => hiddenLines.length > 0)).length,
  ).toBeGreaterThan(40);
  expect(entries.filter(({ status }) => status === "retired").map(({ code }) => code)).toEqual(
    entries
      .filter(({ markdown }) => /^#### Note: this error code is no longer emitted/m.test(markdown))
      .map(({ code }) => code),
  );
});

test("without the compiler's library, asking for each number finds the same codes and most marks", async () => {
  const originals = new Catalog().entries();
  const entries = (await indexed(await replayingCompiler(originals.map(({ code }) => code)))).entries();
  const shape = ({ code, status, markdown }: Entry) => [code, status, stripped(markdown)];
  expect(entries.map(shape)).toEqual(originals.map(shape));
  const failsFirst = (entry: Entry) => entry.status === "active" && entry.examples[0]?.expect === "fail";
  const failing = originals.flatMap((entry, index) => (failsFirst(entry) ? entries[index]! : []));
  expect(failing.filter(failsFirst).length / failing.length).toBeGreaterThan(0.95);
});

test("the newest Rust is indexed", async () => {
  const compiler = await newestToolchain();
  const catalog = await indexed(compiler);
  expect(catalog.entries().length).toBeGreaterThanOrEqual(518);
  await expectAgreement(sample(catalog.entries()), compiler);
  expect(catalog.find("E0382")?.entry.examples[0]).toMatchObject({ expect: "fail", codes: ["E0382"] });
});

test("Rust 1.63 is indexed, with its unexplained codes and its lints", async () => {
  const { env } = await oldToolchain();
  const compiler = await findToolchain(os.tmpdir(), { env });
  const catalog = await indexed(compiler, { env, parts: ["codes", "lints"] });
  expect(catalog.entries()).toHaveLength(505);
  await expectAgreement(sample(catalog.entries()), compiler, env);
  expect(catalog.find("E0313")).toMatchObject({
    entry: { status: "unexplained" },
    origin: "rustc 1.63.0, this project's toolchain",
  });
  expect(catalog.find("E0382")?.entry.examples[0]).toMatchObject({ expect: "fail", codes: ["E0382"] });
  expect(catalog.find("box-pointers")?.entry.markdown).toMatch(/heap memory[^]*off by default/);
});

test("the snapshot has every lint and group that rustc and Clippy list", async () => {
  const { stdout } = await runProcess({ command: "clippy-driver", args: ["-W", "help"], cwd: os.tmpdir() });
  const names = [...stdout.matchAll(/^ *([a-z][\w:-]+) {2}\S/gm)]
    .map(([, name]) => name!)
    .filter((name) => name !== "name");
  expect(names.length).toBeGreaterThan(1000);
  const catalog = new Catalog();
  expect(names.filter((name) => !catalog.find(name))).toEqual([]);
  const clippy = catalog
    .lints()
    .filter(({ code, title }) => code.startsWith("clippy::") && !title.startsWith("A group"));
  expect(clippy.filter(({ markdown }) => !/^### (What|Why|Example)/m.test(markdown)).map(({ code }) => code)).toEqual(
    [],
  );
  expect(catalog.find("unused")?.entry.markdown).toContain("- `unused_mut`\n");
  expect(catalog.find("clippy::too_many_arguments")?.entry.markdown).toContain("`too-many-arguments-threshold`");
});

test("without docs, a lint has its line from -W help, or the snapshot's page", async () => {
  const bare = { ...(await toolchainWithOnly(["lib"])), version: "another", release: "1.0.0" };
  const { entry } = (await indexed(bare, { parts: ["lints"] })).find("unused_mut")!;
  expect(entry.markdown).toMatch(/mutable\.\n\n### Level\n\nIt warns by default\. It is part of `unused`\./);

  const catalog = new Catalog({ cache: temporaryFolder() });
  await catalog.useToolchain(bare, undefined, { parts: ["lints"] });
  expect(catalog.find("unused_mut")?.origin).toMatch(/packaged with Errata$/);
  expect(catalog.find("unused_mut")?.entry.examples).toHaveLength(1);
});
