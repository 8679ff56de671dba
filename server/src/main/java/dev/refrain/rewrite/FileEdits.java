package dev.refrain.rewrite;

import dev.refrain.program.Entry;
import dev.refrain.syntax.Lexicon;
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
  private final Lexicon lexicon;
  private final Map<Path, List<TextEdit>> byFile = new HashMap<>();
  private final Map<Abstraction, Location> namePlaces = new HashMap<>();

  public FileEdits(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** Adds edits whose offsets count from the start of a form. */
  public void rewrite(Entry form, List<TextEdit> edits) {
    for (TextEdit edit : edits) {
      editsOf(form.source().path()).add(apart(edit.shift(form.placed().offset()), form));
    }
  }

  /** Adds the definitions, last of all. Returns where each name stands in the edited text. */
  public Map<Abstraction, Location> define(Map<Abstraction, Draft> drafts) {
    Map<Place, Map<Abstraction, Draft>> byPlace = new LinkedHashMap<>();
    drafts.forEach(
        (function, draft) ->
            byPlace
                .computeIfAbsent(draft.place(), unused -> new LinkedHashMap<>())
                .put(function, draft));
    byPlace.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Place::offset)))
        .forEachOrdered(together -> defineAt(together.getKey(), together.getValue()));
    return namePlaces;
  }

  public Change change() {
    return Change.of(byFile);
  }

  /** Every edit above the place must be there already. */
  private void defineAt(Place place, Map<Abstraction, Draft> drafts) {
    int start = offsetOnceEdited(place);
    StringBuilder text = new StringBuilder();
    String gap = place.before();
    for (Map.Entry<Abstraction, Draft> function : drafts.entrySet()) {
      Draft draft = function.getValue();
      text.append(gap);
      Span name = draft.nameSpan().shift(start + text.length());
      namePlaces.put(function.getKey(), new Location(place.path(), name));
      text.append(draft.layOut(lexicon, place.lineEnding(), place.column()));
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

  /** Keeps a whole form that became an atom from running into the forms beside it. */
  private static TextEdit apart(TextEdit edit, Entry entry) {
    String text = entry.source().text();
    Span span = edit.span();
    if (!span.equals(entry.placed().span())) {
      return edit;
    }
    String replacement = edit.replacement();
    boolean before =
        span.start() > 0 && text.charAt(span.start() - 1) > ' ' && !replacement.startsWith("(");
    boolean after =
        span.end() < text.length() && text.charAt(span.end()) > ' ' && !replacement.endsWith(")");
    return new TextEdit(span, (before ? " " : "") + replacement + (after ? " " : ""));
  }

  private List<TextEdit> editsOf(Path path) {
    return byFile.computeIfAbsent(path, unused -> new ArrayList<>());
  }
}
