import assert from "node:assert/strict";
import * as path from "node:path";
import { describe } from "node:test";
import { inWorkbench, until } from "./workbench";

const HIGHLIGHT = ".editor-instance .wordHighlightText";

describe("a Clojure project in VS Code", () => {
  const step = inWorkbench({
    project: path.resolve("test/clojure"),
    // Less than the heap that the server usually starts with.
    settings: { "refrain.java.options": ["-Xmx300m"] },
  });

  step("leaves folding and the highlighting of words to the editor", async (code) => {
    await code.open("harvest.clj", 7, 9);
    // Only a server that is at work could be in the way.
    await code.actions("Extract common abstraction");
    await code.page.keyboard.press("Escape");

    // A file that is opened now has no answers from before the server started.
    await code.open("sales.clj", 5, 16);
    await until(async () => (await code.page.locator(HIGHLIGHT).count()) === 2 || undefined);
    await code.picture("clojure-highlights");
    await code.summon(
      () => code.page.keyboard.press("Control+Shift+BracketLeft"),
      code.find(".inline-folded"),
    );
    await code.picture("clojure-folded");
    await code.command("Unfold All");
  });

  step("extracts a function into a namespace that both sites require", async (code) => {
    await code.open("harvest.clj", 7, 9);
    await code.actions("Extract common abstraction");
    await code.choose(/^Extract common abstraction/);
    await code.find(".rename-box input").press("Escape");

    const files = await code.saved((now) => Boolean(now["util.clj"]?.includes("group-by")));
    const name = /\(defn (\S+) \[.*\]\n {2}\(->> /.exec(files["util.clj"] ?? "")?.[1] ?? "";
    assert.ok(name);
    assert.ok(files["harvest.clj"]?.includes(`(util/${name} `));
    assert.ok(files["sales.clj"]?.includes(`(u/${name} `));
    assert.equal(await code.page.locator(".codelens-decoration a").count(), 0);
  });
});
