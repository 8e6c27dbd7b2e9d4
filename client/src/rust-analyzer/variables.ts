/**
 * Fills in `${workspaceFolder}` and its kin throughout a setting, as rust-analyzer's extension does.
 * @param valueOf gives nothing for a variable that is to stay as it is written
 */
export function withVariables(setting: unknown, valueOf: (name: string) => string | undefined): unknown {
  if (typeof setting === "string")
    return setting.replace(/\$\{(.+?)\}/g, (whole, name: string) => valueOf(name) ?? whole);
  if (Array.isArray(setting)) return setting.map((item) => withVariables(item, valueOf));
  if (typeof setting !== "object" || setting === null) return setting;
  return Object.fromEntries(Object.entries(setting).map(([key, value]) => [key, withVariables(value, valueOf)]));
}
