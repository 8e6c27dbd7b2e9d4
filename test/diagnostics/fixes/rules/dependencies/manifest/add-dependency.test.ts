import { expect, test } from "vitest";
import { analysed, app, expectCargoFix } from "../../../../../support/cargo-fixes";
import { manifest } from "../../../../../support/project";

const crates = {
  "short-ids": {
    manifest: "[features]\nrandom = []",
    code: `pub fn nil() {} #[cfg(feature = "random")] pub fn fresh() {}`,
  },
  orders: { manifest: `[dependencies]\nshort-ids = { version = "1", features = ["random"] }` },
};
const CALL = "fn main() { short_ids::nil(); }";

function workspace(shared: string, dependencies: string, main: string) {
  return {
    "Cargo.toml": `[workspace]\nmembers = ["app", "libs/prices"]\nresolver = "2"\n[workspace.dependencies]\n${shared}\n`,
    "app/Cargo.toml": manifest("app", `[dependencies]${dependencies}\n`),
    "app/src/main.rs": main,
    "libs/prices/Cargo.toml": manifest("prices"),
    "libs/prices/src/lib.rs": "pub fn tax() {}",
  };
}

test("adds a member by its path", () =>
  expectCargoFix({
    files: workspace("", `«→\nprices = { path = "../libs/prices" }»`, "fn main() { prices::tax(); }"),
    title: "Add `prices` to `[dependencies]`",
    sentence: "`prices` is one of your packages, but app/Cargo.toml does not depend on it.",
  }));

test("inherits what the workspace has chosen", () =>
  expectCargoFix({
    crates,
    files: workspace(`short-ids = "1"`, `«→\nshort-ids.workspace = true»`, CALL),
    title: "Add `short-ids` to `[dependencies]`",
    sentence: "`short_ids` is in the workspace's `[workspace.dependencies]`, but app/Cargo.toml does not inherit it.",
  }));

test("moves a dev-dependency, with its features", () => {
  const entry = `short-ids = { version = "1", features = ["random"] }`;
  return expectCargoFix({
    crates,
    files: app(`orders = "1"«→\n${entry}»\n[dev-dependencies]«\n${entry}→»`, CALL),
    title: "Move `short-ids` to `[dependencies]`",
    sentence:
      "Cargo.toml has `short_ids` only in `[dev-dependencies]`, which only tests, examples and benchmarks can use.",
  });
});

test("gives a build script its own entry", () =>
  expectCargoFix({
    crates,
    files: app(`short-ids = "1"«→\n\n[build-dependencies]\nshort-ids = "1"»`, CALL, { "build.rs": CALL }),
    title: "Add `short-ids` to `[build-dependencies]`",
  }));

test("takes a locked version for a test, with the feature that only another package has enabled so far", () =>
  expectCargoFix({
    crates,
    files: app(
      `orders = "1"«→\n\n[dev-dependencies]\nshort-ids = { version = "1.0.0", features = ["random"] }»`,
      "fn main() {}\n#[cfg(test)]\nmod tests { use short_ids::fresh; #[test] fn works() { fresh(); } }",
    ),
    title: "Add `short-ids` to `[dev-dependencies]`",
  }));

test("offers a new package untried, and gives its errors one cause", async () => {
  const { fixes, causes, analysis, problem } = await analysed({
    crates,
    files: app("", "use short_ids::nil;\nfn main() { nil(); short_ids::nil(); }"),
  });
  expect(fixes).toMatchObject([
    { title: "Add `short_ids` to `[dependencies]`", verdict: "untried", newPackage: "short_ids" },
  ]);
  expect(analysis.whyUntried(problem).join()).toContain("nothing was downloaded or built");
  expect(causes.map(({ problems, story }) => [problems.length, story?.sentence])).toEqual([
    [2, "There is no module `short_ids`, and Cargo.toml lists no dependency of that name."],
  ]);
});

test.each([
  ["a slip", app(`short-ids = "1"`, "fn main() { shrot_ids::nil(); }"), "Change `shrot_ids` to `short_ids`"],
  [
    "a file that is not declared",
    app("", "fn main() { orders::all(); }", { "src/orders.rs": "pub fn all() {}" }),
    "Declare `mod orders;`",
  ],
  ["a standard module", app("", "fn main() { mem::swap(&mut 1, &mut 2); }"), "Import `std::mem`"],
])("takes %s for no package", async (_, files, title) => {
  const { fixes } = await analysed({ crates, files });
  expect(fixes[0]).toMatchObject({ title, verdict: "compiles", standing: "sound" });
  expect(fixes.filter(({ origin }) => origin === "missing-package")).toEqual([]);
});

test("only guesses at a locked package where the standard module of that name fits too", async () => {
  const { fixes } = await analysed({
    crates: {
      mem: { code: "pub fn swap(_: &mut u8, _: &mut u8) {}" },
      orders: { manifest: `[dependencies]\nmem = "1"` },
    },
    files: app(`orders = "1"`, "fn main() { mem::swap(&mut 1, &mut 2); }"),
  });
  expect(fixes[0]).toMatchObject({ title: "Import `std::mem`", standing: "sound" });
  expect(fixes.find(({ origin }) => origin === "missing-package")).toMatchObject({
    verdict: "compiles",
    standing: "guess",
  });
});

test("a crate that only the tests declare is missing, and no reason to leave the tests unchecked", async () => {
  const { problem, fixes } = await analysed({
    crates: { probe: {} },
    files: app("", "#[cfg(test)]\nextern crate probe;\nfn main() {}"),
  });
  expect([problem.code, fixes[0]?.title]).toEqual(["E0463", expect.stringContaining("`probe`")]);
});
