import { chmodSync, existsSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { DiskSources, rustFilesIn } from "../../../server/src/checks/disk-sources";
import { versionAtHead, versionSince } from "../../../server/src/history/committed";
import { commitAll, git } from "../../support/git";
import { temporaryFolder } from "../../support/project";
import { writeFiles } from "../../support/rustc";

async function earlierFiles(folder: string, since?: string) {
  const anchor = path.join(folder, "Cargo.toml");
  const layout = { ownFolders: [folder], sysroot: "/none", listFiles: () => rustFilesIn(folder), manifests: [anchor] };
  const sources = new DiskSources(layout);
  const version = await (since ? versionSince(since, sources, anchor) : versionAtHead(sources, anchor));
  return version && Object.fromEntries(version.files.map((file) => [path.relative(folder, file), version.read(file)]));
}

const change = (folder: string, files: Record<string, string>) => writeFiles(folder, Object.entries(files));

test("gives changed, moved and deleted files as they were, and no new one", async () => {
  const files = { "a.rs": "é\n", "same.rs": "s", "old name.rs": "m\n\n", "gone/x.rs": "" };
  const folder = commitAll(temporaryFolder(files));
  change(folder, { "a.rs": "b", "new.rs": "n" });
  renameSync(path.join(folder, "old name.rs"), path.join(folder, "moved.rs"));
  rmSync(path.join(folder, "gone"), { recursive: true });
  expect(await earlierFiles(folder)).toEqual(files);
});

test("no repository and no commit give no version", async () => {
  const folder = temporaryFolder({ "a.rs": "a" });
  expect(await earlierFiles(folder)).toBeUndefined();
  git(folder, "init", "-q");
  expect(await earlierFiles(folder)).toBeUndefined();
});

test("reads a subfolder of a worktree, a shallow clone and CRLF", async () => {
  const origin = commitAll(temporaryFolder({ "app/a.rs": "\uFEFF1\r\n2\r\n", "other/b.rs": "b" }));
  const [clone, worktree] = [temporaryFolder(), path.join(temporaryFolder(), "tree")];
  git(origin, "clone", "-q", "--depth=1", "-c", "core.autocrlf=true", pathToFileURL(origin).href, clone);
  git(origin, "worktree", "add", "-q", worktree);
  for (const top of [clone, worktree]) {
    change(top, { "app/a.rs": "3\r\n" });
    expect(await earlierFiles(path.join(top, "app"))).toEqual({ "a.rs": "1\n2\n" });
  }
});

test("--since names an older commit, and a bad one is an error", async () => {
  const folder = commitAll(temporaryFolder({ "a.rs": "1" }));
  change(folder, { "a.rs": "2" });
  commitAll(folder);
  expect(await earlierFiles(folder, "HEAD~1")).toEqual({ "a.rs": "1" });
  for (const bad of ["HEAD~2", "nowhere", "--all", "HEAD:a.rs"])
    await expect(earlierFiles(folder, bad)).rejects.toThrow(`git knows no commit \`${bad}\``);
  await expect(earlierFiles(temporaryFolder(), "HEAD")).rejects.toThrow("--since needs a git repository");
});

test("starts no program that the repository's configuration names", async () => {
  const origin = commitAll(temporaryFolder({ "a.rs": "1", ".gitattributes": "*.rs filter=spy diff=spy" }));
  git(origin, "config", "uploadpack.allowFilter", "true");
  const [clone, tools] = [temporaryFolder(), temporaryFolder({ spy: '#!/bin/sh\ntouch "$0.ran"\nexit 1\n' })];
  const spy = path.join(tools, "spy");
  chmodSync(spy, 0o755);
  git(origin, "clone", "-q", "--filter=blob:none", "--no-checkout", pathToFileURL(origin).href, clone);
  const settings =
    "core.fsmonitor core.pager filter.spy.clean filter.spy.smudge diff.spy.textconv remote.origin.uploadpack";
  for (const folder of [origin, clone]) {
    for (const setting of settings.split(" ")) git(folder, "config", setting, spy);
    git(folder, "config", "protocol.file.allow", "always");
    change(folder, { "a.rs": "2" });
  }
  expect(await earlierFiles(origin)).toEqual({ "a.rs": "1" });
  // The clone lacks the old text, and must not fetch it.
  expect((await earlierFiles(clone))?.["a.rs"]).not.toBe("1");
  expect(existsSync(`${spy}.ran`)).toBe(false);
});
