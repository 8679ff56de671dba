package dev.refrain.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.refrain.Folder;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.scheme.Implementation;
import dev.refrain.dialect.scheme.Scheme;
import dev.refrain.program.Diagnostics;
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
    List<Source> sources = Scheme.LANGUAGE.read(texts(library), path -> null);
    Program program = Program.of(Scheme.LANGUAGE, Map.of(), sources);
    Folder folder = new Folder(root);
    List<String> errors = new ArrayList<>();
    List<Path> changed = new ArrayList<>();
    for (Source source : sources) {
      Diagnostics.of(program, source.path())
          .forEach(it -> errors.add(source.place(it.span().start()) + ": " + it.message()));
      String formatted = TextEdit.apply(source.text(), Formatter.document(program, source.path()));
      assertThat(withoutBlanks(formatted)).isEqualTo(withoutBlanks(source.text()));
      if (!formatted.equals(source.text())) {
        folder.write(changed.size() + ".before", source.text());
        folder.write(changed.size() + ".after", formatted);
        changed.add(source.path());
      }
    }
    assertThat(errors).isEmpty();

    List<String> verdicts = verdicts(folder, Implementation.of(sources.get(0).tree()));
    assertThat(verdicts).hasSameSizeAs(changed);
    for (int i = 0; i < changed.size(); i++) {
      assertThat(verdicts.get(i)).as("%s", changed.get(i)).isNotEqualTo("different");
    }
    assertThat(verdicts).filteredOn("same"::equals).hasSizeGreaterThan(changed.size() * 3 / 4);
  }

  private static Map<Path, String> texts(Path library) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(library)) {
      paths
          .filter(path -> Scheme.LANGUAGE.extensions().stream().anyMatch(path.toString()::endsWith))
          .filter(Files::isRegularFile)
          .forEach(path -> texts.put(path, TextFile.read(path).text()));
    }
    return texts;
  }

  /** Script-Fu has no reader to run, so the one blank that matters to it alone is kept. */
  private static String withoutBlanks(String text) {
    return text.replace("_\"", "_'\"").replace(" ", "").replace("\t", "");
  }

  private static List<String> verdicts(Folder folder, Implementation implementation)
      throws IOException, InterruptedException {
    Runner runner =
        switch (implementation) {
          case CHEZ -> Runner.CHEZ;
          case CHICKEN -> Runner.CHICKEN;
          default -> Runner.GUILE;
        };
    return runner.runScript(folder, "scheme/readers/compare.scm").lines().toList();
  }
}
