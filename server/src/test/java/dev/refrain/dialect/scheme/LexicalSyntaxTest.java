package dev.refrain.dialect.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Dialects;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LexicalSyntaxTest {
  private static List<Node> read(String text) {
    SyntaxTree tree =
        Dialects.builtIn("scheme").read(Map.of(Path.of("a.scm"), text), path -> null).get(0).tree();
    assertThat(tree.problems()).isEmpty();
    return tree.data();
  }

  private static Node readOne(String datum) {
    List<Node> parts = read("(a " + datum + " z)").get(0).children();
    assertThat(parts).map(Node::flat).containsExactly("a", datum, "z");
    return parts.get(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#\\(",
        "#\\)",
        "#\\;",
        "#\\\"",
        "#\\ ",
        "#\\|",
        "#\\'",
        "#\\x41",
        "#\\space",
        "#\\λ",
        "#\\😀",
        "#t",
        "#false",
        "#:key",
        "#!eof",
        "#!default",
        "1",
        "1.0",
        "-1/2",
        ".5e3",
        "+i",
        "1-2i",
        "1@2",
        "+inf.0",
        "-nan.0",
        "#xFF",
        "#e1.5",
        "\"a\\\"b;c\"",
        "\"line\\\n  more\""
      })
  void aLiteralIsOneLeafAndNoName(String literal) {
    assertThat(readOne(literal)).matches(Node::isLeaf).matches(node -> !SchemeAtoms.isName(node));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+",
        "-",
        "...",
        "1+",
        "-1+",
        "->x",
        "a.b",
        "λ",
        "|two words|",
        "|a\\|b|",
        "|(;|",
        "||",
        "#{a (b}#",
        "a'"
      })
  void aNameIsOneAtom(String name) {
    assertThat(readOne(name)).matches(SchemeAtoms::isName);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#(1 #(2))",
        "#u8(0 255)",
        "#vu8(1)",
        "#f32(1.0)",
        "#2((1) (2))",
        "'x",
        "`(a ,b ,@c)",
        "#'x",
        "#`(a #,b #,@c)",
        "#0=(a . #0#)",
        "#&box",
        "[a . b]"
      })
  void aCompoundDatumIsOne(String datum) {
    assertThat(readOne(datum).isLeaf()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "; )\n",
        "#| ( #| nested |# |#",
        "#;(b c)",
        "#; #; b c",
        "#!r6rs",
        "#!fold-case",
        "#!no-fold-case"
      })
  void aCommentOrADirectiveIsNoDatum(String comment) {
    assertThat(read("(a " + comment + " z)")).map(Node::flat).containsExactly("(a z)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#!/usr/bin/env scheme-script\n", "#!/bin/sh\nexec guile \"$0\" (\n!#\n"})
  void aScriptsHeaderIsNoDatum(String header) {
    assertThat(read(header + "(a)")).map(Node::flat).containsExactly("(a)");
  }

  @Test
  void anUnclosedVectorIsAnError() {
    assertThat(SyntaxTree.parse("#(1 2", Dialects.builtIn("scheme").lexicon()).problems())
        .hasSize(1);
  }
}
