// The environment of every test, and of every process that a test starts.
import path from "node:path";
import { missingPrograms } from "../../scripts/tools/rust-components";

export default async function setup() {
  // Without them only the tests that run Clippy or rustfmt fail.
  const programs = await missingPrograms().catch((error: Error) => console.error(error.message));
  if (programs) process.env.PATH = `${programs}${path.delimiter}${process.env.PATH}`;
}
