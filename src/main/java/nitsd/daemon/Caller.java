package nitsd.daemon;

import nitsd.control.Message;

/** The other end of a request, whatever carries it. */
interface Caller {
  /** The user, by the kernel's word. */
  int uid();

  /** Whether the process had this group, as its own or a supplementary one, when it connected. */
  boolean isInGroup(int gid);

  /** From {@link RequestRouter#newCallerId}, so unique in this run of the daemon. */
  long id();

  /** False once it has left. */
  boolean isOpen();

  /** Sends a further message, as a stream does. */
  void push(Message message);

  /** Runs {@code ending} when the caller leaves. A name counts once. */
  void tie(String name, Runnable ending);

  void untie(String name);

  /** Says why, and ends all that is tied to it. */
  void dismiss(String code, String reason);
}
