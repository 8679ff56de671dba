package dev.refrain.naming;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What the sites pass for one hole, and what their code calls it. */
final class Arguments {
  private final Program program;
  private final NamingCustoms customs;
  private final List<Op> roots = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();

  /** The variables that an argument is one step from, which makes it more of the same. */
  private final List<String> stepped = new ArrayList<>();

  /** The globals that are passed, or are called for what is passed. */
  private final List<String> globals = new ArrayList<>();

  private final List<String> parameters = new ArrayList<>();
  private final List<String> binders = new ArrayList<>();
  private final List<String> symbols = new ArrayList<>();

  /** For each truth value that is passed, the words of the function that passes it. */
  private final Map<String, Set<String>> switchers = new LinkedHashMap<>();

  private int namingTheirHolder;

  Arguments(Program program, List<Example> examples, int hole) {
    this.program = program;
    customs = program.dialect().naming();
    for (Example example : examples) {
      Expr argument = example.arguments().get(hole);
      if (argument != null) {
        example.variable(hole).ifPresent(variables::add);
        add(example, argument);
        List<Expr> path = example.site().pathTo(argument.span());
        int parent = path.indexOf(argument) - 1;
        if (parent >= 0) {
          addReceiver(path.get(parent), argument);
        }
      }
    }
  }

  private void add(Example example, Expr argument) {
    roots.add(argument.op());
    boolean call = argument.op().kind() == Op.Kind.CALL;
    Op named = (call ? argument.child(0) : argument).op();
    if (named.kind() == Op.Kind.ATOM && !named.role().isLiteral()) {
      globals.add(named.name());
    }
    if (argument.op().role() == Role.QUOTED_SYMBOL) {
      symbols.add(named.name());
    } else if (argument.op().role() == Role.BOOLEAN) {
      Set<String> words = switchers.computeIfAbsent(named.name(), it -> new LinkedHashSet<>());
      Holder.around(example).stream()
          .filter(Holder::isFunction)
          .limit(1)
          .forEach(it -> words.addAll(NameWords.of(it.name())));
    }
    boolean steps =
        List.of(Group.INCREASE, Group.DECREASE, Group.REST).stream()
            .anyMatch(group -> customs.is(group, named.name()));
    if (call && steps && argument.term().atoms() <= 3) {
      argument.children().stream()
          .filter(operand -> operand.op().kind() == Op.Kind.VARIABLE)
          .forEach(operand -> stepped.add(example.entry().text(operand.span())));
    }
    if ((named.role() == Role.STRING || named.role() == Role.QUOTED_SYMBOL)
        && Holder.around(example).stream()
            .anyMatch(it -> NameWords.of(it.name()).equals(NameWords.of(named.name())))) {
      namingTheirHolder++;
    }
  }

  private void addReceiver(Expr parent, Expr argument) {
    Holder.binderBefore(parent, argument).ifPresent(binders::add);
    int position = parent.op().kind() == Op.Kind.CALL ? parent.children().indexOf(argument) : 0;
    Global callee = position > 0 ? program.global(parent.child(0).op()) : null;
    Expr function = callee == null ? null : callee.definition().function();
    if (function != null && position <= function.binders().size()) {
      // A leading line says that the callee does not use it, which is no name for one that is used.
      parameters.add(function.binders().get(position - 1).text().replaceFirst("^_+", ""));
    }
  }

  /** The name of the variable that most sites pass, if there is one. */
  List<String> agreedNames() {
    List<String> all = new ArrayList<>(variables);
    all.addAll(stepped);
    return NameWords.mostCommonFirst(all).stream()
        .filter(name -> Collections.frequency(all, name) * 2 > roots.size())
        .toList();
  }

  List<String> variableNames() {
    return NameWords.mostCommonFirst(variables.isEmpty() ? stepped : variables);
  }

  boolean areVariables() {
    return !roots.isEmpty() && variables.size() == roots.size();
  }

  /** The parameters of the program's own functions that the arguments are passed for. */
  List<String> parameterNames() {
    return NameWords.mostCommonFirst(parameters);
  }

  /** The variables in the shared code that the arguments are bound to. */
  List<String> binderNames() {
    return NameWords.mostCommonFirst(binders);
  }

  /** The variables and globals that are passed or called, if each site has one. */
  List<String> names() {
    List<String> names = new ArrayList<>(variables);
    names.addAll(globals);
    return names.size() == roots.size() ? names : List.of();
  }

  /**
   * The last few words that the different names which the sites pass or call have in common, unless
   * a name is too bland to say what a value is.
   */
  String sharedWords() {
    List<String> names = names();
    if (names.stream().distinct().count() < 2 || names.stream().anyMatch(this::isBland)) {
      return "";
    }
    List<String> shared = NameWords.shared(names.stream().map(NameWords::of).toList());
    String words =
        NameWords.join(NameWords.last(2, shared).stream().dropWhile(English::isFiller).toList());
    return words.length() > 2 ? words : Thesaurus.ending(names).orElse("");
  }

  /** The words of the one name by which every site knows its own global; else empty. */
  String sameGlobal() {
    return areGlobals() && globals.stream().distinct().count() == 1
        ? NameWords.join(NameWords.of(globals.get(0))).toLowerCase(Locale.ROOT)
        : "";
  }

  /** The word that the different symbols which the sites pass end in; else empty. */
  String kindOfSymbols() {
    List<String> ends =
        symbols.stream().map(it -> NameWords.join(NameWords.last(1, NameWords.of(it)))).toList();
    boolean alike = ends.size() == roots.size() && ends.stream().distinct().count() == 1;
    return alike && symbols.stream().distinct().count() > 1 ? ends.get(0) : "";
  }

  /** The word that only the functions which pass "true" add to their names; else empty. */
  String switchedOn() {
    if (!are(Role.BOOLEAN) || switchers.size() != 2) {
      return "";
    }
    Set<String> on = new LinkedHashSet<>();
    Set<String> off = new LinkedHashSet<>();
    switchers.forEach((value, words) -> (value.matches("#?t.*") ? on : off).addAll(words));
    on.removeAll(off);
    return on.size() == 1 ? on.iterator().next() : "";
  }

  private boolean isBland(String name) {
    return customs.is(Group.BLAND, name) || customs.is(Group.MUTE, name);
  }

  /** Whether each argument spells the name of the function that it stands in. */
  boolean nameTheirHolders() {
    return !roots.isEmpty() && namingTheirHolder == roots.size();
  }

  /** Whether the globals that are passed or called are all of a group. */
  boolean are(Group group) {
    return !globals.isEmpty() && globals.stream().allMatch(name -> customs.is(group, name));
  }

  boolean areComparisons() {
    return !globals.isEmpty()
        && globals.stream()
            .allMatch(name -> customs.is(Group.EQUALITY, name) || customs.is(Group.ORDERING, name));
  }

  /** A name that ends in {@code <=} ends in an equals sign too, but is no equality. */
  boolean areEqualities() {
    return are(Group.EQUALITY) && globals.stream().noneMatch(it -> customs.is(Group.ORDERING, it));
  }

  /** Whether each is the bare name of a global. */
  boolean areGlobals() {
    return globals.size() == roots.size() && all(op -> op.kind() == Op.Kind.ATOM);
  }

  boolean are(Role role) {
    return all(op -> op.role() == role);
  }

  boolean areLiterals() {
    return all(op -> op.role().isLiteral());
  }

  /** Whether each is a symbol, or a string of one word. */
  boolean areLabels() {
    return all(
        op ->
            op.role() == Role.QUOTED_SYMBOL
                || (op.role() == Role.STRING && op.name().matches("\\S{3,}")));
  }

  /** Whether each is a string of several words, without directives. */
  boolean areSentences() {
    return kind() == Kind.STRING && all(op -> op.name().split(" \\p{L}").length > 3);
  }

  boolean areMostlyNumbers() {
    return roots.stream().filter(op -> op.role() == Role.NUMBER).count() * 2 > roots.size();
  }

  private boolean all(Predicate<Op> test) {
    return !roots.isEmpty() && roots.stream().allMatch(test);
  }

  /** What kind of value is passed. */
  Kind kind() {
    if (areMostlyNumbers()) {
      return all(op -> op.name().matches("\\d+")) ? Kind.INTEGER : Kind.NUMBER;
    } else if (are(Role.STRING)) {
      return all(op -> !NameWords.hasDirective(op.name())) ? Kind.STRING : Kind.TEMPLATE;
    } else if (are(Role.QUOTED_DATA)) {
      return Kind.LIST;
    } else if (are(Role.QUOTED_SYMBOL)) {
      return Kind.SYMBOL;
    } else if (all(op -> op.role().isFunction())) {
      return Kind.PROCEDURE;
    } else if (are(Role.CHARACTER)) {
      return Kind.CHARACTER;
    } else if (are(Role.BOOLEAN)) {
      return Kind.BOOLEAN;
    }
    boolean computed = globals.stream().anyMatch(name -> customs.is(Group.ARITHMETIC, name));
    if (computed) {
      return Kind.QUANTITY;
    }
    return roots.stream().anyMatch(op -> op.role().isLiteral()) ? Kind.OTHER : Kind.PART;
  }
}
