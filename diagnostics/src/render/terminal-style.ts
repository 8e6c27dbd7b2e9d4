import { withoutControls } from "./plain-text";

const CODES = { bold: "1", dim: "2", red: "1;31", green: "32", yellow: "33", blue: "34", magenta: "35", cyan: "36" };

export type Tone = keyof typeof CODES | "plain";

/** The only source of escapes in Errata's output: whatever it is given stays text. */
export type Paint = (tone: Tone, text: string) => string;

export function painter(colour: boolean): Paint {
  return (tone, text) => {
    const safe = withoutControls(text).replaceAll("\r", "");
    return colour && tone !== "plain" && safe.trim() ? `\x1b[${CODES[tone]}m${safe}\x1b[0m` : safe;
  };
}

/** A sentence with its code picked out. The backticks stay, so nothing is told by colour alone. */
export function paintSentence(paint: Paint, sentence: string, tone: Tone = "plain"): string {
  return sentence
    .split(/(`[^`]*`)/)
    .map((piece, index) => paint(index % 2 === 1 && tone === "plain" ? "cyan" : tone, piece))
    .join("");
}
