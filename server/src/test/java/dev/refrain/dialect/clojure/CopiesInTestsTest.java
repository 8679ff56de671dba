package dev.refrain.dialect.clojure;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.cli.Cli;
import dev.refrain.testing.NoRejections;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Tests share a helper only where it hides nothing that their reader looks for. */
@ExtendWith(NoRejections.class)
class CopiesInTestsTest {
  private static final String HEAD =
      "(ns a-test (:require [clojure.test :refer [deftest is]]))\n\n";
  private static final String CHECKS =
      "(deftest sorting-¤ (let [xs (shuffle (range ¤))] (prn :case-¤ (first xs) ¤) (is (= (count xs) (count (sort xs))))"
          + " (is (= (set xs) (set (sort xs)))) (is (apply <= (sort xs))) (prn xs ¤)))";

  @TempDir Path root;

  private static String tests(int count, String form) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> form.replace("¤", String.valueOf(i)))
        .collect(joining("\n\n", HEAD, "\n"));
  }

  private String learned(String text) throws IOException {
    Folder folder = new Folder(root);
    folder.write("a_test.clj", text);
    Cli.refrain("learn", root, "--write").done();
    return folder.read("a_test.clj");
  }

  @Test
  void twoShortTestsKeepTheirChecks() throws IOException {
    String form =
        "(deftest t¤ (let [xs (shuffle (range ¤))] (is (= (count xs) (count (sort xs)))) (is (apply <= (sort xs)))))";
    assertThat(learned(tests(2, form))).isEqualTo(tests(2, form));
  }

  @Test
  void checksThatTwoTestsHaveInCommonStay() throws IOException {
    String checks =
        "(is (= (count xs) (count (sort xs)))) (is (= (set xs) (set (sort xs)))) (is (apply <= (sort (map inc xs))))";
    String text =
        HEAD
            + "(deftest a (let [xs [1]] (prn) "
            + checks
            + "))\n(deftest b (doseq [xs [[2]]] "
            + checks
            + "))\n";
    assertThat(learned(text)).isEqualTo(text);
  }

  @Test
  void codeThatEndsInAnAssertionIsNoTest() throws IOException {
    String form =
        "(defn f¤ [{:keys [xs]}] (let [n (count (remove nil? xs))] (prn (* n ¤) (first xs)) (assert (< 0 n (count xs)))))";
    Folder folder = new Folder(root);
    folder.write("a.clj", tests(3, form));
    Cli.refrain("learn", root, "--write").done();
    assertThat(folder.read("a.clj")).containsOnlyOnce("assert (<");
  }

  @Test
  void moreShareThemAndAFailureStillShowsTheSameText() throws IOException {
    assertThat(learned(tests(3, CHECKS)))
        .contains("(defn- check-sorting ")
        .containsOnlyOnce("(is (apply <= (sort xs)))");
  }

  @Test
  void twoTestsShareALongSetUp() throws IOException {
    String form =
        "(deftest t¤ (let [index (into (sorted-map) (map (fn [n] [(str \"key-\" n) (vec (take n (iterate inc (* n n))))]) (remove zero? (range 0 100 5))))] (is (contains? index \"key-¤\"))))";
    assertThat(learned(tests(2, form))).containsOnlyOnce("sorted-map").contains("key-1", "key-2");
  }

  @Test
  void aLongValueIsNamedOnceThreeTestsSpellIt() throws IOException {
    String value =
        IntStream.range(0, 16)
            .mapToObj(i -> ":k" + i + " [" + i + " nil]")
            .collect(joining(" ", "{", "}"));
    String form = "(deftest t¤ (let [config " + value + "] (is (:k¤ config))))";
    assertThat(learned(tests(2, form))).isEqualTo(tests(2, form));
    assertThat(learned(tests(3, form))).containsOnlyOnce(":k15").contains("\n   :k15 [15 nil]}");
  }
}
