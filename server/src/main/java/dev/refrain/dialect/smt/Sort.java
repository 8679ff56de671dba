package dev.refrain.dialect.smt;

import dev.refrain.term.TypeFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sort, or an index of one, with every abbreviation written out. A signature's may have
 * variables.
 */
final class Sort {
  static final Sort BOOL = named("Bool");
  static final Sort INT = named("Int");
  static final Sort REAL = named("Real");
  static final Sort STRING = named("String");

  /** Empty for one in brackets. */
  final String name;

  final List<Sort> items;
  final boolean isVariable;
  private final String text;

  /** Tells it from others of its spelling, which a script may declare in other scopes. */
  private final String identity;

  private Sort(String name, List<Sort> items, boolean isVariable, String identity) {
    this.name = name;
    this.items = items;
    this.isVariable = isVariable;
    this.identity = identity;
    text =
        items.isEmpty()
            ? name
            : items.stream().map(Sort::toString).collect(Collectors.joining(" ", "(", ")"));
  }

  static Sort named(String name) {
    return declared(name, "");
  }

  static Sort declared(String name, String identity) {
    return new Sort(name, List.of(), false, identity);
  }

  static Sort variable(String name) {
    return new Sort(name, List.of(), true, "");
  }

  static Sort of(List<Sort> items) {
    return new Sort(
        "",
        List.copyOf(items),
        false,
        items.stream().map(it -> it.identity).collect(Collectors.joining()));
  }

  static Sort indexed(String name, String... indices) {
    return of(Stream.concat(Stream.of("_", name), Stream.of(indices)).map(Sort::named).toList());
  }

  boolean isNumber() {
    return equals(INT) || equals(REAL);
  }

  /** How a premise states it. Nothing is shared across a reset, so that makes a difference too. */
  String fact(int resets) {
    return identity.isEmpty() && resets == 0 ? text : text + TypeFacts.MARK + identity + resets;
  }

  /** The same with its variables replaced; null if one has no value. */
  @Nullable Sort with(Function<String, @Nullable Sort> values) {
    if (items.isEmpty()) {
      return isVariable ? values.apply(name) : this;
    }
    List<@Nullable Sort> filled = new ArrayList<>();
    items.forEach(item -> filled.add(item.with(values)));
    return filled.contains(null) ? null : of(filled.stream().map(Objects::requireNonNull).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sort that
        && text.equals(that.text)
        && identity.equals(that.identity)
        && isVariable == that.isVariable;
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** As it is written. */
  @Override
  public String toString() {
    return text;
  }
}
