package dev.dovetail.benchmarks.calls.groovy5

import dev.dovetail.benchmarks.calls.Ledger
import dev.dovetail.benchmarks.calls.Sequence
import dev.dovetail.benchmarks.calls.Total
import groovy.transform.CompileStatic
import java.util.function.IntFunction

@CompileStatic
trait Totalling implements Total, Sequence {
  private int total

  int add(int amount) {
    total = total + amount + next()
    total
  }
}

@CompileStatic
trait Up implements Sequence {
  private int last

  int next() {
    last = last + 1
    last
  }
}

@CompileStatic
trait Down implements Sequence {
  private int last

  int next() {
    last = last - 1
    last
  }
}

@CompileStatic
trait Even implements Sequence {
  private int last

  int next() {
    last = last + 2
    last
  }
}

@CompileStatic
trait Toggle implements Sequence {
  private int last

  int next() {
    last = last ^ 1
    last
  }
}

@CompileStatic
final class UpLedger implements Ledger, Totalling, Up {}

@CompileStatic
final class DownLedger implements Ledger, Totalling, Down {}

@CompileStatic
final class EvenLedger implements Ledger, Totalling, Even {}

@CompileStatic
final class ToggleLedger implements Ledger, Totalling, Toggle {}

/** Groovy: one trait that requires a sequence, mixed with each of the four. */
@CompileStatic
final class GroovyLedgers implements IntFunction<Ledger> {
  @Override
  Ledger apply(int kind) {
    switch (kind) {
      case 0: return new UpLedger()
      case 1: return new DownLedger()
      case 2: return new EvenLedger()
      default: return new ToggleLedger()
    }
  }
}
