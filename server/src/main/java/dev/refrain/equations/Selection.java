package dev.refrain.equations;

import dev.refrain.learn.Progress;
import dev.refrain.learn.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Chooses the few equations that help most. It starts with all the usual laws, since those often
 * help only together, and adds what the code suggests. Estimates steer, and learning has the last
 * word.
 */
final class Selection {
  private static final int ROUNDS = 3;
  private static final int TRIED_IN_A_ROUND = 20;
  private static final int MAX_EQUATIONS = 12;

  /** In the measure of {@link Scales#work}. */
  private static final int MAX_WORK = 50_000;

  /** The share of the size that an equation must save. */
  private static final double LEAST_GAIN = 0.003;

  private static final double LEAST_GAIN_IF_ENDLESS = 0.01;

  /**
   * A large library hides what an equation does for a small one, so the size without any counts
   * too.
   */
  private static final double WEIGHT_OF_BARE_SIZE = 0.3;

  private final Conjectures conjectures;
  private final Scales scales;
  private final List<Conjecture> endless = new ArrayList<>();
  private List<Conjecture> chosen = List.of();

  Selection(Conjectures conjectures, Scales scales) {
    this.conjectures = conjectures;
    this.scales = scales;
  }

  /** The equations in the order in which they were tried, each with what is lost without it. */
  Map<Conjecture, Integer> run(Progress progress) {
    int plain = scales.learn(chosen);
    addLaws();
    for (int round = 0; round < ROUNDS; round++) {
      List<Conjecture> before = chosen;
      addThoseThatHelp();
      if (round > 0 && chosen.equals(before)) {
        break;
      }
      progress.report(0.6 * (round + 1) / ROUNDS, scales.learn(chosen));
      dropThoseThatDoNot();
    }
    Map<Conjecture, Integer> gains = confirmed(progress.part(0.6, 1));
    addAnEndlessOneIfItPays(gains);
    return scales.learn(chosen) < plain ? gains : Map.of();
  }

  private void addLaws() {
    List<Conjecture> laws = conjectures.laws(scales.rules(chosen));
    for (Conjecture law : scales.applying(laws)) {
      if (isAffordable(law)) {
        chosen = with(law);
      }
    }
  }

  private void addThoseThatHelp() {
    List<Conjecture> found =
        conjectures.about(scales.shortened(chosen), scales.rules(chosen), TRIED_IN_A_ROUND);
    double before = score(chosen);
    List<Double> scores = Workers.map(found, it -> score(with(it)));
    List<Conjecture> bestFirst = new ArrayList<>(found);
    bestFirst.sort(Comparator.comparing(it -> scores.get(found.indexOf(it))));
    for (Conjecture next : bestFirst) {
      if (before - scores.get(found.indexOf(next)) > LEAST_GAIN
          && score(chosen) - score(with(next)) > LEAST_GAIN) {
        if (isAffordable(next)) {
          chosen = with(next);
        } else {
          endless.add(next);
        }
      }
    }
  }

  private void dropThoseThatDoNot() {
    for (int i = chosen.size() - 1; i >= 0; i--) {
      if (estimatedGain(chosen.get(i)) <= LEAST_GAIN) {
        chosen = without(chosen.get(i));
      }
    }
  }

  /**
   * Learns without each in turn, and keeps those that are missed. One that goes changes what the
   * others gain, so they are weighed again if there is time.
   */
  private Map<Conjecture, Integer> confirmed(Progress progress) {
    Map<Conjecture, Double> estimates = new HashMap<>();
    chosen.forEach(it -> estimates.put(it, estimatedGain(it)));
    List<Conjecture> weakestFirst = new ArrayList<>(chosen);
    weakestFirst.sort(Comparator.comparing(estimates::get));
    while (chosen.size() > MAX_EQUATIONS) {
      chosen = without(weakestFirst.remove(0));
    }
    Map<Conjecture, Integer> gains = new HashMap<>();
    do {
      weakestFirst.retainAll(chosen);
      for (Conjecture next : weakestFirst) {
        int size = scales.learn(chosen);
        int gain = scales.learn(without(next)) - size;
        gains.put(next, gain);
        double loss =
            score(size + gain, scales.bare(without(next))) - score(size, scales.bare(chosen));
        if (loss <= LEAST_GAIN) {
          chosen = without(next);
        }
        progress.report((double) gains.size() / estimates.size(), size);
      }
    } while (chosen.size() < weakestFirst.size() && scales.work() < MAX_WORK);
    Map<Conjecture, Integer> inOrder = new LinkedHashMap<>();
    chosen.forEach(it -> inOrder.put(it, gains.getOrDefault(it, 0)));
    return inOrder;
  }

  /** It makes learning slow, so it is tried last, and alone. */
  private void addAnEndlessOneIfItPays(Map<Conjecture, Integer> gains) {
    Conjecture best =
        endless.stream()
            .filter(it -> !chosen.contains(it))
            .min(Comparator.comparingDouble(it -> score(with(it))))
            .orElse(null);
    if (best != null && chosen.size() < MAX_EQUATIONS) {
      int gain = scales.learn(chosen) - scales.learn(with(best));
      if (gain > LEAST_GAIN_IF_ENDLESS * scales.learn(chosen)) {
        chosen = with(best);
        gains.put(best, gain);
      }
    }
  }

  /** One that shortens nothing and never stops adding terms would slow down every keystroke. */
  private boolean isAffordable(Conjecture newcomer) {
    return newcomer.saving() > 0
        || !scales.estimate(with(newcomer)).cutOff()
        || scales.estimate(List.of()).cutOff();
  }

  private double estimatedGain(Conjecture member) {
    return score(without(member)) - score(chosen);
  }

  private double score(List<Conjecture> equations) {
    Scales.Estimate estimate = scales.estimate(equations);
    return score(estimate.fitted(), estimate.bare());
  }

  /** Logarithms, so that a difference is a share. */
  private static double score(int withLibrary, int bare) {
    return (1 - WEIGHT_OF_BARE_SIZE) * StrictMath.log(withLibrary)
        + WEIGHT_OF_BARE_SIZE * StrictMath.log(bare);
  }

  private List<Conjecture> with(Conjecture newcomer) {
    return Stream.concat(chosen.stream(), Stream.of(newcomer)).toList();
  }

  private List<Conjecture> without(Conjecture member) {
    return chosen.stream().filter(it -> !it.equals(member)).toList();
  }
}
