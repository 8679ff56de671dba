package dev.refrain.language.scheme;

import dev.refrain.language.Program;
import dev.refrain.language.Source;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the global names that code outside a namespace, or code made at run time, may use. */
final class OutsideUses {
  private static final Set<String> EVALUATING = Set.of("eval", "primitive-eval", "module-ref");
  private static final Pattern ENTRY_POINT = Pattern.compile("\\s-e\\s+['\"]?([^\\s'\"]+)");

  private final Program program;
  private final Map<String, String> reasons = new HashMap<>();

  private OutsideUses(Program program) {
    this.program = program;
  }

  /** Each name, with the reason as a phrase to follow it. */
  static Map<String, String> of(Program program) {
    OutsideUses uses = new OutsideUses(program);
    program.sources().forEach(uses::addOwn);
    if (program.sources().stream().noneMatch(file -> Modules.isModule(file.tree()))) {
      uses.addNeighbours();
    }
    return uses.reasons;
  }

  private void addOwn(Source file) {
    List<Node> forms = Modules.forms(file.tree());
    Set<String> words = Atoms.in(forms);
    add(Atoms.in(Modules.exportEntries(file.tree())), "is exported");
    if (words.contains("include-library-declarations")) {
      add(program.globals().keySet(), "may be exported by an included file");
    }
    if (words.stream().anyMatch(EVALUATING::contains)) {
      forms.forEach(form -> add(Atoms.quotedIn(form), "is quoted in a file that evaluates data"));
    }
    if (file.text().startsWith("#!")) {
      PlacedForm header = file.tree().forms().get(0);
      ENTRY_POINT
          .matcher(header.form().text())
          .results()
          .forEach(entry -> add(Set.of(entry.group(1)), "is named in the script's header"));
    }
  }

  /** A file with its own definition of a name means that one, unless the two load together. */
  private void addNeighbours() {
    List<Source> own = program.sources();
    List<Source> neighbours = program.neighbours();
    boolean loaded = own.stream().anyMatch(file -> isLoadedBy(neighbours, file));
    for (Source neighbour : neighbours) {
      Set<String> names = Atoms.in(Modules.forms(neighbour.tree()));
      if (!loaded && !isLoadedBy(own, neighbour)) {
        definedBy(neighbour).forEach(names::remove);
      }
      add(names, "is written in " + neighbour.path().getFileName() + ", which may share it");
    }
  }

  private static boolean isLoadedBy(List<Source> others, Source file) {
    String name = file.path().getFileName() + "\"";
    return others.stream().anyMatch(other -> other.text().contains(name));
  }

  private static Stream<String> definedBy(Source file) {
    return Modules.members(file.tree()).stream()
        .filter(Declarations::isDefine)
        .map(form -> Atoms.definedName(form.child(1)).text());
  }

  private void add(Set<String> names, String reason) {
    names.forEach(name -> reasons.putIfAbsent(name, reason));
  }
}
