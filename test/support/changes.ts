import { spawnSync } from "node:child_process";
import { Causes } from "../../diagnostics/src/diagnosis/causes/causes";
import { checkProgram, filesOf, rustParser, type Program } from "./rustc";

/** `«old|new»` marks what the user changed, and `⟦old|new⟧` what following the change must do. */
export function stagesOf(program: Program) {
  const stage = (user: number, errata: number) =>
    Object.fromEntries(
      [...filesOf(program)].flatMap(([file, marked]) => {
        const text = marked
          .replace(/⟦([^⟧¦|]*)\|([^⟧¦]*)⟧|⟦([^⟧¦]*)¦([^⟧]*)⟧/g, (_, ...sides) => sides[errata] ?? sides[errata + 2])
          .replace(/«([^»|]*)\|([^»]*)»/g, (_, ...sides) => sides[user]);
        return text === "" ? [] : [[file, text]];
      }),
    );
  return { original: stage(0, 0), changed: stage(1, 0), followed: stage(1, 1) };
}

export function versionOf(files: Record<string, string>) {
  return { files: Object.keys(files), read: (file: string): string | undefined => files[file] };
}

/** The user's changed program as the real compiler sees it. */
export async function checkChange(program: Program, { history = true } = {}) {
  const stages = stagesOf(program);
  const checked = { ...(await checkProgram(stages.changed)), earlier: history ? [versionOf(stages.original)] : [] };
  return { ...stages, checked, causes: new Causes(checked, await rustParser()) };
}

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
