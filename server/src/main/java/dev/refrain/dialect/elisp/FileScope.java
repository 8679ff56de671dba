package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.elisp.forms.Variables;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What each name means in one file: what the project says, with the file's own declarations.
 *
 * @param declared the new functions, which the graph does not know yet
 * @param form what holds only in the form at hand
 */
record FileScope(
    Environment project, FileDeclarations.Rules rules, Set<String> declared, InForm form)
    implements Environment.Layer, Variables {
  /**
   * The names that are different in one top-level form.
   *
   * @param guarded those that mean something only inside it
   * @param changing the special variables that may have several values there
   * @param captured the variables that its macros may bind unseen
   */
  record InForm(Set<String> guarded, Set<String> changing, Set<String> captured) {
    static final InForm NONE = new InForm(Set.of(), Set.of(), Set.of());
  }

  /** Macros are mostly named so. */
  private static final Pattern LIKE_SYNTAX =
      Pattern.compile(
          "(.*-)?(with|def(un|ine|macro|var|custom)?|let\\*?|do(list|times)?|loop|case|lambda|when|unless)(-.*)?");

  FileScope declaring(Set<String> functions) {
    return new FileScope(project, rules, functions, form);
  }

  FileScope in(InForm other) {
    return new FileScope(project, rules, declared, other);
  }

  @Override
  public Meaning meaning(String name) {
    return meaning(name, Namespace.FUNCTION);
  }

  @Override
  public Meaning meaning(String name, Namespace namespace) {
    if (rules.shorthands().changes(name)) {
      return shorthand(name, namespace);
    }
    Meaning meaning = project.meaning(name, namespace);
    if (form.guarded.contains(name) && !(meaning instanceof Meaning.Keyword)) {
      return unknown(meaning, "is not known to be defined outside its form");
    }
    return namespace == Namespace.VALUE ? variable(name, meaning) : function(name, meaning);
  }

  /** A macro that takes the place of one of Emacs's by a shorthand is likely to have its shape. */
  private Meaning shorthand(String name, Namespace namespace) {
    String longhand = rules.shorthands().longhand(name);
    Meaning meaning = project.meaning(longhand, namespace);
    if (namespace == Namespace.FUNCTION
        && !longhand.equals(name)
        && !form.guarded.contains(longhand)) {
      if (meaning instanceof Meaning.Value && Emacs.isPlainFunction(longhand)) {
        return meaning;
      }
      if (longhand.endsWith(name) && EMACS_LISP.has("replaced", name)) {
        return new Meaning.Keyword(meaning.symbol(), name, Guess.like(name, name, "its shorthand"));
      }
    }
    return unknown(meaning, "is a shorthand for '" + longhand + "'");
  }

  private Meaning function(String name, Meaning meaning) {
    if (name.equals("lambda") && !rules.lexical()) {
      return unknown(meaning, "does not close over variables without lexical-binding");
    }
    if (rules.lateMacros().contains(name)) {
      return unknown(meaning, "is a macro that is used above its definition");
    }
    boolean undefined =
        meaning instanceof Meaning.Presumed
            || (meaning instanceof Meaning.Unknown it && it.undefined());
    if (undefined && (declared.contains(name) || rules.announced().contains(name))) {
      return new Meaning.Value(meaning.symbol(), Effect.VALUE, Effect.WRITES);
    }
    if (meaning instanceof Meaning.Presumed presumed) {
      return LIKE_SYNTAX.matcher(name).matches()
          ? unknown(meaning, "is not defined in sight, and is named like a macro")
          : presumed.vouched()
              ? new Meaning.Value(meaning.symbol(), Effect.VALUE, Effect.WRITES)
              : meaning;
    }
    return undefined ? unknown(meaning, ((Meaning.Unknown) meaning).reason()) : meaning;
  }

  private Meaning variable(String name, Meaning meaning) {
    return switch (reach(name)) {
      case SPECIAL ->
          new Meaning.Value(
              meaning.symbol(),
              Effect.READS,
              Effect.WRITES,
              meaning instanceof Meaning.Value it && it.steady() && !form.changing.contains(name));
      case BY_POSITION -> unknown(meaning, "is special in only a part of its file");
      case EITHER, UNDECLARED ->
          form.captured.contains(name)
              ? unknown(meaning, "may be bound by a macro around it")
              : meaning instanceof Meaning.Unknown
                  ? meaning
                  : new Meaning.Presumed(meaning.symbol());
      // A macro around it may bind it, as some do with it.
      case LEXICAL, UNOBSERVED -> unknown(meaning, "is a variable that nothing declares");
    };
  }

  private static Meaning unknown(Meaning meaning, String reason) {
    return new Meaning.Unknown(meaning.symbol(), reason, false);
  }

  @Override
  public Reach reach(String name) {
    if (rules.shorthands().changes(name)) {
      return Reach.BY_POSITION;
    }
    if (Emacs.isPreloaded(name, Namespace.VALUE) && !form.guarded.contains(name)) {
      return Reach.SPECIAL;
    }
    if (rules.byPosition().contains(name) || form.guarded.contains(name)) {
      return Reach.BY_POSITION;
    }
    Meaning meaning = project.meaning(name, Namespace.VALUE);
    if (rules.special().contains(name)
        || (meaning instanceof Meaning.Value && !rules.boundEarly().contains(name))) {
      return Reach.SPECIAL;
    }
    boolean onlyUsedFree = meaning instanceof Meaning.Unknown unknown && !unknown.undefined();
    if (!(meaning instanceof Meaning.Presumed || (onlyUsedFree && rules.lexical()))) {
      return Reach.EITHER;
    }
    if ((meaning instanceof Meaning.Presumed it && it.vouched())
        || (name.indexOf('-') > 0 && rules.prefixes().contains(ElispAtoms.firstWord(name)))) {
      return rules.lexical() ? Reach.UNDECLARED : Reach.EITHER;
    }
    return rules.lexical() ? Reach.LEXICAL : Reach.UNOBSERVED;
  }

  /** A macro's expansion means what it does where it is used. */
  @Override
  public Environment home(Symbol symbol) {
    return this;
  }
}
