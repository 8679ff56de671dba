package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.clojure.source.Compilers;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a compiler would reject or misread in a form, though it is sound as Lisp. Such a form
 * is sealed, so no edit starts from one or leads to one.
 */
final class Uncompilable {
  /** Their code stays in the method of the function around them. */
  private static final Set<Role> IN_PLACE =
      Set.of(Role.IF, Role.AND, Role.OR, Role.LET_IN_ORDER, Role.BLOCK, Role.TEMPLATE, Role.HOST);

  private final List<Obstacle> found = new ArrayList<>();

  /** The form's words by where they start. */
  private final Map<Integer, String> words = new HashMap<>();

  private final boolean inJavaScript;

  private Uncompilable(boolean inJavaScript) {
    this.inJavaScript = inJavaScript;
  }

  static @Nullable Obstacle in(Node form, Expr lowered, FileSetting file) {
    Uncompilable search = new Uncompilable(file.runsInJavaScript());
    search.checkText(form);
    search.checkLocals(form, lowered);
    return search.found.isEmpty() ? null : search.found.get(0);
  }

  private void checkText(Node form) {
    int most = CLOJURE.number("parameters", "any");
    Set<String> frame = inJavaScript ? CLOJURE.list("javascript-frame") : Set.of();
    form.forEach(
        node -> {
          if (parameters(node) > most) {
            found.add(new Obstacle(node.head(), "can have no more than " + most + " parameters"));
          } else if (repeatsKey(node)) {
            found.add(new Obstacle(node.text(), "has one key twice"));
          } else if (node.isAtom() && frame.contains(node.text())) {
            found.add(
                new Obstacle(node.text(), "depends on the function that it is compiled into"));
          } else if (inJavaScript
              && node.head().equals("set!")
              && node.size() > 1
              && CLOJURE.has("javascript-switches", node.child(1).text())) {
            found.add(
                new Obstacle(node.child(1).text(), "is set for the compiler, and gives no value"));
          }
        });
  }

  private void checkLocals(Node form, Expr lowered) {
    Set<String> owners = inJavaScript ? owners(form) : Set.of();
    Map<String, String> spellings = new HashMap<>();
    Set<String> ambiguous = new HashSet<>();
    lowered.forEach(
        part -> {
          for (Node binder : part.binders()) {
            String name = binder.text();
            if (owners.contains(name)) {
              found.add(new Obstacle(name, "is also part of a dotted name, or of one with js/"));
            }
            if (!spellings.computeIfAbsent(Compilers.munged(name), it -> name).equals(name)) {
              ambiguous.add(name);
            }
          }
        });
    if (!ambiguous.isEmpty()) {
      Words.names(form).forEach(it -> words.put(it.start(), it.text()));
      addClashes(lowered, List.of());
    }
  }

  /** The reader compares keys as they are written. */
  private static boolean repeatsKey(Node node) {
    int step = node.isLeaf() ? 0 : node.text().equals("#{") ? 1 : node.text().equals("{") ? 2 : 0;
    Set<String> keys = new HashSet<>();
    for (int i = 0; step > 0 && i < node.size(); i += step) {
      if (!keys.add(node.child(i).flat())) {
        return node.children().stream().noneMatch(it -> it.text().startsWith("#?"));
      }
    }
    return false;
  }

  private static long parameters(Node form) {
    return !CLOJURE.has("functions", form.head())
        ? 0
        : form.children().stream()
            .map(Words::bare)
            .filter(Words::isVector)
            .limit(1)
            .flatMap(it -> it.children().stream())
            .takeWhile(it -> !it.isAtom("&"))
            .count();
  }

  /**
   * In ClojureScript, {@code a.b} and even {@code js/a} mean the local {@code a} if there is one.
   */
  private static Set<String> owners(Node form) {
    Set<String> owners = FileSetting.owners(form);
    Words.names(form).stream()
        .filter(it -> it.text().startsWith("js/"))
        .forEach(it -> owners.add(Words.unqualified(it.text())));
    return owners;
  }

  /**
   * In JavaScript, the inner of two locals with one compiled name hides the outer. On the JVM they
   * clash once both are fields of one closure.
   */
  private void addClashes(Expr expr, List<String> scope) {
    Op op = expr.op();
    for (int i = 0; i < op.arity(); i++) {
      List<String> inner = new ArrayList<>(scope);
      expr.bindersOf(i).forEach(it -> inner.add(it.text()));
      if (inJavaScript) {
        addClash(inner);
      } else if (mayBeClosure(op)) {
        // The binders of any other form may be those of closures in its expansion.
        boolean opens =
            op.role().isFunction() || op.role() == Role.BINDING || op.kind() == Op.Kind.PART;
        List<String> closed = opens ? scope : inner;
        Set<String> used = new HashSet<>();
        expr.forEach(
            it -> used.add(it.op().kind() == Op.Kind.VARIABLE ? words.get(it.start()) : ""));
        addClash(closed.stream().filter(used::contains).toList());
      }
      addClashes(expr.child(i), inner);
    }
  }

  private static boolean mayBeClosure(Op op) {
    return op.kind() != Op.Kind.CALL && !op.isLink() && !IN_PLACE.contains(op.role());
  }

  private void addClash(List<String> names) {
    Map<String, String> spellings = new HashMap<>();
    for (String name : names) {
      String other = spellings.put(Compilers.munged(name), name);
      if (other != null && !other.equals(name)) {
        found.add(new Obstacle(name, "is compiled to the same name as '" + other + "'"));
      }
    }
  }
}
