package dev.dovetail.calculus.fault;

import java.util.List;
import java.util.stream.Stream;

/** A diagnostic in words: what is wrong, the declarations behind it, and what to do. */
public record Message(Code code, String headline, List<String> details, String fix) {
  public static Message of(Code code, String headline, String fix) {
    return new Message(code, headline, List.of(), fix);
  }

  public Message withFix(String newFix) {
    return new Message(code, headline, details, newFix);
  }

  public Message withHeadline(Code newCode, String newHeadline) {
    return new Message(newCode, newHeadline, details, fix);
  }

  public Message plus(List<String> moreDetails) {
    return new Message(
        code, headline, Stream.concat(details.stream(), moreDetails.stream()).toList(), fix);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("[Dovetail/" + code.tag() + "] " + headline);
    details.forEach(line -> text.append("\n  ").append(line));
    fix.lines().forEach(line -> text.append('\n').append(line));
    return text.toString();
  }
}
