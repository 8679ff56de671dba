package dev.refrain.report;

import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.term.Guess;
import java.util.List;

/** A learned library for programs to read. */
public final class LibraryJson {
  private LibraryJson() {}

  public static Json of(LearnedLibrary library) {
    return Json.of("sizeBefore", library.sizeBefore())
        .with("sizeAfter", library.sizeAfter())
        .with("abstractions", library.functions().stream().map(LibraryJson::function).toList())
        .with("equations", library.equations());
  }

  private static Json function(LearnedLibrary.Function function) {
    Json json =
        Json.of("name", function.name())
            .with("nameIsGuess", function.nameIsGuess())
            .with("arity", function.parameters().size())
            .with("parameters", function.parameters())
            .with("body", function.body())
            .with("uses", function.uses())
            .with("saves", function.saves());
    return function.guesses().isEmpty() ? json : json.with("guesses", guesses(function.guesses()));
  }

  static List<Json> guesses(List<Guess> guesses) {
    return guesses.stream()
        .map(it -> Json.of("head", it.head()).with("reason", it.reason()))
        .toList();
  }
}
