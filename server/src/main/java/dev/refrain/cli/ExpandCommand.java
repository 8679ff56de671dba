package dev.refrain.cli;

import dev.refrain.dialect.Source;
import dev.refrain.program.Dialects;
import dev.refrain.project.Transaction;
import dev.refrain.refactor.inline.Expand;
import dev.refrain.report.Summary;
import dev.refrain.rewrite.Change;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;

@Command(
    name = "expand",
    description = {
      "Inline the definitions and remove them: the way back from 'learn'.",
      "Prints the expanded files unless told where to put them. Recursive and unused definitions stay."
    })
final class ExpandCommand extends FilesCommand {
  @ArgGroup Destination destination = new Destination();

  @Override
  public Integer call() {
    List<Unit> units = Unit.of(Inputs.of(paths, destination.out));
    List<Change> changes =
        Parallel.map(streams(), "Expanding", units, (unit, progress) -> expand(unit));
    List<Rewrite> rewrites = Rewrite.of(units, changes);
    destination.write(rewrites, new Transaction());
    if (destination.diff) {
      Destination.printDiff(rewrites, streams());
    } else if (destination.isChosen()) {
      streams().out().print(destination.outcome(rewrites));
    } else {
      print(rewrites.stream().filter(it -> Dialects.of(it.input().path()) != null).toList());
    }
    return Main.DONE;
  }

  private Change expand(Unit unit) {
    Change change = Expand.all(unit.program());
    if (!unit.others().isEmpty() && unit.job().sources().stream().anyMatch(destination::replaces)) {
      refuseToStrand(unit, change);
    }
    return change;
  }

  /** A file that was not given is not changed, so it must not lose a definition that it uses. */
  private static void refuseToStrand(Unit unit, Change change) {
    Set<String> removed = new HashSet<>();
    unit.program().globals().forEach(global -> removed.add(global.name()));
    change.apply(unit.program()).globals().forEach(global -> removed.remove(global.name()));
    for (Source other : unit.others()) {
      for (PlacedForm placed : other.tree().forms()) {
        Node datum = placed.form().datum();
        if (datum != null) {
          datum.forEach(
              node -> {
                if (node.isAtom() && removed.contains(node.text())) {
                  String cause = "'" + node + "' would lose its definition; expand this file too";
                  throw InputException.at(
                      other.path().toString(), other.text(), new Problem(placed.span(node), cause));
                }
              });
        }
      }
    }
  }

  private void print(List<Rewrite> sources) {
    for (Rewrite source : sources) {
      String text = source.text();
      if (sources.size() > 1) {
        text =
            Summary.heading(source.input().path())
                + text
                + (text.isEmpty() || text.endsWith("\n") ? "" : "\n");
      }
      streams().out().print(text);
    }
  }
}
