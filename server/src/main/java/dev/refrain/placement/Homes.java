package dev.refrain.placement;

import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Portability;
import dev.refrain.program.Program;
import dev.refrain.program.graph.LoadOrder;
import dev.refrain.rewrite.Change;
import dev.refrain.term.Premise;
import dev.refrain.text.Location;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the file for a new function: one of the sites' own that the others see; else a module
 * that they all import and that it has to do with; else the project's library; else, where imports
 * are qualified, one of those with a new import.
 */
public final class Homes {
  /** Stands for the function's name, which nothing has yet. */
  private static final String UNNAMED = "unnamed function";

  private final Program program;
  private final List<Location> sites;
  private final Path from;
  private final List<String> words;

  /**
   * For the shared code of some sites.
   *
   * @param words the global names that the code spells, as the first site means them
   */
  public Homes(Program program, List<Location> sites, List<String> words) {
    this.program = program;
    this.sites = sites;
    this.words = words;
    from = sites.get(0).path();
  }

  /** The home that the most sites can reach. The first site's own file always is one. */
  public Home best() {
    Home best = at(program, from, false);
    for (Path file : best.sites().size() < sites.size() ? candidates() : List.<Path>of()) {
      best = better(best, program, file, false);
    }
    Path library = program.setup().library();
    if (library != null && best.sites().size() < sites.size()) {
      Program prepared = program.source(library) == null ? withNewModule(library) : null;
      best = better(best, Objects.requireNonNullElse(prepared, program), library, false);
    }
    if (best.sites().size() < sites.size()
        && program.dialect().modules().editor().importsQualified()) {
      List<Path> files = new ArrayList<>(List.of(from));
      files.addAll(candidates());
      files.sort(
          Comparator.comparing(file -> sites.stream().anyMatch(site -> site.path().equals(file))));
      for (Path file : files) {
        best = better(best, program, file, true);
      }
    }
    return best;
  }

  private Home better(Home best, Program in, Path file, boolean importsAnew) {
    if (best.sites().size() == sites.size() || !canHold(in, file)) {
      return best;
    }
    Home home = at(in, file, importsAnew);
    boolean spansFiles = home.sites().stream().map(Location::path).distinct().count() > 1;
    boolean hasSite = home.sites().stream().anyMatch(site -> site.path().equals(file));
    return home.sites().size() > best.sites().size() && (spansFiles || hasSite) ? home : best;
  }

  private boolean canHold(Program in, Path file) {
    Source source = in.source(file);
    boolean hasSite = sites.stream().anyMatch(site -> site.path().equals(file));
    boolean hasEnd =
        source == null
            || (in.isEditable(file) && in.dialect().modules().editor().end(source.tree()) >= 0);
    return hasSite
        ? Portability.obstacleInCopy(in, from, words, file).isEmpty()
        : hasEnd
            && Portability.obstacle(in, from, words, file).isEmpty()
            && Portability.newNeed(in, premises(), file).isEmpty();
  }

  /**
   * What the code rests on without spelling it, such as the class that a parameter's hint will
   * name.
   */
  private List<String> premises() {
    Location site = sites.get(0);
    Entry entry = Objects.requireNonNull(program.entryAt(from, site.span().start()));
    List<String> facts = new ArrayList<>();
    entry
        .expr()
        .forEach(
            part -> {
              Premise premise = part.op().premise();
              if (premise != null && site.span().contains(entry.locate(part.span()).span())) {
                facts.addAll(premise.facts());
              }
            });
    return facts;
  }

  private Home at(Program in, Path file, boolean importsAnew) {
    Wiring trial = new Wiring(in, file, UNNAMED, importsAnew);
    List<Location> reached =
        sites.stream()
            .filter(site -> Portability.keepsCharacters(program, site, file) && trial.connect(site))
            .toList();
    return new Home(in, file, reached, importsAnew);
  }

  private List<Path> candidates() {
    List<Path> files = sites.stream().map(Location::path).distinct().toList();
    LoadOrder order = program.graph().loadOrder();
    List<Path> candidates = new ArrayList<>(files.subList(1, files.size()));
    files.stream()
        .flatMap(file -> order.importedBy(file).stream())
        .distinct()
        .filter(module -> program.source(module.last()) != null && affinity(module) > 0)
        .filter(module -> module.equals(order.moduleOf(module.last())))
        .sorted(Comparator.comparingInt(module -> -affinity(module)))
        .forEach(module -> candidates.add(module.last()));
    files.stream()
        .flatMap(file -> order.requiredBy(file).stream())
        .distinct()
        .filter(file -> program.source(file) != null && affinity(file) > 0)
        .sorted(Comparator.comparingInt(file -> -affinity(file)))
        .forEach(candidates::add);
    return candidates;
  }

  /** How much the code has to do with a module: by the names that it takes from there. */
  private int affinity(LoadOrder.Module module) {
    long own =
        words.stream()
            .filter(
                word -> program.graph().meaning(from, word).symbol().home().equals(module.name()))
            .count();
    return 2 * (int) own + (NewImports.isForHelpers(module) ? 1 : 0);
  }

  /** The same for a file that is loaded on demand. */
  private int affinity(Path file) {
    return (int)
            words.stream()
                .filter(
                    word ->
                        file.equals(
                            program.graph().definer(program.graph().meaning(from, word).symbol())))
                .count()
        + (isBase(file) ? 1 : 0);
  }

  /**
   * Whether a file holds what the others of its package build on: it has its name, or one for
   * helpers.
   */
  private boolean isBase(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    String prefix =
        NewImports.isForHelpers(stem) ? stem.substring(0, stem.lastIndexOf('-') + 1) : stem + "-";
    return sites.stream()
        .allMatch(site -> String.valueOf(site.path().getFileName()).startsWith(prefix));
  }

  /** The program with an empty library module that imports what the code needs; null for none. */
  private @Nullable Program withNewModule(Path library) {
    LoadOrder.Module model = program.graph().loadOrder().moduleOf(from);
    Source root = model == null ? null : program.source(model.root());
    if (root == null) {
      return null;
    }
    Set<String> needed =
        words.stream()
            .flatMap(word -> program.graph().suppliers(from, word).stream())
            .collect(Collectors.toSet());
    return program
        .dialect()
        .modules()
        .editor()
        .newModule(library, root, needed)
        .map(text -> Change.of(Map.of(library, List.of(TextEdit.insert(0, text)))).apply(program))
        .orElse(null);
  }
}
