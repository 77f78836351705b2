package org.splicebench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("It empties every other test's caches")
class MemoTest {
  @Test
  void theLeastRecentlyUsedGoesFirst() {
    Memo<String, String> memo = Memo.within(5, String::length);
    memo.get("a", () -> "aa");
    memo.get("b", () -> "bb");
    memo.get("a", () -> "again");
    memo.get("c", () -> "cc");
    assertThat(memo.get("a", () -> "again")).isEqualTo("aa");
    assertThat(memo.get("b", () -> "again")).isEqualTo("again");
  }

  @Test
  void onlyLargeValuesGiveWayWhenTheHeapRunsOut() {
    long tooMany = Runtime.getRuntime().maxMemory() / Long.BYTES + 1;
    assumeTrue(tooMany < Integer.MAX_VALUE - 8, "one array must be able to exceed the heap");
    Memo<String, int[]> large = Memo.within(2, values -> values.length);
    Memo<String, int[]> small = Memo.ofLast(1);
    large.get("a", () -> new int[] {1});
    small.get("a", () -> new int[] {1});

    // Java promises to clear every soft reference before it throws this.
    assertThatThrownBy(() -> small.get("b", () -> new int[new long[(int) tooMany].length]))
        .isInstanceOf(OutOfMemoryError.class);

    assertThat(small.get("a", () -> new int[] {2})).containsExactly(1);
    int[] again = large.get("a", () -> new int[] {2});
    assertThat(again).containsExactly(2);
    // The value that was lost no longer counts against the budget.
    large.get("b", () -> new int[] {3});
    assertThat(large.get("a", () -> new int[] {4})).isSameAs(again);
  }
}
