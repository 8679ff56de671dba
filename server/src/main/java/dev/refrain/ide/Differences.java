package dev.refrain.ide;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the words that some copies do not all share. Layout and comments do not count. */
public final class Differences {
  private static final int NO_PARTNER = -1;

  private Differences() {}

  /** For each copy, its words that differ, in text order. */
  public static List<List<Span>> among(List<SyntaxTree> copies) {
    List<List<Span>> places = copies.stream().map(Differences::words).toList();
    List<List<String>> words =
        IntStream.range(0, copies.size())
            .mapToObj(i -> places.get(i).stream().map(it -> it.of(copies.get(i).text())).toList())
            .toList();
    List<int[]> partners = words.stream().map(it -> partners(words.get(0), it)).toList();
    List<List<Span>> found = new ArrayList<>();
    for (int copy = 0; copy < copies.size(); copy++) {
      BitSet shared = new BitSet();
      for (int word = 0; word < words.get(0).size(); word++) {
        int index = word;
        if (partners.stream().allMatch(it -> it[index] != NO_PARTNER)) {
          shared.set(partners.get(copy)[word]);
        }
      }
      List<Span> own = places.get(copy);
      found.add(
          IntStream.range(0, own.size()).filter(i -> !shared.get(i)).mapToObj(own::get).toList());
    }
    return found;
  }

  /** For each word of the first copy, where the same word stands in another. */
  private static int[] partners(List<String> first, List<String> other) {
    int[] partners = new int[first.size()];
    // A diff would take (f 1 2) and (f 2 3) to share the 2.
    if (first.size() == other.size()) {
      Arrays.setAll(partners, i -> first.get(i).equals(other.get(i)) ? i : NO_PARTNER);
      return partners;
    }
    Arrays.fill(partners, NO_PARTNER);
    for (AbstractDelta<String> delta : DiffUtils.diff(first, other, true).getDeltas()) {
      for (int i = 0; delta.getType() == DeltaType.EQUAL && i < delta.getSource().size(); i++) {
        partners[delta.getSource().getPosition() + i] = delta.getTarget().getPosition() + i;
      }
    }
    return partners;
  }

  private static List<Span> words(SyntaxTree code) {
    List<Span> words = new ArrayList<>();
    for (PlacedForm placed : code.forms()) {
      Node datum = placed.form().datum();
      if (datum != null) {
        datum.all(Node::isLeaf).forEach(leaf -> words.add(placed.span(leaf)));
      }
    }
    return words;
  }
}
