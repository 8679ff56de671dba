package dev.refrain.dialect.file;

import java.util.List;
import java.util.Locale;

/** What a line of a {@code .dialect} file can start with. docs/dialect-files.md explains each. */
public enum Key {
  LANGUAGE(Takes.WORD, Inherited.NEVER),
  FILES(Takes.WORDS, Inherited.NEVER),
  EXTENDS(Takes.WORD, Inherited.NEVER),
  WITHOUT(Takes.WORDS, Inherited.NEVER),
  PLUGIN(Takes.WORD),
  NEVER_EDIT(Takes.WORDS, Inherited.ALWAYS),
  SKIP_IF(Takes.WORDS),
  OTHER_TOOLS("no", "yes"),

  COMMENT(Takes.MARKERS),
  DISCARD(Takes.MARKERS),
  STRING(Takes.MARKERS),
  QUOTED_NAME(Takes.MARKERS),
  LISTS(Takes.MARKERS),
  VECTORS(Takes.MARKERS),
  QUOTE(Takes.MARKERS),
  PREFIX(Takes.MARKERS),
  BLANKS(Takes.WORDS),
  LITERALS(Takes.WORDS),
  KEYWORDS(Takes.WORDS),
  PUNCTUATION(Takes.WORDS),
  INTERPOLATION(Takes.WORDS),
  COMPOUNDS(Takes.WORDS),
  NUMBERS("by-spelling", "by-value"),
  VECTORS_HOLD("code", "data"),

  DEFINITION(Takes.SHAPE),
  PUBLIC(Takes.SHAPE),
  SHARED_DEFINITION(Takes.SHAPE),
  CONSTANT(Takes.SHAPE),
  CALL(Takes.SHAPE),
  FUNCTION(Takes.SHAPE),
  REFERENCE(Takes.SHAPE),
  APPLY(Takes.SHAPE),
  LET(Takes.SHAPE),
  LET_IN_ORDER(Takes.SHAPE),
  BLOCK(Takes.SHAPE),
  INCLUDE(Takes.SHAPE),
  FORM(Takes.SHAPE, Inherited.ALWAYS),
  UNREAD(Takes.SHAPE, Inherited.ALWAYS),
  SIGIL(Takes.WORD),
  CALLS("evaluate", "substitute"),
  ARGUMENTS("any", "atoms"),

  EFFECTS("yes", "no"),
  ORDER("any", "left-to-right"),
  TAIL_CALLS("no", "yes"),
  NAMESPACES("one", "two"),
  LOCALS("assignable", "fixed"),
  OPAQUE_CODE("stays", "moves"),
  PURE(Takes.HEADS, Inherited.ALWAYS),
  READS(Takes.HEADS, Inherited.ALWAYS),
  ALLOCATES(Takes.HEADS, Inherited.ALWAYS),
  WRITES(Takes.HEADS, Inherited.ALWAYS),

  LAZY(Takes.HEADS, Inherited.ALWAYS),
  OPAQUE(Takes.HEADS, Inherited.ALWAYS),
  STAYS(Takes.HEADS, Inherited.ALWAYS),
  TABLES(Takes.HEADS, Inherited.ALWAYS),
  RESERVED(Takes.HEADS, Inherited.ALWAYS),
  SUSPECT(Takes.WORDS),
  TRUSTED(Takes.WORDS, Inherited.NEVER),
  MISFITS("left-alone", "errors"),
  USAGE(Takes.WORDS, Inherited.ALWAYS),

  BUILT_IN(Takes.HEADS, Inherited.ALWAYS),
  TYPE(Takes.WORDS, Inherited.ALWAYS),
  SIGNATURE(Takes.WORDS, Inherited.ALWAYS),

  DEFINITIONS("before-use", "anywhere"),
  LOCAL_DEFINITIONS("no", "yes"),
  SHARING("file", "project"),
  RELUCTANCE(Takes.NUMBER),
  MAX_ARITY(Takes.NUMBER),
  REPEATS("stay", "bound"),

  NAMES("inherited", "own"),
  WIDTH(Takes.NUMBER),
  INDENT(Takes.WORDS, Inherited.ALWAYS),
  INDENTATION("lisp", "emacs", "cljfmt"),
  PAIRS(Takes.WORDS),
  MARKS_NEXT(Takes.WORDS),
  HEADINGS(Takes.WORDS),
  COMMON_BINDERS(Takes.WORDS);

  /**
   * Their shapes are tried in this order, since a constant's may also fit a function's definition.
   */
  public static final List<Key> SPECIAL_FORMS =
      List.of(DEFINITION, PUBLIC, CONSTANT, FUNCTION, LET, LET_IN_ORDER, BLOCK, FORM);

  /** Those, and the other shapes by which code is read. */
  public static final List<Key> READ_SHAPES =
      List.of(
          DEFINITION, PUBLIC, CONSTANT, CALL, FUNCTION, LET, LET_IN_ORDER, BLOCK, INCLUDE, FORM);

  /** What follows the key. All but the first three may have several lines, and be empty. */
  enum Takes {
    WORD,
    NUMBER,
    CHOICE,
    WORDS,
    /** Words that stand at the head of a list, and that {@code without} can take away. */
    HEADS,
    MARKERS,
    SHAPE
  }

  /** When a file gets the lines of the one that it extends. */
  enum Inherited {
    NEVER,
    UNLESS_GIVEN,
    ALWAYS
  }

  final Takes takes;
  final Inherited inherited;

  /** The words to choose from. The first is the default. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> choices;

  Key(Takes takes, Inherited inherited) {
    this.takes = takes;
    this.inherited = inherited;
    choices = List.of("");
  }

  Key(Takes takes) {
    this(takes, Inherited.UNLESS_GIVEN);
  }

  Key(String... choices) {
    takes = Takes.CHOICE;
    inherited = Inherited.UNLESS_GIVEN;
    this.choices = List.of(choices);
  }

  List<String> choices() {
    return choices;
  }

  /** As it is written. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isSingle() {
    return takes == Takes.WORD || takes == Takes.NUMBER || takes == Takes.CHOICE;
  }
}
