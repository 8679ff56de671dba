package dev.refrain.lsp;

import dev.refrain.lsp.Context.Cursor;
import dev.refrain.refactor.Extraction;
import dev.refrain.refactor.Suggestions;
import dev.refrain.refactor.assist.Inline;
import dev.refrain.refactor.assist.Refusal;
import dev.refrain.term.Cancellation;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;

/**
 * The sources of actions. Asked twice about the same place in the same text, each says the same.
 */
enum Offer {
  /** The alternatives at the cursor, and the best of them for this file only. */
  EXTRACT(CodeActionKind.RefactorExtract),
  /** The best extraction at the cursor, which the hover describes. */
  BEST(CodeActionKind.QuickFix),
  /** The program's best extractions, wherever they are. */
  HINT(CodeActionKind.QuickFix),
  REUSE(CodeActionKind.RefactorRewrite),
  INLINE_ONE(CodeActionKind.RefactorInline),
  INLINE_ALL(CodeActionKind.RefactorInline);

  private static final int ALTERNATIVES = 3;

  private final String kind;

  Offer(String kind) {
    this.kind = kind;
  }

  String kind() {
    return kind;
  }

  /**
   * The actions, best first.
   *
   * @throws Refusal if there is a reason to give for having none
   */
  List<Action> at(Cursor cursor, Cancellation cancellation) {
    Suggestions suggestions = cursor.analysis().suggestions();
    return switch (this) {
      case EXTRACT -> extractions(suggestions, cursor, cancellation);
      case BEST ->
          suggestions.at(cursor.location(), 1, cancellation).stream().map(Action::extract).toList();
      case HINT -> cursor.analysis().hints(cancellation).stream().map(Action::extract).toList();
      case REUSE ->
          suggestions.reuseAt(cursor.location(), cancellation).stream().map(Action::reuse).toList();
      case INLINE_ONE -> List.of(Action.inlineOne(Inline.one(cursor.program(), cursor.location())));
      case INLINE_ALL -> List.of(Action.inlineAll(Inline.all(cursor.program(), cursor.location())));
    };
  }

  private static List<Action> extractions(
      Suggestions suggestions, Cursor cursor, Cancellation cancellation) {
    List<Extraction> alternatives = suggestions.at(cursor.location(), ALTERNATIVES, cancellation);
    List<Action> actions = new ArrayList<>(alternatives.stream().map(Action::extract).toList());
    alternatives.stream()
        .findFirst()
        .filter(
            best ->
                best.sites().stream()
                    .anyMatch(site -> !site.location().path().equals(cursor.path())))
        .flatMap(best -> suggestions.inFile(best, cursor.path(), cancellation))
        .ifPresent(inFile -> actions.add(Action.extractInFile(inFile)));
    return actions;
  }
}
