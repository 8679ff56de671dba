package dev.refrain.ide;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Source;
import dev.refrain.program.Global;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.term.Measure;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A definition and its uses, for a code lens or the hover on a call.
 *
 * <pre>
 * (define (twice x) (C x x))              2 uses, saves 1 node
 * (twice (T l m)) (twice (T c m))
 * </pre>
 *
 * @param exported whether code beyond the project may use it too
 * @param doubt why the project may have other uses, or fewer, as a phrase to follow the name
 */
public record Usage(
    Declaration symbol, List<Location> uses, boolean exported, @Nullable String doubt) {
  /** The name at a cursor: its span, and the usage of what it stands for. */
  public record Named(Span span, Usage usage) {}

  /** One for each definition in a file, in text order. */
  public static List<Usage> inFile(Program program, Path path) {
    return Declaration.inFile(program, path).stream()
        .map(
            it ->
                of(
                    program,
                    it,
                    program.references().to(program.graph().symbolDefined(path, it.name()))))
        .toList();
  }

  /** Empty unless the cursor is on a name that the program defines. */
  public static Optional<Named> at(Program program, Location cursor) {
    Occurrence name = program.references().at(cursor).orElse(null);
    Global global = name == null ? null : program.references().definition(name);
    if (name == null || global == null) {
      return Optional.empty();
    }
    Usage usage = of(program, Declaration.of(program, global), program.references().like(name));
    return Optional.of(new Named(name.location().span(), usage));
  }

  private static Usage of(Program program, Declaration symbol, List<Occurrence> occurrences) {
    Path file = symbol.location().path();
    List<Occurrence> uses = occurrences.stream().filter(Occurrence::isUse).toList();
    Optional<String> unclear =
        uses.stream()
            .filter(use -> use.role() == Occurrence.Role.MENTION)
            .findFirst()
            .map(use -> "is written at " + use.place() + ", in code that cannot be seen into");
    return new Usage(
        symbol,
        uses.stream().map(Occurrence::location).toList(),
        program.graph().isExported(file, symbol.name())
            || (program.dialect().modules().hasUnseenNeighbours()
                && program.graph().isOutsideModules(file)),
        program.exposure(file, symbol.name()).or(() -> unclear).orElse(null));
  }

  /** The text of the definition, with LF line ends. */
  public String definition(Program program) {
    Source source = requireNonNull(program.source(symbol.location().path()));
    return Lines.withLf(symbol.extent().of(source.text()));
  }

  /**
   * How many nodes larger the program would be with the definition inlined, measured by making that
   * edit; negative if it does not pay for itself. Empty if it cannot be inlined.
   */
  public OptionalInt saving(Program program) {
    try {
      Program inlined = Inline.all(program, symbol.location()).change().apply(program);
      return OptionalInt.of(Sizes.of(inlined, Measure.ATOMS) - Sizes.of(program, Measure.ATOMS));
    } catch (Refusal refusal) {
      return OptionalInt.empty();
    }
  }
}
