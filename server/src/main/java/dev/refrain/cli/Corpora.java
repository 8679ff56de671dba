package dev.refrain.cli;

import dev.refrain.corpus.Corpus;
import dev.refrain.corpus.CorpusLearning;
import dev.refrain.dialect.Equations;
import dev.refrain.project.Settings;
import dev.refrain.project.TextFile;
import dev.refrain.term.Rule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The research corpora that a command is given, and their equations. */
record Corpora(List<Corpus> all, List<Rule> rules) {
  static boolean areAmong(List<Path> paths) {
    return paths.stream().anyMatch(Corpora::isCorpus);
  }

  /** The verb says what the command does, as in "learned". */
  static Corpora read(
      FilesCommand command, String verb, RuleOptions options, Destination destination) {
    command.require(
        command.paths.stream().allMatch(Corpora::isCorpus),
        "research corpora cannot be " + verb + " together with other files");
    command.require(
        !destination.isChosen(),
        "a research corpus is never rewritten, but --json prints its new programs");
    List<Corpus> corpora = command.paths.stream().map(HeadStart::corpus).toList();
    List<Rule> rules = new ArrayList<>();
    for (TextFile file : Objects.requireNonNullElse(options.chosen(), List.<TextFile>of())) {
      Equations equations = CorpusLearning.equations(file.text());
      file.refuse(equations.problems());
      rules.addAll(equations.rules());
    }
    return new Corpora(corpora, rules);
  }

  static boolean isCorpus(Path path) {
    return Corpus.isCorpus(path) && !path.endsWith(Settings.FILE_NAME) && !Files.isDirectory(path);
  }
}
