package dev.refrain.lsp.handlers;

import static java.util.stream.Collectors.joining;

import dev.refrain.drawing.Drawings;
import dev.refrain.ide.Usage;
import dev.refrain.lsp.handlers.Context.Cursor;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.rewrite.Site;
import dev.refrain.text.Location;
import dev.refrain.workspace.FindingMarks;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.jspecify.annotations.Nullable;

/** The hover: on a defined name, what it is and saves; on a site, the best extraction there. */
public final class Hovers {
  private static final int MOST_FILES = 4;
  private static final int MOST_LINES = 4;
  private static final int MOST_THUMBNAILS = 4;
  private static final int SITES_SAMPLED = 16;

  private final Context context;
  private final Cursor cursor;
  private final Markup page;

  private Hovers(Context context, Cursor cursor) {
    this.context = context;
    this.cursor = cursor;
    page = new Markup(context.client());
  }

  public static @Nullable Hover at(Context context, HoverParams params) {
    return context.cursor(params).map(cursor -> new Hovers(context, cursor).hover()).orElse(null);
  }

  private @Nullable Hover hover() {
    Location covered = null;
    Usage.Named named = Usage.at(cursor.program(), cursor.location()).orElse(null);
    if (named != null && !cursor.program().dialect().complementsOtherTools()) {
      describe(named.usage());
      covered = new Location(cursor.path(), named.span());
    }
    List<Extraction> alternatives =
        cursor.analysis().extractionsAt(cursor.location(), context.cancellation());
    if (!alternatives.isEmpty()) {
      Extraction best = alternatives.get(0);
      Site here = cursor.siteOf(best);
      try {
        describe(best, here, here.call());
        covered = covered == null ? here.location() : covered;
      } catch (Refusal failedCheck) {
        // It has been logged, and an extraction that cannot be made is not shown.
      }
    }
    return covered == null ? null : new Hover(page.build(), context.range(covered));
  }

  private void describe(Usage usage) {
    page.code(cursor.program().dialect().id(), usage.definition(cursor.program()));
    String documentation = usage.symbol().documentation(cursor.program());
    if (!documentation.isBlank()) {
      page.paragraph(page.text(documentation));
    }
    String places = usage.uses().isEmpty() ? "" : places(usage.uses());
    String doubt = usage.doubt();
    if (doubt != null) {
      page.paragraph(
          (places.isEmpty() ? "" : "Used at " + places + ". ")
              + page.text("Its uses cannot be counted: it " + doubt + "."));
      return;
    }
    OptionalInt saving = usage.saving(cursor.program());
    String uses = Wording.uses(usage);
    String worth = saving.isEmpty() ? uses : uses + ", " + Wording.saving(saving.getAsInt());
    page.paragraph(page.bold(worth) + (places.isEmpty() ? "" : ": " + places));
  }

  private void describe(Extraction extraction, Site here, String call) {
    String language = cursor.program().dialect().id();
    page.section();
    page.paragraph(
        page.bold(
                (extraction.existing() == null ? "Extracting '" : "Using '")
                    + extraction.name()
                    + "' "
                    + Wording.saving(extraction.saving()))
            + " (%s → %s) at %s"
                .formatted(
                    extraction.sizeBefore(),
                    extraction.sizeAfter(),
                    Wording.count(extraction.sites().size(), "site"))
            + buttons(extraction));
    page.code(language, extraction.definition());
    page.captionedCode("This site becomes", language, call);
    if (context.client().rendersMarkdown()) {
      thumbnails(extraction, here);
    }
    Iterator<Location> others =
        extraction.locations().stream().filter(other -> !other.equals(here.location())).iterator();
    if (others.hasNext()) {
      page.paragraph("Also at " + places(others, extraction.sites().size() - 1));
    }
    List<Location> copies = copiesElsewhere(extraction);
    if (!copies.isEmpty()) {
      page.paragraph(
          "Copies in files that may not see this function, left as they are: " + places(copies));
    }
    extraction.cautions().forEach(note -> page.paragraph(page.text(note)));
    if (!extraction.equations().isEmpty()) {
      page.paragraph(
          "Relies on the equations " + page.text(String.join(", ", extraction.equations())));
    }
  }

  private List<Location> copiesElsewhere(Extraction extraction) {
    return cursor.analysis().suggestions().copiesOf(extraction, context.cancellation());
  }

  private String buttons(Extraction extraction) {
    if (!context.client().isExtension()) {
      return "";
    }
    Ticket ticket = Ticket.of(context, cursor, Offer.BEST, 0);
    return button("Preview", CodeActions.PREVIEW, ticket)
        + button("Apply", ApplyCommand.NAME, ticket)
        + ignoreButton(extraction);
  }

  /** The hint here may be for another function than the one that is best at the cursor. */
  private String ignoreButton(Extraction shown) {
    List<Extraction> hints =
        cursor.analysis().knowsHints()
            ? QuickFixes.hintsAt(cursor, context.cancellation())
            : List.of();
    if (hints.isEmpty()) {
      return "";
    }
    Optional<Extraction> same =
        hints.stream().filter(it -> FindingMarks.of(it).equals(FindingMarks.of(shown))).findFirst();
    Extraction hint = same.orElse(hints.get(0));
    String label = same.isPresent() ? "Ignore" : "Ignore '" + hint.name() + "'";
    return button(label, ApplyCommand.NAME, QuickFixes.ignoring(context, cursor, hint));
  }

  private String button(String label, String command, Ticket ticket) {
    // VS Code decodes the query twice: once as part of a URI, and once more as arguments.
    return " · "
        + page.link(label, "command:" + command + "?" + encode(encode(ticket.asArguments())));
  }

  private void thumbnails(Extraction extraction, Site here) {
    int step = Math.max(1, extraction.sites().size() / SITES_SAMPLED);
    Stream<Site> spread =
        Stream.iterate(0, i -> i < extraction.sites().size(), i -> i + step)
            .map(extraction.sites()::get);
    String images =
        Stream.concat(Stream.of(here), spread)
            .flatMap(site -> Drawings.thumbnail(cursor.program(), site.location()).stream())
            .distinct()
            .limit(MOST_THUMBNAILS)
            .map(svg -> page.image("what a site draws", svg))
            .collect(joining(" "));
    if (!images.isEmpty()) {
      page.paragraph(images);
    }
  }

  /** Such as {@code bolts.rfn:3, 8; nuts.rfn:1 and 12 more}. */
  private String places(List<Location> locations) {
    return places(locations.iterator(), locations.size());
  }

  /** Those of one file stand together, so of thousands only the first few are looked at. */
  private String places(Iterator<Location> locations, int count) {
    Map<Path, Map<Integer, Long>> countsByLine = new LinkedHashMap<>();
    while (locations.hasNext() && countsByLine.size() <= MOST_FILES) {
      Location next = locations.next();
      countsByLine
          .computeIfAbsent(next.path(), path -> new TreeMap<>())
          .merge(context.line(next), 1L, Long::sum);
    }
    List<String> files = new ArrayList<>();
    long left = count;
    for (var file : countsByLine.entrySet().stream().limit(MOST_FILES).toList()) {
      List<String> links = new ArrayList<>();
      for (var line : file.getValue().entrySet().stream().limit(MOST_LINES).toList()) {
        String name = links.isEmpty() ? context.session().uris().name(file.getKey()) + ":" : "";
        links.add(
            page.link(name + line.getKey(), context.uri(file.getKey()) + "#L" + line.getKey()));
        left -= line.getValue();
      }
      files.add(String.join(", ", links));
    }
    return String.join("; ", files) + (left > 0 ? " and " + left + " more" : "");
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
