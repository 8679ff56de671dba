package dev.refrain.dialect.elisp;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.elisp.forms.Variables;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What each name means in one file: what the project says, with the file's own declarations.
 *
 * @param declared the new functions, which the graph does not know yet
 * @param guarded the names that mean something only inside the form at hand
 */
record FileScope(
    Environment project, FileDeclarations.Rules rules, Set<String> declared, Set<String> guarded)
    implements Environment.Layer, Variables {
  /** Macros are mostly named so. */
  private static final Pattern LIKE_SYNTAX =
      Pattern.compile(
          "(.*-)?(with|def(un|ine|macro|var|custom)?|let\\*?|do(list|times)?|loop|case|lambda|when|unless)(-.*)?");

  FileScope declaring(Set<String> functions) {
    return new FileScope(project, rules, functions, guarded);
  }

  FileScope guarding(Set<String> names) {
    return new FileScope(project, rules, declared, names);
  }

  @Override
  public Meaning meaning(String name) {
    return meaning(name, Namespace.FUNCTION);
  }

  @Override
  public Meaning meaning(String name, Namespace namespace) {
    Meaning meaning = project.meaning(name, namespace);
    if (guarded.contains(name) && !(meaning instanceof Meaning.Keyword)) {
      return unknown(meaning, "is not known to be defined outside its form");
    }
    return namespace == Namespace.VALUE ? variable(name, meaning) : function(name, meaning);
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
      case SPECIAL -> new Meaning.Value(meaning.symbol(), Effect.READS, Effect.WRITES);
      case BY_POSITION -> unknown(meaning, "is special in only a part of its file");
      case EITHER ->
          meaning instanceof Meaning.Unknown ? meaning : new Meaning.Presumed(meaning.symbol());
      // A macro around it may bind it, as some do with it.
      case LEXICAL, UNOBSERVED -> unknown(meaning, "is a variable that nothing declares");
    };
  }

  private static Meaning unknown(Meaning meaning, String reason) {
    return new Meaning.Unknown(meaning.symbol(), reason, false);
  }

  @Override
  public Reach reach(String name) {
    if (Emacs.isPreloaded(name, Namespace.VALUE) && !guarded.contains(name)) {
      return Reach.SPECIAL;
    }
    if (rules.byPosition().contains(name) || guarded.contains(name)) {
      return Reach.BY_POSITION;
    }
    Meaning meaning = project.meaning(name, Namespace.VALUE);
    if (rules.special().contains(name)
        || (meaning instanceof Meaning.Value && !rules.boundEarly().contains(name))) {
      return Reach.SPECIAL;
    }
    boolean onlyUsedFree = meaning instanceof Meaning.Unknown unknown && !unknown.undefined();
    if (!(meaning instanceof Meaning.Presumed || (onlyUsedFree && rules.lexical()))
        || (name.indexOf('-') > 0 && rules.prefixes().contains(ElispAtoms.firstWord(name)))) {
      return Reach.EITHER;
    }
    return rules.lexical() ? Reach.LEXICAL : Reach.UNOBSERVED;
  }

  /** A macro's expansion means what it does where it is used. */
  @Override
  public Environment home(Symbol symbol) {
    return this;
  }
}
