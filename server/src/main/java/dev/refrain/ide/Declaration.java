package dev.refrain.ide;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A definition, as an outline or a search lists it.
 *
 * <pre>
 * ; A regular polygon.
 * (define (polygon n size) ...)    a function, with the header (polygon n size)
 * </pre>
 *
 * @param parameters null for a constant
 * @param location where the name is written
 * @param extent the whole definition, in the same file
 */
public record Declaration(
    String name, @Nullable List<String> parameters, Location location, Span extent) {

  /** A file's definitions, in text order. */
  public static List<Declaration> inFile(Program program, Path path) {
    return definedBy(program, program.entries(path)).map(Declaration::of).toList();
  }

  /** The definitions whose names hold the query's characters in order, in any case. */
  public static List<Declaration> matching(Program program, String query) {
    return definedBy(program, program.entries())
        .filter(global -> matches(global.name(), query))
        .map(Declaration::of)
        .toList();
  }

  static Declaration of(Global global) {
    Span extent = global.entry().locate(Nodes.extent(global)).span();
    return new Declaration(global.name(), parameters(global), global.location(), extent);
  }

  public boolean isFunction() {
    return parameters != null;
  }

  /** How a use is written: {@code (polygon n size)}, or a constant's bare name. */
  public String header() {
    return parameters == null
        ? name
        : Stream.concat(Stream.of(name), parameters.stream()).collect(joining(" ", "(", ")"));
  }

  /** The comment lines directly above the definition, without their semicolons. */
  public String documentation(Program program) {
    Source source = requireNonNull(program.source(location.path()));
    String text = source.text();
    Deque<String> lines = new ArrayDeque<>();
    int below = Lines.start(text, extent.start());
    while (below > 0) {
      int start = Lines.previous(text, below);
      String line = text.substring(start, below).strip();
      if (!line.startsWith(";")) {
        break;
      }
      lines.addFirst(line.replaceFirst(";+ ?", ""));
      below = start;
    }
    return String.join("\n", lines);
  }

  private static Stream<Global> definedBy(Program program, List<Entry> entries) {
    return entries.stream()
        .flatMap(
            entry ->
                entry.item().definitions().stream()
                    .map(
                        it ->
                            new Global(
                                entry,
                                it,
                                program
                                    .graph()
                                    .symbolDefined(entry.source().path(), it.name().text()))));
  }

  /** A definition that cannot be seen into may still have a header to read. */
  private static @Nullable List<String> parameters(Global global) {
    Expr function = global.definition().function();
    if (function != null) {
      return function.binders().stream().map(Node::text).toList();
    }
    Node name = global.definition().name();
    List<Node> path = Nodes.around(global.entry().datum(), name.span());
    Node parent = path.get(Math.max(0, path.size() - 2));
    boolean values = path.get(Math.max(0, path.size() - 3)).head().equals("define-values");
    return parent.isList() && parent.child(0).equals(name) && !values
        ? parent.from(1).stream().map(Node::flat).toList()
        : null;
  }

  private static boolean matches(String name, String query) {
    String rest = name.toLowerCase(Locale.ROOT);
    int from = 0;
    for (char wanted : query.toLowerCase(Locale.ROOT).toCharArray()) {
      from = rest.indexOf(wanted, from) + 1;
      if (from == 0) {
        return false;
      }
    }
    return true;
  }
}
