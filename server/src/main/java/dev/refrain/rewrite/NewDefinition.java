package dev.refrain.rewrite;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Trivia;
import dev.refrain.code.Variable;
import dev.refrain.dialect.DeclaredTypes;
import dev.refrain.dialect.Plugin;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.rewrite.print.Spelling;
import dev.refrain.text.Span;
import java.util.List;

/** The definition of a learned function, and where it goes. */
public final class NewDefinition {
  /**
   * Where a function comes from.
   *
   * @param callers the names of some definitions that call it
   * @param shared whether another file does
   */
  public record Origin(List<String> callers, boolean shared, boolean nameIsGuess) {}

  private static final int BODY_INDENT = 2;

  private final Callee callee;
  private final Place place;
  private final Page page;
  private final boolean tabs;
  private final Spelling code;
  private final NewFunction description;

  /**
   * Spells a definition for its place.
   *
   * @param parameters in the order of the callee's arguments
   * @param tabs whether the author of the body indents with tabs
   * @throws Refusal if it cannot be written there
   */
  public NewDefinition(
      Page page,
      Place place,
      Callee callee,
      List<Variable> parameters,
      Code body,
      DeclaredTypes types,
      boolean tabs,
      Origin origin) {

    this.place = place;
    this.page = page;
    this.tabs = tabs;
    int indent = place.column() + BODY_INDENT;
    Code laidOut = Trivia.fitting(body, page.dialect().style().width() - indent - 1);
    code =
        Spelling.of(
            page,
            callee.constant()
                ? page.builder().constant(callee.name(), laidOut, types)
                : page.builder()
                    .definition(
                        callee.name(),
                        new Plugin.Procedure(parameters, laidOut),
                        types,
                        origin.shared,
                        origin.callers));
    description =
        new NewFunction(
            callee.name(),
            parameters.stream().map(code::nameOf).toList(),
            Printer.flat(code.tokens(laidOut)),
            Printer.text(page.withLineEnding("\n"), code, 0, tabs),
            origin.nameIsGuess);
    this.callee = callee.naming(description.parameters());
  }

  public Callee callee() {
    return callee;
  }

  public Place place() {
    return place;
  }

  public NewFunction description() {
    return description;
  }

  /** The text as it is written at its place. */
  public String text() {
    return Printer.text(page.withLineEnding(place.lineEnding()), code, place.column(), tabs);
  }

  /** Where the name stands in the text. No line breaks before it. */
  Span nameSpan() {
    int start = 0;
    boolean afterKeyword = false;
    for (Token token : code.tokens()) {
      if (afterKeyword && token.text().equals(callee.name())) {
        break;
      }
      afterKeyword |= token.isLeaf();
      start += token instanceof Token.Soft ? 1 : token.text().length();
    }
    return new Span(start, start + callee.name().length());
  }
}
