package dev.refrain.report;

import dev.refrain.refactor.extract.LearnedLibrary;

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
    return Json.of("name", function.name())
        .with("arity", function.parameters().size())
        .with("parameters", function.parameters())
        .with("body", function.body())
        .with("uses", function.uses())
        .with("saves", function.saves());
  }
}
