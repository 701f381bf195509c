package nitsd.linux;

import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Signals as events in the loop. A signalfd cannot do it: the JVM starts threads that leave them
 * unblocked before any of our code runs. So this uses {@code sun.misc.Signal}, by reflection
 * because naming it draws a compiler warning that cannot be suppressed.
 */
public final class Signals {
  private Signals() {}

  /** From now on SIGHUP runs {@code reload}, and SIGTERM and SIGINT run {@code stop}. */
  public static void deliver(Loop loop, Runnable reload, Runnable stop) {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      MethodHandle handlers = handlerFactory(signalType, handlerType);
      for (String name : new String[] {"HUP", "TERM", "INT"}) {
        Object signal = signalType.getConstructor(String.class).newInstance(name);
        Object handler = handlers.invoke(loop, name.equals("HUP") ? reload : stop);
        // The JVM leaves alone a signal that was ignored at its start, as under nohup.
        Libc.signal((Integer) signalType.getMethod("getNumber").invoke(signal), null);
        signalType.getMethod("handle", signalType, handlerType).invoke(null, signal, handler);
      }
    } catch (Throwable e) {
      throw new IllegalStateException("this Java runtime cannot handle signals: " + e, e);
    }
  }

  /** What the compiler would make of a lambda. A Proxy would load far more classes. */
  private static MethodHandle handlerFactory(Class<?> signalType, Class<?> handlerType)
      throws Exception {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType handle = MethodType.methodType(void.class, signalType);
    MethodType post = MethodType.methodType(void.class, Loop.class, Runnable.class, Object.class);
    return LambdaMetafactory.metafactory(
            lookup,
            "handle",
            MethodType.methodType(handlerType, Loop.class, Runnable.class),
            handle,
            lookup.findStatic(Signals.class, "post", post),
            handle)
        .getTarget();
  }

  static void post(Loop loop, Runnable action, Object unusedSignal) {
    loop.post(action);
  }
}
