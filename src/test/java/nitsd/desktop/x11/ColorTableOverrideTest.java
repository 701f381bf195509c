package nitsd.desktop.x11;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import nitsd.desktop.display.GammaRamps;
import nitsd.night.ColorSettings;
import nitsd.night.ColorTarget;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;
import nitsd.night.Matrix;
import nitsd.night.NightTint;
import org.junit.jupiter.api.Test;

class ColorTableOverrideTest {
  private static final Matrix NIGHT = night(2850);
  private static final byte[] CALIBRATION = GammaRamps.linear(16);
  private static final byte[] FOREIGN = GammaRamps.render(night(4000), CALIBRATION);
  private static final byte[] TINTED = GammaRamps.render(NIGHT, CALIBRATION);

  private final MemoryTable table = new MemoryTable();
  private byte[] deposited = {};
  private final ColorTableOverride loan = open();

  private ColorTableOverride open() {
    return new ColorTableOverride(table, deposited, calibration -> deposited = calibration);
  }

  private static Matrix night(int kelvin) {
    ColorTransition scene = new ColorTransition();
    scene.aimAt(new ColorTarget(true, kelvin, NightTint.STOCK, ColorSettings.PLAIN), 0);
    return scene.matrixAt(3000, EnumSet.of(Effect.NIGHT));
  }

  @Test
  void aTableIsWrittenOnlyWhenItsContentMustChange() {
    loan.show(Matrix.IDENTITY, 0, false);
    assertThat(table.writes).isZero();
    loan.show(NIGHT, 0, false);
    loan.show(NIGHT, 3000, false);
    assertThat(table.writes).isOne();
    loan.show(Matrix.IDENTITY, 6000, false);
    assertThat(table.content).isEqualTo(CALIBRATION);
    assertThat(deposited).isEmpty();
  }

  @Test
  void theNextCompanionUndoesACrash() {
    loan.show(NIGHT, 0, false);
    open();
    assertThat(table.content).isEqualTo(CALIBRATION);
  }

  @Test
  void anotherProgramsWriteStandsEvenAtExit() {
    loan.show(NIGHT, 0, false);
    table.content = FOREIGN;
    loan.show(night(2600), 3000, false);
    loan.show(NIGHT, 6000, true);
    assertThat(loan.isDisputed()).isTrue();
    loan.giveBack();
    assertThat(table.content).isEqualTo(FOREIGN);
  }

  @Test
  void aRivalThatPutsOurRampsBackEndsTheDispute() {
    loan.show(NIGHT, 0, false);
    table.content = FOREIGN;
    loan.show(NIGHT, 3000, false);
    table.content = TINTED;
    loan.show(NIGHT, 6000, false);
    assertThat(loan.isDisputed()).isFalse();
    loan.giveBack();
    assertThat(table.content).isEqualTo(CALIBRATION);
  }

  @Test
  void oneResetIsMendedAndASecondIsARival() {
    loan.show(NIGHT, 0, false);
    table.content = CALIBRATION;
    loan.show(NIGHT, 3000, false);
    assertThat(table.content).isEqualTo(TINTED);
    table.content = CALIBRATION;
    loan.show(NIGHT, 6000, false);
    loan.show(NIGHT, 600_000, false);
    assertThat(table.content).isEqualTo(CALIBRATION);
    assertThat(loan.isDisputed()).isTrue();
  }

  @Test
  void whatIsLoadedAfterOutputsChangeIsTheNewCalibration() {
    loan.show(NIGHT, 0, false);
    table.content = FOREIGN;
    loan.show(NIGHT, 3000, true);
    assertThat(table.content).isEqualTo(GammaRamps.render(NIGHT, FOREIGN));
    loan.giveBack();
    assertThat(table.content).isEqualTo(FOREIGN);
  }

  @Test
  void blackRampsAreNeitherBuiltOnNorRestored() {
    table.content = new byte[CALIBRATION.length];
    loan.show(NIGHT, 0, false);
    assertThat(table.content).isEqualTo(TINTED);
    loan.giveBack();
    assertThat(table.content).isEqualTo(CALIBRATION);
  }

  private static final class MemoryTable implements ColorTable {
    private final ColorTable arithmetic = new GammaTable(null, 0, 0);
    byte[] content = CALIBRATION;
    int writes;

    @Override
    public String key() {
      return "memory";
    }

    @Override
    public byte[] read() {
      return content;
    }

    @Override
    public void write(byte[] newContent) {
      content = newContent;
      writes++;
    }

    @Override
    public boolean isNeededFor(Matrix matrix) {
      return arithmetic.isNeededFor(matrix);
    }

    @Override
    public byte[] asCalibration(byte[] found) {
      return arithmetic.asCalibration(found);
    }

    @Override
    public byte[] render(Matrix matrix, byte[] calibration) {
      return arithmetic.render(matrix, calibration);
    }
  }
}
