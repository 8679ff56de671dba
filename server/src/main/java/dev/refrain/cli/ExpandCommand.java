package dev.refrain.cli;

import dev.refrain.dialect.Source;
import dev.refrain.program.Guesses;
import dev.refrain.program.Program;
import dev.refrain.project.Transaction;
import dev.refrain.refactor.inline.Expand;
import dev.refrain.report.Summary;
import dev.refrain.rewrite.Change;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import dev.refrain.workspace.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "expand",
    description = {
      "Inline the definitions and remove them: the way back from 'learn'.",
      "Prints the expanded files unless told where to put them. Recursive and unused definitions stay."
    })
final class ExpandCommand extends FilesCommand {
  @ArgGroup Destination destination = new Destination();

  @Mixin KeepGoing keepGoing = new KeepGoing();

  @Override
  public Integer call() {
    Batch batch =
        keepGoing.load(new BatchLoader(paths).output(destination.out).rules(List.of()), streams());
    Map<Path, Input> sources = new TreeMap<>(batch.inputs());
    sources
        .keySet()
        .retainAll(
            batch.analyses().stream()
                .flatMap(it -> it.inScope().stream())
                .map(Source::path)
                .collect(Collectors.toSet()));
    boolean inPlace = sources.values().stream().anyMatch(destination::replaces);
    for (Batch.LeftOut error : batch.errors()) {
      if (inPlace && error.unread()) {
        throw new InputException(error.message() + "; it may use a definition that would go");
      }
    }
    List<Change> changes =
        Parallel.map(
            streams(),
            "Expanding",
            batch.analyses(),
            (analysis, progress) -> expand(batch, analysis, inPlace));
    List<Rewrite> rewrites = Rewrite.of(batch, changes);
    destination.write(rewrites, new Transaction());
    if (destination.diff) {
      Destination.printDiff(rewrites, streams());
    } else if (destination.isChosen()) {
      streams().out().print(destination.outcome(rewrites));
    } else {
      Set<Input> shown = Set.copyOf(sources.values());
      print(rewrites.stream().filter(it -> shown.contains(it.input())).toList());
    }
    return Main.DONE;
  }

  private Change expand(Batch batch, Analysis analysis, boolean inPlace) {
    // A file that is left out for an error keeps the definitions that it uses.
    Set<Path> leftOut =
        batch.errors().stream().map(Batch.LeftOut::path).collect(Collectors.toSet());
    List<Source> sources = new ArrayList<>(analysis.scope().sources());
    List<Source> notGiven = new ArrayList<>();
    for (Source other : analysis.options().elsewhere()) {
      if (leftOut.contains(other.path())) {
        sources.add(new Source(other.path(), other.tree().readOnly()));
      } else {
        notGiven.add(other);
      }
    }
    Program program = leftOut.isEmpty() ? analysis.scope() : analysis.scope().with(sources);
    try {
      Change change = Expand.all(program);
      if (inPlace && !notGiven.isEmpty()) {
        refuseToStrand(program, change, notGiven);
      }
      Guesses.sentences(change.guesses(program)).forEach(streams()::notice);
      return change;
    } catch (InputException refusal) {
      throw batch.respelled(analysis, refusal);
    }
  }

  /** A file that was not given is not changed, so it must not lose a definition that it uses. */
  private static void refuseToStrand(Program program, Change change, List<Source> others) {
    Set<String> removed = new HashSet<>();
    program.globals().forEach(global -> removed.add(global.name()));
    change.apply(program).globals().forEach(global -> removed.remove(global.name()));
    for (Source other : others) {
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
