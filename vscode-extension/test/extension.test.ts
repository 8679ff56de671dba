import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { describe } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { inWorkbench, readFiles, ROW, until, type Workbench } from "./workbench";

const SAMPLE = path.resolve("../samples/drawings");
const ORIGINAL = readFiles(SAMPLE);
const POLYGON = ["nuts.rfn", 5, 4] as const;
const SAVING_ITEM = '.statusbar-item[id="refrain.refrain.saving"]';

function size(files: Record<string, string>): number {
  const atoms =
    Object.values(files)
      .join("\n")
      .replace(/;.*/g, "")
      .match(/[^\s()]+/g) ?? [];
  return atoms.filter((atom) => atom !== "define").length;
}

function saving(text: string): number {
  return Number(/(?:saves |−)(\d+) nodes/.exec(text)?.[1]);
}

describe("the extension in VS Code", () => {
  const step = inWorkbench({ project: SAMPLE });
  let promised: number;

  async function hover(code: Workbench): Promise<string> {
    await code.open(...POLYGON);
    return code.summon(
      () => code.command("Show or Focus Hover"),
      code.find(".monaco-hover", "This site becomes"),
    );
  }

  async function undo(code: Workbench): Promise<void> {
    await code.open("signs.rfn");
    await code.page.keyboard.press("Control+z");
  }

  async function undoToOriginal(code: Workbench): Promise<void> {
    await undo(code);
    await code.find(".tab", "library.rfn").waitFor({ state: "hidden" });
    await until(() => (fs.existsSync(path.join(code.folder, "library.rfn")) ? undefined : true));
    // Nobody saves here, and yet no file may go on calling what the library had.
    await until(() => (isDeepStrictEqual(readFiles(code.folder), ORIGINAL) ? true : undefined));
  }

  /** Declines the rename that follows an extraction, and gives the saving that was made. */
  async function keepName(code: Workbench): Promise<number> {
    await code.find(".rename-box input").press("Escape");
    return size(ORIGINAL) - size(await code.saved((files) => Boolean(files["library.rfn"])));
  }

  step("marks the sites and shows the saving in a hover", async (code) => {
    await code.open(...POLYGON);
    await code.find(".squiggly-hint").waitFor();
    await code.find(SAVING_ITEM).click();
    const text = await hover(code);
    assert.equal(text.match(/saves/g)?.length, 1);
    promised = saving(text);
    assert.ok(promised > 0);
    assert.ok((await code.page.locator('.monaco-hover img[src^="data:image/svg"]').count()) > 1);
    assert.equal(saving(await code.find(SAVING_ITEM).innerText()), promised);
    await code.picture("hover");
    await code.page.keyboard.press("Escape");
  });

  step(
    "lists what is for the selection first, and says when an offer covers more",
    async (code) => {
      await code.select("nuts.rfn", 5, 27, "-0.5".length);
      const titles = await code.actions("Extract function");
      assert.ok(titles.length <= 5);
      assert.match(titles[0] ?? "", /^Extract function/);
      assert.ok(
        titles.some((title) =>
          /^Extract common abstraction .* more than the selection/.test(title),
        ),
      );
      await code.picture("more-than-selected");
      await code.page.keyboard.press("Escape");
    },
  );

  step("extracts over three files into a new library, renames, and undoes both", async (code) => {
    await code.open(...POLYGON);
    const titles = await code.actions("Ignore this suggestion");
    const calls = titles.filter((title) => title.startsWith("Extract common abstraction '("));
    assert.equal(saving(titles[0] ?? ""), promised);
    assert.match(titles[0] ?? "", /creates library\.rfn and changes 2 other files$/);
    assert.ok(new Set(calls.map((title) => title.replace(/\(\d+ sites.*/, ""))).size > 2);
    await code.picture("alternatives");
    await code.page.keyboard.press("Enter");

    await code.find(".rename-box input").fill("polygon");
    await code.page.keyboard.press("Enter");
    await code.find(".view-line", "(define (polygon").waitFor();
    await code.find(".codelens-decoration", "6 uses").waitFor();
    const renamed = await code.saved((files) =>
      Object.values(files).every((text) => text.includes("(polygon ")),
    );
    assert.deepEqual(Object.keys(renamed), ["library.rfn", ...Object.keys(ORIGINAL)]);
    assert.equal(size(ORIGINAL) - size(renamed), promised);

    await undo(code);
    await code.find(".view-line", "(polygon ").waitFor({ state: "hidden" });
    await undoToOriginal(code);
  });

  step("leaves a whole program after a redo, and after undoing that", async (code) => {
    await code.open("signs.rfn");
    await code.page.keyboard.press("Control+Shift+z");
    const redone = await code.saved((files) => Boolean(files["library.rfn"]));
    assert.equal(size(ORIGINAL) - size(redone), promised);
    const name = /\(define (\(\S+ )/.exec(redone["library.rfn"] ?? "")?.[1];
    assert.ok(name && redone["signs.rfn"]?.includes(name));
    await undoToOriginal(code);
  });

  step("previews from the hover, and applies what the user has made of it", async (code) => {
    await hover(code);
    await code.find(".monaco-hover a", "Preview").click();
    const { review } = code;
    await review.getByRole("heading", { name: `saves ${promised} nodes` }).waitFor();
    await review.getByLabel("Name").fill("two words");
    await review.getByRole("alert").getByText("two words").waitFor();
    assert.ok(await review.getByRole("button", { name: "Apply" }).isDisabled());
    await code.picture("preview-refused");

    await review.getByLabel("Name").fill("polygon");
    await review.getByLabel("Parameter 1", { exact: true }).fill("corners");
    await review.getByLabel("Parameter 2", { exact: true }).fill("radius");
    await review.getByLabel("Move parameter 2 up").click();
    await review.getByLabel("nuts.rfn:13").uncheck();
    const headline = await review
      .getByRole("heading", { name: "'polygon' at 5 sites" })
      .innerText();
    assert.ok(saving(headline) < promised);
    await code.picture("preview");

    await review.getByRole("button", { name: "Show Changes" }).click();
    await code.find(".multiDiffEditor .view-line", "(define (polygon radius corners").waitFor();
    assert.deepEqual(readFiles(code.folder), ORIGINAL);
    await code.picture("changes");
    await code.find(".editor-actions .action-label", "Apply Refactoring").click();
    await code.find(".tab", "Refactoring Preview").waitFor({ state: "hidden" });
    const applied = await code.saved((files) => Boolean(files["library.rfn"]));
    assert.equal(size(ORIGINAL) - size(applied), saving(headline));
    await undoToOriginal(code);
  });

  step("ignores one suggestion from the bulb, the hover and the view", async (code) => {
    const best = code.find(ROW, `−${promised} nodes`);
    async function isIgnoredUntilUndone(): Promise<void> {
      await best.waitFor({ state: "hidden" });
      await code.find(ROW, "nodes").waitFor();
      await code.open(...POLYGON);
      await code.find(".view-line", "refrain: ignore only").waitFor();
      await code.picture("ignored");
      await code.page.keyboard.press("Control+z");
      await best.waitFor();
    }
    await best.waitFor();
    await code.open(...POLYGON);
    await code.actions("Ignore this suggestion");
    await code.choose("Ignore this suggestion");
    await isIgnoredUntilUndone();

    await hover(code);
    await code.find(".monaco-hover a", "Ignore").click();
    await isIgnoredUntilUndone();

    await best.hover();
    await best.getByRole("button", { name: "Ignore This Suggestion" }).click();
    await isIgnoredUntilUndone();
  });

  step("ranks the suggestions in a view, with their sites, and applies one", async (code) => {
    const best = code.find(ROW, `−${promised} nodes`);
    await best.waitFor();
    const savings = (await code.page.locator(ROW).allInnerTexts()).map(saving);
    assert.deepEqual(
      savings,
      savings.toSorted((a, b) => b - a),
    );
    await best.locator(".monaco-tl-twistie").click();
    await code.find(ROW, "nuts.rfn:13").click();
    await code.find(".statusbar-item", "Ln 16").waitFor();

    await best.hover();
    await code.picture("view");
    await best.getByRole("button", { name: "Apply" }).click();
    assert.equal(await keepName(code), promised);
    await undoToOriginal(code);
  });

  step("opens proposed equations as an unsaved file", async (code) => {
    await code.open("nuts.rfn");
    await code.command("Refrain: Propose Equations");
    await code.find(".view-line", "c-commutes").waitFor();
    await code.find(".tab.dirty", "Untitled").waitFor();
    await code.find(".statusbar-item", "Equations").waitFor();
    assert.deepEqual(readFiles(code.folder), ORIGINAL);
    await code.command("View: Revert and Close Editor");
  });

  step("learns a library without a review", async (code) => {
    await code.command("Refrain: Learn Library Without Review");
    const message = await code.find(".notification-list-item-message", "Learned").innerText();
    const learned = await code.saved((files) => Boolean(files["library.rfn"]));
    assert.equal(size(ORIGINAL) - size(learned), saving(message));
    assert.ok(saving(message) > promised);
    await undoToOriginal(code);
  });

  step("reviews a library function by function, and edits only at the end", async (code) => {
    await code.find(ROW).hover();
    await code.page.getByRole("button", { name: "Learn Library" }).click();
    const { review } = code;
    await review.getByLabel("Name").fill("polygon");
    await review.getByRole("button", { name: "Take", exact: true }).click();
    await review.getByText(`Taken: polygon. That saves ${promised} nodes.`).waitFor();
    await code.picture("library");
    const skipped = await review.locator("#definition").innerText();
    await review.getByRole("button", { name: "Skip" }).click();
    await review.getByRole("button", { name: "Take All" }).click();
    await review.getByText("Nothing more is worth a function").waitFor();
    const total = saving(await review.getByText("Taken:").innerText());
    assert.deepEqual(readFiles(code.folder), ORIGINAL);

    await review.getByRole("button", { name: /^Apply/ }).click();
    await code.find(".tab", "Learn Library").waitFor({ state: "hidden" });
    const learned = await code.saved((files) => Boolean(files["library.rfn"]));
    assert.ok(total > promised);
    assert.equal(size(ORIGINAL) - size(learned), total);
    assert.ok(!learned["library.rfn"]?.includes(skipped));
    await undoToOriginal(code);
  });

  step("starts the server again after a crash", async (code) => {
    const [crashed] = code.languageServers();
    assert.ok(crashed);
    process.kill(crashed, "SIGKILL");
    await until(() => code.languageServers().find((pid) => pid !== crashed));
    await code.find(SAVING_ITEM).waitFor();
    assert.equal(saving(await hover(code)), promised);
  });

  step(
    "checks refrain.json against its schema, and explains a wrong Java setting",
    async (code) => {
      fs.mkdirSync(path.join(code.folder, ".vscode"));
      fs.writeFileSync(
        path.join(code.folder, ".vscode/settings.json"),
        '{"refrain.java.home": "/no/java"}',
      );
      await code.find(".notification-list-item-message", "needs Java 17 or later").waitFor();
      assert.deepEqual(code.languageServers(), []);

      fs.writeFileSync(path.join(code.folder, "refrain.json"), '{"scope": "everything"}');
      await code.open("refrain.json");
      await code.find(".squiggly-warning").waitFor();
    },
  );
});

describe("a workspace that is not trusted, with a Scheme extension installed", () => {
  const step = inWorkbench({
    project: path.resolve("test/untrusted"),
    settings: { "security.workspace.trust.startupPrompt": "never" },
    untrusted: true,
    beside: path.resolve("test/other-extension"),
  });

  step("cannot choose the Java, and leaves the language to that extension", async (code) => {
    await code.find(".statusbar-item", "Restricted Mode").waitFor();
    await code.open("unclosed.scm");
    await code.find(".squiggly-error").waitFor();
    assert.equal(
      await code.find('.statusbar-item[id="status.editor.mode"]').innerText(),
      "Other Scheme",
    );
  });

  step("follows the unsaved text of a file with the project's own ending", async (code) => {
    await code.open("sound.dsl");
    await code.find(".squiggly-error").waitFor({ state: "hidden" });
    await code.page.keyboard.type(")");
    await code.find(".squiggly-error").waitFor();
    await code.page.keyboard.press("Backspace");
    await code.find(".squiggly-error").waitFor({ state: "hidden" });
  });

  step("takes on a new ending without a restart", async (code) => {
    const servers = code.languageServers();
    fs.writeFileSync(path.join(code.folder, "new.song"), "(define (play) 1)\n(play)\n");
    await code.open("new.song");
    fs.writeFileSync(
      path.join(code.folder, "refrain.json"),
      '{"extensions": {".song": "refrain"}}',
    );
    await code.find(".codelens-decoration a", "1 use").waitFor();
    await code.page.keyboard.type("(play) ");
    await code.find(".codelens-decoration a", "2 uses").waitFor();
    assert.deepEqual(code.languageServers(), servers);
  });
});
