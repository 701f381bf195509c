package nitsd.device.monitor;

import java.nio.file.Path;
import java.util.Optional;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;

/**
 * An I2C bus, open and under the lock that ddcutil takes too. Keep it for one exchange only: the
 * kernel cannot remove a dock's bus while it is open, and ddcutil gives up on a bus that is locked.
 */
final class I2cChannel implements MonitorChannel {
  private static final int I2C_SLAVE = 0x703;
  private static final int DDC_ADDRESS = 0x37;
  private static final int EDID_ADDRESS = 0x50;
  private static final int LOCK_TRIES = 30;
  private static final long LOCK_RETRY_MS = 100;
  private static final int TRIES = 4;

  /** The longest that DDC/CI lets a monitor take over a message. */
  private static final long MESSAGE_MS = 50;

  private final Kernel kernel;
  private final TransferGate gate;
  private final int fd;

  private I2cChannel(Kernel kernel, TransferGate gate, int fd) {
    this.kernel = kernel;
    this.gate = gate;
    this.fd = fd;
  }

  static I2cChannel open(Kernel kernel, TransferGate gate, Path node) throws MonitorException {
    int fd = kernel.open(node, Kernel.O_RDWR);
    if (fd < 0) {
      throw new MonitorException(
          Errno.isDenied(fd) ? MonitorProblem.DENIED : MonitorProblem.NO_BUS);
    }
    for (int tries = 1; kernel.lock(fd) < 0; tries++) {
      if (tries == LOCK_TRIES) {
        kernel.close(fd);
        throw new MonitorException(MonitorProblem.LOCKED);
      }
      kernel.pause(LOCK_RETRY_MS);
    }
    return new I2cChannel(kernel, gate, fd);
  }

  /** Who is on this bus. The write is the offset alone, as a longer one could alter the EDID. */
  Optional<Edid> edid() {
    byte[] block = new byte[Edid.BYTES];
    boolean read =
        kernel.ioctl(fd, I2C_SLAVE, EDID_ADDRESS) == 0 && write(new byte[1]) && read(block);
    return read ? Edid.parse(block) : Optional.empty();
  }

  /** Each further try gives the monitor twice as long. */
  @Override
  public MonitorLevel get() throws MonitorException {
    addressMonitor();
    for (int tries = 1; ; tries++) {
      try {
        return ask(MESSAGE_MS << (tries - 1));
      } catch (MonitorException e) {
        if (tries == TRIES || !e.problem().mayPass()) {
          throw e;
        }
      }
    }
  }

  @Override
  public void set(int level) throws MonitorException {
    addressMonitor();
    boolean written = write(DdcMessages.set(level));
    kernel.pause(MESSAGE_MS);
    if (!written) {
      throw new MonitorException(MonitorProblem.NO_ANSWER);
    }
  }

  private MonitorLevel ask(long waitMs) throws MonitorException {
    byte[] reply = new byte[DdcMessages.REPLY_BYTES];
    boolean written = write(DdcMessages.get());
    kernel.pause(waitMs);
    if (!written || !read(reply)) {
      throw new MonitorException(MonitorProblem.NO_ANSWER);
    }
    kernel.pause(MESSAGE_MS);
    return DdcMessages.parseReply(reply);
  }

  /** Never by force: a driver that owns the address may be in the middle of an exchange. */
  private void addressMonitor() throws MonitorException {
    int result = kernel.ioctl(fd, I2C_SLAVE, DDC_ADDRESS);
    if (result < 0) {
      throw new MonitorException(
          result == -Errno.EBUSY ? MonitorProblem.CLAIMED : MonitorProblem.NO_BUS);
    }
  }

  private boolean write(byte[] bytes) {
    return gate.run(() -> kernel.write(fd, bytes, bytes.length)) == bytes.length;
  }

  private boolean read(byte[] into) {
    return gate.run(() -> kernel.read(fd, into)) == into.length;
  }

  @Override
  public void close() {
    kernel.close(fd);
  }
}
