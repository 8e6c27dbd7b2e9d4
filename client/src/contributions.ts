import { APPLY_FIX_COMMAND, OPEN_PAGE_COMMAND } from "../../protocol/messages";

/** The names that package.json declares. */
export const COMMANDS = [
  "errata.lookup",
  "errata.explainAtCursor",
  "errata.explainOutput",
  "errata.fixFile",
  "errata.applyRepair",
  "errata.check",
  "errata.cancel",
  "errata.clearCaches",
  "errata.restart",
  "errata.showLog",
  "errata.followCursor",
  "errata.pinPanel",
  "errata.back",
  "errata.forward",
  OPEN_PAGE_COMMAND,
  APPLY_FIX_COMMAND,
] as const;

/** All that a link in a hover may run. */
export const TRUSTED_COMMANDS = { enabledCommands: [OPEN_PAGE_COMMAND, APPLY_FIX_COMMAND] };

export type CommandName = (typeof COMMANDS)[number];

export const PANEL_TYPE = "errata.panel";
export const PREVIEW_SCHEME = "errata-preview";
