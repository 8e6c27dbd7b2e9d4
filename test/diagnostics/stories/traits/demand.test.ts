import path from "node:path";
import { expect, test } from "vitest";
import { terminalProblem } from "../../../../diagnostics/src/render/terminal-problem";
import { tellStory } from "../../../support/stories";
import { checkedProject } from "../../../support/checks";
import { manifest, temporaryFolder } from "../../../support/project";
import { rustParser } from "../../../support/rustc";

const SOURCE = `pub struct Date;

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Task {
    title: String,
    due: Date,
}
`;

test("another crate's derive leads its stories, not what it calls, and the field is shown", async () => {
  const dependency = `[dependencies]\nserde = { version = "=1.0.219", features = ["derive"] }\n`;
  const folder = temporaryFolder({ "Cargo.toml": manifest("tasks") + dependency, "src/lib.rs": SOURCE });
  const { problems, sources } = (await checkedProject(folder)).check;
  const parser = await rustParser();
  const told = problems.map((problem) => ({ problem, story: tellStory(problem, sources, parser) }));
  expect(new Set(told.map(({ story }) => story?.summary.replace(/<'\w+>/, "")))).toEqual(
    new Set(
      ["Serialize", "Deserialize"].map(
        (trait) => `The \`derive\` needs \`Date\` to implement \`${trait}\`, and it does not.`,
      ),
    ),
  );
  const text = terminalProblem({ ...told[0]!, sources, fixes: [], displayName: path.basename, colour: false });
  expect(text).toContain("due: Date,");
});
