package nitsd.daemon;

/** What the daemon's services build on. Each adds its own requests to the server. */
record Parts(
    DaemonEnvironment around, ControlServer server, AccessPolicy seat, DisplayController display) {}
