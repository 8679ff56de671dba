package dev.refrain.naming;

import dev.refrain.memo.Fact;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.print.Page;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Judges the names that a user chooses. Each method refuses with the reason. */
public final class NewNames {
  private static final Fact<Program, Map.Entry<Path, String>, Optional<String>> CLASH =
      Program.fact(
          (program, name) ->
              Optional.ofNullable(program.source(name.getKey()))
                  .flatMap(
                      file ->
                          program
                              .dialect()
                              .modules()
                              .clash(name.getValue(), file, program.sources())));

  private NewNames() {}

  /** A name that a file reads as one, and that is no keyword there. */
  public static void requireName(Program program, Path file, String name) {
    Lexicon lexicon = Page.of(program, file).lexicon();
    List<PlacedForm> forms = SyntaxTree.parse(name, lexicon).forms();
    Node datum = forms.size() == 1 && !forms.get(0).broken() ? forms.get(0).form().datum() : null;
    if (datum == null || !datum.isAtom(name) || !program.dialect().isPortableName(name, lexicon)) {
      throw new Refusal("'" + name + "' is not a name");
    }

    if (program.lowering(file).isKeyword(name)) {
      throw new Refusal("'" + name + "' is a special form");
    }
  }

  /** The name of a local, which no other function may see. */
  public static void requireLocal(Program program, Path file, String name) {
    requireName(program, file, name);
    if (program.lowering(file).isSpecial(name)) {
      throw new Refusal("'" + name + "' may be a variable that other functions see");
    }
  }

  /** The name of a new definition, which must be written nowhere in the project. */
  public static void requireGlobal(Program program, Path file, String name) {
    requireName(program, file, name);
    if (program.lowering(file).isReserved(name)) {
      throw new Refusal("'" + name + "' is a standard name");
    }
    List<Path> users = program.neighboursWith(file, name);
    if (!users.isEmpty()) {
      throw new Refusal("'" + name + "' is already in use in " + users.get(0).getFileName());
    }
    requireOwnCompiledName(program, file, name);
  }

  /** The name of a definition, which the compiler must not take for another. */
  public static void requireOwnCompiledName(Program program, Path file, String name) {
    Optional<String> other = clash(program, file, name);
    if (other.isPresent()) {
      throw new Refusal("'" + name + "' would be compiled to the same name as " + other.get());
    }
  }

  static Optional<String> clash(Program program, Path file, String name) {
    return CLASH.of(program, Map.entry(file, name));
  }

  /** The parameters of a function whose body has these global names. */
  public static void requireParameters(
      Program program, Path file, List<String> names, List<String> inBody) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      requireLocal(program, file, name);
      if (!seen.add(name)) {
        throw new Refusal("two parameters are called '" + name + "'");
      }
      if (inBody.contains(name)) {
        throw new Refusal(
            "a parameter '" + name + "' would hide the '" + name + "' that the body uses");
      }
    }
  }
}
