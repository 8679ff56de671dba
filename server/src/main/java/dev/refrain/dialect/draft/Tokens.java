package dev.refrain.dialect.draft;

import dev.refrain.dialect.file.DialectReader;
import dev.refrain.dialect.file.Key;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.Review;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the comments, strings and prefixes of some texts. It tries each usual token of which there
 * is a sign, and keeps it if the texts then read better.
 */
final class Tokens {
  private static final String STARTS = "(?<![^\\s(\\[{])";
  private static final String ENDS = "(?![^\\s)\\]}])";
  private static final Token SEMICOLON = new Token(Key.COMMENT, ";");
  private static final Token STRING = new Token(Key.STRING, "\" \" \\");
  private static final Token QUOTE = new Token(Key.QUOTE, "'");
  private static final List<Token> USUAL = List.of(SEMICOLON, STRING, QUOTE);

  /** A mark before a bracket or a word, but for one that heads a list. */
  private static final Pattern PREFIX =
      Pattern.compile("(?<![^\\s\\[{])([`~@#|^,;&$%\\\\]{1,2}(?=[(\\[{])|[`~,;]@?(?=\\p{L}))");

  private static final Pattern LIKE_A_COMMENT =
      Pattern.compile("(?m)^[ \\t]*(#+|//+|--+|%+) +\\p{L}");

  private record Token(Key key, String values) {
    boolean isLineComment() {
      return key == Key.COMMENT && values.matches("\\S+( apart)?");
    }

    String opener() {
      return values.split(" ", -1)[0];
    }
  }

  /**
   * A token to try.
   *
   * @param sign what is seen outside the comments and strings where it is missing
   * @param proves whether the sign is enough, unless the texts read worse
   */
  private record Trial(Token token, @Nullable Token replaced, Pattern sign, boolean proves) {
    Trial(Key key, String values, @Nullable Token replaced, String sign, boolean proves) {
      this(new Token(key, values), replaced, Pattern.compile(sign), proves);
    }
  }

  private static final List<Trial> TRIALS =
      List.of(
          new Trial(Key.COMMENT, "#| |# nested", null, STARTS + "#\\|", true),
          new Trial(Key.COMMENT, "/* */ apart", null, "(?<!\\S)/\\*", true),
          lineComment("#"),
          lineComment("//"),
          lineComment("--"),
          lineComment("%"),
          new Trial(Key.COMMENT, "(; ;) nested", null, "\\(", false),
          // Read as two, three backticks leave one behind their string.
          new Trial(Key.STRING, "``` ```", null, "```|\"`", true),
          new Trial(Key.STRING, "`` ``", null, "``", true),
          new Trial(Key.STRING, "` `", null, STARTS + "`[^`(\\[][^`]*(?<![\\s(])`" + ENDS, true),
          new Trial(
              Key.STRING, "' ' \\", QUOTE, STARTS + "'[^'(\\n][^'\\n]*(?<![\\s(])'" + ENDS, true),
          new Trial(Key.STRING, "\" \"", STRING, "", false),
          new Trial(Key.STRING, "#[[ ]]", null, "#\\[\\[", true),
          new Trial(Key.STRING, "#[=[ ]=]", null, "#\\[=\\[", true),
          new Trial(Key.DISCARD, "#_ apart", null, STARTS + "#_", true),
          new Trial(Key.DISCARD, "#; apart", null, STARTS + "#;", true),
          new Trial(
              Key.QUOTED_NAME,
              "| |",
              null,
              STARTS + "\\|\\w[^|()\\n]* [^|()\\n]*\\w\\|" + ENDS,
              true));

  /**
   * How one text reads.
   *
   * @param bare the text without its comments, and with nothing inside its strings
   * @param oddities syntax errors, words outside all lists, and lines that only look like comments
   */
  private record Reading(SyntaxTree tree, String bare, long oddities) {
    static Reading of(String text, Lexicon lexicon) {
      SyntaxTree tree = SyntaxTree.parse(text, lexicon);
      String bare = Tokens.bare(tree);
      return new Reading(
          tree,
          bare,
          5L * tree.problems().size()
              + tree.data().stream().filter(Node::isLeaf).count()
              + LIKE_A_COMMENT.matcher(bare).results().count());
    }
  }

  private final List<Token> tokens;
  private final List<Reading> readings;

  private Tokens(List<Token> tokens, List<Reading> readings) {
    this.tokens = tokens;
    this.readings = readings;
  }

  private static Lexicon lexicon(List<Token> tokens) {
    Draft draft = new Draft();
    new Tokens(tokens, List.of()).addTo(draft);
    return Lexicon.of(
        new DialectReader(any -> draft.text()).read(Path.of("draft")).markers(), Review.NONE);
  }

  private static Trial lineComment(String mark) {
    return new Trial(Key.COMMENT, mark + " apart", null, "(?<!\\S)" + mark, false);
  }

  static Tokens of(List<String> texts) {
    Lexicon usual = lexicon(USUAL);
    Tokens best = new Tokens(USUAL, texts.stream().map(it -> Reading.of(it, usual)).toList());
    for (Trial trial : TRIALS) {
      best = best.after(trial);
    }
    if (best.lineComments() > 1
        && (!best.hasComment(";+ .*") || best.with(null, SEMICOLON).oddities() < best.oddities())) {
      best = best.with(null, SEMICOLON);
    } else if (!best.hasComment("; \\p{L}+ \\p{L}+[^()]*")) {
      best = best.after(new Trial(Key.COMMENT, ";;", SEMICOLON, "", false));
    }
    // A trial may have been misled by a string or a comment that was found later.
    for (Trial trial : TRIALS) {
      boolean needed = trial.token.isLineComment() && best.lineComments() == 1;
      Tokens again =
          (best.tokens.contains(trial.token) && !needed
                  ? best.with(trial.replaced, trial.token)
                  : best)
              .after(trial);
      best = again.oddities() <= best.oddities() ? again : best;
    }
    for (String mark : best.marks(PREFIX)) {
      best = best.after(new Trial(Key.PREFIX, mark + " apart", null, "", true));
    }
    for (String mark : best.marks(Pattern.compile(STARTS + "(?<!\\()([a-z@#]{1,2})\""))) {
      best = best.after(new Trial(Key.STRING, mark + "\" \" \\ apart", null, "", true));
    }
    return best.after(new Trial(Key.BLANKS, ",", null, "[^\\s(],\\s", true));
  }

  private List<String> marks(Pattern pattern) {
    return readings.stream()
        .flatMap(it -> pattern.matcher(it.bare).results())
        .map(it -> it.group(1))
        .distinct()
        .sorted()
        .limit(12)
        .toList();
  }

  private Tokens after(Trial trial) {
    boolean taken =
        tokens.stream()
            .anyMatch(it -> !it.equals(trial.replaced) && it.opener().equals(trial.token.opener()));
    if (taken
        || readings.stream().noneMatch(it -> trial.sign.matcher(it.bare).find())
        || (!trial.proves && oddities() == 0)) {
      return this;
    }
    Tokens other = with(trial.token, trial.replaced);
    return other.oddities() < oddities() + (trial.proves ? 1 : 0) ? other : this;
  }

  private Tokens with(@Nullable Token added, @Nullable Token removed) {
    List<Token> others =
        Stream.concat(tokens.stream().filter(it -> !it.equals(removed)), Stream.ofNullable(added))
            .toList();
    Lexicon lexicon = lexicon(others);
    List<String> marks =
        Stream.concat(Stream.ofNullable(added), Stream.ofNullable(removed))
            .map(Token::opener)
            .toList();
    return new Tokens(
        others,
        readings.stream()
            .map(
                it ->
                    marks.stream().anyMatch(it.tree.text()::contains)
                        ? Reading.of(it.tree.text(), lexicon)
                        : it)
            .toList());
  }

  private long lineComments() {
    return tokens.stream().filter(Token::isLineComment).count();
  }

  /** A semicolon that starts no words may be an operator or a key. */
  private boolean hasComment(String pattern) {
    return trees().stream()
        .flatMap(tree -> tree.forms().stream().map(PlacedForm::form))
        .anyMatch(
            form -> form.comments().stream().anyMatch(it -> it.of(form.text()).matches(pattern)));
  }

  private long oddities() {
    return readings.stream().mapToLong(Reading::oddities).sum();
  }

  private static String bare(SyntaxTree tree) {
    char[] text = tree.text().toCharArray();
    for (PlacedForm placed : tree.forms()) {
      int offset = placed.offset();
      // The first mark stays, as a token that is tried may end with it.
      placed
          .form()
          .comments()
          .forEach(it -> Arrays.fill(text, offset + it.start() + 1, offset + it.end(), ' '));
      Optional.ofNullable(placed.form().datum())
          .ifPresent(
              datum ->
                  datum.forEach(
                      node -> {
                        if (node.isString()) {
                          Arrays.fill(text, offset + node.start(), offset + node.end(), '"');
                        }
                      }));
    }
    return new String(text);
  }

  /** In the order of the texts. */
  List<SyntaxTree> trees() {
    return readings.stream().map(Reading::tree).toList();
  }

  /** Adds the lines of each key that is not as usual. */
  void addTo(Draft draft) {
    for (Key key : Key.values()) {
      List<Token> own = tokens.stream().filter(it -> it.key == key).toList();
      if (own.equals(USUAL.stream().filter(it -> it.key == key).toList())) {
        continue;
      }
      if (own.isEmpty() || key == Key.PREFIX || key == Key.DISCARD) {
        String marks = own.stream().map(Token::opener).collect(Collectors.joining(" "));
        draft.add(key, own.isEmpty() ? "" : marks + " apart");
      } else {
        own.forEach(token -> draft.add(key, token.values));
      }
    }
  }
}
