package dev.refrain.testing;

import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Extracts functions and variables at selections such as a user might make. */
public final class RandomSelections {
  private RandomSelections() {}

  /** No change if the extraction is refused. */
  public static Change extract(Program program, Random random) {
    Location selection = any(program, random);
    try {
      if (random.nextBoolean()) {
        return ExtractVariable.of(program, selection).change();
      }
      Path library = program.dialect().isPure() ? Path.of("library.rfn") : null;
      List<Extraction> variants =
          ExtractFunction.of(
              program, new Options(library, 4, List.of()), selection, Cancellation.NEVER);
      return variants.get(random.nextInt(variants.size())).change();
    } catch (Refusal refusal) {
      return Change.NONE;
    }
  }

  /** One datum or several neighbours, now and then a character off. */
  public static Location any(Program program, Random random) {
    List<Location> all = new ArrayList<>();
    for (Entry entry : program.entries()) {
      entry
          .datum()
          .forEach(
              list -> {
                for (int i = 0; i < list.size(); i++) {
                  int last = random.nextInt(4) == 0 ? random.nextInt(i, list.size()) : i;
                  if (!list.child(i).isLeaf() || random.nextInt(8) == 0) {
                    int end = list.child(last).end() + (random.nextInt(8) == 0 ? 1 : 0);
                    all.add(entry.locate(new Span(list.child(i).start(), end)));
                  }
                }
              });
      all.add(entry.locate(entry.datum().span()));
    }
    return all.get(random.nextInt(all.size()));
  }
}
