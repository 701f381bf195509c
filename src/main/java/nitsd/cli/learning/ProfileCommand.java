package nitsd.cli.learning;

import picocli.CommandLine.Command;

/** {@code nitsd profile}. */
@Command(
    name = "profile",
    description = "Save what was learned about you, or carry it to another machine.",
    subcommands = {ProfileExportCommand.class, ProfileImportCommand.class},
    footer = {"  nitsd profile export mine.json", "  nitsd profile import mine.json"})
public final class ProfileCommand {}
