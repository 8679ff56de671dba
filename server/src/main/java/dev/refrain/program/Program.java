package dev.refrain.program;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Source;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Files of one language that share a namespace, lowered. Immutable. */
public final class Program {
  private record File(Source source, List<Entry> entries) {}

  private final Dialect language;
  private final Map<String, FormKind> forms;
  private final Lowering lowering;
  private final Map<Path, File> files;
  private final List<Entry> entries;
  private final Map<String, Global> globals;
  private final List<Source> project;

  private Program(
      Dialect language,
      Map<String, FormKind> forms,
      List<Source> sources,
      @Nullable Program previous) {
    this.language = language;
    this.forms = Map.copyOf(forms);
    files = new LinkedHashMap<>();
    entries = new ArrayList<>();
    globals = new LinkedHashMap<>();
    project = previous == null ? List.of() : previous.project;
    List<Source> sorted = language.inLoadOrder(sources);
    lowering = language.lowering(sorted.stream().map(Source::tree).toList(), this.forms);
    Map<Path, File> reusable =
        previous != null && previous.lowering.equals(lowering) ? previous.files : Map.of();
    for (Source source : sorted) {
      File file = lower(source, reusable.get(source.path()));
      files.put(source.path(), file);
      entries.addAll(file.entries);
    }
    for (Entry entry : entries) {
      for (Definition definition : entry.item().definitions()) {
        globals.putIfAbsent(definition.name().text(), new Global(entry, definition));
      }
    }
  }

  private Program(Program same, List<Source> project) {
    language = same.language;
    forms = same.forms;
    lowering = same.lowering;
    files = same.files;
    entries = same.entries;
    globals = same.globals;
    this.project = List.copyOf(project);
  }

  public static Program of(Dialect language, Map<String, FormKind> forms, List<Source> sources) {
    return new Program(language, forms, sources, null);
  }

  /** The program over other sources. Only the forms that are new get lowered. */
  public Program with(List<Source> sources) {
    return new Program(language, forms, sources, this);
  }

  /** The same program, aware of its project's files in this language. Its own may be among them. */
  public Program among(List<Source> projectFiles) {
    return new Program(this, projectFiles);
  }

  private File lower(Source source, @Nullable File old) {
    if (old != null && old.source.equals(source)) {
      return old;
    }
    Map<Form, Item> known = new HashMap<>();
    if (old != null) {
      old.entries.forEach(entry -> known.put(entry.form(), entry.item()));
    }
    List<Entry> lowered = new ArrayList<>();
    for (PlacedForm placed : source.tree().forms()) {
      Node datum = placed.form().datum();
      if (datum != null) {
        Item item = known.get(placed.form());
        lowered.add(new Entry(source, placed, item != null ? item : lowering.lower(datum)));
      }
    }
    return new File(source, List.copyOf(lowered));
  }

  public Dialect language() {
    return language;
  }

  public Map<String, FormKind> forms() {
    return forms;
  }

  public Lowering lowering() {
    return lowering;
  }

  /** The files, in the order in which they load. */
  public List<Source> sources() {
    return files.values().stream().map(File::source).toList();
  }

  /** The project's other files in this language. Some may share names with these, unseen. */
  public List<Source> neighbours() {
    return project.stream().filter(source -> !files.containsKey(source.path())).toList();
  }

  public @Nullable Source source(Path path) {
    File file = files.get(path);
    return file == null ? null : file.source;
  }

  /** Every form that has a datum, broken or not, in the order of the files and of their text. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public List<Entry> entries(Path path) {
    File file = files.get(path);
    return file == null ? List.of() : file.entries;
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

  /** The first definition of each global name. */
  public Map<String, Global> globals() {
    return Collections.unmodifiableMap(globals);
  }
}
