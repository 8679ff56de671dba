package dev.refrain.refactor.extract;

import static java.util.Objects.requireNonNull;

import dev.refrain.copies.Family;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A private function that several modules each define, none seeing another's, moves to a module
 * that they all see. It is extracted under a new name, its copies give way, and it takes their
 * name.
 */
final class MovedTwins {
  private MovedTwins() {}

  /**
   * Refuses unless every one of the twins can go.
   *
   * @param twins the functions whose bodies are among the family's sites
   */
  static Extraction of(
      Program program,
      Extractor extractor,
      Family family,
      List<Global> twins,
      Revision revision,
      Cancellation cancellation) {
    String name = twins.get(0).name();
    Refusal apart =
        new Refusal(
            "they spell out '" + name + "', which the others cannot call from where they stand");
    List<Location> bodies =
        twins.stream()
            .map(it -> it.entry().locate(requireNonNull(it.definition().value()).span()))
            .toList();
    if (bodies.stream().anyMatch(body -> IdleTwins.at(program, body) == null)) {
      throw apart;
    }
    Extraction made =
        extractor.extract(
            family,
            new Revision(null, revision.parameters(), revision.order(), revision.sites()),
            cancellation);
    if (!made.locations().containsAll(bodies)) {
      throw apart;
    }
    IdleTwins idle = new IdleTwins(program, made.change());
    if (bodies.stream().anyMatch(body -> idle.remove(body) == null)) {
      throw apart;
    }
    Path home = made.namePlace().path();
    String chosen = revision.name() == null ? name : revision.name();
    idle.then(
        Rename.to(
            idle.after(),
            requireNonNull(idle.after().global(home, made.name())).location(),
            chosen));
    List<String> notes = new ArrayList<>();
    made.notes()
        .forEach(note -> notes.add(note.replace("'" + made.name() + "'", "'" + chosen + "'")));
    notes.add("The copies of '" + name + "' are removed, and their callers call this one.");
    return Extraction.measured(
        family.function(),
        program,
        idle.change(),
        idle.after(),
        requireNonNull(idle.after().global(home, chosen)),
        made.sites().stream()
            .map(
                site ->
                    new Site(
                        site.location(), () -> site.call().replace(made.name(), chosen), List.of()))
            .toList(),
        notes,
        other -> of(program, extractor, family, twins, other, Cancellation.NEVER));
  }
}
