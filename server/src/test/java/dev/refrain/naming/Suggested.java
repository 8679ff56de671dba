package dev.refrain.naming;

import static java.util.Objects.requireNonNull;

import dev.refrain.copies.Family;
import dev.refrain.copies.Generalizer;
import dev.refrain.copies.Spot;
import dev.refrain.dialect.Paraphrases;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Extractor;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.EditCache;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Effect;
import dev.refrain.testing.Fixture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The function that is suggested for a fixture. */
final class Suggested {
  /** Starts a file that is a module, whose names need no prefix. */
  static final String MODULE = "-- m.scm --\n(define-module (m))\n";

  private static final Options OPTIONS = new Options(Path.of("library.rfn"), 7, List.of());

  private Suggested() {}

  /** The fixtures call many procedures that they do not define. */
  private static Program program(String fixture) {
    return Fixture.of("-- forms: * procedure --\n" + fixture).program();
  }

  static Suggestions all(String fixture) {
    return Approach.suggestions(program(fixture), OPTIONS);
  }

  static Extraction best(String fixture) {
    return all(fixture).all(1, any -> true, Cancellation.NEVER).get(0);
  }

  static String name(String fixture) {
    return best(fixture).name();
  }

  /** The function for the bodies of {@code one} and {@code other}, however little it is worth. */
  static Extraction ofBodies(String fixture) {
    Program program = program(fixture);
    List<Spot> bodies =
        program.globals().stream()
            .filter(it -> it.name().startsWith("one") || it.name().equals("other"))
            .sorted(Comparator.comparing(Global::name))
            .map(it -> Spot.of(it.entry(), requireNonNull(it.definition().value())))
            .toList();
    return extracted(program, bodies);
  }

  static String name(String fixture, String opening) {
    return at(fixture, opening).name();
  }

  /** The function for the expressions that open with some text, however little they are worth. */
  static Extraction at(String fixture, String opening) {
    Program program = program(fixture);
    List<Spot> sites = new ArrayList<>();
    for (Entry entry : program.globals().stream().map(Global::entry).distinct().toList()) {
      entry
          .expr()
          .forEach(
              it -> {
                if (!it.op().isLink()
                    && it.op().canBeSite()
                    && entry.text(it.span()).startsWith(opening)) {
                  sites.add(Spot.of(entry, it));
                }
              });
    }
    sites.sort(Spot.IN_TEXT_ORDER);
    return extracted(program, sites);
  }

  private static Extraction extracted(Program program, List<Spot> sites) {
    Family family =
        requireNonNull(Generalizer.of(sites, 0, Effect.WRITES, Paraphrases.NONE).family());
    return new Extractor(program, OPTIONS, new EditCache())
        .extract(family, Revision.NONE, Cancellation.NEVER);
  }

  /** The parameters of that function, with spaces between them. */
  static String parameters(String fixture) {
    return String.join(" ", ofBodies(fixture).parameters());
  }

  /** Copies of some code. Each row has the words, between bars, for its {@code %s} in turn. */
  static String copies(String code, String... rows) {
    StringBuilder text = new StringBuilder();
    for (String row : rows) {
      text.append(code.formatted((Object[]) row.split("\\|", -1))).append('\n');
    }
    return text.toString();
  }
}
