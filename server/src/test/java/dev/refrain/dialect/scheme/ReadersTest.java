package dev.refrain.dialect.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Source;
import dev.refrain.program.Dialects;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadersTest {
  private static List<Source> read(List<Source> previous, String... namesAndTexts) {
    Map<Path, String> texts = new LinkedHashMap<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      texts.put(Path.of(namesAndTexts[i]), namesAndTexts[i + 1].replace("\\n", "\n"));
    }
    return Dialects.builtIn("scheme")
        .read(
            texts,
            path -> previous.stream().filter(it -> it.path().equals(path)).findAny().orElse(null));
  }

  /** The first of some files. */
  private static SyntaxTree read(String... namesAndTexts) {
    SyntaxTree tree = read(List.of(), namesAndTexts).get(0).tree();
    assertThat(tree.problems()).isEmpty();
    return tree;
  }

  private static List<String> leftAlone(SyntaxTree tree) {
    return tree.forms().stream().filter(PlacedForm::broken).map(it -> it.form().text()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      textBlock =
          """
          GUILE     ~ a.scm ~ (define-module (a)) (import (scheme base))
          GUILE     ~ a.scm ~ ^#!/bin/sh\\nexec run "$0" (\\n!#\\n(a)^
          GUILE     ~ a.scm ~ (import (only (ice-9 match) match) (rnrs))
          GUILE     ~ a.scm ~ (ly:warning "x")
          CHEZ      ~ a.ss  ~ (a)
          CHEZ      ~ a.scm ~ (library (a) (export) (import (rnrs)))
          CHEZ      ~ a.scm ~ (import (chezscheme))
          CHICKEN   ~ a.scm ~ (module a () (import scheme (chicken base)))
          CHICKEN   ~ a.scm ~ ^#!/usr/bin/csi -s\\n(a)^
          CHICKEN   ~ a.scm ~ (a #<<E\\n)\\nE\\n)
          SCRIPT_FU ~ a.scm ~ (define (a) (gimp-message _"b"))
          R7RS      ~ a.scm ~ (import (scheme base))
          R7RS      ~ a.scm ~ (cond-expand (guile (use-modules (a))) (else (gimp-message "b")))
          R7RS      ~ a.scm ~ (a "(use-modules (b))") ; (import (chicken base))
          """)
  void aFileTellsItsImplementation(Implementation expected, String name, String text) {
    assertThat(Implementation.of(read(name, text))).isEqualTo(expected);
  }

  @Test
  void aFileWithoutSignsFollowsTheNearestFolderThatHasSome() {
    SyntaxTree near = read("p/a/b.scm", "`(a,b)", "p/a/c.ss", "", "p/d.scm", "(use-modules (e))");
    assertThat(near.data()).map(Node::flat).containsExactly("`(a ,b)");
    assertThat(leftAlone(near)).isEmpty();

    SyntaxTree torn = read("p/b.scm", "`(a,b)", "p/a/c.ss", "", "p/d.scm", "(use-modules (e))");
    assertThat(leftAlone(torn)).containsExactly("`(a,b)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      textBlock =
          """
          (f `(a,name))                ~ name
          (f name'b)                   ~ name
          (f |name|)                   ~ name
          (f n\\x61;me\\n)             ~ name
          (f #{name}#)                 ~ name
          (f {name b})                 ~ name
          (f _"text" name)             ~ name
          (f #0=(name) #0#)            ~ name
          (f #$name)                   ~ name
          (f #<#E\\n(#{name}\\nE\\n)   ~ name
          (f #{ \\b { c( #name } #})   ~ name
          """)
  void aFormThatMayReadOtherwiseIsLeftAloneAndItsNamesCount(String form, String name) {
    SyntaxTree tree = read("a.scm", "(before)\n" + form + "\n(after)");
    assertThat(leftAlone(tree)).containsExactly(form.replace("\\n", "\n"));
    assertThat(tree.hiddenNames()).contains(name).doesNotContain("before", "after");
  }

  @Test
  void whatOnlyOneReaderAcceptsIsNoError() {
    assertThat(read("a.scm", "(a)\n#!eof\n1) b").data()).map(Node::flat).containsExactly("(a)");
    assertThat(read("a.scm", "(a '|) (b '|)").data()).isNotEmpty();
    assertThat(read("a.scm", "#> int f() { return ';'; } <#\n(a)").data()).hasSize(2);
  }

  @Test
  void aFilesOwnSignsMakeAnErrorCertain() {
    assertThat(read(List.of(), "a.scm", "(use-modules (a))\n#!eof\n1) b").get(0).tree().problems())
        .isNotEmpty();
  }

  @Test
  void whereCaseIsFoldedCapitalsThatMayMisleadAreLeftAlone() {
    String text = "(let ((theSize 1)) theSize) (let ((Size 1)) size) (CAR x) (define (Up) 1) (Far)";
    List<String> misleading = List.of("(let ((Size 1)) size)", "(CAR x)", "(define (Up) 1)");
    assertThat(leftAlone(read("a.scm", text))).isEmpty();
    assertThat(leftAlone(read("a.scm", text + " (gimp-quit)"))).isEqualTo(misleading);
    assertThat(leftAlone(read("a.scm", "#!fold-case (plain) " + text))).hasSize(5);
    SyntaxTree included =
        read("a.scm", text, "a.sld", "(define-library (a) (include-ci \"a.scm\"))");
    assertThat(leftAlone(included)).hasSize(5);
    assertThat(included.hiddenNames()).contains("far", "up");
  }

  @Test
  void readingAgainKeepsWhatIsUntouchedAndFollowsANewSign() {
    List<Source> first = read(List.of(), "a.scm", "(plain) `(a,b)", "b.scm", "(b)");
    assertThat(read(first, "a.scm", "(plain) `(a,b)", "b.scm", "(c)").get(0))
        .isSameAs(first.get(0));

    SyntaxTree tree =
        read(first, "a.scm", "(plain) `(a,b)", "b.scm", "(import (chezscheme))").get(0).tree();
    assertThat(tree.data()).map(Node::flat).containsExactly("(plain)", "`(a ,b)");
    assertThat(tree.data().get(0)).isSameAs(first.get(0).tree().data().get(0));
  }
}
