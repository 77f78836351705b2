package org.splicebench.app.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.splicebench.signal.Audio;

class PlaybackTest {
  @Test
  void aLoopRepeatsTheStretchAndTheCursorIsWhereTheDeviceIs() throws LineUnavailableException {
    float[] ramp = new float[1000];
    for (int i = 0; i < ramp.length; i++) {
      ramp[i] = i / 32_768f;
    }
    Playback playback = new Playback(new Audio(ramp, 1000), 100, 130, 120, true);
    List<Integer> played = new ArrayList<>();
    List<Double> cursor = new ArrayList<>();
    playback.run(
        format ->
            (SourceDataLine)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {SourceDataLine.class},
                    (proxy, method, args) -> {
                      if (method.getName().equals("write")) {
                        for (ByteBuffer block =
                                ByteBuffer.wrap((byte[]) args[0]).order(ByteOrder.LITTLE_ENDIAN);
                            block.hasRemaining(); ) {
                          played.add((int) block.getShort());
                        }
                        cursor.add(playback.seconds());
                        playback.setLooping(played.size() < 50);
                        return args[2];
                      }
                      // This device is always five frames behind what it was given.
                      return method.getName().equals("getLongFramePosition")
                          ? (Object) (played.size() - 5L)
                          : null;
                    }));
    assertThat(played)
        .isEqualTo(
            Stream.of(120, 100, 100)
                .flatMap(first -> IntStream.range(first, 130).boxed())
                .toList());
    assertThat(cursor).containsExactly(0.125, 0.115, 0.125, 0.115, 0.125);
  }

  @Test
  void aSwitchGoesOnAtTheMatchingTimeWithoutAStep() throws LineUnavailableException {
    float[] high = new float[1600];
    Arrays.fill(high, 0.5f);
    float[] falling = new float[3200];
    for (int i = 0; i < falling.length; i++) {
      falling[i] = -i / 32_768f;
    }
    Playback playback = new Playback(new Audio(high, 16_000), 0, 1600, 400, false);
    playback.switchTo(new Audio(falling, 16_000), 0, 3200, seconds -> 2 * seconds);
    RecordingSpeaker speaker = new RecordingSpeaker();
    playback.run(speaker);
    ShortBuffer played =
        ByteBuffer.wrap(speaker.finished().get(0)).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    assertThat(played.limit()).isEqualTo(3200 - 800);
    assertThat((int) played.get(0)).isCloseTo(16_384, within(2));
    assertThat((int) played.get(1000)).isEqualTo(-1800);
    for (int i = 1; i < played.limit(); i++) {
      assertThat(Math.abs(played.get(i) - played.get(i - 1))).isLessThan(100);
    }
  }
}
