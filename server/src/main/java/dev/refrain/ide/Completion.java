package dev.refrain.ide;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrences;
import dev.refrain.program.Program;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Op;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that may be written at the cursor, even in a form that is not finished.
 *
 * <pre>
 * (define (area r) (let ((d (* 2 r))) (* |        d, r, area, *, and, cond, ...
 * </pre>
 *
 * @param word the text that a choice replaces
 * @param choices in the order of their kinds, the innermost local first; not filtered by the word
 */
public record Completion(Span word, List<Choice> choices) {
  /** What a name stands for. */
  public enum Kind {
    /** The word that names a parameter in a call, such as {@code :width}. */
    KEY,
    LOCAL,
    FUNCTION,
    CONSTANT,
    PRIMITIVE,
    KEYWORD
  }

  /** A name to offer. The symbol is its definition, if it is a function or a constant. */
  public record Choice(String name, Kind kind, @Nullable Declaration symbol) {}

  private static final String FILLER = " x ";

  /** How many lists out from the cursor a missing body is looked for. */
  private static final int MAX_REPAIRS = 8;

  /** Offers nothing inside a comment, a string or quoted data. */
  public static Completion at(Program program, Location location) {
    int offset = location.span().start();
    Source source = program.source(location.path());
    if (source == null || isInText(source, offset)) {
      return new Completion(Span.at(offset), List.of());
    }
    Span word = wordAt(source, offset);
    Optional<List<Node>> locals =
        TypingPlace.inList(program, location)
            .map(cursor -> localsAt(program, cursor))
            .orElse(Optional.of(List.of()));
    Location typed = new Location(location.path(), word);
    List<Choice> choices = locals.map(it -> choices(program, it, typed)).orElse(List.of());
    return new Completion(
        word,
        TypingPlace.inList(program, location)
            .map(cursor -> inCall(program, cursor, choices))
            .orElse(choices));
  }

  /** Where the shape of a call wants a function's name or a key, nothing else is of use. */
  private static List<Choice> inCall(Program program, TypingPlace cursor, List<Choice> choices) {
    Node innermost = cursor.lists().get(cursor.lists().size() - 1);
    for (int depth = Math.max(0, cursor.lists().size() - 2);
        depth < cursor.lists().size();
        depth++) {
      WordedCall call = WordedCall.at(program.dialect(), cursor, depth).orElse(null);
      if (call != null && call.call().equals(innermost) && call.wantsName(cursor.offset())) {
        return choices.stream().filter(it -> it.kind == Kind.FUNCTION).toList();
      }
      List<String> keys =
          call == null || !call.arguments().equals(innermost)
              ? List.of()
              : call.function(program, cursor.entry().source().path())
                  .map(it -> call.missingKeys(it, cursor.offset()))
                  .orElse(List.of());
      if (!keys.isEmpty()) {
        return keys.stream().map(key -> new Choice(key, Kind.KEY, null)).toList();
      }
    }
    return choices;
  }

  private static List<Choice> choices(Program program, List<Node> locals, Location typed) {
    Map<String, Choice> choices = new LinkedHashMap<>();
    Consumer<Choice> offer = choice -> choices.putIfAbsent(choice.name(), choice);
    for (int i = locals.size() - 1; i >= 0; i--) {
      offer.accept(new Choice(program.dialect().sigil() + locals.get(i).text(), Kind.LOCAL, null));
    }
    for (Global global : program.globals()) {
      if (!global.equals(program.global(typed.path(), global.name()))) {
        continue;
      }
      Declaration symbol = Declaration.of(program, global);
      Kind kind = symbol.isFunction() ? Kind.FUNCTION : Kind.CONSTANT;
      offer.accept(new Choice(symbol.name(), kind, symbol));
    }
    for (String name : freeNames(program, typed)) {
      offer.accept(new Choice(name, Kind.PRIMITIVE, null));
    }
    Stream.of(
            program.lowering(typed.path()).keywords().stream(),
            program.setup().forms().keySet().stream(),
            program.dialect().file().shapes(Key.CALL).stream()
                .map(Stencil::keyword)
                .filter(it -> !it.isEmpty()))
        .flatMap(words -> words)
        .filter(program.lowering(typed.path())::isKeyword)
        .sorted()
        .forEach(name -> offer.accept(new Choice(name, Kind.KEYWORD, null)));
    return choices.values().stream().sorted(Comparator.comparing(Choice::kind)).toList();
  }

  /** The names that the program uses without binding them, apart from the one being typed. */
  private static List<String> freeNames(Program program, Location typed) {
    Set<String> atoms = new HashSet<>();
    for (Entry entry : program.entries(program.graph().fileSet(typed.path()))) {
      entry
          .expr()
          .forEach(
              expr -> {
                if (expr.op().kind() == Op.Kind.ATOM && !entry.locate(expr.span()).equals(typed)) {
                  atoms.add(expr.op().name());
                }
              });
    }
    return atoms.stream()
        .filter(
            atom ->
                program.dialect().isName(atom) && !program.lowering(typed.path()).isKeyword(atom))
        .sorted()
        .toList();
  }

  /**
   * An unfinished form binds nothing, so this lowers several ways of finishing it, each with an
   * atom at the cursor, and believes the one that binds most. Empty in quoted data.
   */
  private static Optional<List<Node>> localsAt(Program program, TypingPlace cursor) {
    Entry entry = cursor.entry();
    int offset = cursor.offset();
    int start = entry.placed().offset();
    String before = entry.source().text().substring(start, start + offset);
    List<String> endings = new ArrayList<>();
    endings.add(entry.form().text().substring(Math.min(offset, entry.form().text().length())));
    List<Node> lists = cursor.lists();
    for (int lacking = -1; lacking < Math.min(lists.size(), MAX_REPAIRS); lacking++) {
      StringBuilder closers = new StringBuilder();
      for (int i = 0; i < lists.size(); i++) {
        closers.append(i == lacking ? FILLER : "").append(lists.get(lists.size() - 1 - i).closer());
      }
      endings.add(closers.toString());
    }
    return endings.stream()
        .flatMap(ending -> scopeAt(program, entry, before + "x" + ending, offset).stream())
        .max(Comparator.comparingInt(List::size));
  }

  private static Optional<List<Node>> scopeAt(
      Program program, Entry entry, String text, int offset) {
    Node datum = SyntaxTree.parse(text, program.dialect().lexicon()).forms().get(0).form().datum();
    if (datum == null) {
      return Optional.empty();
    }
    Expr form = program.lowering(entry).lower(datum).expr();
    List<Expr> path = form.pathTo(new Span(offset, offset + 1));
    List<Node> scope = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      Expr parent = path.get(i - 1);
      scope.addAll(parent.bindersOf(parent.children().indexOf(path.get(i))));
    }
    boolean quoted = Occurrences.isQuoted(path.get(path.size() - 1).op());
    return quoted ? Optional.empty() : Optional.of(scope);
  }

  private static boolean isInText(Source source, int offset) {
    PlacedForm placed = source.tree().formAt(offset);
    if (placed == null) {
      return false;
    }
    int at = offset - placed.offset();
    Form form = placed.form();
    for (Span comment : form.comments()) {
      boolean toLineEnd = source.tree().lexicon().endsLine(comment.of(form.text()));
      if (comment.start() < at && (at < comment.end() || (toLineEnd && at == comment.end()))) {
        return true;
      }
    }
    return leafBefore(placed, at).filter(leaf -> !leaf.isAtom()).isPresent();
  }

  private static Span wordAt(Source source, int offset) {
    PlacedForm placed = source.tree().formAt(offset);
    return placed == null
        ? Span.at(offset)
        : leafBefore(placed, offset - placed.offset()).map(placed::span).orElse(Span.at(offset));
  }

  /** The atom or string that holds the character before an offset. */
  private static Optional<Node> leafBefore(PlacedForm placed, int offset) {
    Node datum = placed.form().datum();
    return datum == null || offset == 0
        ? Optional.empty()
        : Nodes.around(datum, new Span(offset - 1, offset)).stream().filter(Node::isLeaf).findAny();
  }
}
