import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../../scripts/build/output";

export function exampleCrate() {
  const read = (name: string) => readFileSync(path.join(ROOT, "examples", "playlist", name), "utf8");
  return { "Cargo.toml": read("Cargo.toml"), "src/main.rs": read("src/main.rs") };
}

export function manifest(name: string) {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n\n[workspace]\n`;
}
