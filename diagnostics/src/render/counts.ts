export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "9 errors from 2 causes." */
export function errorCount(errors: number, causes: number): string {
  return `${counted(errors, "error")}${causes < errors ? ` from ${counted(causes, "cause")}` : ""}.`;
}
