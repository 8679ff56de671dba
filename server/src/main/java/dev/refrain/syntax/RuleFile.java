package dev.refrain.syntax;

import dev.refrain.grammar.RewritesLexer;
import dev.refrain.grammar.RewritesParser;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .rewrites} file as written: its well-formed lines, and what is wrong with the others.
 */
public record RuleFile(List<Line> lines, List<Problem> problems) {
  /** One equation. Each side is a form whose offset counts from the start of the file. */
  public record Line(String name, Span span, PlacedForm left, PlacedForm right, boolean bothWays) {}

  public RuleFile {
    lines = List.copyOf(lines);
    problems = List.copyOf(problems);
  }

  public static RuleFile parse(String text, Lexicon lexicon) {
    RewritesLexer lexer = new RewritesLexer(new Utf16Stream(text));
    lexer.removeErrorListeners();
    RewritesParser parser = new RewritesParser(new CommonTokenStream(lexer));
    parser.removeErrorListeners();
    List<Line> lines = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (RewritesParser.LineContext line : parser.file().line()) {
      if (line.getChildCount() == 0) {
        continue;
      }
      if (line.name() == null) {
        problems.add(new Problem(span(line), "an equation starts with its name and a colon"));
      } else if (line.side() == null || line.rest() == null) {
        problems.add(new Problem(span(line), "expected 'left => right' or 'left <=> right'"));
      } else {
        PlacedForm left = side(text, span(line.side()), lexicon, problems);
        PlacedForm right = side(text, span(line.rest()), lexicon, problems);
        if (left != null && right != null) {
          boolean bothWays = line.ARROW().getText().startsWith("<");
          lines.add(new Line(span(line.name()).of(text), span(line), left, right, bothWays));
        }
      }
    }
    return new RuleFile(lines, problems);
  }

  private static @Nullable PlacedForm side(
      String text, Span span, Lexicon lexicon, List<Problem> problems) {
    SyntaxTree tree = SyntaxTree.parse(span.of(text), lexicon);
    if (!tree.problems().isEmpty()) {
      problems.add(tree.problems().get(0).shift(span.start()));
      return null;
    }
    List<PlacedForm> data = tree.forms().stream().filter(f -> f.form().datum() != null).toList();
    if (data.size() != 1) {
      problems.add(new Problem(span, "each side of an equation is one expression"));
      return null;
    }
    return new PlacedForm(data.get(0).form(), span.start() + data.get(0).offset(), false);
  }

  private static Span span(ParserRuleContext context) {
    return new Span(context.getStart().getStartIndex(), context.getStop().getStopIndex() + 1);
  }
}
