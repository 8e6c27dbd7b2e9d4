import { expect, test } from "vitest";
import { commandStyle } from "../../../../../server/src/checks/cargo/output/compiler-runs";
import { failedCommands } from "../../../../../server/src/checks/cargo/output/failed-commands";

function read(command: string, platform: NodeJS.Platform, program: string, env = {}) {
  const stderr = `error: could not compile\n\nCaused by:\n  process didn't exit successfully: \`${command}\` (exit status: 1)\n`;
  return failedCommands(stderr, { ...commandStyle({ platform, env }), isProgram: (file) => file === program });
}

test.each(["/bin/rustc", "/home/Jo Doe/it's `here`/rustc", "sccache"])("reads Unix quoting around %s", (program) => {
  expect(read(`A='it'\\''s \`x\` (\ny' B='' ${program} --cfg 'feature="a b"'`, "linux", program)).toEqual([
    { env: { A: "it's `x` (\ny", B: "" }, program, args: ["--cfg", 'feature="a b"'] },
  ]);
});

const PROGRAM = "C:\\Users\\Jo O'Doe\\rustc.exe";
const ON_WINDOWS = {
  env: { A: "x y\\", B: "C:\\p", C: "`q`" },
  program: PROGRAM,
  args: ["src\\main.rs", "--cfg", 'feature="a"'],
};

test("reads Windows quoting", () => {
  const command = `set A="x y\\\\"&& set B=C:\\p&& set C=\`q\`&& ${PROGRAM} src\\main.rs --cfg "feature=\\"a\\""`;
  expect(read(command, "win32", PROGRAM)).toEqual([ON_WINDOWS]);
});

test("reads Unix quoting on Windows under Git Bash", () => {
  const command = `set A='x y\\'&& set B='C:\\p'&& set C='\`q\`'&& ${PROGRAM} 'src\\main.rs' --cfg 'feature="a"'`;
  expect(read(command, "win32", PROGRAM, { MSYSTEM: "MINGW64" })).toEqual([ON_WINDOWS]);
});
