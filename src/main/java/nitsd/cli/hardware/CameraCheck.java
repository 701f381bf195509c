package nitsd.cli.hardware;

import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nitsd.cli.camera.CameraGrant;
import nitsd.cli.camera.CameraRemedy;
import nitsd.device.camera.CameraNode;
import nitsd.device.camera.CameraSettings;
import nitsd.device.camera.Cameras;
import nitsd.linux.Sysfs;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;
import nitsd.text.EnumNames;

/** Whether a webcam can stand in for the light sensor. It takes no picture and lights no LED. */
record CameraCheck(Sysfs sysfs, Cameras cameras, DaemonView daemon) {
  private static final String ENABLE = "\nsudo nitsd camera enable";

  /** For a machine that has no sensor. */
  void suggest(Section section) {
    // An IPU6 has dozens of nodes, which all fail alike.
    Set<Kind> told = EnumSet.of(Kind.NO_PICTURES);
    for (CameraNode node : CameraNode.matching(sysfs, "")) {
      CameraFault fault = cameras.objection(node).orElse(null);
      if (fault == null) {
        section.warning(
            "usable",
            describe(node) + " may be able to stand in for a light sensor.",
            "To test it and use it (this is experimental):" + ENABLE + " " + node.id());
      } else if (fault.kind() == Kind.DENIED && told.add(Kind.DENIED)) {
        section.info("denied", "To see whether a camera could measure the light, run with sudo.");
      } else if (told.add(fault.kind())) {
        section.info(
            EnumNames.of(fault.kind()),
            describe(node) + " will not do: " + fault.getMessage() + ".");
      }
    }
  }

  /** For a machine where the camera is enabled. */
  void check(Section section, CameraSettings settings) {
    if (sysfs.root().isReal() && !Files.exists(new CameraGrant(sysfs.root()).permissionFile())) {
      section.fault(
          "not-granted",
          "camera.enabled is set, but the service may not open cameras.",
          "Grant that with:" + ENABLE);
      return;
    }
    try {
      section.ok("chosen", describe(cameras.find(settings.device())) + " measures the light");
    } catch (CameraFault fault) {
      List<CameraNode> named = CameraNode.matching(sysfs, settings.device());
      if (fault.kind() != Kind.DENIED) {
        section.fault(
            "unusable",
            "The camera cannot be used: " + fault.getMessage() + ".",
            CameraRemedy.of(fault.kind()));
        return;
      }
      section.ok(
          "chosen", named.get(0).name() + " measures the light; only the daemon may open it");
    }
    Optional<String> problem = daemon.text("sensor_problem");
    if (problem.isPresent()) {
      section.warning(
          "no-reading",
          "The daemon's last look gave no reading: " + problem.get() + ".",
          "If that lasts, test the camera again:" + ENABLE);
    }
  }

  private static String describe(CameraNode node) {
    return node.name() + " (" + node.id() + ")";
  }
}
