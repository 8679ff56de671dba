package dev.refrain.lsp.handlers;

import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A refactoring on offer.
 *
 * @param extraction the one it makes, if it is an extraction
 * @param variable likewise, if it extracts a variable
 */
public record Action(
    String title,
    Supplier<Change> edit,
    @Nullable Extraction extraction,
    @Nullable ExtractVariable variable) {
  public Action(String title, Supplier<Change> edit, @Nullable Extraction extraction) {
    this(title, edit, extraction, null);
  }

  /**
   * The edit, which may have to be written first.
   *
   * @throws dev.refrain.program.Refusal if it fails its check
   */
  Change change() {
    return edit.get();
  }

  static Action extract(Extraction extraction) {
    return extract(extraction, "");
  }

  static Action extractInFile(Extraction extraction) {
    return extract(extraction, " in this file");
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
    return new Action(title, variable::change, null, variable);
  }

  static Action reuse(Reuse reuse) {
    String where = reuse.everywhere() ? "' everywhere" : "' here";
    String title =
        "Use existing function '"
            + reuse.name()
            + where
            + outcome(reuse.sites(), reuse.saving(), reuse.equations());
    return new Action(title, reuse::change, null);
  }

  static Action inlineOne(Inline inline) {
    return new Action("Inline '" + inline.name() + "' here", inline::change, null);
  }

  static Action inlineAll(Inline inline) {
    String title =
        "Inline '%s' everywhere and remove it (%s)"
            .formatted(inline.name(), Wording.count(inline.uses(), "use"));
    return new Action(title, inline::change, null);
  }

  private static Action extract(Extraction extraction, String where) {
    String title =
        (extraction.existing() == null ? "Extract common abstraction '" : "Use existing function '")
            + extraction.name()
            + "'"
            + where
            + outcome(extraction.sites(), extraction.saving(), extraction.equations());
    return new Action(title, extraction::change, extraction);
  }

  private static String outcome(List<Site> sites, int saving, List<String> equations) {
    String relied = equations.isEmpty() ? "" : " using " + String.join(", ", equations);
    return " " + Wording.gain(sites.size(), saving) + relied;
  }
}
