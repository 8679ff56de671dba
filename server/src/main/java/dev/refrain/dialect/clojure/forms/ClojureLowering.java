package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.lower.PluginLowering;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the forms of one Clojure file.
 *
 * @param math how the file sets {@code *unchecked-math*}; empty if it does not
 * @param declared the new functions, which the graph does not know yet
 * @param sealed the top-level forms that are outside its first namespace
 */
public record ClojureLowering(
    FormTable table,
    Environment environment,
    Namespace namespace,
    FileSetting file,
    String math,
    Set<String> declared,
    Set<Node> sealed)
    implements PluginLowering, Environment.Layer {
  private static final String UNCHECKED = "*unchecked-math*";

  /** The math of a file that does not set it just once, above all its code. */
  private static final String VARYING_MATH = "varying";

  public static ClojureLowering of(FormTable table, SyntaxTree file, Environment environment) {
    Set<Node> sealed = new HashSet<>(file.data());
    // The core defines the very forms that new code would use.
    if (!Libraries.CORE.equals(Libraries.canonical(String.valueOf(Namespace.of(file).name())))) {
      Namespace.forms(file).forEach(sealed::remove);
    }
    return new ClojureLowering(
        table, environment, Namespace.of(file), FileSetting.in(file), math(file), Set.of(), sealed);
  }

  /** A setting at the very end only restores the default. */
  private static String math(SyntaxTree file) {
    List<Node> members = file.text().contains(UNCHECKED) ? Words.members(file.data()) : List.of();
    String math = "";
    boolean code = false;
    for (int i = 0; i < members.size() - 1; i++) {
      Node member = members.get(i);
      if (member.head().equals("set!") && member.size() == 3 && member.child(1).isAtom(UNCHECKED)) {
        math = code ? VARYING_MATH : member.child(2).flat();
      } else {
        code |= !CLOJURE.has("preamble", member.head());
      }
    }
    return math;
  }

  @Override
  public Meaning meaning(String name, Symbol.Namespace space) {
    String imported = namespace.javaScript().absolute(name);
    if (imported != null) {
      return new Meaning.Value(
          new Symbol("the host", Symbol.Namespace.VALUE, imported),
          namespace.javaScript().naming(name),
          Effect.WRITES);
    }
    Meaning meaning = environment.meaning(name);
    Symbol symbol = meaning.symbol();
    if (!symbol.isHomeless() || !(meaning instanceof Meaning.Unknown)) {
      String like = file.build().lintAs().get(symbol.home() + "/" + symbol.name());
      boolean known =
          like != null
              && (like.startsWith(Libraries.CORE + "/") || like.startsWith(Libraries.TEST + "/"))
              && table.canRead(Words.unqualified(like));
      boolean open = meaning instanceof Meaning.Macro || meaning instanceof Meaning.Unknown;
      return like != null && known && open
          ? new Meaning.Keyword(
              symbol,
              Words.unqualified(like),
              Guess.like(name, Words.unqualified(like), ":lint-as"))
          : meaning;
    }
    if (declared.contains(Words.unqualified(name))) {
      return new Meaning.Value(
          Symbol.topLevel(Words.unqualified(name)), Effect.VALUE, Effect.WRITES);
    }
    String host = namespace.absolute(name);
    return host == null || name.startsWith(".")
        ? meaning
        : new Meaning.Value(
            new Symbol("the host", Symbol.Namespace.VALUE, host),
            namespace.isMember(name) ? Effect.READS : Effect.VALUE,
            Effect.WRITES);
  }

  @Override
  public Environment project() {
    return environment;
  }

  @Override
  public Names names() {
    return new Names(new ClojureSemantics(table, namespace, file, 0), this);
  }

  @Override
  public Item lower(Node form) {
    String reason = "is outside the first namespace of its file, or in the core itself";
    return sealed.contains(form)
        ? Item.sealed(form, new Obstacle(form.head(), reason))
        : group(form, "");
  }

  /** The platform is the keys of the reader conditionals' branches around. */
  private Item group(Node form, String platform) {
    if (form.head().equals("do")) {
      return Item.group(form, Role.BLOCK, Slot.CLOSED, form.from(1), it -> group(it, platform));
    }
    if (!form.isPrefix("#?") || !form.child(0).isList()) {
      return member(form, platform);
    }
    List<Node> items = form.child(0).children();
    List<Node> branches = items.stream().filter(it -> items.indexOf(it) % 2 == 1).toList();
    return Item.group(
        form,
        Role.NONE,
        Slot.FIXED,
        branches,
        it -> group(it, platform + items.get(items.indexOf(it) - 1).text()));
  }

  private Item member(Node form, String platform) {
    String row = names().row(form.head());
    if (row.equals("comment")) {
      return Item.sealed(form, null);
    }
    ClojureSemantics semantics = new ClojureSemantics(table, namespace, file, 0);
    Item read = TopLevelForm.lower(form, semantics, this);
    Obstacle obstacle = obstacle(form, read.expr());
    Item item = obstacle == null ? read : Item.sealed(form, obstacle);
    Expr code = item.expr();
    if (code.children().isEmpty() && code.op().kind() == Op.Kind.PART) {
      boolean defines =
          CLOJURE.has("named-definers", row)
              && form.size() > 1
              && Words.isName(Words.bare(form.child(1)));
      return item.defining(
          defines ? List.of(Definition.unseen(Words.bare(form.child(1)))) : List.of());
    }
    Expr premised = new Premises(form, code, semantics, this, math).add(code, platform, null);
    Expr whole = file.runsInJavaScript() ? Async.anchored(form, premised) : premised;
    List<Definition> definitions = new ArrayList<>();
    for (Definition definition : item.definitions()) {
      Node name = definition.name();
      boolean open = platform.isEmpty() && row.startsWith("defn") && isSettled(form, name);
      definitions.add(open ? function(form, name, code, whole) : Definition.unseen(name));
    }
    return new Item(whole, definitions, List.of());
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

  /** Whether the calls of a function run one of its bodies, for good. */
  private boolean isSettled(Node form, Node name) {
    return !Types.declaresType(form)
        && !Async.isDefinedBy(form)
        && meaning(name.text()) instanceof Meaning.Value value
        && value.isSettled();
  }

  /** The code and the whole are the form without its premises and with them. */
  private Definition function(Node form, Node name, Expr code, Expr whole) {
    List<Node> rest = form.from(2).stream().dropWhile(Node::isLeaf).toList();
    if (!Recur.isTarget(code) && isPlain(rest, name, whole)) {
      return definedAs(name, whole);
    }
    List<Definition> arities = new ArrayList<>();
    for (int i = 0; i < whole.children().size(); i++) {
      Expr arity = whole.child(i);
      boolean plain =
          rest.stream()
              .anyMatch(
                  it ->
                      it.isList()
                          && it.span().equals(arity.span())
                          && isPlain(it.children(), name, arity));
      if (plain && !Recur.isTarget(code.child(i))) {
        arities.add(definedAs(name, arity));
      }
    }
    return new Definition(name, null, null, arities);
  }

  private static Definition definedAs(Node name, Expr function) {
    return new Definition(name, function.child(function.children().size() - 1), function);
  }

  /** Whether some parameters and a body do no more than run that with the arguments. */
  private boolean isPlain(List<Node> rest, Node name, Expr function) {
    if (rest.size() < 2
        || !Words.isVector(rest.get(0))
        || (rest.size() > 2 && Words.isMap(rest.get(1)))) {
      return false;
    }
    // A primitive hint converts its argument, but a new function gets one only from its callers.
    boolean isNew = declared.contains(name.text());
    return rest.get(0).size() == function.binders().size()
        && rest.get(0).children().stream()
            .allMatch(
                it ->
                    Words.isName(Words.bare(it))
                        && Words.metadata(it).stream()
                            .allMatch(
                                hint ->
                                    hint.isLeaf() && (isNew || !Types.isPrimitive(hint.text()))));
  }

  @Override
  public Lowering declaring(Set<String> functions) {
    return new ClojureLowering(table, environment, namespace, file, math, functions, sealed);
  }

  @Override
  public @Nullable String absolute(String word) {
    return namespace.isPartial(word) ? word + " in " + namespace.name() : namespace.absolute(word);
  }

  @Override
  public boolean isReserved(String name) {
    return name.indexOf('.') >= 0
        || name.indexOf('/') >= 0
        || Words.isArgument(name)
        || Libraries.has(Libraries.CORE, name)
        || Libraries.has(Libraries.SPECIAL, name)
        || namespace.className(name) != null
        || !(meaning(name) instanceof Meaning.Unknown unknown && unknown.symbol().isHomeless());
  }

  @Override
  public Set<String> namesHiddenIn(String macro) {
    return SyntaxQuoteMacros.captured(macro, environment);
  }
}
