package dev.refrain.testing;

import dev.refrain.dialect.Source;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.testing.RandomCode.Name;
import dev.refrain.testing.RandomCode.Sort;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Seeded {@code .rfn} projects of a few files, with planted repeats, guards, shadowing, constants,
 * quoted data, comments and careless layout. Every definition loads. With an even seed, some
 * expressions may fail.
 */
public final class RandomPrograms {
  private static final String RECURSIVE =
      "(define (sum xs) (if (null? xs) 0 (+ (car xs) (sum (cdr xs)))))";

  private final Random random;
  private final List<Long> motifs;
  private final List<Name> globals = new ArrayList<>();
  private int comments;
  private int functions;
  private int constants;

  private RandomPrograms(Random random) {
    this.random = random;
    motifs = random.longs(2 + random.nextInt(2)).boxed().toList();
  }

  public static Program of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    boolean mayFail = seed % 2 == 0;
    while (true) {
      Program program = new RandomPrograms(random).program();
      List<String> outcomes = Evaluator.run(program);
      if (!outcomes.contains(Evaluator.BAD_DEFINITION)
          && !outcomes.contains(Evaluator.ENDLESS)
          && (mayFail || !outcomes.contains(Evaluator.ERROR))) {
        return program;
      }
    }
  }

  private Program program() {
    List<Source> sources = new ArrayList<>();
    int files = 1 + random.nextInt(3);
    for (int file = 0; file < files; file++) {
      StringBuilder text = new StringBuilder();
      if (file == 0 && random.nextBoolean()) {
        text.append(RECURSIVE).append('\n');
        globals.add(new Name("sum", null, List.of(Sort.LIST)));
      }
      for (int forms = 3 + random.nextInt(6); forms > 0; forms--) {
        text.append(random.nextInt(6) == 0 ? comment() : "").append(layOut(form()));
        text.append(RandomCode.pick(random, List.of("\n", "\n", "\n\n", " ", "")));
      }
      String ending = RandomCode.pick(random, Fixture.LINE_ENDINGS);
      SyntaxTree tree =
          SyntaxTree.parse(text.toString().replace("\n", ending), Dialects.RFN.lexicon());
      sources.add(new Source(Path.of("file" + file + ".rfn"), tree));
    }
    return Program.of(Dialects.RFN, Map.of(), sources);
  }

  private String form() {
    RandomCode code = new RandomCode(random, motifs, List.copyOf(globals));
    return switch (random.nextInt(8)) {
      case 0, 1 -> function(code);
      case 2 -> constant(code);
      default -> code.of(Sort.NUMBER, 2 + random.nextInt(2));
    };
  }

  private String function(RandomCode outside) {
    String name = "f" + functions++;
    List<String> parameters = RandomCode.locals(random, random.nextInt(4));
    List<Sort> sorts = new ArrayList<>();
    RandomCode code = outside;
    for (String parameter : parameters) {
      Sort sort =
          RandomCode.pick(random, List.of(Sort.NUMBER, Sort.NUMBER, Sort.LIST, Sort.FUNCTION));
      sorts.add(sort);
      code = code.with(parameter, sort);
    }
    String body = code.of(Sort.NUMBER, 1 + random.nextInt(3));
    globals.add(new Name(name, sorts.equals(List.of(Sort.NUMBER)) ? Sort.FUNCTION : null, sorts));
    List<String> header = Stream.concat(Stream.of(name), parameters.stream()).toList();
    return random.nextInt(4) == 0
        ? RandomCode.form(
            "define", name, RandomCode.form("lambda", RandomCode.form(parameters), body))
        : RandomCode.form("define", RandomCode.form(header), body);
  }

  private String constant(RandomCode code) {
    String name = "k" + constants++;
    Sort sort = RandomCode.pick(random, List.of(Sort.values()));
    globals.add(new Name(name, sort, null));
    return RandomCode.form("define", name, code.of(sort, random.nextInt(3)));
  }

  /** Varies the blanks and the brackets. The inside of quoted data gets its share. */
  private String layOut(String flat) {
    int care = random.nextInt(3) == 0 ? 1_000 : 30;
    StringBuilder out = new StringBuilder();
    Deque<Character> closers = new ArrayDeque<>();
    boolean inString = false;
    for (int i = 0; i < flat.length(); i++) {
      char c = flat.charAt(i);
      inString ^= c == '"';
      if (inString || "() ".indexOf(c) < 0) {
        out.append(c);
      } else if (c == '(') {
        boolean square = random.nextInt(care) == 0;
        out.append(square ? '[' : '(');
        closers.push(square ? ']' : ')');
      } else {
        out.append(c == ' ' || random.nextInt(care) == 0 ? blank(care) : "");
        out.append(c == ')' ? closers.pop().toString() : "");
      }
    }
    return out.toString();
  }

  private String blank(int care) {
    return switch (random.nextInt(care)) {
      case 0 -> " " + comment();
      case 1, 2, 3 -> "\n" + " ".repeat(1 + random.nextInt(8));
      case 4 -> RandomCode.pick(random, List.of("\n\t", "  ", "\t", " \n\n  "));
      default -> " ";
    };
  }

  /** No two are alike, so the loss of any one shows. */
  private String comment() {
    int number = comments++;
    return switch (random.nextInt(4)) {
      case 0 -> "#| block " + number + (random.nextBoolean() ? "\n (x" : "") + " |# ";
      case 1 -> "#;(f0 x " + number + ") ";
      default -> "; line " + number + " (f0 x\n  ";
    };
  }
}
