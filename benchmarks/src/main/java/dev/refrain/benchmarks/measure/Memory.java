package dev.refrain.benchmarks.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The peak resident memory of a process, from Linux's /proc. */
public final class Memory {
  private Memory() {}

  /** In megabytes; 0 once the process has ended. */
  public static long peak(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  static long peakUntilExit(Process process) throws InterruptedException {
    long peak = 0;
    while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peak(process));
    }
    return peak;
  }
}
