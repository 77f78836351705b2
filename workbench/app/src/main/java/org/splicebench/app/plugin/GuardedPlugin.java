package org.splicebench.app.plugin;

import java.awt.Graphics2D;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JComponent;
import org.splicebench.InputException;
import org.splicebench.api.Focus;
import org.splicebench.api.Plugin;
import org.splicebench.api.Subcommand;
import org.splicebench.api.Views;
import org.splicebench.api.Watched;
import org.splicebench.api.Workbench;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.timeline.TrackView;
import org.splicebench.cost.JoinCost;
import org.splicebench.cost.TargetCost;
import org.splicebench.render.Crossfade;
import org.splicebench.render.Piece;
import org.splicebench.render.Smoother;
import org.splicebench.take.TakeMaker;

/**
 * A user's plugin, with all that it adds run under its guard. Once it is off, its costs are 0, its
 * smoothers crossfade, and its views are blank.
 */
record GuardedPlugin(Plugin plugin, Guard guard) implements Plugin {
  @Override
  public String id() {
    return plugin.id();
  }

  @Override
  public List<TargetCost> targetCosts() {
    return plugin.targetCosts().stream()
        .map(
            cost ->
                new TargetCost(
                    cost.info(),
                    (wanted, unit, phones) ->
                        guard.cost(() -> cost.measure().of(wanted, unit, phones))))
        .toList();
  }

  @Override
  public List<JoinCost> joinCosts() {
    return plugin.joinCosts().stream()
        .map(cost -> new JoinCost(cost.info(), guarded(cost.measure())))
        .toList();
  }

  @Override
  public List<Smoother> smoothers() {
    return plugin.smoothers().stream()
        .<Smoother>map(
            own -> new GuardedSmoother(own.name(), own.label(), own.description(), own, guard))
        .toList();
  }

  @Override
  public List<TakeMaker> takeMakers() {
    return plugin.takeMakers().stream()
        .map(
            own -> {
              String name = own.name();
              return proxy(
                  TakeMaker.class,
                  (method, args) ->
                      method.getName().equals("name")
                          ? name
                          : guard.call(
                              () -> invoke(own, method, args),
                              () -> {
                                throw new InputException(
                                    "The plugin that makes this take is turned off.");
                              }));
            })
        .toList();
  }

  @Override
  public List<Subcommand> subcommands() {
    return plugin.subcommands().stream()
        .map(
            own ->
                new Subcommand(
                    own.name(),
                    own.description(),
                    (arguments, out, err) ->
                        guard.call(() -> own.action().run(arguments, out, err), () -> 1)))
        .toList();
  }

  @Override
  public void install(Workbench workbench, Views views) {
    guard.run(
        () ->
            plugin.install(
                proxy(
                    Workbench.class,
                    (method, args) -> {
                      Object result = invoke(workbench, method, args);
                      return result instanceof Watched<?> watched ? guarded(watched) : result;
                    }),
                proxy(
                    Views.class,
                    (method, args) ->
                        invoke(
                            views,
                            method,
                            Stream.of(args)
                                .map(arg -> method.getName().startsWith("add") ? shown(arg) : arg)
                                .toArray()))));
  }

  private JoinCost.Measure guarded(JoinCost.Measure measure) {
    return measure instanceof JoinCost.Learner learner
        ? (JoinCost.Learner)
            (corpus, progress) ->
                guard.call(() -> guarded(learner.learn(corpus, progress)), () -> (left, right) -> 0)
        : (left, right) -> guard.cost(() -> measure.of(left, right));
  }

  private <T> Watched<T> guarded(Watched<T> watched) {
    return new Watched<>() {
      @Override
      public T get() {
        return watched.get();
      }

      @Override
      public void watch(Consumer<T> watcher) {
        watched.watch(value -> guard.run(() -> watcher.accept(value)));
      }
    };
  }

  private Object shown(Object view) {
    if (view instanceof JComponent panel) {
      guard.whenOff(
          () -> {
            panel.removeAll();
            panel.setEnabled(false);
            panel.repaint();
          });
    }
    if (view instanceof Action action) {
      guard.whenOff(() -> action.setEnabled(false));
    }
    return view instanceof Track track
        ? new GuardedTrack(track.title(), track.stretch(), track, guard)
        : view;
  }

  private static <T> T proxy(Class<T> type, BiFunction<Method, Object[], Object> handler) {
    return type.cast(
        java.lang.reflect.Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, args) -> handler.apply(method, args == null ? new Object[0] : args)));
  }

  private static Object invoke(Object target, Method method, Object[] args) {
    try {
      return method.invoke(target, args);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  private record GuardedSmoother(
      String name, String label, String description, Smoother own, Guard guard)
      implements Smoother {
    @Override
    public void smooth(float[] output, Piece left, Piece right) {
      if (!guard.call(
          () -> {
            own.smooth(output, left, right);
            return true;
          },
          () -> false)) {
        new Crossfade().smooth(output, left, right);
      }
    }
  }

  private record GuardedTrack(String title, double stretch, Track own, Guard guard)
      implements Track {
    @Override
    public boolean shows(Scene scene) {
      return guard.call(() -> own.shows(scene), () -> false);
    }

    @Override
    public List<Scale> scales(Scene scene) {
      return guard.call(() -> own.scales(scene), List::of);
    }

    @Override
    public void onChange(Runnable repaint) {
      guard.run(() -> own.onChange(repaint));
    }

    @Override
    public void paint(Graphics2D g, TrackView view) {
      guard.run(() -> own.paint(g, view));
    }

    @Override
    public String describe(TrackView view, double x, double y) {
      return guard.call(() -> own.describe(view, x, y), () -> "");
    }

    @Override
    public Optional<Focus> focusAt(TrackView view, double x, double y) {
      return guard.call(() -> own.focusAt(view, x, y), Optional::empty);
    }
  }
}
