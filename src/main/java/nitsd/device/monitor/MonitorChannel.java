package nitsd.device.monitor;

/** An open way to a monitor's brightness. Its calls block, so they are made on a worker. */
interface MonitorChannel extends AutoCloseable {
  MonitorLevel get() throws MonitorException;

  /** A monitor does not say whether it obeys. Only the next {@link #get} does. */
  void set(int level) throws MonitorException;

  @Override
  void close();
}
