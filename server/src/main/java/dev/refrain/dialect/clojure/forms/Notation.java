package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the reader's own notations are as code: collections, prefixes, and calls of the host. */
final class Notation {
  /** A larger map is a hash map, whose entries are evaluated in the order of their hashes. */
  static final int MAX_ORDERED_ITEMS = 16;

  private final Node node;
  private final Names names;
  private final ClojureSemantics semantics;

  Notation(Node node, Names names, ClojureSemantics semantics) {
    this.node = node;
    this.names = names;
    this.semantics = semantics;
  }

  /** Whether a datum is not there on some platform, so that its neighbours change places. */
  static boolean isPartial(Node node) {
    if (!Words.isConditional(node)) {
      return false;
    }
    List<Node> branches = node.child(0).children();
    return node.isPrefix("#?@")
        || (Words.after(":default", branches) == null
            && (Words.after(":clj", branches) == null || Words.after(":cljs", branches) == null));
  }

  static boolean splices(Node node) {
    return node.children().stream().anyMatch(it -> it.isPrefix("#?@"));
  }

  /** Null for a list whose head decides what it is. */
  @Nullable Use use() {
    if (splices(node) && !CLOJURE.has("with-members", names.row(node.head()))) {
      return opaque("#?@", "splices in other code on each platform");
    }
    return switch (node.kind()) {
      case LIST -> list();
      case VECTOR -> collection();
      default -> prefixed();
    };
  }

  private @Nullable Use list() {
    if (node.size() == 0 || (node.size() == 2 && node.head().equals("quote"))) {
      return quoted();
    }
    Node head = node.child(0);
    if (Words.isKeyword(head) && node.children().stream().noneMatch(Notation::isPartial)) {
      return new Use.Call(Effect.READS);
    }
    if (names.isLocal(node.head()) && Libraries.has(Libraries.SPECIAL, node.head())) {
      return opaque(node.head(), "is a special form, which no local can hide");
    }
    if (Words.isConditional(head) || Words.hasMetadata(head)) {
      return opaque(head.text(), "hides what is called");
    }
    if (semantics.callsHost(node.head(), names.isLocal(node.head()))) {
      return read(Role.HOST, Effect.WRITES, afterWord(Slot.STRICT));
    }
    if (isChain()) {
      return read(Role.NONE, Effect.PURE, afterWord(Slot.GUARDED));
    }
    return names.hasGlobalHead(node)
            && names.meaning(node.head()) instanceof Meaning.Value value
            && !ClojureSemantics.isFunction(value)
        ? opaque(node.head(), "changes how the code after it is read")
        : null;
  }

  /** ClojureScript compiles {@code (< a b c)} as {@code (and (< a b) (< b c))}. */
  private boolean isChain() {
    if (node.size() < 4 || !semantics.file().runsInJavaScript() || !names.hasGlobalHead(node)) {
      return false;
    }
    Symbol callee = names.meaning(node.head()).symbol();
    return callee.home().equals(Libraries.CORE) && CLOJURE.has("javascript-chains", callee.name());
  }

  /**
   * A new array or object. Its keys are read by the compiler, and more than eight are reordered.
   */
  private Use javaScript(Node operand) {
    boolean map = Words.isMap(operand);
    if ((!map && !Words.isVector(operand)) || splices(operand)) {
      return opaque("#js", "is used in a way that is not understood");
    }
    Slot slot = map && operand.size() > MAX_ORDERED_ITEMS ? Slot.GUARDED : Slot.STRICT;
    Piece items =
        Piece.each(
            (item, to) ->
                (map && operand.children().indexOf(item) % 2 == 0)
                    ? (item.isString() || Words.isKeyword(item)) && to.word(item)
                    : expression(item, to, slot));
    return read(Role.NONE, Effect.ALLOCATES, Piece.one((inner, to) -> to.enter(inner, items)));
  }

  private Use quoted() {
    return new Use.Constant(
        Shape.quoted(node, node.size() > 0 && Words.isName(node.child(node.size() - 1))));
  }

  private Use collection() {
    if (Words.isVector(node)) {
      return read(Role.TEMPLATE, Effect.VALUE, each(Slot.STRICT));
    }
    boolean map = Words.isMap(node);
    List<Node> keys =
        IntStream.range(0, node.size())
            .filter(i -> !map || i % 2 == 0)
            .mapToObj(node::child)
            .toList();
    boolean computed = !keys.stream().allMatch(it -> it.isLeaf() && !Words.isName(it));
    boolean ordered = node.size() <= (map ? MAX_ORDERED_ITEMS : 1);
    if (computed
        && !ordered
        && node.children().stream()
                .filter(it -> it.any(part -> part.isList() || part.kind() == Node.Kind.PREFIXED))
                .count()
            > 1) {
      // The items run in the order of their hashes as code, so their text must stay as it is.
      return read(
          Role.TEMPLATE,
          Effect.PURE,
          Piece.each(
              (item, to) -> !isPartial(item) && to.operand(Part.Kind.SHOWN, item, Slot.FIXED)));
    }
    // Two keys may turn out to be equal, which is an error.
    Effect effect = computed && keys.size() > 1 ? Effect.PURE : Effect.VALUE;
    Slot slot = ordered ? Slot.STRICT : Slot.GUARDED;
    return read(
        Role.TEMPLATE,
        effect,
        Piece.each(
            (item, to) ->
                !isPartial(item)
                    && to.operand(
                        Part.Kind.EXPRESSION,
                        item,
                        item.isLeaf()
                                && !Words.isName(item)
                                && keys.size() > 1
                                && keys.contains(item)
                            ? Slot.CLOSED
                            : slot)));
  }

  private Use prefixed() {
    Node operand = node.child(node.size() - 1);
    return switch (node.text()) {
      case "'", "#inst", "#uuid" -> quoted();
      case "@" -> read(Role.NONE, Effect.WRITES, each(Slot.STRICT));
      case "#'" -> read(Role.NONE, Effect.READS, Piece.one(ClojureTable::mention));
      case "#" -> function(operand);
      case "#js" -> javaScript(operand);
      case "#?" -> conditional(operand);
      case "^", "#^" ->
          Words.isMap(node.child(0)) && Words.isVector(operand)
              ? keyed(node.child(0), operand)
              : hinted(node.child(0), operand);
      case "`" -> opaque("`", "makes code, whose names depend on the namespace");
      default -> opaque(node.text(), "is read by code that is not in sight");
    };
  }

  /** Each argument is bound where it is first written. */
  private Use function(Node body) {
    Reading reading = new Reading(names, Role.OTHER_FUNCTION, Effect.VALUE);
    Set<String> seen = new HashSet<>();
    Words.names(body).stream()
        .filter(it -> Words.isArgument(it.text()) && seen.add(it.text()))
        .forEach(it -> reading.add(new Part.Binder(it.implying(it.text()), Part.Binding.SPELLED)));
    return body.isList()
            && !body.any(it -> it.isPrefix("#"))
            && reading.enter(node, each(Slot.FIXED.at(Slot.Timing.DELAYED)))
        ? reading
        : opaque("#(", "cannot be nested");
  }

  private Use conditional(Node branches) {
    if (isPartial(node) || semantics.file().platform() != FileSetting.Platform.BOTH) {
      return opaque("#?", "is not there on every platform");
    }
    Piece pairs =
        (nodes, start, to) -> {
          int at = 0;
          while (at + 1 < nodes.size()
              && to.word(nodes.get(at))
              && expression(nodes.get(at + 1), to, Slot.GUARDED)) {
            at += 2;
          }
          return at;
        };
    return read(Role.CONDITIONAL, Effect.PURE, Piece.one((list, to) -> to.enter(branches, pairs)));
  }

  /**
   * A vector with metadata, such as Reagent's key. The two are one form, since a call would lose
   * it.
   */
  private Use keyed(Node metadata, Node vector) {
    Piece entries =
        Piece.each(
            (item, to) ->
                metadata.children().indexOf(item) % 2 == 0
                    ? Words.isKeyword(item)
                        && !CLOJURE.has("type-keys", item.text())
                        && to.word(item)
                    : expression(item, to, Slot.GUARDED));
    Reading reading = new Reading(names, Role.TEMPLATE, Effect.VALUE);
    Piece both =
        (nodes, at, to) ->
            to.enter(metadata, entries) && to.enter(vector, each(Slot.GUARDED)) ? 2 : Piece.MISFIT;
    return metadata.size() > 0 && metadata.size() <= MAX_ORDERED_ITEMS && reading.enter(node, both)
        ? reading
        : opaque("^", "gives metadata to the code after it");
  }

  /** Any other metadata would be a value's own, or speak to a macro. */
  private Use hinted(Node hint, Node operand) {
    boolean typed =
        hint.isLeaf() && !Words.isKeyword(hint) && (Words.isName(operand) || operand.isList());
    return typed
        ? read(Role.NONE, Effect.PURE, afterWord(Slot.STRICT))
        : opaque("^", "gives metadata to the code after it");
  }

  private static Piece each(Slot slot) {
    return Piece.each((item, to) -> expression(item, to, slot));
  }

  private static Piece afterWord(Slot slot) {
    return Piece.afterWord((item, to) -> expression(item, to, slot));
  }

  private static boolean expression(Node item, Reading to, Slot slot) {
    return !isPartial(item) && to.operand(Part.Kind.EXPRESSION, item, slot);
  }

  private Use read(Role role, Effect effect, Piece children) {
    Reading reading = new Reading(names, role, effect);
    return reading.enter(node, children) ? reading : opaque("#?", "is not there on every platform");
  }

  private static Use opaque(String head, String reason) {
    return new Use.Opaque(new Obstacle(head, reason));
  }
}
