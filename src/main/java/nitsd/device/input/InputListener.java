package nitsd.device.input;

import nitsd.policy.KeyPress;

/** Hears what the user does, on the loop's thread. */
public interface InputListener {
  void key(KeyPress press);

  /** Only while {@link Pointers#watch} asks for it. */
  void pointerUsed();
}
