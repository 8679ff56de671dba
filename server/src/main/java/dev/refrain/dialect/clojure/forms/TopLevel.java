package dev.refrain.dialect.clojure.forms;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.clojure.source.FileFacts;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a top-level form: a definition, an expression, or a {@code do} or conditional of those.
 */
public final class TopLevel {
  /** The math of a file that does not set it just once, above all its code. */
  public static final String VARYING_MATH = "varying";

  private final Environment environment;
  private final Namespace namespace;
  private final FileFacts file;
  private final String math;
  private final Set<String> declared;
  private final List<Definition> definitions = new ArrayList<>();

  /**
   * For one form.
   *
   * @param math how the file sets {@code *unchecked-math*}; empty if it does not
   * @param declared the functions that an edit is about to define
   */
  public TopLevel(
      Environment environment,
      Namespace namespace,
      FileFacts file,
      String math,
      Set<String> declared) {
    this.environment = environment;
    this.namespace = namespace;
    this.file = file;
    this.math = math;
    this.declared = declared;
  }

  public Item lower(Node form) {
    return new Item(form(form, ""), definitions, List.of());
  }

  private Expr form(Node form, String platform) {
    boolean conditional = form.isPrefix("#?") && form.child(0).isList();
    if (!conditional && !form.head().equals("do")) {
      return member(form, platform);
    }
    List<Node> items = conditional ? form.child(0).children() : form.children();
    List<Expr> children = new ArrayList<>();
    for (int i = 1; i < items.size(); i += conditional ? 2 : 1) {
      children.add(form(items.get(i), conditional ? platform + items.get(i - 1).text() : platform));
    }
    int frame = form.atoms() - children.stream().mapToInt(it -> it.term().atoms()).sum();
    String template =
        "("
            + (conditional ? form.text() : form.head())
            + (" " + Template.CHILD).repeat(children.size())
            + ")";
    Slot slot = conditional ? Slot.FIXED : Slot.CLOSED;
    Op op = Op.part(template, frame, Effect.WRITES, Collections.nCopies(children.size(), slot));
    return Expr.of(op.withRole(conditional ? Role.NONE : Role.BLOCK), form, children);
  }

  private Expr member(Node form, String platform) {
    ClojureSemantics semantics = new ClojureSemantics(namespace, file, 0);
    String row = new Names(semantics, environment).row(form.head());
    if (row.equals("comment")) {
      return Shape.sealed(form);
    }
    Item item = TopLevelForm.lower(form, semantics, environment);
    Obstacle obstacle = obstacle(form, item.expr());
    Expr code = obstacle != null ? Shape.sealed(form).blockedBy(obstacle) : item.expr();
    if (code.children().isEmpty() && code.op().kind() == Op.Kind.PART) {
      boolean defines =
          Set.of("def", "defn", "defn-", "defmacro", "defonce").contains(row)
              && form.size() > 1
              && Words.isName(Words.bare(form.child(1)));
      definitions.addAll(
          defines ? List.of(new Definition(Words.bare(form.child(1)), null, null)) : List.of());
      return code;
    }
    Expr premised =
        new Premises(form, code, semantics, environment, math).add(code, platform, null);
    Expr whole = file.runsInJavaScript() ? Async.anchored(form, premised) : premised;
    for (Definition definition : item.definitions()) {
      boolean open =
          platform.isEmpty()
              && row.startsWith("defn")
              && !Recur.isTarget(code)
              && isPlainFunction(form, definition.name(), whole);
      definitions.add(
          open
              ? new Definition(definition.name(), whole.child(whole.children().size() - 1), whole)
              : new Definition(definition.name(), null, null));
    }
    return whole;
  }

  private @Nullable Obstacle obstacle(Node form, Expr lowered) {
    if (Recur.hidesIn(form, lowered)) {
      return new Obstacle("recur", "stands in code that cannot be seen into");
    }
    if (math.equals(VARYING_MATH)
        && form.any(it -> Types.isArithmetic(Words.unqualified(it.text())))) {
      return new Obstacle("*unchecked-math*", "is set in the middle of the file");
    }
    return Uncompilable.in(form, lowered, file);
  }

  /** Whether a call of it does no more than run its body with its arguments, for good. */
  private boolean isPlainFunction(Node form, Node name, Expr whole) {
    List<Node> rest = form.from(2).stream().dropWhile(Node::isLeaf).toList();
    if (rest.size() < 2
        || !Words.isVector(rest.get(0))
        || (rest.size() > 2 && Words.isMap(rest.get(1)))
        || Types.declaresType(form)
        || Async.isDefinedBy(form)) {
      return false;
    }
    // A primitive hint converts its argument, but a new function gets one only from its callers.
    boolean isNew = declared.contains(name.text());
    return rest.get(0).size() == whole.binders().size()
        && rest.get(0).children().stream()
            .allMatch(
                it ->
                    Words.isName(Words.bare(it))
                        && Words.metadata(it).stream()
                            .allMatch(
                                hint ->
                                    hint.isLeaf() && (isNew || !Types.isPrimitive(hint.text()))))
        && environment.meaning(name.text()) instanceof Meaning.Value value
        && value.isSettled();
  }

  /** What the table says of how a list is indented. */
  public static int leadingOperands(
      String head, Environment environment, boolean firstIsAtom, int otherwise) {
    Names names =
        new Names(new ClojureSemantics(Namespace.NONE, FileFacts.UNKNOWN, 0), environment);
    return ClojureTable.TABLE.leadingOperands(head, names, firstIsAtom, otherwise);
  }
}
