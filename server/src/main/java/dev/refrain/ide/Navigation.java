package dev.refrain.ide;

import dev.refrain.program.Occurrence;
import dev.refrain.program.Occurrence.Role;
import dev.refrain.program.Program;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.List;
import java.util.stream.Stream;

/**
 * From a name to the other places where the same variable is written.
 *
 * <pre>
 * (define (f x) (let ((x (g x|))) x))    the definition is the parameter, not the let's x
 * </pre>
 */
public final class Navigation {
  /** An occurrence in the file at hand. */
  public record Highlight(Span span, boolean declaration) {}

  private Navigation() {}

  /** Where the name is bound: nowhere for a primitive, and twice if it is defined twice. */
  public static List<Location> definitions(Program program, Location cursor) {
    return occurrences(program, cursor)
        .filter(occurrence -> occurrence.role() == Role.DECLARATION)
        .map(Occurrence::location)
        .toList();
  }

  /** In the order of the files and of their text. Primitives have references too. */
  public static List<Location> references(
      Program program, Location cursor, boolean includeDeclaration) {
    return occurrences(program, cursor)
        .filter(occurrence -> includeDeclaration || occurrence.role() != Role.DECLARATION)
        .map(Occurrence::location)
        .toList();
  }

  public static List<Highlight> highlights(Program program, Location cursor) {
    return occurrences(program, cursor)
        .filter(occurrence -> occurrence.location().path().equals(cursor.path()))
        .map(found -> new Highlight(found.location().span(), found.role() == Role.DECLARATION))
        .toList();
  }

  private static Stream<Occurrence> occurrences(Program program, Location cursor) {
    return program.references().at(cursor).stream()
        .flatMap(occurrence -> program.references().like(occurrence).stream());
  }
}
