package dev.refrain.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A real implementation, as the judge of what a program means.
 *
 * @param hazards its folder among the test resources, which holds a folder for each program
 * @param command what runs a program in its folder, given the main file's name
 * @param riskyNames names that mean something to it, to try in renames
 */
public record Runner(String hazards, List<String> command, List<String> riskyNames) {
  private static final String SCHEME_NAMES =
      "list car if let lambda define else => quote unquote begin when assert error load _ ... a:"
          + " Up 1+ +i |x| ";

  public static final Runner GUILE =
      of(
          "scheme/hazards/guile",
          "guile --no-auto-compile -L . -x .sld",
          SCHEME_NAMES + "while format iota define* include λ #{x}#");
  public static final Runner CHEZ =
      of(
          "scheme/hazards/chez",
          "petite --script",
          SCHEME_NAMES + "make-error time rec fluid-let box module a,b \\x78;");
  public static final Runner CHICKEN =
      of("scheme/hazards/chicken", "csi -s", SCHEME_NAMES + "print time rec declare module a{b");

  public static final List<Runner> ALL = List.of(GUILE, CHEZ, CHICKEN);

  /** An edit may make a program loop. */
  private static final List<String> TIME_LIMIT = List.of("timeout", "30");

  private static Runner of(String hazards, String command, String riskyNames) {
    return new Runner(hazards, List.of(command.split(" ")), List.of(riskyNames.split(" ")));
  }

  public void assumeInstalled() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, command.get(0)))),
        command.get(0) + " is not installed");
  }

  /** What a script among the test resources prints. It may handle errors and look for files. */
  public String runScript(Folder folder, String resource) throws IOException, InterruptedException {
    assumeInstalled();
    String imports = equals(CHICKEN) ? "(import (chicken condition) (chicken file))\n" : "";
    folder.write("script", imports + Folder.CHECKOUT.read("server/src/test/resources/" + resource));
    return run(folder.root(), "script").done();
  }

  public Outcome run(Path folder, String main) throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(TIME_LIMIT);
    line.addAll(command);
    line.add(main);
    return Outcome.of(folder, "", line.toArray(String[]::new));
  }
}
