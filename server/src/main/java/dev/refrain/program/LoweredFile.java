package dev.refrain.program;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Source;
import dev.refrain.memo.Once;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One file's forms and what follows from them alone. It outlives the edits of other files. */
final class LoweredFile {
  /** A call of a name with so many arguments. */
  record Call(Op callee, int arguments) {}

  final Source source;
  final @Nullable Skip skip;
  final List<Entry> entries;
  final int atoms;
  private final Once<SoundForms> sound = new Once<>();
  private final Once<List<Call>> calls = new Once<>();

  /** Takes the forms that it can from an earlier version, which must have been lowered alike. */
  LoweredFile(
      Dialect dialect,
      Source source,
      Lowering lowering,
      boolean vendored,
      @Nullable LoweredFile earlier) {
    this.source = source;
    skip = vendored ? Skip.VENDORED : skipOf(dialect, source);
    Map<Form, Item> known = new HashMap<>();
    if (earlier != null) {
      earlier.entries.forEach(entry -> known.put(entry.form(), entry.item()));
    }
    List<Entry> lowered = new ArrayList<>();
    for (PlacedForm placed : source.tree().forms()) {
      Node datum = placed.form().datum();
      if (datum != null) {
        Item item = known.get(placed.form());
        lowered.add(
            new Entry(
                source,
                skip != null ? placed.asBroken() : placed,
                item != null ? item : lowering.at(placed.offset()).lower(datum)));
      }
    }
    entries = List.copyOf(lowered);
    atoms = Sizes.atoms(dialect, entries);
  }

  private static @Nullable Skip skipOf(Dialect dialect, Source source) {
    if (!dialect.isEditable(source.path())) {
      return Skip.NEVER_EDITED;
    }
    return dialect.isHandWritten() ? Generated.sign(source.tree()) : null;
  }

  SoundForms sound() {
    return sound.get(() -> new SoundForms(entries));
  }

  /** The calls in its sound forms, each once. */
  List<Call> calls() {
    return calls.get(this::findCalls);
  }

  private List<Call> findCalls() {
    Set<Call> found = new HashSet<>();
    Consumer<Term> add =
        part -> {
          if (part.op().kind() == Op.Kind.CALL && part.child(0).op().kind() == Op.Kind.ATOM) {
            found.add(new Call(part.child(0).op(), part.arity() - 1));
          }
        };
    entries.stream().filter(Entry::isSound).forEach(entry -> entry.expr().term().forEach(add));
    return List.copyOf(found);
  }
}
