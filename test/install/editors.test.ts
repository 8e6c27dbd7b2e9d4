import { symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/build/output";
import { rustAnalyzer } from "../../scripts/tools/debian";
import { neovim } from "../../scripts/tools/terminal-editors";
import { runProcess } from "../../server/src/system/run-process";
import { fencesOf } from "../../diagnostics/src/registry/fences";
import { ERRATA } from "../support/built";
import { manifest, readText, temporaryFolder } from "../support/project";
import { startHelix } from "./helix";

/** The first block of that language in the manual. */
function documented(language: string) {
  return fencesOf(readText(ROOT, "docs", "editors.md")).find((fence) => fence.info === language)!.body;
}

const BROKEN = `fn main() {
    let laps = 0;
    println!("🏁 {laps}"); laps += 1;
    println!("{laps}");
}
`;

test("with the documented set-up, a real Neovim shows a hover, explains, and applies a quick fix", async () => {
  const home = temporaryFolder({
    "init.lua": documented("lua"),
    "my crate/Cargo.toml": manifest(),
    "my crate/src/main.rs": BROKEN,
  });
  symlinkSync(ERRATA, path.join(home, "errata"));
  const script = path.join(__dirname, "neovim.lua");
  const { stdout, stderr } = await runProcess({
    command: neovim(),
    args: [
      "--headless",
      "-n",
      "-i",
      "NONE",
      "-u",
      "init.lua",
      "my crate/src/main.rs",
      "-c",
      "lua dofile(vim.env.SCRIPT)",
    ],
    cwd: home,
    env: {
      PATH: home + path.delimiter + process.env.PATH,
      SCRIPT: script,
      XDG_CACHE_HOME: home,
      XDG_STATE_HOME: home,
      ERRATA_CACHE_DIR: path.join(home, "cache"),
    },
    timeLimitMs: 170_000,
  });
  expect(stdout, stderr).toMatch(/^\{/);
  const seen = JSON.parse(stdout);
  expect(seen).toEqual({
    diagnostic: { code: "E0384", line: 2, count: 1 },
    hover: expect.stringMatching(/E0384[^]*laps|laps[^]*E0384/),
    fix: expect.stringMatching(/mut.*\(compiles\)$/),
    explanation: expect.stringMatching(/^# E0384[^]*laps \+= 1[^]*The compiler's explanation/),
    messages: expect.not.stringMatching(/deprecated/i),
  });
  expect(seen.hover).not.toContain("command:");
  expect(readText(home, "my crate", "src", "main.rs")).toBe(BROKEN.replace("let laps", "let mut laps"));
});

test("with the documented set-up, a real Helix shows Errata's hover before rust-analyzer's, explains, and fixes", async () => {
  const home = temporaryFolder({
    "helix/languages.toml": documented("toml"),
    "my crate/Cargo.toml": manifest(),
    "my crate/src/main.rs": BROKEN,
  });
  const analyzer = await rustAnalyzer();
  symlinkSync(ERRATA, path.join(home, "errata"));
  symlinkSync(analyzer.path, path.join(home, "rust-analyzer"));
  const main = path.join(home, "my crate", "src", "main.rs");
  const { screen, press, sees, opens } = startHelix(home, main, {
    ...analyzer.env,
    PATH: home + path.delimiter + process.env.PATH,
    XDG_CACHE_HOME: home,
    ERRATA_CACHE_DIR: path.join(home, "cache"),
    // rust-analyzer would try to download the standard library's source.
    CARGO_NET_OFFLINE: "true",
    RUST_SRC_PATH: home,
  });
  const choose = async (title: RegExp) => {
    await opens(["Space", "a"], title);
    const rows = screen().split("\n");
    const first = rows.findIndex((row) => row.includes("laps += 1")) + 1;
    press(...Array(rows.findIndex((row) => title.test(row)) - first).fill("Down"), "Enter");
  };

  await sees(/NOR .*● \d/);
  press("3", "G", "f", "+", "h", "h", "h", ";");
  await opens(["Space", "k"], /\[1\/2\] errata[^]*E0384 · .*laps[^]*Fix \(compiles\)/);
  press("Escape");
  await expect.poll(screen, { timeout: 60_000 }).not.toContain("[1/2]");

  // Errata has checked by now, and the error is rust-analyzer's alone, which may list it more than once.
  await opens(["Space", "d"], /ERROR +rustc +E0384/);
  expect(screen()).not.toMatch(/ERROR +errata/);
  press("Escape");
  await expect.poll(screen, { timeout: 60_000 }).not.toContain("severity");

  await choose(/Explain E0384/);
  await sees(/# E0384[^]*laps \+= 1[^]*Make `laps` mutable[^]*E0384\.md/);
  press(":buffer-close", "Enter");
  await sees(/NOR .*main\.rs/);

  await choose(/mutable \(compiles\)/);
  await sees(/let mut laps/);
  press(":write", "Enter");
  await expect.poll(() => readText(main), { timeout: 60_000 }).toContain("let mut laps");
});
