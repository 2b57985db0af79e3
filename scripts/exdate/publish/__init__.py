"""The output folder: its lock, its commit, and the files that go into it."""
