package dev.refrain.benchmarks;

import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.data.Corpora.Task;
import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** Compression ratios on DreamCoder's tasks, beside those that babble's authors recorded. */
record BesideDreamCoder(Corpora corpora, Launcher refrain) {
  void ratios() throws IOException, InterruptedException {
    List<Task> all = corpora.dreamCoder();
    Table.start(
        "Beside DreamCoder", "domain", "tasks", "DreamCoder", "babble", "fast", "longest, s");
    for (String domain : all.stream().map(Task::domain).distinct().toList()) {
      List<Task> tasks = all.stream().filter(task -> task.domain().equals(domain)).toList();
      row(domain, tasks, false);
      if (tasks.get(0).babbleWithEquations().isPresent()) {
        row(domain, tasks, true);
      }
    }
  }

  private void row(String domain, List<Task> tasks, boolean equations)
      throws IOException, InterruptedException {
    Path rules = equations ? corpora.dreamCoderEquations(domain) : null;
    List<Launcher.Run> runs = new ArrayList<>();
    for (Task task : tasks) {
      runs.add(refrain.learn(task.file(), rules, Judge.Cost.BABBLE, "--max-arity 2"));
    }
    Table.row(
        domain + (equations ? ", equations" : ""),
        tasks.size(),
        equations ? "" : meanRatio(tasks, Task::dreamCoder),
        meanRatio(tasks, equations ? Task::babbleWithEquations : Task::babble),
        Table.ratio(Table.geometricMean(runs.stream().map(Launcher.Run::ratio).toList())),
        runs.stream().mapToDouble(Launcher.Run::seconds).max().orElseThrow());
  }

  private static String meanRatio(List<Task> tasks, Function<Task, OptionalInt> sizeAfter) {
    List<Double> ratios = new ArrayList<>();
    tasks.forEach(
        task -> sizeAfter.apply(task).ifPresent(after -> ratios.add((double) task.size() / after)));
    return ratios.isEmpty() ? "" : Table.ratio(Table.geometricMean(ratios));
  }
}
