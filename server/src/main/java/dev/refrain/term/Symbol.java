package dev.refrain.term;

/**
 * What a global name stands for once it is resolved. Two spellings of one definition are one
 * symbol; one spelling of two definitions is two. Locals are de Bruijn indices instead.
 *
 * @param home the module that defines it, or {@link #TOP_LEVEL}
 * @param name as its definition spells it
 */
public record Symbol(String home, Namespace namespace, String name) {
  /** The home of whatever no module defines. */
  public static final String TOP_LEVEL = "";

  private static final String UNRESOLVED = "unresolved in ";

  /** The home of a word that is the language's own, even if a definition is spelled the same. */
  public static final String PRIMITIVE = "the language";

  /** A language with one namespace has only values, its macros among them. */
  public enum Namespace {
    VALUE,
    FUNCTION,
    MACRO
  }

  public static Symbol topLevel(String name) {
    return new Symbol(TOP_LEVEL, Namespace.VALUE, name);
  }

  /** A name that nothing in sight defines. A macro may have, in each module for itself. */
  public Symbol unresolvedIn(String module) {
    return new Symbol(UNRESOLVED + module, namespace, name);
  }

  /** Whether no module is known to define it. */
  public boolean isHomeless() {
    return home.equals(TOP_LEVEL) || home.startsWith(UNRESOLVED);
  }

  boolean isTopLevel(String value) {
    return home.equals(TOP_LEVEL) && namespace == Namespace.VALUE && name.equals(value);
  }

  /** Every name in a program is looked up, and a record's own methods are slow until compiled. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Symbol that
        && name.equals(that.name)
        && home.equals(that.home)
        && namespace == that.namespace;
  }

  @Override
  public int hashCode() {
    return 31 * home.hashCode() + name.hashCode();
  }
}
