import { expect, test } from "vitest";
import { errata } from "../../support/cli";
import { temporaryFolder } from "../../support/project";

test("prints a line for each code, best first", async () => {
  const { exitCode, stdout } = await errata(["search", "borrow", "of", "moved", "value"]);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^E0382 {2}\S/);
});

test("--json prints codes and titles", async () => {
  const result = await errata(["search", "future cannot be sent between threads safely", "--json"]);
  expect(result.json()[0]).toEqual({ code: "future-not-send", title: "A future is not `Send`" });
});

test("exits 1 when nothing is found, and 2 when there is nothing to look for", async () => {
  const nothing = await errata(["search", "xyzzy", "plugh", "--json"]);
  expect([nothing.exitCode, nothing.json()]).toEqual([1, []]);
  expect(await errata(["search", " "])).toMatchObject({ exitCode: 2, stdout: "" });
});

test("--registry searches that registry alone, even where it reuses one of rustc's codes", async () => {
  const registry = temporaryFolder({ "E0382.md": "A gearbox has too many cogs.\n" });
  const search = async (words: string) => (await errata(["search", words, "--registry", registry, "--json"])).json();
  expect(await search("gearbox")).toEqual([{ code: "E0382", title: "A gearbox has too many cogs." }]);
  expect(await search("borrow of moved value")).toEqual([]);
});
