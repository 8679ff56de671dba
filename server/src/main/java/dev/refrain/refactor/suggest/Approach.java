package dev.refrain.refactor.suggest;

import dev.refrain.dialect.Dialect;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.program.Program;
import dev.refrain.refactor.compress.Compression;
import dev.refrain.refactor.compress.LearnLibrary;
import dev.refrain.refactor.dedupe.Deduplication;
import dev.refrain.refactor.dedupe.RemoveCopies;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.extract.ReuseEverywhere;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import java.nio.file.Path;
import java.util.Set;

/** How a program's suggestions are found. Its language decides, and no other code asks. */
public enum Approach {
  /** Code without effects can be rewritten freely, so it is made as small as it can be. */
  COMPRESSION(Options.DEFAULT_DIFFERENCES, Integer.MAX_VALUE),
  /** Code with effects is written by people, and its copies are judged as they would. */
  DEDUPLICATION(Options.DEFAULT_WRITTEN_ARITY, 50);

  private final int maxArity;
  private final int manyFiles;

  Approach(int maxArity, int manyFiles) {
    this.maxArity = maxArity;
    this.manyFiles = manyFiles;
  }

  public static Approach of(Dialect language) {
    return language.isPure() ? COMPRESSION : DEDUPLICATION;
  }

  /** The most parameters of a new function, unless the user says otherwise. */
  public int maxArity() {
    return maxArity;
  }

  /** Whether so many files take long enough that the open ones are first searched by themselves. */
  public boolean isSlowFor(long files) {
    return files >= manyFiles;
  }

  public static Suggestions suggestions(Program program, Options options) {
    return switch (of(program.dialect())) {
      case COMPRESSION -> new Compression(program, options);
      case DEDUPLICATION -> new Deduplication(program, options);
    };
  }

  /** The batch job: learns a whole library and rewrites the program to use it, as one change. */
  public static LearnedLibrary learn(
      Program program, Options options, Goal goal, Progress progress, Cancellation cancellation) {
    return switch (of(program.dialect())) {
      case COMPRESSION -> LearnLibrary.run(program, options, goal, progress, cancellation);
      case DEDUPLICATION -> RemoveCopies.run(program, options, goal, progress, cancellation);
    };
  }

  /** The batch job that calls the functions that exist wherever some files spell them out. */
  public static LearnedLibrary reuse(
      Program program, Set<Path> editable, Options options, Measure measure) {
    ReuseEverywhere job = new ReuseEverywhere(program, editable, options, measure);
    return switch (of(program.dialect())) {
      case COMPRESSION -> job.useTogether().useInTurn();
      case DEDUPLICATION -> job.useInTurn();
    };
  }
}
