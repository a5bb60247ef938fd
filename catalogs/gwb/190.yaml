# Super short shafts have no tube. The coating of their splines is not published.
format: 1
family: gwb
order: 3
source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 587/190 Super short designs

series:
  - name: 190.55
    flange_connection: {value: friction, basis: derived, note: The data sheet shows neither key nor serration.}
    functional_limit: 33
    reversing_fatigue: 11
    capacity_factor: 7.0
    max_angle: 5
    swing_diameter: 250
    spline_diameter: 100
    flange_diameter: 305
    flange_offset: 80
    bolt_circle: 275
    bolt_holes: 10
    bolt_hole: 16.1
    spigot: 140
    variants:
      - {variant: design 9.06, design: 9.06, tubular: no, has_slip: yes, shortest: 495, longest_compressed: 495, slip: 40, weight: 98, inertia: 0.624}
  - name: 190.60
    flange_connection: {value: friction, basis: derived, note: The data sheet shows neither key nor serration.}
    functional_limit: 46
    reversing_fatigue: 21
    capacity_factor: 58.5
    max_angle: 5
    swing_diameter: 285
    spline_diameter: 100
    flange_diameter: 348
    flange_offset: 90
    bolt_circle: 314
    bolt_holes: 10
    bolt_hole: 18.1
    spigot: 175
    variants:
      - {variant: design 9.06, design: 9.06, tubular: no, has_slip: yes, shortest: 545, longest_compressed: 545, slip: 40, weight: 120, inertia: 1.179}
  - name: 190.65
    flange_connection: {value: friction, basis: derived, note: The data sheet shows neither key nor serration.}
    functional_limit: 68
    reversing_fatigue: 25
    capacity_factor: 166
    max_angle: 5
    swing_diameter: 315
    spline_diameter: 130
    flange_diameter: 360
    flange_offset: 100
    bolt_circle: 328
    bolt_holes: 10
    bolt_hole: 18.1
    spigot: 175
    variants:
      - {variant: design 9.06, design: 9.06, tubular: no, has_slip: yes, shortest: 600, longest_compressed: 600, slip: 40, weight: 169, inertia: 2.286}
  - name: 190.70
    flange_connection: {value: friction, basis: derived, note: The data sheet shows neither key nor serration.}
    functional_limit: 94
    reversing_fatigue: 36
    capacity_factor: 510
    max_angle: 5
    swing_diameter: 350
    spline_diameter: 150
    flange_diameter: 405
    flange_offset: 108
    bolt_circle: 370
    bolt_holes: 10
    bolt_hole: 20.1
    spigot: 220
    variants:
      - {variant: design 9.06, design: 9.06, tubular: no, has_slip: yes, shortest: 688, longest_compressed: 688, slip: 55, weight: 256, inertia: 3.785}
