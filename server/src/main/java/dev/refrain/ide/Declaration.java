package dev.refrain.ide;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Header;
import dev.refrain.program.Documentation;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A definition, as an outline or a search lists it.
 *
 * <pre>
 * ; A regular polygon.
 * (define (polygon n size) ...)    a function, with the header (polygon n size)
 * </pre>
 *
 * @param signature null for a constant
 * @param location where the name is written
 * @param extent the whole definition, in the same file
 */
public record Declaration(String name, @Nullable Header signature, Location location, Span extent) {

  /** A file's definitions, in text order. */
  public static List<Declaration> inFile(Program program, Path path) {
    return program.globalsIn(path).stream().map(global -> of(program, global)).toList();
  }

  /** The definitions whose names hold the query's characters in order, in any case. */
  public static List<Declaration> matching(Program program, String query) {
    return program.sources().stream()
        .flatMap(source -> program.globalsIn(source.path()).stream())
        .filter(global -> matches(global.name(), query))
        .map(global -> of(program, global))
        .toList();
  }

  static Declaration of(Program program, Global global) {
    Span extent = Nodes.extent(global);
    List<Node> around = Nodes.around(global.entry().datum(), extent);
    Header header =
        program
            .dialect()
            .builder()
            .header(around.get(around.size() - 1), global.definition().name());
    return new Declaration(
        global.name(), header, global.location(), global.entry().locate(extent).span());
  }

  public boolean isFunction() {
    return signature != null;
  }

  /** How a use is written: {@code (polygon n size)}, or a constant's bare name. */
  public String header() {
    return signature == null ? name : signature.text();
  }

  /** The comment lines directly above the definition, without their markers. */
  public String documentation(Program program) {
    SyntaxTree file = requireNonNull(program.source(location.path())).tree();
    return Documentation.above(file, extent.start());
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
