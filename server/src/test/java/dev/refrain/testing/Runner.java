package dev.refrain.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.text.WordList;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A real implementation, as the judge of what a program means.
 *
 * @param hazards its folder among the test resources, which holds a folder for each program
 * @param command what runs a program in its folder, given the main file's name
 * @param batch a script for that command which runs many programs, each in a fork, if starting is
 *     slow. It takes the main file's name and the folders, and does what {@link #ONE_BY_ONE} does.
 * @param riskyNames names that mean something to it, to try in renames
 */
public record Runner(
    String hazards, List<String> command, @Nullable String batch, List<String> riskyNames) {
  public static final Folder RESOURCES = Folder.CHECKOUT.folder("server/src/test/resources");

  private static final String SCHEME_NAMES =
      "list car if let lambda define else => quote unquote begin when assert error load _ ... a:"
          + " Up 1+ +i |x| ";

  public static final Runner GUILE =
      of(
          "scheme/hazards/guile",
          "guile --no-auto-compile -L .",
          "scheme/runners/guile.scm",
          SCHEME_NAMES + "while format iota define* include λ #{x}#");
  public static final Runner CHEZ =
      of(
          "scheme/hazards/chez",
          "chezscheme --script",
          "scheme/runners/chez.ss",
          SCHEME_NAMES + "make-error time rec fluid-let box module a,b \\x78;");
  public static final Runner CHICKEN =
      of(
          "scheme/hazards/chicken",
          "csi -s",
          null,
          SCHEME_NAMES + "print time rec declare module a{b");

  private static final String CLOJURE_NAMES =
      "map str if do let fn recur def new % & _ nil :k a/b a.b .m String x# -main ";

  /** Both compilers are among the tests' own libraries. */
  private static final List<String> CLOJURE_MAIN =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-cp",
          System.getProperty("java.class.path"),
          "clojure.main");

  public static final Runner CLOJURE =
      new Runner(
          "clojure/hazards",
          CLOJURE_MAIN,
          "clojure/runner.clj",
          WordList.of(CLOJURE_NAMES + "partitionv"));

  /** It is slow to start, so it has a test of its own, and is not among {@link #ALL}. */
  public static final Runner CLOJURESCRIPT =
      new Runner(
          "clojurescript/hazards",
          CLOJURE_MAIN,
          "clojurescript/runner.clj",
          WordList.of(
              CLOJURE_NAMES + "await array js this class arguments undefined Math goog a→b"));

  public static final Runner EMACS =
      of(
          "emacs-lisp/hazards/emacs",
          "emacs -Q --batch -l",
          "emacs-lisp/runner.el",
          "list car if let lambda quote function t nil :key &rest ?a 1+ 1e3 a.b it case-fold-search features a#b");

  /** Its programs are in the language that {@code samples/hy} declares. */
  public static final Runner HY =
      of("hy/hazards", "hy", "hy/runner.hy", "print len if let fn return None a.b :k");

  /** Not Kanata itself, but an expander of its templates. */
  public static final Runner KANATA =
      of("kanata/hazards", "python3", "kanata/expand.py", "t! concat platform multi $key ; 1");

  /** Each program declares a language of its own, and implements it in Guile. */
  public static final Runner DECLARED =
      new Runner(
          "declared/hazards",
          List.of(
              "guile",
              "--no-auto-compile",
              "-l",
              RESOURCES.path("declared/prelude.scm").toString()),
          "scheme/runners/guile.scm",
          WordList.of("if let with use call + $a :k 1"));

  public static final Runner Z3 =
      of(
          "smt-lib/hazards/z3",
          "z3",
          null,
          "and ite select let forall _ as ! true Int bvadd abs -1 |x| @a :k #x0");

  public static final List<Runner> ALL =
      List.of(CLOJURE, GUILE, CHEZ, CHICKEN, EMACS, HY, KANATA, DECLARED, Z3);

  /** Prints the status of each run, and leaves what it printed beside its folder. */
  private static final String ONE_BY_ONE =
      """
      main=$1; shift
      for folder; do (cd "$folder" && timeout 30 %s "$main") >"$folder.out" 2>"$folder.err"; echo $?; done
      """;

  private static Runner of(
      String hazards, String command, @Nullable String batch, String riskyNames) {
    return new Runner(hazards, List.of(command.split(" ")), batch, List.of(riskyNames.split(" ")));
  }

  public void assumeInstalled() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin).resolve(command.get(0)))),
        command.get(0) + " is not installed");
  }

  /** What a script among the test resources prints. It may handle errors and look for files. */
  public String runScript(Folder folder, String resource) throws IOException, InterruptedException {
    assumeInstalled();
    String imports = equals(CHICKEN) ? "(import (chicken condition) (chicken file))\n" : "";
    folder.write("script", imports + RESOURCES.read(resource));
    return Outcome.of(folder.root(), "", line(command, List.of("script"))).done();
  }

  /** Runs the main file of each folder, in a process of its own and with a time limit. */
  public List<Outcome> run(String main, List<Path> folders)
      throws IOException, InterruptedException {
    List<String> runner =
        batch == null
            ? List.of("sh", "-c", ONE_BY_ONE.formatted(String.join(" ", command)), "sh")
            : List.of(line(command, List.of(RESOURCES.path(batch).toString())));
    List<String> arguments = new ArrayList<>(List.of(main));
    folders.forEach(folder -> arguments.add(folder.toString()));
    List<String> statuses =
        Outcome.of(RESOURCES.root(), "", line(runner, arguments)).done().lines().toList();
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      outcomes.add(
          new Outcome(
              Integer.parseInt(statuses.get(i)),
              Files.readString(Path.of(folders.get(i) + ".out"), ISO_8859_1),
              Files.readString(Path.of(folders.get(i) + ".err"), ISO_8859_1)));
    }
    return outcomes;
  }

  private static String[] line(List<String> start, List<String> rest) {
    return Stream.concat(start.stream(), rest.stream()).toArray(String[]::new);
  }
}
