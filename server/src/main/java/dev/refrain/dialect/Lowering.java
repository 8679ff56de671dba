package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.term.Pricing;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns syntax into terms, given what a program's other forms declare. Two equal lowerings give the
 * same items, so a program keeps its items for as long as its lowering stays equal.
 */
public interface Lowering {
  /** The {@link #leadingOperands} of a form without a body. */
  int LIKE_A_CALL = -1;

  Item lower(Node form);

  Environment environment();

  /** The lowering once functions with these names have been defined too. */
  default Lowering declaring(Set<String> functions) {
    return this;
  }

  /** The lowering for text that stands at an offset of the file, where that makes a difference. */
  default Lowering at(int offset) {
    return this;
  }

  /** The lowering for a project's equations, whose sides are expressions however they look. */
  default Lowering forEquations(List<Source> project) {
    return this;
  }

  /** A lowering for each way to give types to an equation's variables; none if there is no way. */
  default List<Lowering> instances(Node left, Node right) {
    return List.of(this);
  }

  /** The lowering once one of those functions has this definition, at an offset of its file. */
  default Lowering defining(Node definition, int offset) {
    return this;
  }

  /** Where a definition must start, at the latest, for the code at two offsets to see it. */
  default int seenFrom(int first, int last) {
    return first;
  }

  /** What new functions cost in this file, given what they cost in its language. */
  default Pricing pricing(Pricing usual) {
    return usual;
  }

  /**
   * In a language of templates, the words and brackets that some forms become once each call of a
   * template has been replaced. Empty if that cannot be told.
   */
  default Optional<List<String>> expansion(List<Node> forms) {
    return Optional.empty();
  }

  /** The part of a form before which a definition must go for the code at an offset to see it. */
  default Node host(Node form, int offset) {
    return form;
  }

  /** Whether no new definition may take a name, though the program never mentions it. */
  default boolean isReserved(String name) {
    return isKeyword(name);
  }

  /** Whether a local of this name may be bound dynamically, so that other functions see it. */
  default boolean isSpecial(String name) {
    return false;
  }

  /** What the language's compiler would warn of in a form, each as a phrase to follow "that". */
  default Set<String> warnings(Item form) {
    return Set.of();
  }

  /** The names that a macro's expansion may take from around its use, though the use hides them. */
  default Set<String> namesHiddenIn(String macro) {
    return Set.of();
  }

  /**
   * What a word stands for if the file itself settles that, and no definition: the full name of a
   * class, say. Null for any other word.
   */
  default @Nullable String absolute(String word) {
    return null;
  }

  /** How many operands of a list come before its body, which is indented less than they are. */
  int leadingOperands(String head, boolean firstOperandIsAtom);

  /** The keywords in the table of forms that mean something here. */
  Set<String> keywords();

  /** Whether a name means something even where the program does not define it. */
  boolean isKeyword(String name);
}
