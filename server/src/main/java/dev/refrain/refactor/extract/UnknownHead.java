package dev.refrain.refactor.extract;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.file.Key;
import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A head whose uses cannot be seen into, or cannot be shared, until the project declares it.
 *
 * @param atoms how much code stands in those uses
 */
public record UnknownHead(Obstacle obstacle, int atoms) {
  /** Whether it looks like a form of a language that no file declares. */
  public boolean needsShape() {
    return !obstacle.remedy().isSetting();
  }

  /** Those that only a {@code .dialect} file can declare. */
  public static List<UnknownHead> needingShapes(Program program) {
    return program.dialect().file().has(Key.PLUGIN)
        ? List.of()
        : in(program).stream().filter(UnknownHead::needsShape).toList();
  }

  /** Those that hide the most code first. */
  public static List<UnknownHead> in(Program program) {
    Map<String, Obstacle> heads = new LinkedHashMap<>();
    Map<String, Integer> atoms = new HashMap<>();
    for (Entry entry : program.entries().stream().filter(Entry::isSound).toList()) {
      entry
          .expr()
          .forEach(
              expr -> {
                Obstacle obstacle = expr.obstacleOrGuess();
                if (obstacle != null
                    && obstacle.remedy() != Obstacle.Remedy.NONE
                    && (!obstacle.remedy().isSetting()
                        || isWorthDeclaring(program, entry, expr, obstacle.head()))) {
                  heads.putIfAbsent(obstacle.head(), obstacle);
                  atoms.merge(obstacle.head(), expr.term().atoms(), Integer::sum);
                }
              });
    }
    return heads.values().stream()
        .map(obstacle -> new UnknownHead(obstacle, atoms.getOrDefault(obstacle.head(), 0)))
        .sorted(Comparator.comparingInt(head -> -head.atoms))
        .toList();
  }

  /**
   * No setting makes code of a macro's definition, or settles a standard name that is redefined.
   */
  private static boolean isWorthDeclaring(Program program, Entry entry, Expr use, String head) {
    boolean declaredAlready =
        !program.dialect().file().has(Key.PLUGIN) && program.dialect().hasForm(head);
    return !declaredAlready
        && !program.dialect().modules().onlyDeclares(Nodes.covering(entry, use.span()))
        && (program.lowering(entry).isKeyword(head) || !program.lowering(entry).isReserved(head));
  }
}
