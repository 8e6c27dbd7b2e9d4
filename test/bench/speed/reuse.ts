import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ERRATA } from "../../support/built";
import { folderWith, inTurns, median, ratioRow, serverOn, timeCommand, timed, type Row } from "./measure";
import { CONFIRMED, probe, untilVerdict } from "./mistakes";

const MAIN = "src/main.rs";
const MANIFEST = `[package]
name = "service"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "=1.0.219", features = ["derive"] }
serde_json = "=1.0.140"
tokio = { version = "=1.45.1", features = ["full"] }
`;
const PROGRAM = `#[derive(serde::Serialize)]
struct Greeting {
    text: String,
}

#[tokio::main]
async fn main() {
    let text = tokio::fs::read_to_string("greeting").await.unwrap_or_default();
    println!("{}", serde_json::to_string(&Greeting { text }).unwrap());
}
`;

/** Each round starts with no target directory, and gives Errata an empty cache. Downloads are not timed. */
export async function reuse(): Promise<Row[]> {
  const cwd = folderWith({ "Cargo.toml": MANIFEST, [MAIN]: PROGRAM });
  await timeCommand("cargo", ["fetch"], { cwd });
  const cold = async (round: number) => {
    rmSync(path.join(cwd, "target"), { recursive: true, force: true });
    writeFileSync(path.join(cwd, MAIN), PROGRAM);
    const elapsed = await timeCommand("cargo", ["check"], { cwd });
    writeFileSync(path.join(cwd, MAIN), PROGRAM + probe(round, "broken"));
    return elapsed;
  };
  const inEditor = async () => {
    const client = await serverOn(cwd);
    const elapsed = await timed(() => client.open(MAIN).then(() => untilVerdict(client, MAIN, CONFIRMED)));
    await client.stop();
    return elapsed;
  };
  const command = () =>
    timeCommand(process.execPath, [ERRATA, "fix"], { cwd, env: { ERRATA_CACHE_DIR: folderWith() } });
  const [colds, editors, commands] = await inTurns(3, cold, inEditor, command);
  return [
    ratioRow(
      "Opening to first confirmed fix, tokio and serde checked by cargo / cold `cargo check`",
      median(editors!),
      median(colds!),
      0.25,
    ),
    ratioRow("  the same for `errata fix`", median(commands!), median(colds!), 0.25),
  ];
}
