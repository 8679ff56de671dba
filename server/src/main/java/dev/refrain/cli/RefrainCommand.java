package dev.refrain.cli;

import dev.refrain.lsp.Server;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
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
    addMethodSubcommands = false,
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = RefrainCommand.Version.class,
    footer = {
      "",
      "Examples:",
      "  refrain init                 set Refrain up for a language of your own",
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

  private static final List<Map.Entry<String, Class<?>>> COMMANDS =
      List.of(
          Map.entry("init", InitCommand.class),
          Map.entry("learn", LearnCommand.class),
          Map.entry("check", CheckCommand.class),
          Map.entry("explain", ExplainCommand.class),
          Map.entry("equations", EquationsCommand.class),
          Map.entry("extract", ExtractCommand.class),
          Map.entry("rewrite", RewriteCommand.class),
          Map.entry("expand", ExpandCommand.class),
          Map.entry("draw", DrawCommand.class));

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

  private RefrainCommand(Streams streams) {
    this.streams = streams;
  }

  /** The parser. Reading a command's annotations is slow, so it has only the one named, if any. */
  static CommandLine parser(Streams streams, String firstArgument) {
    CommandLine parser = new CommandLine(new RefrainCommand(streams));
    for (Map.Entry<String, Class<?>> command : COMMANDS) {
      if (command.getKey().equals(firstArgument)) {
        return parser.addSubcommand(command.getValue());
      }
    }
    COMMANDS.forEach(command -> parser.addSubcommand(command.getValue()));
    parser.getCommandSpec().addMethodSubcommands();
    return parser;
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return Main.FAILED;
  }

  @Command(name = "lsp", description = "Serve an editor on stdin and stdout.")
  int lsp(
      @Option(names = "--stdio", description = "Accepted for the editors that pass it.")
          boolean stdio) {
    return Server.run(streams.in(), streams.out());
  }

  @Command(
      name = "completion",
      description = "Print a completion script for Bash and Zsh.",
      footer = {"", "To use it: source <(refrain completion)"})
  void completion() {
    streams.out().print(AutoComplete.bash(spec.name(), spec.commandLine()));
  }
}
