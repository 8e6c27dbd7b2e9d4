import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { URI } from "vscode-uri";
import { LspClient } from "../support/lsp-client";
import { BROKEN, MAIN, MENDED, eventually, newUser, runningCompilers } from "./machine";

/** The compiler never finishes this, once it accepts it. */
const endless = (binding: string) => `#![allow(long_running_const_eval)]
const LAST: u64 = {
    let ${binding} = 0u64;
    while n != u64::MAX { n = n + 1; }
    n
};
fn main() { println!("{LAST}"); }
`;

/** Names files as VS Code does on Windows: `file:///c%3A/My%20Projects`. */
class WindowsEditor extends LspClient {
  override uri(name: string) {
    return name.startsWith("file:") ? name : URI.file(this.path(name)).toString();
  }
}

async function openEditor(context: TestContext, { project, env }: ReturnType<typeof newUser>) {
  const client = new WindowsEditor({
    folders: [project],
    env: { ...env, CARGO_BUILD_JOBS: "2" },
    options: { client: "vscode", trusted: true },
  });
  context.after(() => client.stop());
  await client.initialize();
  await client.open(MAIN);
  return client;
}

const compilersEnd = () => eventually("no compiler runs", () => runningCompilers().length === 0);
const running = (...names: string[]) =>
  eventually(`${names.join(", ")} run`, () => runningCompilers().join() === names.join());
/** One compiler for the program, and one for its tests. */
const CHECK = ["cargo.exe", "rustc.exe", "rustc.exe"];

test("an error is checked, hovered, mended by a confirmed fix and saved, under the editor's own URI", async (context) => {
  const user = newUser({ [MAIN]: BROKEN });
  const client = await openEditor(context, user);
  assert.match(client.uri(MAIN), /^file:\/\/\/c%3A\/.*My%20Projects/);
  const [error, ...others] = await client.diagnosticsOf(MAIN);
  assert.deepEqual([error!.code, error!.range.start, others], ["E0382", client.at(MAIN, "stops.len"), []]);

  const confirmed = await client.until(async () =>
    (await client.codeActions(MAIN, error!.range.start)).find(({ title }) => title.endsWith("(compiles)")),
  );
  assert.match((await client.hover(MAIN, error!.range.start))!, /stops[^]*compiles/);
  await client.apply(confirmed.edit ?? (await client.request("codeAction/resolve", confirmed)).edit);
  await client.save(MAIN);
  await client.diagnosticsOf(MAIN, (diagnostics) => diagnostics.length === 0);
  assert.equal(user.read(MAIN), MENDED);
  assert.deepEqual([[...client.diagnostics.keys()], client.messages()], [[client.uri(MAIN)], []]);
});

test("a cancelled check leaves no compiler, and the next check works", async (context) => {
  const client = await openEditor(context, newUser({ [MAIN]: endless("mut n") }));
  await running(...CHECK);
  await client.notify("errata/cancelWork", {});
  await compilersEnd();
  await client.save(MAIN, BROKEN);
  await client.diagnosticsOf(MAIN, ([error]) => error?.code === "E0382");
});

test("a trial replays the compiler without cargo, and leaves none when it is cancelled", async (context) => {
  const client = await openEditor(context, newUser({ [MAIN]: endless("n") }));
  await client.diagnosticsOf(MAIN, (all) => all.some(({ code }) => code === "E0384"));
  await client.until(() => client.sent("errata/status").at(-1).state === "trying");
  await running("rustc.exe");
  await client.notify("errata/cancelWork", {});
  await compilersEnd();
});

test("a killed server leaves no compiler", async (context) => {
  const client = await openEditor(context, newUser({ [MAIN]: endless("mut n") }));
  await running(...CHECK);
  client.process.kill();
  await compilersEnd();
});

test("scratch files move from the cache to the data folder", async (context) => {
  const user = newUser({ [MAIN]: MENDED });
  const scratch = (root: string) => path.join(root, "errata", "scratch", "edition2015", "e0384_1.rs");
  mkdirSync(path.dirname(scratch(user.env.LOCALAPPDATA)), { recursive: true });
  writeFileSync(scratch(user.env.LOCALAPPDATA), BROKEN);
  const client = await openEditor(context, user);
  await client.diagnosticsOf(MAIN);
  await client.stop();
  assert.equal(readFileSync(scratch(user.env.LOCALAPPDATA), "utf8"), BROKEN);
  rmSync(path.join(user.env.LOCALAPPDATA, "errata", "scratch"), { recursive: true });
  assert.deepEqual([readFileSync(scratch(user.env.APPDATA), "utf8"), client.messages()], [BROKEN, []]);
});
