import type { Problem } from "../compiler/problem";
import { withoutControls } from "./plain-text";

/** As in the compiler's short format: `src/main.rs:3:5: error[E0382]: ...`. */
export function problemLine(
  { file, line, column, level, code, message }: Problem,
  displayName: (file: string) => string,
): string {
  const place = file && `${displayName(file)}:${line}:${column}: `;
  return withoutControls(`${place}${level}${code ? `[${code}]` : ""}: ${message}`).replace(/\s+/g, " ");
}
