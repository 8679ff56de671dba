package dev.refrain.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The top of the command line, and the commands that take no files. */
@Command(
    name = "refrain",
    description =
        "Finds the structure that Lisp-like programs repeat, and turns it into functions.",
    subcommands = {LearnCommand.class, CheckCommand.class, ExpandCommand.class, DrawCommand.class},
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = RefrainCommand.Version.class,
    footer = {
      "",
      "Examples:",
      "  refrain learn src            show what src repeats",
      "  refrain learn src --write    rewrite it",
      "  refrain check src            fail if there is something to extract",
      "",
      "Exit status: 0 done, 1 'check' found something, 2 bad usage or input.",
      "'refrain COMMAND --help' lists a command's options."
    })
final class RefrainCommand implements Callable<Integer> {
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"refrain " + Main.version()};
    }
  }

  final Streams streams;

  @Spec CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  RefrainCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return Main.FAILED;
  }

  @Command(
      name = "completion",
      description = "Print a completion script for Bash and Zsh.",
      footer = {"", "To use it: source <(refrain completion)"})
  void completion() {
    streams.out().print(AutoComplete.bash(spec.name(), spec.commandLine()));
  }
}
