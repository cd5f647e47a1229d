# Endurance limits and core yield strength in MPa. All are typical values, for ordinary material quality (MQ).
# A grade that appears twice takes its first treatment unless the case names another.
- names: [case-hardened, 16MnCr5, 20MnCr5, 20NiCrMo2-2, "8620", "5115", "5120", 18ХГТ, 25ХГТ, 25ХГМ, 20ХГНМ]
  treatment: case-hardened
  contact_limit: 1500
  bending_limit: 425
  yield_strength: 700
- names: [18CrNiMo7-6, 17CrNiMo6, "9310", "4320", 12ХН3А, 20ХН3А, 20Х2Н4А, 15ХГН2ТА]
  treatment: case-hardened
  contact_limit: 1500
  bending_limit: 460
  yield_strength: 850
- names: [17Cr3, 15Х, 20Х]
  treatment: case-hardened
  contact_limit: 1300
  bending_limit: 315
  yield_strength: 500
- names: [through-hardened, 42CrMo4, 41Cr4, "4140", "5140", 40Х, 35ХМ]
  treatment: through-hardened
  contact_limit: 715
  bending_limit: 295
  yield_strength: 650
- names: [34CrNiMo6, "4340", 40ХН, 40ХН2МА]
  treatment: through-hardened
  contact_limit: 765
  bending_limit: 315
  yield_strength: 800
- names: [C45, C45E, "1045", "45", 45Г2]
  treatment: through-hardened
  contact_limit: 545
  bending_limit: 210
  yield_strength: 400
- names: [induction-hardened, 42CrMo4, 41Cr4, 34CrNiMo6, C45, C45E, "4140", "5140", "4340", "1045", "45", 40Х, 40ХН, 35ХМ]
  treatment: induction-hardened
  contact_limit: 1160
  bending_limit: 360
  yield_strength: 600
- names: [nitrided, 42CrMo4, 34CrNiMo6, "4140", "4340", 40Х, 40ХН2МА]
  treatment: nitrided
  contact_limit: 1000
  bending_limit: 360
  yield_strength: 650
- names: [31CrMoV9, 30Х3МФ]
  treatment: nitrided
  contact_limit: 1250
  bending_limit: 420
  yield_strength: 800
