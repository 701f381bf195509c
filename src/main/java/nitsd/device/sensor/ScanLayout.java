package nitsd.device.sensor;

import java.util.Map;
import java.util.SortedMap;

/** Where one channel lies in each record of an IIO buffer. */
record ScanLayout(ScanType type, int offset, int recordBytes) {
  /**
   * Lays the channels out as the kernel does: in the order of their indexes, each aligned to its
   * own size, and the whole padded to the largest.
   *
   * @param enabled the enabled channels by index, the wanted one among them
   */
  static ScanLayout of(SortedMap<Integer, ScanType> enabled, int wantedIndex) {
    ScanType wanted = null;
    int offset = 0;
    int end = 0;
    int largest = 1;
    for (Map.Entry<Integer, ScanType> channel : enabled.entrySet()) {
      int size = channel.getValue().storageBytes();
      end = aligned(end, size);
      if (channel.getKey() == wantedIndex) {
        wanted = channel.getValue();
        offset = end;
      }
      end += size;
      largest = Math.max(largest, size);
    }
    if (wanted == null) {
      throw new IllegalArgumentException("channel " + wantedIndex + " is not enabled");
    }
    return new ScanLayout(wanted, offset, aligned(end, largest));
  }

  private static int aligned(int position, int size) {
    return (position + size - 1) / size * size;
  }

  /** The channel's value in a record, counted from 0. */
  long value(byte[] data, int record) {
    return type.decode(data, record * recordBytes + offset);
  }
}
