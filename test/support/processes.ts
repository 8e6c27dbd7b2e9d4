import { readFileSync, readdirSync } from "node:fs";

/** The ids of a process's children, whichever of its threads started them. */
export function childrenOf(pid: number) {
  const tasks = `/proc/${pid}/task`;
  return readdirSync(tasks).flatMap((task) =>
    readFileSync(`${tasks}/${task}/children`, "utf8").split(" ").filter(Boolean),
  );
}
