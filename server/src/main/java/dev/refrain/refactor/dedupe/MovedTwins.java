package dev.refrain.refactor.dedupe;

import static java.util.Objects.requireNonNull;

import dev.refrain.copies.Family;
import dev.refrain.memo.Fact;
import dev.refrain.memo.Once;
import dev.refrain.naming.NewNames;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Extractor;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.refactor.reuse.ExistingFunction;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A private function that several modules each define, none seeing another's, moves to a module
 * that they all see. It is extracted under a stand-in name, its copies give way, and it takes their
 * name. The last two steps go over the whole project, so they wait until the edit is asked for.
 */
final class MovedTwins {
  private static final Fact<Program, String, Boolean> IN_ANY_TEXT =
      Program.fact(
          (program, part) -> program.sources().stream().anyMatch(it -> it.text().contains(part)));

  private final Program program;
  private final List<Global> twins;
  private final List<Location> bodies;
  private final String name;
  private final Extraction made;
  private final Once<Change> change = new Once<>();

  private MovedTwins(Program program, List<Global> twins, String name, Extraction made) {
    this.program = program;
    this.twins = twins;
    this.name = name;
    this.made = made;
    bodies = twins.stream().map(MovedTwins::body).toList();
  }

  /**
   * Refuses unless every one of the twins can go.
   *
   * @param functions those whose bodies are among the family's sites
   */
  static Extraction of(
      Program program,
      Extractor extractor,
      Family family,
      List<ExistingFunction> functions,
      Revision revision) {
    List<Global> twins = functions.stream().map(ExistingFunction::global).toList();
    String own = twins.get(0).name();
    List<Integer> order = functions.get(0).callee().holes();
    if (!functions.stream()
            .allMatch(it -> it.global().name().equals(own) && it.callee().holes().equals(order))
        || !isTheirsAlone(program, twins)
        || twins.stream()
            .anyMatch(twin -> ForwarderRemoval.removableAt(program, body(twin)) == null)) {
      throw apart(own);
    }
    if (revision.order() != null) {
      throw new Refusal("the parameters of a function that is moved keep their order");
    }
    String name = revision.name() == null ? own : revision.name();
    String interim = name.equals(own) ? standIn(program, own) : name;
    Extraction made =
        extractor.extract(
            family,
            order,
            new Revision(interim, revision.parameters(), null, revision.sites()),
            Cancellation.NEVER);
    MovedTwins moved = new MovedTwins(program, twins, name, made);
    if (!made.locations().containsAll(moved.bodies)
        || program.lowering(made.namePlace().path()).isReserved(name)) {
      throw apart(own);
    }
    NewNames.requireOwnCompiledName(program, made.namePlace().path(), name);
    return moved.describe(other -> of(program, extractor, family, functions, other));
  }

  private static Location body(Global twin) {
    return twin.entry().locate(requireNonNull(twin.definition().value()).span());
  }

  private static Refusal apart(String name) {
    return new Refusal(
        "they spell out '" + name + "', which the others cannot call from where they stand");
  }

  /** An exported name reaches every importer, so no other file may have a use for it. */
  private static boolean isTheirsAlone(Program program, List<Global> twins) {
    Set<Path> files = new HashSet<>();
    twins.forEach(twin -> files.addAll(program.graph().loadedWith(twin.location().path())));
    return files.containsAll(program.filesWith(twins.get(0).name()));
  }

  /** As long as the name, so that the layout and every offset are already final. */
  private static String standIn(Program program, String name) {
    for (char first = 'Z'; first >= 'A'; first--) {
      String candidate = first + name.substring(1);
      if (!IN_ANY_TEXT.of(program, candidate)) {
        return candidate;
      }
    }
    throw apart(name);
  }

  private Extraction describe(Function<Revision, Extraction> reviser) {
    UnaryOperator<String> named = text -> text.replace(made.name(), name);
    List<String> notes = new ArrayList<>(made.notes().stream().map(named).toList());
    notes.add(
        "The copies of '"
            + twins.get(0).name()
            + "' are removed, and their callers call this one.");
    return new Extraction(
        made.abstraction(),
        new Extraction.Target(
            new NewFunction(name, made.parameters(), made.body(), named.apply(made.definition())),
            made.namePlace(),
            made.change(),
            made.equations(),
            notes,
            made.guesses(),
            null),
        made.sites().stream()
            .map(
                site -> new Site(site.location(), () -> named.apply(site.call()), site.equations()))
            .toList(),
        made.sizeBefore(),
        saving(),
        () -> change.get(this::write),
        reviser);
  }

  /** What goes with each twin is its name and parameters, and a call that has as many atoms. */
  private int saving() {
    return made.saving() + twins.size() * 2 * (1 + made.parameters().size());
  }

  private Change write() {
    ForwarderRemoval removal = new ForwarderRemoval(program, made.change());
    if (bodies.stream().anyMatch(body -> removal.remove(body) == null)) {
      throw apart(twins.get(0).name());
    }
    Global moved = requireNonNull(removal.after().global(made.namePlace().path(), made.name()));
    Change renaming = Rename.to(removal.after(), moved.location(), name);
    if (made.sizeBefore() - Sizes.of(removal.after(), Measure.ATOMS) != saving()) {
      throw new Refusal("moving '" + name + "' would not save what was shown");
    }
    return removal.change().then(program, renaming);
  }
}
