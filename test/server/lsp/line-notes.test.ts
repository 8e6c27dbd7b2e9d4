import { expect, test } from "vitest";
import type { LineNote } from "../../../protocol/messages";
import { asVsCode, startServer } from "../../support/lsp";
import { crate } from "../../support/project";

const MAIN = "src/main.rs";
const SOURCE = `fn main() {
    let unused = 1;
    let left: HashMap<u8, u8> = HashMap::new();
    let right: HashMap<u8, u8> = HashMap::new();
    let city: String = "Oslo";
    drop((left, right, city));
}
`;

test("each cause of errors has one note, whose fix applies by its id and is a link in its hover", async () => {
  const client = await startServer(crate({ [MAIN]: SOURCE }), asVsCode());
  const notesWhen = (accept: (notes: LineNote[]) => boolean) =>
    client.until(async () => {
      const notes = await client.request<LineNote[]>("errata/lineNotes", { uri: client.uri(MAIN) });
      return accept(notes) && notes;
    });
  await client.open(MAIN);
  const notes = await notesWhen((all) => all.length > 0 && all.every(({ fix }) => fix));
  expect(notes.map(({ target }) => target.position.line)).toEqual([2, 4]);
  const { fix, hover } = notes[0]!;
  expect(hover).toMatch(/\*\*Fix \(.*\):\*\* \[Import `std::collections::HashMap`\]\(command:errata\.applyFix\?/);
  expect(hover).toMatch(/\nErrata · \[Explain E\d{4}\]\(command:errata\.openPage\?[^)]*\)$/);

  await client.apply(await client.request("errata/fixEdit", { id: fix!.id }));
  const [left] = await notesWhen((all) => all.length === 1);
  expect(left!.target).toMatchObject({ code: "E0308", position: client.at(MAIN, '"Oslo"') });
});
