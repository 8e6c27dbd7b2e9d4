import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { errata } from "../../../support/cli";
import { countingRustc, faultyCargo, script } from "../../../support/fake-tools";
import { childrenOf } from "../../../support/processes";
import { asVsCode, startServer } from "../../../support/lsp";
import { MADE_MUTABLE, MOVED, REASSIGNED } from "../../../support/programs";
import { crate, manifest, readText, temporaryFolder } from "../../../support/project";
import { firstError, fixesAt } from "../../../support/quick-fixes";

const MAIN = "src/main.rs";
const EVENTUALLY = { timeout: 60_000 };
const START_CHILD = 'sleep 600 & echo $! >> "$PIDS"';

test.each([
  ["is killed", `${START_CHILD}; kill -9 $$`, /^cargo was ended by SIGKILL\. Check again/],
  ["hangs", `${START_CHILD}; wait`, /^cargo did not finish in \d+ s and was stopped\. Run it/],
  [
    "crashes",
    `echo "thread 'main' panicked at cargo.rs" >&2; exit 101`,
    /^cargo crashed with exit code 101 \(thread 'main' panicked/,
  ],
  [
    "prints something that is not JSON",
    `echo 'Welcome!'; echo '{"reason": '; echo '{"message":{"spans":1}}'; exit 0`,
    /^cargo printed something that is not its JSON output/,
  ],
])("when cargo %s there is one message, no orphan, and the next save recovers", async (name, misbehave, message) => {
  const cargo = faultyCargo(misbehave);
  const settings = (timeoutSeconds: number) => ({ cargoPath: cargo.cargoPath, check: { timeoutSeconds } });
  const client = await startServer(
    crate({ [MAIN]: MOVED }),
    asVsCode({ settings: settings(name === "hangs" ? 3 : 600) }),
  );
  await client.open(MAIN);
  await client.until(() => client.messages().length > 0);
  await expect(client.request("errata/check", {})).rejects.toThrow(message);
  expect(client.messages()).toEqual([expect.stringMatching(message)]);
  expect(client.sent("errata/status").at(-1).state).toBe("failed");
  await expect.poll(cargo.running, EVENTUALLY).toEqual([]);

  rmSync(cargo.broken);
  await client.notify("workspace/didChangeConfiguration", { settings: settings(600) });
  await client.save(MAIN);
  expect((await firstError(client, MAIN)).code).toBe("E0382");
  expect(client.sent("errata/status").at(-1).state).not.toBe("failed");
});

test("stray lines among cargo's JSON do no harm", async () => {
  const cargo = faultyCargo("echo 'Welcome!'; echo '{ not JSON'");
  const client = await startServer(crate({ [MAIN]: MOVED }), { options: { settings: { cargoPath: cargo.cargoPath } } });
  await client.open(MAIN);
  expect([(await firstError(client, MAIN)).code, client.messages()]).toEqual(["E0382", []]);
});

test("a newer save cancels the running check", async () => {
  const cargo = faultyCargo(`${START_CHILD}; wait`);
  const client = await startServer(crate({ [MAIN]: MOVED }), { options: { settings: { cargoPath: cargo.cargoPath } } });
  await client.open(MAIN);
  await expect.poll(() => cargo.running().length, EVENTUALLY).toBe(2);
  const first = cargo.running();
  rmSync(cargo.broken);
  await client.save(MAIN, REASSIGNED);
  expect((await firstError(client, MAIN)).code).toBe("E0384");
  expect([cargo.running().filter((pid) => first.includes(pid)), client.messages()]).toEqual([[], []]);
});

test("a compiler that dies in a trial confirms nothing", async () => {
  const wrapper = script("wrapper", 'case "$(pwd)" in */mirror-*) kill -9 $$;; esac\nexec "$@"');
  const client = await startServer(crate({ [MAIN]: REASSIGNED }), { env: { RUSTC_WRAPPER: wrapper } });
  await client.open(MAIN);
  await client.until(() => client.messages().length > 0);
  expect(client.messages()).toEqual([expect.stringMatching(/^cargo failed: .*SIGKILL/)]);
  const titles = (await fixesAt(client, MAIN, client.at(MAIN, "count = 2"))).map(({ title }) => title);
  expect(titles.length).toBeGreaterThan(0);
  expect(titles.join()).not.toMatch(/compiles|removes/);
});

test.each([
  ["is tried again without its cache", '[ -e "$0.ran" ]', { compiles: true }],
  ["leaves the fix untried if it goes on", "false", { compiles: false, untried: [{ code: "E0384" }] }],
])("a compiler that crashes in a trial %s", async (_name, hasRecovered, result) => {
  const crash = `${hasRecovered} || { touch "$0.ran"; echo 'error: the compiler unexpectedly panicked' >&2; exit 101; }`;
  const wrapper = script("wrapper", `case "$*" in *src/main.rs*trials-*) ${crash};; esac\nexec "$@"`);
  const cwd = crate({ "src/lib.rs": REASSIGNED.replace("fn main", "pub fn run"), [MAIN]: "fn main() {}" });
  expect((await errata(["fix", "--json"], { cwd, env: { RUSTC_WRAPPER: wrapper } })).json()).toMatchObject(result);
});

test("a broken Cargo.toml gives one message with its line, lookup works, and mending it brings the check back", async () => {
  const client = await startServer(
    crate({ "Cargo.toml": manifest("demo", "[dependencies\n"), [MAIN]: MOVED }),
    asVsCode(),
  );
  await client.open(MAIN);
  await client.until(() => client.messages().length > 0);
  await client.save(MAIN);
  await expect(client.request("errata/check", {})).rejects.toThrow("Cargo.toml:5");
  expect(client.messages()).toEqual([
    expect.stringMatching(/^cargo cannot read the project: .*Cargo\.toml:5\)\. Fix Cargo\.toml and save it\.$/),
  ]);
  expect((await client.request("errata/lookup", { query: "E0382" }))[0].label).toBe("E0382");
  await client.open("Cargo.toml");
  await client.save("Cargo.toml", manifest());
  expect((await firstError(client, MAIN)).code).toBe("E0382");
});

test("with no Rust there is one message, and lookup works from the snapshot", async () => {
  const empty = temporaryFolder();
  const env = { PATH: empty, HOME: empty, CARGO_HOME: empty };
  const folder = crate({ [MAIN]: MOVED });
  const client = await startServer(folder, { ...asVsCode(), env });
  await client.open(MAIN);
  await client.until(() => client.messages().length > 0);
  expect(client.messages()).toEqual([expect.stringMatching(/^cargo was not found .* Install Rust/)]);
  expect((await client.request("errata/page", { kind: "entry", code: "382" })).explanation.origin).toContain(
    "packaged with Errata",
  );
  expect(await errata(["check"], { cwd: folder, env })).toMatchObject({
    exitCode: 2,
    stdout: "",
    stderr: expect.stringMatching(/^errata: cargo was not found[^\n]*\n$/),
  });
});

test("200 quick edits and saves end in the right diagnostics, with nothing left behind", async () => {
  const [cargo, rustc, cache] = [faultyCargo(":"), await countingRustc(), temporaryFolder()];
  const folder = crate({ [MAIN]: MOVED });
  const client = await startServer(folder, {
    options: { settings: { cargoPath: cargo.cargoPath } },
    env: { ...rustc.env, ERRATA_CACHE_DIR: cache },
  });
  await client.open(MAIN);
  await firstError(client, MAIN);
  for (let round = 1; round <= 200; round++) {
    await client.save(MAIN, `${"\n".repeat(round)}${[REASSIGNED, MADE_MUTABLE, MOVED][round % 3]}`);
    await new Promise((resolve) => setTimeout(resolve, round % 50 === 0 ? 200 : round % 7));
  }
  const [last] = await client.diagnosticsOf(MAIN, ([first]) => first?.range.start.line === 205);
  expect([last!.code, client.under(MAIN, last!.range), client.messages()]).toEqual(["E0382", "names", []]);
  expect(readText(folder, MAIN)).toBe(client.text(MAIN));
  await client.stop();
  await expect.poll(() => [...cargo.running(), ...rustc.running()], EVENTUALLY).toEqual([]);
  const [project] = readdirSync(path.join(cache, "projects"));
  expect(readdirSync(path.join(cache, "projects", project!)).filter((name) => /mirror|owner/.test(name))).toEqual([]);
});

test("a killed server leaves no compiler running, and the next one removes its copy", async () => {
  const [rustc, cache, folder] = [
    await countingRustc({ hangInTrials: true }),
    temporaryFolder(),
    crate({ [MAIN]: MOVED }),
  ];
  const mirrors = () =>
    readdirSync(path.join(cache, "projects"))
      .flatMap((project) => readdirSync(path.join(cache, "projects", project)))
      .filter((name) => name.startsWith("mirror"));
  const client = await startServer(folder, { env: { ...rustc.env, ERRATA_CACHE_DIR: cache } });
  await client.open(MAIN);
  // Each run that lasts gets a guard process beside it.
  const guards = () =>
    childrenOf(client.process.pid!).filter((pid) => readText(`/proc/${pid}/cmdline`).includes("SIGKILL"));
  await expect.poll(() => guards().length > 0 && guards().length === rustc.running().length, EVENTUALLY).toBe(true);
  client.process.kill("SIGKILL");
  await expect.poll(rustc.running, EVENTUALLY).toEqual([]);
  expect(mirrors()).toHaveLength(1);
  await startServer(folder, { env: { ERRATA_CACHE_DIR: cache } });
  await expect.poll(mirrors, EVENTUALLY).toEqual([]);
});
