package dev.refrain.placement;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.program.graph.LoadOrder;
import dev.refrain.rewrite.Change;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Code that moves to another module may take the last use of an import with it. */
public final class UnusedImports {
  private UnusedImports() {}

  /** A change that also removes the imports that it leaves unused. */
  public static Change droppedFrom(Change change, Program before) {
    return change.then(before, leftBy(change, before, change.apply(before)));
  }

  /** What removes those imports from the program that the change gives. */
  public static Change leftBy(Change change, Program before, Program after) {
    LoadOrder order = after.graph().loadOrder();
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    for (Path file : change.edits().keySet()) {
      Source old = before.source(file);
      Source now = after.source(file);
      LoadOrder.Module module = order.moduleOf(file);
      // The other files of a module use its imports too.
      if (old != null
          && now != null
          && module != null
          && order.filesOf(module.name()).size() == 1) {
        edits.put(
            file,
            before
                .dialect()
                .modules()
                .editor()
                .dropUnused(old.tree(), now.tree(), after.sources()));
      }
    }
    return Change.of(edits);
  }
}
