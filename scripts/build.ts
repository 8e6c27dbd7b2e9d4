// Builds dist/. Name steps to run only those: `npm run build -- server`.
import { mkdirSync } from "node:fs";
import { DIST } from "./build/output";

const STEPS: Record<string, () => Promise<{ build(): Promise<void> }>> = {
  snapshot: () => import("./build/snapshot"),
  guides: () => import("./build/guides"),
  "search-messages": () => import("./build/search-messages"),
  server: () => import("./build/server"),
  client: () => import("./build/client"),
  notices: () => import("./build/notices"),
};

async function main(names: string[]): Promise<void> {
  mkdirSync(DIST, { recursive: true });
  for (const name of names.length > 0 ? names : Object.keys(STEPS)) {
    const step = STEPS[name];
    if (!step) throw new Error(`There is no step "${name}". The steps are ${Object.keys(STEPS).join(", ")}.`);
    await (await step()).build();
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(`The build failed: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
});
