import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { endingsIn } from "../src/endings";

describe("the endings of a project", () => {
  it("are the keys of 'extensions', also in a file with a mistake", () => {
    const text =
      '{"forms": {".x": "lazy"}, "extensions": {".dsl": "refrain", ".scm.in": "scheme"},}';
    assert.deepEqual(endingsIn(text), [".dsl", ".scm.in"]);
  });

  it("leave out what is half typed, or would be a pattern", () => {
    assert.deepEqual(endingsIn('{"extensions": {".*": "scheme", "dsl": "scheme", ".d": ""'), []);
    assert.deepEqual(endingsIn("{}"), []);
  });
});
