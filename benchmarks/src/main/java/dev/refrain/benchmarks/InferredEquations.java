package dev.refrain.benchmarks;

import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.judge.Behaviour;
import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.judge.Rejected;
import dev.refrain.benchmarks.measure.Command;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What {@code fast} makes of the equations that Refrain proposes, beside those that experts wrote.
 */
record InferredEquations(Corpora corpora, Launcher refrain) {
  private static final List<String> CIRCUITS =
      List.of("hyp", "log2", "multiplier", "square", "voter");

  /** With the names of other circuits, only those. */
  void measure(List<String> circuits) throws IOException, InterruptedException {
    onCircuits(circuits.isEmpty() ? CIRCUITS : circuits);
    if (circuits.isEmpty()) {
      onDrawings();
    }
  }

  private void onCircuits(List<String> names) throws IOException, InterruptedException {
    Table.start(
        "Inferred equations on circuits",
        "circuit",
        "none",
        "written",
        "inferred",
        "equations",
        "s to infer");
    Circuits circuits = new Circuits(corpora, refrain);
    List<Double> written = new ArrayList<>();
    List<Double> inferred = new ArrayList<>();
    for (String name : names) {
      Path cones = corpora.circuit(name);
      Command proposal = propose(cones, "--operators", "OR");
      int count = Behaviour.requireTrue(Files.readString(proposal.output()));
      written.add(circuits.learn(cones, "fast", corpora.booleanEquations()).ratio());
      inferred.add(circuits.learn(cones, "fast", proposal.output()).ratio());
      Table.row(
          name,
          circuits.learn(cones, "fast", null).ratio(),
          written.get(written.size() - 1),
          inferred.get(inferred.size() - 1),
          count,
          proposal.seconds());
    }
    Table.row(
        "geometric mean", "", Table.geometricMean(written), Table.geometricMean(inferred), "", "");
  }

  private void onDrawings() throws IOException, InterruptedException {
    Table.start(
        "Inferred equations on drawings",
        "corpus",
        "none",
        "babble's",
        "drawings changed",
        "inferred",
        "drawings changed",
        "equations",
        "s to infer");
    for (BesideBabble.Published corpus : BesideBabble.CORPORA) {
      Path input = corpora.drawings(corpus.name());
      Command proposal = propose(input);
      String options = "--max-arity 2";
      Launcher.Run plain = refrain.learn(input, null, Judge.Cost.BABBLE, options);
      Launcher.Run written =
          refrain.learn(input, corpora.drawingEquations(corpus.name()), Judge.Cost.BABBLE, options);
      Launcher.Run inferred = refrain.learn(input, proposal.output(), Judge.Cost.BABBLE, options);
      int changed = changedDrawings(input, inferred);
      Table.row(
          corpus.name(),
          plain.sizeAfter(),
          written.sizeAfter(),
          changedDrawings(input, written),
          inferred.sizeAfter(),
          changed,
          Files.readAllLines(proposal.output()).stream().filter(it -> it.contains("=>")).count(),
          proposal.seconds());
      if (changed > 0) {
        throw new Rejected("the inferred equations changed the ink of " + corpus.name());
      }
    }
  }

  private static int changedDrawings(Path input, Launcher.Run run) throws IOException {
    return Behaviour.changedDrawings(Files.readString(input), Files.readString(run.result()));
  }

  private Command propose(Path input, String... options) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(refrain.command());
    words.addAll(List.of("equations", input.toString()));
    words.addAll(List.of(options));
    return Command.run(words, refrain.scratch());
  }
}
