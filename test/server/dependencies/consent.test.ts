import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { app, registryOf } from "../../support/cargo-fixes";
import { errata } from "../../support/cli";
import { asVsCode, errorsAmong, startServer } from "../../support/lsp";
import { readText, temporaryFolder } from "../../support/project";

const MAIN = "src/main.rs";
const ADDED = `short-ids = { version = "1.4.2", features = ["random"] }`;

/** The package's build script leaves a mark, to show whether its code has run. */
function project(main = "fn main() { short_ids::fresh(); }") {
  const mark = path.join(temporaryFolder(), "built");
  const published = {
    manifest: "[features]\nrandom = []",
    code: `#[cfg(feature = "random")] pub fn fresh() {}`,
    files: { "build.rs": `fn main() { std::fs::write(${JSON.stringify(mark)}, "").unwrap(); }` },
  };
  const folder = temporaryFolder({ ...registryOf({ "short-ids@1.4.2": published }), ...app("# None yet.", main) });
  return { folder, wasBuilt: () => existsSync(mark) };
}

test("`errata fix` lists a new package untried, and mends the rest", async () => {
  const { folder, wasBuilt } = project("fn main() { short_ids::fresh(); let _: HashSet<u8>; }");
  const { exitCode, json } = await errata(["fix", "--write", "--json"], { cwd: folder });
  expect([exitCode, wasBuilt(), readText(folder, "Cargo.toml").includes("short")]).toEqual([1, false, false]);
  expect(json()).toMatchObject({
    fixes: [{ title: "Import `std::collections::HashSet`" }],
    untried: [
      { title: "Add `short_ids` to `[dependencies]`", reason: expect.stringContaining("nothing was downloaded") },
    ],
  });
  expect((await errata(["fix"], { cwd: folder })).stderr).toContain("Add --add-dependencies");
});

test("with --add-dependencies it adds the package under its real name, with its feature, and leaves Cargo.lock", async () => {
  const { folder } = project();
  const { exitCode } = await errata(["fix", "--write", "--add-dependencies"], { cwd: folder });
  expect([exitCode, readText(folder, "Cargo.lock").includes("short-ids")]).toEqual([0, false]);
  expect(readText(folder, "Cargo.toml")).toContain(`[dependencies]\n${ADDED}\n# None yet.\n`);
});

test("offline, it says so", async () => {
  const folder = temporaryFolder(app("", "fn main() { short_ids::fresh(); }"));
  const env = { CARGO_NET_OFFLINE: "true" };
  const { exitCode, stderr } = await errata(["fix", "--write", "--add-dependencies"], { cwd: folder, env });
  expect([exitCode, stderr]).toEqual([
    1,
    expect.stringContaining("`short_ids` cannot be looked up, as cargo is offline"),
  ]);
});

test("in the editor, nothing is built until the fix is chosen, and then the unsaved Cargo.toml counts", async () => {
  const { folder, wasBuilt } = project();
  const client = await startServer(folder, asVsCode());
  await client.open(MAIN);
  const { start } = errorsAmong(await client.diagnosticsOf(MAIN, (all) => all.length > 0))[0]!.range;
  const action = await client.until(async () =>
    (await client.codeActions(MAIN, start, true)).find(({ title }) => title.startsWith("Add")),
  );
  expect(await client.request("codeAction/resolve", action)).toMatchObject({
    title: "Add `short_ids` to `[dependencies]` (downloads it)",
  });
  expect([action.edit, action.isPreferred, wasBuilt()]).toEqual([undefined, false, false]);

  await client.request("workspace/executeCommand", action.command);
  await client.open("Cargo.toml");
  await client.apply(client.sent("workspace/applyEdit")[0].edit);
  expect([client.text("Cargo.toml"), wasBuilt()]).toEqual([expect.stringContaining(ADDED), true]);
  await client.diagnosticsOf(MAIN, (all) => errorsAmong(all).length === 0);
  expect(readText(folder, "Cargo.toml")).not.toContain("short-ids");
});
