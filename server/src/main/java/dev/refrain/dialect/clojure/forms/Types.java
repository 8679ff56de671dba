package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The static types of one form's expressions, as far as an edit must keep them. Two that are equal
 * here are equal to the compiler. Each is {@link #NONE}, a hint that could be written, or a digest
 * of all that the type depends on.
 */
public final class Types {
  static final String NONE = "";

  /** Starts a type that a hint can give. */
  public static final String HINT = "^";

  /** Starts a digest whose type is no primitive. */
  private static final String OBJECT = "=";

  private record Local(Expr owner, int index) {}

  private final Environment environment;
  private final ClojureSemantics semantics;
  private final Map<Expr, Local> locals = new HashMap<>();
  private final Map<Expr, String> known = new HashMap<>();
  private final Map<Local, String> knownLocals = new HashMap<>();

  Types(Expr form, Environment environment, ClojureSemantics semantics) {
    this.environment = environment;
    this.semantics = semantics;
    resolve(form, new ArrayList<>());
  }

  public static boolean isPrimitive(String hint) {
    return CLOJURE.has("primitives", hint);
  }

  static boolean mayBePrimitive(String type) {
    return type.startsWith(HINT)
        ? isPrimitive(type.substring(1))
        : !type.isEmpty() && !type.startsWith(OBJECT);
  }

  /**
   * Whether a function of the core does something else, or reflects, without its operands' types.
   */
  static boolean matterTo(String function) {
    return CLOJURE.has("typed", function);
  }

  /** Whether a function of the core does so where {@code *unchecked-math*} is set. */
  static boolean isArithmetic(String function) {
    return CLOJURE.has("arithmetic", function) || isPrimitive(function);
  }

  static boolean mayMatterIn(Node text, Namespace namespace) {
    return text.any(
        it ->
            it.isAtom()
                && (matterTo(it.text())
                    || namespace.isMember(it.text())
                    || it.isAtom("new")
                    || it.isAtom(".")
                    || it.isAtom("..")
                    || it.isAtom("proxy")));
  }

  /** Whether a call of the host is made on its first operand. */
  static boolean hasReceiver(Op call) {
    return !keyword(call).isEmpty() || call.name().startsWith("(.");
  }

  /** The keyword of a form of the core; else empty. */
  static String keyword(Op op) {
    return op.kind() == Op.Kind.FORM && op.symbol().home().equals(Libraries.CORE)
        ? op.symbol().name()
        : "";
  }

  private void resolve(Expr expr, List<Local> scope) {
    Op op = expr.op();
    if (op.kind() == Op.Kind.VARIABLE) {
      locals.put(expr, scope.get(scope.size() - 1 - op.index()));
    }
    for (int i = 0; i < op.arity(); i++) {
      int depth = scope.size();
      for (int bound = 0; bound < op.slot(i).binds(); bound++) {
        scope.add(new Local(expr, bound));
      }
      resolve(expr.child(i), scope);
      scope.subList(depth, scope.size()).clear();
    }
  }

  List<String> of(List<Expr> exprs) {
    return exprs.stream().map(this::of).toList();
  }

  String of(Expr expr) {
    String type = known.get(expr);
    if (type == null) {
      type = onPlatform(find(expr));
      known.put(expr, type);
    }
    return type;
  }

  private String onPlatform(String type) {
    if (semantics.file().platform() != FileSetting.Platform.JAVASCRIPT) {
      return type;
    }
    return switch (type) {
      case HINT + "java.lang.String" -> HINT + "string";
      case HINT + "long", HINT + "double" -> HINT + "number";
      default -> type;
    };
  }

  private String find(Expr expr) {
    Op op = expr.op();
    List<Expr> children = expr.children();
    if (op.isLink()) {
      return of(expr.child(expr.child(1).op().isLink() ? 1 : 0));
    }
    return switch (op.kind()) {
      case VARIABLE -> of(Objects.requireNonNull(locals.get(expr)));
      case ATOM -> op.role().isLiteral() ? literal(op) : declared(op.symbol(), -1);
      case CALL -> call(children, List.of());
      default -> form(expr);
    };
  }

  private static String literal(Op op) {
    if (op.role() == Role.STRING) {
      return HINT + "java.lang.String";
    }
    if (op.role() != Role.NUMBER) {
      return OBJECT + op.role() + op.name().equals("nil");
    }
    return op.name().matches("[-+]?(\\d{1,18}|0[xX]\\p{XDigit}{1,15})")
        ? HINT + "long"
        : op.name().matches("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?")
                && !op.name().matches("[-+]?\\d+")
            ? HINT + "double"
            : digest(op.name(), List.of());
  }

  /** The type of a call, given those of the operands that are not written in it. */
  private String call(List<Expr> items, List<String> threaded) {
    Op callee = items.get(0).op();
    if (callee.kind() != Op.Kind.ATOM || callee.role().isLiteral()) {
      return NONE;
    }
    Symbol symbol = callee.symbol();
    String result =
        symbol.home().equals(Libraries.CORE) ? CLOJURE.detail("result", symbol.name()) : null;
    if (result != null) {
      return result.equals("none") ? NONE : HINT + result;
    }
    if (!Libraries.isInline(symbol)) {
      return declared(symbol, items.size() - 1 + threaded.size());
    }
    List<String> operands = new ArrayList<>(threaded);
    operands.addAll(
        symbol.name().equals("count") || isPrimitive(symbol.name())
            ? List.of()
            : of(items.subList(1, items.size())));
    return digest(symbol.name(), operands);
  }

  /** The type of a var, or of a call of it. */
  private String declared(Symbol symbol, int operands) {
    List<Node> definitions = environment.definitions(symbol);
    boolean isNew =
        symbol.home().equals(Symbol.TOP_LEVEL)
            && environment.meaning(symbol.name()) instanceof Meaning.Value;
    boolean untyped =
        definitions.isEmpty()
            ? isNew || Libraries.isUntyped(symbol)
            : definitions.stream().noneMatch(Types::declaresType);
    return untyped ? NONE : digest(symbol + " " + operands, List.of());
  }

  /** Whether a definition may say what its var holds or returns, or have its uses opened. */
  public static boolean declaresType(Node definition) {
    List<Node> places = new ArrayList<>();
    for (Node part : definition.from(1)) {
      places.add(part);
      if (Words.isVector(Words.bare(part))) {
        break;
      }
      places.addAll(
          part.isList() && part.size() > 0
              ? part.children().subList(0, Math.min(2, part.size()))
              : List.of());
    }
    Set<String> keys = CLOJURE.list("type-keys");
    return places.stream()
        .anyMatch(
            place ->
                place.isAtom(":-")
                    || (Words.isMap(place)
                        && place.children().stream().anyMatch(it -> keys.contains(it.text())))
                    || Words.metadata(place).stream()
                        .anyMatch(
                            it ->
                                (it.isLeaf() && !Words.isKeyword(it))
                                    || Words.isConditional(it)
                                    || it.any(key -> keys.contains(key.text()))));
  }

  private String form(Expr expr) {
    Op op = expr.op();
    List<Expr> children = expr.children();
    String head = Template.keyword(op.name());
    if (Steps.threads(keyword(op))) {
      return threaded(expr, children.size());
    }
    if (op.name().startsWith("^") && op.kind() == Op.Kind.FORM && op.role() != Role.TEMPLATE) {
      String hint = op.name().substring(1, op.name().indexOf(' '));
      // A macro may drop the hint of its use.
      boolean kept =
          expr.child(0).op().kind() != Op.Kind.FORM
              || (expr.child(0).op().role() == Role.HOST
                  && !Set.of("..", "proxy").contains(keyword(expr.child(0).op())));
      return kept && !isPrimitive(hint) ? hint(hint) : digest(hint, of(children));
    }
    if (op.role() == Role.HOST
        && keyword(op).isEmpty()
        && head.length() > 1
        && head.endsWith(".")) {
      return hint(head.substring(0, head.length() - 1));
    }
    if (op.role() == Role.HOST
        && head.startsWith(".")
        && !children.isEmpty()
        && semantics.file().platform() == FileSetting.Platform.JAVASCRIPT
        && of(expr.child(0)).equals(NONE)) {
      return NONE;
    }
    if (op.role() == Role.TEMPLATE || op.role().isFunction() || op.role().isLiteral()) {
      return OBJECT + op.role() + op.name().charAt(op.name().length() - 1);
    }
    if (op.name().equals("@%e")) {
      return NONE;
    }
    return switch (op.role()) {
      case LET_IN_ORDER, BINDING, BLOCK ->
          children.isEmpty() ? NONE : of(children.get(children.size() - 1));
      case IF, CONDITIONAL, AND, OR -> {
        List<String> branches = of(children.subList(op.role() == Role.IF ? 1 : 0, children.size()));
        yield branches.stream().allMatch(NONE::equals) ? NONE : digest(op.name(), branches);
      }
      default -> digest(op.name(), of(children));
    };
  }

  /** The type of the value that reaches one child of a threading form. */
  String threaded(Expr form, int child) {
    String keyword = keyword(form.op());
    String type = of(form.child(0));
    for (int i = 1; i < child && !keyword.equals("doto"); i++) {
      Expr step = form.child(i);
      if (step.op().kind() == Op.Kind.PART) {
        String next =
            Steps.isCall(step.op())
                ? call(step.children(), List.of(type))
                : digest(step.op().name() + type, of(step.children()));
        type =
            keyword.startsWith("-") || (type + next).isEmpty()
                ? next
                : digest(keyword, List.of(type, next));
      }
    }
    return type;
  }

  private String of(Local local) {
    String type = knownLocals.get(local);
    if (type == null) {
      type = find(local.owner, local.index);
      knownLocals.put(local, type);
    }
    return type;
  }

  private String find(Expr owner, int index) {
    Node binder = owner.binders().get(index);
    LocalTypes binders = semantics.binders();
    Node hint = binders.hintOf(binder);
    Node value = binders.valueOf(binder);
    if (hint != null && hint.isAtom() && (value == null || !isPrimitive(hint.text()))) {
      return hint(hint.text());
    }
    if (hint == null && binders.isUntyped(binder)) {
      return NONE;
    }
    List<Expr> earlier =
        IntStream.range(0, owner.children().size())
            .filter(i -> owner.op().slot(i).binds() <= index)
            .mapToObj(owner::child)
            .filter(it -> value == null || it.span().equals(value.span()))
            .toList();
    if (hint == null && value != null && earlier.size() == 1) {
      String type = of(earlier.get(0));
      // The compiler boxes a loop's variable if some recur passes it another type.
      return owner.op().role() == Role.LOOP && mayBePrimitive(type)
          ? digest("loop", List.of(type))
          : type;
    }
    return keyword(owner.op()).equals("dotimes") && hint == null
        ? HINT + "long"
        : digest(hint == null ? "bound" : hint.flat(), of(earlier));
  }

  private String hint(String written) {
    if (written.matches("[^/]+/[1-9]")) {
      // An array, by its elements and its dimensions.
      return hint(Words.qualifier(written)) + written.substring(written.indexOf('/'));
    }
    String full = written.startsWith("js/") ? written : semantics.namespace().className(written);
    return full != null || written.matches("[a-z]+|\".*")
        ? HINT + (full != null ? full : written)
        : OBJECT + semantics.namespace().name() + "/" + written;
  }

  private static String digest(String source, List<String> parts) {
    long hash = 0;
    for (char c : (source + parts).toCharArray()) {
      hash = Term.mix(hash, c);
    }
    return Long.toHexString(hash);
  }
}
