import path from "node:path";
import { condaEnvironment } from "./conda";

const VERSION = "1.7.12";

/** The checker of GitHub workflows. Installs it if it is missing. */
export function actionlint(): string {
  const root = condaEnvironment(`actionlint-${VERSION}`, [`actionlint=${VERSION}`], { alone: true });
  return path.join(root, "bin", "actionlint");
}
