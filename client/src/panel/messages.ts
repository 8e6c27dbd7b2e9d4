import type { Location } from "vscode-languageserver-protocol";
import type { Requests } from "../../../protocol/messages";
import type { ExampleBlock, Page, PageTarget } from "../../../protocol/page";
import type { History } from "./history";

/** What the webview hands back to the extension after a reload. */
export interface SavedPanel {
  history: History;
  pinned: boolean;
  visit: string;
}

export interface Controls {
  canGoBack: boolean;
  canGoForward: boolean;
  pinned: boolean;
}

export type CheckOutcome = Requests["errata/checkExample"]["result"];

export type ToWebview =
  /** `visit` changes when the user goes somewhere, and stays when a page is only refreshed. */
  | { type: "page"; page: Page; visit: string }
  | { type: "controls"; controls: Controls; saved: SavedPanel }
  | { type: "ping" }
  | { type: "checked"; source: string; outcome: CheckOutcome };

export type FromWebview =
  | { type: "ready" }
  | { type: "pong" }
  | { type: "lookUp" }
  | { type: "checkNow" }
  | { type: "travel"; steps: number }
  | { type: "pin"; pinned: boolean }
  | { type: "open"; target: PageTarget }
  | { type: "reveal"; location: Location }
  | { type: "apply" | "preview" | "test"; id: string }
  | { type: "copy"; text: string }
  | { type: "check" | "scratch"; example: ExampleBlock };
