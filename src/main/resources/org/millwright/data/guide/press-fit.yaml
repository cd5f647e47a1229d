shelf: Fits and repairs
title: Press a bush or a hub
about: A fit that grips without yielding, and how to put it together.
kind: press-fit
task: advise
example: gear-hub.yaml
sketch: press-fit
parts:
  - title: The joint
    ask:
      - {key: diameter, label: Diameter of the joint, help: The nominal size that both parts share., mark: d, needed: true}
      - {key: length, mark: L}
      - fork: fit
        label: Is the fit already chosen?
        help: A chosen fit is checked. Otherwise every standard fit is weighed.
        options: {open: "No, recommend one", classes: "Yes, as classes", numbers: "Yes, in figures"}
        checks: [classes, numbers]
      - {key: fit, label: Fit, help: "The hole's class, then the shaft's, such as H7/s6.", when: {fit: classes}, needed: true}
      - {key: interference, when: {fit: numbers}}
  - title: The outer part
    ask:
      - {key: hub.outer_diameter, label: Outside diameter, mark: D}
      - key: hub.material.name
        label: Material
        help: An EN, AISI or GOST name. Properties of your own go under More settings.
        needed: true
  - title: The shaft or bush
    ask:
      - {key: shaft.bore, label: Bore, mark: b}
      - {key: shaft.material.name, label: Material, help: "An EN, AISI or GOST name.", needed: true}
  - title: The load
    ask:
      - fork: load
        label: What must the joint hold?
        help: The load sets the least interference. The strength of the parts sets the most.
        options: {force: A torque or a push, rod: The bush in a connecting rod, pin: A piston pin}
      - {key: load.torque, when: {load: force}}
      - {key: load.axial_force, help: A push along the shaft., when: {load: [force, pin]}}
      - {key: load.small_end.piston_mass, when: {load: rod}}
      - {key: load.small_end.crank_radius, when: {load: rod}}
      - {key: load.small_end.rod_length, when: {load: rod}}
      - {key: load.small_end.speed, when: {load: rod}}
      - {key: load.small_end.cylinder_bore, when: {load: rod}}
      - {key: load.small_end.peak_pressure, when: {load: rod}}
      - {key: load.piston_pin.piston_mass, when: {load: pin}}
      - {key: load.piston_pin.crank_radius, when: {load: pin}}
      - {key: load.piston_pin.rod_length, when: {load: pin}}
      - {key: load.piston_pin.speed, when: {load: pin}}
      - {key: load.piston_pin.cylinder_bore, when: {load: pin}}
      - {key: load.piston_pin.peak_pressure, when: {load: pin}}
  - title: Heat and finish
    ask:
      - temperature.service_min
      - temperature.service_max
      - fork: finish
        label: How is the surface finish given?
        help: Pressing flattens the peaks, which costs interference.
        options: {ra: As Ra, rz: As Rz}
      - {key: hub.ra, help: A reamed bore is about Ra 0.8 to 1.6 µm., when: {finish: ra}}
      - {key: shaft.ra, help: A ground shaft is about Ra 0.4 to 0.8 µm., when: {finish: ra}}
      - {key: hub.rz, when: {finish: rz}, needed: true}
      - {key: shaft.rz, when: {finish: rz}, needed: true}
      - joining
      - standard
