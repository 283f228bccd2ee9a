package dev.dovetail.examples.tower.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The kinds of number. Being sealed, it is a union that a composition can dispatch on. */
public sealed interface Numeric {
  double toDouble();

  /** A number that no operation rounds. */
  sealed interface Exact extends Numeric {
    Ratio toRatio();
  }

  /** An integer of any size. */
  record Whole(BigInteger value) implements Exact {
    public static Whole of(long value) {
      return new Whole(BigInteger.valueOf(value));
    }

    @Override
    public Ratio toRatio() {
      return new Ratio(value, BigInteger.ONE);
    }

    @Override
    public double toDouble() {
      return value.doubleValue();
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A fraction, kept in lowest terms and with a positive denominator. */
  record Ratio(BigInteger numerator, BigInteger denominator) implements Exact {
    public Ratio {
      if (denominator.signum() == 0) {
        throw new ArithmeticException("The denominator is zero");
      }
      BigInteger common =
          numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }

    public static Ratio of(long numerator, long denominator) {
      return new Ratio(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    @Override
    public Ratio toRatio() {
      return this;
    }

    @Override
    public double toDouble() {
      return new BigDecimal(numerator)
          .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
          .doubleValue();
    }

    @Override
    public String toString() {
      return numerator + "/" + denominator;
    }
  }

  /** A floating-point number. */
  record Real(double value) implements Numeric {
    @Override
    public double toDouble() {
      return value;
    }

    @Override
    public String toString() {
      return Double.toString(value);
    }
  }
}
