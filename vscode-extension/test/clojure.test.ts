import assert from "node:assert/strict";
import * as path from "node:path";
import { describe } from "node:test";
import { inWorkbench } from "./workbench";

describe("a Clojure project in VS Code", () => {
  const step = inWorkbench({ project: path.resolve("test/clojure") });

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
