package dev.refrain.lsp.handlers;

import dev.refrain.learn.Workers;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.inline.InlineVariable;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import dev.refrain.workspace.Analysis;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeActionKind;

/**
 * The sources of actions. Asked twice about the same place in the same text, each says the same.
 */
public enum Offer {
  /** The alternatives at the cursor, and the best of them for this file only. */
  EXTRACT(CodeActionKind.RefactorExtract),
  /** The best extraction at the cursor, which the hover describes. */
  BEST(CodeActionKind.QuickFix),
  /** The program's best extractions, wherever they are. */
  HINT(CodeActionKind.QuickFix),
  EXTRACT_FUNCTION(CodeActionKind.RefactorExtract + ".function"),
  EXTRACT_VARIABLE(CodeActionKind.RefactorExtract + ".variable"),
  REUSE(CodeActionKind.RefactorRewrite),
  INLINE_ONE(CodeActionKind.RefactorInline),
  INLINE_ALL(CodeActionKind.RefactorInline),
  INLINE_VARIABLE(CodeActionKind.RefactorInline + ".variable"),
  /** For each hint at the cursor, the comment that silences it. */
  IGNORE(CodeActionKind.QuickFix),
  /** For similar code at the cursor, the settings that may unblock it, and that comment. */
  SIMILAR(CodeActionKind.QuickFix),
  /** That comment alone, for each. */
  IGNORE_SIMILAR(CodeActionKind.QuickFix);

  private final String kind;

  Offer(String kind) {
    this.kind = kind;
  }

  public String kind() {
    return kind;
  }

  /** Whether it works on a selection, and not on what is around a cursor. */
  boolean needsSelection() {
    return this == EXTRACT_FUNCTION || this == EXTRACT_VARIABLE;
  }

  /** Whether its actions change code, and not only comments or settings. */
  boolean refactors() {
    return this != IGNORE && this != SIMILAR && this != IGNORE_SIMILAR;
  }

  /** The title of the action that only says why there is none. */
  String disabledTitle() {
    return switch (this) {
      case EXTRACT, BEST, HINT -> "Extract common abstraction";
      case EXTRACT_FUNCTION -> "Extract function";
      case EXTRACT_VARIABLE -> "Extract variable";
      case REUSE -> "Use existing function";
      case INLINE_ONE -> "Inline here";
      case INLINE_ALL -> "Inline everywhere";
      case INLINE_VARIABLE -> "Inline variable";
      case IGNORE, SIMILAR, IGNORE_SIMILAR -> "Ignore this suggestion";
    };
  }

  /**
   * The actions, best first.
   *
   * @throws Refusal if there is a reason to give for having none
   */
  List<Action> at(Context context, Cursor cursor) {
    Analysis analysis = cursor.analysis();
    Location place = cursor.location();
    Cancellation cancellation = context.cancellation();
    return switch (this) {
      case EXTRACT -> extractions(cursor, cancellation);
      case BEST ->
          analysis.extractionsAt(place, cancellation).stream()
              .limit(1)
              .map(best -> Action.extract(cursor, best))
              .toList();
      case HINT ->
          analysis.hints(cancellation).stream().map(hint -> Action.extract(cursor, hint)).toList();
      case EXTRACT_FUNCTION ->
          Action.extractFunction(
              ExtractFunction.of(analysis.scope(), analysis.options(), place, cancellation));
      case EXTRACT_VARIABLE ->
          List.of(Action.extractVariable(ExtractVariable.of(analysis.scope(), place)));
      case REUSE ->
          analysis.suggestions().reuseAt(place, cancellation).stream().map(Action::reuse).toList();
      case INLINE_ONE -> List.of(Action.inlineOne(Inline.one(cursor.program(), place)));
      case INLINE_ALL -> List.of(Action.inlineAll(Inline.all(cursor.program(), place)));
      case INLINE_VARIABLE ->
          List.of(Action.inlineVariable(InlineVariable.at(cursor.program(), place)));
      case IGNORE -> QuickFixes.ignore(cursor, cancellation);
      case SIMILAR -> QuickFixes.forSimilarCode(context, cursor);
      case IGNORE_SIMILAR ->
          QuickFixes.similarAt(cursor, cancellation).stream()
              .map(it -> QuickFixes.ignore(cursor, it))
              .toList();
    };
  }

  private static List<Action> extractions(Cursor cursor, Cancellation cancellation) {
    List<Extraction> alternatives =
        cursor.analysis().extractionsAt(cursor.location(), cancellation);
    Suggestions suggestions = cursor.analysis().suggestions();
    Supplier<List<Action>> everywhere = () -> Action.alternatives(cursor, alternatives);
    Supplier<List<Action>> inFile =
        () ->
            alternatives.stream()
                .limit(1)
                .flatMap(best -> suggestions.inFile(best, cursor.path(), cancellation).stream())
                .map(it -> Action.extractInFile(cursor, it))
                .toList();
    return Workers.map(List.of(everywhere, inFile), Supplier::get).stream()
        .flatMap(List::stream)
        .toList();
  }
}
