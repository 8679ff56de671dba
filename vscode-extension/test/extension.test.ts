import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { after, before, describe, it } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { readFiles, until, Workbench } from "./workbench";

const SAMPLE = path.resolve("../samples/drawings");
const ORIGINAL = readFiles(SAMPLE);
const POLYGON = ["nuts.rfn", 5, 4] as const;
const SAVING_ITEM = '.statusbar-item[id="refrain.refrain.saving"]';
const SUGGESTION = '.pane:has([aria-label="Abstractions Section"]) .monaco-list-row';

function size(files: Record<string, string>): number {
  const atoms =
    Object.values(files)
      .join("\n")
      .replace(/;.*/g, "")
      .match(/[^\s()]+/g) ?? [];
  return atoms.filter((atom) => atom !== "define").length;
}

function saving(text: string): number {
  return Number(/saves? (\d+) nodes/i.exec(text)?.[1]);
}

describe("the extension in VS Code", () => {
  let code: Workbench;
  let promised: number;
  let onCourse = true;

  before(async () => {
    code = await Workbench.start({ project: SAMPLE });
  });
  after(() => code.stop());

  /** Each step starts where the last one ended, so a failure is pictured and ends the run. */
  function step(name: string, body: () => Promise<void>): void {
    it(name, async (test) => {
      if (!onCourse) {
        test.skip("an earlier step failed");
        return;
      }
      onCourse = false;
      try {
        await body();
        onCourse = true;
      } catch (failure) {
        await code.page.screenshot({ path: "out/failure.png" });
        throw failure;
      }
    });
  }

  async function hover(): Promise<string> {
    await code.open(...POLYGON);
    return code.summon(
      () => code.command("Show or Focus Hover"),
      code.find(".monaco-hover", "This site becomes"),
    );
  }

  async function undo(): Promise<void> {
    await code.open("signs.rfn");
    await code.page.keyboard.press("Control+z");
  }

  async function undoToOriginal(): Promise<void> {
    await undo();
    // Saving before the library's tab has closed would bring the file back.
    await code.find(".tab", "library.rfn").waitFor({ state: "hidden" });
    await until(() => (fs.existsSync(path.join(code.folder, "library.rfn")) ? undefined : true));
    await code.saved((files) => isDeepStrictEqual(files, ORIGINAL));
  }

  /** Declines the rename that follows an extraction, and gives the saving that was made. */
  async function keepName(): Promise<number> {
    await code.find(".rename-box input").press("Escape");
    return size(ORIGINAL) - size(await code.saved((files) => Boolean(files["library.rfn"])));
  }

  step("marks the sites and shows the saving in a hover", async () => {
    await code.open(...POLYGON);
    await code.find(".squiggly-hint").waitFor();
    promised = saving(await hover());
    assert.ok(promised > 0);
    assert.ok((await code.page.locator('.monaco-hover img[src^="data:image/svg"]').count()) > 1);
    assert.equal(saving(await code.find(SAVING_ITEM).innerText()), promised);
    await code.page.keyboard.press("Escape");
  });

  step("extracts over three files into a new library, renames, and undoes both", async () => {
    await code.open(...POLYGON);
    const first = code.find(".action-widget .monaco-list-row.action");
    assert.equal(
      saving(await code.summon(() => code.page.keyboard.press("Control+."), first)),
      promised,
    );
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

    await undo();
    await code.saved((files) => !Object.values(files).join().includes("(polygon "));
    await undoToOriginal();
  });

  step("previews from the hover, and applies what it showed", async () => {
    await hover();
    await code.find(".monaco-hover a", "Preview").click();
    await code.find(".multiDiffEditor .view-line", "(define").waitFor();
    assert.deepEqual(readFiles(code.folder), ORIGINAL);
    await code.find(".editor-actions .action-label", "Apply Refactoring").click();
    assert.equal(await keepName(), promised);
    await undoToOriginal();
  });

  step("ranks the suggestions in a view, with their sites, and applies one", async () => {
    await code.find(SAVING_ITEM).click();
    const best = code.find(SUGGESTION, `saves ${promised} nodes`);
    await best.waitFor();
    const savings = (await code.page.locator(SUGGESTION).allInnerTexts()).map(saving);
    assert.deepEqual(
      savings,
      savings.toSorted((a, b) => b - a),
    );
    await best.locator(".monaco-tl-twistie").click();
    await code.find(SUGGESTION, "nuts.rfn:13").click();
    await code.find(".statusbar-item", "Ln 16").waitFor();

    await best.hover();
    await best.getByRole("button", { name: "Apply" }).click();
    assert.equal(await keepName(), promised);
    await undoToOriginal();
  });

  step("learns a library", async () => {
    await code.command("Refrain: Learn Library");
    const message = await code.find(".notification-list-item-message", "Learned").innerText();
    const learned = await code.saved((files) => Boolean(files["library.rfn"]));
    assert.equal(size(ORIGINAL) - size(learned), saving(message));
    assert.ok(saving(message) > promised);
    await undoToOriginal();
  });

  step("starts the server again after a crash", async () => {
    const [crashed] = code.languageServers();
    assert.ok(crashed);
    process.kill(crashed, "SIGKILL");
    await until(() => code.languageServers().find((pid) => pid !== crashed));
    await code.find(SAVING_ITEM).waitFor();
    assert.equal(saving(await hover()), promised);
  });

  step("checks refrain.json against its schema, and explains a wrong Java setting", async () => {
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
  });
});

describe("a Scheme workspace that is not trusted", () => {
  let code: Workbench;

  before(async () => {
    code = await Workbench.start({
      project: path.resolve("test/untrusted"),
      settings: { "security.workspace.trust.startupPrompt": "never" },
      untrusted: true,
    });
  });
  after(() => code.stop());

  it("cannot choose the Java, and keeps its own language", async () => {
    await code.find(".statusbar-item", "Restricted Mode").waitFor();
    await code.open("unclosed.scm");
    await code.find(".squiggly-error").waitFor();
    assert.equal(
      await code.find('.statusbar-item[id="status.editor.mode"]').innerText(),
      "Plain Text",
    );
  });

  it("follows the unsaved text of a file with the project's own ending", async () => {
    await code.open("sound.dsl");
    await code.find(".squiggly-error").waitFor({ state: "hidden" });
    await code.page.keyboard.type(")");
    await code.find(".squiggly-error").waitFor();
  });
});
