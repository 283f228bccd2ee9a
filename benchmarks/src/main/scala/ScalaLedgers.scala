package dev.dovetail.benchmarks.calls.scala3

import dev.dovetail.benchmarks.calls.{Ledger, Sequence, Total}
import java.util.function.IntFunction

trait Totalling extends Total, Sequence:
  private var total = 0
  override def add(amount: Int): Int =
    total += amount + next()
    total

trait Up extends Sequence:
  private var last = 0
  override def next(): Int =
    last += 1
    last

trait Down extends Sequence:
  private var last = 0
  override def next(): Int =
    last -= 1
    last

trait Even extends Sequence:
  private var last = 0
  override def next(): Int =
    last += 2
    last

trait Toggle extends Sequence:
  private var last = 0
  override def next(): Int =
    last ^= 1
    last

final class UpLedger extends Ledger, Totalling, Up
final class DownLedger extends Ledger, Totalling, Down
final class EvenLedger extends Ledger, Totalling, Even
final class ToggleLedger extends Ledger, Totalling, Toggle

/** Scala 3: one trait that requires a sequence, mixed with each of the four. */
final class ScalaLedgers extends IntFunction[Ledger]:
  override def apply(kind: Int): Ledger = kind match
    case 0 => UpLedger()
    case 1 => DownLedger()
    case 2 => EvenLedger()
    case _ => ToggleLedger()
