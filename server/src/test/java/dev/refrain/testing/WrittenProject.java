package dev.refrain.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.dialect.Source;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A Scheme project with default settings, as a {@link Fixture} writes one. */
public record WrittenProject(Program program) {
  public static WrittenProject of(String files) {
    return new WrittenProject(Fixture.of(files).program());
  }

  public WrittenProject withLibrary(String file) {
    return new WrittenProject(
        program.with(program.setup().withLibrary(Path.of(file)), program.sources()));
  }

  public Options options() {
    return new Options(
        program.setup().library(),
        Options.DEFAULT_WRITTEN_ARITY,
        Options.DEFAULT_DIFFERENCES,
        List.of(),
        true,
        List.of(),
        Set.of());
  }

  public List<Extraction> suggestions() {
    return Approach.suggestions(program, options()).all(1, any -> true, Cancellation.NEVER);
  }

  public List<String> reasons() {
    return Approach.suggestions(program, options()).similar(1, Cancellation.NEVER).stream()
        .map(SimilarCode::reason)
        .toList();
  }

  public String text(String file) {
    return Objects.requireNonNull(program.source(Path.of(file))).text();
  }

  /** Learns, and asserts that the saving is the real one and that Guile prints what it did. */
  public WrittenProject learned(Path scratch) throws IOException, InterruptedException {
    LearnedLibrary library =
        Approach.learn(program, options(), Goal.DEFAULT, Progress.NONE, Cancellation.NEVER);
    WrittenProject after = new WrittenProject(library.change().apply(program));
    assertThat(library.functions().stream().mapToInt(LearnedLibrary.Function::saves).sum())
        .isPositive()
        .isEqualTo(Sizes.of(program, Measure.ATOMS) - Sizes.of(after.program, Measure.ATOMS));
    assertThat(after.output(scratch))
        .as(Fixture.show(after.program))
        .isNotBlank()
        .isEqualTo(output(scratch));
    return after;
  }

  public String output(Path scratch) throws IOException, InterruptedException {
    for (Source source : program.sources()) {
      new Folder(scratch).write(source.path().toString(), source.text());
    }
    return Guile.run(scratch, "-L", ".", "-x", ".sld", "main.scm");
  }
}
