package dev.refrain.dialect.clojure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.refrain.code.Token;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Tokenizer;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClojureReaderTest {
  private static SyntaxTree read(String text) {
    return SyntaxTree.parse(text, Dialects.builtIn("clojure").lexicon());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{:a [1 #{2}]}",
        "^:private ^{:a 1} x",
        "#^String s",
        "#\"a\\\"(\"",
        "(\\( \\newline \\; \\\" \\, \\u00e9)",
        "#my/tag x",
        "#(+ % %2)",
        "`(a# ~b ~@c @d #'e)",
        "#?(:clj 1 :cljs 2)",
        "[#?@(:clj [1])]",
        "#:a{:b 1}",
        "#::{:b 1}",
        "(##Inf 1/2 1N 2r1 a' ::b/c)"
      })
  void eachNotationIsOneDatum(String text) {
    SyntaxTree tree = read(text);
    assertThat(tree.problems()).isEmpty();
    assertThat(tree.data()).singleElement().extracting(Node::flat).isEqualTo(text);
  }

  @Test
  void commasAndDiscardedDataAreNoItems() {
    assertThat(read("[a, #_ #_ b c d,] ; e").data().get(0).flat()).isEqualTo("[a d]");
  }

  @Test
  void metadataNeedsSomethingToStandOn() {
    assertThat(read("(def ^:a)").problems()).hasSize(1);
  }

  @Test
  void clojuresOwnSourcesReadAndPrintBack() throws IOException {
    Path jar = Path.of("/usr/share/java/clojure.jar");
    assumeTrue(Files.exists(jar), "clojure is not installed");
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      Map<Path, String> texts = new TreeMap<>();
      for (Path file : files.filter(it -> it.toString().endsWith(".clj")).toList()) {
        texts.put(Path.of(file.toString().substring(1)), Files.readString(file));
      }
      Program program =
          Program.of(
              Dialects.builtIn("clojure"),
              Map.of(),
              Dialects.builtIn("clojure").read(texts, path -> null));
      assertThat(program.sources())
          .hasSizeGreaterThan(30)
          .allSatisfy(
              source -> {
                assertThat(source.tree().problems()).isEmpty();
                assertThat(
                        Tokenizer.ofFile(Page.of(program, source.path()), source.tree()).stream()
                            .map(Token::text)
                            .collect(Collectors.joining()))
                    .isEqualTo(source.text());
              });
    }
  }
}
