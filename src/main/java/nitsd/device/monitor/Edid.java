package nitsd.device.monitor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;

/**
 * Who a monitor says it is, from the first block of its EDID.
 *
 * @param maker three letters, such as DEL
 * @param model the name that it gives itself, or else its product code in hexadecimal
 * @param serial empty if it has none
 */
public record Edid(String maker, int product, String model, String serial) {
  static final int BYTES = 128;

  private static final long HEADER = 0x00ffffffffffff00L;
  private static final int FIRST_DESCRIPTOR = 54;
  private static final int DESCRIPTOR_BYTES = 18;
  private static final int MODEL_TAG = 0xfc;
  private static final int SERIAL_TAG = 0xff;

  /** What makers put where they give no serial number. */
  private static final int FILLER_SERIAL = 0x01010101;

  /** Empty unless the block has the header and the right checksum. */
  static Optional<Edid> parse(byte[] block) {
    ByteBuffer bytes = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
    if (block.length < BYTES || bytes.getLong(0) != HEADER || sum(block) != 0) {
      return Optional.empty();
    }
    int letters = Short.reverseBytes(bytes.getShort(8));
    int product = Short.toUnsignedInt(bytes.getShort(10));
    int number = bytes.getInt(12);
    boolean numbered = number != 0 && number != FILLER_SERIAL;
    return Optional.of(
        new Edid(
            new String(new char[] {letter(letters >> 10), letter(letters >> 5), letter(letters)}),
            product,
            text(block, MODEL_TAG).orElse(String.format(Locale.ROOT, "%04X", product)),
            text(block, SERIAL_TAG).orElse(numbered ? Integer.toUnsignedString(number) : "")));
  }

  /** The same on every port. Many monitors have a product code for each input, so that is out. */
  public String identity() {
    return maker + "/" + model + "/" + serial;
  }

  /** The model as one word that is safe in a command and in a file's name, such as DELL-U2415. */
  public String shortName() {
    String word = model.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    return word.isEmpty() ? maker : Character.isDigit(word.charAt(0)) ? maker + "-" + word : word;
  }

  private static byte sum(byte[] block) {
    int sum = 0;
    for (int i = 0; i < BYTES; i++) {
      sum += block[i];
    }
    return (byte) sum;
  }

  private static char letter(int bits) {
    int number = bits & 0x1f;
    return number >= 1 && number <= 26 ? (char) ('A' + number - 1) : 'X';
  }

  private static Optional<String> text(byte[] block, int tag) {
    for (int at = FIRST_DESCRIPTOR; at + DESCRIPTOR_BYTES < BYTES; at += DESCRIPTOR_BYTES) {
      if (block[at] == 0 && block[at + 1] == 0 && block[at + 3] == (byte) tag) {
        String line = new String(block, at + 5, DESCRIPTOR_BYTES - 5, ISO_8859_1);
        String text = line.split("[\n\0]", 2)[0].replaceAll("[^ -~]", "?").strip();
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
      }
    }
    return Optional.empty();
  }
}
