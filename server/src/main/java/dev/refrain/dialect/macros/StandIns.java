package dev.refrain.dialect.macros;

import dev.refrain.dialect.forms.Names;
import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a macro whose body is one quoted template, with a name in the place of each operand.
 * Nothing is expanded or run. In {@code `(when ready ,job)} the stand-in for {@code job} turns out
 * to be a statement.
 */
public final class StandIns {
  /** Keeps a stand-in apart from whatever the template spells. No symbol can hold it. */
  private static final String MARK = "operand;";

  private final Map<String, Node> byName = new HashMap<>();
  private final Operands operands;
  private final ExpansionWalk walk;

  private StandIns(
      Node template,
      Predicate<Node> isHole,
      Function<Node, @Nullable List<String>> operandsAt,
      Names names) {
    List<Node> code = filled(template, isHole, operandsAt);
    if (code.size() != 1) {
      throw new Unreadable("makes no one form");
    }
    operands = new Operands(template.withChildren(List.copyOf(byName.values())), names);
    // Each is one operand, though several may stand side by side as statements.
    byName.values().forEach(operands::count);
    walk = new ExpansionWalk(code.get(0), operands, names, form -> form, false);
  }

  /**
   * Null unless each hole holds no more than a name, and can be filled.
   *
   * @param operandsAt names the operands that a hole puts in; null if that is not known
   * @param names as the template sees them
   */
  public static @Nullable StandIns in(
      Node template,
      Predicate<Node> isHole,
      Function<Node, @Nullable List<String>> operandsAt,
      Names names) {
    try {
      return new StandIns(template, isHole, operandsAt, names);
    } catch (Unreadable unfilled) {
      return null;
    }
  }

  private List<Node> filled(
      Node part, Predicate<Node> isHole, Function<Node, @Nullable List<String>> operandsAt) {
    if (isHole.test(part)) {
      List<String> names = part.child(0).isAtom() ? operandsAt.apply(part) : null;
      if (names == null) {
        throw new Unreadable("computes a part of its expansion");
      }
      return names.stream()
          .map(name -> byName.computeIfAbsent(name, it -> part.child(0).withText(MARK + it)))
          .toList();
    }
    List<Node> children =
        part.children().stream().flatMap(it -> filled(it, isHole, operandsAt).stream()).toList();
    if (part.kind() == Node.Kind.PREFIXED && children.size() != part.size()) {
      throw new Unreadable("splices after a prefix");
    }
    return List.of(part.withChildren(children));
  }

  public ExpansionWalk walk() {
    return walk;
  }

  /** Whether some operand is quoted, bound, or a word of a form. */
  public boolean hasNonCode() {
    return byName.values().stream().anyMatch(operands::isNoCode);
  }

  /** The places where an operand is evaluated; none if its text matters too. */
  public List<Operands.Place> places(String name) {
    Node standIn = byName.get(name);
    return standIn == null || operands.isSpelled(standIn) ? List.of() : operands.placesOf(standIn);
  }

  /** For each of those places, the names that the template binds around it. */
  public Set<Set<String>> captures(String name) {
    return byName.containsKey(name) ? walk.captures(byName.get(name)) : Set.of();
  }

  public boolean onlyEndsStatements(String name) {
    return byName.containsKey(name) && operands.onlyEndsStatements(byName.get(name));
  }
}
