import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import { findJava, withUnicodeNames } from "../src/java";

describe("finding Java", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "refrain-java-"));
  after(() => {
    rmSync(folder, { recursive: true });
  });

  function install(version: string): { home: string; bin: string; java: string } {
    const home = path.join(folder, `jdk ${version}`);
    const bin = path.join(home, "bin");
    const java = path.join(bin, "java");
    mkdirSync(bin, { recursive: true });
    writeFileSync(java, `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, { mode: 0o755 });
    return { home, bin, java };
  }
  const [v8, v17, v21] = [install("1.8.0_402"), install("17.0.15"), install("21")];

  it("prefers the setting, then JAVA_HOME, then the PATH", async () => {
    assert.equal(await findJava(v21.home, { JAVA_HOME: v17.home }), v21.java);
    assert.equal(await findJava("", { JAVA_HOME: v17.home, PATH: v21.bin }), v17.java);
    assert.equal(await findJava("", { PATH: [folder, v21.bin].join(path.delimiter) }), v21.java);
  });

  it("passes over a Java that is too old", async () => {
    assert.equal(await findJava("", { JAVA_HOME: v8.home, PATH: v17.bin }), v17.java);
    await assert.rejects(findJava("", { PATH: v8.bin }), /needs Java 17 or later.* is Java 8\./);
  });

  it("does not fall back from a wrong setting", async () => {
    await assert.rejects(findJava(folder, { PATH: v17.bin }), /Correct or clear the setting/);
  });

  it("ignores relative folders on the PATH", async () => {
    await assert.rejects(findJava("", { PATH: path.relative(".", v17.bin) }), /none was found/);
  });
});

describe("the locale of Java", { skip: process.platform !== "linux" }, () => {
  it("becomes UTF-8 if it is unset, ASCII or not installed", async () => {
    for (const environment of [{}, { LANG: "C" }, { LC_ALL: "POSIX" }, { LANG: "xx_XX.UTF-8" }]) {
      assert.deepEqual(await withUnicodeNames(environment), { ...environment, LC_ALL: "C.UTF-8" });
    }
  });

  it("stays as it is if it has accents", async () => {
    assert.deepEqual(await withUnicodeNames({ LANG: "C.UTF-8" }), { LANG: "C.UTF-8" });
  });
});
