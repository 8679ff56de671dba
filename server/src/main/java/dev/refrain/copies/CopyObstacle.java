package dev.refrain.copies;

/** What keeps copies from being one function whatever the project's taste. */
public enum CopyObstacle implements Blocker {
  UNKNOWN_FORM(
      "The copies hold, or stand in, a form that Refrain cannot see into: most often a macro whose definition it cannot read."),
  GUESSED_FORM(
      "The copies hold, or stand in, a use of a name that Refrain has no definition of. It may be a macro, so no value may cross its brackets."),
  IN_MACRO("The copies stand in macros, which may run before a new function exists."),
  PRINTED_TEXT("The copies stand in a check that prints their text when it fails."),
  NOT_AN_EXPRESSION("The copies are clauses or bindings, and a call cannot stand in their place."),
  FIXED_DIFFERENCE(
      "The copies differ where no parameter can stand, such as in quoted data or the name of a macro."),
  EXTRA_STATEMENT(
      "One copy has a statement that the other lacks. That may be meant, or one of them may have missed a change."),
  DIFFERENT_MEANINGS("The copies read alike, but are not built of the same forms."),
  NEEDS_VARIABLE(
      "The copies assign a variable from around them. A function would only assign its own parameter."),
  JUMPS_OUT("The copies jump to a loop or a block around them, which a function cannot do."),
  ORDER_OF_EFFECTS(
      "The copies differ in code that, as an argument, would run earlier or more often. A variable that may be assigned in between would keep its old value."),
  RECURSION(
      "The copies call the function or the loop that they stand in, and are only a part of it."),
  SEVERAL_FUNCTIONS("More than one difference would have to be passed as a function."),
  MAX_ARITY("A function would need more parameters than `maxArity` allows."),
  MIN_SAVINGS("A function would save less than `minSavings` asks for."),
  NO_HOME("There is no file for a function that all the copies can see."),
  OVERLAP("The copies overlap with others that are more worth sharing. Extract those first."),
  UNSOUND_FORM(
      "A copy stands in a form that has an error, or that Refrain may read otherwise than the language does."),
  GENERATED("A copy stands in a file that looks generated, where an edit would be lost."),
  EDIT_REFUSED(
      "The function cannot be written, or cannot be shown to do the same. The message says why.");

  private final String description;

  CopyObstacle(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
