import { writeFileSync } from "node:fs";
import path from "node:path";
import { ERRATA } from "../../support/built";
import { folderWith, inTurns, median, ratioRow, serverOn, timeCommand, timed, type Row } from "./measure";
import { CONFIRMED, settle, untilVerdict } from "./mistakes";

const PROGRAMS = 188;
const ROUNDS = 13;
const fileOf = (number: number) => `exercises/part${number % 20}/exercise${number}.rs`;
const FILE = fileOf(0);

/** A program with tests, which lacks a `mut` unless it is solved. */
function exercise(value: number, isSolved = false) {
  return `fn total() -> u32 {
    let ${isSolved ? "mut " : ""}sum = ${value};
    sum += 1;
    sum
}

fn main() {
    println!("{}", total());
}

#[test]
fn adds_one() {
    assert_eq!(total(), ${value + 1});
}
`;
}

/** One program in five is solved. */
function packageOf(count: number) {
  const numbers = Array.from({ length: count }, (_, number) => number);
  const targets = numbers.map((number) => `[[bin]]\nname = "exercise${number}"\npath = "${fileOf(number)}"\n`);
  return folderWith({
    "Cargo.toml": `[package]\nname = "exercises"\nversion = "0.1.0"\nedition = "2021"\n${targets.join("")}`,
    ...Object.fromEntries(numbers.map((number) => [fileOf(number), exercise(number, number % 5 === 4)])),
  });
}

async function inEditor(): Promise<number[][]> {
  const clients = [await serverOn(packageOf(PROGRAMS)), await serverOn(packageOf(1))];
  for (const client of clients) await client.open(FILE).then(() => settle(client, FILE));
  const sides = clients.map((client) => async (round: number) => {
    const elapsed = await timed(() =>
      client.save(FILE, exercise(round + 1)).then(() => untilVerdict(client, FILE, CONFIRMED)),
    );
    await settle(client, FILE);
    return elapsed;
  });
  const times = await inTurns(ROUNDS, ...sides);
  for (const client of clients) await client.stop();
  return times;
}

function byCommand(): Promise<number[][]> {
  const sides = [packageOf(PROGRAMS), packageOf(1)].map((cwd) => (round: number) => {
    writeFileSync(path.join(cwd, FILE), exercise(round + 1));
    return timeCommand(process.execPath, [ERRATA, "fix", FILE], { cwd, env: { ERRATA_CACHE_DIR: folderWith() } });
  });
  return inTurns(ROUNDS, ...sides);
}

export async function manyPrograms(): Promise<Row[]> {
  const row = (what: string, [many, one]: number[][]) => ratioRow(what, median(many!), median(one!), 2);
  return [
    row(`Save to first confirmed fix among ${PROGRAMS} programs / in a package of one`, await inEditor()),
    row("  the same for `errata fix FILE`, with an empty cache", await byCommand()),
  ];
}
