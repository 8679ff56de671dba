package dev.refrain.benchmarks.measure;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints Markdown tables, a row as soon as it is measured. */
public final class Table {
  private Table() {}

  public static void start(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row((Object[]) columns);
    System.out.println("| --- |" + " ---: |".repeat(columns.length - 1));
  }

  public static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return String.format(Locale.ROOT, number < 10 ? "%.2f" : "%.1f", number);
    }
    return value instanceof Number whole
        ? String.format(Locale.ROOT, "%,d", whole.longValue())
        : value.toString();
  }

  public static String ratio(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  /** The least of the values that so many in a hundred do not exceed. */
  public static double percentile(List<Double> values, int percent) {
    return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
  }

  public static double geometricMean(List<? extends Number> values) {
    return Math.exp(
        values.stream()
            .mapToDouble(value -> Math.log(value.doubleValue()))
            .average()
            .orElse(Double.NaN));
  }
}
