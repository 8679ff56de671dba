package dev.refrain.dialect.smt;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Bisection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a script declares, and when. Two versions are equal if they declare the same at each step.
 */
final class Script {
  /** What a name is. */
  enum Kind {
    FUNCTION,
    /** One with a body. */
    DEFINED,
    /** Its own body may name it. */
    RECURSIVE,
    /** A predicate of Horn clauses. */
    RELATION,
    CONSTRUCTOR,
    SORT
  }

  /**
   * One declaration of a name.
   *
   * @param rank null if its sorts are not known. That of a sort has its parameters as indices.
   * @param from the time from which it is there
   */
  record Symbol(String spelling, Kind kind, @Nullable Rank rank, int from) {}

  final Scopes scopes;

  /** Whether it asks for a model, in which Z3 would list a new constant. */
  final boolean printsModel;

  private final Map<String, Sort> abbreviations;
  private final Map<String, List<Symbol>> functions = new HashMap<>();
  private final Map<String, List<Symbol>> sorts = new HashMap<>();

  /** For each step, the names that it declares, as they are written. */
  private final Map<Node, List<Node>> declaredBy = new HashMap<>();

  Script(SyntaxTree tree, Map<String, Sort> abbreviations, Set<String> printingModels) {
    this.abbreviations = abbreviations;
    scopes = new Scopes(tree);
    printsModel = tree.data().stream().anyMatch(command -> printingModels.contains(command.head()));
    for (int i = 0; i < scopes.steps.size(); i++) {
      new Commands(this, i + 1, scopes.steps.get(i)).declare();
    }
  }

  void add(Node command, Node name, Symbol symbol) {
    (symbol.kind == Kind.SORT ? sorts : functions)
        .computeIfAbsent(Symbols.canonical(symbol.spelling), unseen -> new ArrayList<>())
        .add(symbol);
    if (symbol.kind != Kind.SORT && name.isAtom(symbol.spelling)) {
      declaredBy.computeIfAbsent(command, unseen -> new ArrayList<>()).add(name);
    }
  }

  /** The functions and constants that a command of the script declares. */
  List<Node> declaredBy(Node command) {
    return declaredBy.getOrDefault(command, List.of());
  }

  /** How often a function's name is declared. */
  int count(String name) {
    return functions.getOrDefault(Symbols.canonical(name), List.of()).size();
  }

  boolean hasSort(String name) {
    return sorts.containsKey(Symbols.canonical(name));
  }

  /** The declarations of a function's name that hold at a time, the latest first. */
  List<Symbol> functions(String name, int time) {
    return inForce(functions, name, time);
  }

  private List<Symbol> inForce(Map<String, List<Symbol>> symbols, String name, int time) {
    List<Symbol> all = symbols.getOrDefault(Symbols.canonical(name), List.of());
    List<Symbol> found = new ArrayList<>(1);
    // Overloading is rare, and an incremental script may declare one name thousands of times.
    int end = Bisection.firstFailing(0, all.size(), i -> all.get(i).from <= time + 1);
    for (int i = end - 1; i >= 0 && (found.isEmpty() || i >= end - 8); i--) {
      Symbol symbol = all.get(i);
      if (scopes.lasts(symbol.from, time)
          || (symbol.kind == Kind.RECURSIVE && symbol.from == time + 1)) {
        found.add(symbol);
      }
    }
    return found;
  }

  /** The sort that some text means at a time, given the sorts' variables; null if it means none. */
  @Nullable Sort sort(Node node, int time, Collection<String> variables) {
    if (Theories.isIndexed(node)) {
      return Sort.indexed(Theories.name(node), Theories.indices(node).toArray(String[]::new));
    }
    Node head = node.isList() && node.size() > 1 ? node.child(0) : node;
    String name = Symbols.canonical(head.text());
    List<Sort> arguments = new ArrayList<>();
    for (Node argument : node.size() > 1 ? node.from(1) : List.<Node>of()) {
      Sort sort = sort(argument, time, variables);
      if (sort == null) {
        return null;
      }
      arguments.add(sort);
    }
    if (!head.isAtom() || variables.contains(name)) {
      return head.isAtom() ? Sort.variable(name) : null;
    }
    if (!sorts.containsKey(name)) {
      arguments.add(0, abbreviations.getOrDefault(name, Sort.named(name)));
      return arguments.size() == 1 ? arguments.get(0) : Sort.of(arguments);
    }
    Rank rank = inForce(sorts, name, time).stream().findFirst().map(Symbol::rank).orElse(null);
    return rank == null || rank.indices().size() != arguments.size()
        ? null
        : rank.result().with(it -> arguments.get(rank.indices().indexOf(it)));
  }

  /** The sorts of the script's functions. */
  Stream<Sort> sortsInUse() {
    return functions.values().stream()
        .flatMap(List::stream)
        .map(Symbol::rank)
        .filter(Objects::nonNull)
        .flatMap(rank -> Stream.concat(rank.operands().stream(), Stream.of(rank.result())));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Script that
            && printsModel == that.printsModel
            && scopes.moments.equals(that.scopes.moments)
            && functions.equals(that.functions)
            && sorts.equals(that.sorts));
  }

  @Override
  public int hashCode() {
    return functions.size();
  }
}
