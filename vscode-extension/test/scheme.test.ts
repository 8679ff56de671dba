import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { describe } from "node:test";
import { inWorkbench, ROW, until, VIEW, type Workbench } from "./workbench";

const AREA = ["rooms.sld", 6, 10] as const;

async function undoUntilGone(code: Workbench, text: string): Promise<void> {
  await code.open("rooms.sld");
  await code.page.keyboard.press("Control+z");
  await code.find(".view-line", text).waitFor({ state: "hidden" });
}

describe("a Scheme project in VS Code", () => {
  const step = inWorkbench({ project: path.resolve("test/scheme") });

  step("has colours, comments and brackets", async (code) => {
    await code.open("house.scm", 3);
    await code.find('.statusbar-item[id="status.editor.mode"]', "Scheme (Refrain)").waitFor();
    await code.find(".view-line span span:not(.mtk1)", /^define$/).waitFor();
    await code.find(".bracket-highlighting-1").waitFor();
    await code.page.keyboard.press("Control+/");
    await code.find(".view-line", "; (define hall").waitFor();
    await code.page.keyboard.press("Control+z");
  });

  step("says that it is analysing, and then what it skipped and why", async (code) => {
    await code.command("Focus on Abstractions View");
    await code.find(VIEW, "No function to suggest in 4 files").waitFor();
    await code.enlargeView();
    await code.find(ROW, /draft\.scm.*Syntax error/).waitFor();
    await code.find(ROW, /2 similar copies.*with-journal/).hover();
    await code.find(".monaco-hover", "with-journal").waitFor();
    await code.picture("skipped");

    // It may last only a moment, so the page looks for it in every frame.
    await Promise.all([
      code.page.waitForFunction(
        (view) => document.querySelector(view)?.textContent.includes("Analysing…"),
        VIEW,
      ),
      code.command("Refrain: Restart Server"),
    ]);
    await code.picture("analysing");
    await code.find(VIEW, "No function to suggest").waitFor();
  });

  step("compares similar copies from the view and from the bulb", async (code) => {
    const row = code.find(ROW, "debit, credit");
    await row.locator(".monaco-tl-twistie").click();
    await code.find(ROW, /posting\.scm:11.*credit<\/b>.*in credit/).waitFor();
    await row.hover();
    await row.getByRole("button", { name: "Compare Copies" }).click();
    await code.review.getByRole("heading", { name: "2 copies" }).waitFor();
    assert.deepEqual(await code.review.locator("mark").allTextContents(), [
      '"<b>debit</b> "',
      '"<b>credit</b> "',
    ]);
    assert.equal(await code.review.locator("img, b").count(), 0);
    const [left, right] = await Promise.all(
      [0, 1].map((i) => code.review.locator("pre").nth(i).boundingBox()),
    );
    assert.equal(left?.y, right?.y);
    const first = code.review.locator("pre").first();
    assert.equal(await first.innerText(), await first.textContent());
    await code.picture("compare");
    await code.review.getByRole("button", { name: "posting.scm:11" }).click();
    await code.find(".tab.active", "posting.scm").waitFor();

    await code.open("posting.scm", 4, 5);
    await code.actions("Compare copies");
    await code.choose("Compare copies");
    await code.find(".tab.active", "Compare Copies").waitFor();
    await code.find(".tab.active .codicon-close").click();
    await code.find(".tab", "Compare Copies").waitFor({ state: "hidden" });
  });

  step("goes to a definition in another module, counts its uses and renames it", async (code) => {
    await code.open("house.scm", 3, 16);
    await code.page.keyboard.press("F12");
    await code.find(".tab.active", "rooms.sld").waitFor();
    await code.find(".codelens-decoration a", "2 uses in this project").click();
    await code.find(".peekview-widget", "house.scm").waitFor();
    await code.picture("references");
    await code.page.keyboard.press("Escape");

    await code.open("house.scm", 3, 16);
    await code.page.keyboard.press("F2");
    await code.find(".rename-box input").fill("flooring");
    await code.page.keyboard.press("Enter");
    await code.saved((files) => Boolean(files["rooms.sld"]?.includes("(export flooring)")));
  });

  step("extracts a variable, from a selection that is a bracket off", async (code) => {
    await code.select(...AREA, "(* width depth".length);
    await code.actions("Extract variable");
    await code.picture("selection");
    await code.choose("Extract variable");
    await code.find(".rename-box input").press("Escape");
    await code.find(".view-line", "(let ((").waitFor();
    await undoUntilGone(code, "(let ((");
  });

  step(
    "extracts a function from a selection, with its copies, through the preview",
    async (code) => {
      await code.select(...AREA, "(* width depth)".length);
      await code.actions(/Extract function .* and replace/);
      await code.choose(/^Preview/);
      await code.review.getByLabel("Alternative").selectOption({ index: 1 });
      await code.review.getByRole("heading", { name: "at 1 site " }).waitFor();
      await code.review.locator("#definition .keyword", { hasText: "define" }).waitFor();
      await code.picture("preview-alternative");
      await code.review.getByLabel("Alternative").selectOption({ index: 0 });
      await code.review.getByRole("heading", { name: "at 1 site " }).waitFor({ state: "hidden" });
      await code.review.getByLabel("Name").fill("area");
      await code.review.getByRole("heading", { name: "'area'" }).waitFor();
      await code.review.getByLabel("Name").press("Enter");
      await code.find(".view-line", "(+ (area width depth) (/ (area width depth) 10))").waitFor();
      await undoUntilGone(code, "(area");
    },
  );

  step("says why a selection cannot be extracted", async (code) => {
    await code.select("rooms.sld", 9, 7, "(set! width (* width 2))".length);
    await code.actions(/Cannot extract function: .*assigns 'width'/);
    await code.picture("disabled");
    await code.page.keyboard.press("Escape");
  });

  step("declares the macro that keeps copies apart, and shows their text as text", async (code) => {
    await code.open("posting.scm", 4, 5);
    await code.actions("Treat 'with-journal' as");
    await code.picture("treat-as");
    await code.choose("Treat 'with-journal' as a macro like 'let'");
    const suggestion = code.find(ROW, "2 sites");
    await suggestion.waitFor();
    await code.command("File: Save All Files");
    const settings = path.join(code.folder, "refrain.json");
    await until(
      () =>
        /10,\n {2}"forms": .*"like": "let"/.exec(fs.readFileSync(settings, "utf8")) ?? undefined,
    );

    await suggestion.hover();
    await suggestion.getByRole("button", { name: "Preview" }).click();
    await code.review.locator("#definition", { hasText: "<img src=x>" }).waitFor();
    await code.review.locator(".after", { hasText: "<b>debit</b>" }).waitFor();
    assert.equal(await code.review.locator("img, b").count(), 0);
    await code.picture("preview-scheme");
    await code.review.getByRole("button", { name: "Cancel" }).click();
    await code.find(".tab", "Refactoring Preview").waitFor({ state: "hidden" });
  });

  step("offers a library file to copies that have no other home", async (code) => {
    const copy = `(define (NAME rows)
  (display (string-append "NAME: " (number->string (apply max 0 (map cadr rows))) " wide, "
                          (number->string (apply min 0 (map caddr rows))) " high, "
                          (number->string (length rows)) " rows"))
  (newline))
`;
    for (const name of ["tables", "charts"]) {
      fs.writeFileSync(path.join(code.folder, `${name}.scm`), copy.replaceAll("NAME", name));
    }
    // This workbench has no file watcher.
    await code.command("Refresh Explorer");
    await code.open("charts.scm", 2, 5);
    await code.actions("Share functions through a new library file");
    await code.picture("library-file");
    await code.choose("Share functions");
    await code.actions("Extract common abstraction");
    await code.choose("Extract common abstraction");
    await code.find(".rename-box input").press("Escape");
    await code.saved((files) => Boolean(files["library.scm"]?.includes(" wide, ")));
  });

  step("has a walkthrough", async (code) => {
    await code.command("Welcome: Open Walkthrough");
    await code.find(".quick-input-list .monaco-list-row", "Get Started with Refrain").click();
    await code.find(".getting-started-step", "Extract what you select").waitFor();
    await code.review.getByText("counts what a function would save").waitFor();
    await code.picture("walkthrough");
  });
});
