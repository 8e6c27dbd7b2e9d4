import type { Markup } from "../render/markup";

const FOCUSABLE = "button:enabled, summary, a, [tabindex]";

/** An element whose content can be replaced without losing what is unfolded, or the keyboard's place. */
export class Region {
  private html = "";

  constructor(private readonly element: HTMLElement) {}

  show({ html }: Markup): void {
    if (html === this.html) return;
    this.html = html;
    const folds = new Map(this.all("[data-key]").map((fold) => [fold.dataset.key, isUnfolded(fold)]));
    const focused = this.all(FOCUSABLE).find((one) => one === document.activeElement);
    const place = focused && this.all(FOCUSABLE).indexOf(focused);
    this.element.innerHTML = html;
    for (const fold of this.all("[data-key]")) setUnfolded(fold, folds.get(fold.dataset.key) ?? isUnfolded(fold));
    if (place === undefined || !document.hasFocus()) return;
    // Fixes change places as verdicts arrive, and Enter must not land on another one's Apply.
    const candidates = this.all(FOCUSABLE);
    const name = focused?.getAttribute("aria-label");
    const same = name ? candidates.find((one) => one.getAttribute("aria-label") === name) : candidates[place];
    same?.focus({ preventScroll: true });
  }

  private all(selector: string): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>(selector)];
  }
}

export function isUnfolded(fold: Element): boolean {
  return fold.hasAttribute("open");
}

/** Examples and types borrow the `open` attribute of `<details>`. */
export function setUnfolded(fold: Element, unfolded: boolean): void {
  fold.toggleAttribute("open", unfolded);
  if (!(fold instanceof HTMLDetailsElement))
    fold.querySelector("[aria-pressed]")?.setAttribute("aria-pressed", String(unfolded));
}
