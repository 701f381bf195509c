package nitsd.desktop.x11;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import nitsd.desktop.display.ColorBackend;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;
import nitsd.night.Matrix;

/** Gains through each lit CRTC's gamma ramps, and mixing where every lit output has a CTM. */
final class RandrBackend implements ColorBackend {
  private static final int SELECT_INPUT = 4;
  private static final int GET_OUTPUT_INFO = 9;
  private static final int GET_CRTC_INFO = 20;
  private static final int GET_SCREEN_RESOURCES_CURRENT = 25;
  private static final int SCREEN_CRTC_AND_OUTPUT_CHANGES = 0b111;

  /** How long after an output changes a colour manager may take to load its calibration. */
  private static final long RECALIBRATION_MS = 10_000;

  private final X11Protocol server;
  private final int randr;
  private final Runnable afterShow;
  private final Map<ColorTable, ColorTableOverride> loans = new HashMap<>();

  /** The tables in use, each with its output's name. */
  private final Map<ColorTable, String> lit = new LinkedHashMap<>();

  private final Set<String> withoutRamps = new TreeSet<>();
  private boolean mixes;
  private long recalibratingUntilMs = Long.MIN_VALUE;

  RandrBackend(X11Protocol server, int randr, Runnable afterShow) {
    this.server = server;
    this.randr = randr;
    this.afterShow = afterShow;
    server.tell(randr, SELECT_INPUT, server.root(), SCREEN_CRTC_AND_OUTPUT_CHANGES);
    findTables();
  }

  @Override
  public String name() {
    return "x11";
  }

  @Override
  public Set<Effect> able() {
    return mixes
        ? EnumSet.allOf(Effect.class)
        : EnumSet.of(Effect.NIGHT, Effect.WHITE, Effect.EXTRA_DIM);
  }

  void outputsChanged(long nowMs) {
    recalibratingUntilMs = nowMs + RECALIBRATION_MS;
    findTables();
  }

  @Override
  public void show(ColorTransition scene, long nowMs) {
    Matrix matrix = scene.matrixAt(nowMs, able());
    loans.forEach(
        (table, loan) ->
            loan.show(
                lit.containsKey(table) ? matrix : Matrix.IDENTITY,
                nowMs,
                nowMs < recalibratingUntilMs));
    afterShow.run();
  }

  /** Whether there is anything that another program could overwrite. */
  boolean isTinting() {
    return loans.values().stream().anyMatch(ColorTableOverride::isBorrowed);
  }

  @Override
  public Optional<String> problem() {
    Set<String> disputed = new TreeSet<>();
    loans.forEach(
        (table, loan) -> {
          if (loan.isDisputed()) {
            disputed.add(lit.getOrDefault(table, "an output"));
          }
        });
    if (!disputed.isEmpty()) {
      return Optional.of(
          "another program, such as redshift, has set the gamma of "
              + String.join(", ", disputed)
              + ", and nitsd leaves it alone. Quit that program and repeat the nitsd command");
    }
    return withoutRamps.isEmpty()
        ? Optional.empty()
        : Optional.of("the X driver has no gamma table for " + String.join(", ", withoutRamps));
  }

  @Override
  public void tryAgain() {
    findTables();
    loans.values().stream()
        .filter(ColorTableOverride::isDisputed)
        .forEach(ColorTableOverride::insist);
  }

  @Override
  public void restore() {
    loans.values().forEach(ColorTableOverride::giveBack);
    server.catchUp();
  }

  private void findTables() {
    lit.clear();
    withoutRamps.clear();
    mixes = true;
    server
        .ask(randr, GET_SCREEN_RESOURCES_CURRENT, server.root())
        .ifPresent(
            resources -> {
              int configTime = resources.getInt(12);
              for (int crtc : ids(resources, resources.getChar(16))) {
                server
                    .ask(randr, GET_CRTC_INFO, crtc, configTime)
                    .ifPresent(info -> add(crtc, ids(info, info.getChar(28)), configTime));
              }
            });
  }

  private void add(int crtc, List<Integer> outputs, int configTime) {
    ColorTable ramps = new GammaTable(server, randr, crtc);
    open(ramps);
    for (int output : outputs) {
      String name = outputName(output, configTime);
      ColorTable matrix = new MatrixTable(server, randr, output);
      open(matrix);
      lit.put(ramps, name);
      lit.put(matrix, name);
      mixes &= matrix.read().length > 0;
      if (ramps.read().length == 0) {
        withoutRamps.add(name);
      }
    }
  }

  /** A property of the root window lives exactly as long as the tables do. */
  private void open(ColorTable table) {
    loans.computeIfAbsent(
        table,
        unused ->
            new ColorTableOverride(
                table,
                server.property(server.root(), table.key()),
                calibration -> server.setRootProperty(table.key(), calibration)));
  }

  private String outputName(int output, int configTime) {
    return server
        .ask(randr, GET_OUTPUT_INFO, output, configTime)
        .map(
            info -> {
              int ids = info.getChar(26) + info.getChar(28) + info.getChar(32);
              return new String(X11Protocol.slice(info, 36 + 4 * ids, info.getChar(34)), UTF_8);
            })
        .orElse("an output");
  }

  private static List<Integer> ids(ByteBuffer reply, int count) {
    List<Integer> ids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ids.add(reply.getInt(X11Protocol.REPLY_DATA + 4 * i));
    }
    return ids;
  }
}
