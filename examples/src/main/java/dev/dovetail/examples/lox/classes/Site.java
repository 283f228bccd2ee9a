package dev.dovetail.examples.lox.classes;

import dev.dovetail.Stored;
import dev.dovetail.examples.lox.core.Name;
import org.jspecify.annotations.Nullable;

/**
 * A node that keeps the member that it found last, since the next object is likely the same kind.
 */
public interface Site {
  @Stored
  @Nullable Member lastMember();

  void lastMember(@Nullable Member member);

  default Member member(LoxClass owner, Name name) {
    Member member = lastMember();
    if (member == null || member.owner() != owner) {
      member = owner.member(name.text());
      lastMember(member);
    }
    return member;
  }
}
