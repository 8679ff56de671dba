package dev.refrain.program;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Source;
import dev.refrain.memo.Fact;
import dev.refrain.program.graph.LoadOrder;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides whether all the occurrences of a variable can be found and changed. */
public final class Editable {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Ps}\\p{Pe}]+");

  private static final Fact<Program, String, Optional<String>> IN_BROKEN_FORM =
      Program.fact(Editable::placeInBrokenForm);

  private final Program program;

  public Editable(Program program) {
    this.program = program;
  }

  /** After a syntax error, what reads as a string or a comment may be meant as code. */
  private static Optional<String> placeInBrokenForm(Program program, String word) {
    for (Source source : program.sources()) {
      if (!source.tree().problems().isEmpty() && source.text().contains(word)) {
        for (PlacedForm placed : source.tree().forms()) {
          if (placed.broken()
              && BETWEEN_WORDS.splitAsStream(placed.form().text()).anyMatch(word::equals)) {
            return Optional.of(source.place(placed.offset()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Refuses unless a variable has no occurrences but these, and each may be edited. */
  public void requireAll(List<Occurrence> occurrences) {
    Global global = program.references().definition(occurrences.get(0));
    if (global != null && program.graph().isExported(global.location().path(), global.name())) {
      throw new Refusal("'" + global.name() + "' is exported");
    }
    requireEach(occurrences);
  }

  /**
   * The same for an edit that changes exports and imports too. An export that the project itself
   * never uses is there for code outside it.
   */
  public void requireAllWithExports(List<Occurrence> occurrences) {
    Global global = program.references().definition(occurrences.get(0));
    if (global != null && program.graph().isExported(global.location().path(), global.name())) {
      List<Path> own = program.graph().loadedWith(global.location().path());
      LoadOrder.Module module = program.graph().loadOrder().moduleOf(global.location().path());
      if (module == null
          || program.dialect().modules().editor().isStandardised(module.name())
          || occurrences.stream().allMatch(it -> own.contains(it.location().path()))) {
        throw new Refusal("'" + global.name() + "' is exported for code outside the project");
      }
    }
    requireEach(occurrences);
  }

  private void requireEach(List<Occurrence> occurrences) {
    Occurrence any = occurrences.get(0);
    Global global = program.references().definition(any);
    if (global != null) {
      requireOwn(global.location().path(), global.name());
    }
    occurrences.forEach(Editable::require);
    if (global != null && isDefinedOpaquely(global)) {
      throw inOpaqueForm(
          global.name(), global.entry().source().place(global.location().span().start()));
    }
    Optional<String> place = IN_BROKEN_FORM.of(program, any.name());
    if (place.isPresent() && !any.isLocal()) {
      throw inBrokenForm(any.name(), place.get());
    }
  }

  /** Refuses if code that is not in the program may use a global name. */
  public void requireOwn(Path definer, String name) {
    Optional<String> reason = program.exposure(definer, name);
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
          "'%s' occurs at %s, in a file that is generated, vendored or outside the project's scope"
              .formatted(occurrence.name(), occurrence.place()));
    }
    Node binder = occurrence.binder();
    if (isKey(occurrence) || (binder != null && binder.isImplied())) {
      throw new Refusal(
          "'%s' is bound at %s under a spelling that means something too"
              .formatted(occurrence.name(), occurrence.place()));
    }
    if (occurrence.role() == Occurrence.Role.MENTION) {
      throw inOpaqueForm(occurrence.name(), occurrence.place());
    }
  }

  private static Refusal inOpaqueForm(String name, String place) {
    return new Refusal(
        "'%s' is mentioned at %s, in a form that cannot be seen into".formatted(name, place));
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
  private boolean isDefinedOpaquely(Global global) {
    Expr around = Nodes.expression(global.entry(), global.definition().name().span());
    return Occurrences.isOpaque(around.op()) && program.graph().isExpanded(global.symbol());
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
