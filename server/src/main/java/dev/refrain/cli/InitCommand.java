package dev.refrain.cli;

import dev.refrain.dialect.draft.Draft;
import dev.refrain.text.Lines;
import dev.refrain.workspace.Initialisation;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = {
      "Make a folder a project, and draft a .dialect file for your own language.",
      "It writes refrain.json, and one draft for each ending of Lisp-like files that Refrain does not know. It says what it guessed, and overwrites nothing."
    })
final class InitCommand extends Subcommand {
  private static final int WIDTH = 100;

  @Parameters(
      paramLabel = "PATH",
      arity = "0..1",
      description = "The folder (default: the working folder).")
  Path folder = Path.of(".");

  @Override
  public Integer call() {
    Initialisation plan = new Initialisation(folder);
    List<Initialisation.Language> leftOut = plan.write();
    PrintStream out = streams().out();
    plan.languages().forEach(language -> out.print(describe(language) + "\n"));
    if (!plan.known().isEmpty()) {
      out.print("Known already: " + String.join(", ", plan.known()) + ".\n");
    } else if (plan.languages().isEmpty()) {
      out.print("No Lisp-like files were found that need a .dialect file.\n");
    }
    out.print(
        !plan.hadSettings()
            ? "Wrote " + plan.settingsFile() + ".\n"
            : plan.languages().isEmpty()
                ? plan.settingsFile() + " is left as it is.\n"
                : plan.settingsFile()
                    + " now names "
                    + (plan.languages().size() == 1 ? "it" : "them")
                    + " under \"dialects\".\n");
    for (Initialisation.Language language : leftOut) {
      streams()
          .notice(
              language.file()
                  + " is not in force: it has an error, or \"languages\" in the settings leaves it out");
    }
    if (plan.languages().stream().anyMatch(it -> it.draft() != null)) {
      out.print(
          "Refrain takes a draft's word, so read it. 'refrain explain FILE:LINE:COLUMN' shows how a form is read,\nand 'refrain learn' what repeats.\n");
    }
    return Main.DONE;
  }

  private static String describe(Initialisation.Language language) {
    String files =
        language.sources()
            + (language.sources() == 1 ? " file" : " files")
            + " ending in "
            + language.ending();
    Draft draft = language.draft();
    if (draft == null) {
      return "Found " + language.file() + " for the " + files + ", and left it as it is.\n";
    }
    StringBuilder text =
        new StringBuilder("Drafted " + language.file() + " from " + files + ":\n\n");
    for (Draft.Guess guess : draft.guesses()) {
      text.append(guess.lines().indent(2));
    }
    text.append(draft.doubts().isEmpty() ? "" : "\nUnsure:\n");
    draft.doubts().forEach(doubt -> text.append(Lines.wrapped("  - ", "    ", doubt, WIDTH)));
    return text.toString();
  }
}
