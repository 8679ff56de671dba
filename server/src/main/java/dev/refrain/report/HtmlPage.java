package dev.refrain.report;

import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.text.Resources;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A learned library as one HTML page that loads nothing and runs no script. */
public final class HtmlPage {
  private HtmlPage() {}

  public static String of(String title, LearnedLibrary library, List<Card> cards) {
    StringBuilder notes = new StringBuilder();
    if (!library.equations().isEmpty()) {
      notes.append(note(Words.equations(library)));
    }
    library.notices().forEach(notice -> notes.append(note(notice)));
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
            escape(Words.total(library).replace("->", "→")),
            notes,
            cards.isEmpty() ? "" : chart(library) + "<h2>Functions, by saving</h2>\n",
            cards.stream()
                .sorted(Comparator.comparingInt(card -> -card.function().saves()))
                .map(HtmlPage::card)
                .collect(Collectors.joining()));
  }

  private static String note(String sentence) {
    return "<p class=\"note\">" + escape(sentence) + "</p>\n";
  }

  private static String chart(LearnedLibrary library) {
    StringBuilder out =
        new StringBuilder("<h2>Size after each function</h2>\n<table class=\"chart\">\n");
    int previous = library.sizeBefore();
    out.append(bar("as written", previous, previous, library.sizeBefore()));
    for (LearnedLibrary.Step step : library.sizes()) {
      String link =
          "<a href=\"#%s\"><code>%s</code></a>".formatted(anchor(step.name()), escape(step.name()));
      out.append(bar(link, step.size(), previous, library.sizeBefore()));
      previous = step.size();
    }
    return out.append("</table>\n").toString();
  }

  /** A solid bar for the size, and a pale one for what this step took off. */
  private static String bar(String label, int size, int previous, int full) {
    return String.format(
        Locale.ROOT,
        "<tr><th scope=\"row\">%s<td class=\"bar\"><span style=\"width:%.2f%%\"></span>"
            + "<span class=\"saved\" style=\"width:%.2f%%\"></span><td>%s\n",
        label,
        100.0 * size / full,
        100.0 * Math.max(0, previous - size) / full,
        Words.number(size));
  }

  private static String card(Card card) {
    LearnedLibrary.Function function = card.function();
    return """
        <section id="%s">
        <h3><code>%s</code> <small>%s</small></h3>
        <pre>%s</pre>
        %s%s</section>
        """
        .formatted(
            anchor(function.name()),
            escape(function.name()),
            Words.worth(function),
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
    if (uses.isEmpty()) {
      return "";
    }
    StringBuilder out = new StringBuilder("<details><summary>Where it is used</summary><table>\n");
    for (Card.Use use : uses) {
      out.append(
          "<tr><td>" + escape(use.place()) + "<td><code>" + escape(use.code()) + "</code>\n");
    }
    return out.append("</table></details>\n").toString();
  }

  private static String anchor(String name) {
    return "f-" + URLEncoder.encode(name, StandardCharsets.UTF_8);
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
