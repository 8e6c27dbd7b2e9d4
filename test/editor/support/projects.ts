import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../../scripts/build/output";

/** With one of its programs, so that it has one error. */
export function exampleCrate(program = "src/main.rs") {
  const read = (name: string) => readFileSync(path.join(ROOT, "examples", "playlist", name), "utf8");
  const shared = Object.fromEntries(["mixer/Cargo.toml", "mixer/src/lib.rs"].map((name) => [name, read(name)]));
  return { ...shared, "Cargo.toml": read("Cargo.toml"), "src/main.rs": read(program) };
}

export function manifest(name: string) {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n\n[workspace]\n`;
}
