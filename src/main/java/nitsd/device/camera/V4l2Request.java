package nitsd.device.camera;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;

/** The ioctls of linux/videodev2.h that we use, with their structures' sizes on 64 and 32 bits. */
enum V4l2Request {
  QUERYCAP(0x8000_5600, 104, 104),
  ENUM_FMT(0xC000_5602, 64, 64),
  G_FMT(0xC000_5604, 208, 204),
  S_FMT(0xC000_5605, 208, 204),
  REQBUFS(0xC000_5608, 20, 20),
  QUERYBUF(0xC000_5609, 88, 68),
  QBUF(0xC000_560F, 88, 68),
  DQBUF(0xC000_5611, 88, 68),
  STREAMON(0x4000_5612, 4, 4),
  STREAMOFF(0x4000_5613, 4, 4),
  G_PARM(0xC000_5615, 204, 204),
  S_PARM(0xC000_5616, 204, 204),
  G_CTRL(0xC000_561B, 8, 8),
  S_CTRL(0xC000_561C, 8, 8),
  QUERYCTRL(0xC000_5624, 68, 68),
  ENUM_FRAMESIZES(0xC000_564A, 44, 44);

  /** V4L2_BUF_TYPE_VIDEO_CAPTURE. */
  static final int CAPTURE = 1;

  private final int code;
  private final int wideBytes;
  private final int narrowBytes;

  V4l2Request(int code, int wideBytes, int narrowBytes) {
    this.code = code;
    this.wideBytes = wideBytes;
    this.narrowBytes = narrowBytes;
  }

  /** The request's structure, starting with these 32-bit fields and otherwise zero. */
  ByteBuffer structure(Kernel kernel, int... fields) {
    int bytes = kernel.longBytes() == Long.BYTES ? wideBytes : narrowBytes;
    ByteBuffer structure = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int field : fields) {
      structure.putInt(field);
    }
    return structure;
  }

  /** Returns 0, or minus an {@link Errno}. */
  @SuppressWarnings("ByteBufferBackingArray") // Each is from structure().
  int attempt(Kernel kernel, int fd, ByteBuffer structure) {
    int result;
    do {
      result = kernel.ioctl(fd, code | structure.capacity() << 16, structure.array());
    } while (result == -Errno.EINTR);
    return result;
  }

  void send(Kernel kernel, int fd, ByteBuffer structure) throws CameraFault {
    int result = attempt(kernel, fd, structure);
    if (result < 0) {
      throw fault(name(), result);
    }
  }

  static CameraFault fault(String call, int result) {
    return switch (-result) {
      case Errno.EBUSY -> new CameraFault(Kind.BUSY);
      case Errno.ENODEV, Errno.ENOENT, Errno.ENXIO -> new CameraFault(Kind.MISSING);
      default -> new CameraFault(Kind.FAILED, call + ": " + Errno.describe(result));
    };
  }
}
