import { spawnSync } from "node:child_process";

export function git(cwd: string, ...args: string[]) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  const { status, stdout, stderr, error } = spawnSync("git", [...identity, ...args], { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`These tests need git, and \`git ${args[0]}\` failed: ${error ?? stderr}`);
  return stdout.trim();
}

export function commitAll(folder: string) {
  git(folder, "init", "-q");
  git(folder, "add", "-A");
  git(folder, "commit", "-qm", "A version");
  return folder;
}
