# What this shop has and holds to. Use it with: --knowledge examples/shop --rules examples/shop
format: 1

materials:
  Bush bronze 7:
    aliases: [BB7]
    family: bronze
    youngs_modulus: 103 GPa
    poisson_ratio: 0.34
    yield_strength: 140
    thermal_expansion: 18
    source: shop-standard

repair_series:
  liners: {oversizes: [0.2, 0.4, 0.8]}

# The classes that the shop has reamers and gauges for.
tooling:
  holes: [H7, H8, 26 H6]

limits:
  shop.finest-shaft-grade:
    value: 6
    unit: IT grade
    source: shop-standard
    about: The finest grade that our grinder holds.

sources:
  shop-standard:
    cite: Shop standard 4
    reference: Fits and finishes for in-house repair, an example.
