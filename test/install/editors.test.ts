import { symlinkSync } from "node:fs";
import path from "node:path";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/build/output";
import { runProcess } from "../../server/src/system/run-process";
import { fencesOf } from "../../diagnostics/src/registry/fences";
import { ERRATA } from "../support/built";
import { startServer } from "../support/lsp";
import { crate, manifest, readText, temporaryFolder } from "../support/project";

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

test("with the documented set-up, a real Neovim shows a hover and applies a quick fix", async () => {
  const home = temporaryFolder({
    "init.lua": documented("lua"),
    "my crate/Cargo.toml": manifest(),
    "my crate/src/main.rs": BROKEN,
  });
  symlinkSync(ERRATA, path.join(home, "errata"));
  const script = path.join(__dirname, "neovim.lua");
  const { stdout, stderr } = await runProcess({
    command: "nvim",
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
  });
  expect(seen.hover).not.toContain("command:");
  expect(readText(home, "my crate", "src", "main.rs")).toBe(BROKEN.replace("let laps", "let mut laps"));
});

test("with Helix's documented settings, the server publishes nothing and still explains", async () => {
  const { errata } = parse(documented("toml"))["language-server"] as Record<
    string,
    { args: string[]; config: Record<string, unknown> }
  >;
  expect(errata!.args).toEqual(["lsp", "--stdio"]);
  const client = await startServer(crate({ "src/main.rs": BROKEN }), { options: errata!.config });
  client.open("src/main.rs");
  const position = client.at("src/main.rs", "laps += 1");
  expect(await client.until(() => client.hover("src/main.rs", position))).toContain("E0384");
  await client.until(async () =>
    (await client.codeActions("src/main.rs", position)).some(({ title }) => title.includes("mut")),
  );
  expect(client.sent("textDocument/publishDiagnostics").flatMap((params) => params.diagnostics)).toEqual([]);
});
