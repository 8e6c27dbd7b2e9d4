import { spawnSync } from "node:child_process";
import path from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { ROOT } from "../../../../scripts/build/output";
import { actionlint } from "../../../../scripts/tools/actionlint";
import { changedProject, expectFiles } from "../../../support/changed-project";
import { errata } from "../../../support/cli";
import { manifest, readText, temporaryFolder } from "../../../support/project";

const markdown = new MarkdownIt({ html: true, linkify: true });

async function inJob(cwd: string, ...args: string[]) {
  const file = path.join(temporaryFolder({ "summary.md": "Earlier text" }), "summary.md");
  const env = { GITHUB_STEP_SUMMARY: file, GITHUB_WORKSPACE: undefined };
  const result = await errata(["check", "--format=github", ...args], { cwd, env });
  return { ...result, lines: result.stdout.trimEnd().split("\n"), summary: readText(file) };
}

function blocksIn(text: string, language: string) {
  return markdown
    .parse(text, {})
    .flatMap(({ type, info, content }) => (type === "fence" && info === language ? content : []));
}

test("one annotation for each cause, first causes first, and a summary whose diff applies", async () => {
  const { folder, followed } = changedProject({
    "a,b/Cargo.toml": manifest(),
    "a,b/src/lib.rs": [
      "pub fn size(n: &u8) -> u8 { ⟦n|*n⟧ }",
      "pub fn «total|sum_of»() -> u8 { 1 }",
      "pub fn twice() -> u8 { ⟦total|sum_of⟧() * 2 }",
      "pub fn thrice() -> u8 { ⟦total|sum_of⟧() * 3 }\n",
    ].join("\n"),
  });
  const { exitCode, lines, summary } = await inJob(path.join(folder, "a,b", "src"));
  expect(exitCode).toBe(1);
  expect(lines).toEqual([
    expect.stringMatching(
      /^::error file=a%2Cb\/src\/lib.rs,line=3,endLine=3,col=24,endColumn=29,title=E0425%3A [^:]*::You renamed `total` to `sum_of`.*%0AAlso at a,b\/src\/lib.rs:4.%0AFix: /,
    ),
    expect.stringMatching(/^::error file=a%2Cb\/src\/lib.rs,line=1,.*title=E0308.*%0AFix: /),
    "errata: 3 errors from 2 causes.",
  ]);
  expect(summary).toMatch(/^Earlier text\n## Errata[^]*You renamed[^]*With these changes the code compiles/);
  expect(spawnSync("git", ["apply"], { cwd: folder, input: blocksIn(summary, "diff")[0] }).status).toBe(0);
  expectFiles(folder, followed);
});

test("the user's text starts no workflow command, and is no markup in the summary", async () => {
  const text = String.raw`a\n::warning::b\r::notice::c %0A ##[error]d \x1b[31m\n${"```"}\n<img src=x> [e](f) @g www.example.com`;
  const folder = temporaryFolder({
    "a.rs": `compile_error!("${text}");\n/*\n\`\`\`\`\n# h\n*/ fn main() { let _: u8 = &1; }\n`,
  });
  const { lines, stdout, stderr, summary } = await inJob(folder, "a.rs");
  expect(lines.map((line) => /^(::error file=a.rs,|errata: )/.test(line))).toEqual([true, true, true]);
  expect(lines[0]).toContain("a%0A::warning::b::notice::c %250A");
  expect(stdout + stderr).not.toMatch(/##\[|\r/);
  expect(stdout).not.toContain("\x1b");
  expect(blocksIn(summary, "text").join()).toContain("<img src=x>");
  expect(blocksIn(summary, "diff").join()).toContain("# h");
  expect(markdown.render(summary)).not.toMatch(/<(img|a|h1)\b/);

  const failed = await inJob(folder, "##[error]\n::error::a.rs");
  expect(failed).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/^errata: .*does not exist.*\n$/) });
  expect(failed.stderr).not.toContain("##[");
});

test("a summary that cannot be written costs only the summary", async () => {
  const cwd = temporaryFolder({ "a.rs": "fn main() {}\n" });
  expect(await errata(["check", "a.rs", "--format=github"], { cwd, env: { GITHUB_STEP_SUMMARY: cwd } })).toMatchObject({
    exitCode: 0,
    stdout: "errata: No errors.\n",
    stderr: expect.stringContaining("The job summary could not be written"),
  });
});

test("--format json is --json, and two formats or an unknown one are refused", async () => {
  const cwd = temporaryFolder({ "a.rs": "fn main() { missing(); }\n" });
  const check = (...args: string[]) => errata(["check", "a.rs", ...args], { cwd });
  expect((await check("--format", "json")).json()).toEqual((await check("--json")).json());
  expect(await check("--json", "--format", "sarif")).toMatchObject({ exitCode: 2, stdout: "" });
  expect((await check("--format", "xml")).stderr).toContain("human, json, sarif, github");
});

test("actionlint accepts the documented workflows", () => {
  const lint = (input: string) => spawnSync(actionlint(), ["-"], { input, encoding: "utf8" });
  const workflows = blocksIn(readText(ROOT, "docs", "ci.md"), "yaml");
  expect(workflows).toHaveLength(2);
  for (const workflow of workflows) expect(lint(workflow)).toMatchObject({ status: 0, stdout: "" });
  expect(lint(workflows[0].replace("fetch-depth", "depth")).status).toBe(1);
});
