import type { Workbench } from "./workbench";

export interface ShownNote {
  /** The line of code that it belongs to. */
  line: string;
  place: "end" | "above";
  text: string;
  /** Whether all of it is in view, clear of the minimap. */
  isInView: boolean;
  /** A point on its first words. */
  start: { x: number; y: number };
}

/** Errata's notes in the editor, as they are drawn. */
export function notesIn(workbench: Workbench): Promise<ShownNote[]> {
  return workbench.editor
    .locator(".editor-instance .monaco-editor")
    .first()
    .evaluate((editor) => {
      const frame = editor.getBoundingClientRect();
      const right = editor.querySelector(".minimap")!.getBoundingClientRect().left || frame.right;
      const lines = [...editor.querySelectorAll(".view-line")];
      const ends = [...editor.querySelectorAll('.view-line span[class*="TextEditorDecorationType"]')].flatMap(
        (span) => {
          const { content } = getComputedStyle(span, "::after");
          return /[a-z]{2} /.test(content) ? [{ place: "end" as const, text: JSON.parse(content), element: span }] : [];
        },
      );
      const lenses = [...editor.querySelectorAll('.codelens-decoration:has(a[title^="Errata"])')].map((element) => ({
        place: "above" as const,
        text: element.textContent,
        element,
      }));
      return [...ends, ...lenses].map(({ place, text, element }) => {
        const box = element.getBoundingClientRect();
        const [line] = lines
          .filter((other) => other.getBoundingClientRect().bottom > box.bottom + (place === "end" ? -8 : 8))
          .sort((one, other) => one.getBoundingClientRect().top - other.getBoundingClientRect().top);
        return {
          line: (line?.textContent ?? "").replaceAll("\u00a0", " "),
          place,
          text: text.replaceAll("\u00a0", " "),
          isInView: box.right <= right && box.top >= frame.top && box.bottom <= frame.bottom,
          start: { x: box.left + 40, y: box.top + box.height / 2 },
        };
      });
    });
}

export async function noteAt(workbench: Workbench, code: string): Promise<ShownNote | undefined> {
  return (await notesIn(workbench)).find(({ line }) => line.includes(code));
}

/** Hovers the note after the line that holds `code`, until the hover says `expected`. */
export async function hoverNote(workbench: Workbench, code: string, expected: string | RegExp) {
  const hover = workbench.page.locator(".monaco-hover:visible", { hasText: expected });
  await workbench.attempt(async (timeout) => {
    await workbench.leaveHover();
    const note = await noteAt(workbench, code);
    if (note) await workbench.page.mouse.move(note.start.x, note.start.y, { steps: 2 });
    await hover.waitFor({ timeout });
  });
  return hover;
}
