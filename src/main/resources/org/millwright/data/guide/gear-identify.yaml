shelf: Gears
title: Identify a gear
about: Its module or pitch, pressure angle and shift, from what a shop can measure.
kind: gear-identify
task: advise
sketch: gear-identify
parts:
  - title: The gear
    ask:
      - {key: teeth, help: Mark one tooth with chalk and count round., mark: z}
      - {key: tip_diameter, help: "With an odd count of teeth a calliper reads short, and that is corrected for you.", mark: da}
      - span_teeth
      - {key: spans, label: Spans, help: "The first span, then one over one more tooth. Their difference hardly changes with wear.", mark: W}
      - fork: helix
        label: Are the teeth straight?
        help: A helix makes a gear larger for the same module.
        options: {spur: Straight, helical: Helical}
      - {key: tip_helix_angle, when: {helix: helical}, needed: true}
  - title: Its mate
    ask:
      - fork: mate
        label: Do you have the gear it runs with?
        help: The centre distance fixes the helix angle and the mate's shift.
        options: {none: "No", known: "Yes"}
      - {key: mate_teeth, when: {mate: known}, needed: true}
      - {key: centre_distance, help: Between the two shafts' axes., when: {mate: known}, needed: true}
      - {key: mate_tip_diameter, when: {mate: known}}
