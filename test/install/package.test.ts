import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/build/output";
import { runProcess } from "../../server/src/system/run-process";
import { connectMcp } from "../support/mcp";
import { crate, readText, temporaryFolder } from "../support/project";

const BROKEN = `fn main() {
    let stops = vec!["Oslo", "Bergen"];
    for stop in stops {
        println!("{stop}");
    }
    println!("{}", stops.len());
}
`;

const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund"];
const SLOW_MS = 900_000;

/** What `npm test` tells its children about this checkout must not reach another install. */
const NOT_INHERITED = Object.fromEntries(
  Object.keys(process.env).flatMap((name) =>
    /^npm_(package|lifecycle|config_(local_)?prefix)|^NODE_ENV$/.test(name) ? [[name, undefined]] : [],
  ),
);

async function succeed(cwd: string, command: string, ...args: string[]) {
  const result = await runProcess({ command, args, cwd, env: NOT_INHERITED, timeLimitMs: SLOW_MS });
  expect(result.exitCode, `${command} ${args.join(" ")}\n${result.stdout}${result.stderr}`).toBe(0);
  return result.stdout;
}

/** A repository with the sources as they are now, and nothing built. */
let repository: string;

beforeAll(async () => {
  repository = mkdtempSync(path.join(os.tmpdir(), "errata-test-"));
  const names = (await succeed(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")).split(
    "\0",
  );
  for (const name of names.filter((name) => name && existsSync(path.join(ROOT, name)))) {
    cpSync(path.join(ROOT, name), path.join(repository, name));
  }
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  await succeed(repository, "git", "init", "--quiet");
  await succeed(repository, "git", "add", ".");
  await succeed(repository, "git", ...identity, "commit", "--quiet", "--no-verify", "--message=Copy");
});

afterAll(() => rmSync(repository, { recursive: true, force: true }));

async function expectWorks(command: string) {
  const cwd = crate({ "src/main.rs": BROKEN });
  const env = { ERRATA_CACHE_DIR: temporaryFolder() };
  const errata = (...args: string[]) => runProcess({ command, args, cwd, env });

  expect((await errata("explain", "E0382")).stdout).toMatch(/^# E0382: [^]*The compiler's explanation/);
  expect((await errata("search", "borrow of moved value")).stdout).toMatch(/^E0382 /);
  const check = await errata("check", "--json");
  expect(check.exitCode, check.stderr).toBe(1);
  expect(JSON.parse(check.stdout).problems).toMatchObject([{ code: "E0382", line: 6, story: { kind: "ownership" } }]);
  const server = await connectMcp({ cwd, env, command: [command] });
  const { data } = await server.call("check").finally(server.close);
  expect(data.causes).toMatchObject([{ code: "E0382", fix: { verdict: "compiles" } }]);
  expect(await errata("fix", "--write")).toMatchObject({ exitCode: 0 });
  expect(readText(cwd, "src", "main.rs")).toBe(BROKEN.replace("in stops", "in &stops"));
}

test("installed globally from npm pack, errata explains, checks and fixes", { timeout: SLOW_MS }, async () => {
  const prefix = temporaryFolder();
  const modules = path.join(repository, "node_modules");
  symlinkSync(path.join(ROOT, "node_modules"), modules);
  const tarball = (await succeed(repository, "npm", "pack", "--silent", "--pack-destination", prefix))
    .trim()
    .split("\n")
    .at(-1)!;
  rmSync(modules);
  await succeed(prefix, "npm", ...INSTALL, "--global", "--prefix", prefix, `./${tarball}`);

  const installed = path.join(prefix, "lib", "node_modules", "rust-errata");
  const folders = readdirSync(installed, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name)).toEqual(["dist"]);
  expect(readText(installed, "dist", "registry", "NOTICE.txt")).toContain("The Rust Project Developers");
  await expectWorks(path.join(prefix, "bin", "errata"));
});

test("installed globally from a git URL, errata explains, checks and fixes", { timeout: SLOW_MS }, async () => {
  const prefix = temporaryFolder();
  await succeed(prefix, "npm", ...INSTALL, "--global", "--prefix", prefix, `git+${pathToFileURL(repository).href}`);
  await expectWorks(path.join(prefix, "bin", "errata"));
});
