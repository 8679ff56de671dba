import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { describe } from "node:test";
import { inWorkbench, until, type Workbench } from "./workbench";

const MODE = '.statusbar-item[id="status.editor.mode"]';
const LINE = ".editor-instance .view-line";
const DIALECT = `dialect 1
; Cups and the like.
language    toy
files       .toy
comment     //
effects     no
definition  (fn NAME [PARAMETER ...] BODY)
`;

/** Waits until each of some words has a colour of its own. */
function coloured(code: Workbench, ...words: string[]): Promise<boolean> {
  return until(async () => {
    const spans = words.map((word) => code.find(`${LINE} span span`, word).getAttribute("class"));
    const colours = (await Promise.all(spans)).map((names) => /mtk\d+/.exec(names ?? "")?.[0]);
    return new Set(colours).size === words.length || undefined;
  });
}

describe("a declared language in VS Code", () => {
  const step = inWorkbench({ project: path.resolve("test/declared") });

  step("gives Kanata colours, comments and help with a template", async (code) => {
    await code.open("keys.kbd", 4, 24);
    await code.find(MODE, "Lisp-like").waitFor();
    await coloured(code, "Home", "deftemplate", "tap-hold", "200", "$tap");
    await code.summon(
      () => code.page.keyboard.press("Control+Shift+Space"),
      code.find(".parameter-hints-widget .parameter.active", "hold"),
    );
    await code.picture("declared-kanata");
    await code.page.keyboard.press("Escape");
    await code.page.keyboard.press("Control+/");
    await code.find(LINE, /^;;\s\(defalias/).waitFor();
    await code.page.keyboard.press("Control+z");
  });

  step("gives SMT-LIB colours, and extracts a function with its sorts", async (code) => {
    await code.open("limits.smt2", 5, 13);
    await coloured(code, "Three", "assert", "20");
    await code.actions("Extract common abstraction");
    await code.picture("declared-smt-lib");
    await code.choose(/^Extract common abstraction/);
    await code.find(".rename-box input").press("Escape");
    await code.saved((now) => /\(define-fun \S+ \(\(\S+ Int\)/.test(now["limits.smt2"] ?? ""));
  });

  step("takes on a dialect that is added while its file is open", async (code) => {
    await code.open("cups.toy", 2, 14);
    assert.equal(await code.find(MODE).innerText(), "Plain Text");
    fs.writeFileSync(path.join(code.folder, "toy.dialect"), DIALECT);
    fs.writeFileSync(path.join(code.folder, "refrain.json"), '{"dialects": ["toy.dialect"]}');
    await code.find(MODE, "Lisp-like").waitFor();
    await coloured(code, "Cups", "fn", "stack", "white", "4");
    await code.actions("Extract common abstraction");
    await code.picture("declared-added");
    await code.page.keyboard.press("Escape");
    await code.page.keyboard.press("Control+/");
    await code.find(LINE, /^\/\/\s\(fn\scup/).waitFor();
    await code.page.keyboard.press("Control+z");
  });

  step("shows an error in the dialect as it is typed", async (code) => {
    await code.open("toy.dialect", 6, 2);
    await coloured(code, "Cups", "definition", "NAME");
    await code.page.keyboard.type("x");
    await code.find(".squiggly-error").waitFor();
    await code.find(".notification-list-item", "switched off").waitFor();
    await code.picture("declared-error");
    await code.page.keyboard.press("Backspace");
    await code.find(".squiggly-error").waitFor({ state: "hidden" });
  });

  step("follows a change of the comment mark before it is saved", async (code) => {
    await code.select("toy.dialect", 5, 13, 2);
    await code.page.keyboard.type("--");
    await code.open("cups.toy", 3, 1);
    await code.find(MODE, /^Lisp-like$/).waitFor();
    await code.page.keyboard.press("Control+/");
    await code.find(LINE, /^--\s\(fn\smug/).waitFor();
  });
});
