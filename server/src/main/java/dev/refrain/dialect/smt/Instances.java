package dev.refrain.dialect.smt;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Numbers;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * States an equation at each sort at which it is well sorted. {@code (= ?a ?b) => (= ?b ?a)} is one
 * rule for Int, another for Real, and one more for each sort that the scripts declare a name of.
 */
final class Instances {
  private static final List<Sort> BASIC =
      List.of(Sort.BOOL, Sort.INT, Sort.REAL, Sort.STRING, Sort.named("RegLan"));
  private static final int MAX_SORTS = 40;
  private static final int MAX_ASSIGNMENTS = 2_000;
  private static final int MAX_REMEMBERED = 10_000;

  /** A number reads differently in each of these. */
  private static final List<Logic> LOGICS =
      Stream.of("LIA", "LRA", "NIA", "NRA").map(Logic::named).toList();

  private record Instance(Map<String, Script.Symbol> variables, Logic logic) {}

  private final Memo<List<Object>, List<Instance>> known = Memo.recent(MAX_REMEMBERED);

  /** The commonest sorts of some scripts, and the basic ones. */
  static Set<Sort> sortsOf(Stream<Script> scripts) {
    Map<Sort, Long> counts =
        scripts
            .flatMap(Script::sortsInUse)
            .collect(Collectors.groupingBy(sort -> sort, Collectors.counting()));
    Set<Sort> sorts = new TreeSet<>(Comparator.comparing(sort -> sort.fact(0)));
    sorts.addAll(BASIC);
    counts.entrySet().stream()
        .filter(it -> it.getKey().with(variable -> null) != null)
        .sorted(
            Map.Entry.<Sort, Long>comparingByValue()
                .reversed()
                .thenComparing(it -> it.getKey().fact(0)))
        .limit(MAX_SORTS)
        .forEach(it -> sorts.add(it.getKey()));
    return sorts;
  }

  List<Lowering> of(Node left, Node right, SmtLowering lowering) {

    return lowering.equated().stream()
        .flatMap(
            sort ->
                known
                    .get(
                        List.of(left.flat(), right.flat(), sort),
                        unseen -> at(sort, left, right, lowering))
                    .stream())
        .distinct()
        .<Lowering>map(it -> lowering.instance(it.variables, it.logic))
        .toList();
  }

  /** Those in which some variable has a sort, and the others have sorts that go with it. */
  private static List<Instance> at(Sort sort, Node left, Node right, SmtLowering lowering) {
    Set<String> names = new LinkedHashSet<>(byLastUse(left));
    names.addAll(byLastUse(right));
    boolean keepsOrder = byLastUse(left).equals(byLastUse(right));
    boolean arithmetic =
        left.any(it -> Numbers.looksNumeric(it.text()) || it.text().matches("[*/]|div|mod"));
    List<Sort> choices = companions(sort);
    List<Instance> instances = new ArrayList<>();
    double count = Math.min(MAX_ASSIGNMENTS, Math.pow(choices.size(), names.size()));
    for (int assignment = 0; assignment < count; assignment++) {
      Map<String, Script.Symbol> variables = new HashMap<>();
      boolean hasSort = names.isEmpty();
      int digits = assignment;
      for (String name : names) {
        Sort own = choices.get(digits % choices.size());
        digits /= choices.size();
        hasSort |= own.equals(sort);
        variables.put(
            name,
            new Script.Symbol(name, Script.Kind.FUNCTION, new Rank(List.of(), List.of(), own), 0));
      }
      for (Logic logic : !hasSort ? List.<Logic>of() : arithmetic ? LOGICS : LOGICS.subList(0, 1)) {
        if (isWellSorted(left, right, lowering.instance(variables, logic))) {
          instances.add(new Instance(variables, logic));
          if (keepsOrder) {
            instances.add(new Instance(variables, logic.inOrder()));
          }
        }
      }
    }
    return instances;
  }

  /** The variables of one side. */
  private static List<String> byLastUse(Node side) {
    List<String> names = new ArrayList<>();
    side.forEach(
        node -> {
          if (node.text().matches("\\?.+")) {
            names.remove(node.text());
            names.add(node.text());
          }
        });
    return names;
  }

  private static List<Sort> companions(Sort sort) {
    Set<Sort> sorts = new LinkedHashSet<>(List.of(sort, Sort.BOOL));
    boolean indexed = sort.items.size() > 1 && sort.items.get(0).name.equals("_");
    if (indexed && sort.items.get(1).name.equals("FloatingPoint")) {
      sorts.add(Sort.named("RoundingMode"));
    } else if (sort.equals(Sort.REAL) || sort.equals(Sort.STRING)) {
      sorts.add(Sort.INT);
    } else if (sort.name.equals("RegLan")) {
      sorts.add(Sort.STRING);
    } else if (!indexed) {
      sort.items.stream().skip(1).forEach(sorts::add);
    }
    return List.copyOf(sorts);
  }

  /** The right side must ask no more of a solver than the left does. */
  private static boolean isWellSorted(Node left, Node right, SmtLowering instance) {
    Sorter from = instance.sorter(left);
    if (from.sort() == null) {
      return false;
    }
    Sorter to = instance.sorter(right);
    boolean comparesLanguages =
        to.sort() != null
            && to.expression()
                .term()
                .contains(
                    it ->
                        it.op().kind() == Op.Kind.CALL
                            && it.child(0).op().name().matches("=|distinct|ite")
                            && requireNonNull(it.op().premise()).facts().contains("RegLan"));
    return from.sort().equals(to.sort())
        && from.mixing().containsAll(to.mixing())
        && !to.expression().term().contains(it -> it.op().staysInPlace())
        && !comparesLanguages;
  }
}
