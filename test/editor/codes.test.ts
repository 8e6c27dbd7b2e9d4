import { expect, test } from "vitest";
import { PANEL_LINK } from "./support/first-steps";
import { eventually, startWorkbench, textOf } from "./support/suite";

const LOG = `2031-04-05T10:11:12.1234567Z error[E0499]: cannot borrow \`grid\` as mutable more than once at a time
2031-04-05T10:11:12.1234567Z  --> src/lib.rs:9:14
2031-04-05T10:11:12.1234567Z error[E0106]: missing lifetime specifier
2031-04-05T10:11:12.1234567Z  --> src/lib.rs:2:8
`;

const workbench = await startWorkbench({
  open: "notes.md",
  files: {
    "notes.md": "TypeScript said TS2345, see [the manual](https://example.invalid/).\n",
    "ci.log": LOG,
    "ui/moved.stderr": "error[E0382]: use of moved value\n",
    "tool/error_codes/ABC0042.md":
      "A widget was used twice. Compare E0382.\n\n```compile_fail,ABC0042\nwidget!(a, a);\n```\n",
    "tool/emit.rs": '// Like E0505, for widgets.\npub fn emit() {\n    let _ = "error[ABC0042]";\n}\n',
  },
});
const { page, panel } = workbench;
const code = panel.locator(".error-code");

test("a window without Rust starts no server until a code of Rust's is hovered, which leads to the panel", async () => {
  await workbench.run("Developer: Show Running Extensions");
  // The list draws only the rows in view, and Errata's place in it depends on its activation time.
  const screen = page.viewportSize()!;
  await page.setViewportSize({ ...screen, height: 2000 });
  await page.locator(".runtime-extensions-editor .extension", { hasText: "Errata" }).waitFor();
  await page.setViewportSize(screen);
  await workbench.open("notes.md");
  await workbench.click("TS2345");
  await workbench.run("Show or Focus Hover");
  await workbench.hover("example.invalid", /Follow link/);
  expect(workbench.serverProcesses()).toEqual([]);
  expect(await workbench.status.count()).toBe(0);

  await workbench.open("ci.log");
  const hover = await workbench.hover("E0106", /lifetime/i);
  expect(workbench.serverProcesses()).toHaveLength(1);
  await hover.locator(PANEL_LINK).click();
  await textOf(code).toBe("E0106");
});

test("a code in a .stderr file, a registry's page or a Rust comment has one hover", async () => {
  const written = { "ui/moved.stderr": "E0382", "tool/error_codes/ABC0042.md": "E0382", "tool/emit.rs": "E0505" };
  for (const [file, word] of Object.entries(written)) {
    await workbench.open(file);
    const hover = await workbench.hover(word, word);
    expect(await hover.locator(PANEL_LINK).count(), file).toBe(1);
  }
});

test("go to definition leads to the entry of a registry, which the panel previews as it is typed", async () => {
  await workbench.open("tool/emit.rs");
  await workbench.hover("ABC0042", /widget was used twice/);
  await workbench.click("ABC0042");
  await page.keyboard.press("F12");
  await textOf(workbench.editor.locator(".tab.active")).toContain("ABC0042.md");

  await workbench.lookUp("ABC0042");
  await textOf(code).toBe("ABC0042");
  await workbench.click("Compare");
  await page.keyboard.press("End");
  await page.keyboard.insertText(" <b>Unsaved</b> [words](command:workbench.action.closeWindow).");
  await textOf(panel.locator("#page")).toContain("<b>Unsaved</b> words.");
  expect(await panel.locator("#page a").count()).toBe(0);
  await panel.getByRole("button", { name: "E0382" }).click();
  await textOf(code).toBe("E0382");
});

test("Explain Compiler Output reads the selection, or else the clipboard", async () => {
  await workbench.open("ci.log");
  await page.keyboard.press("Control+A");
  await workbench.run("Errata: Explain Compiler Output");
  await textOf(panel.locator(".links")).toMatch(/E0499.*E0106/s);
  await panel.locator(".links button").last().click();
  await textOf(code).toBe("E0106");

  await workbench.click("missing");
  await page.evaluate(() => navigator.clipboard.writeText("src/a.rs:3:5: error[E0597]: `x` does not live long enough"));
  await workbench.run("Errata: Explain Compiler Output");
  await textOf(panel.locator("#page")).toContain("E0597");
});

test("the lookup keeps the server's order for a description, and a link to an unknown code names the nearest", async () => {
  await workbench.run("Errata: Look Up Error Code");
  await page.getByPlaceholder("A code, a lint").fill("use a variable after giving it to a function");
  await eventually(async () => (await workbench.choices.allInnerTexts()).slice(0, 3).join()).toContain("E0382");
  await page.keyboard.press("Escape");

  await workbench.run("Developer: Open URL");
  await page.locator(".quick-input-box input").fill("code-oss://errata.rust-errata/E0313");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await textOf(panel.locator("#heading")).toContain("E0313");
  await textOf(panel.locator(".links")).toContain("E0312");
});

test("a code in the terminal is a link", async () => {
  await workbench.run("Terminal: Create New Terminal");
  const rows = page.locator(".xterm-rows > div");
  await textOf(rows).toMatch(/[$#]/);
  await page.keyboard.type("printf 'error[E%s]: temporary\\n' 0716\n");
  await workbench.attempt(async (timeout) => {
    const { x, y } = await workbench.pointAt("E0716", rows);
    await page.mouse.move(x, y - 40);
    await page.mouse.move(x, y, { steps: 3 });
    await page.locator(".monaco-hover", { hasText: "Explain E0716" }).waitFor({ timeout });
  });
  await page.keyboard.down("Control");
  await page.mouse.down();
  await page.mouse.up();
  await page.keyboard.up("Control");
  await textOf(code).toBe("E0716");
});
