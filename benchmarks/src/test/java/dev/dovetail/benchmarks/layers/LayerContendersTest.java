package dev.dovetail.benchmarks.layers;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LayerContendersTest {
  @ParameterizedTest
  @EnumSource
  void limitsThenChargesThenDoubles(LayerContender contender) {
    Account account = contender.account();
    assertThat(account.deposit(500)).isEqualTo(398);
    assertThat(account.deposit(10)).isEqualTo(418);
  }
}
