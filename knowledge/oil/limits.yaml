oil.most-supply-ratio:
  value: 3
  unit: times the minimum
  source: typical
  about: Above this the surplus is taken to raise oil burning. Putintsev warns of it but gives no figure.
