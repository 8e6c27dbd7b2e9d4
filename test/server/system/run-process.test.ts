import os from "node:os";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Cancelled, Failure } from "../../../server/src/system/failure";
import { ProcessThread } from "../../../server/src/system/process-thread";
import { runProcess } from "../../../server/src/system/run-process";
import { script } from "../../support/fake-tools";
import { childrenOf } from "../../support/processes";
import { readText, temporaryFolder } from "../../support/project";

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

describe("by Windows' rules", () => {
  /** Returns what taskkill has been called with. Here its whole path is the name of a file on the PATH. */
  function actAsWindows() {
    const calls = path.join(temporaryFolder({ calls: "" }), "calls");
    const taskkill = script("C:\\Windows\\System32\\taskkill.exe", `echo "$*" >> '${calls}'`);
    vi.stubEnv("PATH", `${path.dirname(taskkill)}:${process.env.PATH}`);
    const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
    onTestFinished(() => void (platform.mockRestore(), vi.unstubAllEnvs()));
    return () => readText(calls);
  }

  test("taskkill gets the id of a process that is running", async () => {
    const calls = actAsWindows();
    let pid = 0;
    const onStart = (started: number) => (pid = started);
    const running = runProcess({ command: "sleep", args: ["600"], cwd, onStart, signal: AbortSignal.timeout(50) });
    await expect(running).rejects.toBeInstanceOf(Cancelled);
    expect(calls()).toBe(`/pid ${pid} /T /F\n`);
  });

  test("it never gets the id of one that has exited, which may be another's by then", async () => {
    const calls = actAsWindows();
    const leavesOrphan = { command: "sh", args: ["-c", "sleep 5 & echo done"], cwd };
    const control = new AbortController();
    let pid = 0;
    const cancelled = runProcess({ ...leavesOrphan, onStart: (started) => (pid = started), signal: control.signal });
    const abandoned = runProcess(leavesOrphan);
    await expect.poll(() => childrenOf(process.pid), { timeout: 60_000 }).not.toContain(String(pid));
    control.abort();
    await expect(cancelled).rejects.toBeInstanceOf(Cancelled);
    expect((await abandoned).stdout).toBe("done\n");
    expect(calls()).toBe("");
  });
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
