import type { Controls, FromWebview } from "../messages";
import { markup, type Content, type Markup } from "./markup";

/** What a button does: a message for the extension, or something that the webview does itself. */
export type Action =
  | Exclude<FromWebview, { type: "ready" | "pong" | "copy" | "check" | "scratch" }>
  | { type: "copyExample" | "checkExample" | "scratchExample"; example: number }
  | { type: "copyText"; text: string }
  | { type: "unfold" };

export interface ButtonLook {
  style?: string;
  /** For a button whose content does not say enough. */
  name?: string;
  pressed?: boolean;
  disabled?: boolean;
}

/** Links inside the panel are buttons too, so no text ever needs to become a URL. */
export function button(
  action: Action,
  content: Content,
  { style = "", name, pressed, disabled }: ButtonLook = {},
): Markup {
  const states = [
    name !== undefined && markup` title="${name}" aria-label="${name}"`,
    pressed !== undefined && markup` aria-pressed="${String(pressed)}"`,
    disabled && markup` disabled`,
  ];
  return markup`<button type="button" class="${style}" data-action="${JSON.stringify(action)}"${states}>${content}</button>`;
}

const ICONS = {
  back: "M13.5 8h-11M7 3.5 2.5 8 7 12.5",
  forward: "M2.5 8h11M9 3.5 13.5 8 9 12.5",
  search: "M10.2 10.2 14 14M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0",
  pin: "M5 2.5h6M6 2.5V7l-2 3h8l-2-3V2.5M8 10v4.5",
  tick: "m3 8.5 3.5 3.5L13 4.5",
  cross: "m4 4 8 8M12 4l-8 8",
  warning: "M8 2 1.5 13.5h13ZM8 6.5V10M8 11.5v.5",
  loop: "M6 2.5 3 5.5l3 3M3 5.5h6.5a3.75 3.75 0 0 1 0 7.5H6",
  file: "M4 2h5.5L12.5 5v9H4ZM9.5 2v3h3",
};

export function icon(name: keyof typeof ICONS): Markup {
  return markup`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;
}

export function renderToolbar({ canGoBack, canGoForward, pinned }: Controls): Markup {
  return markup`${[
    button({ type: "travel", steps: -1 }, icon("back"), { style: "quiet", name: "Back", disabled: !canGoBack }),
    button({ type: "travel", steps: 1 }, icon("forward"), { style: "quiet", name: "Forward", disabled: !canGoForward }),
    button({ type: "lookUp" }, icon("search"), { style: "quiet", name: "Look up an error code" }),
    markup`<span class="mode">${pinned ? "Pinned to this page" : "Following the cursor"}</span>`,
    button({ type: "pin", pinned: !pinned }, icon("pin"), { style: "quiet", name: "Pin", pressed: pinned }),
  ]}`;
}
