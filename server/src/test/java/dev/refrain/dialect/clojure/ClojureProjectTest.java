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
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    false | clj  | (:require [opt.lib])                    |                            |
    true  | clj  | (:require [opt.lib])                    | (:require [opt.lib])       |
    false | clj  | (:require [opt.lib])                    | (:require [opt.lib :as-alias l]) |
    true  | clj  | (:require [opt.lib :as-alias l])        |                            |
    true  | clj  | (:require [clojure.set]) (:import java.io.File) |                    |
    false | clj  | (:require [clojure.java.process])       |                            |
    false | clj  | (:import [org.opt Thing])               |                            |
    false | clj  | (:import java.sql.Date)                 |                            |
    true  | clj  | (:import [org.opt Thing])               | (:import org.opt.Thing)    |
    false | clj  |                                         |                            | (defn h [] (org.opt.Thing/make))
    false | clj  |                                         |                            | (defn h [^org.opt.Thing x] x)
    false | clj  |                                         |                            | (defn h [] (opt.lib/x))
    true  | clj  |                                         |                            | (comment (opt.lib/x))
    false | clj  | (:require [p.deep])                     |                            |
    true  | clj  | (:require [p.deep])                     | (:require [p.deep])        |
    false | cljs | (:require ["npm-thing"])                |                            |
    false | cljs | (:require-macros [opt.macros])          |                            |
    true  | cljs | (:require [goog.string])                |                            |
    false | cljc | (:require [opt.lib])                    | (:require #?(:clj [opt.lib])) |
    true  | cljc | (:require #?(:clj [opt.lib]))           | (:require [opt.lib])       |
    """)
  void aNewRequireBringsNoNewNeed(
      boolean shared,
      String ending,
      @Nullable String home,
      @Nullable String user,
      @Nullable String more)
      throws IOException {
    for (String settings : List.of("{}", "{\"library\": \"src/p/util." + ending + "\"}")) {
      Map<String, String> files =
          learn(
              "refrain.json",
              settings,
              "src/p/deep.clj",
              "(ns p.deep (:require [opt.lib]))",
              "src/p/util." + ending,
              "(ns p.util %s)\n%s\n"
                      .formatted(Objects.toString(home, ""), Objects.toString(more, ""))
                  + copy("f", 2),
              "src/p/z." + ending,
              "(ns p.z %s)\n".formatted(Objects.toString(user, "")) + copy("g", 3) + copy("k", 4));
      assertThat(Objects.requireNonNull(files.get("src/p/z." + ending)).contains("p.util"))
          .as(settings)
          .isEqualTo(shared);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(org.opt.Thing/size)", "(.size xs)"})
  void codeNeverBringsItsClassToANamespaceThatDoesWithout(String use) throws IOException {
    String code =
        (copy("f", 2) + copy("g", 3))
            .replace("(count xs)", use + " (first xs) (last xs) (peek xs)")
            .replace("[xs]", "[^org.opt.Thing xs]");
    Map<String, String> files =
        learn(
            "src/p/util.clj", "(ns p.util)\n",
            "src/p/a.clj", "(ns p.a (:require [p.util]))\n" + code + "(prn 1)",
            "src/p/b.clj",
                "(ns p.b (:require [p.util]))\n"
                    + code.replace("defn f", "defn h").replace("x 3", "x 4")
                    + "(prn 2)");
    assertThat(files).containsEntry("src/p/util.clj", "(ns p.util)\n");
    assertThat(files.get("src/p/a.clj")).containsOnlyOnce(use);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    (:require #_:mark [q.z])                 | (:require [p.util :as util]~ #_:mark [q.z])
    (:require [a.a]~ #_:mark~ [q.z])         | (:require [a.a]~ [p.util :as util]~ #_:mark~ [q.z])
    (:require [a.a] ; of a~ ;; of z~ [q.z])  | (:require [a.a] ; of a~ [p.util :as util]~ ;; of z~ [q.z])
    (:require [a.a] :reload)                 | (:require [a.a]~ [p.util :as util] :reload)
    (:require)                               | (:require [p.util :as util])
    (:import a.B) ; why~                     | (:import a.B) ; why~ (:require [p.util :as util])~
    '#?(:cljs (:require [a.a]))'             | '#?(:cljs (:require [a.a]~ [p.util :as util]))~ #?(:clj (:require [p.util :as util]))'
    '#?(:clj (:require [a.a])) (:require [q.z])' | '#?(:clj (:require [a.a])) (:require [p.util :as util]~ [q.z])'
    '#?@(:clj [(:require [a.a])] :default [(:require [q.z])])' | '#?@(:clj [(:require [a.a]~ [p.util :as util])] :default [(:require [p.util :as util]~ [q.z])])'
    """)
  void aRequireJoinsTheOthersAndLeavesEachItsMarks(String before, String after) throws IOException {
    String text =
        learn(
                "src/p/util.cljc", "(ns p.util)\n" + copy("f", 2),
                "src/p/z.cljc",
                    "(ns p.z " + before.replace('~', '\n') + ")\n" + copy("g", 3) + copy("k", 4))
            .getOrDefault("src/p/z.cljc", "");
    assertThat(text.replaceAll("\n +", "~ ").replace('\n', '~'))
        .startsWith("(ns p.z " + after + ")");
  }

  @Test
  void aFunctionGoesAboveTheMarkOfItsFirstUser() throws IOException {
    assertThat(
            learn("a.clj", "(ns a)\n\n#_:clj-kondo/ignore " + copy("f", 2) + copy("g", 3))
                .get("a.clj"))
        .contains("#_:clj-kondo/ignore (defn f ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    true  | shadow-cljs.edn | {:source-paths ["app" "lib/code"]}
    false | shadow-cljs.edn | {:source-paths ["app" "lib/code"] :deps true}
    true  | deps.edn        | {:paths [:own] :aliases {:own ["app" "lib/code"]}}
    true  | deps.edn        | {:paths ["app"] :deps {my/lib {:local/root "lib"}}}
    true  | deps.edn        | {:paths ["app"] :deps {my/all {:local/root "all"}}}
    false | deps.edn        | {:paths ["app"] :aliases {:x {:extra-deps {my/lib {:local/root "lib"}}}}}
    false | deps.edn        | {:paths ["app"]}
    """)
  void aBuildSaysWhichRootsAreThere(boolean shared, String file, String build) throws IOException {
    Map<String, String> files =
        learn(
            file,
            build,
            "all/deps.edn",
            "{:deps {my/lib {:local/root \"../lib\"} my/all {:local/root \".\"}}}",
            "lib/deps.edn",
            "{:paths [\"code\"]}",
            "lib/code/p/a.cljs",
            "(ns p.a)\n" + copy("f", 2),
            "app/p/b.cljs",
            "(ns p.b (:require [p.a :as a]))\n" + copy("g", 3) + copy("k", 4));
    assertThat(Objects.requireNonNull(files.get("app/p/b.cljs")).contains("(a/")).isEqualTo(shared);
  }

  @Test
  void aLocalLibraryIsADependencyLikeAnyOther() throws IOException {
    Map<String, String> files =
        learn(
            "app/deps.edn",
            "{:deps {my/lib {:local/root \"../lib\"}}}",
            "lib/deps.edn",
            "{}",
            "lib/src/p/util.clj",
            "(ns p.util)\n" + copy("f", 2),
            "app/src/p/z.clj",
            "(ns p.z)\n" + copy("g", 3) + copy("k", 4));
    assertThat(files.get("app/src/p/z.clj")).doesNotContain("p.util");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    (:require ["M" :as Row])                          | Row
    (:require ["M" :default Row])                     | Row
    (:require [M :default Row])                       | Row.Item
    (:require ["M" :as ui])                           | (ui/Row 1)
    (:require ["M" :refer [Row]])                     | (Row 1)
    (:require ["M" :refer [Old] :rename {Old Row}])   | (Row. 1)
    (:require-global [M :as Row])                     | (Row/make)
    (:refer-global :only [M] :rename {M Row})         | (Row. 1)
    """)
  void aNameFromJavaScriptIsThatOfItsModule(String clause, String use) throws IOException {
    for (String other : List.of("One", "Two")) {
      String header = "(ns p.b " + clause.replace("M", other) + ")\n";
      Map<String, String> files =
          learn(
              "src/p/a.cljs",
                  "(ns p.a "
                      + clause.replace("M", "One")
                      + ")\n"
                      + copy("f", 2).replace("(count xs)", "(count xs) x x " + use),
              "src/p/b.cljs",
                  header.replace("(ns p.b ", "(ns p.b (:use [p.a :only [f]]) ")
                      + copy("g", 3).replace("(count xs)", "(count xs) x x " + use));
      String text = files.getOrDefault("src/p/b.cljs", "");
      assertThat(text.substring(text.indexOf("(defn")).contains(use))
          .as(other + text)
          .isEqualTo(other.equals("Two"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    true  | imports/org/lib | {}
    true  | org/lib         | {}
    true  | ../shared       | {:config-paths ["../shared"]}
    false | imports/org/lib | {:auto-load-configs false}
    false | imports/org/lib | {:lint-as {lib.core/with other.lib/thing}}
    """)
  void cljKondoTakesInWhatLibrariesSay(boolean read, String folder, String own) throws IOException {
    String text =
        "(ns a (:require [lib.core :as lib]))\n"
            + (copy("f", 2) + copy("g", 3)).replace("(into [] ", "(lib/with [n 1] ");
    Map<String, String> files =
        learn(
            ".clj-kondo/config.edn",
            own,
            Path.of(".clj-kondo", folder, "config.edn").normalize().toString(),
            "{:lint-as {lib.core/with clojure.core/let}}",
            "a.clj",
            text);
    assertThat(text.equals(files.get("a.clj"))).isNotEqualTo(read);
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
  void onlyTheUsersWordLetsAMacrosUsesBeMerged() throws IOException {
    String text =
        "(ns a (:require [lib.core :as lib]))\n"
            + (copy("f", 2) + copy("g", 3)).replace("(into [] ", "(lib/with [n 1] ");
    String linted = "{:lint-as {lib.core/with clojure.core/let}}";
    assertThat(learn(".clj-kondo/config.edn", linted, "a.clj", text).get("a.clj"))
        .containsSubsequence("lib/with", "lib/with");
    String declared = "{\"forms\": {\"lib/with\": {\"like\": \"let\"}}}";
    assertThat(learn("refrain.json", declared, "a.clj", text).get("a.clj"))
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
