// `npm run bench`, on a built project and an idle Linux machine. Name parts to run only those.
import os from "node:os";
import { onProcessEnd } from "../../server/src/system/process-end";
import { saveToDiagnostics } from "./speed/checks";
import { dependencyIndex } from "./speed/dependencies";
import { firstFix } from "./speed/first-fix";
import { growth, idle, memory } from "./speed/footprint";
import { manyPrograms } from "./speed/many-programs";
import type { Row } from "./speed/measure";
import { requests } from "./speed/requests";
import { reuse } from "./speed/reuse";
import { explain, firstHover, packageSize } from "./speed/start-up";

const PARTS: Record<string, () => Promise<Row[]>> = {
  packageSize,
  explain,
  firstHover,
  requests,
  saveToDiagnostics,
  firstFix,
  reuse,
  manyPrograms,
  dependencyIndex,
  idle,
  growth,
  memory,
};

async function main(names: string[]) {
  // Extra certificates add a fixed cost to every start of Node, which would flatter the ratios.
  delete process.env.NODE_EXTRA_CA_CERTS;
  onProcessEnd(() => undefined);
  console.log(
    `${os.availableParallelism()} cores, ${os.cpus()[0]?.model}, Node ${process.version}, load ${os.loadavg()[0]?.toFixed(1)}\n`,
  );
  console.log("| What | Measured | At most | |\n| --- | --- | --- | --- |");
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (!part) throw new Error(`There is no part "${name}". The parts are ${Object.keys(PARTS).join(", ")}.`);
    for (const { what, measured, target } of await part()) {
      console.log(
        `| ${what} | ${measured} | ${target?.text ?? ""} | ${target ? (target.met ? "met" : "MISSED") : ""} |`,
      );
      if (target && !target.met) process.exitCode = 1;
    }
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exit(2);
});
