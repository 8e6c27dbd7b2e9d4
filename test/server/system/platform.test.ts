import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ProblemReader } from "../../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { cargoRemarks } from "../../../server/src/checks/cargo/output/cargo-failure";
import { commandStyle } from "../../../server/src/checks/cargo/output/compiler-runs";
import { failedCommands } from "../../../server/src/checks/cargo/output/failed-commands";
import * as platform from "../../../server/src/system/platform";

const windows = {
  platform: "win32",
  env: { Path: 'C:\\Tools;.;"D:\\My Rust"', USERPROFILE: "C:\\Users\\u", SystemRoot: "C:\\WINDOWS" },
} as const;
const mac = { platform: "darwin", env: { PATH: "/usr/bin::bin", HOME: "/Users/u", CARGO_HOME: "/opt/cargo" } } as const;
const linux = { platform: "linux", env: { HOME: "/home/u" } } as const;

describe("platforms", () => {
  test("tools are looked for on the PATH, then in cargo's home, and never in the opened folder", () => {
    expect(platform.executableCandidates(windows, "cargo")).toEqual([
      "C:\\Tools\\cargo.exe",
      "D:\\My Rust\\cargo.exe",
      "C:\\Users\\u\\.cargo\\bin\\cargo.exe",
    ]);
    expect(platform.executableCandidates(mac, "cargo")).toEqual([
      "/usr/bin/cargo",
      "/opt/cargo/bin/cargo",
      "/Users/u/.cargo/bin/cargo",
    ]);
  });

  test("a Windows file has one identity, whatever its drive letter's case", () => {
    const spellings = [
      "c:\\p\\src\\main.rs",
      "C:/p/src/main.rs",
      "\\\\?\\C:\\p\\src\\main.rs",
      "c:\\p\\x\\..\\src\\main.rs",
    ];
    expect(new Set(spellings.map((file) => platform.normalizePath(windows, file)))).toEqual(
      new Set(["C:\\p\\src\\main.rs"]),
    );
    expect(platform.normalizePath(windows, "\\\\?\\UNC\\host\\share\\a.rs")).toBe("\\\\host\\share\\a.rs");
  });

  test("a folder holds its files, but not its neighbours or another drive", () => {
    expect(
      ["c:\\P\\a.rs", "C:\\p2\\a.rs", "D:\\p\\a.rs", "C:\\p\\..x"].map((file) =>
        platform.isInside(windows, "C:\\p", file),
      ),
    ).toEqual([true, false, false, true]);
    expect(["/p", "/p/a", "/p2", "/"].map((file) => platform.isInside(mac, "/p", file))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test("caches go where each system keeps them", () => {
    expect([windows, mac, linux].map(platform.cacheDirectory)).toEqual([
      "C:\\Users\\u\\AppData\\Local\\errata",
      "/Users/u/Library/Caches/errata",
      "/home/u/.cache/errata",
    ]);
  });

  test("so does the user's data, wherever the cache is", () => {
    const moved = { ...linux, env: { ...linux.env, ERRATA_CACHE_DIR: "/c", XDG_DATA_HOME: "/d" } };
    const chosen = { ...mac, env: { ERRATA_DATA_DIR: "/mine" } };
    expect([windows, mac, linux, moved, chosen].map(platform.dataDirectory)).toEqual([
      "C:\\Users\\u\\AppData\\Roaming\\errata",
      "/Users/u/Library/Application Support/errata",
      "/home/u/.local/share/errata",
      "/d/errata",
      "/mine",
    ]);
  });

  test("a process tree ends by its group, or through taskkill", () => {
    expect([mac, windows].map(platform.startsProcessGroups)).toEqual([true, false]);
    expect(platform.treeKiller(windows, 7)).toEqual({
      command: "C:\\WINDOWS\\System32\\taskkill.exe",
      args: ["/pid", "7", "/T", "/F"],
    });
  });

  test.each([
    [windows, "C:\\m", "D:\\p\\a.rs", "C:\\m\\D\\p\\a.rs"],
    [windows, "C:\\m", "\\\\host\\share\\a.rs", "C:\\m\\UNC\\host\\share\\a.rs"],
    [mac, "/m", "/p/a.rs", "/m/p/a.rs"],
  ])("a path goes into a mirror and back", (host, root, file, mirrored) => {
    expect([platform.mirroredPath(host, root, file), platform.unmirroredPath(host, root, mirrored)]).toEqual([
      mirrored,
      file,
    ]);
  });
});

describe("cargo's and rustc's output", () => {
  const failed = (command: string) =>
    `error: could not compile\n\nCaused by:\n  process didn't exit successfully: \`${command}\` (exit status: 1)\n`;

  test("no text or JSON makes a reader throw", () => {
    const anything = fc.jsonValue({ maxDepth: 1 });
    const span = fc.record(
      {
        file_name: fc.constant("a.rs"),
        line_start: anything,
        column_start: anything,
        label: anything,
        expansion: anything,
        suggested_replacement: anything,
      },
      { requiredKeys: ["file_name"] },
    );
    const diagnostic = fc.record({
      message: fc.string(),
      level: fc.constant("error"),
      code: anything,
      rendered: anything,
      spans: fc.array(span, { maxLength: 2 }),
      children: fc.constant([]),
    });
    const line = fc.oneof(
      fc.string().map(failed),
      fc.json(),
      diagnostic.map((value) => JSON.stringify({ ...value, children: [value] })),
    );
    fc.assert(
      fc.property(line, (text) => {
        const results = [
          new ProblemReader(sourcesOf(new Map([["a.rs", "fn a() {}"]]))).readOutput(text),
          cargoRemarks(text),
          failedCommands(text, commandStyle(linux)),
          failedCommands(text, commandStyle(windows)),
        ];
        return results.every(Array.isArray);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
