package dev.refrain.cli;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Equations;
import dev.refrain.dialect.Source;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.program.graph.Setup;
import dev.refrain.project.Settings;
import dev.refrain.project.TextFile;
import dev.refrain.rewrite.Options;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Rule;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inputs that share one namespace, which are worked on apart from all others.
 *
 * @param others the files of that namespace that were not given
 * @param library the library file, if the namespace has one
 */
record Unit(Job job, Program program, List<Source> others, @Nullable Path library) {
  /** Every unit, in a fixed order. Stops at the first error that leaves a meaning in doubt. */
  static List<Unit> of(List<Job> jobs) {
    List<Unit> units = new ArrayList<>();
    for (Job job : jobs) {
      for (Dialect language : Dialects.ALL) {
        List<Source> given =
            job.given(language).stream().map(input -> Job.parse(input.file(), language)).toList();
        if (!given.isEmpty()) {
          units.addAll(of(job, language, given));
        }
      }
    }
    return units;
  }

  private static List<Unit> of(Job job, Dialect language, List<Source> given) {
    List<Source> others = job.others(language);
    Path library = language.equals(Dialects.of(job.library())) ? job.library() : null;
    Setup setup = Setup.of(job.project().settings().forms()).withLibrary(library);
    List<Source> sources = new ArrayList<>(given);
    if (!language.isPure()) {
      others.forEach(other -> sources.add(new Source(other.path(), other.tree().readOnly())));
    }
    Program program = Program.of(language, setup, sources);
    given.forEach(source -> refuseUnreadable(program, source));
    return List.of(new Unit(job, program, language.isPure() ? others : List.of(), library));
  }

  private static void refuseUnreadable(Program program, Source source) {
    List<Problem> problems = Diagnostics.unreadable(program, source.path());
    if (!problems.isEmpty()) {
      throw InputException.at(source.path().toString(), source.text(), problems.get(0));
    }
  }

  /** What the user knows it by: its one file, or its project's folder. */
  Path name() {
    return program.sources().size() == 1 ? program.sources().get(0).path() : job.folder();
  }

  Settings settings() {
    return job.project().settings();
  }

  /** The program with the files that were not given. */
  Program whole() {
    List<Source> all = new ArrayList<>(program.sources());
    all.addAll(others);
    return others.isEmpty() ? program : program.with(all);
  }

  /** What a refactoring may do here. Stops at the first bad equation. */
  Options options(List<TextFile> ruleFiles, int maxArity) {
    List<Rule> rules = new ArrayList<>();
    for (TextFile file : program.dialect().isPure() ? ruleFiles : List.<TextFile>of()) {
      RuleFile parsed = RuleFile.parse(file.text(), program.dialect().lexicon());
      Equations equations = Equations.of(parsed, program.lowering());
      file.refuse(equations.problems());
      rules.addAll(equations.rules());
    }
    boolean usable =
        library != null
            && (job.sources().stream().anyMatch(it -> it.path().equals(library))
                || !Files.exists(library));
    return new Options(usable ? library : null, maxArity, rules, others);
  }
}
