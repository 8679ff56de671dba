package dev.refrain.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.refrain.Folder;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.scheme.Implementation;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.project.TextFile;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.Runner;
import dev.refrain.text.TextEdit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Formats the Scheme that Debian installs, and has a real reader compare each file with what it
 * was. {@code -Drefrain.scheme=FOLDER:FOLDER} names other code to try.
 */
@ExtendWith(NoRejections.class)
class InstalledFormattingTest {
  private static final String INSTALLED =
      "/usr/share/slib:/usr/share/guile/3.0:/usr/share/lilypond:/usr/share/gimp";

  @TempDir Path root;

  static Stream<Path> libraries() {
    return Stream.of(System.getProperty("refrain.scheme", INSTALLED).split(File.pathSeparator))
        .map(Path::of);
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void formattingChangesNoTokenAndThereIsNoError(Path library) throws Exception {
    assumeTrue(Files.isDirectory(library), library + " is not installed");
    List<Source> sources = Dialects.builtIn("scheme").read(texts(library), path -> null);
    Program program = Program.of(Dialects.builtIn("scheme"), Map.of(), sources);
    Map<Runner, List<Source>> byReader =
        sources.stream().collect(Collectors.groupingBy(InstalledFormattingTest::reader));
    for (Runner reader : byReader.keySet()) {
      readsTheSame(program, byReader.get(reader), reader);
    }
    List<String> errors = new ArrayList<>();
    for (Source source : sources) {
      Diagnostics.of(program, source.path())
          .forEach(it -> errors.add(source.place(it.span().start()) + ": " + it.message()));
    }
    assertThat(errors).isEmpty();
  }

  private void readsTheSame(Program program, List<Source> sources, Runner reader)
      throws IOException, InterruptedException {
    Folder folder = new Folder(Files.createTempDirectory(root, "formatted"));
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      String formatted = TextEdit.apply(source.text(), Formatter.document(program, source.path()));
      assertThat(withoutBlanks(formatted)).isEqualTo(withoutBlanks(source.text()));
      folder.write(i + ".before", source.text());
      folder.write(i + ".after", formatted);
    }
    List<String> verdicts = reader.runScript(folder, "scheme/readers/compare.scm").lines().toList();
    assertThat(verdicts).hasSameSizeAs(sources);
    for (int i = 0; i < sources.size(); i++) {
      assertThat(verdicts.get(i)).as("%s", sources.get(i).path()).isNotEqualTo("different");
    }
    assertThat(verdicts).filteredOn("same"::equals).hasSizeGreaterThan(sources.size() * 3 / 4);
  }

  private static Map<Path, String> texts(Path library) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(library)) {
      paths
          .filter(
              path ->
                  Dialects.builtIn("scheme").extensions().stream()
                      .anyMatch(path.toString()::endsWith))
          .filter(Files::isRegularFile)
          .forEach(path -> texts.put(path, TextFile.read(path).text()));
    }
    return texts;
  }

  /** Script-Fu has no reader to run, so the one blank that matters to it alone is kept. */
  private static String withoutBlanks(String text) {
    return text.replaceAll("(?<=[\\s(])_\"", "_'\"").replace(" ", "").replace("\t", "");
  }

  private static Runner reader(Source source) {
    return switch (Implementation.of(source.tree())) {
      case CHEZ -> Runner.CHEZ;
      case CHICKEN -> Runner.CHICKEN;
      default -> Runner.GUILE;
    };
  }
}
