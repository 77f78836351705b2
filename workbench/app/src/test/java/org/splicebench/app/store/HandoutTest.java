package org.splicebench.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.api.Session;
import org.splicebench.app.Samples;
import org.splicebench.prompt.Prompt;
import org.splicebench.swap.Swap;
import org.splicebench.take.Take;

class HandoutTest {
  @TempDir Path folder;

  @Test
  void aHandoutRendersTheSameWithoutTheTeachersFiles() throws IOException {
    Path voice = Samples.digits(folder.resolve("mine/voice"));
    Path word = Samples.copy(folder.resolve("mine/words"), "digits_10.*").resolve("digits_10.flac");
    Saved saved =
        new Saved(
            Session.of(Optional.of(voice), Take.of("A", Prompt.text("five")))
                .adding(Swap.of(1, "F").take("B", Prompt.like(word))),
            ViewState.INITIAL,
            Optional.empty());
    SessionFile.write(folder.resolve("mine/s.splice"), saved);
    assertThat(
            Samples.run(
                    "render", folder.resolve("mine/s.splice"), "--out", folder.resolve("before"))
                .status())
        .isZero();
    Handout.write(folder.resolve("class/lesson.splicepack"), saved, Progress.NONE);
    Files.move(folder.resolve("mine"), folder.resolve("gone"));

    Path session = Handout.unpack(folder.resolve("class/lesson.splicepack"), Progress.NONE);
    assertThat(Samples.run("render", session, "--out", folder.resolve("after")).status()).isZero();
    Stream.of("A.wav", "B.wav")
        .forEach(
            name ->
                assertThat(folder.resolve("after").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("before").resolve(name)));
    assertThat(Handout.unpack(folder.resolve("class/lesson.splicepack"), Progress.NONE))
        .endsWith(Path.of("lesson 2/session.splice"));
  }

  @Test
  void aHandoutCannotWriteOutsideItsFolder() throws IOException {
    Path file = Files.createDirectories(folder.resolve("class")).resolve("bad.splicepack");
    for (String name :
        List.of("../out", "a/../../out", "..\\out", folder.resolve("out").toString())) {
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
        zip.putNextEntry(new ZipEntry("session.splice"));
        zip.putNextEntry(new ZipEntry(name));
      }
      assertThatThrownBy(() -> Handout.unpack(file, Progress.NONE))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("outside its own folder");
      try (Stream<Path> all = Files.walk(folder)) {
        assertThat(all.filter(Files::isRegularFile)).containsExactly(file);
      }
    }
  }
}
