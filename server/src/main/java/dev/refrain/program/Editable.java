package dev.refrain.program;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Source;
import dev.refrain.syntax.PlacedForm;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Decides whether all the occurrences of a variable can be found and changed. */
public final class Editable {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s()\\[\\]]+");

  /** After a syntax error, what reads as a string or a comment may be meant as code. */
  private final Map<String, Supplier<String>> placesOfDoubtfulWords = new HashMap<>();

  private final Program program;

  public Editable(Program program) {
    this.program = program;
    for (Source source : program.sources()) {
      boolean hasErrors = !source.tree().problems().isEmpty();
      for (PlacedForm placed : source.tree().forms()) {
        if (hasErrors && placed.broken()) {
          Supplier<String> place = () -> source.place(placed.offset());
          BETWEEN_WORDS
              .splitAsStream(placed.form().text())
              .forEach(word -> placesOfDoubtfulWords.putIfAbsent(word, place));
        }
      }
    }
  }

  /** Refuses unless a variable has no occurrences but these, and each may be edited. */
  public void requireAll(List<Occurrence> occurrences) {
    Occurrence any = occurrences.get(0);
    Global global = program.references().definition(any);
    if (global != null) {
      requireOwn(global.location().path(), global.name());
    }
    occurrences.forEach(Editable::require);
    Supplier<String> place = placesOfDoubtfulWords.get(any.name());
    if (place != null && !any.isLocal()) {
      throw inBrokenForm(any.name(), place.get());
    }
  }

  /** Refuses if code that is not in the program may use a global name. */
  public void requireOwn(Path definer, String name) {
    Optional<String> reason =
        program.graph().isExported(definer, name)
            ? Optional.of("is exported")
            : program.graph().exposure(definer, name);
    if (reason.isPresent()) {
      throw new Refusal("'" + name + "' " + reason.get());
    }
  }

  public static void require(Occurrence occurrence) {
    Optional<String> doubt =
        occurrence.entry().source().tree().doubtAbout(occurrence.entry().form());
    if (doubt.isPresent() && occurrence.entry().form().problems().isEmpty()) {
      throw new Refusal(
          "'%s' occurs at %s, in a form that %s"
              .formatted(occurrence.name(), occurrence.place(), doubt.get()));
    }
    if (hasError(occurrence.entry())) {
      throw inBrokenForm(occurrence.name(), occurrence.place());
    }
    if (!occurrence.entry().isSound()) {
      throw new Refusal(
          "'%s' occurs at %s, in a file that is outside the project's scope"
              .formatted(occurrence.name(), occurrence.place()));
    }
    if (isKey(occurrence)) {
      throw new Refusal(
          "'%s' is bound at %s under a spelling that means something too"
              .formatted(occurrence.name(), occurrence.place()));
    }
    if (occurrence.role() == Occurrence.Role.MENTION || isDefinedOpaquely(occurrence)) {
      throw new Refusal(
          "'%s' is mentioned at %s, in a form that cannot be seen into"
              .formatted(occurrence.name(), occurrence.place()));
    }
  }

  private static boolean isKey(Occurrence occurrence) {
    return occurrence.role() == Occurrence.Role.DECLARATION
        && occurrence.isLocal()
        && Nodes.expression(occurrence.entry(), occurrence.span())
            .op()
            .keys()
            .contains(occurrence.name());
  }

  /**
   * A macro may derive more names from the one it defines, as {@code make-point} from a record's.
   */
  private static boolean isDefinedOpaquely(Occurrence occurrence) {
    if (occurrence.role() != Occurrence.Role.DECLARATION || occurrence.isLocal()) {
      return false;
    }
    Expr around = Nodes.expression(occurrence.entry(), occurrence.span());
    return Occurrences.isOpaque(around.op())
        && !Nodes.covering(occurrence.entry(), around.span()).head().equals("define");
  }

  /** The forms of a read-only file count as broken too, but they can be trusted. */
  public static boolean hasError(Entry entry) {
    return !entry.item().problems().isEmpty()
        || (entry.placed().broken() && !entry.source().tree().problems().isEmpty());
  }

  private static Refusal inBrokenForm(String name, String place) {
    return new Refusal("'%s' occurs at %s, in a form that has an error".formatted(name, place));
  }
}
