import path from "node:path";
import { expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { duplicatedCrate } from "../../../diagnostics/src/diagnosis/wording-patterns";
import { dependenciesOf } from "../../../diagnostics/src/project/dependencies/dependencies";
import { describeVersions } from "../../../diagnostics/src/stories/dependencies/two-versions";
import { oldToolchain } from "../../../scripts/tools/debian";
import { checkedProject } from "../../support/checks";
import { manifest, temporaryFolder } from "../../support/project";
import { cargoProblems, diagnosis, rustcProblems } from "./real-tools";

const COLOR_KIT = "pub struct Rgb; pub trait Paint { fn paint(&self) {} } impl Paint for Rgb {}";

/** `app` uses color-kit 10, while `theme` and `icons` use color-kit 9. */
function app(main: string, library = "") {
  const old = '[dependencies]\ncolor-kit = { path = "../old" }\n';
  const dependencies = ["theme", "icons"].map((name) => `${name} = { path = "../${name}" }\n`).join("");
  const folder = temporaryFolder({
    "old/Cargo.toml": manifest("color-kit", library).replace("0.1.0", "9.0.0"),
    "old/src/lib.rs": COLOR_KIT,
    "new/Cargo.toml": manifest("color-kit", library).replace("0.1.0", "10.0.0"),
    "new/src/lib.rs": COLOR_KIT,
    "theme/Cargo.toml": manifest("theme", old),
    "theme/src/lib.rs": "pub fn accent() -> color_kit::Rgb { color_kit::Rgb } pub fn show(_: impl color_kit::Paint) {}",
    "icons/Cargo.toml": manifest("icons", old),
    "icons/src/lib.rs": "",
    "app/Cargo.toml": manifest("app", `[dependencies]\ncolor-kit = { path = "../new" }\n${dependencies}`),
    "app/src/main.rs": main,
  });
  return path.join(folder, "app");
}

async function dependenciesIn(folder: string) {
  return dependenciesOf((await checkedProject(folder)).check.sources)!;
}

test("a type, a bound and a method from the other version each name the crate", async () => {
  const folder = app(`use color_kit::{Paint, Rgb};
    fn main() { let _: Rgb = theme::accent(); theme::show(Rgb); theme::accent().paint(); }`);
  const errors = errorsOf(await cargoProblems(folder, ["check"]));
  expect(errors.map((error) => [error.code, diagnosis(error)[0], duplicatedCrate(error)])).toEqual(
    ["E0308", "E0277", "E0599"].map((code) => [code, "duplicate-crate-versions", "color_kit"]),
  );
});

test("Rust 1.63's wording names it too", async () => {
  const { bin, env } = await oldToolchain();
  const folder = app("fn main() { let _: color_kit::Rgb = theme::accent(); }");
  const tools = { cargo: path.join(bin, "cargo"), env: { ...env, RUSTC: path.join(bin, "rustc") } };
  const errors = errorsOf(await cargoProblems(folder, ["check"], tools));
  expect(errors.map((error) => [diagnosis(error)[0], duplicatedCrate(error)])).toEqual([
    ["duplicate-crate-versions", "color_kit"],
  ]);
});

test("an ordinary mismatch names no crate", async () => {
  const problems = await rustcProblems("fn main() { let _: u8 = true; }", ["--emit=metadata"]);
  expect(problems.map(duplicatedCrate)).toEqual([undefined]);
});

test("names both versions and who pulls each in", async () => {
  const dependencies = await dependenciesIn(app("fn main() {}"));
  expect(describeVersions("color_kit", dependencies)).toBe(
    "`color-kit` 9.0.0 is pulled in by `icons` and `theme`; `color-kit` 10.0.0 is pulled in by `app`.",
  );
  expect(["theme", "absent"].map((name) => describeVersions(name, dependencies))).toEqual([undefined, undefined]);
});

test("finds a package whose library has another name", async () => {
  const dependencies = await dependenciesIn(app("fn main() {}", '[lib]\nname = "colors"\n'));
  expect(describeVersions("colors", dependencies)).toMatch(/^`color-kit` 9\.0\.0 .* `color-kit` 10\.0\.0 /);
});
