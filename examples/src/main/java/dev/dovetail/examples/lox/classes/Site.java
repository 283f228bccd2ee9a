package dev.dovetail.examples.lox.classes;

import dev.dovetail.Stored;
import dev.dovetail.examples.lox.core.Name;
import org.jspecify.annotations.Nullable;

/** A node that keeps the two members that it found last, since few classes come to one place. */
public interface Site {
  @Stored
  @Nullable Member lastMember();

  void lastMember(@Nullable Member member);

  @Stored
  @Nullable Member earlierMember();

  void earlierMember(@Nullable Member member);

  default Member member(LoxClass owner, Name name) {
    Member last = lastMember();
    if (last != null && last.owner() == owner) {
      return last;
    }
    Member earlier = earlierMember();
    if (earlier != null && earlier.owner() == owner) {
      return earlier;
    }
    Member found = owner.member(name.text());
    earlierMember(last);
    lastMember(found);
    return found;
  }
}
