package dev.refrain.lsp.handlers;

import dev.refrain.dialect.Source;
import dev.refrain.program.Skip;
import dev.refrain.project.Settings;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.UnknownHead;
import dev.refrain.text.Location;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Document;
import dev.refrain.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the search for suggestions has passed over, for a list of them that is empty. */
public final class Omissions {
  private static final int MOST_OF_A_KIND = 10;

  /**
   * Something that was skipped, and why.
   *
   * @param similar whether it is similar code, which a request of its own lists too
   */
  public record Omission(
      String what, String why, org.eclipse.lsp4j.@Nullable Location location, boolean similar) {}

  /** The number of files that were searched, and what was not. */
  public record Survey(int files, List<Omission> skipped) {}

  private final Context context;
  private final List<Omission> skipped = new ArrayList<>();

  private Omissions(Context context) {
    this.context = context;
  }

  public static Survey survey(Context context) {
    Omissions omissions = new Omissions(context);
    Snapshot snapshot = context.snapshot();
    snapshot.notices().forEach(notice -> omissions.add("Left out", notice, null));
    omissions.some(
        snapshot.documents().stream().filter(it -> it.refusal() != null),
        "file",
        omissions::unread);
    int files = 0;
    for (Analysis analysis : snapshot.analyses()) {
      if (analysis.isHinted()) {
        files += analysis.inScope().size();
        omissions.inFiles(analysis);
        omissions.inCode(analysis);
        omissions.bySettings(analysis);
      } else {
        analysis
            .inScope()
            .forEach(
                source -> omissions.file(source.path(), "The project excludes or ignores it."));
      }
    }
    return new Survey(files, omissions.skipped);
  }

  private void inFiles(Analysis analysis) {
    some(
        analysis.inScope().stream()
            .map(Source::path)
            .filter(it -> Skip.reason(analysis.scope(), it).isPresent()),
        "file",
        path -> file(path, Wording.sentence(Skip.reason(analysis.scope(), path).orElseThrow())));
    some(
        analysis.inScope().stream().filter(it -> !it.tree().problems().isEmpty()),
        "file",
        this::broken);
  }

  private void inCode(Analysis analysis) {
    int before = skipped.size();
    some(
        analysis.similarHints(context.cancellation()).stream(),
        "finding",
        similar ->
            add(
                similar.sites().size() + " similar copies",
                Wording.sentence(similar.reason()),
                similar.sites().get(0)));
    skipped
        .subList(before, skipped.size())
        .replaceAll(it -> new Omission(it.what, it.why, it.location, true));
    some(
        UnknownHead.in(analysis.scope()).stream(),
        "unknown head",
        head ->
            add(
                Wording.count(head.atoms(), "node") + " in '" + head.obstacle().head() + "'",
                head.obstacle()
                    + (head.obstacle().remedy().isSetting()
                        ? ". Declare it under \"forms\" in refrain.json."
                        : ". Declare its shape in a .dialect file, which 'refrain init' drafts."),
                null));
  }

  private void bySettings(Analysis analysis) {
    Settings settings = analysis.settings();
    List<Extraction> all = analysis.suggestions().best(1, any -> true, context.cancellation());
    some(
        all.stream().filter(it -> it.saving() >= settings.minSavings() && !analysis.isHeard(it)),
        "suggestion",
        it ->
            add(
                "'" + it.name() + "'",
                "A \"refrain: ignore\" comment silences it.",
                it.locations().get(0)));
    long slight = all.stream().filter(it -> it.saving() < settings.minSavings()).count();
    if (slight > 0) {
      add(
          Wording.count((int) slight, "slight gain"),
          "\"minSavings\" in refrain.json asks for "
              + Wording.count(settings.minSavings(), "node")
              + ".",
          null);
    }
    if (settings.scope() == Settings.Scope.OPEN_FILES) {
      add("Closed files", "\"scope\" in refrain.json is \"openFiles\".", null);
    }
    if (!settings.exclude().isEmpty()) {
      add(String.join(", ", settings.exclude()), "\"exclude\" in refrain.json names them.", null);
    }
  }

  private void unread(Document document) {
    file(document.path(), Wording.sentence(String.valueOf(document.refusal())));
  }

  private void broken(Source source) {
    Problem first = source.tree().problems().get(0);
    add(
        "Part of " + context.session().uris().name(source.path()),
        "Syntax error: " + first.message() + ".",
        new Location(source.path(), first.span()));
  }

  private void file(Path path, String why) {
    add(context.session().uris().name(path), why, new Location(path, Span.at(0)));
  }

  /** Tells of the first few, and counts the rest. */
  private <T> void some(Stream<T> found, String noun, Consumer<T> tell) {
    List<T> all = found.toList();
    all.stream().limit(MOST_OF_A_KIND).forEach(tell);
    if (all.size() > MOST_OF_A_KIND) {
      add(Wording.count(all.size() - MOST_OF_A_KIND, "more " + noun), "Like those above.", null);
    }
  }

  private void add(String what, String why, @Nullable Location place) {
    Omission omission =
        new Omission(what, why, place == null ? null : context.location(place), false);
    if (!skipped.contains(omission)) {
      skipped.add(omission);
    }
  }
}
