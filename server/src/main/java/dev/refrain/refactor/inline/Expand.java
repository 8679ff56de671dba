package dev.refrain.refactor.inline;

import static java.util.Objects.requireNonNull;

import dev.refrain.program.Editable;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.References;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Change;
import dev.refrain.term.Symbol;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * Inlines a program's definitions and removes them: the way back from a learned library.
 *
 * <pre>
 * (define (twice x) (C x x))
 * (define (four x) (twice (twice x)))
 * (four l)                                (C (C l l) (C l l))
 * </pre>
 *
 * <p>A definition stays if it is recursive, directly or not, or if {@link Inline#all} would refuse
 * it. So does one that nothing uses, whose code would otherwise be lost.
 */
public final class Expand {
  private Expand() {}

  /**
   * The checked edit.
   *
   * @throws InputException naming the form, if it would blow up
   */
  public static Change all(Program program) {
    Editable editable = new Editable(program);
    return those(program, (global, occurrences) -> passes(() -> editable.requireAll(occurrences)));
  }

  /**
   * The same for the definitions that pass a test, given all the occurrences of their names. The
   * caller answers for any use that cannot be seen, and for lists of exports, which stay as they
   * are.
   */
  public static Change those(Program program, BiPredicate<Global, List<Occurrence>> wanted) {
    References references = program.references();
    Set<Global> recursive = references.recursive();
    List<Global> definitions =
        program.globals().stream()
            .filter(it -> it.entry().isSound() && references.to(it.symbol()).size() > 1)
            .filter(it -> !recursive.contains(it) && wanted.test(it, references.to(it.symbol())))
            .filter(it -> passes(() -> requireInlinable(program, it)))
            .toList();
    // Only the forms that failed are tried again, until all seems well; then the whole is.
    List<Entry> forms = program.entries();
    while (true) {
      Set<Symbol> staying = new HashSet<>();
      List<Entry> failed = new ArrayList<>();
      Inlining inlining = expand(program, definitions, forms, staying, failed);
      if (failed.isEmpty() && forms.size() == program.entries().size()) {
        inlining.remove(definitions);
        return inlining.change();
      }
      forms = failed.isEmpty() ? program.entries() : failed;
      definitions = definitions.stream().filter(it -> !staying.contains(it.symbol())).toList();
    }
  }

  /** A form that cannot take its calls' bodies is noted, with the names that must stay. */
  private static Inlining expand(
      Program program,
      List<Global> definitions,
      List<Entry> forms,
      Set<Symbol> staying,
      List<Entry> failed) {
    Set<Symbol> names = definitions.stream().map(Global::symbol).collect(Collectors.toSet());

    // The uses inside a definition that goes are inlined where that definition lands.
    Map<Entry, NavigableMap<Integer, Span>> going = new HashMap<>();
    for (Global global : definitions) {
      Span extent = Nodes.extent(global);
      going.computeIfAbsent(global.entry(), form -> new TreeMap<>()).put(extent.start(), extent);
    }
    Map<Entry, Map<Span, Symbol>> uses = new HashMap<>();
    for (Symbol name : names) {
      for (Occurrence use : program.references().to(name)) {
        Entry form = use.entry();
        Map.Entry<Integer, Span> above =
            going
                .getOrDefault(form, Collections.emptyNavigableMap())
                .floorEntry(use.span().start());
        if (use.role() != Occurrence.Role.LISTING
            && (above == null || !above.getValue().contains(use.span()))) {
          uses.computeIfAbsent(form, unseen -> new HashMap<>()).put(use.span(), name);
        }
      }
    }

    Inlining inlining = new Inlining(program, definitions, true);
    for (Entry entry : forms) {
      Map<Span, Symbol> chosen = uses.get(entry);
      try {
        if (chosen != null) {
          inlining.rewrite(entry, chosen::containsKey);
        }
      } catch (Refusal refusal) {
        if (program.dialect().isPure() && Substitution.isBlowUp(refusal)) {
          Problem problem = new Problem(entry.placed().span(), refusal.reason());
          throw InputException.at(entry.source().path().toString(), entry.source().text(), problem);
        }
        failed.add(entry);
        // A form may fail only for a name that is known to stay by now.
        if (Collections.disjoint(requireNonNull(chosen).values(), staying)) {
          staying.addAll(culprits(program, definitions, entry, chosen));
        }
      }
    }
    return inlining;
  }

  /** The names that a form cannot lose even one at a time; if there are none, all of them. */
  private static Set<Symbol> culprits(
      Program program, List<Global> definitions, Entry form, Map<Span, Symbol> uses) {
    Set<Symbol> names = new HashSet<>(uses.values());
    Set<Symbol> culprits = new HashSet<>();
    for (Symbol name : names.size() > 1 ? names : Set.<Symbol>of()) {
      Set<Global> needed =
          program.references().closure(List.of(requireNonNull(program.global(name))));
      try {
        new Inlining(program, definitions.stream().filter(needed::contains).toList(), true)
            .rewrite(form, use -> name.equals(uses.get(use)));
      } catch (Refusal refusal) {
        culprits.add(name);
      }
    }
    return culprits.isEmpty() ? names : culprits;
  }

  private static void requireInlinable(Program program, Global global) {
    List<Occurrence> occurrences = program.references().to(global.symbol());
    Inlinable.require(
        program,
        global,
        occurrences,
        occurrences.stream().filter(it -> it.role() != Occurrence.Role.LISTING).toList());
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }
}
