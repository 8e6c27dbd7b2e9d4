export function isText(value: unknown): value is string {
  return typeof value === "string" && !value.includes("\0");
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value of a dotted name, whether the keys are nested or dotted. */
export function valueAt(holder: unknown, name: string): unknown {
  if (!isRecord(holder)) return undefined;
  const dot = name.indexOf(".");
  return holder[name] ?? (dot < 0 ? undefined : valueAt(holder[name.slice(0, dot)], name.slice(dot + 1)));
}
