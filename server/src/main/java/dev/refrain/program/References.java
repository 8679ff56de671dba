package dev.refrain.program;

import dev.refrain.memo.Fact;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Op;
import dev.refrain.term.Symbol;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Who refers to what in one program, in both directions. Each answer is worked out when asked for.
 */
public final class References {
  private static final Fact<Program, Symbol, List<Path>> MAY_SPELL =
      Program.fact((program, symbol) -> program.pathsOf(program.graph().maySpell(symbol)));

  private final Program program;
  private final Map<Entry, List<Occurrence>> byEntry = new ConcurrentHashMap<>();
  private final Map<Symbol, List<Symbol>> used = new ConcurrentHashMap<>();
  private final Map<Path, Map<Symbol, List<Occurrence>>> byFile = new ConcurrentHashMap<>();

  References(Program program) {
    this.program = program;
  }

  /** The names in a form, in text order. Keywords and quoted data are not among them. */
  public List<Occurrence> in(Entry entry) {
    return byEntry.computeIfAbsent(entry, unread -> Occurrences.in(program, entry));
  }

  /** The name that a cursor, or the start of a selection, touches. */
  public Optional<Occurrence> at(Location cursor) {
    Entry entry = program.entryAt(cursor.path(), cursor.span().start());
    if (entry == null) {
      return Optional.empty();
    }
    int offset = cursor.span().start() - entry.placed().offset();
    String sigil = program.dialect().sigil();
    int place = offset + (entry.form().text().startsWith(sigil, offset) ? sigil.length() : 0);
    return in(entry).stream().filter(name -> name.span().touches(place)).findFirst();
  }

  /** Every occurrence of the same variable, this one included. */
  public List<Occurrence> like(Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    return symbol != null
        ? to(symbol)
        : in(occurrence.entry()).stream()
            .filter(other -> Objects.equals(other.binder(), occurrence.binder()))
            .toList();
  }

  /** Every occurrence of a global, under whatever spelling, in the order of the forms. */
  public List<Occurrence> to(Symbol symbol) {
    List<Occurrence> found = new ArrayList<>();
    for (Path file : MAY_SPELL.of(program, symbol)) {
      List<Entry> forms = program.entries(file);
      found.addAll(
          byFile.computeIfAbsent(file, unread -> index(forms)).getOrDefault(symbol, List.of()));
    }
    return found;
  }

  private Map<Symbol, List<Occurrence>> index(List<Entry> forms) {
    Map<Symbol, List<Occurrence>> index = new HashMap<>();
    for (Entry entry : forms) {
      for (Occurrence name : in(entry)) {
        if (name.symbol() != null) {
          index.computeIfAbsent(name.symbol(), unseen -> new ArrayList<>()).add(name);
        }
      }
    }
    return index;
  }

  /** The definition that an occurrence is of; null for a local, or a name from outside. */
  public @Nullable Global definition(Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    return symbol == null ? null : program.global(symbol);
  }

  /** The definitions that one refers to itself. */
  public List<Global> usedBy(Global global) {
    return definitions(
        used.computeIfAbsent(
            global.symbol(), unread -> symbolsIn(global.entry(), Nodes.extent(global))));
  }

  /** The definitions that a part of a form refers to. */
  public List<Global> usedIn(Entry entry, Span part) {
    return definitions(symbolsIn(entry, part));
  }

  private List<Symbol> symbolsIn(Entry entry, Span part) {
    return in(entry).stream()
        .filter(name -> name.isUse() && part.contains(name.span()))
        .map(Occurrence::symbol)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private List<Global> definitions(List<Symbol> symbols) {
    return symbols.stream().map(program::global).filter(Objects::nonNull).toList();
  }

  /** These definitions and all that they may need, directly or through others. */
  public Set<Global> closure(Collection<Global> start) {
    Set<Global> reached = new LinkedHashSet<>(start);
    List<Global> unread = new ArrayList<>(reached);
    for (int i = 0; i < unread.size(); i++) {
      usedBy(unread.get(i)).stream().filter(reached::add).forEach(unread::add);
    }
    return reached;
  }

  /** The definitions that evaluating a term in a file may need, directly or through others. */
  public Set<Global> neededBy(Term term, Path file) {
    List<@Nullable Global> named = new ArrayList<>();
    if (!program.symbols().isEmpty()) {
      term.forEach(part -> addNamed(part.op(), file, named));
    }
    return closure(named.stream().filter(Objects::nonNull).toList());
  }

  private void addNamed(Op op, Path file, List<@Nullable Global> named) {
    named.add(program.global(op));
    if (Occurrences.isOpaque(op)) {
      for (Node datum : SyntaxTree.parse(op.name(), program.dialect().lexicon()).data()) {
        datum.forEach(node -> named.add(node.isAtom() ? program.global(file, node.text()) : null));
      }
    }
  }

  /** The definitions that lead back to themselves. */
  public Set<Global> recursive() {
    return new Cycles(this::usedBy).among(program.globals());
  }
}
