package dev.refrain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.refrain.text.InputException;
import dev.refrain.text.Limits;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code refrain} program: runs one command, and turns any failure into one line. */
public final class Main {
  static final int DONE = 0;
  static final int FOUND = 1;
  static final int FAILED = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.util.logging.SimpleFormatter.format", "refrain: %5$s%6$s%n");
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // A stray line on stdout would break a diff, JSON or the protocol's framing.
    System.setOut(err);
    // No option has these types, and loading them is a visible part of start-up.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    HeadStart.begin(List.of(arguments));
    int status = run(new Streams(System.in, out, err, isTerminal()), arguments);
    String missingArchive = System.getProperty("refrain.missingArchive");
    if (missingArchive != null) {
      ClassArchive.makeLater(Path.of(missingArchive).toAbsolutePath());
    }
    System.exit(status);
  }

  /** Java cannot tell whether stderr alone is a terminal, so the POSIX launcher says. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    String told = System.getProperty("refrain.terminal");
    return told == null ? System.console() != null : told.equals("true");
  }

  /** Returns the exit status. */
  static int run(Streams streams, String... arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    int status;
    try {
      status =
          CompletableFuture.supplyAsync(
                  () -> commandLine(streams, first).execute(arguments),
                  work -> Limits.deepThread(work, "refrain").start())
              .join();
    } catch (CompletionException | OutOfMemoryError failure) {
      status = report(streams, failure);
    }
    if (streams.out().checkError() && status != FAILED) {
      streams.notice("the output could not be written");
      return FAILED;
    }
    return status;
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  private static CommandLine commandLine(Streams streams, String firstArgument) {
    return RefrainCommand.parser(streams, firstArgument)
        .setOut(new PrintWriter(new OutputStreamWriter(streams.out(), UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(streams.err(), UTF_8), true))
        .setExpandAtFiles(false)
        .setExecutionStrategy(
            parsed -> {
              HeadStart.await();
              return new CommandLine.RunLast().execute(parsed);
            })
        .setParameterExceptionHandler((failure, arguments) -> reportUsage(streams, failure))
        .setExecutionExceptionHandler((failure, command, parsed) -> report(streams, failure));
  }

  private static int reportUsage(Streams streams, ParameterException failure) {
    String hint = "see '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (failure instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      hint = "did you mean '" + unknown.getSuggestions().get(0) + "'?";
    }
    streams.notice(String.valueOf(failure.getMessage()).replaceFirst("^Error: ", "") + "; " + hint);
    return FAILED;
  }

  private static int report(Streams streams, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof InputException) {
      streams.tell(String.valueOf(cause.getMessage()));
    } else if (String.valueOf(cause.getMessage()).contains("native thread")) {
      streams.notice("cannot start a thread; raise the limit on virtual memory (ulimit -v)");
    } else if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      streams.notice(
          "out of memory at "
              + megabytes
              + " MB; allow more with REFRAIN_JAVA_OPTS=-Xmx"
              + (megabytes / 512 + 1)
              + "g");
    } else {
      String place =
          Stream.of(cause.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("dev.refrain."))
              .map(frame -> " at " + frame)
              .findFirst()
              .orElse("");
      streams.notice("internal error: " + cause + place);
    }
    return FAILED;
  }
}
