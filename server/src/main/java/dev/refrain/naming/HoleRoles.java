package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Names a value for the part that it plays where the body uses it. */
final class HoleRoles {
  private final Program program;
  private final Path file;
  private final NamingCustoms customs;
  private final Arguments arguments;

  HoleRoles(Program program, Path file, Arguments arguments) {
    this.program = program;
    this.file = file;
    customs = program.dialect().naming();
    this.arguments = arguments;
  }

  /** What the code right beside the value calls it, which is surer than any {@link #role}. */
  Optional<String> label(HoleUse use) {
    if (use.parent().op().role() == Role.TEMPLATE) {
      boolean keyed =
          use.child() % 2 == 1 && use.parent().child(use.child() - 1).op().role() == Role.CONSTANT;
      return keyed ? key(use) : Optional.empty();
    } else if (use.callee().isEmpty() || is(Group.FAILURE, use) || is(Group.CONCATENATION, use)) {
      return Optional.empty();
    } else if (is(Group.EQUALITY, use) && use.parent().arity() == 3) {
      return lastWord(Actions.head(use.parent().child(3 - use.child())))
          .map(it -> "expected-" + it);
    }
    return key(use).or(() -> field(use));
  }

  /** The word before it, as in {@code 'width 3}, or in {@code (list "width" 3)}. */
  private Optional<String> key(HoleUse use) {
    Op before = use.parent().child(use.child() - 1).op();
    boolean pair =
        use.parent().arity() == 3 && customs.verb(use.callee()).equals(Optional.of("make"));
    boolean isKey =
        before.role() == Role.CONSTANT
            || (before.role() == Role.QUOTED_SYMBOL && (pair || alternates(use)))
            || (before.role() == Role.STRING && pair && before.name().matches("\\S+"));
    String words = NameWords.join(NameWords.of(before.name()));
    return isKey && words.length() > 1 ? Optional.of(words) : Optional.empty();
  }

  /** Whether another pair of a symbol and a value stands next to this one. */
  private static boolean alternates(HoleUse use) {
    Term call = use.parent();
    return List.of(use.child() - 3, use.child() + 1).stream()
        .anyMatch(
            i -> i > 0 && i + 1 < call.arity() && call.child(i).op().role() == Role.QUOTED_SYMBOL);
  }

  /** The value that a setter is given is named for the field. */
  private Optional<String> field(HoleUse use) {
    List<String> words = NameWords.of(use.callee());
    boolean sets = words.contains("set") && use.parent().arity() == 3 && use.isLast();
    return sets && isOwn(use.callee())
        ? lastWord(String.join("-", words.stream().filter(it -> !it.equals("set")).toList()))
        : Optional.empty();
  }

  Optional<String> role(HoleUse use) {
    Role form = use.parent().op().role();
    if (form.isConditional() && use.child() == 0) {
      return Optional.of("condition");
    } else if (form.isConditional() || form == Role.OR) {
      return Optional.of("default")
          .filter(it -> use.child() > 0 && arguments.areLiterals() && isFallback(use));
    } else if (use.callee().isEmpty()) {
      return Optional.empty();
    } else if (is(Group.CONCATENATION, use) && arguments.are(Role.STRING)) {
      return Optional.of(use.child() == 1 ? "prefix" : use.isLast() ? "suffix" : "separator");
    }
    Optional<String> usual = customs.operand(use.callee(), use.child() - 1);
    if (is(Group.FAILURE, use) && usual.isEmpty()) {
      return arguments.are(Role.QUOTED_SYMBOL) && use.child() == 1
          ? customs.parameters(Kind.CALLER).stream().findFirst()
          : Optional.of("message").filter(it -> arguments.are(Role.STRING));
    }
    if (is(Group.ORDERING, use) && use.parent().arity() > 3) {
      // Between two bounds, "limit" would not tell which.
      return usual;
    }
    return ofOwnFunction(use)
        .or(() -> ofLookup(use))
        .or(() -> customs.number(use.callee()).filter(it -> arguments.areMostlyNumbers()))
        .or(() -> usual.filter(it -> !arguments.areMostlyNumbers() || !is(Group.PREPEND, use)));
  }

  /** Whether it is the result when all else fails, or when a list is empty. */
  private boolean isFallback(HoleUse use) {
    return use.isLast() || customs.is(Group.EMPTY, Actions.head(use.parent().child(0)));
  }

  /** A name in {@code (team "web")} is a team's name, and a number in {@code (days 3)} counts. */
  private Optional<String> ofOwnFunction(HoleUse use) {
    Optional<String> topic =
        lastWord(use.callee()).filter(it -> use.child() == 1 && isOwn(use.callee()));
    if (arguments.areLabels()) {
      return topic.map(it -> English.isVerb(it) ? "name" : it + "-name");
    }
    return topic
        .filter(it -> arguments.areMostlyNumbers() && use.parent().arity() == 2)
        .map(it -> it + (it.endsWith("s") ? "-count" : "-value"));
  }

  /** A symbol in {@code (node-property n 'color)} is a property, and in a plain lookup a key. */
  private Optional<String> ofLookup(HoleUse use) {
    if (use.child() != 2 || !arguments.are(Role.QUOTED_SYMBOL) || !isOwn(use.callee())) {
      return Optional.empty();
    }
    return NameWords.last(1, NameWords.of(use.callee())).stream()
        .map(it -> List.of("get", "ref", "lookup").contains(it) ? "key" : it)
        .filter(List.of("key", "property", "attribute", "field", "slot", "option")::contains)
        .findFirst();
  }

  private boolean isOwn(String name) {
    return name.length() > 2
        && customs.operand(name, 0).isEmpty()
        && (program.global(file, name) != null
            || !program.lowering(file).isReserved(name)
            || NameWords.of(name).contains("set"));
  }

  private Optional<String> lastWord(String name) {
    return customs.is(Group.BLAND, name) || customs.is(Group.MUTE, name)
        ? Optional.empty()
        : NameWords.last(1, NameWords.of(name)).stream()
            .filter(it -> !it.equals("ref"))
            .findFirst();
  }

  private boolean is(Group group, HoleUse use) {
    return customs.is(group, use.callee());
  }
}
