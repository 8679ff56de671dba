package dev.refrain.rewrite;

import dev.refrain.program.Entry;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Abstraction;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers rewritten forms, and then new definitions, into the edits of each file. */
public final class FileEdits {

  private final Map<Path, List<TextEdit>> byFile = new HashMap<>();
  private final Map<Abstraction, Location> namePlaces = new HashMap<>();

  /** Adds edits whose offsets count from the start of a form. */
  public void rewrite(Entry form, List<TextEdit> edits) {
    for (TextEdit edit : edits) {
      editsOf(form.source().path()).add(apart(edit.shift(form.placed().offset()), form));
    }
  }

  /** Adds edits of a file, in the place of any that they overlap. */
  public void overrule(Path file, List<TextEdit> edits) {
    for (TextEdit edit : edits) {
      editsOf(file).removeIf(other -> edit.span().overlaps(other.span()));
    }
    editsOf(file).addAll(edits);
  }

  /** Adds the definitions, last of all. Returns where each name stands in the edited text. */
  public Map<Abstraction, Location> define(Map<Abstraction, NewDefinition> definitions) {
    Map<Place, Map<Abstraction, NewDefinition>> byPlace = new LinkedHashMap<>();
    definitions.forEach(
        (function, definition) ->
            byPlace
                .computeIfAbsent(definition.place(), unused -> new LinkedHashMap<>())
                .put(function, definition));
    byPlace.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Place::offset)))
        .forEachOrdered(together -> defineAt(together.getKey(), together.getValue()));
    return namePlaces;
  }

  public Change change() {
    return Change.of(byFile);
  }

  /** Every edit above the place must be there already. */
  private void defineAt(Place place, Map<Abstraction, NewDefinition> definitions) {
    int start = offsetOnceEdited(place);
    StringBuilder text = new StringBuilder();
    String gap = place.before();
    for (Map.Entry<Abstraction, NewDefinition> function : definitions.entrySet()) {
      NewDefinition definition = function.getValue();
      text.append(gap);
      Span name = definition.nameSpan().shift(start + text.length());
      namePlaces.put(function.getKey(), new Location(place.path(), name));
      text.append(definition.text());
      gap = place.between();
    }
    insert(place, text + place.after());
  }

  private int offsetOnceEdited(Place place) {
    int offset = place.offset();
    for (TextEdit edit : editsOf(place.path())) {
      if (edit.span().end() <= place.offset()) {
        offset += edit.replacement().length() - edit.span().length();
      }
    }
    return offset;
  }

  /** Joins an edit that starts at the same place, since editors disagree on the order of two. */
  private void insert(Place place, String text) {
    List<TextEdit> edits = editsOf(place.path());
    for (int i = 0; i < edits.size(); i++) {
      if (edits.get(i).span().start() == place.offset()) {
        edits.set(i, new TextEdit(edits.get(i).span(), text + edits.get(i).replacement()));
        return;
      }
    }
    edits.add(TextEdit.insert(place.offset(), text));
  }

  /** Keeps a whole form that has become a word from running into the forms beside it. */
  private static TextEdit apart(TextEdit edit, Entry entry) {
    Span span = edit.span();
    if (!span.equals(entry.placed().span())) {
      return edit;
    }
    SyntaxTree file = entry.source().tree();
    String text = edit.replacement();
    PlacedForm previous = span.start() == 0 ? null : file.formAt(span.start() - 1);
    PlacedForm next = file.formAt(span.end());
    boolean before =
        previous != null
            && previous.end() == span.start()
            && file.lexicon().runTogether(previous.form().text(), text);
    // The next form may be rewritten too, so what it starts with now does not count.
    boolean after =
        next != null && next.offset() == span.end() && file.lexicon().runTogether(text, "x");
    return new TextEdit(span, (before ? " " : "") + text + (after ? " " : ""));
  }

  private List<TextEdit> editsOf(Path path) {
    return byFile.computeIfAbsent(path, unused -> new ArrayList<>());
  }
}
