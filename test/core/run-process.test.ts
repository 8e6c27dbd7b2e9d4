import os from "node:os";
import { describe, expect, test } from "vitest";
import { Cancelled, Failure } from "../../server/src/system/failure";
import { ProcessThread } from "../../server/src/system/process-thread";
import { runProcess } from "../../server/src/system/run-process";
import { childrenOf } from "../support/fake-tools";
import { readText } from "../support/project";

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

describe("from another thread", () => {
  const thread = new ProcessThread();

  test("results and failures come back as they are", async () => {
    const request = { command: "sh", args: ["-c", "cat; exit 3"], input: "é", cwd, thread };
    expect(await runProcess(request)).toEqual({ exitCode: 3, signal: null, stdout: "é", stderr: "" });
    await expect(runProcess({ ...request, command: "no-such-program" })).rejects.toBeInstanceOf(Failure);
  });

  test.each([0, 1, 3, 300])("a cancellation after %d ms leaves nothing running", async (delay) => {
    const signal = AbortSignal.timeout(delay);
    const running = runProcess({ command: "sleep", args: ["600"], cwd, thread, signal });
    await expect(running).rejects.toBeInstanceOf(Cancelled);
    expect(childrenOf(process.pid).filter((pid) => readText(`/proc/${pid}/comm`) === "sleep\n")).toEqual([]);
  });
});
