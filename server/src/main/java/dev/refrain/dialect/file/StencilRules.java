package dev.refrain.dialect.file;

import static dev.refrain.dialect.file.Placeholder.ARGUMENT;
import static dev.refrain.dialect.file.Placeholder.BODY;
import static dev.refrain.dialect.file.Placeholder.DATA;
import static dev.refrain.dialect.file.Placeholder.DOC;
import static dev.refrain.dialect.file.Placeholder.FILE;
import static dev.refrain.dialect.file.Placeholder.FUNCTION;
import static dev.refrain.dialect.file.Placeholder.LAZY;
import static dev.refrain.dialect.file.Placeholder.NAME;
import static dev.refrain.dialect.file.Placeholder.PARAMETER;
import static dev.refrain.dialect.file.Placeholder.RESULT;
import static dev.refrain.dialect.file.Placeholder.TARGET;
import static dev.refrain.dialect.file.Placeholder.TYPE;
import static dev.refrain.dialect.file.Placeholder.VALUE;
import static dev.refrain.dialect.file.Placeholder.VARIABLE;

import dev.refrain.dialect.file.Stencil.Bracket;
import dev.refrain.dialect.file.Stencil.Hole;
import dev.refrain.dialect.file.Stencil.Item;
import dev.refrain.dialect.file.Stencil.Repeat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which placeholders the shape of each kind of form must have, and where. */
final class StencilRules {
  /**
   * @param needed each stands once, in this order
   * @param perItem those that stand together in a repeat: once for each parameter, say
   */
  private record Rule(
      List<Placeholder> needed, List<Placeholder> allowed, List<Placeholder> perItem) {
    List<Placeholder> all() {
      return Stream.concat(needed.stream(), allowed.stream()).toList();
    }
  }

  private StencilRules() {}

  private static Rule rule(Key key) {
    return switch (key) {
      case DEFINITION, PUBLIC, SHARED_DEFINITION ->
          new Rule(
              List.of(NAME, PARAMETER, BODY),
              List.of(TYPE, RESULT, DOC, DATA),
              List.of(PARAMETER, TYPE));
      case CONSTANT -> new Rule(List.of(NAME, VALUE), List.of(RESULT, DOC, DATA), List.of());
      case CALL ->
          new Rule(List.of(NAME, ARGUMENT), List.of(PARAMETER), List.of(PARAMETER, ARGUMENT));
      case FUNCTION -> new Rule(List.of(PARAMETER, BODY), List.of(TYPE), List.of(PARAMETER, TYPE));
      case REFERENCE -> new Rule(List.of(NAME), List.of(), List.of());
      case APPLY -> new Rule(List.of(FUNCTION, ARGUMENT), List.of(), List.of(ARGUMENT));
      case LET, LET_IN_ORDER ->
          new Rule(List.of(VARIABLE, VALUE, BODY), List.of(TYPE), List.of(VARIABLE, TYPE, VALUE));
      case BLOCK -> new Rule(List.of(BODY), List.of(), List.of());
      case INCLUDE -> new Rule(List.of(FILE), List.of(DATA), List.of());
      case UNREAD -> new Rule(List.of(), List.of(NAME, DATA), List.of());
      default ->
          new Rule(List.of(), List.of(VALUE, LAZY, VARIABLE, BODY, TARGET, TYPE, DATA), List.of());
    };
  }

  static String placeholders(Key key) {
    return rule(key).all().stream().map(Placeholder::name).collect(Collectors.joining(", "));
  }

  static boolean isPerItem(Key key, List<Item> items) {
    return items.stream()
        .anyMatch(it -> it instanceof Hole hole && rule(key).perItem.contains(hole.kind()));
  }

  static void check(Stencil stencil) {
    String fault = fault(stencil, rule(stencil.key()));
    if (fault != null) {
      throw stencil
          .line()
          .values()
          .get(0)
          .bad("the shape of '" + stencil.key().word() + "' " + fault);
    }
  }

  private static @Nullable String fault(Stencil stencil, Rule rule) {
    Key key = stencil.key();
    List<Hole> holes = stencil.all(Hole.class);
    if (stencil.root() instanceof Hole hole && hole.kind() == NAME) {
      boolean bareCall = key == Key.CALL && hole.prefix().isEmpty() && hole.suffix().isEmpty();
      return bareCall || key == Key.REFERENCE ? null : "must be a list in ( )";
    }
    if (!(stencil.root() instanceof Bracket list)
        || !list.opener().equals("(")
        || list.items().isEmpty()) {
      return "must be a list in ( )";
    }
    boolean calls =
        key == Key.CALL && list.items().get(0) instanceof Hole head && head.kind() == NAME;
    if (stencil.keyword().isEmpty() && !calls) {
      return "must start with a keyword";
    }
    for (Hole hole : holes) {
      if (!rule.all().contains(hole.kind())) {
        return "cannot have " + hole.kind() + "; its placeholders are " + placeholders(key);
      }
      boolean marked =
          !hole.suffix().isEmpty() || (!hole.prefix().isEmpty() && !hole.kind().isBinder());
      if (marked && !(key == Key.CALL && hole.kind() == PARAMETER)) {
        return "needs a blank beside " + hole.kind();
      }
    }
    List<Placeholder> kinds = holes.stream().map(Hole::kind).toList();
    if (!kinds.stream().filter(rule.needed::contains).toList().equals(rule.needed)) {
      return "needs "
          + rule.needed.stream().map(Placeholder::name).collect(Collectors.joining(", then "))
          + ", each once";
    }
    if (key == Key.FORM
        && kinds.contains(BODY)
        && kinds.lastIndexOf(VARIABLE) > kinds.indexOf(BODY)) {
      return "must have its variables before BODY";
    }
    return rule.needed.isEmpty() ? null : faultInRepeats(stencil, rule, kinds);
  }

  private static @Nullable String faultInRepeats(
      Stencil stencil, Rule rule, List<Placeholder> kinds) {
    List<Placeholder> perItem = rule.perItem.stream().filter(kinds::contains).toList();
    if (perItem.stream().anyMatch(kind -> kinds.indexOf(kind) != kinds.lastIndexOf(kind))) {
      return "may have each of " + perItem + " only once";
    }
    boolean repeated = perItem.isEmpty() || perItem.contains(VARIABLE);
    for (Repeat repeat : stencil.all(Repeat.class)) {
      List<Placeholder> inside =
          rule.all().stream().filter(kind -> Stencil.has(repeat.items(), kind)).toList();
      boolean whole =
          !repeat.optional()
              && Set.copyOf(inside).equals(Set.copyOf(perItem))
              && !perItem.isEmpty();
      boolean nested =
          Stencil.flat(repeat.items()).stream()
              .anyMatch(it -> it instanceof Repeat inner && !inner.optional());
      boolean statements =
          !repeat.optional() && repeat.items().equals(List.of(new Hole(BODY, "", "")));
      boolean unwritten = List.of(DOC, DATA, RESULT).containsAll(inside);
      if ((whole && nested) || !(whole || statements || unwritten)) {
        return "cannot repeat " + inside + " like that, nor leave it out";
      }
      repeated |= whole;
    }
    if (stencil.key() == Key.BLOCK && !stencil.repeats(BODY)) {
      return "needs ... after BODY";
    }
    return repeated ? null : "needs ... after " + perItem.get(perItem.size() - 1);
  }
}
