package dev.refrain.refactor.extract;

import dev.refrain.learn.Contribution;
import dev.refrain.learn.Library;
import dev.refrain.program.graph.FileSet;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Guess;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of the batch job.
 *
 * @param functions each after those it calls
 * @param equations the names of the equations that the result relies on
 * @param notices what the user should know, each a sentence
 */
public record LearnedLibrary(
    int sizeBefore,
    int sizeAfter,
    List<Function> functions,
    List<String> equations,
    List<String> notices,
    Change change) {

  /**
   * One learned function.
   *
   * @param uses its calls in the result, those in other learned functions included
   * @param saves how much larger the result would be without it
   * @param file where it stands, in written code
   * @param existed whether the program had it, and copies of it have become calls
   * @param guesses what the edit that makes its calls rests on
   */
  public record Function(
      String name,
      List<String> parameters,
      String body,
      String definition,
      int uses,
      int saves,
      @Nullable Path file,
      boolean existed,
      List<Guess> guesses,
      boolean nameIsGuess) {
    public Function(NewFunction text, int uses, int saves) {
      this(
          text.name(),
          text.parameters(),
          text.body(),
          text.definition(),
          uses,
          saves,
          null,
          false,
          List.of(),
          text.nameIsGuess());
    }

    public Function(
        String name, List<String> parameters, String body, String definition, int uses, int saves) {
      this(name, parameters, body, definition, uses, saves, null, false, List.of(), false);
    }

    public static Function of(Extraction extraction) {
      return of(extraction, extraction.nameIsGuess());
    }

    public static Function of(Extraction extraction, boolean nameIsGuess) {
      return new Function(
          extraction.name(),
          extraction.parameters(),
          extraction.body(),
          extraction.definition(),
          extraction.sites().size(),
          extraction.saving(),
          extraction.namePlace().path(),
          extraction.existing() != null,
          extraction.guesses(),
          nameIsGuess);
    }
  }

  /** Describes a library of which these functions were written. The sizes are the measured ones. */
  public static LearnedLibrary of(
      Library library,
      Map<Abstraction, NewFunction> written,
      int sizeBefore,
      int sizeAfter,
      List<String> equations,
      List<String> notices,
      Change change) {
    Map<Abstraction, Function> functions = new TreeMap<>();
    for (Contribution part : Contribution.of(library)) {
      NewFunction text = written.get(part.abstraction());
      if (text != null) {
        functions.put(part.abstraction(), new Function(text, part.uses(), part.saves()));
      }
    }
    List<Function> byRank = List.copyOf(functions.values());
    return new LearnedLibrary(sizeBefore, sizeAfter, byRank, equations, notices, change);
  }

  /** The same, with each function said to stand in the one file of a set, if that has no more. */
  public LearnedLibrary inFileOf(FileSet set) {
    Path file = set.files().size() == 1 ? set.files().get(0) : null;
    List<Function> placed =
        functions.stream()
            .map(
                it ->
                    new Function(
                        it.name,
                        it.parameters,
                        it.body,
                        it.definition,
                        it.uses,
                        it.saves,
                        file,
                        it.existed,
                        it.guesses,
                        it.nameIsGuess))
            .toList();
    return new LearnedLibrary(sizeBefore, sizeAfter, placed, equations, notices, change);
  }

  /** The figures of several programs together, as if they had been learned one after another. */
  public static LearnedLibrary sum(List<LearnedLibrary> libraries) {
    int before = libraries.stream().mapToInt(LearnedLibrary::sizeBefore).sum();
    int after = libraries.stream().mapToInt(LearnedLibrary::sizeAfter).sum();
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    libraries.forEach(library -> edits.putAll(library.change.edits()));
    return new LearnedLibrary(
        before,
        after,
        libraries.stream().flatMap(library -> library.functions().stream()).toList(),
        libraries.stream().flatMap(library -> library.equations().stream()).distinct().toList(),
        libraries.stream().flatMap(library -> library.notices().stream()).distinct().toList(),
        Change.of(edits));
  }

  /** What any of its functions rests on. */
  public List<Guess> guesses() {
    return functions.stream().flatMap(it -> it.guesses.stream()).distinct().toList();
  }
}
