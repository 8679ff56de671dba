package dev.refrain.dialect.draft;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.file.Line;
import dev.refrain.text.Resources;
import dev.refrain.text.WordSet;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The kinds of word that many languages spell alike. The lists are in {@code spellings.words}. */
enum WordKind {
  NO_CODE,
  DEFINER,
  PUBLIC,
  MACRO,
  FUNCTION,
  LET,
  RECURSIVE,
  LOOP,
  COUNTER,
  COLLECTION,
  LAZY,
  COND,
  OTHERWISE,
  BLOCK,
  ASSIGNMENT,
  EXIT,
  OPAQUE,
  INCLUDE,
  EFFECT,
  ARITHMETIC,
  COMPARISON,
  PREDICATE,
  CONNECTIVE,
  TYPE,
  WHOLE_TYPE,
  UNSIGNED_TYPE,
  REAL_TYPE,
  TEXT_TYPE,
  TRUTH_TYPE,
  NO_TYPE;

  private static final String FILE = "spellings.words";
  private static final Map<WordKind, WordSet> WORDS =
      Line.in(Path.of(FILE), Resources.text(WordKind.class, FILE)).stream()
          .collect(
              Collectors.toMap(
                  it -> it.first().constant(WordKind.class), it -> new WordSet(it.texts())));

  boolean has(String word) {
    return requireNonNull(WORDS.get(this)).has(word.toLowerCase(Locale.ROOT));
  }
}
