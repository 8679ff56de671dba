package dev.refrain.dialect.clojure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.cli.Cli;
import dev.refrain.lsp.Editor;
import dev.refrain.lsp.Json;
import dev.refrain.lsp.Wire;
import dev.refrain.testing.NoRejections;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Where a shared function goes, and what a project's build files and libraries tell. */
@ExtendWith(NoRejections.class)
class ClojureProjectTest {
  @TempDir Path root;

  private static String copy(String name, int factor) {
    return "(defn %s [xs]\n  (into [] (map (fn [x] (str \"item \" x \": \" (* x %d) \" of \" (count xs))) (sort (distinct xs)))))\n"
        .formatted(name, factor);
  }

  private Map<String, String> learn(String... namesAndTexts) throws IOException {
    Folder folder = new Folder(root);
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      folder.write(namesAndTexts[i], namesAndTexts[i + 1]);
    }
    Cli.refrain("learn", root, "--write").done();
    return folder.contents();
  }

  @Test
  void aFunctionOfOneNamespaceIsPrivateAndStandsAboveItsFirstUse() throws IOException {
    assertThat(learn("a.clj", "(ns a)\n\n" + copy("f", 2) + copy("g", 3)).get("a.clj"))
        .startsWith("(ns a)\n\n(defn- ")
        .containsOnlyOnce("distinct");
  }

  @Test
  void eachFileCallsItAsItCallsTheOthersOfThatNamespace() throws IOException {
    Map<String, String> files =
        learn(
            "src/p/util.clj", "(ns p.util)\n(defn id [x] x)\n",
            "src/p/a.clj", "(ns p.a (:require [p.util :as u]))\n" + copy("f", 2),
            "src/p/b.clj", "(ns p.b (:require [p.util :refer [id]]))\n" + copy("g", 3),
            "src/p/c.clj",
                "(ns p.c\n  (:require [clojure.set :as set]\n            [q.z :as z]))\n"
                    + copy("h", 4));
    assertThat(files.get("src/p/util.clj")).contains("distinct").doesNotContain("defn-");
    assertThat(files.get("src/p/a.clj")).contains("(u/");
    assertThat(files.get("src/p/b.clj"))
        .containsPattern(":refer \\[\\S+ \\S+]")
        .doesNotContain("distinct", "/");
    assertThat(files.get("src/p/c.clj"))
        .contains("set]\n            [p.util :as util]\n            [q.z", "(util/");
  }

  @Test
  void codeUnderSrcNeverComesToDependOnATest() throws IOException {
    Map<String, String> files =
        learn(
            "deps.edn",
            "{:paths [\"src\"] :aliases {:test {:extra-paths [\"checks\"]}}}",
            "checks/p/helpers.clj",
            "(ns p.helpers)\n" + copy("f", 2) + "(prn 1)",
            "src/p/z.clj",
            "(ns p.z)\n" + copy("g", 3));
    assertThat(files.get("src/p/z.clj")).contains("distinct").doesNotContain("helpers");
  }

  @Test
  void codeForBothPlatformsNeverComesToDependOnCodeForOne() throws IOException {
    Map<String, String> files =
        learn(
            "src/p/util.clj",
            "(ns p.util)\n" + copy("f", 2),
            "src/p/z.cljc",
            "(ns p.z)\n" + copy("g", 3));
    assertThat(files.get("src/p/z.cljc")).contains("distinct").doesNotContain("util");
  }

  private static final String USES_A_LIBRARY =
      "(ns a (:require [lib.core :as lib]))\n"
          + (copy("f", 2) + copy("g", 3))
              .replace("(into [] ", "(lib/wrap [] ")
              .replace("(count", "(lib/size");

  @Test
  void aNameFromALibraryThatIsOutOfSightMayBeAMacro() throws IOException {
    assertThat(learn("a.clj", USES_A_LIBRARY)).containsEntry("a.clj", USES_A_LIBRARY);
  }

  @Test
  void aJarOnTheDiskSaysWhatItsNamesAre() throws IOException {
    Path jar = Files.createDirectories(root.resolve("m2/org/lib/1.0")).resolve("lib-1.0.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.writeString(
          Files.createDirectory(zip.getPath("lib")).resolve("core.clj"),
          "(ns lib.core) (defn size [x] 1) (defmacro wrap [a b] `(into ~a ~b))");
    }
    String deps = "{:mvn/local-repo \"m2\" :deps {org/lib {:mvn/version \"1.0\"}}}";
    assertThat(learn("deps.edn", deps, "src/a.clj", USES_A_LIBRARY).get("src/a.clj"))
        .containsOnlyOnce("lib/wrap");
  }

  @Test
  void cljKondoSaysWhatAMacroIsLike() throws IOException {
    String text =
        "(ns a (:require [lib.core :as lib]))\n"
            + (copy("f", 2) + copy("g", 3)).replace("(into [] ", "(lib/with [n 1] ");
    assertThat(
            learn(
                    ".clj-kondo/config.edn",
                    "{:lint-as {lib.core/with clojure.core/let}}",
                    "a.clj",
                    text)
                .get("a.clj"))
        .containsOnlyOnce("lib/with");
  }

  @Test
  void aHintTravelsWithItsParameter() throws IOException {
    String text =
        "(defn %s [^java.io.File f] (str (.getName f) \":\" (.length f) \":\" (.isFile f) (.getParent f) (inc 1) (dec %d) \"!\"))\n";
    assertThat(learn("a.clj", text.formatted("f", 1) + text.formatted("g", 2)).get("a.clj"))
        .containsPattern("defn- \\S+ \\[\\^java.io.File f ");
  }

  @Test
  void aRunOfStepsBecomesOneStep() throws IOException {
    String steps =
        "(filter odd?) (map (fn [n] (* n n 3))) (partition 2 1) (mapcat reverse) (take 10) (drop 1) ";
    String text =
        learn(
                "a.clj",
                "(defn f [xs] (->> xs sort "
                    + steps
                    + "vec))\n(defn g [ys] (->> (keys ys) (remove nil?) distinct "
                    + steps
                    + "set (into [])))\n")
            .get("a.clj");
    assertThat(text)
        .containsOnlyOnce("mapcat")
        .contains("[coll]\n  (->> coll\n       (filter odd?)");
  }

  @Test
  void anEditorGetsHintsButNothingThatANeighbourGives() throws IOException {
    Folder folder = new Folder(root);
    folder.write("a.clj", "(ns a)\n" + copy("f", 2) + copy("g", 3) + "(f\n[1])\n(oops");
    try (Editor editor =
        new Editor(
            Wire.inProcess(),
            folder,
            Json.of(
                "capabilities",
                Json.of(
                    "textDocument",
                    Json.of("codeAction", Json.of("codeActionLiteralSupport", Json.of())))))) {
      editor.open("a.clj");
      Json place =
          editor
              .at("a.clj", folder.read("a.clj").indexOf("f\n[1]"))
              .with("options", Json.of("tabSize", 2, "insertSpaces", true));
      for (String request :
          List.of(
              "definition",
              "documentSymbol",
              "codeLens",
              "formatting",
              "foldingRange",
              "completion")) {
        assertThat(editor.ask("textDocument/" + request, place).items()).as(request).isEmpty();
      }
      assertThat(
              editor
                  .ask(
                      "textDocument/codeAction",
                      editor.at("a.clj", folder.read("a.clj").indexOf("(into")))
                  .items())
          .isNotEmpty();
    }
  }
}
