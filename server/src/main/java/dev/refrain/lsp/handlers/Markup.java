package dev.refrain.lsp.handlers;

import dev.refrain.lsp.transport.Client;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/**
 * Builds a hover as Markdown or plain text, whichever the client reads. Whatever comes from a
 * user's files is escaped, so it can never become a link or an image.
 */
final class Markup {
  private static final int MOST_CODE = 2_000;
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>&~|#!$]|:(?=//)");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private final boolean markdown;
  private final boolean rendered;
  private final String imageSize;
  private final List<String> blocks = new ArrayList<>();

  Markup(Client client) {
    markdown = client.readsMarkdown();
    rendered = client.rendersMarkdown();
    // VS Code's own syntax. Its hover is 250 pixels high, and the rest must be scrolled to.
    imageSize = client.isExtension() ? "|height=56" : "";
  }

  String text(String words) {
    String oneLine = words.replaceAll("[\r\n]", " ");
    return markdown ? SPECIAL.matcher(oneLine).replaceAll("\\\\$0") : oneLine;
  }

  String bold(String words) {
    return markdown ? "**" + text(words) + "**" : words;
  }

  /** The target must be percent-encoded already. */
  String link(String label, String target) {
    String closed = target.replace("(", "%28").replace(")", "%29").replace(" ", "%20");
    return rendered ? "[" + text(label) + "](" + closed + ")" : text(label);
  }

  String image(String description, String svg) {
    String data = Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
    return "!" + link(description, "data:image/svg+xml;base64," + data + imageSize);
  }

  /** Adds a paragraph made of the results of the methods above. */
  void paragraph(String content) {
    blocks.add(content);
  }

  void code(String language, String code) {
    String shown =
        Wording.shorten(code, MOST_CODE).replace("\r\n", "\n").replace('\r', '\n').stripTrailing();
    int longestRun = 2;
    for (Matcher run = BACKTICKS.matcher(shown); run.find(); ) {
      longestRun = Math.max(longestRun, run.group().length());
    }
    String fence = "`".repeat(longestRun + 1);
    blocks.add(markdown ? fence + language + "\n" + shown + "\n" + fence : shown);
  }

  /** Code on the caption's line if it is short, and otherwise below it. */
  void captionedCode(String caption, String language, String code) {
    if (Wording.brief(code).equals(code) && !code.contains("`")) {
      paragraph(text(caption) + " " + (markdown ? "`" + code + "`" : code));
    } else {
      paragraph(text(caption));
      code(language, code);
    }
  }

  /** Starts a new section, if there is one before it. */
  void section() {
    if (markdown && !blocks.isEmpty()) {
      blocks.add("---");
    }
  }

  MarkupContent build() {
    return new MarkupContent(
        markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, String.join("\n\n", blocks));
  }
}
