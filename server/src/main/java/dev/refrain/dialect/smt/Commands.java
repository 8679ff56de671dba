package dev.refrain.dialect.smt;

import dev.refrain.dialect.smt.Script.Kind;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what one command declares. One that is malformed declares what it names, of no known sort.
 */
final class Commands {
  /** An abbreviation may double the size of another, again and again. */
  private static final int MAX_SORT = 2_000;

  private final Script script;

  /** The time after the command. */
  private final int time;

  private final Node command;

  Commands(Script script, int time, Node command) {
    this.command = command;
    this.script = script;
    this.time = time;
  }

  void declare() {
    if (command.size() < 2) {
      return;
    }
    Node name = command.child(1);
    List<Node> rest = command.from(2);
    switch (command.head()) {
      case "declare-const", "declare-var" -> constant(name, rest);

      case "declare-fun" ->
          declared(name, rest.size() == 2 ? rank(rest.get(0).children(), rest.get(1)) : null);
      case "declare-rel" ->
          add(
              name,
              Kind.RELATION,
              rest.isEmpty() ? null : rank(rest.get(0).children(), name.withText("Bool")));
      case "define-fun", "define-const" -> add(name, Kind.DEFINED, ofDefinition());
      case "define-fun-rec" -> add(name, Kind.RECURSIVE, ofDefinition());
      case "define-funs-rec" ->
          name.children().stream()
              .filter(it -> it.size() == 3)
              .forEach(it -> add(it.child(0), Kind.RECURSIVE, sorted(it.child(1), it.child(2))));
      case "declare-sort" -> newSort(name, rest.isEmpty() ? "0" : rest.get(0).text());
      case "define-sort" -> abbreviation(name, rest);
      case "declare-datatype" ->
          rest.forEach(
              it -> constructors(newSort(name, Integer.toString(parameters(it).size())), it));
      case "declare-datatypes" -> rest.forEach(it -> datatypes(name.children(), it.children()));
      default -> {}
    }
    command.forEach(this::named);
  }

  private void constant(Node name, List<Node> rest) {
    Rank rank = rest.size() == 1 ? rank(List.of(), rest.get(0)) : null;
    if (command.head().equals("declare-var")) {
      add(name, Kind.FUNCTION, rank);
    } else {
      declared(name, rank);
    }
  }

  private void declared(Node name, @Nullable Rank rank) {
    boolean relation =
        script.scopes.moments.get(time).logic().horn()
            && rank != null
            && rank.result().equals(Sort.BOOL);
    add(name, relation ? Kind.RELATION : Kind.FUNCTION, rank);
  }

  /** The rank that a {@code define-fun} or a {@code define-const} gives its name. */
  @Nullable Rank ofDefinition() {
    if (command.head().equals("define-const")) {
      return command.size() == 4 ? rank(List.of(), command.child(2)) : null;
    }
    return command.size() == 5 ? sorted(command.child(2), command.child(3)) : null;
  }

  private @Nullable Rank sorted(Node parameters, Node result) {
    return parameters.children().stream().allMatch(it -> it.size() == 2)
        ? rank(parameters.children().stream().map(it -> it.child(1)).toList(), result)
        : null;
  }

  private @Nullable Rank rank(List<Node> operands, Node result) {
    List<Sort> sorts =
        sorts(Stream.concat(operands.stream(), Stream.of(result)).toList(), List.of());
    return sorts == null
        ? null
        : new Rank(List.of(), sorts.subList(0, operands.size()), sorts.get(operands.size()));
  }

  private @Nullable List<Sort> sorts(List<Node> nodes, List<String> variables) {
    List<Sort> sorts =
        nodes.stream()
            .map(it -> script.sort(it, time, variables))
            .filter(Objects::nonNull)
            .toList();
    return sorts.size() == nodes.size() ? sorts : null;
  }

  /** Only a whole assertion is sure to be a Bool. */
  private void named(Node term) {
    for (int i = 2; term.head().equals("!") && i < term.size() - 1; i++) {
      if (term.child(i).isAtom(":named")) {
        boolean asserted = command.head().equals("assert") && command.child(1).equals(term);
        add(
            term.child(i + 1),
            Kind.FUNCTION,
            asserted ? new Rank(List.of(), List.of(), Sort.BOOL) : null);
      }
    }
  }

  private Sort newSort(Node name, String arity) {
    Sort own =
        Sort.declared(
            Symbols.canonical(name.text()), script.hasSort(name.text()) ? time + "," : "");
    List<String> variables =
        IntStream.range(0, arity.matches("[0-9]{1,2}") ? Integer.parseInt(arity) : 0)
            .mapToObj(Integer::toString)
            .toList();
    add(name, Kind.SORT, new Rank(variables, List.of(), applied(own, variables)));
    return own;
  }

  private static Sort applied(Sort constructor, List<String> variables) {
    return variables.isEmpty()
        ? constructor
        : Sort.of(
            Stream.concat(Stream.of(constructor), variables.stream().map(Sort::variable)).toList());
  }

  private void abbreviation(Node name, List<Node> rest) {
    List<String> variables = rest.isEmpty() ? List.of() : names(rest.get(0));
    Sort sort = rest.size() == 2 ? script.sort(rest.get(1), time, variables) : null;
    add(
        name,
        Kind.SORT,
        sort == null || sort.toString().length() > MAX_SORT
            ? null
            : new Rank(variables, List.of(), sort));
  }

  private static List<String> names(Node list) {
    return list.children().stream().map(it -> Symbols.canonical(it.text())).toList();
  }

  private static List<String> parameters(Node datatype) {
    return datatype.head().equals("par") && datatype.size() == 3
        ? names(datatype.child(1))
        : List.of();
  }

  /**
   * Before version 2.6 the first list held sorts' variables, and each datatype began with its name.
   */
  private void datatypes(List<Node> heads, List<Node> bodies) {
    boolean modern = heads.size() == bodies.size() && heads.stream().allMatch(it -> it.size() == 2);
    List<Node> whole = modern ? bodies : bodies.stream().filter(it -> it.size() > 0).toList();
    List<Sort> sorts = new ArrayList<>();
    for (int i = 0; i < whole.size(); i++) {
      sorts.add(
          modern
              ? newSort(heads.get(i).child(0), heads.get(i).child(1).text())
              : newSort(whole.get(i).child(0), Integer.toString(heads.size())));
    }
    for (int i = 0; i < whole.size(); i++) {
      if (modern) {
        constructors(sorts.get(i), whole.get(i));
      } else {
        constructors(sorts.get(i), heads.stream().map(Node::text).toList(), whole.get(i).from(1));
      }
    }
  }

  private void constructors(Sort own, Node datatype) {
    List<String> variables = parameters(datatype);
    constructors(own, variables, (variables.isEmpty() ? datatype : datatype.child(2)).children());
  }

  private void constructors(Sort own, List<String> variables, List<Node> constructors) {
    Sort sort = applied(own, variables);
    for (Node constructor : constructors) {
      Node name = constructor.size() > 0 ? constructor.child(0) : constructor;
      List<Node> fields =
          constructor.children().stream().skip(1).filter(it -> it.size() == 2).toList();
      List<Sort> sorts = sorts(fields.stream().map(it -> it.child(1)).toList(), variables);
      add(name, Kind.CONSTRUCTOR, sorts == null ? null : new Rank(List.of(), sorts, sort));
      for (int i = 0; i < fields.size(); i++) {
        add(
            fields.get(i).child(0),
            Kind.FUNCTION,
            sorts == null ? null : new Rank(List.of(), List.of(sort), sorts.get(i)));
      }
      script.add(
          command,
          name,
          new Script.Symbol(
              "is-" + name.text(),
              Kind.FUNCTION,
              new Rank(List.of(), List.of(sort), Sort.BOOL),
              time));
    }
  }

  private void add(Node name, Kind kind, @Nullable Rank rank) {
    if (name.isAtom()) {
      script.add(command, name, new Script.Symbol(name.text(), kind, rank, time));
    }
  }
}
