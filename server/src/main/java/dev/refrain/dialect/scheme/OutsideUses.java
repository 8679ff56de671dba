package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the global names that code outside a namespace, or code made at run time, may use. */
final class OutsideUses {
  private static final Set<String> EVALUATING = Set.of("eval", "primitive-eval", "module-ref");
  private static final Pattern ENTRY_POINT = Pattern.compile("\\s-e\\s+['\"]?([^\\s'\"]+)");

  private static final Map<SyntaxTree, Set<String>> WORDS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Program program;
  private final Map<String, String> reasons = new HashMap<>();

  /** The files that may share the program's globals. A module shares only what it exports. */
  private final List<Source> sharers;

  OutsideUses(Program program) {
    this.program = program;
    program.sources().forEach(this::addOwn);
    boolean module = program.sources().stream().anyMatch(file -> Modules.isModule(file.tree()));
    sharers = module ? List.of() : program.neighbours();
  }

  /** Why a name may be used unseen, as a phrase to follow it. */
  Optional<String> reason(String name) {
    return Optional.ofNullable(reasons.get(name))
        .or(
            () ->
                sharers.stream()
                    .filter(file -> mayShare(file, name))
                    .findFirst()
                    .map(
                        file ->
                            "is written in " + file.path().getFileName() + ", which may share it"));
  }

  private void addOwn(Source file) {
    List<Node> forms = file.tree().data();
    Set<String> words = words(file);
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
  private boolean mayShare(Source neighbour, String name) {
    List<Source> own = program.sources();
    return words(neighbour).contains(name)
        && (definedBy(neighbour).noneMatch(name::equals)
            || isLoadedBy(own, neighbour)
            || own.stream().anyMatch(file -> isLoadedBy(sharers, file)));
  }

  private static Set<String> words(Source file) {
    return WORDS.computeIfAbsent(file.tree(), tree -> Atoms.in(tree.data()));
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
