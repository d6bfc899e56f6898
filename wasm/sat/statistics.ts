// Counts of what the search has done.

@unmanaged class Statistics {
  decisions: i64 = 0;
  conflicts: i64 = 0;
  propagations: i64 = 0;
  restarts: i64 = 0;
}

export const statistics = new Statistics();
