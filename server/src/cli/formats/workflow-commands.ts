// A GitHub runner takes a line for a command if it starts with `::`, or has `##[` anywhere.
import { withoutControls } from "../../../../diagnostics/src/render/plain-text";

/** One line that holds no command, as long as something else starts it. */
export function inertLine(text: string): string {
  return inert(text).replace(/\s+/g, " ");
}

/** Has the same value as JSON. */
export function inertJson(json: string): string {
  return json.replaceAll("##[", "#\\u0023[");
}

export function workflowCommand(
  name: "error" | "warning",
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escaped(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${name} ${pairs.join(",")}::${escaped(message, /[%\r\n]/g)}`;
}

function escaped(text: string, special: RegExp): string {
  return inert(text).replace(special, encodeURIComponent);
}

function inert(text: string): string {
  return withoutControls(text).replaceAll("##[", "##\u200b[");
}
