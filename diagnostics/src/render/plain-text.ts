/* eslint-disable no-control-regex -- these patterns exist to remove control characters */

/** Titles and hyperlinks. One that is never closed loses only its introducer, so no text is swallowed. */
const CONTROL_STRING = /(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\n\x90\x98\x9c-\x9f]*(?:\x07|\x1b\\|\x9c)/;
const CONTROL_SEQUENCE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]/;
const SHORT_ESCAPE = /\x1b[ -/]*[0-~]/;
/** A carriage return with no line feed after it would let later text overwrite earlier text. */
const CONTROL_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\r(?!\n)/;

const CONTROLS = new RegExp(
  [CONTROL_STRING, CONTROL_SEQUENCE, SHORT_ESCAPE, CONTROL_CHARACTER].map((part) => part.source).join("|"),
  "g",
);

/** Drops terminal escapes, control characters and bidirectional overrides. Tabs and line ends stay. */
export function withoutControls(text: string): string {
  return text.replace(CONTROLS, "");
}
