package org.splicebench.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CutTableTest {
  @Test
  void aTableInAScratchFileHoldsItsRowsAndLeavesNoFile(@TempDir Path folder) {
    CutTable table = CutTable.mapped(20_000, 2, folder);
    table.set(19_999, new double[] {1.5, -2});
    assertThat(table.row(19_999)).containsExactly(1.5, -2);
    assertThat(table.row(19_998)).containsExactly(0, 0);
    if (OS.LINUX.isCurrentOs()) {
      assertThat(folder).isEmptyDirectory();
    }
  }
}
