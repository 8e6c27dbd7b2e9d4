// These errors take several crates to show, so their guides give commands. This runs those very commands.
import { expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { readCompilerOutput } from "../../../diagnostics/src/compiler/rendered-output";
import { fencesOf } from "../../../diagnostics/src/registry/fences";
import { runProcess } from "../../../server/src/system/run-process";
import { temporaryFolder } from "../../support/project";
import { diagnosis, GUIDES, rustcProblems } from "./real-tools";

function runCommands(script: string) {
  const cwd = temporaryFolder({
    "units.rs": "pub struct Meters;\n",
    "physics.rs": "extern crate units;\npub fn height() -> units::Meters { units::Meters }\n",
    "app.rs": "extern crate physics;\nfn main() { physics::height(); }\n",
  });
  return runProcess({ command: "sh", args: ["-ec", script], cwd });
}

test.each(["E0460", "E0464", "E0514"])("the commands in the guide to %s give that error, then end it", async (code) => {
  const [cause] = GUIDES.find(({ id }) => id === code)!.causes;
  const [failing, mended] = fencesOf(cause!.markdown);
  const { stderr } = await runCommands(failing!.body);
  expect(diagnosis(errorsOf(readCompilerOutput(stderr))[0]), stderr).toEqual([code, cause!.title]);
  expect(await runCommands(mended!.body)).toMatchObject({ exitCode: 0, stderr: "" });
});

test("a target that is not installed", async () => {
  // rustup ships no standard library for this one.
  const [error] = await rustcProblems("fn main() {}", ["--target=powerpc-unknown-netbsd"]);
  expect(diagnosis(error)).toEqual(["E0463", "The standard library for the target is not installed"]);
});
