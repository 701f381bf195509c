package nitsd.cli.camera;

import picocli.CommandLine.Command;

/** {@code nitsd camera}. */
@Command(
    name = "camera",
    description = "Use a webcam as the light sensor (experimental).",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {CameraEnableCommand.class, CameraDisableCommand.class},
    footer = {"  sudo nitsd camera enable", "  sudo nitsd camera disable"})
public final class CameraCommand {}
