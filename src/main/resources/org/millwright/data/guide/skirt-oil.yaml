shelf: Lubrication
title: Oil a piston skirt
about: The least oil that keeps the skirt on a full film, from the honing and the piston's profile.
kind: skirt-oil
task: advise
sketch: skirt
parts:
  - title: The cylinder and its honing
    ask:
      - {key: cylinder.bore, mark: D}
      - cylinder.rz
      - cylinder.groove_width
      - cylinder.plateau_width
      - cylinder.groove_depth
      - cylinder.length
      - fork: curve
        label: Do you have a bearing-area curve of the honing?
        help: It adds a second estimate of the oil that the bore holds.
        options: {none: "No", known: "Yes, with Rvk and Mr2"}
      - {key: cylinder.rvk, when: {curve: known}, needed: true}
      - {key: cylinder.mr2, when: {curve: known}, needed: true}
  - title: The piston skirt
    ask:
      - {key: skirt.length, label: Skirt length, mark: L}
      - {key: skirt.crown_position, mark: h}
      - {key: skirt.lower_relief, mark: r1}
      - {key: skirt.upper_relief, mark: r2}
      - skirt.groove_depth
  - title: The oil supply
    ask: [speed, supply_per_stroke]
