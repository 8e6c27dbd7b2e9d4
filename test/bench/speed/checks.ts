import { folderWith, inTurns, median, ratioRow, serverOn, timed, type Row } from "./measure";
import { checkAfterWriting, probe, settle } from "./mistakes";
import { largeWorkspace, moduleText } from "./workspace";

const SAME_CHECK = ["check", "--workspace", "--all-targets", "--keep-going", "--message-format=json"];

export async function saveToDiagnostics(): Promise<Row[]> {
  const file = "part0/src/m0.rs";
  const [ours, bare] = [folderWith(largeWorkspace()), folderWith(largeWorkspace())];
  const client = await serverOn(ours);
  await client.open(file);
  await settle(client, file);
  await checkAfterWriting(bare, file, moduleText(), SAME_CHECK);
  const rows: Row[] = [];
  for (const side of ["broken", "mended"] as const) {
    const textOf = (round: number) => moduleText() + probe(round, side);
    const save = async (round: number) => {
      const elapsed = await timed(() => client.save(file, textOf(round)).then(() => client.diagnosticsOf(file)));
      await settle(client, file);
      return elapsed;
    };
    const [saves, checks] = await inTurns(13, save, (round) =>
      checkAfterWriting(bare, file, textOf(round), SAME_CHECK),
    );
    const what = `Save to diagnostics, 50,000 lines, ${side === "broken" ? "with an error" : "clean"}`;
    rows.push(ratioRow(`${what} / the same \`cargo check\``, median(saves!), median(checks!), 1.1));
  }
  await client.stop();
  return rows;
}
