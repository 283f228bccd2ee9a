package dev.dovetail.calculus.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The words and signs of a written type, read from left to right. */
public final class Tokens {
  private static final Pattern TOKEN = Pattern.compile("\\w+|->|\\S");
  private final Deque<String> rest = new ArrayDeque<>();

  public Tokens(String text) {
    TOKEN.matcher(text).results().map(MatchResult::group).forEach(rest::add);
  }

  public String next() {
    return rest.remove();
  }

  /** Drops the token if it comes next. */
  public boolean skip(String token) {
    boolean found = token.equals(rest.peek());
    if (found) {
      rest.remove();
    }
    return found;
  }

  public void expect(String token) {
    if (!skip(token)) {
      throw new IllegalArgumentException("expected " + token + " before " + rest);
    }
  }

  public void expectEnd() {
    if (!rest.isEmpty()) {
      throw new IllegalArgumentException("left over: " + rest);
    }
  }
}
