package dev.refrain.dialect.draft;

import dev.refrain.dialect.draft.Sample.Site;
import dev.refrain.dialect.file.Key;
import dev.refrain.syntax.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds how files see each other's names, and whether a name may be used above its definition. */
final class Sharing {
  private Sharing() {}

  static void addTo(Draft draft, Sample sample, Definitions definitions, Binders binders) {
    List<String> includes =
        sample.sites().stream()
            .filter(
                it ->
                    it.isTopLevel()
                        && it.list().size() == 2
                        && !it.head().isEmpty()
                        && !definitions.isDefined(it.head())
                        && namesFile(it, sample))
            .map(Site::head)
            .distinct()
            .toList();
    includes.forEach(head -> draft.add(Key.INCLUDE, "(" + head + " FILE)"));
    List<String> foreign = new ArrayList<>();
    boolean twice = false;
    for (Map.Entry<String, List<Site>> entry : definitions.places().entrySet()) {
      String name = entry.getKey();
      Set<Path> homes = entry.getValue().stream().map(Site::file).collect(Collectors.toSet());
      twice |= homes.size() > 1;
      if (!binders.isLocal(name)
          && Stream.concat(sample.headedBy(name).stream(), sample.withOperand(name).stream())
              .anyMatch(it -> !homes.contains(it.file()))) {
        foreign.add(name);
      }
    }
    if (foreign.isEmpty() || !includes.isEmpty()) {
      return;
    }
    String uses = "Files use each other's names, such as " + Sample.some(foreign);
    if (twice || sample.heads().stream().anyMatch(WordKind.INCLUDE::has)) {
      String doubt =
          uses
              + ", in a way that was not understood. So each file is read alone, and every function is public. Renaming or inlining a constant may miss uses.";
      for (Draft.Guess guess : draft.guesses()) {
        if (guess.key() == Key.DEFINITION) {
          draft.add(Key.PUBLIC, guess.values(), "", doubt);
          doubt = "";
        }
      }
    } else {
      draft.add(Key.SHARING, "project", uses + ".", "");
      draft.add(
          Key.DEFINITIONS,
          "anywhere",
          "",
          "The files are taken to be read together, in any order.");
    }
  }

  private static boolean namesFile(Site site, Sample sample) {
    Node operand = site.list().child(1);
    String name = operand.text().replaceAll("^[\"']|[\"']$", "").replaceFirst("^(\\.\\.?/)+", "");
    String own = String.valueOf(site.file().getFileName());
    return operand.isLeaf()
        && (sample.files().stream()
                .anyMatch(it -> ("/" + it).replace('\\', '/').endsWith("/" + name))
            || (WordKind.INCLUDE.has(site.head())
                && name.endsWith(own.substring(Math.max(0, own.lastIndexOf('.'))))));
  }
}
