import { expect, test } from "vitest";
import { BuiltPackages, nameAndVersionOf } from "../../../server/src/dependencies/built-packages";

test.each([
  "short-ids 1.2.0+spec (registry+https://example.invalid/index)",
  "registry+https://example.invalid/index#short-ids@1.2.0+spec",
  "path+file:///home/a%40b/short-ids#1.2.0+spec",
  "git+https://example.invalid/short-ids?rev=1#1.2.0+spec",
  "git+https://example.invalid/tools?branch=a/b#short-ids@1.2.0+spec",
])("reads the id %s", (id) => expect(nameAndVersionOf(id)).toEqual({ name: "short-ids", version: "1.2.0+spec" }));

test("takes the features that the code sees, not those that a build script does", () => {
  const artifact = (features: string[], ...filenames: string[]) => ({
    ...{ package_id: "registry+r#ids@1.0.0", manifest_path: "/ids/Cargo.toml", features, filenames },
    target: { name: "ids", kind: ["lib"], src_path: "/ids/src/lib.rs" },
  });
  const both = [artifact(["std"], "ids.rmeta"), artifact(["derive"], "ids.rlib", "ids.rmeta")];
  for (const order of [both, both.toReversed()]) {
    const packages = new BuiltPackages();
    for (const each of order) packages.add(each, (file) => file);
    expect(packages.all.map(({ features }) => features)).toEqual([["std"]]);
  }
});
