package dev.refrain.lsp;

import static dev.refrain.lsp.Projects.SITE;
import static dev.refrain.lsp.Projects.polygon;
import static dev.refrain.lsp.Projects.size;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The user's say in an extraction, and in a whole library. */
class ReviewTest extends OnPolygons {
  private static final Json CHOICES =
      Json.of(
          "name",
          "ring",
          "parameters",
          List.of("corners", "radius"),
          "order",
          List.of(1, 0),
          "without",
          List.of(2));

  @Test
  void anExtractionIsMadeAsItWasRevisedAndSavesWhatItShowed() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      int before = size(editor.programs());
      Json ticket = editor.ask("refrain/suggestions", null).get("0.ticket");
      Json offer = editor.ask("refrain/review", ticket);
      assertThat(offer.get("sites").texts("place"))
          .containsExactly("a.rfn:2", "b.rfn:1", "c.rfn:2");

      Json revised = ticket.with("choices", CHOICES);
      Json review = editor.ask("refrain/review", revised);
      assertThat(review.text("definition")).startsWith("(define (ring radius corners)");
      assertThat(review.text("sites.0.after")).isEqualTo("(ring 2 6)");
      assertThat(review.has("sites.2.after")).isFalse();
      assertThat(review.number("saves")).isLessThan(offer.number("saves"));

      editor.ask(
          "workspace/executeCommand",
          Json.of("command", "refrain.apply", "arguments", List.of(revised)));
      assertThat(editor.text("b.rfn")).isEqualTo("(ring 3 4)\r\n");
      assertThat(editor.text("c.rfn")).isEqualTo(folder.read("c.rfn"));
      assertThat(before - size(editor.programs())).isEqualTo(review.number("saves"));
    }
  }

  @Test
  void choicesThatCannotBeFollowedAreExplainedAndNeverApplied() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json ticket = editor.ask("refrain/suggestions", null).get("0.ticket");
      for (Json bad :
          List.of(
              CHOICES.with("name", "two words"),
              CHOICES.with("name", ""),
              CHOICES.with("name", "tan"),
              CHOICES.with("parameters", List.of("n", "n")),
              CHOICES.with("parameters", List.of("pi", "n")),
              CHOICES.with("order", List.of(0, 7)),
              CHOICES.with("without", List.of(0, 1, 2)))) {
        Json revised = ticket.with("choices", bad);
        assertThat(editor.ask("refrain/review", revised).has("problem")).as("%s", bad).isTrue();
        editor.refusal(
            "workspace/executeCommand",
            Json.of("command", "refrain.apply", "arguments", List.of(revised)));
      }
      assertThat(editor.refusal("refrain/review", ticket.with("choices", Json.of())).number("code"))
          .isEqualTo(-32602);
    }
  }

  @Test
  void aLibraryIsReviewedFunctionByFunctionAndAppliedAsOneEdit() throws IOException {
    folder.write("d.rfn", "(mix (gain 1 low high) (delay wet dry room))\n".repeat(3));
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      int before = size(editor.programs());
      editor.ask("refrain/library/start", Json.of());
      Json step = editor.ask("refrain/library/take", Json.of("choices", CHOICES));
      while (step.has("review")) {
        step = editor.ask("refrain/library/skip", Json.of());
      }
      assertThat(editor.inbox().all("workspace/applyEdit")).isEmpty();
      Json preview = editor.ask("refrain/library/preview", Json.of());
      editor.ask("refrain/library/apply", Json.of());

      assertThat(editor.programs().values()).containsAll(preview.get("files").texts("after"));
      assertThat(editor.text("b.rfn")).isEqualTo("(ring 3 4)\r\n");
      assertThat(editor.text("d.rfn")).isEqualTo(folder.read("d.rfn"));
      assertThat(before - size(editor.programs())).isEqualTo(step.number("saves"));
      assertThat(editor.refusal("refrain/library/apply", Json.of()).text("message"))
          .contains("has changed");
    }
  }

  @Test
  void titlesShowTheCallAndSayWhenTheyExceedTheSelection() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      List<String> titles = editor.actions("a.rfn", SITE).texts("title");
      assertThat(titles.get(0))
          .matches("Extract common abstraction '\\(\\S+ \\S+ \\S+\\)' \\(3 sites.*");
      assertThat(titles.stream().map(title -> title.replaceAll("\\(\\d+ sites.*", "")))
          .doesNotHaveDuplicates();
      assertThat(editor.actionsOn("a.rfn", polygon(6, 2).substring(1)).texts("title"))
          .anyMatch(it -> it.startsWith("Extract common") && !it.contains("selection"));
      assertThat(editor.actionsOn("a.rfn", "-0.5").texts("title"))
          .anyMatch(it -> it.contains("more than the selection"));
    }
  }
}
