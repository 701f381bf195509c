package nitsd.device.camera;

import static nitsd.device.camera.V4l2Request.CAPTURE;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;
import nitsd.metering.FrameLuma;
import org.jspecify.annotations.Nullable;

/** A camera's formats and controls, through V4L2. */
final class V4l2Device implements VideoDevice {
  static final int YUYV = 0x5659_5559;
  static final int NV12 = 0x3231_564E;
  private static final int GREY = 0x5945_5247;

  private static final int CAP_CAPTURE = 0x1;
  private static final int CAP_CAPTURE_MULTIPLANAR = 0x1000;
  private static final int CAP_STREAMING = 0x400_0000;
  private static final int CAP_MEDIA_CONTROLLER = 0x2000_0000;
  private static final int CONTROL_DISABLED = 0x1;
  private static final int SIZE_DISCRETE = 1;
  private static final int MOST_LISTED = 256;
  private static final int SMALL_WIDTH = 160;
  private static final int SMALL_HEIGHT = 120;

  private final Kernel kernel;
  private final Path path;
  private final int fd;
  private @Nullable V4l2Stream stream;

  V4l2Device(Kernel kernel, Path path) throws CameraFault {
    this.kernel = kernel;
    this.path = path;
    fd = kernel.open(path, Kernel.O_RDWR | Kernel.O_NONBLOCK);
    if (fd < 0) {
      throw Errno.isDenied(fd) ? new CameraFault(Kind.DENIED) : V4l2Request.fault("open", fd);
    }
  }

  @Override
  public Format smallestFormat() throws CameraFault {
    int capabilities = send(V4l2Request.QUERYCAP).getInt(88);
    boolean captures = (capabilities & (CAP_CAPTURE | CAP_CAPTURE_MULTIPLANAR)) != 0;
    if (!captures || (capabilities & CAP_STREAMING) == 0) {
      throw new CameraFault(Kind.NO_PICTURES);
    }
    if ((capabilities & (CAP_MEDIA_CONTROLLER | CAP_CAPTURE)) != CAP_CAPTURE) {
      throw new CameraFault(Kind.RAW);
    }
    List<Integer> offered = new ArrayList<>();
    for (ByteBuffer description : list(V4l2Request.ENUM_FMT, CAPTURE)) {
      offered.add(description.getInt(44));
    }
    if (!offered.contains(YUYV) && !offered.contains(NV12)) {
      throw new CameraFault(offered.contains(GREY) ? Kind.INFRARED : Kind.COMPRESSED);
    }
    return smallest(offered.contains(YUYV) ? YUYV : NV12);
  }

  private Format smallest(int fourcc) {
    Format best = null;
    for (ByteBuffer size : list(V4l2Request.ENUM_FRAMESIZES, fourcc)) {
      if (size.getInt(8) == SIZE_DISCRETE && (best == null || size.getInt(12) < best.width())) {
        best = new Format(fourcc, size.getInt(12), size.getInt(16), 0, 0);
      }
    }
    return best == null ? new Format(fourcc, SMALL_WIDTH, SMALL_HEIGHT, 0, 0) : best;
  }

  /** The answers to a request whose first two fields are an index and what to list. */
  private List<ByteBuffer> list(V4l2Request request, int subject) {
    List<ByteBuffer> entries = new ArrayList<>();
    while (entries.size() < MOST_LISTED) {
      ByteBuffer entry = request.structure(kernel, entries.size(), subject);
      if (request.attempt(kernel, fd, entry) < 0) {
        break;
      }
      entries.add(entry);
    }
    return entries;
  }

  @Override
  public Format format() throws CameraFault {
    V4l2Stream.Layout layout = layout();
    ByteBuffer rate = V4l2Request.G_PARM.structure(kernel, CAPTURE);
    boolean hasRate = V4l2Request.G_PARM.attempt(kernel, fd, rate) == 0;
    return new Format(
        layout.fourcc(),
        layout.width(),
        layout.height(),
        hasRate ? rate.getInt(12) : 0,
        hasRate ? rate.getInt(16) : 0);
  }

  private V4l2Stream.Layout layout() throws CameraFault {
    ByteBuffer format = send(V4l2Request.G_FMT, CAPTURE);
    int at = kernel.longBytes();
    return new V4l2Stream.Layout(
        format.getInt(at + 8), format.getInt(at), format.getInt(at + 4), format.getInt(at + 16));
  }

  @Override
  public void setFormat(Format wanted) throws CameraFault {
    ByteBuffer format = V4l2Request.S_FMT.structure(kernel, CAPTURE).position(kernel.longBytes());
    format.putInt(wanted.width()).putInt(wanted.height()).putInt(wanted.fourcc());
    V4l2Request.S_FMT.send(kernel, fd, format);
    if (wanted.frames() > 0 && !format().equals(wanted)) {
      send(V4l2Request.S_PARM, CAPTURE, 0, 0, wanted.seconds(), wanted.frames());
    }
  }

  @Override
  public Optional<ControlState> control(Control control) throws CameraFault {
    ByteBuffer range = V4l2Request.QUERYCTRL.structure(kernel, control.id);
    int result = V4l2Request.QUERYCTRL.attempt(kernel, fd, range);
    if (result == -Errno.EINVAL
        || result == -Errno.ENOTTY
        || (range.getInt(56) & CONTROL_DISABLED) != 0) {
      return Optional.empty();
    }
    int value = send(V4l2Request.G_CTRL, control.id).getInt(4);
    if (result < 0) {
      throw V4l2Request.fault("QUERYCTRL", result);
    }
    return Optional.of(
        new ControlState(
            value, range.getInt(40), range.getInt(44), range.getInt(48), range.getInt(52)));
  }

  @Override
  public void setControl(Control control, int value) throws CameraFault {
    send(V4l2Request.S_CTRL, control.id, value);
  }

  @Override
  public void acquire() throws CameraFault {
    stream = new V4l2Stream(kernel, fd, layout());
    stream.prepare(path);
  }

  @Override
  public void release() throws CameraFault {
    endStream();
    send(V4l2Request.REQBUFS, 0, CAPTURE, V4l2Stream.MMAP);
  }

  @Override
  public Optional<FrameLuma> nextFrame(int timeoutMs) throws CameraFault {
    if (stream == null) {
      throw new IllegalStateException("the stream is not ours");
    }
    return stream.nextFrame(timeoutMs);
  }

  @CanIgnoreReturnValue
  private ByteBuffer send(V4l2Request request, int... fields) throws CameraFault {
    ByteBuffer structure = request.structure(kernel, fields);
    request.send(kernel, fd, structure);
    return structure;
  }

  private void endStream() {
    if (stream != null) {
      stream.close();
      stream = null;
    }
  }

  @Override
  public void close() {
    endStream();
    kernel.close(fd);
  }
}
