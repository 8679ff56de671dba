package dev.refrain.naming;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the one word for several, and the whole word for a short one. */
final class Thesaurus {
  /** A word, and then those that it covers. The first row that covers them all counts. */
  private static final List<List<String>> BROADER =
      rows(
          """
          add       add adjoin append enq enqueue insert prepend push
          adjust    add subtract sub increase decrease increment decrement inc dec incr decr
          adjust    grow shrink raise lower enlarge
          combine   union intersect intersection difference subtract xor sum product merge
          convert-case upcase downcase capitalize
          convert   encode decode escape unescape pack unpack
          toggle    show hide enable disable lock unlock
          transfer  read write send receive upload download
          adjacent  next prev previous
          boundary  start begin beginning end
          extreme   min max minimum maximum
          side      left right top bottom
          dimension width height
          sequence  list vector string bytevector
          collection set bag list vector
          int       int uint sint
          """);

  private static final Map<String, String> WHOLE = new HashMap<>();

  static {
    rows("""
        count  cnt num
        index  idx
        length len
        position pos
        """)
        .forEach(row -> row.forEach(word -> WHOLE.put(word, row.get(0))));
  }

  private Thesaurus() {}

  private static List<List<String>> rows(String text) {
    return text.lines().map(line -> List.of(line.strip().split(" +"))).toList();
  }

  /** The word that covers different ones: {@code adjust} for {@code add} and {@code subtract}. */
  static Optional<String> covering(Collection<String> words) {
    return BROADER.stream()
        .filter(row -> row.subList(1, row.size()).containsAll(words))
        .map(row -> row.get(0))
        .findFirst()
        .or(() -> root(words));
  }

  /**
   * The word that the others are made from, as {@code letrec} and {@code unlet} are from {@code
   * let}.
   */
  private static Optional<String> root(Collection<String> words) {
    return words.stream()
        .filter(root -> root.length() > 2 && !English.isFiller(root))
        .filter(
            root ->
                words.stream()
                    .allMatch(
                        it -> it.replaceFirst("^(de|un)(?=" + root + ")", "").startsWith(root)))
        .findFirst();
  }

  static String whole(String word) {
    return WHOLE.getOrDefault(word, word);
  }

  /** The word that run-together names all end in: {@code count} for {@code rowcnt, colcnt}. */
  static Optional<String> ending(Collection<String> names) {
    return WHOLE.keySet().stream()
        .filter(word -> !names.isEmpty() && names.stream().allMatch(it -> it.endsWith(word)))
        .map(Thesaurus::whole)
        .findFirst();
  }
}
