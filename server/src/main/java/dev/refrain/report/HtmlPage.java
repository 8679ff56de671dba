package dev.refrain.report;

import dev.refrain.program.Guesses;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.text.Resources;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A learned library as one HTML page that loads nothing and runs no script. */
public final class HtmlPage {
  private static final int USES_UNFOLDED = 3;

  private HtmlPage() {}

  public static String of(String title, LearnedLibrary library, List<Card> cards) {
    StringBuilder notes = new StringBuilder();
    if (!library.equations().isEmpty()) {
      notes.append(note(Phrasing.equations(library)));
    }
    Guesses.sentences(library.guesses()).forEach(guess -> notes.append(note(guess)));
    library.notices().forEach(notice -> notes.append(note(notice)));
    List<Card> ranked =
        cards.stream().sorted(Comparator.comparingInt(card -> -card.function().saves())).toList();
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>%1$s · Refrain</title>
        <style>
        %2$s</style>
        </head>
        <body>
        <h1>%1$s</h1>
        <p class="total">%3$s</p>
        %4$s%5$s%6$s</body>
        </html>
        """
        .formatted(
            escape(title),
            style(),
            escape(Phrasing.total(library).replace("->", "→")),
            notes,
            cards.isEmpty() ? "" : chart(library, ranked) + "<h2>Functions</h2>\n",
            IntStream.range(0, ranked.size())
                .mapToObj(rank -> card(ranked.get(rank), rank))
                .collect(Collectors.joining()));
  }

  private static String note(String sentence) {
    return "<p class=\"note\">" + escape(sentence) + "</p>\n";
  }

  /** The longest bar is the best function's, so that bars differ however large the project is. */
  private static String chart(LearnedLibrary library, List<Card> ranked) {
    StringBuilder out = new StringBuilder("<h2>Nodes that each function saves</h2>\n");
    int sum = ranked.stream().mapToInt(card -> card.function().saves()).sum();
    if (sum != library.sizeBefore() - library.sizeAfter()) {
      out.append(
          note(
              "Each figure is what leaving that one function out would cost. Functions share code, so the figures do not add up to the total."));
    }
    out.append("<table class=\"chart\">\n");
    int most = Math.max(1, ranked.get(0).function().saves());
    for (int rank = 0; rank < ranked.size(); rank++) {
      LearnedLibrary.Function function = ranked.get(rank).function();
      out.append(
          String.format(
              Locale.ROOT,
              "<tr><th scope=\"row\"><a href=\"#f%d\"><code>%s</code></a>"
                  + "<td class=\"bar\"><span style=\"width:%.2f%%\"></span><td>%s\n",
              rank,
              escape(function.name()),
              100.0 * Math.max(0, function.saves()) / most,
              Phrasing.number(function.saves())));
    }
    return out.append("</table>\n").toString();
  }

  private static String card(Card card, int rank) {
    LearnedLibrary.Function function = card.function();
    return """
        <section id="f%s">
        <h3><code>%s</code> <small>%s</small></h3>
        <pre>%s</pre>
        %s%s</section>
        """
        .formatted(
            rank,
            escape(function.name()),
            Phrasing.worth(function),
            escape(function.definition()),
            pictures(card.pictures()),
            uses(card.uses()));
  }

  private static String pictures(List<String> pictures) {
    return pictures.isEmpty()
        ? ""
        : "<div class=\"pictures\" role=\"img\" aria-label=\"What it draws\">\n"
            + String.join("", pictures)
            + "</div>\n";
  }

  private static String uses(List<Card.Use> uses) {
    int shown = Math.min(uses.size(), USES_UNFOLDED);
    String first = uses.stream().limit(shown).map(HtmlPage::use).collect(Collectors.joining());
    if (shown == uses.size()) {
      return first;
    }
    return "%s<details><summary>%s</summary>\n%s</details>\n"
        .formatted(
            first,
            Phrasing.count(uses.size() - shown, "more site"),
            uses.stream().skip(shown).map(HtmlPage::use).collect(Collectors.joining()));
  }

  private static String use(Card.Use use) {
    String before = use.before();
    return "<div class=\"site\"><small>%s</small>%s<pre class=\"after\">%s</pre></div>\n"
        .formatted(
            escape(use.place()),
            before == null ? "" : "<pre class=\"before\">" + escape(before) + "</pre>",
            escape(use.after()));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String style() {
    return Resources.text(HtmlPage.class, "page.css");
  }
}
