package nitsd.daemon;

/** What the daemon's services build on. Each adds its own requests to the server. */
record Parts(Surroundings around, Server server, Seat seat, Display display) {}
