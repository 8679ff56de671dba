package dev.refrain.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command below {@code refrain}, which returns the exit status. */
@Command(sortOptions = false, sortSynopsis = false)
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand RefrainCommand parent;
  @Spec CommandSpec spec;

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
