import { test } from "vitest";
import { expectCargoFix } from "../../../../../support/cargo-fixes";
import { manifest } from "../../../../../support/project";

const UNNAMED = `[package]\nname = "app"\nversion = "0.1.0"«→\nedition = "2021"»\n`;
const CHAIN = "if let Some(n) = Some(1) && n > 0 {}";

test("names an edition where there is none", () =>
  expectCargoFix({
    files: { "Cargo.toml": UNNAMED, "src/lib.rs": "pub async fn wait() {}" },
    title: "Set the edition to 2021",
    sentence: "This code needs edition 2018 or later, and Cargo.toml names none, which means 2015.",
    others: ["Set the edition to 2018"],
  }));

test("takes the older edition where the newer would change a panic's message", () =>
  expectCargoFix({
    files: {
      "Cargo.toml": UNNAMED.replace("2021", "2018"),
      "src/lib.rs": `pub async fn wait(n: u8) { panic!("{n}") }`,
    },
    title: "Set the edition to 2018",
  }));

test("raises the workspace's", () =>
  expectCargoFix({
    files: {
      "Cargo.toml": `[workspace]\nmembers = ["app"]\nresolver = "2"\n[workspace.package]\nedition = "«2021→2024»" # for all\n`,
      "app/Cargo.toml": manifest("app").replace(`edition = "2021"`, "edition.workspace = true"),
      "app/src/main.rs": `fn main() { ${CHAIN} }`,
    },
    title: "Set the workspace's edition to 2024",
  }));

test("is a guess where a guard would be released earlier", () =>
  expectCargoFix({
    files: {
      "Cargo.toml": manifest("app", "", "«2021→2024»"),
      "src/lib.rs": `pub fn run(cell: &std::sync::Mutex<Option<u8>>) {\n${CHAIN}\nif let Some(_) = *cell.lock().unwrap() {} else {}\n}`,
    },
    title: "Set the edition to 2024",
    doubt: /`if let` releases its guard before the `else`, as at lib.rs:3/,
  }));
