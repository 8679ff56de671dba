package dev.refrain.dialect.file;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.refrain.Folder;
import dev.refrain.dialect.Dialect;
import dev.refrain.ide.Formatter;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.graph.Setup;
import dev.refrain.refactor.inline.Expand;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.inline.InlineVariable;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.RandomSelections;
import dev.refrain.testing.Runner;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damages real {@code .dialect} files. Each must then have an error in it, or give a language in
 * which every action works or refuses. {@code -Drefrain.fuzz=N} tries more.
 */
@ExtendWith(NoRejections.class)
class DialectFuzzTest {
  private static final Path FILE = Path.of("fuzzed.dialect");
  private static final Options OPTIONS = new Options(null, 4, List.of());
  private static final String MARKS = "()[]{}<>?.;\"'\\$:#| \n\u0000é";
  private static final int SELECTIONS = 4;

  /** A declaration, and the files beside it. */
  private record Original(String text, Map<String, String> files) {}

  private static final List<Original> ORIGINALS = originals();
  private static final List<String> LINES =
      ORIGINALS.stream()
          .flatMap(it -> it.text.lines())
          .filter(it -> it.matches("[a-z].*"))
          .toList();

  private final Random random = new Random();

  private static List<Original> originals() {
    List<Original> originals = new ArrayList<>();
    for (Folder folder :
        List.of(Folder.CHECKOUT.folder("samples"), Runner.RESOURCES.folder("declared"))) {
      for (String name : folder.contents().keySet()) {
        if (name.endsWith(DialectFile.ENDING)) {
          Map<String, String> files =
              new Folder(requireNonNull(folder.path(name).getParent())).contents();
          originals.add(new Original(requireNonNull(files.get(name.replaceAll(".*/", ""))), files));
        }
      }
    }
    String kanata =
        Folder.CHECKOUT
            .folder("server/src/main/resources/dialects")
            .contents()
            .get("kanata.dialect");
    originals.add(
        new Original(
            requireNonNull(kanata).replace("language  kanata", "language keys"),
            Runner.RESOURCES.folder("kanata/hazards").contents()));
    return originals;
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("refrain.fuzz", 300));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDamagedFileHasAnErrorOrWorks(int seed) {
    random.setSeed(seed * 0x9E3779B97F4A7C15L);
    Original original = pick(ORIGINALS);
    List<String> lines = new ArrayList<>(original.text.lines().toList());
    for (int i = random.nextInt(3); i >= 0; i--) {
      damage(lines);
    }
    String text = String.join("\n", lines);
    assertThatCode(() -> use(text, original.files))
        .as(
            "lines %s in %s",
            lines.stream().filter(it -> original.text.lines().noneMatch(it::equals)).toList(),
            original.files.keySet())
        .doesNotThrowAnyException();
  }

  private void damage(List<String> lines) {
    int index = random.nextInt(1, lines.size());
    String line = lines.get(index);
    int at = random.nextInt(line.length() + 1);
    List<String> words = new ArrayList<>(List.of(line.split(" +", -1)));
    int word = random.nextInt(words.size());
    switch (random.nextInt(8)) {
      case 0 -> lines.set(index, "");
      case 1, 2, 3 -> lines.add(index, pick(LINES));
      case 4 ->
          lines.set(
              index,
              line.substring(0, at)
                  + MARKS.charAt(random.nextInt(MARKS.length()))
                  + line.substring(at));
      case 5 ->
          lines.set(index, line.substring(0, at) + line.substring(Math.min(at + 2, line.length())));
      default -> {
        words.set(word, pick(List.of(pick(LINES).split(" +", -1))));
        lines.set(index, String.join(" ", words));
      }
    }
  }

  private void use(String text, Map<String, String> files) {
    Dialects dialects =
        Dialects.declaredIn(
            List.of(FILE), path -> path.equals(FILE) ? text : files.get(path.toString()));
    for (BadDialect.Fault fault : dialects.faults()) {
      // A line of a file that this one extends may be what no longer fits.
      String faulty = fault.file().equals(FILE) ? text : files.get(fault.file().toString());
      assertThat(faulty).isNotNull();
      assertThat(fault.problem().span().end()).isBetween(0, faulty.length());
    }
    List<Dialect> declared = dialects.all().subList(Dialects.ALL.size(), dialects.all().size());
    assertThat(declared).hasSize(dialects.faults().isEmpty() ? 1 : 0);
    for (Dialect language : declared) {
      Map<Path, String> texts = new TreeMap<>();
      files.forEach(
          (name, code) -> {
            if (language.extensions().stream().anyMatch(name::endsWith)
                && !name.endsWith(DialectFile.ENDING)) {
              texts.put(Path.of(name), code);
            }
          });
      actOn(Program.of(language, Setup.DEFAULT, language.read(texts, path -> null)));
    }
  }

  private void actOn(Program program) {
    attempt(
        program,
        () ->
            Approach.learn(program, OPTIONS, Goal.DEFAULT, Progress.NONE, Cancellation.NEVER)
                .change());
    attempt(program, () -> Expand.all(program));
    program.sources().forEach(source -> Formatter.document(program, source.path()));
    for (int i = 0; i < SELECTIONS && !program.entries().isEmpty(); i++) {
      Location selection = RandomSelections.any(program, random);
      Location cursor = new Location(selection.path(), Span.at(selection.span().start() + 1));
      attempt(
          program,
          () ->
              ExtractFunction.of(program, OPTIONS, selection, Cancellation.NEVER).get(0).change());
      attempt(program, () -> ExtractVariable.of(program, selection).change());
      attempt(program, () -> Inline.one(program, cursor).change());
      attempt(program, () -> InlineVariable.at(program, cursor).change());
      attempt(program, () -> Rename.to(program, cursor, "renamed"));
    }
  }

  private static void attempt(Program program, Supplier<Change> action) {
    try {
      assertThat(syntaxErrors(action.get().apply(program))).isEqualTo(syntaxErrors(program));
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).isNotBlank();
    }
  }

  private static int syntaxErrors(Program program) {
    return program.sources().stream().mapToInt(it -> it.tree().problems().size()).sum();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
