package org.splicebench.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.splicebench.api.Session;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Take;

class DocumentTest {
  private final Session start = Session.of(Optional.empty(), Take.of("A", Prompt.text("a")));
  private final Document document = new Document(start);

  private void rename(String name, boolean settled) {
    document.edit("Rename", settled, session -> session.withTake(take -> take.withName(name)));
  }

  @Test
  void aDragIsOneStepAndTheNextIsAnother() {
    List.of("1", "2", "3").forEach(name -> rename(name, false));
    rename("3", true);
    rename("4", true);
    document.undo();
    assertThat(document.session().get().take().name()).isEqualTo("3");
    document.undo();
    assertThat(document.session().get()).isEqualTo(start);
    assertThat(document.undoName()).isEmpty();
    assertThat(document.modified()).isFalse();
    document.redo();
    rename("5", true);
    assertThat(document.redoName()).isEmpty();
  }

  @Test
  void undoReturnsToTheTakeThatWasEditedAndSwitchingIsNoChange() {
    document.edit("Duplicate", true, session -> session.adding(session.take()));
    rename("B", true);
    document.markSaved(Path.of("x"), document.session().get());
    document.showTake(0);
    assertThat(document.modified()).isFalse();
    document.undo();
    assertThat(document.session().get().current()).isEqualTo(1);
    assertThat(document.modified()).isTrue();
  }
}
