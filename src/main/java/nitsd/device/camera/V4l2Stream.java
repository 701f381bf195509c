package nitsd.device.camera;

import static nitsd.device.camera.V4l2Request.CAPTURE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.linux.Loop;
import nitsd.linux.MemoryMap;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;
import nitsd.metering.FrameLuma;

/** A camera's frames. They stay in the driver's buffers, where a grid of points is read. */
final class V4l2Stream implements AutoCloseable {
  /** V4L2_MEMORY_MMAP. */
  static final int MMAP = 1;

  private static final int BUFFERS = 2;
  private static final int BUFFER_DAMAGED = 0x40;
  private static final int IN_OPEN = 0x20;

  /** Where a frame's luma is. The stride is the bytes in a line. */
  record Layout(int fourcc, int width, int height, int stride) {
    int offset(int x, int y) {
      return y * stride + (fourcc == V4l2Device.YUYV ? 2 * x : x);
    }

    boolean fits(int bytes) {
      return (fourcc == V4l2Device.YUYV || fourcc == V4l2Device.NV12)
          && width > 0
          && height > 0
          && stride >= offset(width, 0)
          && (long) stride * height <= bytes;
    }
  }

  private final Kernel kernel;
  private final int fd;
  private final Layout layout;

  /** Where v4l2_buffer has its {@code memory} field, which {@code m} and {@code length} follow. */
  private final int memoryAt;

  private final List<MemoryMap> buffers = new ArrayList<>();
  private int opens = -1;
  private boolean started;

  V4l2Stream(Kernel kernel, int fd, Layout layout) {
    this.kernel = kernel;
    this.fd = fd;
    this.layout = layout;
    memoryAt = kernel.longBytes() == Long.BYTES ? 60 : 48;
  }

  /** Takes the buffers, and begins to watch for another program that opens the node. */
  void prepare(Path node) throws CameraFault {
    opens = kernel.inotify();
    int watch = opens < 0 ? opens : kernel.addWatch(opens, node, IN_OPEN);
    if (watch < 0) {
      throw V4l2Request.fault("inotify", watch);
    }
    ByteBuffer granted = V4l2Request.REQBUFS.structure(kernel, BUFFERS, CAPTURE, MMAP);
    V4l2Request.REQBUFS.send(kernel, fd, granted);
    for (int index = 0; index < granted.getInt(0); index++) {
      ByteBuffer buffer = describe(index);
      V4l2Request.QUERYBUF.send(kernel, fd, buffer);
      int length = buffer.getInt(memoryAt + Integer.BYTES + kernel.longBytes());
      if (!layout.fits(length)) {
        throw new CameraFault(Kind.FAILED, "its frames do not have the format that was asked for");
      }
      try {
        long offset = Integer.toUnsignedLong(buffer.getInt(memoryAt + Integer.BYTES));
        buffers.add(new MemoryMap(fd, offset, length));
      } catch (IOException e) {
        throw new CameraFault(Kind.FAILED, "mmap: " + e.getMessage());
      }
      V4l2Request.QBUF.send(kernel, fd, describe(index));
    }
  }

  Optional<FrameLuma> nextFrame(int timeoutMs) throws CameraFault {
    if (!started) {
      V4l2Request.STREAMON.send(kernel, fd, V4l2Request.STREAMON.structure(kernel, CAPTURE));
      started = true;
    }
    int[] waited = {opens, Loop.IN, fd, Loop.IN};
    kernel.poll(waited, 2, timeoutMs);
    if (waited[1] >>> 16 != 0) {
      throw new CameraFault(Kind.BUSY);
    }
    ByteBuffer filled = describe(0);
    int result = V4l2Request.DQBUF.attempt(kernel, fd, filled);
    if (result == -Errno.EAGAIN) {
      return Optional.empty();
    } else if (result < 0) {
      throw V4l2Request.fault("DQBUF", result);
    }
    int index = filled.getInt(0);
    MemoryMap frame = buffers.get(index);
    boolean whole = (filled.getInt(12) & BUFFER_DAMAGED) == 0 && layout.fits(filled.getInt(8));
    Optional<FrameLuma> luma =
        whole
            ? Optional.of(
                FrameLuma.of(
                    layout.width(), layout.height(), (x, y) -> frame.get(layout.offset(x, y))))
            : Optional.empty();
    V4l2Request.QBUF.send(kernel, fd, describe(index));
    return luma;
  }

  private ByteBuffer describe(int index) {
    return V4l2Request.QBUF.structure(kernel, index, CAPTURE).putInt(memoryAt, MMAP);
  }

  @Override
  public void close() {
    if (started) {
      V4l2Request.STREAMOFF.attempt(kernel, fd, V4l2Request.STREAMOFF.structure(kernel, CAPTURE));
    }
    buffers.forEach(MemoryMap::close);
    if (opens >= 0) {
      kernel.close(opens);
    }
  }
}
