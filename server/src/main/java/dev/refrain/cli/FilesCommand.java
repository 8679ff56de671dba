package dev.refrain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command that works on files and folders, and returns the exit status. */
@Command(sortOptions = false, sortSynopsis = false)
abstract class FilesCommand implements Callable<Integer> {
  @ParentCommand RefrainCommand parent;
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A source file, or a folder of them.")
  List<Path> paths;

  Streams streams() {
    return parent.streams;
  }

  void require(boolean condition, String rule) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), rule);
    }
  }

  void requireRange(String option, @Nullable Integer value, int most) {
    String range = most == Integer.MAX_VALUE ? "0 or more" : "from 0 to " + most;
    require(value == null || (value >= 0 && value <= most), option + " must be " + range);
  }
}
