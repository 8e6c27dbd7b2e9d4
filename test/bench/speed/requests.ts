import { MOVED } from "../../support/programs";
import {
  folderWith,
  inTurns,
  median,
  percentile,
  ratioRow,
  serverOn,
  smallCrate,
  stateOf,
  timeCommand,
  timed,
  type Row,
} from "./measure";

const MAIN = "src/main.rs";
const SAMPLES = 400;
/** Back-to-back requests would fill the quiet moments with samples, and hide the busy ones. */
const GAP_MS = 5;

export async function requests(): Promise<Row[]> {
  const more = Array.from({ length: 12 }, (_, index) => MOVED.replace("fn main", `pub fn other${index}`));
  const source = [MOVED, ...more].join("");
  const client = await serverOn(folderWith(smallCrate(source)));
  await client.open(MAIN);
  await client.diagnosticsOf(MAIN);
  const place = client.at(MAIN, "names.len");
  const [explain] = await inTurns(41, () => timeCommand("rustc", ["--explain", "E0382", "--color", "never"]));

  const sample = async (state: string, ask: () => Promise<unknown>) => {
    const times: number[] = [];
    while (times.length < SAMPLES) {
      // New text has no cached results, so the trials start again.
      if (state === "trying" && stateOf(client) === "idle")
        await client.save(MAIN, `${source}// ${performance.now()}\n`);
      await client.until(() => stateOf(client) === state);
      times.push(await timed(ask));
      await new Promise((resolve) => setTimeout(resolve, GAP_MS));
    }
    return percentile(times, 0.95);
  };
  const rows: Row[] = [];
  for (const [state, when] of [
    ["idle", "idle"],
    ["trying", "while trials run"],
  ] as const) {
    const hover = await sample(state, () => client.hover(MAIN, place));
    const action = await sample(state, () => client.codeActions(MAIN, place));
    rows.push(ratioRow(`Hover, 95th percentile, ${when} / \`rustc --explain\``, hover, median(explain!), 0.2));
    rows.push(ratioRow(`Code action, 95th percentile, ${when} / \`rustc --explain\``, action, median(explain!), 0.2));
  }
  await client.stop();
  return rows;
}
