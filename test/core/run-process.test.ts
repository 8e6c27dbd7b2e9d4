import os from "node:os";
import { expect, test } from "vitest";
import { runProcess } from "../../server/src/system/run-process";

const cwd = os.tmpdir();

test("arguments reach the program as they are, with no shell between", async () => {
  const { stdout } = await runProcess({ command: "printf", args: ["%s|", "$(id) `id`", "a b", "*"], cwd });
  expect(stdout).toBe("$(id) `id`|a b|*|");
});

test("a flood of output stops the program", async () => {
  await expect(runProcess({ command: "yes", args: [], cwd, outputLimitBytes: 100_000 })).rejects.toThrow(
    "yes printed more than 100000 bytes",
  );
});

test("a child that outlives the program does not hold up the result", async () => {
  expect(await runProcess({ command: "sh", args: ["-c", "sleep 600 & echo done"], cwd })).toMatchObject({
    exitCode: 0,
    stdout: "done\n",
  });
});

test("a missing program is named", async () => {
  await expect(runProcess({ command: "no-such-program", args: [], cwd })).rejects.toThrow(
    "no-such-program could not be started (ENOENT)",
  );
});
