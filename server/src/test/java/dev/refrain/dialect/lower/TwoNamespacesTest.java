package dev.refrain.dialect.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.file.DialectReader;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import dev.refrain.term.Term;
import dev.refrain.testing.Fixture;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A language that the lowerer has never heard of, in which functions have names of their own. */
class TwoNamespacesTest implements Semantics, Environment {
  private static final FormTable TABLE =
      table(
          """
          let   1  let      pure  ((name once/outer)...) statements
          flet  1  binding  pure  ((function <((name...) statements/later)>/outer)...) statements
          """,
          Map.of(
              "function",
              Piece.one(
                  (node, to) ->
                      to.add(new Part.Binder(node, Part.Binding.DISTINCT, Namespace.FUNCTION)))));

  private Term lower(String text) {
    return TopLevelForm.lower(Fixture.of(text).source().tree().data().get(0), this, this)
        .expr()
        .term();
  }

  @Test
  void aVariableDoesNotHideAFunction() {
    assertThat(lower("(let ((f a)) (f f))")).isEqualTo(lower("(let ((x a)) (f x))"));
  }

  @Test
  void aLocalFunctionDoesNotHideAVariable() {
    Term term = lower("(flet ((f ((x) (f x)))) (f f))");
    assertThat(term).isEqualTo(lower("(flet ((g ((y) (f y)))) (g f))"));
    assertThat(term).isNotEqualTo(lower("(flet ((g ((y) (f y)))) (f f))"));
  }

  @Test
  void aMistakeInATableIsNamed() {
    assertThatThrownBy(() -> table("if - if pure once brunch", Map.of()))
        .hasMessageContaining("brunch");
    assertThatThrownBy(() -> table("if - if pure (once", Map.of())).hasMessageContaining("(once");
  }

  @Override
  public FormTable table() {
    return TABLE;
  }

  @Override
  public boolean isName(Node node) {
    return node.isAtom();
  }

  @Override
  public @Nullable Op literal(Node leaf) {
    return null;
  }

  @Override
  public @Nullable Use notation(Node node, Names names) {
    return null;
  }

  @Override
  public boolean isPunctuation(Node node, Names names) {
    return false;
  }

  @Override
  public Meaning meaning(String name, Namespace namespace) {
    Symbol symbol = new Symbol(Symbol.TOP_LEVEL, namespace, name);
    return namespace == Namespace.FUNCTION && TABLE.canRead(name)
        ? new Meaning.Keyword(symbol, name)
        : new Meaning.Value(symbol, Effect.READS, Effect.WRITES);
  }

  @Override
  public boolean keepsLiterals(String name) {
    return false;
  }

  @Override
  public List<Node> definitions(Symbol symbol) {
    return List.of();
  }

  @Override
  public Environment home(Symbol symbol) {
    return this;
  }

  private static FormTable table(String rows, Map<String, Piece> own) {
    String text = "dialect 1\nnamespaces two\n[forms]\n" + rows;
    return new FormTable(
        new DialectReader(path -> text).read(Path.of("built-in", "two.dialect")), own);
  }
}
