package org.splicebench.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.WavWriter;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Stress;

class CorpusTest {
  @TempDir Path folder;
  @TempDir Path cache;

  private Corpus index() {
    return CorpusIndexer.index(folder, new AnalysisCache(cache), Progress.NONE);
  }

  @Test
  void badRecordingsAreListedAndTheRestLoad() throws IOException {
    Fixtures.copy(folder, "added", "calling", "cancelled", "activated", "agent-pass");
    Files.writeString(folder.resolve("calling.flac"), "not sound");
    Files.delete(folder.resolve("cancelled.TextGrid"));
    Files.move(
        folder.resolve("agent-pass.TextGrid"),
        folder.resolve("activated.TextGrid"),
        StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(folder.resolve("agent-pass.TextGrid"), "File type = \"ooTextFile\"");
    Corpus corpus = index();
    assertThat(corpus.recordings()).extracting(Recording::name).containsExactly("added");
    assertThat(corpus.skipped())
        .extracting(Remark::reason)
        .satisfiesExactly(
            reason -> assertThat(reason).contains("activated.TextGrid", "past the end"),
                reason -> assertThat(reason).contains("agent-pass.TextGrid", "line 1"),
            reason -> assertThat(reason).contains("calling.flac", "does not begin as WAV"),
                reason -> assertThat(reason).contains("cancelled.flac", "no labels"));
  }

  @Test
  void anEmptyFolderIsExplained() {
    assertThatThrownBy(this::index)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no recordings");
  }

  @Test
  void labelsAreFoundInASiblingFolderButNeverBorrowed() throws IOException {
    for (String name :
        List.of(
            "wav/x.WAV",
            "lab/X.lab",
            "wav/s1/y.wav",
            "lab/s1/y.lab",
            "s2/z.wav",
            "s3/z.wav",
            "s3/z.TextGrid",
            "wav/._x.wav")) {
      AtomicFile.write(folder.resolve(name), "");
    }
    assertThat(CorpusFolder.scan(folder))
        .extracting(RecordingFiles::name, RecordingFiles::labels)
        .containsExactly(
            tuple("s1/y", List.of(folder.resolve("lab/s1/y.lab"))),
            tuple("s2/z", List.of()),
            tuple("s3/z", List.of(folder.resolve("s3/z.TextGrid"))),
            tuple("x", List.of(folder.resolve("lab/X.lab"))));
    assertThat(CorpusFolder.of(folder.resolve("wav/x.WAV")).labels())
        .containsExactly(folder.resolve("lab/X.lab"));
  }

  @Test
  void theCacheNoticesChangedAndDamagedFiles() throws IOException {
    Fixtures.copy(folder, "added", "calling");
    Corpus first = index();
    assertThat(first.store().analysed()).isEqualTo(2);
    Corpus again = index();
    assertThat(again.store().analysed()).isZero();
    assertThat(again.mfccAtCuts().values()).isEqualTo(first.mfccAtCuts().values());

    WavWriter.write(
        folder.resolve("added.flac"), Fixtures.inverted(Fixtures.recording("added")), 16);
    assertThatThrownBy(() -> again.recordings().get(0).audio(16_000))
        .hasMessageContaining("has changed");
    Corpus changed = index();
    assertThat(changed.store().analysed()).isEqualTo(1);
    assertThat(changed.recordings().get(0).polarity())
        .isEqualTo(-first.recordings().get(0).polarity());

    try (Stream<Path> entries = Files.walk(cache)) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(entry);
        bytes[bytes.length / 2] ^= 1;
        Files.write(entry, bytes);
      }
    }
    assertThat(index().store().analysed()).isEqualTo(2);
  }

  @Test
  void anUnwritableCacheOnlyWarns() throws IOException {
    Fixtures.copy(folder, "added");
    Corpus corpus =
        CorpusIndexer.index(
            folder, new AnalysisCache(Files.createFile(cache.resolve("file"))), Progress.NONE);
    assertThat(corpus.units()).isNotEmpty();
    assertThat(corpus.cacheProblem().orElseThrow()).contains("SPLICEBENCH_CACHE");
  }

  @Test
  void indexingCanBeCancelled() {
    AtomicInteger reports = new AtomicInteger();
    assertThatThrownBy(
            () ->
                CorpusIndexer.index(
                    Fixtures.SAMPLE_VOICE,
                    new AnalysisCache(cache),
                    (stage, fraction) -> {
                      if (reports.incrementAndGet() > 3) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(reports.get()).isLessThan(200);
  }

  @Test
  void unitsTileEachRecordingAndAreCutAtPitchMarks() {
    Corpus corpus = Fixtures.voice().corpus();
    assertThat(corpus.recordings()).hasSize(513);
    int offMark = 0;
    for (Recording recording : corpus.recordings()) {
      double at = 0;
      for (Unit unit : corpus.unitsOf(recording)) {
        assertThat(unit.start().seconds()).isEqualTo(at);
        assertThat(unit.is(unit.ref())).isTrue();
        offMark += recording.analysis().marks().seconds(unit.start().mark()) == at ? 0 : 1;
        at = unit.end().seconds();
      }
      assertThat(at).isEqualTo(recording.seconds());
    }
    assertThat(offMark).isLessThan(corpus.units().size() / 50);
  }

  @Test
  void stressIsRecoveredFromTheLexicon() {
    Corpus corpus = Fixtures.voice().corpus();
    assertThat(
            corpus.unitsOf(corpus.recording("agent-pass").orElseThrow()).stream()
                .filter(unit -> unit.content().half() == Half.FIRST)
                .map(Unit::phone)
                .filter(
                    phone ->
                        phone.word().equals("enter")
                            && corpus.phoneSet().phoneClass(phone.id()) == PhoneClass.VOWEL))
        .extracting(Phone::stress)
        .containsExactly(Stress.STRONG, Stress.WEAK);
  }

  @Test
  void classesOfAnUnknownSetAreInferredFromTheSound() throws IOException {
    for (Recording recording : Fixtures.voice().corpus().recordings().subList(0, 150)) {
      Files.copy(recording.files().audio(), folder.resolve(recording.name() + ".flac"));
      Files.writeString(
          folder.resolve(recording.name() + ".lab"),
          recording.files().readLabels().phones().orElseThrow().items().stream()
              .map(
                  item ->
                      item.endSeconds()
                          + " 125 "
                          + (item.label().isEmpty() ? "pau" : "x_" + item.label()))
              .collect(Collectors.joining("\n", "#\n", "\n")));
    }
    PhoneSet set = index().phoneSet();
    assertThat(set.notation()).isEqualTo(Notation.UNKNOWN);
    Map.of(
            PhoneClass.VOWEL,
            "AA AE AH AY EH EY IH IY OW UW ER",
            PhoneClass.APPROXIMANT,
            "L R N",
            PhoneClass.FRICATIVE,
            "S SH Z F",
            PhoneClass.PLOSIVE,
            "P T K B D G")
        .forEach(
            (phoneClass, symbols) -> {
              for (String symbol : symbols.split(" ", -1)) {
                assertThat(set.phoneClass(set.find("x_" + symbol).orElseThrow()))
                    .as(symbol)
                    .isEqualTo(phoneClass);
              }
            });
  }

  @Test
  void aMislabelledPhoneIsAnOutlier() throws IOException {
    Fixtures.copy(
        folder,
        Fixtures.voice().corpus().recordings().stream()
            .limit(20)
            .map(Recording::name)
            .toArray(String[]::new));
    Path labels = folder.resolve("agent-pass.TextGrid");
    Files.writeString(labels, Files.readString(labels).replaceFirst("\"S\"", "\"IY\""));
    Corpus corpus = index();
    Unit worst =
        corpus.units().stream()
            .filter(unit -> unit.phone().symbol().equals("IY"))
            .max(Comparator.comparingDouble(Unit::outlier))
            .orElseThrow();
    assertThat(List.of(worst.recording().name(), worst.phone().word()))
        .containsExactly("agent-pass", "password");
  }

  @Test
  void searchFindsWordsPhonesClassesAndNames() throws IOException {
    CorpusSearch search =
        new CorpusSearch(Fixtures.index(Fixtures.copy(folder, "agent-pass", "added")));
    assertThat(search.find("")).hasSize(2);
    assertThat(search.find("Your pass"))
        .extracting(CorpusSearch.Hit::before, CorpusSearch.Hit::match)
        .containsExactly(tuple("please enter", "your password"));
    assertThat(search.find("/p vowel/"))
        .extracting(CorpusSearch.Hit::match)
        .containsExactly("P AE", "P AW");
    assertThat(search.find("t-pa"))
        .extracting(hit -> hit.recording().name())
        .containsExactly("agent-pass");
    assertThat(search.find("zebra")).isEmpty();
  }
}
