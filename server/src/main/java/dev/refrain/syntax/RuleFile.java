package dev.refrain.syntax;

import dev.refrain.grammar.RewritesLexer;
import dev.refrain.grammar.RewritesParser;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .rewrites} file as written: its well-formed lines, and what is wrong with the others.
 */
public record RuleFile(List<Line> lines, List<Law> laws, List<Problem> problems) {
  /** One equation. Each side is a form whose offset counts from the start of the file. */
  public record Line(String name, Span span, PlacedForm left, PlacedForm right, boolean bothWays) {}

  /** That an operator of any number of operands associates, and perhaps commutes. */
  public record Law(String name, Span span, PlacedForm operator, boolean commutes) {}

  private static final Pattern LAW = Pattern.compile("(\\S+)\\s+associates(\\s+and\\s+commutes)?");

  public RuleFile {
    lines = List.copyOf(lines);
    laws = List.copyOf(laws);
    problems = List.copyOf(problems);
  }

  public static RuleFile parse(String text, Lexicon lexicon) {
    RewritesLexer lexer = new RewritesLexer(new Utf16Stream(text));
    lexer.removeErrorListeners();
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    RewritesParser parser = new RewritesParser(tokens);
    parser.removeErrorListeners();
    List<Line> lines = new ArrayList<>();
    List<Law> laws = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (RewritesParser.LineContext line : parser.file().line()) {
      if (line.getChildCount() == 0) {
        continue;
      }
      if (line.name() == null) {
        problems.add(new Problem(span(line), "an equation starts with its name and a colon"));
        continue;
      }
      String name = span(line.name()).of(text);
      List<Token> rest =
          tokens.get(line.COLON().getSymbol().getTokenIndex() + 1, line.getStop().getTokenIndex());
      int arrow = arrow(rest);
      Matcher law = LAW.matcher(rest.isEmpty() ? "" : span(rest).of(text));
      if (law.matches()) {
        PlacedForm operator =
            side(text, new Span(0, law.end(1)).shift(span(rest).start()), lexicon, problems);
        Optional.ofNullable(operator)
            .ifPresent(it -> laws.add(new Law(name, span(line), it, law.group(2) != null)));
      } else if (arrow <= 0 || arrow == rest.size() - 1) {
        problems.add(new Problem(span(line), "expected 'left => right' or 'left <=> right'"));
      } else {
        PlacedForm left = side(text, span(rest.subList(0, arrow)), lexicon, problems);
        PlacedForm right =
            side(text, span(rest.subList(arrow + 1, rest.size())), lexicon, problems);
        if (left != null && right != null) {
          lines.add(
              new Line(name, span(line), left, right, rest.get(arrow).getText().startsWith("<")));
        }
      }
    }
    return new RuleFile(lines, laws, problems);
  }

  /** The first arrow outside all brackets, since one inside may be an operator. Else any, or -1. */
  private static int arrow(List<Token> tokens) {
    int any = -1;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String text = tokens.get(i).getText();
      depth +=
          text.equals("(") || text.equals("[") ? 1 : text.equals(")") || text.equals("]") ? -1 : 0;
      if (tokens.get(i).getType() == RewritesLexer.ARROW) {
        if (depth <= 0) {
          return i;
        }
        any = any < 0 ? i : any;
      }
    }
    return any;
  }

  private static Span span(List<Token> tokens) {
    return new Span(
        tokens.get(0).getStartIndex(), tokens.get(tokens.size() - 1).getStopIndex() + 1);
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
