format: 1
family: gwb
order: 4
source: Dana GWB Driveshafts for Industrial Applications J3314-15 (2015), Data sheet series 390

series:
  - name: 390.60
    functional_limit: 60
    reversing_fatigue: 23
    capacity_factor: 24.8
    max_angle: 15
    swing_diameter: 240
    spline_diameter: 115
    spline_coating: steel
    flange_connection: friction
    flange_diameter: 285
    flange_offset: 135
    bolt_circle: 245
    bolt_holes: 8
    bolt_hole: 20.1
    spigot: 175
    tubes: [{size: 167.7 x 9.8 mm}]
    tube_weight: 38.2
    tube_inertia: 0.239
    tube_stiffness: 2430000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 870, slip: 100, weight: 138, inertia: 1.04, stiffness: 1000000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 990, slip: 200, weight: 178,
         inertia: {value: 1.35, basis: estimate, note: &by_weight "No inertia is published; the highest for this size and flange, raised in proportion to the weight."}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 640, slip: 0, weight: 109,
         inertia: {value: 1.04, basis: estimate, note: &as_highest "No inertia is published; the highest that is published for this size and flange."}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 843, longest_compressed: 843, slip: 100, weight: 136,
         inertia: {value: 1.04, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 810, longest_compressed: 810, slip: 70, weight: 135,
         inertia: {value: 1.04, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 750, longest_compressed: 750, slip: 65, weight: 135,
         inertia: {value: 1.04, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 540, longest_compressed: 540, slip: 0, weight: 108,
         inertia: {value: 1.24, basis: estimate, note: &four_flanges "No inertia is published; that of the size's design with slip, plus two more flanges as steel discs A/15 thick."}}
  - name: 390.65
    functional_limit: 90
    reversing_fatigue: 36
    capacity_factor: 70.2
    max_angle: 15
    swing_diameter: 265
    spline_diameter: 150
    spline_coating: steel
    flange_connection: friction
    flange_diameter: 315
    flange_offset: 150
    bolt_circle: 280
    bolt_holes: 8
    bolt_hole: 22.1
    spigot: 175
    tubes: [{size: 218.2 x 8.7 mm}]
    tube_weight: 45.0
    tube_inertia: 0.494
    tube_stiffness: 5040000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 980, slip: 135, weight: 216, inertia: 1.61, stiffness: 1650000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1080, slip: 220, weight: 280,
         inertia: {value: 2.09, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 710, slip: 0, weight: 159,
         inertia: {value: 1.61, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 953, longest_compressed: 953, slip: 135, weight: 213,
         inertia: {value: 1.61, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 890, longest_compressed: 890, slip: 75, weight: 198,
         inertia: {value: 1.61, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 835, longest_compressed: 835, slip: 75, weight: 202,
         inertia: {value: 1.61, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 600, longest_compressed: 600, slip: 0, weight: 146,
         inertia: {value: 1.93, basis: estimate, note: *four_flanges}}
  - name: 390.70
    functional_limit: 130
    reversing_fatigue: 53
    capacity_factor: 238
    max_angle: 15
    swing_diameter: 300
    spline_diameter: 150
    spline_coating: steel
    flange_connection: friction
    flange_diameter: 350
    flange_offset: 170
    bolt_circle: 310
    bolt_holes: 10
    bolt_hole: 22.1
    spigot: 220
    tubes: [{size: 219 x 13.3 mm}]
    tube_weight: 67.5
    tube_inertia: 0.716
    tube_stiffness: 7300000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1070, slip: 135, weight: 276, inertia: 2.51, stiffness: 2430000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1170, slip: 220, weight: 337,
         inertia: {value: 3.07, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 800, slip: 0, weight: 218,
         inertia: {value: 2.51, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1043, longest_compressed: 1043, slip: 135, weight: 273,
         inertia: {value: 2.51, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 980, longest_compressed: 980, slip: 75, weight: 261,
         inertia: {value: 2.51, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 925, longest_compressed: 925, slip: 75, weight: 264,
         inertia: {value: 2.51, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 680, longest_compressed: 680, slip: 0, weight: 210,
         inertia: {value: 3.05, basis: estimate, note: *four_flanges}}
  - name: 390.75
    functional_limit: 190
    reversing_fatigue: 75
    capacity_factor: 618
    max_angle: 15
    swing_diameter: 330
    spline_diameter: 185
    spline_coating: steel
    flange_connection: friction
    flange_diameter: 390
    flange_offset: 190
    bolt_circle: 345
    bolt_holes: 10
    bolt_hole: 24.1
    spigot: 250
    tubes: [{size: 273 x 11.6 mm}]
    tube_weight: 74.8
    tube_inertia: 1.28
    tube_stiffness: 13000000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1210, slip: 170, weight: 405, inertia: 4.20, stiffness: 3300000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes, shortest: 1295, slip: 250, weight: 508,
         inertia: {value: 5.27, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 890, slip: 0, weight: 302,
         inertia: {value: 4.2, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1175, longest_compressed: 1175, slip: 170, weight: 402,
         inertia: {value: 4.2, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1100, longest_compressed: 1100, slip: 95, weight: 375,
         inertia: {value: 4.2, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 1030, longest_compressed: 1030, slip: 85, weight: 371,
         inertia: {value: 4.2, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 760, longest_compressed: 760, slip: 0, weight: 284,
         inertia: {value: 5.13, basis: estimate, note: *four_flanges}}
  - name: 390.80
    functional_limit: 255
    reversing_fatigue: 102
    capacity_factor: 1563
    max_angle: 15
    swing_diameter: 370
    spline_diameter: 185
    spline_coating: steel
    flange_connection: friction
    flange_diameter: 435
    flange_offset: 210
    bolt_circle: 385
    bolt_holes: 10
    bolt_hole: 27.1
    spigot: 280
    tubes: [{size: 273 x 19 mm}]
    tube_weight: 119
    tube_inertia: 1.93
    tube_stiffness: 19600000
    variants:
      - {variant: design 0.01, design: 0.01, tubular: yes, has_slip: yes, shortest: 1280, slip: 170, weight: 490, inertia: 8.20, stiffness: 4700000}
      - {variant: design 0.02, design: 0.02, tubular: yes, has_slip: yes,
         shortest: {value: 1365, basis: estimate, note: "The cell is lost in the text; design 0.01 plus 85 mm, as on the other sizes with this spline and slip."},
         slip: 250, weight: 586,
         inertia: {value: 9.81, basis: estimate, note: *by_weight}}
      - {variant: design 0.03, design: 0.03, tubular: yes, has_slip: no, shortest: 960, slip: 0, weight: 385,
         inertia: {value: 8.2, basis: estimate, note: *as_highest}}
      - {variant: design 9.01, design: 9.01, tubular: no, has_slip: yes, shortest: 1245, longest_compressed: 1245, slip: 170, weight: 482,
         inertia: {value: 8.2, basis: estimate, note: *as_highest}}
      - {variant: design 9.02, design: 9.02, tubular: no, has_slip: yes, shortest: 1170, longest_compressed: 1170, slip: 95, weight: 456,
         inertia: {value: 8.2, basis: estimate, note: *as_highest}}
      - {variant: design 9.03, design: 9.03, tubular: no, has_slip: yes, shortest: 1100, longest_compressed: 1100, slip: 85, weight: 453,
         inertia: {value: 8.2, basis: estimate, note: *as_highest}}
      - {variant: design 9.04, design: 9.04, tubular: no, has_slip: no, shortest: 840, longest_compressed: 840, slip: 0, weight: 380,
         inertia: {value: 9.81, basis: estimate, note: *four_flanges}}
