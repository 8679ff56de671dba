package dev.refrain.dialect.draft;

import dev.refrain.dialect.file.Key;
import dev.refrain.text.Lines;
import dev.refrain.text.WordSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of a {@code .dialect} file that is being drafted, and what is unsure about them. */
public final class Draft {
  private static final int WIDTH = 100;
  private static final String COLUMNS = "%-13s ";

  /**
   * One line.
   *
   * @param reason what in the code speaks for it; empty if that goes without saying
   * @param doubt what its author should check; empty if nothing
   */
  public record Guess(Key key, String values, String reason, String doubt) {
    /** The line as it is written, with those that continue it. */
    public String lines() {
      String start = COLUMNS.formatted(key.word());
      // A line that starts with a semicolon would be a comment.
      return values.isEmpty() || values.contains(";")
          ? (start + values).strip() + "\n"
          : Lines.wrapped(start, " ".repeat(start.length()), values, WIDTH);
    }
  }

  private final List<Guess> guesses = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  Draft() {}

  void add(Key key, String values) {
    add(key, values, "", "");
  }

  void add(Key key, String values, String reason, String doubt) {
    guesses.add(new Guess(key, values, reason, doubt));
  }

  /** Adds a list of words, unless it is empty. */
  void list(Key key, Collection<String> words, String reason, String doubt) {
    if (!words.isEmpty()) {
      add(
          key,
          words.stream().map(WordSet::exactly).distinct().collect(Collectors.joining(" ")),
          reason,
          doubt);
    }
  }

  /** Notes a doubt that belongs to no line. */
  void doubt(String sentence) {
    doubts.add(sentence);
  }

  /** Keeps every edit away from the language until its author has looked at the draft. */
  void forbidEdits(String why) {
    if (!has(Key.NEVER_EDIT)) {
      add(
          Key.NEVER_EDIT,
          WordSet.ANY,
          "",
          why + " Until you remove the line 'never-edit', no file is changed.");
    }
  }

  boolean has(Key key) {
    return guesses.stream().anyMatch(it -> it.key == key);
  }

  public List<Guess> guesses() {
    return List.copyOf(guesses);
  }

  /** Everything that is unsure, each in a sentence or two. */
  public List<String> doubts() {
    return Stream.concat(guesses.stream().map(Guess::doubt), doubts.stream())
        .filter(it -> !it.isEmpty())
        .toList();
  }

  /** The first words of the shapes. */
  Set<String> keywords() {
    return guesses.stream()
        .filter(it -> it.values.matches("\\(\\S+ .*") && it.key != Key.COMMENT)
        .map(it -> keyword(it.values))
        .collect(Collectors.toSet());
  }

  static String keyword(String shape) {
    return shape.substring(1, shape.indexOf(' '));
  }

  /** Takes out the line that is at an offset of the text. False if that is no guess. */
  boolean withdraw(int offset, String why) {
    for (int i = 0; i < guesses.size(); i++) {
      if (text(i).length() <= offset && offset < text(i + 1).length()) {
        Guess guess = guesses.remove(i);
        doubt("'" + guess.key.word() + " " + guess.values + "' is left out: " + why + ".");
        return true;
      }
    }
    return false;
  }

  public String text() {
    return text(guesses.size())
        + doubts.stream().map(it -> "\n" + comment("Unsure: " + it)).collect(Collectors.joining());
  }

  private String text(int lines) {
    StringBuilder text = new StringBuilder("dialect 1\n");
    text.append(
        comment("Drafted by 'refrain init'. Refrain takes this file's word, so read it once."));
    boolean commented = false;
    for (Guess guess : guesses.subList(0, lines)) {
      String comments =
          comment(guess.reason) + comment(guess.doubt.isEmpty() ? "" : "Unsure: " + guess.doubt);
      text.append(commented || !comments.isEmpty() ? "\n" : "").append(comments);
      text.append(guess.lines());
      commented = !comments.isEmpty();
    }
    return text.toString();
  }

  private static String comment(String words) {
    return words.isEmpty() ? "" : Lines.wrapped("; ", "; ", words, WIDTH);
  }
}
