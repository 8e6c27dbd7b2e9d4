import path from "node:path";
import { describe, expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { checkProgram } from "../../support/rustc";
import { crate, manifest, temporaryFolder } from "../../support/project";
import { cargoProblems, diagnosis, rustcProblems } from "./real-tools";

describe("a future that is not Send", () => {
  test("takes an E0277 that is about a future", async () => {
    const { problems } = await checkProgram(`
      use std::{future::Future, pin::Pin};
      fn spawn(_: impl Future + Send) {}
      pub fn start(task: Pin<Box<dyn Future<Output = ()>>>) { spawn(task) }`);
    expect(errorsOf(problems).map((error) => [error.code, ...diagnosis(error)])).toEqual([
      ["E0277", "future-not-send", "A trait object does not say that it is `Send`"],
    ]);
  });

  test("leaves an E0277 about a thread to its own guide", async () => {
    const { problems } = await checkProgram("pub fn start(n: std::rc::Rc<u8>) { std::thread::spawn(move || *n); }");
    expect(errorsOf(problems).map(diagnosis)).toEqual([["E0277", "A value cannot cross to another thread"]]);
  });
});

test("another error with no code gets no guide", async () => {
  const { problems } = await checkProgram("fn main() { let = 1; }");
  expect(errorsOf(problems).map(diagnosis)).toEqual([[undefined, undefined]]);
});

describe("an output filename collision", () => {
  const workspace = (server: string, client = "") =>
    temporaryFolder({
      "Cargo.toml": '[workspace]\nmembers = ["server", "client"]\nresolver = "2"\n',
      "server/Cargo.toml": manifest("server", server),
      "client/Cargo.toml": manifest("client", client),
      ...Object.fromEntries(["server", "client"].map((name) => [`${name}/src/lib.rs`, ""])),
      ...Object.fromEntries(["server", "client"].map((name) => [`${name}/examples/demo.rs`, "fn main() {}"])),
    });

  test("between examples, which the guide's rename ends", async () => {
    expect(diagnosis((await cargoProblems(workspace(""), ["build", "--examples"]))[0])).toEqual([
      "output-filename-collision",
      "Two packages have a binary or an example of the same name",
    ]);
    const renamed = workspace('[[example]]\nname = "server-demo"\npath = "examples/demo.rs"\n');
    expect(await cargoProblems(renamed, ["build", "--examples"])).toEqual([]);
  });

  test.each([
    ["two libraries", '[lib]\nname = "client"\n'],
    ["a binary and a library", '[[bin]]\nname = "client"\npath = "examples/demo.rs"\n'],
  ])("between the documentation of %s", async (_kind, target) => {
    const problems = await cargoProblems(workspace(target), ["doc"]);
    expect(diagnosis(problems.find(({ message }) => message.includes("collision")))).toEqual([
      "output-filename-collision",
      "Two crates would write the same documentation folder",
    ]);
  });
});

describe("a missing linker", () => {
  test.runIf(process.platform !== "win32")("with no C toolchain on the PATH", async () => {
    const problems = await rustcProblems("fn main() {}", [], { PATH: temporaryFolder() });
    expect(problems.map(diagnosis)).toEqual([["linker-not-found", "No C toolchain is installed on Linux or macOS"]]);
  });

  test.runIf(process.platform !== "win32")("for Microsoft's target", async () => {
    // Without core, the target's standard library need not be installed.
    const args = ["--target=x86_64-pc-windows-msvc", "--crate-type=cdylib"];
    const problems = await rustcProblems("#![feature(no_core)] #![no_core]", args, { RUSTC_BOOTSTRAP: "1" });
    expect(errorsOf(problems).map(diagnosis)).toEqual([
      ["linker-not-found", "The Visual Studio build tools are not installed"],
    ]);
  });

  test("named in cargo's configuration, when a check links a build script", async () => {
    const folder = crate({
      "src/lib.rs": "",
      "build.rs": "fn main() {}",
      [path.join(".cargo", "config.toml")]: `[target.'cfg(all())']\nlinker = "absent-gcc"\n`,
    });
    expect((await cargoProblems(folder, ["check"])).map(diagnosis)).toEqual([
      ["linker-not-found", "The configuration names a linker that is not installed"],
    ]);
  });
});
