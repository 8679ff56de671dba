package dev.refrain.report;

import java.util.Locale;

/** The kinds of finding, which JSON and SARIF call rules. */
public enum Check {
  REPEATED_CODE(
      "warning",
      "Repeated code could be one function.",
      "Several places have the same structure. A function can replace them all without changing what the program means.",
      "Run 'refrain extract FILE:LINE:COLUMN --write', or put the comment '; refrain: ignore' above a site."),
  SIMILAR_CODE(
      "note",
      "Code is repeated, but Refrain will not rewrite it.",
      "Several places are copies of each other, but something keeps Refrain from making them one function. The message names it.",
      "Remove what is in the way, or put the comment '; refrain: ignore' above a site."),
  FALSE_EQUATION(
      "warning",
      "An equation fails on an example.",
      "The two sides of the equation have different values on the example in the message, so a refactoring that relies on it can change what a program means.",
      "Correct the equation, or remove it."),
  ARGUMENT_COUNT(
      "error",
      "A call has the wrong number of arguments.",
      "The call does not fit the parameters of the function's definition, so it fails when it runs.",
      "Pass one argument for each parameter of the definition.");

  final String level;
  final String summary;
  final String description;
  final String help;

  Check(String level, String summary, String description, String help) {
    this.level = level;
    this.summary = summary;
    this.description = description;
    this.help = help;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
