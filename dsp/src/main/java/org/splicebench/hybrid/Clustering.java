package org.splicebench.hybrid;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.signal.Frames;

/** Groups phones by identity and duration, and then by k-means on their attributes. */
final class Clustering {
  private static final int MOST_DURATION_GROUPS = 4;
  private static final int GROUP_SIZE = 80;
  private static final int USUAL_SIZE = 15;

  /** A phone, its number among all, and its mean attributes in each state. */
  record Point(int number, NaturalPhone phone, Frames attributes) implements Clusterable {
    @Override
    public double[] getPoint() {
      return attributes.row(0);
    }
  }

  private Clustering() {}

  /** The duration groups of each phone, each cut into clusters. */
  static List<List<List<Point>>> of(List<Point> all, Progress progress) {
    List<List<Point>> groups =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    point -> point.phone().first().phone().id(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(Clustering::byDuration)
            .toList();
    return Parallel.map(groups, "Clustering phones", progress, Clustering::split);
  }

  private static Stream<List<Point>> byDuration(List<Point> same) {
    int[] lengths =
        same.stream().mapToInt(point -> point.phone().course().length()).sorted().toArray();
    int count = Math.max(1, Math.min(MOST_DURATION_GROUPS, lengths.length / GROUP_SIZE));
    return same.stream()
        .collect(
            Collectors.groupingBy(
                point ->
                    IntStream.range(1, count)
                        .filter(
                            g ->
                                point.phone().course().length()
                                    >= lengths[g * lengths.length / count])
                        .count(),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream();
  }

  private static List<List<Point>> split(List<Point> points) {
    if (points.size() < Cluster.TOO_MANY) {
      return List.of(points);
    }
    List<List<Point>> parts =
        new KMeansPlusPlusClusterer<Point>(
                Math.min(8, points.size() / USUAL_SIZE + 1),
                15,
                new EuclideanDistance(),
                new Well19937c(1),
                KMeansPlusPlusClusterer.EmptyClusterStrategy.LARGEST_POINTS_NUMBER)
            .cluster(points).stream()
                .map(CentroidCluster::getPoints)
                .filter(part -> !part.isEmpty())
                .toList();
    // Digital silence gives points that cannot be told apart.
    boolean stuck = parts.stream().anyMatch(part -> part.size() > 0.95 * points.size());
    return (stuck
            ? Stream.of(
                points.subList(0, points.size() / 2),
                points.subList(points.size() / 2, points.size()))
            : parts.stream())
        .flatMap(part -> split(part).stream())
        .toList();
  }
}
