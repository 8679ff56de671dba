package dev.refrain.memo;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The questions that some work has asked of one version, with their answers. For any thread. */
public final class Transcript<S> {
  private static final ThreadLocal<@Nullable Transcript<?>> RUNNING = new ThreadLocal<>();

  private record Question<S, K, V>(Fact<S, K, V> fact, K key) {
    V answer(S version) {
      return fact.answer(version, key);
    }
  }

  private final S version;
  private final Map<Question<S, ?, ?>, Object> answers = new ConcurrentHashMap<>();

  public Transcript(S version) {
    this.version = version;
  }

  @SuppressWarnings("unchecked") // Each answer has the type that its question gives.
  public <K, V> V ask(Fact<S, K, V> fact, K key) {
    Question<S, K, V> question = new Question<>(fact, key);
    V answer = (V) answers.get(question);
    if (answer == null) {
      answer = question.answer(version);
      answers.put(question, answer);
    }
    return answer;
  }

  /**
   * Does some work, and takes in each fact that it asks on this thread. What it asks of a version
   * that it has made itself, as by trying an edit, is asked of this one, from which that follows.
   */
  public <T> T record(Supplier<T> work) {
    return within(this, work);
  }

  /** The same questions asked of another version; null if an answer differs. */
  public @Nullable Transcript<S> renewed(S other) {
    if (other.equals(version)) {
      return this;
    }
    Transcript<S> renewed = new Transcript<>(other);
    for (Map.Entry<Question<S, ?, ?>, Object> old : answers.entrySet()) {
      Object answer = old.getKey().answer(other);
      if (!answer.equals(old.getValue())) {
        return null;
      }
      renewed.answers.put(old.getKey(), answer);
    }
    return renewed;
  }

  public int size() {
    return answers.size();
  }

  /** Makes the work that is running now depend on all that this did. */
  void repeat() {
    if (RUNNING.get() != null) {
      answers.keySet().forEach(question -> repeat(question));
    }
  }

  private static <K> void repeat(Question<?, K, ?> question) {
    question.fact.note(question.key);
  }

  @SuppressWarnings("unchecked") // The subject is checked.
  static <S, K> void note(Fact<S, K, ?> fact, K key) {
    Transcript<?> running = RUNNING.get();
    if (running != null && fact.subject.isInstance(running.version)) {
      ((Transcript<S>) running).ask(fact, key);
    }
  }

  static <T> T within(@Nullable Transcript<?> trace, Supplier<T> work) {
    Transcript<?> outer = RUNNING.get();
    RUNNING.set(trace);
    try {
      return work.get();
    } finally {
      RUNNING.set(outer);
    }
  }
}
