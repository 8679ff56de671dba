package dev.refrain.program;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Source;
import dev.refrain.learn.Workers;
import dev.refrain.memo.Fact;
import dev.refrain.program.graph.FileSet;
import dev.refrain.program.graph.LoadOrder;
import dev.refrain.program.graph.ProjectGraph;
import dev.refrain.program.graph.Setup;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Symbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All the files of one project that are in one dialect, linked and lowered. Immutable.
 *
 * <p>Whatever is read from it is a {@link Fact}, so remembered work knows what it depends on. The
 * narrower the question, the more keystrokes that work outlives: {@link #filesWith} a word holds
 * through most, and {@link #sources} through none.
 */
public final class Program {
  private record File(LoweredFile forms, Lowering lowering, List<Global> globals) {}

  private enum Part {
    ALL,
    LINKS,
    SYMBOLS
  }

  private static final Fact<Program, Part, Object> PART =
      fact(
          (it, part) ->
              switch (part) {
                case ALL -> it;
                case LINKS -> it.graph.links();
                case SYMBOLS -> it.globals.keySet();
              });
  private static final Fact<Program, Path, Optional<File>> FILE =
      fact((it, path) -> Optional.ofNullable(it.files.get(path)));
  private static final Fact<Program, Path, Optional<Lowering>> LOWERING =
      fact((it, path) -> Optional.ofNullable(it.file(path)).map(File::lowering));
  private static final Fact<Program, Symbol, Optional<Global>> GLOBAL =
      fact((it, symbol) -> Optional.ofNullable(it.globals.get(symbol)));
  private static final Fact<Program, String, List<Path>> FILES_WITH =
      fact((it, word) -> it.words.filesWith(word));
  private static final Fact<Program, Map.Entry<Path, String>, Optional<String>> EXPOSURE =
      fact((it, name) -> it.graph.exposure(name.getKey(), name.getValue()));

  private final Dialect dialect;
  private final Setup setup;
  private final ProjectGraph graph;
  private final Map<Path, File> files = new LinkedHashMap<>();
  private final List<Source> sources;
  private final WordIndex words;
  private final Map<Path, Lowering> unwritten = new ConcurrentHashMap<>();
  private final int atoms;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Symbol, Global> globals = new LinkedHashMap<>();
  private final References references = new References(this);

  private Program(Dialect dialect, Setup setup, List<Source> given, @Nullable Program previous) {
    this.dialect = dialect;
    this.setup = setup;
    Map<Path, Source> byPath = new HashMap<>();
    given.forEach(source -> byPath.put(source.path(), source));
    List<Source> sorted = given.stream().sorted(Comparator.comparing(Source::path)).toList();
    graph = new ProjectGraph(dialect, setup, sorted, previous == null ? null : previous.graph);
    sources =
        graph.fileSets().stream().flatMap(set -> set.files().stream()).map(byPath::get).toList();
    words = new WordIndex(sources, previous == null ? null : previous.words);
    Map<Path, File> before = previous == null ? Map.of() : previous.files;
    boolean sameSymbols = previous != null && graph.links().equals(previous.graph.links());
    for (File file : Workers.map(sources, it -> lower(it, before.get(it.path()), sameSymbols))) {
      files.put(file.forms.source.path(), file);
      entries.addAll(file.forms.entries);
      file.globals.forEach(global -> globals.putIfAbsent(global.symbol(), global));
    }
    atoms = files.values().stream().mapToInt(file -> file.forms.atoms).sum();
  }

  public static Program of(Dialect dialect, Setup setup, List<Source> sources) {
    return new Program(dialect, setup, sources, null);
  }

  public static Program of(Dialect dialect, Map<String, FormKind> forms, List<Source> sources) {
    return of(dialect, Setup.of(forms), sources);
  }

  /** The program over other sources. Only the forms whose text or meaning is new get lowered. */
  public Program with(List<Source> sources) {
    return with(setup, sources);
  }

  public Program with(Setup other, List<Source> sources) {
    return new Program(dialect, other, sources, this);
  }

  /** The program in which some files, which need not exist yet, have other texts. */
  public Program withTexts(Map<Path, String> changed) {
    Map<Path, String> texts = new TreeMap<>(changed);
    sources.forEach(source -> texts.putIfAbsent(source.path(), source.text()));
    return with(dialect.read(texts, path -> sourceOf(files.get(path))));
  }

  /** A question about programs that remembered work can depend on. */
  public static <K, V> Fact<Program, K, V> fact(BiFunction<Program, K, V> answer) {
    return new Fact<>(Program.class, answer);
  }

  private @Nullable File file(Path path) {
    FILE.note(path);
    return files.get(path);
  }

  private File lower(Source source, @Nullable File old, boolean sameSymbols) {
    Lowering lowering = dialect.lowering(source, graph.environment(source.path()));
    LoweredFile alike = old != null && old.lowering.equals(lowering) ? old.forms : null;
    boolean vendored = setup.vendored().contains(source.path());
    LoweredFile forms =
        alike != null && alike.source.equals(source) && vendored == (alike.skip == Skip.VENDORED)
            ? alike
            : new LoweredFile(dialect, source, lowering, vendored, alike);
    boolean same = old != null && sameSymbols && forms.equals(old.forms);
    return new File(forms, lowering, old != null && same ? old.globals : globalsOf(forms));
  }

  private List<Global> globalsOf(LoweredFile file) {
    List<Global> defined = new ArrayList<>();
    for (Entry entry : file.entries) {
      for (Definition definition : entry.item().definitions()) {
        Symbol symbol = graph.symbolDefined(file.source.path(), definition.name().text());
        defined.add(new Global(entry, definition, symbol));
      }
    }
    return List.copyOf(defined);
  }

  /**
   * The size of all the forms that are worked on. It is no fact: kept work takes only differences.
   */
  int atoms() {
    return atoms;
  }

  int atoms(Path path) {
    File file = file(path);
    return file == null ? 0 : file.forms.atoms;
  }

  /** A file's forms that may be learned from. */
  public SoundForms soundForms(Path path) {
    File file = file(path);
    return file == null ? new SoundForms(List.of()) : file.forms.sound();
  }

  List<LoweredFile.Call> calls(Path path) {
    File file = file(path);
    return file == null ? List.of() : file.forms.calls();
  }

  public Dialect dialect() {
    return dialect;
  }

  public Setup setup() {
    PART.note(Part.LINKS);
    return setup;
  }

  public ProjectGraph graph() {
    PART.note(Part.LINKS);
    return graph;
  }

  public References references() {
    return references;
  }

  public Environment environment(Path file) {
    LOWERING.note(file);
    return graph().environment(file);
  }

  /** The lowering of a file, which need not exist yet. */
  public Lowering lowering(Path path) {
    LOWERING.note(path);
    File file = files.get(path);
    if (file != null) {
      return file.lowering;
    }
    Environment empty = environment(path);
    return unwritten.computeIfAbsent(
        path,
        it -> dialect.lowering(new Source(it, SyntaxTree.parse("", dialect.lexicon())), empty));
  }

  public Lowering lowering(Entry entry) {
    return lowering(entry.source().path()).at(entry.placed().offset());
  }

  /** The lowering for text that belongs to no file, such as an equation. */
  public Lowering lowering() {
    return lowering(paths().stream().findFirst().orElse(Path.of(""))).forEquations(sources);
  }

  /** What new functions cost in a set of files. */
  public Pricing pricing(FileSet set, Measure measure) {
    Pricing usual = dialect.pricing(measure);
    return set.files().isEmpty() ? usual : lowering(set.files().get(0)).pricing(usual);
  }

  /** The files, those of each {@link FileSet} together and in the order in which they load. */
  public List<Source> sources() {
    PART.note(Part.ALL);
    return sources;
  }

  /** The paths of the {@link #sources}. */
  public Set<Path> paths() {
    PART.note(Part.LINKS);
    return Collections.unmodifiableSet(files.keySet());
  }

  /** The files in which a word is written. */
  public List<Path> filesWith(String word) {
    return FILES_WITH.of(this, word);
  }

  /** Those of them whose names a definition in a file could clash with. */
  public List<Path> neighboursWith(Path file, String word) {
    return filesWith(word).stream()
        .filter(it -> it.equals(file) || !dialect.modules().isolatesFiles())
        .toList();
  }

  List<Path> pathsOf(Predicate<Source> wanted) {
    return sources().stream().filter(wanted).map(Source::path).toList();
  }

  /** See {@link ProjectGraph#exposure}, which reads the text of any file. */
  public Optional<String> exposure(Path definer, String name) {
    return EXPOSURE.of(this, Map.entry(definer, name));
  }

  public @Nullable Source source(Path path) {
    return sourceOf(file(path));
  }

  private static @Nullable Source sourceOf(@Nullable File file) {
    return file == null ? null : file.forms.source;
  }

  /** Whether a file is the project's to change: it is in scope, and is not skipped. */
  public boolean isEditable(Path path) {
    File file = file(path);
    return file != null && file.forms.skip == null && !file.forms.source.tree().isReadOnly();
  }

  /** Whether a file is left alone only because it is full of an expander's variables. */
  public boolean looksGenerated(Path path) {
    return skip(path) == Skip.LOOKS_GENERATED;
  }

  /** Why a file that is in scope is never edited; null if it may be, or is out of scope. */
  public @Nullable Skip skip(Path path) {
    File file = file(path);
    return file == null || file.forms.source.tree().isReadOnly() ? null : file.forms.skip;
  }

  /** Every form that has a datum, broken or not, in the order of the files and of their text. */
  public List<Entry> entries() {
    PART.note(Part.ALL);
    return Collections.unmodifiableList(entries);
  }

  public List<Entry> entries(Path path) {
    File file = file(path);
    return file == null ? List.of() : file.forms.entries;
  }

  public List<Entry> entries(FileSet set) {
    return set.files().size() == files.size()
        ? entries()
        : set.files().stream().flatMap(path -> entries(path).stream()).toList();
  }

  /** The last form that a cursor at this offset touches. */
  public @Nullable Entry entryAt(Path path, int offset) {
    Entry found = null;
    for (Entry entry : entries(path)) {
      if (entry.placed().offset() <= offset && offset <= entry.placed().end()) {
        found = entry;
      }
    }
    return found;
  }

  /** The first definition of each global, in the order of the forms. */
  public Collection<Global> globals() {
    PART.note(Part.ALL);
    return Collections.unmodifiableCollection(globals.values());
  }

  /** The symbols of the {@link #globals}. */
  public Set<Symbol> symbols() {
    PART.note(Part.SYMBOLS);
    return Collections.unmodifiableSet(globals.keySet());
  }

  /** A file's definitions in text order, those that repeat an earlier one included. */
  public List<Global> globalsIn(Path file) {
    File known = file(file);
    return known == null ? List.of() : known.globals;
  }

  /** The first definition of a symbol; null if the project has none. */
  public @Nullable Global global(Symbol symbol) {
    GLOBAL.note(symbol);
    return globals.get(symbol);
  }

  /** The definition that an operator names, if it is a name and the project defines it. */
  public @Nullable Global global(Op op) {
    return op.kind() == Op.Kind.ATOM ? global(op.symbol()) : null;
  }

  /** How one file writes the name of a function that another defines, or is about to. */
  public String spelling(Path file, Path definer, String name) {
    Source source = source(file);
    LoadOrder.Module module = file.equals(definer) ? null : graph().loadOrder().moduleOf(definer);
    return source == null || module == null
        ? name
        : dialect.modules().editor().spelling(source.tree(), module.name(), name);
  }

  /** The definition that a name means in a file; null if the project has none. */
  public @Nullable Global global(Path file, String name) {
    return global(graph().meaning(file, name).symbol());
  }
}
