package dev.refrain.report;

import dev.refrain.program.Guesses;
import dev.refrain.refactor.extract.LearnedLibrary;
import java.nio.file.Path;
import java.util.List;

/** A learned library for people to read. */
public final class Summary {
  private static final int NAMES_LISTED = 4;

  private Summary() {}

  /** Each definition under a comment with its worth. */
  public static String functions(List<LearnedLibrary.Function> functions) {
    StringBuilder out = new StringBuilder();
    for (LearnedLibrary.Function function : functions) {
      out.append("; ")
          .append(function.existed() ? "already defined; " : "")
          .append(Phrasing.worth(function))
          .append(Guesses.brief(function.guesses()))
          .append('\n');
      out.append(function.definition().stripTrailing()).append("\n\n");
    }
    return out.toString();
  }

  /** A comment line that names the file or folder that the code below it is from. */
  public static String heading(Path path) {
    return ";;; " + path.toString().replaceAll("\\R", " ") + "\n";
  }

  /** The total, and what it takes on trust. */
  public static String total(LearnedLibrary library) {
    return Phrasing.total(library) + "\n" + guessedNames(library) + trust(library);
  }

  /** The same for functions that were there before. */
  public static String reused(LearnedLibrary library) {
    return Phrasing.total(library, "Used", "no use for a function") + "\n" + trust(library);
  }

  private static String guessedNames(LearnedLibrary library) {
    List<String> names =
        library.functions().stream()
            .filter(LearnedLibrary.Function::nameIsGuess)
            .map(it -> "'" + it.name() + "'")
            .toList();
    if (names.isEmpty()) {
      return "";
    }
    String which =
        names.size() == 1
            ? "The name " + names.get(0) + " is a guess"
            : names.size() <= NAMES_LISTED
                ? "The names " + String.join(", ", names) + " are guesses"
                : Phrasing.number(names.size()) + " of the names are guesses";
    return which + "; 'learn --interactive' asks for yours.\n";
  }

  private static String trust(LearnedLibrary library) {
    StringBuilder out =
        new StringBuilder(library.equations().isEmpty() ? "" : Phrasing.equations(library) + "\n");
    Guesses.sentences(library.guesses()).forEach(it -> out.append(it).append('\n'));
    return out.toString();
  }
}
