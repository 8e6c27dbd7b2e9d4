import type { FromWebview, SavedPanel, ToWebview } from "../messages";
import { renderToolbar, type Action } from "../render/controls";
import { visibleSource } from "../render/example";
import { PageView } from "./page-view";
import { Region, isUnfolded, setUnfolded } from "./region";

/** Kept by the editor while the tab is hidden, and across a reload. */
interface State extends Partial<SavedPanel> {
  scroll?: { visit: string | undefined; top: number };
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromWebview): void;
  getState(): State | undefined;
  setState(state: State): void;
};

const COPIED_MS = 1500;

function start(): void {
  const editor = acquireVsCodeApi();
  const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
  const toolbar = new Region(element("toolbar"));
  const view = new PageView(element("page"));
  const save = (part: State): void => editor.setState({ ...editor.getState(), ...part });
  const announce = (text: string): void => void (element("announcements").textContent = text);
  let visit: string | undefined;

  function receive(message: ToWebview): void {
    if (message.type === "controls") {
      toolbar.show(renderToolbar(message.controls));
      save(message.saved);
    } else if (message.type === "ping") {
      editor.postMessage({ type: "pong" });
    } else if (message.type === "checked") {
      view.setOutcome(message.source, message.outcome);
      announce(message.outcome.summary);
    } else if (message.visit === visit) {
      view.show(message.page);
    } else {
      const saved = editor.getState()?.scroll;
      const scroll = saved?.visit === message.visit ? saved.top : 0;
      const hadFocus = document.hasFocus() && element("page").contains(document.activeElement);
      visit = message.visit;
      view.clear();
      view.show(message.page);
      if (hadFocus) element("page").focus({ preventScroll: true });
      window.scrollTo(0, scroll);
    }
  }

  function copy(text: string, button: HTMLElement): void {
    editor.postMessage({ type: "copy", text });
    button.textContent = "Copied";
    announce("Copied");
    setTimeout(() => (button.textContent = "Copy"), COPIED_MS);
  }

  function act(action: Action, button: HTMLElement): void {
    const fold = button.closest("[data-key]") ?? button;
    if (action.type === "unfold") return setUnfolded(fold, !isUnfolded(fold));
    if (action.type === "copyText") return copy(action.text, button);
    if (!("example" in action)) return editor.postMessage(action);
    const example = view.examples[action.example];
    if (!example) return;
    if (action.type === "copyExample") return copy(visibleSource(example, isUnfolded(fold)), button);
    if (action.type === "checkExample") view.setOutcome(example.source, "running");
    editor.postMessage({ type: action.type === "checkExample" ? "check" : "scratch", example });
  }

  window.addEventListener("message", (event: MessageEvent<ToWebview>) => {
    if (event.origin === window.origin) receive(event.data);
  });
  window.addEventListener("scrollend", () => save({ scroll: { visit, top: window.scrollY } }));
  document.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLElement>("button[data-action]") : null;
    if (button?.dataset.action) act(JSON.parse(button.dataset.action) as Action, button);
  });
  editor.postMessage({ type: "ready" });
}

start();
