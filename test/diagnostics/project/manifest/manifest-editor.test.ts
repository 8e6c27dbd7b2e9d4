import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyChanges } from "../../../../diagnostics/src/compiler/edits";
import type { Edit } from "../../../../diagnostics/src/compiler/problem";
import { readManifest } from "../../../../diagnostics/src/project/manifest/manifest";
import { ManifestEditor } from "../../../../diagnostics/src/project/manifest/manifest-editor";

/** `«..»` marks what is inserted, and `‹..›` what goes. */
function expectEdit(marked: string, edit: (editor: ManifestEditor, before: string) => Edit[]) {
  const before = marked.replace(/«[^»]*»|[‹›]/g, "");
  const after = applyChanges(before, edit(new ManifestEditor("Cargo.toml", before), before));
  expect(after).toBe(marked.replace(/‹[^›]*›|[«»]/g, ""));
}

const entryIn = (text: string, key = "x") => readManifest(text).requirements.find((each) => each.key === key)!;

const STYLES = [
  `[dependencies]\nx = «{ version = »"1"«, features = ["m"] }» # why\n`,
  `[dependencies]\nx   = «{ version = »'1'«, features = ['m'] }»`,
  `[dependencies]\nx = { path = "x"«, features = ["m"]» }\n`,
  `[dependencies]\nx = { package = "y", version = "1", features = [«"m"»] }\n`,
  `[dependencies]\nx = { workspace = true, features = ["a", «"m", »"z"] }\n`,
  `[dependencies]\nx = { version = "1", features = ["z", "a"«, "m"»] }\n`,
  `[dependencies]\nx.workspace = true # shared«\nx.features = ["m"]»\ny = "1"\n`,
  `dependencies = { x = { version = "1"«, features = ["m"]» } }\n`,
  `[dependencies.x]\nversion = "1"\n# No clock.\ndefault-features = false«\nfeatures = ["m"]»\n\n[features]\n`,
  `[dependencies."x"]\n  features = [\n    "a", # first\n«    "m",\n»    # last\n    "z",\n  ]\n`,
  `[dependencies.x]\nfeatures = [\n\t"a"«,» # only«\n\t"m"»\n]\n`,
  `[target.'cfg(unix)'.dev-dependencies]\nx = {\n  version = "1",«\n  features = ["m"],»\n}\n`,
];

describe("adds a feature", () => {
  test.each(STYLES)("%s", (marked) => expectEdit(marked, (editor, text) => editor.addFeatures(entryIn(text), ["m"])));

  test("and never changes what else the manifest says", () => {
    const names = fc.uniqueArray(fc.stringMatching(/^[b-y][a-z-]{1,5}$/), { minLength: 1, maxLength: 4 });
    const property = fc.property(fc.constantFrom(...STYLES), names, (marked, features) => {
      const text = marked.replace(/«[^»]*»/g, "");
      const entry = entryIn(text);
      const after = applyChanges(text, new ManifestEditor("Cargo.toml", text).addFeatures(entry, features));
      expect({ ...entryIn(after), features: [] }).toEqual({ ...entry, features: [] });
      expect(entryIn(after).features.toSorted()).toEqual([...entry.features, ...features].toSorted());
      expect(after.match(/#.*/g)).toEqual(text.match(/#.*/g));
    });
    fc.assert(property, { seed: 11, numRuns: 200 });
  });
});

describe("adds a dependency", () => {
  test.each([
    `[dependencies]\na = "1"\n«m = "2"\n»# Zips.\nz = "1"\n`,
    `[dependencies]\nz = "1"\na = { version = "1", features = [\n  "b",\n] } # last«\nm = "2"»\n\n[features]\n`,
    `[dependencies]\nlong = "1"\nz    = "1"«\nzz   = "2"»\n`,
    `[dependencies] # none yet«\nm = "2"»\n\n[lints]\n`,
    `[package]\nname = "a"«\n\n[dependencies]\nm = "2"»`,
    `[package]\nname = "a"«\n\n[dependencies]\nm = "2"»\n\n[profile.release]\nlto = true\n`,
    `[package]\nname = "a"\n\n«[dependencies]\nm = "2"\n\n»# Tests.\n[dev-dependencies]\nz = "1"\n`,
    `[package]\nname = "a"\n\n«[dependencies]\nm = "2"\n\n»[dependencies.z]\nversion = "1"\n`,
    `dependencies.a = "1"«\ndependencies.m = "2"»\n[package]\nname = "a"\n`,
  ])("%s", (marked) => {
    const key = marked.includes("zz") ? "zz" : "m";
    expectEdit(marked, (editor) =>
      editor.addDependency({ table: ["dependencies"], key }, { version: "2", features: [] }),
    );
  });

  test.each([
    `[dependencies]\na.workspace = true«\nm.workspace = true»\n`,
    `[dependencies]\na = { workspace = true }«\nm = { workspace = true }»\n`,
  ])("that is inherited as its neighbours are: %s", (marked) =>
    expectEdit(marked, (editor) => editor.addDependency({ table: ["dependencies"], key: "m" }, { workspace: true })),
  );
});

describe("moves a dependency", () => {
  test.each([
    `[dependencies]«\nx = "1"»\n[dev-dependencies]‹\nx = "1"›\ny = "1"\n`,
    `[dependencies]«\nx = { version = "1", features = ["a"] }»\n[dev-dependencies]‹\nx.version = "1"\nx.features = [\n  "a",\n]›\n`,
    `[dependencies]«\nx = "1"»\n[dev-dependencies]\nx = "1" # stays with its comment\n`,
    `[dependencies]«\nx = { version = "1" }»\n[dev-dependencies.x]\nversion = "1"\n`,
  ])("%s", (marked) =>
    expectEdit(marked, (editor, text) => [
      ...editor.copyDependency(entryIn(text), ["dependencies"]),
      ...editor.removeDependency(entryIn(text)),
    ]),
  );
});

test.each([`[dependencies]\nx = '‹0.2›«1»' # codes\n`, `[dependencies.x]\nversion = "‹=0.2.3›«1»"\n`])(
  "sets a version: %s",
  (marked) => expectEdit(marked, (editor, text) => editor.setVersion(entryIn(text), "1")),
);

test.each([
  `[package]\nversion = "1.0.0"«\nedition = "2021"»\npublish = false\n`,
  `[package]\nedition = "‹2018›«2021»" # old\n`,
])("sets the edition: %s", (marked) => expectEdit(marked, (editor) => editor.setEdition(["package"], 2021)));
