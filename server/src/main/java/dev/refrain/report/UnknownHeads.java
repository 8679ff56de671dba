package dev.refrain.report;

import dev.refrain.refactor.extract.UnknownHead;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The heads that keep the most code from being learned, and the setting that would let it in. */
public final class UnknownHeads {
  private static final int MOST_NAMED = 5;

  private UnknownHeads() {}

  /** A paragraph for each kind of remedy; empty if there is no such head. */
  public static String text(List<UnknownHead> heads) {
    Map<Boolean, List<UnknownHead>> byShape =
        heads.stream().collect(Collectors.partitioningBy(UnknownHead::needsShape));
    return paragraph(
            "Uses of unknown heads were left alone. Under \"forms\" in refrain.json, declare a procedure as\n\"procedure\", and a macro as {\"like\": \"let\"} or like another form.",
            byShape.getOrDefault(false, List.of()))
        + paragraph(
            "Forms that look like definitions or bindings were left alone. 'refrain init' drafts a .dialect file\nfor a language of your own, and there you can declare their shapes.",
            byShape.getOrDefault(true, List.of()));
  }

  private static String paragraph(String advice, List<UnknownHead> heads) {
    if (heads.isEmpty()) {
      return "";
    }
    List<UnknownHead> costliest =
        heads.stream().sorted(Comparator.comparingInt(head -> -head.atoms())).toList();
    StringBuilder out = new StringBuilder("\n" + advice + " These hide the most code:\n");
    for (UnknownHead head : costliest.subList(0, Math.min(costliest.size(), MOST_NAMED))) {
      out.append("  " + Phrasing.count(head.atoms(), "node") + ": " + head.obstacle() + "\n");
    }
    return out.toString();
  }
}
