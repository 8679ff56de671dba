package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Knows the shapes of code that programmers have a way of naming. It has no learned calls. */
final class Idioms {
  /** Words of a called function's name that say what kind of value comes of it. */
  private static final List<String> QUALITIES = List.of("random", "min", "max");

  private final NamingCustoms customs;
  private final FileHabits habits;
  private final Actions actions;
  private final Term code;

  Idioms(NamingCustoms customs, FileHabits habits, Actions actions, Term code) {
    this.customs = customs;
    this.habits = habits;
    this.actions = actions;
    boolean alone = code.op().isLink() && Actions.statements(code).size() == 1;
    this.code = alone && code.child(1).arity() == 0 ? code.child(0) : code;
  }

  /** The whole name that the code has by custom; else empty. */
  String name() {
    return conversion().or(this::predicates).or(this::fallback).orElse("");
  }

  /** Code that gives back what is of some type already, and makes anything else so. */
  private Optional<String> conversion() {
    List<Term> parts = code.op().role().isConditional() ? parts(code) : List.of();
    for (int i = 0; i + 1 < parts.size() && parts.size() > 2; i++) {
      Term test = parts.get(i);
      if (is(Group.PREDICATE, test)
          && !is(Group.MUTE, test)
          && !is(Group.NEGATION, test)
          && test.arity() == 2
          && test.child(1).equals(parts.get(i + 1))) {
        return Optional.of("as-" + NameWords.join(words(test)));
      }
    }
    return Optional.empty();
  }

  /** The tests and branches of a conditional, in text order. */
  private static List<Term> parts(Term form) {
    List<Term> parts = new ArrayList<>();
    for (Term child : form.children()) {
      boolean joins = child.op().kind() == Op.Kind.PART || child.op().isLink();
      parts.addAll(joins ? parts(child) : List.of(child));
    }
    return parts;
  }

  /** Code that only puts some tests together. */
  private Optional<String> predicates() {
    if (code.arity() < 3 || !customs.verb(Actions.head(code)).equals(Optional.of("make"))) {
      return Optional.empty();
    }
    List<Term> operands = code.children().subList(1, code.arity());
    if (!operands.stream()
        .allMatch(it -> it.op().role().isFunction() && actions.isTest(Actions.last(it)))) {
      return Optional.empty();
    }
    boolean orders =
        operands.stream().allMatch(it -> is(Group.ORDERING, Actions.result(Actions.last(it))));
    return Optional.of(orders ? "make-comparators" : "make-predicates");
  }

  private Optional<String> fallback() {
    if (code.op().role() != Role.OR || code.arity() != 2 || actions.isTest(code)) {
      return Optional.empty();
    }
    List<String> parts = code.children().stream().map(it -> NameWords.join(words(it))).toList();
    return parts.contains("") || is(Group.FAILURE, code.child(1))
        ? Optional.empty()
        : Optional.of(String.join("-or-", parts));
  }

  /** What the code catches, if that is all it does: the last constant or symbol that it names. */
  Optional<String> handled() {
    if (code.op().kind() == Op.Kind.FORM) {
      // What a form catches is in its own text, which no operand shows.
      return catches(code) ? Optional.of("error") : Optional.empty();
    } else if (!handles(Actions.head(code))) {
      return Optional.empty();
    }
    List<String> symbols = new ArrayList<>(List.of("error"));
    List<String> constants = new ArrayList<>();
    code.forEach(
        part -> {
          String name = part.op().name();
          if (part.op().role() == Role.QUOTED_SYMBOL) {
            symbols.add(name);
          } else if (part.op().kind() == Op.Kind.ATOM
              && !part.op().role().isLiteral()
              && name.matches("\\p{Lu}[\\p{Lu}_-]{3,}")) {
            constants.add(name.toLowerCase(Locale.ROOT));
          }
        });
    symbols.addAll(constants);
    return Optional.of(NameWords.join(NameWords.of(symbols.get(symbols.size() - 1))));
  }

  /** Whether the keyword of a form, or of one of its clauses, is one that handles errors. */
  private boolean catches(Term form) {
    return handles(Template.keyword(form.op().name()))
        || form.children().stream().anyMatch(it -> it.op().kind() == Op.Kind.PART && catches(it));
  }

  private boolean handles(String word) {
    return customs.verb(word).equals(Optional.of("handle"));
  }

  /** The one quality that the code gives its value, such as "random"; else empty. */
  String quality() {
    List<String> found =
        QUALITIES.stream().filter(word -> code.contains(it -> words(it).contains(word))).toList();
    return found.size() == 1 ? found.get(0) : "";
  }

  /** Whether the code calls a function that has some word in its name. */
  boolean calls(String word) {
    return code.contains(part -> words(part).contains(word));
  }

  /** The field that the code opens by setting under some condition; else empty. */
  String adjustedField() {
    List<Term> statements = Actions.statements(code);
    if (statements.isEmpty() || !statements.get(0).op().role().isConditional()) {
      return "";
    }
    List<String> fields = new ArrayList<>();
    statements
        .get(0)
        .forEach(
            call -> {
              List<String> words = new ArrayList<>(NameWords.of(Actions.head(call)));
              if (call.arity() == 3 && words.remove("set")) {
                fields.add(NameWords.join(NameWords.last(1, words)));
              }
            });
    return fields.stream().distinct().count() == 1 ? fields.get(0) : "";
  }

  /** Whether the last thing that the code does is to hand something to a parameter. */
  boolean endsInPassedFunction() {
    Term last = code;
    while (last.op().kind() != Op.Kind.CALL) {
      List<Term> compound = last.children().stream().filter(it -> it.arity() > 0).toList();
      if (compound.isEmpty()) {
        return false;
      }
      last = compound.get(compound.size() - 1);
    }
    return last.child(0).op().isParameter();
  }

  /**
   * For code that fetches one thing and gives a part of that, both: {@code node-parent-color} for
   * the {@code node-color} of a {@code node-parent}. Else empty.
   */
  String path() {
    List<Term> results = results(code).stream().filter(it -> it.arity() > 0).toList();
    if (results.size() != 1 || !binds(code) || Actions.statements(code).size() != 1) {
      return "";
    }
    Term result = results.get(0);
    Term fetched = lastBound(code);
    List<String> words = new ArrayList<>(words(result));
    if (words.size() < 2
        || !NameWords.nouns(words).equals(words)
        || result.arity() < 2
        || result.child(1).op().kind() != Op.Kind.VARIABLE
        || is(Group.BLAND, result)
        || is(Group.BLAND, fetched)
        || words(fetched).size() < 2) {
      return "";
    }
    words.addAll(words.size() - 1, NameWords.last(1, words(fetched)));
    return NameWords.join(words);
  }

  private static Term lastBound(Term form) {
    Term body = Actions.last(form);
    return binds(body) ? lastBound(body) : form.child(form.arity() - 2);
  }

  private static boolean binds(Term form) {
    return form.arity() > 1 && List.of(Role.LET, Role.LET_IN_ORDER).contains(form.op().role());
  }

  /** The expressions that may give some code its value. */
  private static List<Term> results(Term code) {
    Term result = Actions.result(code);
    if (!result.op().role().isConditional()) {
      return List.of(result);
    }
    return result.children().stream().skip(1).flatMap(it -> results(it).stream()).toList();
  }

  /** Whether the code is mostly calls of one function, in a series or for each item. */
  boolean repeatsACall() {
    List<String> heads = Actions.statements(code).stream().map(Actions::head).toList();
    return actions.isEach(code)
        || heads.stream()
            .filter(head -> !head.isEmpty())
            .map(head -> Collections.frequency(heads, head))
            .anyMatch(calls -> calls > 1 && calls * 2 > heads.size());
  }

  /** The type that several setters in the code are all for; else empty. */
  String updatedType() {
    List<List<String>> setters =
        Actions.statements(code).stream()
            .map(it -> NameWords.of(Actions.head(it)))
            .filter(it -> it.contains("set"))
            .distinct()
            .toList();
    return setters.size() > 1
        ? NameWords.join(NameWords.last(2, NameWords.nouns(NameWords.shared(setters))))
        : "";
  }

  private List<String> words(Term call) {
    return habits.words(Actions.head(call));
  }

  private boolean is(Group group, Term call) {
    return customs.is(group, Actions.head(call));
  }
}
