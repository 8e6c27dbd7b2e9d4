import { errorsOf, type Edit } from "../../../../diagnostics/src/compiler/problem";
import { diagnose } from "../../../../diagnostics/src/diagnosis/diagnosis";
import { Revision, withRevision } from "../../../../diagnostics/src/fixes/standing/revision";
import { standingOf } from "../../../../diagnostics/src/fixes/standing/standing";
import { withSyntaxTrees } from "../../../../diagnostics/src/syntax/syntax-trees";
import { checkProgram, rustParser } from "../../../support/rustc";

const MARK = /«([^→]*)→([^»]*)»/g;

/** What to check about the edits marked `«old→new»`, as an answer to the first error; or "sound", or "scaffold". */
export async function judged(marked: string, otherFiles: Record<string, string> = {}) {
  const edits: Edit[] = [];
  for (const { index, 1: old = "", 2: text = "" } of marked.matchAll(MARK)) {
    const start = marked.slice(0, index).replace(MARK, "$1").length;
    edits.push({ file: "main.rs", start, end: start + old.length, text });
  }
  const { problems, sources } = await checkProgram({ "main.rs": marked.replace(MARK, "$1"), ...otherFiles });
  const [error] = errorsOf(problems);
  if (!error) throw new Error("The program compiles without the edits.");
  const { standing, doubt } = withSyntaxTrees(await rustParser(), sources, (trees) =>
    withRevision(new Revision(edits, trees, { diagnosis: diagnose(error, sources), sources }), (revision) =>
      standingOf({ price: "free", cost: "" }, revision),
    ),
  );
  return doubt ?? standing;
}
