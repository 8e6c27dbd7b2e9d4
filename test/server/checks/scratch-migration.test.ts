import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../../../scripts/build/output";
import { trimCaches } from "../../../server/src/checks/cache-size";
import { moveScratchFiles } from "../../../server/src/checks/scratch-migration";
import { errata } from "../../support/cli";
import { asVsCode, startServer } from "../../support/lsp";
import { readText, temporaryFolder } from "../../support/project";
import { writeFiles } from "../../support/rustc";

const ONE = "edition2015/e0384_1.rs";
const TWO = "edition2015/e0384_2.rs";
const STORED = { [ONE]: "// mine\r\nfn main() {}\r\n", "edition2021/é notes/empty": "", "notes.md": "\uFEFFnotes" };
const NOBODY = 65534;

function onAnotherDevice() {
  const folder = fs.mkdtempSync("/dev/shm/errata-test-");
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  expect(fs.statSync(folder).dev).not.toBe(fs.statSync(temporaryFolder()).dev);
  return folder;
}

/** A cache as release 0.1.0 left it, and a data folder, for this process and its children. */
function machine(stored: Record<string, string> = STORED, data = temporaryFolder()) {
  const cache = temporaryFolder();
  const [from, to] = [path.join(cache, "scratch"), path.join(data, "scratch")];
  writeFiles(from, Object.entries(stored));
  vi.stubEnv("ERRATA_CACHE_DIR", cache);
  vi.stubEnv("ERRATA_DATA_DIR", data);
  onTestFinished(() => void vi.unstubAllEnvs());
  return { cache, data, from, to, env: { ERRATA_CACHE_DIR: cache, ERRATA_DATA_DIR: data } };
}

function textsIn(folder: string) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => !name.endsWith(".tmp") && fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readText(folder, name)]));
}

/** Permissions do not stop root. */
function unprivileged<T>(work: () => T) {
  const own = process.geteuid!();
  if (own === 0) process.seteuid!(NOBODY);
  try {
    return work();
  } finally {
    process.seteuid!(own);
  }
}

/** A program that moves the files. Given a number, it is killed before that many-th change to the disk. */
function mover() {
  const outfile = path.join(temporaryFolder(), "move.js");
  const contents = `const fs = require("node:fs");
    let left = Number(process.argv[2]);
    for (const name of ["mkdir", "link", "writeFile", "utimes", "rm", "symlink", "rename"]) {
      const real = fs[name + "Sync"];
      fs[name + "Sync"] = (...args) => (--left === 0 ? process.kill(process.pid, "SIGKILL") : real(...args));
    }
    const failure = require("./server/src/checks/scratch-migration").moveScratchFiles();
    if (failure) throw failure;`;
  buildSync({ stdin: { contents, resolveDir: ROOT }, outfile, bundle: true, platform: "node" });
  return async (killAt = 0) =>
    (await once(spawn(process.execPath, [outfile, String(killAt)], { stdio: "inherit" }), "exit")).find(Boolean) ?? 0;
}

describe.each([
  ["on one device", temporaryFolder],
  ["to another device", onAnotherDevice],
])("%s", (_, dataFolder) => {
  test("every file moves whole with its date, and outlives the cache", () => {
    const { cache, from, to } = machine(STORED, dataFolder());
    fs.utimesSync(path.join(from, ONE), 86400, 86400);
    expect([moveScratchFiles(), moveScratchFiles()]).toEqual([undefined, undefined]);
    fs.rmSync(cache, { recursive: true });
    expect(textsIn(to)).toEqual(STORED);
    expect(fs.statSync(path.join(to, ONE)).mtimeMs).toBe(86_400_000);
  });

  test("a name that is taken keeps its text, and the old path leads to the file that it named", () => {
    const { from, to } = machine({ [ONE]: "old 1", [TWO]: "old 2", "notes.md": "old", same: "same" }, dataFolder());
    writeFiles(to, Object.entries({ [ONE]: "new 1", "notes.md": "new", same: "same" }));
    moveScratchFiles();
    fs.writeFileSync(path.join(from, ONE), "old 1, saved again");
    moveScratchFiles();
    expect(textsIn(to)).toEqual({
      [ONE]: "new 1",
      [TWO]: "old 1, saved again",
      "edition2015/e0384_3.rs": "old 2",
      "notes.md": "new",
      "notes_2.md": "old",
      same: "same",
    });
  });

  test("a move that is killed at any step loses nothing, and the next one finishes it", async () => {
    const move = mover();
    let step = 0;
    for (let ending = "SIGKILL"; ending === "SIGKILL";) {
      const { cache, from, to } = machine({ [ONE]: "mine" }, dataFolder());
      ending = await move(++step);
      expect(readText(from, ONE)).toBe("mine");
      expect(moveScratchFiles()).toBeUndefined();
      fs.rmSync(cache, { recursive: true });
      expect(textsIn(to)).toEqual({ [ONE]: "mine" });
    }
    expect(step).toBeGreaterThan(4);
  });

  test("windows that start at once move each file once", async () => {
    const stored = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`edition2021/e${n}_1.rs`, `// ${n}`]));
    const { from, to } = machine(stored, dataFolder());
    const move = mover();
    expect(await Promise.all([move(), move(), move()])).toEqual([0, 0, 0]);
    expect([textsIn(to), textsIn(from)]).toEqual([stored, stored]);
  });
});

test("an editor that saves by replacing the old path loses neither text", () => {
  const { from, to } = machine({ [ONE]: "first" });
  moveScratchFiles();
  fs.rmSync(path.join(from, ONE));
  fs.writeFileSync(path.join(from, ONE), "second");
  moveScratchFiles();
  expect(textsIn(to)).toEqual({ [ONE]: "first", [TWO]: "second" });
});

test("from a read-only cache a file is copied once, and does not come back when its copy is deleted", () => {
  const { cache, data, from, to } = machine({ [ONE]: "mine" });
  const folder = path.dirname(path.join(from, ONE));
  fs.chmodSync(cache, 0o755);
  fs.chmodSync(data, 0o777);
  fs.chmodSync(folder, 0o555);
  onTestFinished(() => fs.chmodSync(folder, 0o755));
  expect(unprivileged(moveScratchFiles)).toBeUndefined();
  expect([textsIn(to), fs.lstatSync(path.join(from, ONE)).isFile()]).toEqual([{ [ONE]: "mine" }, true]);
  fs.rmSync(path.join(to, ONE));
  expect(unprivileged(moveScratchFiles)).toBeUndefined();
  expect(textsIn(to)).toEqual({});
});

test("a folder that its owner linked into the cache is copied, and left as it is", () => {
  const { from, to } = machine({});
  const own = temporaryFolder(STORED);
  fs.symlinkSync(own, from);
  moveScratchFiles();
  expect([textsIn(to), fs.lstatSync(path.join(own, ONE)).isFile()]).toEqual([STORED, true]);
});

test("when the data folder is the cache, nothing moves", () => {
  const { cache, from } = machine();
  vi.stubEnv("ERRATA_DATA_DIR", cache);
  expect([moveScratchFiles(), textsIn(from)]).toEqual([undefined, STORED]);
});

describe("the server", () => {
  const IN_2015 = "fn main() {\n    let async = 1;\n    async = 2;\n}\n";
  const codesOf = (diagnostics: { code?: unknown; severity?: number }[]) =>
    diagnostics.filter(({ severity }) => severity === 1).map(({ code }) => code);

  test("moves the files as it starts; one open at its old path is checked in its edition, and saved to the new", async () => {
    const { from, to, env } = machine({ [ONE]: IN_2015 });
    const client = await startServer(from, { ...asVsCode(), env });
    await client.open(ONE);
    expect(codesOf(await client.diagnosticsOf(ONE))).toEqual(["E0384"]);
    const mended = IN_2015.replace("let", "let mut");
    await client.save(ONE, mended);
    await client.diagnosticsOf(ONE, (diagnostics) => codesOf(diagnostics).length === 0);
    expect([textsIn(to), client.messages()]).toEqual([{ [ONE]: mended }, []]);

    const { uri } = await client.request("errata/scratchFile", { source: "", codes: ["E0384"] });
    expect(fileURLToPath(uri)).toBe(path.join(to, TWO));
  });

  test("says when the data folder cannot be written, and the files stay and work", async () => {
    const { from, env } = machine({ [ONE]: IN_2015 }, path.join(temporaryFolder({ file: "" }), "file"));
    const client = await startServer(from, { ...asVsCode(), env });
    await client.open(ONE);
    expect(codesOf(await client.diagnosticsOf(ONE))).toEqual(["E0384"]);
    expect(client.messages()).toEqual([expect.stringContaining(`They are still in ${from}, so keep that folder.`)]);
    expect(textsIn(from)).toEqual({ [ONE]: IN_2015 });
  });
});

test("cleaning and trimming the cache touch no scratch file, moved or not", async () => {
  const { cache, from, to, env } = machine();
  moveScratchFiles();
  writeFiles(cache, [[`scratch/${TWO}`, "not moved yet"]]);
  for (const clear of [() => errata(["clean"], { env }), () => trimCaches(0)]) {
    writeFiles(cache, [["projects/demo/target/built", "built"]]);
    await clear();
    expect(fs.readdirSync(path.join(cache, "projects"))).toEqual([]);
    expect([textsIn(to), textsIn(from)]).toEqual([STORED, { ...STORED, [TWO]: "not moved yet" }]);
  }
});
