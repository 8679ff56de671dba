package dev.refrain.dialect;

import dev.refrain.code.Code;
import dev.refrain.code.Sketch;
import dev.refrain.code.Variable;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.dialect.file.Stencil.Bracket;
import dev.refrain.dialect.file.Stencil.Hole;
import dev.refrain.dialect.file.Stencil.Item;
import dev.refrain.dialect.file.Stencil.Literal;
import dev.refrain.dialect.file.Stencil.Repeat;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Markers;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Fills the placeholders of one shape. Each is given what stands there in each repetition. */
final class StencilWriter {
  private static final Set<Placeholder> CHILDREN =
      EnumSet.of(Placeholder.ARGUMENT, Placeholder.VALUE, Placeholder.BODY);

  private final Stencil stencil;
  private final Markers markers;
  private final Sketch sketch = new Sketch();
  private final Map<Placeholder, List<Consumer<Hole>>> fillers = new EnumMap<>(Placeholder.class);

  /**
   * Whether the next word is a keyword, which must have its standard meaning where it is written.
   */
  private boolean atKeyword;

  StencilWriter(Stencil stencil, Markers markers, boolean startsWithKeyword) {
    this.stencil = stencil;
    this.markers = markers;
    atKeyword = startsWithKeyword;
  }

  /** How many words a shape is written with, beside the code in it, for so many parameters. */
  static int words(Stencil stencil, int repetitions) {
    return words(List.of(stencil.root()), repetitions);
  }

  private static int words(List<Item> items, int repetitions) {
    int words = 0;
    for (Item item : items) {
      if (item instanceof Bracket bracket) {
        words += words(bracket.items(), repetitions);
      } else if (item instanceof Repeat repeat) {
        boolean written =
            Stencil.has(repeat.items(), Placeholder.PARAMETER)
                || Stencil.has(repeat.items(), Placeholder.ARGUMENT);
        words += written ? repetitions * words(repeat.items(), 0) : 0;
      } else if (item instanceof Literal
          || (item instanceof Hole hole && !CHILDREN.contains(hole.kind()))) {
        words++;
      }
    }
    return words;
  }

  StencilWriter word(Placeholder kind, @Nullable String text) {
    if (text != null) {
      add(kind, kind == Placeholder.DOC ? hole -> sketch.string(text) : hole -> sketch.word(text));
    }
    return this;
  }

  StencilWriter child(Placeholder kind, Slot slot, Code child) {
    return children(kind, i -> slot, List.of(child));
  }

  StencilWriter children(Placeholder kind, IntFunction<Slot> slot, List<Code> children) {
    for (int i = 0; i < children.size(); i++) {
      int index = i;
      add(kind, hole -> sketch.child(slot.apply(index), children.get(index)));
    }
    return this;
  }

  /** The names of the parameters, as a call spells them. */
  StencilWriter keys(List<String> names) {
    names.forEach(
        name ->
            add(Placeholder.PARAMETER, hole -> sketch.word(hole.prefix() + name + hole.suffix())));
    return this;
  }

  StencilWriter binders(List<Variable> variables, Function<Variable, @Nullable String> types) {
    for (Variable variable : variables) {
      add(Placeholder.PARAMETER, hole -> sketch.binder(variable));
      add(Placeholder.VARIABLE, hole -> sketch.binder(variable));
      add(Placeholder.TYPE, hole -> type(variable, types.apply(variable)));
    }
    return this;
  }

  private void type(Variable variable, @Nullable String type) {
    if (type == null) {
      sketch.missing("the type of '" + variable.name() + "' is not known");
    } else if (!type.isEmpty()) {
      sketch.word(type);
    }
  }

  private void add(Placeholder kind, Consumer<Hole> filler) {
    fillers.computeIfAbsent(kind, unfilled -> new ArrayList<>()).add(filler);
  }

  Sketch write() {
    write(stencil.root(), 0);
    return sketch;
  }

  private void write(Item item, int repetition) {
    if (item instanceof Bracket bracket) {
      String opener = bracket.opener();
      if (markers.has(Markers.Kind.VECTOR, opener)) {
        sketch.openVector(opener);
      } else {
        sketch.open(opener);
      }
      bracket.items().forEach(inner -> write(inner, repetition));
      sketch.close(Lexicon.closerOf(opener));
    } else if (item instanceof Literal word) {
      if (atKeyword) {
        sketch.standard(word.text());
      } else {
        sketch.word(word.text());
      }
      atKeyword = false;
    } else if (item instanceof Hole hole) {
      fill(hole, repetition);
    } else if (item instanceof Repeat repeat) {
      repeat(repeat);
    } else {
      sketch.lineBreak();
    }
  }

  private void fill(Hole hole, int repetition) {
    Placeholder kind = hole.kind();
    List<Consumer<Hole>> known = fillers.getOrDefault(kind, List.of());
    // Unless its shape says where the lines break, a definition has its body on a line of its own.
    if (kind == Placeholder.BODY
        && stencil.has(Placeholder.NAME)
        && stencil.all(Stencil.Break.class).isEmpty()) {
      sketch.lineBreak();
    }
    if (repetition < known.size()) {
      known.get(repetition).accept(hole);
    } else if (kind == Placeholder.DOC) {
      markers.of(Markers.Kind.STRING).stream()
          .limit(1)
          .forEach(it -> sketch.string(it.opener() + it.closer()));
    } else if (stencil.key() != Key.CALL) {
      sketch.missing("it is not known what to write for " + kind + " in " + stencil);
    }
  }

  /** The items of one repetition stay on one line. */
  private void repeat(Repeat repeat) {
    int count = 0;
    for (Map.Entry<Placeholder, List<Consumer<Hole>>> filled : fillers.entrySet()) {
      boolean inside = Stencil.has(repeat.items(), filled.getKey());
      count = Math.max(count, inside ? filled.getValue().size() : 0);
    }
    for (int i = 0; i < count; i++) {
      if (i > 0 && repeat.breaks()) {
        sketch.lineBreak();
      }
      int start = sketch.length();
      for (Item item : repeat.items()) {
        if (sketch.length() > start && !(item instanceof Stencil.Break)) {
          sketch.space();
        }
        write(item, i);
      }
    }
  }
}
