package dev.refrain.lsp.handlers;

import dev.refrain.code.Code;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.lsp.transport.Uris;
import dev.refrain.program.Entry;
import dev.refrain.program.Guesses;
import dev.refrain.program.Nodes;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Site;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.term.Guess;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A refactoring on offer.
 *
 * @param extraction the one it makes, if it is an extraction
 * @param variable likewise, if it extracts a variable
 * @param reusing what it does, if that is to call a function that exists
 */
public record Action(
    String title,
    Supplier<Change> edit,
    @Nullable Extraction extraction,
    @Nullable ExtractVariable variable,
    @Nullable Reusing reusing) {
  /** Two searches find such edits, and what both find is listed once. */
  record Reusing(String function, Set<Location> sites) {
    static Reusing of(String function, List<Site> sites) {
      return new Reusing(function, sites.stream().map(Site::location).collect(Collectors.toSet()));
    }
  }

  public Action(String title, Supplier<Change> edit, @Nullable Extraction extraction) {
    this(
        title,
        edit,
        extraction,
        null,
        extraction == null || extraction.existing() == null
            ? null
            : Reusing.of(extraction.name(), extraction.sites()));
  }

  /**
   * The edit, which may have to be written first.
   *
   * @throws dev.refrain.program.Refusal if it fails its check
   */
  Change change() {
    return edit.get();
  }

  /** The same action, under a title that names the other files that it changes, and its guesses. */
  Action fullyTitled(Context context, Cursor cursor) {
    List<Guess> guesses =
        extraction != null ? extraction.guesses() : change().guesses(cursor.program());
    String full = title + otherFiles(context, cursor) + Guesses.brief(guesses);
    return new Action(full, edit, extraction, variable, reusing);
  }

  /** Such as {@code , creates library.rfn and changes 2 other files}; empty if there is none. */
  private String otherFiles(Context context, Cursor cursor) {
    Uris uris = context.session().uris();
    List<String> phrases = new ArrayList<>();
    List<Path> changed = new ArrayList<>();
    for (Path file : extraction != null ? extraction.files() : change().edits().keySet()) {
      if (context.snapshot().document(file) == null) {
        phrases.add("creates " + uris.name(file));
      } else if (!file.equals(cursor.path())) {
        changed.add(file);
      }
    }
    if (!changed.isEmpty()) {
      phrases.add(
          "changes "
              + (changed.size() == 1
                  ? uris.name(changed.get(0)) + " too"
                  : changed.size() + " other files"));
    }
    return phrases.isEmpty() ? "" : ", " + String.join(" and ", phrases);
  }

  /** Whether it works on just what is selected, as far as that is told by its sites. */
  boolean fitsSelection(Cursor cursor) {
    if (extraction != null && !extraction.sitesIn(cursor.path()).isEmpty()) {
      return !exceedsSelection(cursor, extraction);
    }
    return reusing == null
        || reusing.sites.stream()
            .anyMatch(
                site ->
                    site.path().equals(cursor.path())
                        && site.span().overlaps(cursor.location().span())
                        && !exceedsSelection(cursor, site.span()));
  }

  /** The same action as a user's choices leave it. */
  Action revised(ReviewChoices choices) {
    if (extraction == null) {
      throw new Refusal("only a function can be reviewed");
    }
    Extraction revised = choices.appliedTo(extraction);
    String verb = revised.existing() == null ? "Extract '" : "Use '";
    return new Action(
        verb
            + revised.name()
            + "'"
            + outcome(revised.sites(), revised.saving(), revised.equations()),
        revised::change,
        revised);
  }

  static Action extract(Cursor cursor, Extraction extraction) {
    return extract(cursor, extraction, "");
  }

  static Action extractInFile(Cursor cursor, Extraction extraction) {
    return extract(cursor, extraction, " in this file");
  }

  /** Those that the names of their parameters do not tell apart show their calls at the cursor. */
  static List<Action> alternatives(Cursor cursor, List<Extraction> extractions) {
    List<String> calls = extractions.stream().map(it -> call(cursor, it)).toList();
    List<Action> actions = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      Extraction extraction = extractions.get(i);
      boolean alike = Collections.frequency(calls, calls.get(i)) > 1;
      actions.add(extract(cursor, extraction, alike ? callHere(cursor, extraction) : ""));
    }
    return actions;
  }

  /** The first extraction has any copies of the selection, and a second is of it alone. */
  static List<Action> extractFunction(List<Extraction> variants) {
    List<Action> actions = new ArrayList<>();
    for (Extraction variant : variants) {
      int copies = variant.sites().size() - 1;
      String extent =
          copies > 0
              ? " and replace " + copies + (copies == 1 ? " copy" : " copies")
              : actions.isEmpty() ? "" : " here only";
      String title = "Extract function '" + variant.name() + "'" + extent;
      actions.add(new Action(title, variant::change, variant));
    }
    return actions;
  }

  static Action extractVariable(ExtractVariable variable) {
    String uses = variable.uses() > 1 ? " (" + Wording.count(variable.uses(), "use") + ")" : "";
    String title = "Extract variable '" + variable.name() + "'" + uses;
    return new Action(title, variable::change, null, variable, null);
  }

  static Action reuse(Reuse reuse) {
    String where = reuse.everywhere() ? "' everywhere" : "' here";
    String title =
        "Use existing function '"
            + reuse.name()
            + where
            + outcome(reuse.sites(), reuse.saving(), reuse.equations());
    return new Action(title, reuse::change, null, null, Reusing.of(reuse.name(), reuse.sites()));
  }

  static Action inlineOne(Inline inline) {
    return new Action("Inline '" + inline.name() + "' here", inline::change, null);
  }

  static Action inlineVariable(Inline inline) {
    String uses = inline.uses() > 1 ? " (" + Wording.count(inline.uses(), "use") + ")" : "";
    return new Action("Inline variable '" + inline.name() + "'" + uses, inline::change, null);
  }

  static Action inlineAll(Inline inline) {
    String title =
        "Inline '%s' everywhere and remove it (%s)"
            .formatted(inline.name(), Wording.count(inline.uses(), "use"));
    return new Action(title, inline::change, null);
  }

  private static Action extract(Cursor cursor, Extraction extraction, String where) {
    String title =
        (extraction.existing() == null
                ? "Extract common abstraction '" + call(cursor, extraction)
                : "Use existing function '" + extraction.name())
            + "'"
            + where
            + (exceedsSelection(cursor, extraction) ? ", more than the selection" : "")
            + outcome(extraction.sites(), extraction.saving(), extraction.equations());
    return new Action(title, extraction::change, extraction);
  }

  private static String callHere(Cursor cursor, Extraction extraction) {
    try {
      return ", here '" + Wording.brief(cursor.siteOf(extraction).call()) + "'";
    } catch (Refusal failedCheck) {
      // It has been logged, and is told to whoever chooses this action.
      return "";
    }
  }

  /** A call with the function's own parameters. */
  private static String call(Cursor cursor, Extraction extraction) {
    if (extraction.parameters().isEmpty()) {
      return extraction.name();
    }
    List<Code> parameters = extraction.parameters().stream().map(Code::atom).toList();
    return Printer.flat(
        cursor
            .program()
            .dialect()
            .builder()
            .call(extraction.name(), extraction.parameters(), parameters)
            .allTokens());
  }

  /** Whether the site has more of its own than brackets and blanks beyond what is selected. */
  private static boolean exceedsSelection(Cursor cursor, Extraction extraction) {
    return !cursor.location().span().isEmpty()
        && !extraction.sitesIn(cursor.path()).isEmpty()
        && exceedsSelection(cursor, cursor.siteOf(extraction).location().span());
  }

  private static boolean exceedsSelection(Cursor cursor, Span site) {
    Span selection = cursor.location().span();
    Entry entry = Objects.requireNonNull(cursor.program().entryAt(cursor.path(), site.start()));
    return Nodes.leaves(entry, site.shift(-entry.placed().offset())).stream()
        .anyMatch(leaf -> !entry.placed().span(leaf).overlaps(selection));
  }

  private static String outcome(List<Site> sites, int saving, List<String> equations) {
    String relied = equations.isEmpty() ? "" : " using " + String.join(", ", equations);
    return " " + Wording.gain(sites.size(), saving) + relied;
  }
}
