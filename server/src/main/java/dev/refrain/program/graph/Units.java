package dev.refrain.program.graph;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.ModuleSystem.Stretch;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.Source;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows every load and include, and has the dialect read each unit's forms in that order. */
final class Units {
  final Forwards forwards;
  private final ModuleSystem modules;
  private final Outlines outlines;
  private final @Nullable Path library;
  private final Map<Path, Unit> byRoot = new LinkedHashMap<>();
  private final Map<Path, Declarations> declarations = new HashMap<>();

  /** By the files of a unit, which decide the order of their forms unless a load has changed. */
  private final Memo<List<Object>, Declarations> declared;

  Units(ModuleSystem modules, Outlines outlines, @Nullable Path library, @Nullable Units previous) {
    this.modules = modules;
    this.outlines = outlines;
    forwards = new Forwards(outlines.all().values());
    declared = previous == null ? new Memo<>() : previous.declared.next();
    this.library =
        modules.takesLibraryAsLoaded()
                && outlines.all().containsKey(library)
                && isPlain(Objects.requireNonNull(library))
            ? library
            : null;
    List<Path> files = List.copyOf(outlines.all().keySet());
    if (!modules.hasOneTopLevel()) {
      addRoots(files);
    } else if (!files.isEmpty()) {
      Walk walk = new Walk();
      files.forEach(file -> walk.visit(file, true));
      add(files.get(0), walk);
    }
  }

  private void addRoots(List<Path> files) {
    Set<Path> loaded = new HashSet<>();
    for (Path file : files) {
      for (Outline.Load load : outlines.outline(file).loads()) {
        targets(file, load).stream().filter(it -> !it.equals(file)).forEach(loaded::add);
      }
    }
    Set<Path> reached = new HashSet<>();
    for (Path file : files) {
      if (!isPlain(file) || !loaded.contains(file) || file.equals(library)) {
        reached.addAll(addRoot(file).files());
      }
    }
    // Files that only load each other.
    for (Path file : files) {
      if (!reached.contains(file)) {
        reached.addAll(addRoot(file).files());
      }
    }
  }

  private Unit addRoot(Path root) {
    Walk walk = new Walk();
    if (library != null && isPlain(root) && !root.equals(library)) {
      walk.visit(library, true);
    }
    walk.visit(root, true);
    return add(root, walk);
  }

  private Unit add(Path root, Walk walk) {
    List<Import> imports = new ArrayList<>();
    Map<String, String> exports = new HashMap<>();
    boolean exportsUnseen = false;
    List<Object> key = new ArrayList<>(List.of(walk.uncertain, walk.steps));
    for (Path file : walk.files) {
      Outline outline = outlines.outline(file);
      outline.imports().forEach(used -> imports.addAll(forwards.expand(used)));
      forwards.madeBy(outline.module()).forEach(used -> imports.addAll(forwards.expand(used)));
      exports.putAll(outline.exports());
      exportsUnseen |= outline.exportsUnseen();
      key.add(outlines.source(file));
    }
    Declarations own = declared.get(key, unread -> modules.declare(walk.stretches()));
    declarations.put(root, own);
    Outline outline = outlines.outline(root);
    Unit unit =
        new Unit(
            root,
            outline.module(),
            base(root, imports),
            List.copyOf(walk.files),
            walk.steps,
            walk.uncertain,
            walk.missing,
            walk.computed,
            imports,
            exports,
            exportsUnseen,
            own.facts());
    byRoot.put(root, unit);
    return unit;
  }

  /** With neither a base nor an import nothing could run, so the text leaves something out. */
  private @Nullable String base(Path root, List<Import> imports) {
    String base = root.equals(library) ? plainBase(root) : outlines.outline(root).base();
    return base == null && imports.isEmpty() ? modules.assumedLibrary() : base;
  }

  /** The library file runs in whatever runs the others, though its text may not show that. */
  @Nullable String plainBase(@Nullable Path library) {
    String own = outlines.all().containsKey(library) ? outlines.all().get(library).base() : null;
    return outlines.all().entrySet().stream()
        .filter(file -> !file.getKey().equals(library) && file.getValue().module() == null)
        .map(file -> file.getValue().base())
        .filter(base -> base != null && !base.equals(modules.assumedLibrary()))
        .findFirst()
        .orElse(own != null ? own : modules.assumedLibrary());
  }

  private boolean isPlain(Path file) {
    return outlines.outline(file).module() == null;
  }

  List<Path> targets(Path loader, Outline.Load load) {
    return load.file() == null ? List.of() : outlines.loadedBy(loader, load.file());
  }

  List<Unit> all() {
    return List.copyOf(byRoot.values());
  }

  /** The files that are included where local variables are in scope. */
  Set<Path> amongLocals() {
    Set<Path> files = new HashSet<>();
    outlines
        .all()
        .forEach(
            (file, outline) ->
                outline.loads().stream()
                    .filter(Outline.Load::amongLocals)
                    .forEach(load -> files.addAll(targets(file, load))));
    return files;
  }

  /** The forms of a unit that define a name. */
  List<Node> forms(Path root, String name) {
    Declarations own = declarations.get(root);
    return own == null ? List.of() : own.forms().getOrDefault(name, List.of());
  }

  /** A run of one file's members; up to the last if the end is negative. */
  record Step(Path file, int start, int end) {}

  /** The order in which one unit loads. */
  private final class Walk {
    final Set<Path> files = new LinkedHashSet<>();
    final Set<Path> uncertain = new HashSet<>();
    final List<String> missing = new ArrayList<>();
    final List<Step> steps = new ArrayList<>();
    boolean computed;

    void visit(Path file, boolean certain) {
      if (!files.add(file)) {
        return;
      }
      if (!certain) {
        uncertain.add(file);
      }
      int start = 0;
      for (Outline.Load load : outlines.outline(file).loads()) {
        List<Path> targets = targets(file, load);
        computed |= load.file() == null;
        if (load.file() != null && targets.isEmpty()) {
          missing.add(load.file());
        }
        steps.add(new Step(file, start, load.position()));
        start = load.position();
        // Loading a module only makes it known. Its names arrive by an import.
        targets.stream()
            .filter(Units.this::isPlain)
            .forEach(target -> visit(target, certain && load.certain() && targets.size() == 1));
      }
      steps.add(new Step(file, start, -1));
    }

    List<Stretch> stretches() {
      Map<Path, List<Node>> members = new HashMap<>();
      List<Stretch> stretches = new ArrayList<>();
      for (Step step : steps) {
        Source source = outlines.source(step.file);
        List<Node> all = members.computeIfAbsent(step.file, file -> modules.members(source.tree()));
        stretches.add(
            new Stretch(source, all.subList(step.start, step.end < 0 ? all.size() : step.end)));
      }
      return stretches;
    }
  }
}
