import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { changedProject } from "../../../support/changed-project";
import { errata } from "../../../support/cli";
import { manifest, readText, temporaryFolder } from "../../../support/project";

/** The standard's schema is in draft 4 of JSON Schema, so the validator comes from the same package. */
function schemaErrors(log: unknown) {
  const schema = require.resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const load = createRequire(schema);
  const ajv = new (load("ajv"))({ schemaId: "auto", allErrors: true, format: "full" });
  ajv.addMetaSchema(load("ajv/lib/refs/json-schema-draft-04.json"));
  return ajv.validate(load(schema), log) ? [] : ajv.errors;
}

async function sarif(cwd: string, ...args: string[]) {
  const result = await errata(["check", "--format", "sarif", ...args], { cwd, env: { GITHUB_WORKSPACE: undefined } });
  expect(schemaErrors(result.json())).toEqual([]);
  return { ...result, ...result.json().runs[0] };
}

/** As a consumer would, by lines and code points. */
function withReplacements(text: string, replacements) {
  const offset = (line: number, column: number) => {
    const lines = text.split("\n");
    const before = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    return before + [...lines[line - 1]].slice(0, column - 1).join("").length;
  };
  return replacements.reduceRight(
    (result: string, { deletedRegion: region, insertedContent }) =>
      result.slice(0, offset(region.startLine, region.startColumn)) +
      insertedContent.text +
      result.slice(offset(region.endLine, region.endColumn)),
    text,
  );
}

test("a cause is one result, with help, its other places and a fix that applies, named from the repository", async () => {
  const { folder, followed } = changedProject({
    "my crates/demo/Cargo.toml": manifest(),
    "my crates/demo/src/lib.rs": `pub mod report;\npub fn «total|sum_of»() -> u8 { 1 }\npub fn twice() -> u8 { let _ = "🦀"; ⟦total|sum_of⟧() * 2 }\n`,
    "my crates/demo/src/report.rs": "pub fn line() -> u8 {\r\n    crate::⟦total|sum_of⟧()\r\n}\r\n",
  });
  const { exitCode, results, tool } = await sarif(path.join(folder, "my crates", "demo"));
  expect(exitCode).toBe(1);
  expect(results).toMatchObject([{ ruleId: "E0425", ruleIndex: 0, level: "error" }]);
  const [{ message, locations, relatedLocations, fixes }] = results;
  expect(message.text).toMatch(/^You renamed `total` to `sum_of`/);
  const places = [...locations, ...relatedLocations].map(
    ({ physicalLocation: { artifactLocation, region } }) =>
      `${artifactLocation.uri}:${region.startLine}:${region.startColumn}`,
  );
  expect(places.sort()).toEqual(
    ["lib.rs:2:8", "lib.rs:3:37", "report.rs:2:12"].map((place) => `my%20crates/demo/src/${place}`),
  );
  expect(tool.driver.rules).toMatchObject([{ id: "E0425", help: { markdown: expect.stringContaining("```rust") } }]);

  expect(fixes[0].artifactChanges).toHaveLength(2);
  for (const { artifactLocation, replacements } of fixes[0].artifactChanges) {
    const name = decodeURIComponent(artifactLocation.uri);
    expect(withReplacements(readText(folder, name), replacements)).toBe(followed[name]);
  }
});

test("fingerprints stay when lines move, and differ between twins", async () => {
  const twin = (name: string) => `fn ${name}() {\n    let _: u8 = "a";\n}\n`;
  const fingerprints = async (text: string) => {
    const { results } = await sarif(temporaryFolder({ "a.rs": text }), "a.rs", "--no-fixes");
    return results.map(({ partialFingerprints }) => partialFingerprints["errataCause/v1"]);
  };
  const before = await fingerprints(twin("main") + twin("other"));
  expect(new Set(before).size).toBe(2);
  expect(await fingerprints(`// A new line.\n${twin("main").replace("    ", "\t")}\n${twin("other")}`)).toEqual(before);
});

test("a guess is no fix, a warning is shown when asked for, and the user's text is no link or placeholder", async () => {
  const text = `compile_error!("[a](1) {0} ##[error]");\nfn main() {\n    let wide = std::env::args().count();\n    let _: u8 = wide;\n}\n`;
  const { results, stdout } = await sarif(temporaryFolder({ "a.rs": text }), "a.rs");
  expect(results[0]).toMatchObject({ ruleId: "error", message: { text: "\\[a\\](1) {{0}} ##\\[error\\]" } });
  expect(results.length).toBeGreaterThan(1);
  expect(results.flatMap(({ fixes }) => fixes ?? [])).toEqual([]);
  expect(stdout).not.toContain("##[");

  const clean = await sarif(temporaryFolder({ "a.rs": "fn main() { let n = 1; }\n" }), "a.rs", "--warnings");
  expect(clean).toMatchObject({ exitCode: 0, results: [{ ruleId: "unused_variables", level: "warning" }] });
});

test("the schema rejects a log that is wrong", () => {
  expect(schemaErrors({ version: "2.1.0", runs: [{ tool: { driver: {} } }] })).not.toEqual([]);
});
