package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.refrain.Folder;
import dev.refrain.Outcome;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnCommandTest extends Cli {
  @ParameterizedTest
  @ValueSource(strings = {"drawings", "lists", "rules", "equations"})
  void learnsASampleAndTheSizeItReportsIsTheRealOne(String name) throws IOException {
    Folder sample = copySample(name, "in");
    Map<String, String> before = sample.contents();
    assertThat(refrain("learn", sample.root()).done())
        .contains("(define (", "Learned ", "Nothing was changed");
    Outcome learned = refrain("learn", sample.root(), "--json", "--out", folder.path("out"));
    assertThat(sample.contents()).isEqualTo(before);
    assertThat(figure(learned, "sizeAfter"))
        .isLessThan(figure(learned, "sizeBefore"))
        .isEqualTo(figure(refrain("learn", folder.path("out"), "--json"), "sizeBefore"));

    refrain("learn", sample.root(), "--write").done();
    assertThat(sample.contents()).isEqualTo(folder.folder("out").contents());
  }

  @Test
  void printsJson() throws IOException {
    Outcome learned =
        refrain("learn", folder.write("a.rfn", site(5) + site(6) + site(7)), "--json");
    assertThat(figure(learned, "sizeBefore")).isEqualTo(39);
    assertThat(figure(learned, "sizeAfter")).isEqualTo(21);
    JsonObject function = learned.json().getAsJsonArray("abstractions").get(0).getAsJsonObject();
    assertThat(function.get("name").getAsString()).isNotEmpty();
    assertThat(function.get("body").getAsString()).startsWith("(frame");
    assertThat(function.get("arity").getAsInt()).isEqualTo(1);
    assertThat(function.get("uses").getAsInt()).isEqualTo(3);
    assertThat(function.get("saves").getAsInt()).isEqualTo(18);
  }

  @Test
  void flagsOverrideTheSettings() throws IOException {
    copySample("drawings", "").write("refrain.json", "{\"maxArity\": 0}");
    assertThat(refrain("learn", root, "--json").done()).doesNotContainPattern("\"arity\": [1-9]");
    Outcome one = refrain("learn", root, "--json", "--max-arity", 2, "--max-abstractions", 1);
    assertThat(one.done()).containsOnlyOnce("\"arity\"").contains("\"arity\": 2");
    assertThat(refrain("learn", root, "--max-abstractions", 0).done()).startsWith("Found nothing");
  }

  @Test
  void aFolderBringsItsEquationsAndAFileDoesNot() {
    Folder sample = new Folder(sample("equations"));
    assertThat(refrain("learn", sample.root()).done())
        .contains("add-commutes", "shortened code outside the sites");
    assertThat(figure(refrain("learn", sample.root(), "--json"), "sizeAfter"))
        .isLessThan(figure(refrain("learn", sample.root(), "--json", "--no-rules"), "sizeAfter"));
    assertThat(refrain("learn", sample.path("colour.rfn"), sample.path("audio.rfn")).done())
        .doesNotContain("commutes");
    assertThat(
            refrain(
                    "learn",
                    sample.path("colour.rfn"),
                    sample.path("audio.rfn"),
                    "--rules",
                    sample.path("arithmetic.rewrites"))
                .done())
        .contains("commutes");
  }

  @Test
  void projectsNeverMixAndTheirSizesAddUp() throws IOException {
    folder.write("a.rfn", site(5));
    folder.write("inner/refrain.json", "{}");
    folder.write("inner/b.rfn", site(6) + site(7) + site(8));
    assertThat(refrain("learn", root).done())
        .startsWith(";;; " + folder.path("inner/b.rfn") + "\n");
    Outcome learned = refrain("learn", root, folder.path("a.rfn"), "--json", "--write");
    assertThat(figure(learned, "sizeBefore")).isEqualTo(13 + 39);
    assertThat(figure(learned, "sizeAfter")).isEqualTo(13 + 21);
    assertThat(folder.read("a.rfn")).isEqualTo(site(5));
  }

  @Test
  void aLibraryThatWasNotGivenIsExtendedAndItsNamesAreKept() throws IOException {
    folder.write("a.rfn", site(5) + site(6));
    folder.write("b.rfn", site(7));
    String name = firstName(refrain("learn", root, "--json"));
    String library = "; Ours.\n(define (" + name + " x) x)\n";
    folder.write("library.rfn", library);

    assertThat(firstName(refrain("learn", folder.path("a.rfn"), "--json"))).isNotEqualTo(name);
    refrain("learn", folder.path("a.rfn"), folder.path("b.rfn"), "--write").done();
    assertThat(folder.read("library.rfn")).contains(library, "(border thin black)");
    refrain("check", root).done();
  }

  @Test
  void aNameThatTheRestOfTheProjectUsesIsTaken() throws IOException {
    folder.write("refrain.json", "{}");
    String name = firstName(refrain("learn", folder.write("a.rfn", site(5) + site(6)), "--json"));
    folder.write("b.rfn", "(" + name + " is a primitive here)");
    assertThat(firstName(refrain("learn", folder.path("a.rfn"), "--json"))).isNotEqualTo(name);
  }

  @Test
  void outHoldsEveryInputAndIsNotReadAgain() throws IOException {
    folder.write("src/sub/a.rfn", site(5) + site(6));
    folder.write("src/same.rfn", "(x)");
    folder.write("far/b.rfn", site(7));
    for (int run = 0; run < 2; run++) {
      refrain(
              "learn",
              folder.path("src"),
              folder.path("far/b.rfn"),
              "--out",
              folder.path("src/out"))
          .done();
      assertThat(folder.folder("src/out").contents())
          .containsOnlyKeys("sub/a.rfn", "same.rfn", "b.rfn", "library.rfn");
    }
  }

  @Test
  void theDiffMakesTheSameFilesAsWrite() throws Exception {
    Folder patched = copySample("lists", "patched");
    Folder written = copySample("lists", "written");
    for (Folder copy : new Folder[] {patched, written}) {
      copy.write("sub dir/marked.rfn", "\uFEFF" + site(5).replace("\n", "\r\n") + site(6).strip());
    }
    Outcome.of(patched.root(), refrain("learn", patched.root(), "--diff").done(), "git", "apply")
        .done();
    refrain("learn", written.root(), "--write").done();
    assertThat(patched.contents()).isEqualTo(written.contents());
  }

  @Test
  void learnsAResearchCorpus() throws IOException {
    String programs = "[\"" + site(5).strip() + "\", \"" + site(6).strip() + "\", \"(lam $0)\"]";
    Outcome learned =
        refrain(
            "learn", folder.write("c.json", programs), "--json", "--html", folder.path("c.html"));
    assertThat(learned.done()).contains("#0");
    assertThat(learned.json().getAsJsonArray("rewritten")).hasSize(3);
    assertThat(folder.read("c.html")).contains("program 2").doesNotContain("program 3");
  }

  @Test
  void readsTheInfinitiesThatPythonWrites() throws IOException {
    String task = "{\"programs\": [{\"logPrior\": -Infinity, \"program\": \"(f 1)\"}]}";
    assertThat(
            figure(
                refrain(
                    "learn", folder.write("c.json", "{\"frontiers\": [" + task + "]}"), "--json"),
                "sizeBefore"))
        .isEqualTo(2);
  }

  @Test
  void anEarlierOutputTakesNoNames() throws IOException {
    folder.write("refrain.json", "{}");
    Object[] command = {
      "learn", folder.write("a.rfn", site(5) + site(6)), "--out", folder.path("out")
    };
    String first = refrain(command).done();
    assertThat(refrain(command).done()).isEqualTo(first);
  }

  @Test
  void thePageHasAChartUsesAndPicturesAndKeepsCodeAsText() throws IOException {
    copySample("drawings", "in")
        .write("<i>.rfn", (site(5) + site(6)).replace("thin", "\"<script>\""));
    refrain("learn", folder.path("in"), "--html", folder.path("page.html")).done();
    assertThat(folder.read("page.html"))
        .contains("each function saves", "nuts.rfn:", "<svg", "&lt;script&gt;", "&lt;i&gt;.rfn")
        .doesNotContain("<script", "<i>", "src=");
  }

  @Test
  void thePageHasOneSavingForAFunctionAndItsSitesBeforeAndAfter() throws IOException {
    folder.write(
        "in/a.rfn", "(C r\n   (box a b c d e f 1))\n(box a b c d e f 2)\n(box a b c d e f 3)\n");
    refrain("learn", folder.path("in"), "--html", folder.path("page.html")).done();
    assertThat(folder.read("page.html"))
        .contains("width:100.00%\"></span><td>8\n", "3 uses, saves 8 nodes")
        .containsPattern("before\">\\(box a b c d e f 1\\)</pre><pre class=\"after\">\\(\\S+ 1\\)<")
        .containsPattern(
            "before\">\\(box a b c d e f 3\\)</pre><pre class=\"after\">\\(\\S+ 3\\)<");
  }

  @Test
  void showsProgressOnlyOnATerminalAndErasesIt() {
    assertThat(refrain("learn", sample("lists")).err()).isEmpty();
    assertThat(run(/* terminal= */ true, "learn", sample("lists")).err())
        .contains("Learning [", "100%")
        .endsWith(" \r");
  }

  static String firstName(Outcome learned) {
    learned.done();
    return learned
        .json()
        .getAsJsonArray("abstractions")
        .get(0)
        .getAsJsonObject()
        .get("name")
        .getAsString();
  }
}
