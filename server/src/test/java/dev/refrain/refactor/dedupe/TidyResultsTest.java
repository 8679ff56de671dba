package dev.refrain.refactor.dedupe;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.cli.Cli;
import dev.refrain.testing.NoRejections;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an author would clean up after an extraction is not left for them. */
@ExtendWith(NoRejections.class)
class TidyResultsTest {
  private static final String RANKING =
      "(defn %s [xs] (into [] (map (fn [x] (str/join \" \" [x (* x %d) (File. \"a\") (union xs #{1})])) (sort (distinct xs)))))\n";

  @TempDir Path root;

  private Map<String, String> learn(String... namesAndTexts) throws IOException {
    Folder folder = new Folder(root);
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      folder.write(namesAndTexts[i], namesAndTexts[i + 1]);
    }
    Cli.refrain("learn", root, "--write").done();
    return folder.contents();
  }

  /** A form for each of some differences, which stand for its ¤. Its § is a number. */
  private String learnCopies(String file, String form, String... differences) throws IOException {
    StringBuilder text =
        new StringBuilder(file.endsWith(".el") ? ";; -*- lexical-binding: t -*-\n" : "");
    for (int i = 0; i < differences.length; i++) {
      text.append(form.replace("§", String.valueOf(i)).replace("¤", differences[i])).append('\n');
    }
    return requireNonNull(learn(file, text.toString()).get(file)).replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.clj|(defn f§ [m] (let [rows (¤ m) n (count rows)] (when (pos? n) (str (first rows) (* n n) (last rows) (quot n 2)))))|[rows] (let [n (count rows)]",
        "a.scm|(define (f§ m) (let* ((rows (¤ m)) (n (length rows))) (when (positive? n) (list (car rows) (* n n) (cadr rows) (quotient n 2)))))|rows) (let* ((n (length rows)))",
        "a.el|(defun f§ (m) (let ((rows (¤ m)) (n 0)) (while (consp rows) (setq n (+ n (* 2 (car rows)))) (setq rows (cdr rows))) (list n (* n n))))|(let ((n 0))",
      })
  void aParameterTakesThePlaceOfTheVariableThatItIsBoundTo(
      String file, String form, String expected) throws IOException {
    assertThat(learnCopies(file, form, "reverse", "list 1", "cons 1")).contains(expected);
  }

  @Test
  void aLetThatBindsNothingElseGoes() throws IOException {
    String form =
        "(defn f§ [s] (when (seq s) (let [re ¤] (cond (re-find re s) (second (re-find re s)) (= s (str re)) (count s) :else (reverse s)))))";
    assertThat(learnCopies("a.clj", form, "#\"a\"", "#\"b\""))
        .contains("(when (seq s) (cond (re-find re s)");
  }

  @Test
  void aBindingThatMustStayHasAnotherNameThanItsValue() throws IOException {
    String form =
        "(defun f§ (xs) (dolist (x xs) (let ((pos ¤)) (while (< pos (car x)) (setq pos (+ pos (* 2 (cdr x))))) (print (list x pos)))))";
    assertThat(learnCopies("a.el", form, "1", "2", "3"))
        .containsOnlyOnce("(let ((pos ")
        .doesNotContain("(pos pos)");
  }

  @Test
  void aFunctionIsPassedWithoutAWrapper() throws IOException {
    String form =
        "(defn f§ [m] (let [rows (map (fn [row] ¤) (sort (distinct (vals m))))] (when (seq rows) {:first (first rows) :count (count rows) :all (vec (reverse rows))})))";
    assertThat(learnCopies("a.clj", form, "(* row 2)", "(str row)", "(if row 1 2)"))
        .containsPattern("\\(map [^ (]+ \\(sort")
        .contains("(fn [row] (* row 2))");
  }

  @Test
  void noLocalFunctionOnlyForwards() throws IOException {
    String form =
        "(defn f§ [m] (letfn [(fix [row] ¤)] (let [rows (map fix (sort (distinct (vals m))))] (when (seq rows) {:first (fix (first rows)) :count (count rows) :all (vec (reverse rows))}))))";
    assertThat(learnCopies("a.clj", form, "(* row 2)", "(str row)", "(if row 1 2)"))
        .containsOnlyOnce("distinct")
        .contains("(fix [row] (* row 2))");
  }

  @Test
  void noSitePassesAFunctionThatGivesAConstant() throws IOException {
    String form =
        "(defn f§ [m] (let [rows (sort (distinct (vals m))) n (count rows)] (when (seq rows) {:first (first rows) :count (* n n) :all (vec (reverse rows)) :mean (/ (reduce + rows) n) :more ¤})))";
    assertThat(learnCopies("a.clj", form, "(inc n)", "(str n 1)", "(if n 1 2)", "nil"))
        .contains("(fn [n] (if n 1 2))", ":more nil")
        .doesNotContain("] nil)");
  }

  private String userOfHelpers(String requires, String more) throws IOException {
    String own = "[clojure.set :refer [union]] [clojure.string :as str]";
    return requireNonNull(
        learn(
                "src/p/util.clj",
                    "(ns p.util (:require "
                        + own
                        + " [q.plugin :as q]) (:import [java.io File]))\n"
                        + RANKING.formatted("f", 2).replace("(sort", "(sort q/order"),
                "src/p/a.clj",
                    "(ns p.a\n  (:require "
                        + requires
                        + ")\n  (:import [java.io File Reader]))\n"
                        + RANKING.formatted("g", 3).replace("(sort", "(sort q/order")
                        + more)
            .get("src/p/a.clj"));
  }

  @Test
  void whatLosesItsLastUseLeavesTheNsForm() throws IOException {
    String requires =
        "[clojure.set :refer [difference union]]\n [clojure.string :as str]\n [clojure.walk :as walk]\n [p.util :as u]\n [q.plugin :as q]";
    assertThat(userOfHelpers(requires, "(def d difference)"))
        .startsWith(
            "(ns p.a\n  (:require [clojure.set :refer [difference]]\n [clojure.walk :as walk]\n [p.util :as u])\n  (:import [java.io Reader]))\n");
  }

  @Test
  void theAliasOfANamespacedMapIsInUse() throws IOException {
    String requires =
        "[p.util :as u] [clojure.set :refer [union]] [clojure.string :as str] [q.plugin :as q]";
    assertThat(userOfHelpers(requires, "(def m #::q{:a 1})"))
        .contains("(:require [p.util :as u] [q.plugin :as q])");
  }

  @Test
  void aRequireStaysIfAnotherMayCountOnItOrItHasAComment() throws IOException {
    String requires =
        "[clojure.set :refer [union]] ; why\n [clojure.string :as str] [q.plugin :as q] [q.user] [p.util :as u]";
    assertThat(userOfHelpers(requires, "(def k ::str/key)"))
        .contains(requires)
        .doesNotContain("distinct");
  }
}
