package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Says in a word what some code does. The terms have no learned calls. */
final class Actions {
  /**
   * A verb, and what it is done to if the code says so. Either may be empty.
   *
   * @param object words with hyphens between them
   */
  record Action(String verb, String object) {
    static final Action UNKNOWN = new Action("", "");

    Action(String verb) {
      this(verb, "");
    }
  }

  private final NamingCustoms customs;
  private final FileHabits habits;

  Actions(NamingCustoms customs, FileHabits habits) {
    this.customs = customs;
    this.habits = habits;
  }

  /** The global that a call starts with; else empty. */
  static String head(Term term) {
    boolean named = term.op().kind() == Op.Kind.CALL && term.child(0).op().kind() == Op.Kind.ATOM;
    return named ? term.child(0).op().name() : "";
  }

  /** The statements of some code, without the bindings around them and the variable it returns. */
  static List<Term> statements(Term code) {
    List<Term> statements = new ArrayList<>();
    if (code.op().isLink()) {
      code.children().forEach(part -> statements.addAll(statements(part)));
    } else if (onlyBinds(code)) {
      statements.addAll(statements(last(code)));
    } else if (code.arity() > 0) {
      statements.add(code);
    }
    return statements;
  }

  private static boolean onlyBinds(Term code) {
    return code.arity() > 0
        && switch (code.op().role()) {
          case LET, LET_IN_ORDER, BINDING, BLOCK, DEFINITION -> true;
          default -> false;
        };
  }

  /** The expression that gives some code its value. */
  static Term result(Term code) {
    if (code.op().isLink()) {
      boolean ends = last(code).op().kind() == Op.Kind.PART && last(code).arity() == 0;
      return result(code.child(ends ? 0 : 1));
    }
    return onlyBinds(code) ? result(last(code)) : code;
  }

  static Term last(Term term) {
    return term.child(term.arity() - 1);
  }

  private boolean is(Group group, Term call) {
    return customs.is(group, head(call));
  }

  private boolean calls(Group group, Term code) {
    return code.contains(part -> is(group, part));
  }

  Action of(Term code) {
    List<Action> actions = statements(code).stream().map(this::ofStatement).toList();
    if (actions.size() < 2) {
      return actions.isEmpty() ? Action.UNKNOWN : actions.get(0);
    }
    // Code that ends by making something is there for that; any other, for what it mostly does.
    Action ending = ofStatement(result(code));
    List<String> verbs = actions.stream().map(Action::verb).filter(it -> !it.isEmpty()).toList();
    if (ending.verb.equals("make") || verbs.isEmpty()) {
      return ending;
    }
    return actions.stream()
        .filter(it -> !it.verb.isEmpty() && Collections.frequency(actions, it) * 2 > verbs.size())
        .findFirst()
        .orElse(new Action(NameWords.mostCommonFirst(verbs).get(0)));
  }

  private Action ofStatement(Term code) {
    Role role = code.op().role();
    if (role.isFunction()) {
      String verb = of(last(code)).verb;
      return new Action("make", English.isVerb(verb) ? English.doer(verb) : "");
    } else if (role == Role.ASSIGNMENT && code.arity() == 2) {
      return new Action(assignmentVerb(code.child(0), code.child(1)));
    } else if (role.isConditional()) {
      return ofConditional(code);
    } else if (role == Role.OR && code.arity() == 2 && is(Group.FAILURE, code.child(1))) {
      return new Action("check");
    } else if (role == Role.LOOP) {
      return ofLoop(code);
    }
    return role == Role.TEMPLATE ? new Action("make") : ofCall(code);
  }

  private Action ofCall(Term call) {
    String head = head(call);
    if (isEach(call)) {
      return of(last(call.child(1)));
    }
    String known =
        is(Group.NEGATION, call)
            ? "not"
            : customs.verb(head).filter(it -> !it.equals("each")).orElse("");
    if (!known.isEmpty() || customs.is(Group.BLAND, head) || is(Group.PREDICATE, call)) {
      return new Action(known);
    }
    List<String> words = new ArrayList<>(habits.words(head));
    String verb = English.verbIn(words).orElse("");
    words.remove(verb);
    words.removeIf(English::isFiller);
    return verb.isEmpty()
        ? Action.UNKNOWN
        : new Action(verb, NameWords.join(NameWords.last(2, words)));
  }

  /** Whether a call only has a function that is written out do something to each item. */
  boolean isEach(Term call) {
    return customs.verb(head(call)).equals(Optional.of("each"))
        && call.arity() > 2
        && call.child(1).op().role().isFunction();
  }

  private String assignmentVerb(Term variable, Term value) {
    if (!value.children().contains(variable)) {
      return "set";
    } else if (is(Group.INCREASE, value)) {
      return "increase";
    } else if (is(Group.DECREASE, value)) {
      return "decrease";
    }
    return is(Group.PREPEND, value) ? "push" : "update";
  }

  private Action ofConditional(Term conditional) {
    List<Term> parts = conditional.children();
    if (parts.size() < 2) {
      return Action.UNKNOWN;
    }
    List<Term> branches = parts.subList(1, parts.size());
    if (is(Group.FAILURE, result(parts.get(1))) && parts.size() <= 3) {
      return parts.size() == 2 ? new Action("check") : of(parts.get(2));
    }
    if (parts.size() == 3
        && is(Group.EMPTY, parts.get(0))
        && calls(Group.FIRST, parts.get(2))
        && !calls(Group.REST, conditional)) {
      return new Action("optional");
    }
    List<String> verbs =
        branches.stream()
            .map(branch -> of(branch).verb)
            .filter(verb -> !verb.isEmpty() && !verb.equals("not"))
            .distinct()
            .toList();

    return verbs.size() == 1 ? new Action(verbs.get(0)) : Action.UNKNOWN;
  }

  private Action ofLoop(Term loop) {
    if (calls(Group.PREPEND, loop)) {
      return new Action("collect");
    }
    return calls(Group.MUTATION, loop) ? new Action("update") : Action.UNKNOWN;
  }

  /** Whether some code gives true or false. */
  boolean isTest(Term code) {
    Term result = result(code);
    Role role = result.op().role();
    if (role == Role.AND || role == Role.OR) {
      return (role == Role.AND && result.arity() > 0)
          ? isTest(last(result))
          : result.children().stream().allMatch(this::isTest);
    } else if (role.isConditional()) {
      List<Term> parts = result.children();
      return parts.size() > 2 && parts.stream().skip(1).allMatch(this::isTest);
    }
    return role == Role.BOOLEAN || is(Group.PREDICATE, result);
  }

  /** Whether some code is there to change something that it is given. */
  boolean isMutation(Term code) {
    return statements(code).stream().anyMatch(this::changesArgument);
  }

  private boolean changesArgument(Term statement) {
    Role role = statement.op().role();
    if (role.isConditional() || role == Role.LOOP) {
      return statement.children().stream().anyMatch(this::isMutation);
    }
    String head = head(statement);
    boolean mutates =
        (is(Group.MUTATION, statement) || habits.words(head).contains("set"))
            && statement.arity() > 2;
    return mutates && statement.child(1).op().isParameter();
  }
}
