import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ERRATA } from "../../support/built";
import { childrenOf } from "../../support/processes";
import { MENDED, MOVED, REASSIGNED } from "../../support/programs";
import { checkProgram } from "../../support/rustc";
import { folderWith, residentMegabytes, serverOn, smallCrate, stateOf, type Row } from "./measure";

const MAIN = "src/main.rs";
const ROUNDS = 1000;
/** Growth over the second half that still counts as flat. */
const FLAT_MEGABYTES = 10;

/** Loaded into the measured process. It counts the timers that exist, those that keep nothing alive too. */
function probeIn(folder: string) {
  return `const fs = require("fs"), timers = new Set();
if (process.env.COUNT_TIMERS) require("async_hooks").createHook({
  init: (id, type) => type === "Timeout" && timers.add(id), destroy: (id) => timers.delete(id) }).enable();
delete process.env.NODE_OPTIONS;
process.on("SIGUSR2", () => { fs.writeFileSync(${JSON.stringify(path.join(folder, "timers"))}, String(timers.size)); });
process.on("exit", () => fs.writeFileSync(${JSON.stringify(path.join(folder, "peak"))}, String(process.resourceUsage().maxRSS)));`;
}

function withProbe() {
  const folder = folderWith();
  const env = { NODE_OPTIONS: `--require ${path.join(folderWith({ "probe.cjs": probeIn(folder) }), "probe.cjs")}` };
  return {
    env,
    has: (name: string) => existsSync(path.join(folder, name)),
    read: (name: string) => Number(readFileSync(path.join(folder, name), "utf8")),
  };
}

export async function memory(): Promise<Row[]> {
  const client = await serverOn(folderWith(smallCrate(MOVED)));
  await client.open(MAIN);
  const sizes: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await client.save(MAIN, `${[MOVED, REASSIGNED, MENDED][round % 3]}// round ${round}\n`);
    const [first] = await client.diagnosticsOf(MAIN);
    if (first) {
      await client.hover(MAIN, first.range.start);
      await client.until(async () =>
        (await client.codeActions(MAIN, first.range.start)).some(({ isPreferred }) => isPreferred),
      );
    }
    client.notifications.length = 0;
    if (round % (ROUNDS / 4) === 0) sizes.push(residentMegabytes(client.process.pid!));
  }
  await client.stop();
  const met = sizes[3]! <= 150 && sizes[3]! - sizes[1]! <= FLAT_MEGABYTES;
  const measured = `${sizes.map((size) => size.toFixed(0)).join(", ")} MB`;
  return [
    { what: "Server memory after 250, 500, 750 and 1,000 rounds", measured, target: { text: "150 MB, flat", met } },
  ];
}

export async function idle(): Promise<Row[]> {
  const probe = withProbe();
  const client = await serverOn(folderWith(smallCrate(MOVED)), {}, { ...probe.env, COUNT_TIMERS: "1" });
  await client.open(MAIN);
  await client.until(() => stateOf(client) === "trying");
  await client.until(() => stateOf(client) === "idle");
  await sleep(1000);
  const children = childrenOf(client.process.pid!).length;
  client.process.kill("SIGUSR2");
  while (!probe.has("timers")) await sleep(50);
  await Promise.all([once(client.process, "exit"), client.stop()]);
  const timers = probe.read("timers");
  return [
    {
      what: "Idle",
      measured: `${children} processes, ${timers} timers`,
      target: { text: "none", met: children + timers === 0 },
    },
  ];
}

export async function growth(): Promise<Row[]> {
  const { rendered } = (await checkProgram(MOVED)).problems[0]!;
  const probe = withProbe();
  const cost = (args: string[], input: string) => {
    const setUp = {
      cwd: folderWith({ "input.rs": input }),
      env: { ...process.env, ...probe.env, ERRATA_CACHE_DIR: folderWith() },
      input,
      maxBuffer: 1e9,
    };
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [ERRATA, ...args], setUp);
    if (status === 2 || status === null) throw new Error(`errata ${args.join(" ")} failed: ${stderr}`);
    return { time: performance.now() - started, memory: probe.read("peak") };
  };
  const errors = (count: number) =>
    Array.from({ length: count }, (_, index) => MOVED.replace("fn main", `pub fn f${index}`)).join("");
  const check = ["check", "input.rs", "--no-fixes"];
  const cases: [string, string[], (scale: number) => string][] = [
    ["a log of 2 MB", ["explain", "-"], (scale) => rendered.repeat((scale * 2e6) / rendered.length)],
    ["a check with 200 errors", check, (scale) => errors(200 * scale)],
    [
      "a line of 20,000 characters",
      check,
      (scale) => `fn main() { let _ = [${"1, ".repeat((scale * 20_000) / 3)}]; let _: u8 = true; }\n`,
    ],
  ];
  return cases.map(([what, args, inputAt]) => {
    const [usual, tenfold] = [cost(args, inputAt(1)), cost(args, inputAt(10))];
    const [time, size] = [tenfold.time / usual.time, tenfold.memory / usual.memory];
    const measured = `time ${time.toFixed(1)}, memory ${size.toFixed(1)}`;
    return { what: `Ten times ${what}`, measured, target: { text: "about 10", met: Math.max(time, size) <= 11 } };
  });
}
