import { mkdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { MAIN, besideRustAnalyzer, pageWhen } from "../../support/beside-rust-analyzer";
import { faultyCargo } from "../../support/fake-tools";
import { asVsCode, startServer } from "../../support/lsp";
import { MOVED, REASSIGNED } from "../../support/programs";
import { crate, manifest } from "../../support/project";
import { firstError, fixTitled, fixesAt } from "../../support/quick-fixes";

const WITH_FEATURE = {
  "Cargo.toml": manifest("demo", "[features]\nloud = []\n"),
  [MAIN]: `${REASSIGNED}#[cfg(feature = "loud")]\nfn shout() {\n    let volume: u8 = "eleven";\n}\n`,
};
const LOUD = { cargo: { features: ["loud"] } };

test("with rust-analyzer's features, a fix does not claim to compile while the feature's code does not", async () => {
  const { errata, forward } = await besideRustAnalyzer(WITH_FEATURE, { "rust-analyzer": LOUD });
  await forward(2);
  await fixTitled(errata, MAIN, errata.at(MAIN, "count = 2"), /mut.*\(removes this error\)$/);
  expect(await errata.request("errata/check", {})).toEqual({ errors: 2, warnings: expect.any(Number) });
});

test("Errata's own setting wins, and where the checks then differ nothing is claimed", async () => {
  const settings = { "rust-analyzer": LOUD, errata: { check: { extraArgs: [] } } };
  const { errata, forward } = await besideRustAnalyzer(WITH_FEATURE, settings);
  await forward(2);
  const reason =
    /rust-analyzer shows an error that Errata's check does not find \(main\.rs:9\).*errata\.check\.extraArgs/;
  expect((await errata.request("errata/check", {})).notice).toMatch(reason);
  const place = errata.at(MAIN, "count = 2");
  expect(await errata.hover(MAIN, place)).toMatch(reason);
  const titles = (await fixesAt(errata, MAIN, place)).map(({ title }) => title);
  expect(titles).toEqual([expect.stringMatching(/mutable$/)]);
  await expect(errata.request("errata/fixFile", { uri: errata.uri(MAIN) })).rejects.toThrow(reason);
});

test("with rust-analyzer's environment, Errata has no error that the user does not have", async () => {
  const { errata, forward } = await besideRustAnalyzer(
    { [MAIN]: `${REASSIGNED}pub const GREETING: &str = env!("DEMO_GREETING");\n` },
    { "rust-analyzer": { cargo: { extraEnv: { DEMO_GREETING: "hello" } } } },
  );
  const [error] = await forward();
  await fixTitled(errata, MAIN, error!.range.start, /\(compiles\)$/);
  expect(await errata.request("errata/check", {})).toEqual({ errors: 1, warnings: expect.any(Number) });
});

test("with rust-analyzer's Clippy, a denied lint is an error, and Clippy's suggestion is tried", async () => {
  const source =
    '#![deny(clippy::len_zero)]\nfn main() {\n    let name = String::new();\n    println!("{}", name.len() == 0);\n}\n';
  const { errata, forward } = await besideRustAnalyzer(
    { [MAIN]: source },
    { "rust-analyzer": { check: { command: "clippy" } } },
  );
  const [error] = await forward();
  await errata.apply((await fixTitled(errata, MAIN, error!.range.start, /is_empty.*compiles\)/)).edit!);
  expect(errata.text(MAIN)).toContain("name.is_empty()");
  await errata.change(MAIN, source);
  expect(await errata.request("errata/check", {})).toEqual({ errors: 1, warnings: 0 });
});

test("with `checkOnSave` off, only a request checks", async () => {
  const cargo = faultyCargo(":");
  const settings = { "rust-analyzer": { checkOnSave: false }, errata: { cargoPath: cargo.cargoPath } };
  const client = await startServer(crate({ [MAIN]: MOVED }), asVsCode({ rustAnalyzer: true, settings }));
  await client.open(MAIN);
  await client.save(MAIN);
  await pageWhen(client, { kind: "entry", code: "E0382" }, (page) => page.explanation?.origin.includes("project's"));
  expect(cargo.started()).toEqual([]);

  expect(await client.request("errata/check", {})).toMatchObject({ errors: 1 });
  expect((await firstError(client, MAIN)).code).toBe("E0382");
  expect(cargo.started()).toHaveLength(1);
});

test("a client that names rust-analyzer and passes nothing on still gets hovers from Errata's check", async () => {
  const client = await startServer(
    crate({ [MAIN]: "fn main() { let n = 1; n = 2; }" }),
    asVsCode({ rustAnalyzer: true }),
  );
  await client.open(MAIN);
  await client.request("errata/check", {});
  expect(await client.hover(MAIN, { line: 0, character: 24 })).toContain("E0384");
});

test("Errata shows the errors while rust-analyzer is stopped, and takes them back when it runs", async () => {
  const client = await startServer(crate({ [MAIN]: MOVED }), asVsCode({ rustAnalyzer: true }));
  await client.open(MAIN);
  expect((await client.request("errata/check", {})).notice).toMatch(/rust-analyzer does not show this.*E0382/);
  await client.notify("errata/environment", { trusted: true, rustAnalyzer: false });
  expect((await firstError(client, MAIN)).code).toBe("E0382");
  await client.notify("errata/environment", { trusted: true, rustAnalyzer: true });
  await client.diagnosticsOf(MAIN, (all) => all.length === 0);
});

test("a deleted folder starts a check only if it held sources", async () => {
  const cargo = faultyCargo(":");
  const files = { [MAIN]: "mod parts;\nfn main() {}\n", "src/parts/mod.rs": "" };
  const client = await startServer(crate(files), asVsCode({ settings: { cargoPath: cargo.cargoPath } }));
  const remove = (name: string) => {
    rmSync(client.path(name), { recursive: true });
    return client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uri(name), type: 3 }] });
  };
  mkdirSync(client.path("notes"));
  await client.open(MAIN);
  await client.until(() => client.sent("errata/status").at(-1)?.state === "idle" && cargo.started().length === 1);
  await remove("notes");
  // Longer than the server waits for more events.
  await new Promise((resolve) => setTimeout(resolve, 600));
  expect(cargo.started()).toHaveLength(1);
  await remove("src/parts");
  expect((await firstError(client, MAIN)).code).toBe("E0583");
});
