package dev.refrain.testing;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generated scenes of about a hundred atoms each: long chains of a few shapes, rarely the same. */
public final class LargeCorpus {
  /** Some scenes spell a sum one way, and some the other. */
  public static final String EQUATION = "swap: (+ ?a ?b) => (+ ?b ?a)";

  private LargeCorpus() {}

  /** One scene a line. A longer corpus starts with the shorter one. */
  public static String scenes(int count) {
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(i -> scene(random, 1 + i / 100))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String scene(Random random, int variety) {
    String scene = shape(random, variety);
    for (int i = 0; i < 7; i++) {
      scene = "(both " + scene + " " + shape(random, variety) + ")";
    }
    return scene;
  }

  private static String shape(Random random, int variety) {
    int size = random.nextInt(6 * variety);
    int place = random.nextInt(9);
    return switch (random.nextInt(4)) {
      case 0 -> "(put (disc %d solid) (at %d 0 top left))".formatted(size, place);
      case 1 ->
          "(put (put (bar %d 1) (at 0 0 top left)) (at %d 2 top left))".formatted(size, place);
      case 2 -> "(row (+ (gap wide 2) %d) (disc %d solid))".formatted(size, place);
      default -> "(row (+ %d (gap wide 2)) (disc %d solid))".formatted(size, place);
    };
  }
}
