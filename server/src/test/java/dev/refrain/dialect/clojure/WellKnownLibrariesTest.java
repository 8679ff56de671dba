package dev.refrain.dialect.clojure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.cli.Cli;
import dev.refrain.testing.NoRejections;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is known of a library that is not installed, and what is not. */
@ExtendWith(NoRejections.class)
class WellKnownLibrariesTest {
  private static final String CODE =
      "(let [rows (sort (distinct xs))] (when (seq rows) ¤ (mapv (fn [x] (* x (count rows) §)) rows)))";

  @TempDir Path root;

  private Folder copies(String requires, String around, String inside) throws IOException {
    String form = around.replace("…", CODE.replace("¤", inside)) + "\n";
    Folder folder = new Folder(root);
    folder.write(
        "a.clj",
        "(ns a (:require " + requires + "))\n" + form.replace("§", "2") + form.replace("§", "3"));
    return folder;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[re-frame.core :as rf]|(rf/reg-sub :s§ (fn [xs _] …))|(rf/dispatch [:seen rows])",
        "[taoensso.timbre :refer [info]]|(defn f§ [xs] …)|(info :rows rows)",
        "[schema.core :as s]|(s/defn f§ :- [s/Int] [xs :- [s/Int] n] …)|(s/validate s/Any rows)",
        "[compojure.core :refer :all]|(defroutes r§ (GET \"/§\" [xs :as request] …))|(prn rows)",
        "[clojure.test.check.properties :as prop]|(def p§ (prop/for-all [xs (range)] …))|(prn rows)",
        "[speclj.core :refer :all]|(describe \"§\" (it \"works\" (doseq [xs [[§]]] …)))|(should= (count xs) (count (map inc (remove nil? rows))))",
      })
  void copiesInAndAroundItsUsesAreShared(String requires, String around, String inside)
      throws IOException {
    Folder folder = copies(requires, around, inside);
    Cli.refrain("learn", root, "--write").done();
    assertThat(folder.read("a.clj")).containsOnlyOnce("distinct");
  }

  @Test
  void aNameThatIsNotListedStaysUnknown() throws IOException {
    Folder folder = copies("[re-frame.core :as rf]", "(rf/newer :s§ (fn [xs _] …))", "");
    Cli.refrain("learn", root, "--write").done();
    assertThat(folder.read("a.clj")).doesNotContain("defn-");
  }

  @Test
  void aNameThatOnlyALinterSaysIsDefinedIsNoKnownFunction() throws IOException {
    Folder folder = copies("[q.core :as q]", "(defn f§ [xs] …)", "(own rows)");
    folder.write(".clj-kondo/config.edn", "{:lint-as {q.core/defthing clojure.core/defn}}");
    folder.write("a.clj", folder.read("a.clj").replaceFirst("\n", "\n(q/defthing own [x] x)\n"));
    Cli.refrain("learn", root, "--write").done();
    assertThat(folder.read("a.clj")).doesNotContain("defn-");
  }
}
