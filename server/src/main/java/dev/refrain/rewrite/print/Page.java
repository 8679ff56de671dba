package dev.refrain.rewrite.print;

import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.syntax.Lexicon;
import java.nio.file.Path;

/** A file as a place to write code in. It need not exist yet. */
public record Page(
    Program program, Path file, Lowering lowering, Lexicon lexicon, String lineEnding) {
  public static Page of(Program program, Entry entry) {
    return of(program, entry.source().path());
  }

  public static Page of(Program program, Path file) {
    Source source = program.source(file);
    return source == null
        ? new Page(program, file, program.lowering(file), program.dialect().lexicon(), "\n")
        : new Page(
            program,
            file,
            program.lowering(file),
            source.tree().lexicon(),
            source.tree().lineEnding());
  }

  public Page withLineEnding(String other) {
    return new Page(program, file, lowering, lexicon, other);
  }

  public Dialect dialect() {
    return program.dialect();
  }

  public CodeBuilder builder() {
    return dialect().builder();
  }

  /** Refuses unless a keyword of the language means here what the language says. */
  void requireStandard(String name) {
    Meaning meaning = lowering.environment().meaning(name);
    if (meaning instanceof Meaning.Keyword keyword && keyword.row().equals(name)) {
      return;
    }
    String why =
        meaning instanceof Meaning.Unknown unknown
            ? unknown.reason()
            : meaning instanceof Meaning.Presumed ? "is not imported" : "means something else";
    throw new Refusal(
        "this needs the standard '%s', but in %s it %s".formatted(name, file.getFileName(), why));
  }
}
