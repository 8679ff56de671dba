package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Says what kind of thing some code does. The terms have no learned calls. */
final class Actions {
  private final NamingCustoms customs;

  Actions(NamingCustoms customs) {
    this.customs = customs;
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
    } else if (onlyWraps(code)) {
      statements.addAll(statements(last(code)));
    } else if (code.arity() > 0) {
      statements.add(code);
    }
    return statements;
  }

  private static boolean onlyWraps(Term code) {
    return code.arity() > 0
        && switch (code.op().role()) {
          case LET, LET_IN_ORDER, BINDING, BLOCK, DEFINITION, DYNAMIC_CONTEXT -> true;
          default -> false;
        };
  }

  /** The expression that gives some code its value. */
  static Term result(Term code) {
    if (code.op().isLink()) {
      // A run of statements ends in a hole, for those that stay at the site.
      Op rest = last(code).op();
      boolean ends = rest.arity() == 0 && (rest.kind() == Op.Kind.PART || rest.isParameter());
      return result(code.child(ends ? 0 : 1));
    }
    return onlyWraps(code) ? result(last(code)) : code;
  }

  /** The same, or if that is a choice, the expressions among which it chooses. */
  static List<Term> results(Term code) {
    Term result = result(code);
    return result.op().role().isConditional()
        ? result.children().stream().skip(1).flatMap(it -> results(it).stream()).toList()
        : List.of(result);
  }

  private static Term last(Term term) {
    return term.child(term.arity() - 1);
  }

  private boolean is(Group group, Term call) {
    return customs.is(group, head(call));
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
      return result.arity() > 2 && result.children().stream().skip(1).allMatch(this::isTest);
    }
    return role == Role.BOOLEAN || is(Group.PREDICATE, result);
  }

  /** Whether some code mostly asserts, or only reports an error if a test says so. */
  boolean isCheck(Term code) {
    List<Term> statements = statements(code);
    return !statements.isEmpty()
        && (statements.stream().allMatch(this::isGuard)
            || statements.stream().filter(customs::isCheck).count() * 2 > statements.size());
  }

  private boolean isGuard(Term code) {
    boolean chooses = code.op().role().isConditional() || code.op().role() == Role.OR;
    return chooses && code.arity() == 2 && is(Group.FAILURE, result(code.child(1)));
  }

  /** Whether some code is run for what it does, rather than for a value. */
  boolean isCommand(Term code) {
    return changes(code) || (statements(code).size() > 1 && result(code).arity() > 0);
  }

  /** Whether some code ends in an assignment or a mutation. */
  boolean changes(Term code) {
    return isMutation(code)
        || results(code).stream().anyMatch(it -> it.op().role() == Role.ASSIGNMENT);
  }

  /** Whether some code ends by changing something, as far as the names of what it calls tell. */
  boolean isMutation(Term code) {
    return results(code).stream().anyMatch(it -> is(Group.MUTATION, it));
  }

  /** The function that some code does nothing but call under a condition; else empty. */
  String conditionalCallee(Term code) {
    // A form that a project declares has no role.
    boolean declared = code.op().kind() == Op.Kind.FORM && code.op().role() == Role.NONE;
    boolean oneBranch =
        code.arity() == 2
            && (code.op().role().isConditional() || (declared && isTest(code.child(0))));
    return oneBranch && statements(code.child(1)).size() == 1 ? head(result(code.child(1))) : "";
  }

  /** The word for well-known code, such as a sum. The row that says most wins. */
  Optional<String> idiom(Term code) {
    Set<String> globals = new HashSet<>();
    code.forEach(
        part -> {
          if (part.op().kind() == Op.Kind.ATOM && !part.op().role().isLiteral()) {
            globals.add(part.op().name());
          }
        });
    List<String> heads = results(code).stream().map(Actions::head).toList();
    return customs.idioms().stream()
        .filter(it -> heads.contains(it.globals().get(0)) && globals.containsAll(it.globals()))
        .filter(it -> globals.size() <= 2 * it.globals().size() + 1)
        .max(Comparator.comparingInt(it -> it.globals().size()))
        .map(NamingCustoms.Idiom::name);
  }
}
